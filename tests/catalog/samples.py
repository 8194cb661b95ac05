"""The two templates, and ways to change them."""

import csv
import io
from pathlib import Path

from LinearGuideWB.catalog import library, options
from LinearGuideWB.catalog.files import compiled
from LinearGuideWB.paths import data_path

YAML = Path(library.templates_folder(), "own-catalog.yaml").read_text(encoding="utf-8")
CSV = Path(library.templates_folder(), "own-catalog.csv").read_text(encoding="utf-8")
_SHIPPED = compiled.read_files(data_path("catalogs"), library.shipped_paths())
VENDORS = sorted({guide.vendor for file in _SHIPPED for guide in file.guides})


def changed(text, old, new):
    """Changes the first place only."""
    assert old in text
    return text.replace(old, new, 1)


def csv_rows(**first_block):
    """The CSV template's cells, with other values in the first block's row."""
    rows = list(csv.reader(io.StringIO(CSV)))
    headings = [heading.split(" [")[0] for heading in rows[0]]
    for heading, value in first_block.items():
        rows[1][headings.index(heading)] = value
    return rows


def csv_text(rows, delimiter=",", **dialect):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, lineterminator="\n", **dialect).writerows(rows)
    return text.getvalue()


def with_decimal_commas(rows):
    return [[cell.replace(".", ",") for cell in row] for row in rows]


def models(found):
    return [guide.model for guide in found.guides]


def sold_options(guide, way, rng):
    """A random combination that the vendor sells."""
    chosen = {}
    offered = list(options.options_of_part(guide, way))
    rng.shuffle(offered)
    for option in offered:
        chosen[option.name] = rng.choice(options.allowed_choices(guide, option.name, chosen, way)).name
    return chosen


def mangled(text, rng, pieces):
    """The text after a few random edits."""
    for _ in range(rng.randint(1, 4)):
        start = rng.randrange(len(text) + 1)
        end = start + rng.choice([0, 0, 1, 1, 2, 5, 30])
        elsewhere = rng.randrange(len(text) + 1)
        filling = rng.choice(["", rng.choice(pieces), rng.choice(pieces), text[elsewhere : elsewhere + 12]])
        text = text[:start] + filling + text[end:]
    return text
