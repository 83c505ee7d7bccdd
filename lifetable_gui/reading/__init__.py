"""From any file to populations."""
