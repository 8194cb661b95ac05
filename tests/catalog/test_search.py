"""Searching, and what `linearguide catalog` shows."""

import json

import pytest

from LinearGuideWB.catalog import describe, library
from LinearGuideWB.catalog.lookup import look_up
from LinearGuideWB.catalog.search import search
from LinearGuideWB.errors import LinearGuideError

from .samples import YAML, changed


def found(text="", **filters):
    return [guide.model for guide in search(text, **filters)]


@pytest.mark.parametrize(
    "text, expected",
    [
        ("hgh25", ["HGH25CA", "HGH25HA"]),
        ("hgh 25", ["HGH25CA", "HGH25HA"]),
        ("hiwin miniature mgw 12", ["MGW12C", "MGW12H", "MGW12C-O", "MGW12H-O"]),
        ("MGNR9", ["MGN9C", "MGN9H", "MGN9C-O", "MGN9H-O"]),
        ("tbi roller", []),
    ],
)
def test_every_word_has_to_fit(text, expected):
    assert found(text) == expected


def test_the_very_name_comes_first():
    assert found("SR20V")[0] == "SR20V"
    assert found("TWH20F")[:2] == ["TWH20F", "TWH20FL"]


def test_filters():
    assert found(vendor="hiwin", series="hg", size=25, form="Square", max_height="3.6 cm") == [
        "HGL25CA",
        "HGL25HA",
    ]
    assert found("hgh25", min_dynamic_rating="40 kN") == ["HGH25HA"]
    assert {guide.series.name for guide in search(vendor="THK", rolling_element="roller")} == {
        "SRG",
        "SRN",
        "SRW",
    }


@pytest.mark.parametrize(
    "filters, message",
    [
        ({"vendor": "Acme"}, "vendor is 'Acme'; it must be one of .*Bosch Rexroth, .*HIWIN"),
        ({"form": "round"}, "square or flanged"),
        ({"max_height": "3 kg"}, "max_height"),
        ({"text": None}, "Search text"),
    ],
)
def test_a_bad_filter_says_what_is_allowed(filters, message):
    with pytest.raises(LinearGuideError, match=message):
        search(**filters)


def test_no_text_lists_all_models_and_those_left_out(own_folder):
    answer = look_up()
    assert len(answer.data["models"]) == len(library.all_guides())
    assert "THK SR120T: " in answer.text and str(own_folder) in answer.text


def test_a_name_shows_the_model_in_full():
    answer = look_up("hgh25ca")
    assert (answer.data["block"]["dynamic_rating_N"], answer.data["rail"]["pitch_mm"]) == (34900, 60)
    assert "HSR25R" in [it["model"] for it in answer.data["replacements"]]
    for part in (
        "Dynamic rating C: 34900 N",
        "G99TE20-1808",
        "set: HGH25CA2R640Z0C",
        "Preload: Z0",
        "HSR25R",
    ):
        assert part in answer.text


def test_a_rail_shows_its_blocks_and_only_its_own_options():
    data = look_up("HGR25").data
    assert "HGH25CA" in data["blocks"]
    assert [option["name"] for option in data["options"]] == ["accuracy", "mounting", "cap"]


def test_an_order_code_is_explained():
    answer = look_up("mgn12h 2 r400 z1 p m")
    assert (answer.data["model"], answer.data["order"]["length_mm"]) == ("MGN12H", 400)
    assert answer.text.startswith("MGN12H2R400Z1PM\nHIWIN block MGN12H; 2 on each rail")


@pytest.mark.parametrize(
    "text, message",
    [("HGH25CZ", "nearest are HGH25CA"), ("SR120T", "left out"), ("MGN12H2R400ZFPM", "does not sell")],
)
def test_where_nothing_fits_the_message_says_why(text, message):
    with pytest.raises(LinearGuideError, match=message):
        look_up(text)


def test_a_figure_of_ours_is_marked():
    text = look_up("HGH25CA").text
    assert "Nipple length: 12 mm (ours)" in text and "Ours, not the vendor's" in text
    assert "Pitch: 60 mm\n" in text


def test_trouble_with_own_files_is_shown(own_folder):
    (own_folder / "ex.yaml").write_text(changed(YAML, "width: 63", "width: 63.5"))
    (own_folder / "empty.csv").write_text("")
    text = look_up("example").text
    assert "EX20SL" in text and "empty.csv" in text and "63.5," in text


def test_every_model_can_be_shown_and_written_as_json():
    for guide in (*library.all_guides()[::15], *library.all_rails()[::3]):
        data = json.loads(json.dumps(describe.details(guide), allow_nan=False))
        assert data["model"] == guide.model and (data["order_codes"] or not guide.block_spec)
        assert describe.details_text(guide).startswith(f"{guide.vendor} {guide.model}\n")
