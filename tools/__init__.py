"""Scripts that rebuild generated files. Run each as `python -m tools.NAME`."""
