"""Seeded: whatever a file holds, it gives sound guides or messages."""

import math
import random
import re
from pathlib import Path

import pytest

from LinearGuideWB.catalog import library, storage
from LinearGuideWB.catalog.lookup import look_up
from LinearGuideWB.paths import data_path

from ..samples import CSV, YAML, csv_rows, csv_text, mangled

PIECES = [
    *"0123456789,;.:-\t\n\"'{}[]&*!#|>%?\\ \0\x85é٣²",
    "<<: ",
    "&a ",
    "*a",
    "---\n",
    "nan",
    "1e999",
    "1,200",
]
VALUES = [
    "",
    "~",
    "0",
    "-1",
    "1e-300",
    "1e11",
    "nan",
    "x",
    "[]",
    "{}",
    "[[1]]",
    "{a: {b: c}}",
    '"{"',
    '"\\0"',
    "M0",
]
VALUES += [
    "1",
    "3",
    "30",
    "1.2.3",
    "1 2",
    "1,",
    "5 kN",
    "-",
    '"\\ud800"',
    '"\\U99999999"',
    "model",
    "set",
    "'[]'",
]
RICH = Path(data_path("catalogs"), "hiwin", "mgn.yaml").read_text(encoding="utf-8")


def check(found):
    assert all(error.startswith(found.path) for error in found.errors)
    for guide in found.guides:
        assert 0 < guide.block.dynamic_rating < math.inf
        assert storage.from_json(storage.to_json(guide)) == guide
    return bool(found.errors)


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("name, text", [("a.yaml", YAML), ("b.yaml", RICH), ("c.csv", CSV)], ids=range(3))
def test_random_edits(read, name, text, seed):
    rng = random.Random(seed)
    assert 0 < sum(check(read(name, mangled(text, rng, PIECES))) for _ in range(400)) < 400


@pytest.mark.parametrize("name, text", [("a.yaml", YAML), ("c.csv", CSV)], ids=range(2))
def test_random_bytes(read, name, text):
    rng, refused = random.Random(1), 0
    for _ in range(300):
        data = bytearray(text.encode(rng.choice(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])))
        for _ in range(rng.choice([1, 3, 100])):
            data[rng.randrange(len(data))] = rng.randrange(256)
        refused += check(read(name, bytes(data)))
    assert refused > 100


@pytest.mark.parametrize("text", [YAML, RICH], ids=range(2))
def test_any_value_in_any_yaml_field(read, text):
    rng = random.Random(1)
    places = list(re.finditer(r'(?<=: )("[^"]*"|[^,{}\[\]\n]+)', text))
    edits = (text[: it.start()] + rng.choice(VALUES) + text[it.end() :] for it in rng.choices(places, k=500))
    assert 0 < sum(check(read("ex.yaml", edit)) for edit in edits) < 500


def test_any_value_in_any_csv_cell(read):
    rng, refused = random.Random(1), 0
    for _ in range(800):
        rows = csv_rows()
        rng.choice(rows)[rng.randrange(len(rows[0]))] = rng.choice(VALUES + PIECES)
        refused += check(read("ex.csv", csv_text(rows, rng.choice(",;\t"))))
    assert 0 < refused < 800


def test_what_loads_from_a_damaged_file_can_be_shown(own_folder):
    rng, shown = random.Random(1), 0
    for number in range(150):
        path = own_folder / f"{number}.yaml"
        path.write_bytes(mangled(YAML, rng, PIECES).encode())
        for guide in library.all_guides()[-2:]:
            if guide.rail.model.startswith("EX"):
                assert guide.model in look_up(library.qualified_name(guide)).text
                shown += 1
        path.unlink()
    assert shown > 10
