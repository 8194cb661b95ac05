"""What users stored with the first release keeps its meaning. The two rows are as that release wrote them."""

import json
from pathlib import Path

import pytest

from LinearGuideWB.catalog import library, names, storage
from LinearGuideWB.catalog.codes.order import Order
from LinearGuideWB.catalog.files.reader import read_file
from LinearGuideWB.catalog.model import SET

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


def test_no_two_shipped_vendors_share_a_name():
    """A new file therefore cannot change what an earlier name means."""
    rows = {}
    for guide in (*library.all_guides(), *library.all_rails()):
        for name in (guide.model, *(guide.block.also_named if guide.block_spec else ())):
            row = (guide.vendor, guide.model)
            assert rows.setdefault(names.key(name), row) == row


def test_a_users_file_with_the_former_key_since_release_opens(own_folder):
    (own_folder / "ex.yaml").write_text(YAML + "since_release: 2\n")
    assert (library.find("EX20F").vendor, library.problems(), library.warnings()) == ("Example", [], [])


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
