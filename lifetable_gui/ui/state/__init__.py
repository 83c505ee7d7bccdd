"""What outlives any widget: the open project, the worker, settings and autosaves."""
