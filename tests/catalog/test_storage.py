import json
import random
from dataclasses import replace

import pytest

from LinearGuideWB.catalog import library
from LinearGuideWB.catalog.storage import differences, from_json, to_json
from LinearGuideWB.errors import LinearGuideError

from .samples import CSV, YAML, changed, mangled

# Written out, so that a change of the stored form shows.
FORMAT_1 = """{
"series": {"vendor": "Example", "name": "EX", "edition": "Example catalog 2026", "rolling_element": "ball",
  "rating_basis_km": 50, "profile": "standard",
  "options": {"preload": {"label": "Preload", "default": "Z0", "choices": {
    "Z0": {"code": "Z0", "text": "no preload", "preload": 0},
    "Z1": {"code": "Z1", "text": "light preload", "preload": 0.02}}}},
  "order_codes": {"block": "{model}-{preload}", "rail": "{rail}-{length}",
    "set": "{model}-{blocks}-{length}-{preload}[-{rails}]"}},
"rail": {"model": "EX20", "size": 20, "width": 20, "height": 17, "pitch": 60, "end_distance": 20,
  "hole_diameter": 6, "counterbore_diameter": 9.5, "counterbore_depth": 8.5, "mass_per_metre": 2.25,
  "max_length": 4000},
"block_spec": {"model": "EX20F", "rail": "EX20", "form": "flanged", "height": 30, "width": 63, "length": 76.5,
  "body_length": 52, "clearance": 4.5, "side_offset": 21.5, "hole_spacing_across": 53,
  "dynamic_rating": 20500, "static_rating": 32000, "roll_moment": 320000, "pitch_moment": 260000,
  "yaw_moment": 260000, "mass": 0.42, "hole_spacing_along": 40, "thread": "M6", "thread_depth": 10}
}"""


def test_every_row_comes_back_equal(read):
    for guide in (*library.all_guides(), *library.all_rails(), *read("ex.csv", CSV).guides):
        back = from_json(to_json(guide))
        assert back == guide and to_json(back) == to_json(guide), guide.model


def test_a_stored_row_needs_no_catalog(read):
    assert from_json(FORMAT_1) == read("ex.yaml", YAML).guides[0]


def test_a_field_of_a_later_version_is_passed_over():
    assert from_json(changed(FORMAT_1, '"mass": 0.42', '"mass": 0.42, "colour": [1]')) == from_json(FORMAT_1)


def test_an_implausible_row_still_opens():
    assert from_json(changed(FORMAT_1, '"mass": 0.42', '"mass": 42')).block.mass == 42


@pytest.mark.parametrize(
    "text, cause",
    [
        ("", "damaged"),
        ("[]", "a mapping"),
        ("[" * 100_000, "damaged"),
        (" " * 200_001, "at most 200000 characters"),
        (None, "text of at most"),
        (changed(FORMAT_1, "20500", "NaN"), "block_spec.dynamic_rating"),
        (changed(FORMAT_1, "20500", "-1"), "block_spec.dynamic_rating"),
        (changed(FORMAT_1, '"pitch": 60,', ""), "rail.pitch is missing"),
        (changed(FORMAT_1, "{model}-{preload}", "{model.__class__}"), "order_codes"),
    ],
    ids=range(9),
)
def test_a_damaged_row_names_the_cause(text, cause):
    with pytest.raises(LinearGuideError, match=cause):
        from_json(text)


@pytest.mark.parametrize(
    "old, new, line",
    [
        ("dynamic_rating: 20.5", "dynamic_rating: 22", "Block dynamic rating C: 20500 N -> 22000 N"),
        ("roll_moment: 320", "roll_moment: 300", "Block roll moment: 320 N·m -> 300 N·m"),
        ("    max_length: 4000\n", "", "Rail max length: 4000 mm -> not given"),
        ("catalog 2026", "catalog 2027", "Edition: Example catalog 2026 -> Example catalog 2027"),
        ("rating_basis_km: 50", "rating_basis_km: 100", "Rating basis: 50 km -> 100 km"),
        ("preload: 0.02", "preload: 0.03", "Preload Z1: light preload, 0.02 C -> light preload, 0.03 C"),
        (
            "      Z1: {text: light preload, preload: 0.02}\n",
            "",
            "Preload Z1: light preload, 0.02 C -> not sold",
        ),
    ],
)
def test_a_newer_row_says_what_changes(read, old, new, line):
    assert differences(from_json(FORMAT_1), read("ex.yaml", changed(YAML, old, new)).guides[0]) == [line]


def test_differences_are_empty_only_for_equal_rows():
    guide = from_json(FORMAT_1)
    assert differences(guide, library.find("TRH20FN"))
    assert differences(guide, replace(guide, series=replace(guide.series, order_spelling_is_ours=True)))
    assert differences(guide, from_json(to_json(guide))) == []


def test_any_stored_text_gives_a_row_or_a_message():
    rng, read = random.Random(1), 0
    for _ in range(2000):
        try:
            guide = from_json(mangled(FORMAT_1, rng, [*'0123456789"{}[],:-', "null", "true", "1e999"]))
        except LinearGuideError:
            continue
        assert from_json(to_json(guide)) == guide
        read += 1
    assert 5 < read < 1995


def test_any_value_in_any_stored_field_gives_a_row_or_a_message():
    rng, read = random.Random(2), 0
    junk = [
        None,
        True,
        0,
        -1,
        1e308,
        10**400,
        "",
        "x",
        "{",
        [],
        [[]],
        [1, 2],
        {},
        {"a": {"b": 1}},
        {"": None},
    ]
    for _ in range(2000):
        place = tree = json.loads(to_json(rng.choice(library.all_guides())))
        key = rng.choice(list(place))
        while isinstance(place[key], (dict, list)) and place[key] and rng.random() < 0.85:
            place = place[key]
            key = rng.choice(list(place) if isinstance(place, dict) else range(len(place)))
        place[key] = rng.choice(junk)
        try:
            guide = from_json(json.dumps(tree))
        except LinearGuideError:
            continue
        assert from_json(to_json(guide)) == guide
        read += 1
    assert 5 < read < 1995
