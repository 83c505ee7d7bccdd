"""How indirect estimates are shown, in the window and the report alike."""
