"""What users stored with the first release keeps its meaning. The two rows are as that release wrote them."""

import json
from pathlib import Path

import pytest

from LinearGuideWB.catalog import library, storage
from LinearGuideWB.catalog.codes.order import Order
from LinearGuideWB.catalog.files import compiled
from LinearGuideWB.catalog.files.reader import read_file
from LinearGuideWB.catalog.model import SET
from LinearGuideWB.paths import data_path

from .samples import YAML

ROWS = json.loads(Path(__file__).with_name("first_release_rows.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("row", ROWS.values(), ids=ROWS)
def test_a_stored_row_is_read_and_written_as_it_was(row):
    guide = storage.as_stored(json.dumps(row))
    assert json.loads(storage.to_json(guide)) == row
    assert guide.block.load_rule.smaller_shares == (1, 1)


def test_a_stored_thk_row_gets_its_y():
    text = json.dumps(ROWS["SSR15XW"])
    codes = [str(Order(read(text), SET, {}, 820, 2, 2)) for read in (storage.as_stored, storage.from_json)]
    assert codes == ["SSR15XW2UU+820L-II", "SSR15XW2UU+820LY-II"]


def test_no_later_model_takes_a_name_of_the_first_release():
    files = compiled.read_files(data_path("catalogs"), library.shipped_paths())
    first = [guide for file in files if file.since_release == 1 for guide in (*file.guides, *file.rails)]
    assert sum(bool(guide.block_spec) for guide in first) == 783
    for guide in first:
        makers = {other.vendor for other in first if other.model == guide.model}
        assert {found.vendor for found in library.named(guide.model)} == makers, guide.model


def test_a_users_model_keeps_its_name_when_one_of_that_name_ships(own_folder):
    (own_folder / "ex.yaml").write_text(YAML.replace("EX20F", "ME25"))
    assert (library.find("ME25").vendor, library.unique_name(library.find("IKO ME25"))) == (
        "Example",
        "IKO ME25",
    )


def test_a_users_copy_of_a_model_that_now_ships_stays_in_use(own_folder):
    (own_folder / "ex.yaml").write_text(
        YAML.replace("EX20F", "ME25").replace("vendor: Example", "vendor: IKO")
    )
    assert library.find("IKO ME25").series.name == read_file(own_folder / "ex.yaml").guides[0].series.name
    assert library.problems() == [] and "now ships too" in library.warnings()[0]
