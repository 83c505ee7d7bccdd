"""The main window: its menus, its start screen, and the session that it shows."""
