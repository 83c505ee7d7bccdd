"""The demography: frozen dataclasses in and out, with no Qt and no user files."""
