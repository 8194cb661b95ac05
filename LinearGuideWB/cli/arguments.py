"""The command line's grammar."""

from __future__ import annotations

import argparse
import math
from typing import Any, Callable, NoReturn, Sequence

from ..errors import LinearGuideError
from ..paths import version

_MOST_SECONDS = 1_000_000  # the system cannot wait much longer


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise LinearGuideError(f"{message}. See `{self.prog} --help`.")


def parse(arguments: Sequence[str]) -> dict[str, Any]:
    parser = _Parser(
        prog="linearguide",
        description="Check, choose and order profile-rail linear guides in FreeCAD documents.",
        epilog="Exit code: 0 on pass, 1 on fail, incomplete or warnings, 2 on bad input. "
        "It runs the newest FreeCAD that it finds, unless LINEARGUIDE_FREECAD names one.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"linearguide {version()}")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)

    def command(name: str, purpose: str, reads: str = "a FreeCAD document") -> Callable[..., object]:
        added = commands.add_parser(name, help=purpose, description=purpose, allow_abbrev=False)
        if reads:
            added.add_argument("file", metavar="FILE", help=f"{reads}; it is never changed")
        added.add_argument("--json", action="store_true", help="print JSON instead of text")
        if name != "catalog":
            added.add_argument(
                "--timeout", metavar="SECONDS", type=_seconds, help="stop FreeCAD after this time, and exit 2"
            )
        return added.add_argument

    add = command("demo", "build and check the example machine; write it with its BOM and report", "")
    add("--output", metavar="FOLDER", default="demo-output", help="where to write (default: %(default)s)")

    command("scan", "find the guides among plain solids", "a FreeCAD document or a STEP file")

    add = command("check", "recompute every check in a document")
    add("--check", metavar="NAME", help="only the check with this label or name")
    add("--report", metavar="PATH", help="write the report to this .pdf or .html file")
    add("--full", action="store_true", help="add the whole working to the report, as an appendix")
    add("--project", metavar="TEXT", help="the project that the report names (default: the document's)")
    add("--author", metavar="TEXT", help="who prepared the report (default: the document's)")

    add = command("bom", "list the guides to order")
    add("--container", metavar="NAME", help="only what the object with this label or name holds")
    add("--single-parts", action="store_true", help="rails and blocks singly, not as matched sets")
    add("--accessories", action="store_true", help="add rail bolts, block bolts and caps")
    add("--output", metavar="PATH", help="write it to this .csv, .json or .xlsx file")
    add("--decimal-comma", action="store_true", help="a CSV with decimal commas and semicolons")

    add = command("select", "rank the catalogs' models for each check's machine")
    add("--check", metavar="NAME", help="only the check with this label or name")
    add("--vendor")
    add("--series")
    add("--rolling-element", metavar="ball|roller")
    add("--form", metavar="square|flanged")
    add("--max-height", metavar="LENGTH", help='in mm, or with a unit: "1.5 in"')
    add("--max-width", metavar="LENGTH")
    add("--min-size", metavar="SIZE", help="the least size, such as 15")
    add(
        "--prefer",
        dest="preferred_vendors",
        action="append",
        metavar="VENDOR",
        help="list this vendor's models first; may be repeated",
    )
    add("--same-hole-pattern", action="store_true", help="only blocks with the present blocks' holes")
    add("--shorter-stroke", action="store_true", help="also models that need a shorter stroke on these rails")
    add("--limit", metavar="N", type=_count, help="the most models to show (default: 20; all in JSON)")

    add = command("recover", "give your material cards the UUIDs again under which a document knows them")
    add(
        "--card", metavar="PART=CARD", action="append", default=[], help="where the document does not name it"
    )

    add = command("catalog", "search the catalogs, show a model, or explain an order code", "")
    add("text", metavar="TEXT", nargs="*", help="search words, a model or an order code")
    add("--validate", metavar="FILE", nargs="+", help="check catalog files of your own instead")
    return vars(parser.parse_args(arguments))


def _seconds(text: str) -> float:
    try:
        seconds = float(text)
    except ValueError:
        seconds = math.nan
    if not 0 < seconds <= _MOST_SECONDS:
        raise argparse.ArgumentTypeError(f"{text!r} is not a number above zero and up to {_MOST_SECONDS}")
    return seconds


def _count(text: str) -> int:
    if not (text.isdecimal() and len(text) < 10 and int(text) > 0):
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number above zero")
    return int(text)
