"""The two catalog pages of the manual against the code and the data."""

import collections
import re
from pathlib import Path

from LinearGuideWB.catalog import library
from LinearGuideWB.catalog.codes.parsing import parse
from LinearGuideWB.catalog.files import records

DOCS = Path(__file__).parents[2] / "docs" / "reference"
CATALOGS = (DOCS / "catalogs.md").read_text(encoding="utf-8")
FORMAT = "".join((DOCS / it).read_text(encoding="utf-8") for it in ("catalog-format.md", "special-forms.md"))


def test_the_counts_and_the_models_left_out_are_current():
    counts = collections.Counter(guide.vendor for guide in library.all_guides())
    assert {vendor: int(n) for vendor, n in re.findall(r"(?m)^\| ([\w ]+) \| (\d+) \|", CATALOGS)} == counts
    assert f"{sum(counts.values())} block models" in CATALOGS
    assert {entry.model for entry in library.left_out()} <= set(re.findall(r"[\w-]+", CATALOGS))


def test_the_order_codes_shown_are_those_that_we_write():
    rows = re.findall(r"(?m)^\| ([\w ]+) \| `(.*)` \| `(.*)` \| `(.*)` \|$", CATALOGS)
    assert len(rows) >= 10
    for vendor, *codes in rows:
        for way, code in zip(("set", "block", "rail"), codes):
            order = parse(code)
            assert (order.guide.vendor, order.sold_as, str(order)) == (vendor, way, code)


def test_the_lines_of_parts_lists_give_the_codes_shown():
    rows = re.findall(r"(?m)^\| (`[^|]*`) \| `([^`]*)`[^|`]*\|$", CATALOGS)
    assert len(rows) == 4
    for texts, code in rows:
        assert {str(parse(text)) for text in re.findall("`(.*?)`", texts)} == {code}


def test_the_format_page_names_every_field():
    kinds = (records.SERIES, records.LOAD_RULE, records.RAIL_SPEC, records.BLOCK_SPEC)
    fields = {field for record in kinds for field in record.converters} - {"name"}  # `series` in a file
    assert fields - set(re.findall(r"`(\w+)`", FORMAT)) == set()


def test_the_format_pages_example_loads(read):
    found = read("ex.yaml", re.search(r"(?s)```yaml\n(.*?)```", FORMAT)[1])
    assert (found.errors, found.warnings, len(found.guides)) == ([], [], 1)
