"""`python -m LinearGuideWB.catalog FILE...` checks catalog files."""

from __future__ import annotations

import argparse
import sys

from .reader import read_file


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(
        prog="python -m LinearGuideWB.catalog", description="Check catalog files."
    )
    parser.add_argument("files", nargs="+", metavar="FILE", help="a catalog in YAML or CSV")
    failed = False
    for path in parser.parse_args(arguments).files:
        found = read_file(path)
        for kind, messages in (("error", found.errors), ("warning", found.warnings)):
            for message in messages:
                print(f"{kind}: {message}")
        print(
            f"{path}: {len(found.guides)} blocks, {len(found.rails)} rails, "
            f"{len(found.errors)} errors, {len(found.warnings)} warnings"
        )
        failed = failed or bool(found.errors)
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
