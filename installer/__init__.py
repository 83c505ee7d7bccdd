"""The set-up script for a checkout, and the Windows and Linux packages."""
