from dataclasses import replace

import pytest

from LinearGuideWB.catalog import library
from LinearGuideWB.catalog.files import validator

from ..samples import CSV, YAML, changed, models

SLIPS = [10, 9.80665, 1000, 1 / 10, 1 / 9.80665, 1 / 1000]
FORCES = ["dynamic_rating", "static_rating"]
MOMENTS = ["roll_moment", "pitch_moment", "yaw_moment", "pitch_moment_pair", "yaw_moment_pair"]


def refusals(findings):
    return " ".join(finding.text for finding in findings if finding.refuses)


def scaled(guide, fields, factor):
    figures = {field: getattr(guide.block, field) * factor for field in fields if getattr(guide.block, field)}
    return replace(guide, block_spec=replace(guide.block, **figures))


@pytest.mark.parametrize("factor", SLIPS)
@pytest.mark.parametrize("field", [*FORCES, *MOMENTS, "mass"])
def test_a_unit_slip_in_one_figure_is_refused_on_every_block(field, factor):
    guides = [guide for guide in library.all_guides() if getattr(guide.block, field)]
    missed = [
        it.model for it in guides if field not in refusals(validator.check_block(scaled(it, [field], factor)))
    ]
    assert len(guides) > 300 and missed == []


@pytest.mark.parametrize("factor", SLIPS)
@pytest.mark.parametrize("fields", [FORCES, MOMENTS, FORCES + MOMENTS])
def test_a_wrong_unit_for_the_whole_file_is_refused_on_every_block(fields, factor):
    guides = library.all_guides()
    assert [
        it.model for it in guides if not refusals(validator.check_block(scaled(it, fields, factor)))
    ] == []


@pytest.mark.parametrize("factor", SLIPS)
def test_a_unit_slip_in_a_rails_mass_is_refused_on_every_rail(factor):
    for guide in library.all_rails():
        rail = replace(guide.rail, mass_per_metre=guide.rail.mass_per_metre * factor)
        assert "mass_per_metre" in refusals(validator.check_rail(rail)), rail.model


@pytest.mark.parametrize(
    "old, new, named",
    [
        ("width: 63", "width: 66", "width is 66, but the rail's width + 2 x side_offset is 63"),
        ("side_offset: 21.5", "side_offset: 12", "2 x side_offset is 44"),
        ("hole_spacing_across: 53", "hole_spacing_across: 58", "hole_spacing_across + one hole is 64"),
        ("hole_spacing_along: 40", "hole_spacing_along: 47", "hole_spacing_along + one hole is 53"),
        ("hole_spacing_along: 40", "hole_spacing_along: 4", "less than hole_spacing_along"),
        ("thread: M6", "thread: M6\n    middle_hole_spacing: 50", "middle_hole_spacing + one hole is 56"),
        ("    thread: M6\n", "", "thread and through_hole are missing"),
        ("thread_depth: 10", "thread_depth: 26", "thread_depth is 26"),
        ("body_length: 52", "body_length: 80", "body_length is 80"),
        ("clearance: 4.5", "clearance: 18", "clearance is 18"),
        ("height: 30", "height: 16", "less than height, which is 16"),
        ("roll_moment: 320", "roll_moment: 900", "roll_moment is 1.41 times static_rating x rail width"),
        ("pitch_moment: 260", "pitch_moment: 26", "pitch_moment is"),
        ("yaw_moment: 260", "yaw_moment: 260\n    yaw_moment_pair: 250", "less than yaw_moment_pair"),
        ("mass: 0.42", "mass: 2", "mass is 2.46 times the mass of its envelope"),
    ],
)
def test_an_impossible_block_is_refused_and_the_other_stays(read, old, new, named):
    found = read("ex.yaml", changed(YAML, old, new))
    (error,) = found.errors
    assert "(EX20F)" in error and named in error
    assert models(found) == ["EX20SL"]


@pytest.mark.parametrize(
    "old, new, named",
    [
        ("hole_diameter: 6", "hole_diameter: 10", "hole_diameter is 10"),
        ("counterbore_depth: 8.5", "counterbore_depth: 17", "counterbore_depth is 17"),
        ("counterbore_diameter: 9.5", "counterbore_diameter: 21", "less than width"),
        ("end_distance: 20", "end_distance: 4", "less than end_distance"),
        ("end_distance: 20", "end_distance: 61", "less than pitch"),
        ("max_length: 4000", "max_length: 4", "less than max_length"),
        ("mass_per_metre: 2.25", "mass_per_metre: 22.5", "mass_per_metre is"),
    ],
)
def test_an_impossible_rail_is_refused_with_its_blocks(read, old, new, named):
    found = read("ex.yaml", changed(YAML, old, new))
    assert "(EX20)" in found.errors[0] and named in found.errors[0]
    assert (found.guides, found.rails) == ([], [])


@pytest.mark.parametrize(
    "old, new, warning",
    [
        ("width: 63", "width: 63.5", "(EX20F): width is 63.5"),
        (
            "dynamic_rating: 25",
            "dynamic_rating: 19",
            "(EX20SL): dynamic_rating is no higher than that of the shorter",
        ),
        (
            "static_rating: 42.5",
            "static_rating: 31",
            "(EX20SL): static_rating is no higher than that of the shorter",
        ),
        ("dynamic_rating: 25", "dynamic_rating: 45", "(EX20SL): dynamic_rating is above static_rating"),
        ("mass: 0.42", "mass: 0.2", "(EX20F): mass is"),
        ("rails:", "bolt_torques: {M5: {steel: 882}}\nrails:", "bolt_torques.M5.steel is 882 N·m"),
    ],
)
def test_a_doubtful_figure_loads_with_a_warning(read, old, new, warning):
    found = read("ex.yaml", changed(YAML, old, new))
    assert models(found) == ["EX20F", "EX20SL"]
    assert len(found.warnings) == 1 and warning in found.warnings[0]


def test_rows_of_a_csv_are_validated_too(read):
    found = read("ex.csv", changed(CSV, "static_rating [kN]", "static_rating [kgf]"))
    assert found.guides == []
    assert "row 2 (EX20F): static_rating" in found.errors[0]
