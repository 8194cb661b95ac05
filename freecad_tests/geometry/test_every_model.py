"""Every plain row of every catalog, measured against its own figures."""

import re
from pathlib import Path

import pytest
from FreeCAD import Vector

from LinearGuideWB.catalog import library
from LinearGuideWB.geometry import block_solid, bolts, rail_solid, sections

from .measure import assert_flat, assert_sound, bores, box, near, rail_of, stations

STEEL_KG_PER_MM3 = 7.85e-6
NOT_DRAWN = re.compile(
    "^(model|rail|cap|ours|note|also_named|load_rule|nipple_part|radial_clearance)$"
    "|rating|moment|mass|^code_|^seal_|^max_|^min_|tolerance|parallelism|preload|cm3|shoulder|corner"
)
MANUAL = Path(__file__).parents[2] / "docs" / "reference" / "shapes.md"


def label(guide):
    return f"{guide.vendor} {guide.model}"


def geometry_of(guide):
    """All that a row holds, but for what no shape can depend on."""
    records = (guide.rail, guide.block_spec or guide.rail)
    figures = [[value for name, value in vars(it).items() if not NOT_DRAWN.search(name)] for it in records]
    sold_tapped = not guide.block_spec and bool(guide.choice("mounting", "bottom"))
    return repr((guide.series.profile, guide.series.rolling_element, figures, sold_tapped))


def fit_of(guide):
    """The rail's outline and the block's channel, which are all that could make the two overlap."""
    return (*sections.rail_half(guide), *sections.channel_half(guide, 0))


def outline_of(guide):
    """An envelope is this outline, drawn out to the block's length."""
    return guide.rail.width, guide.rail.height, guide.block.width, guide.block.height, guide.block.clearance


def each_series(guides, alike=geometry_of):
    """Of rows that are alike, only the first."""
    groups = {}
    for guide in {alike(guide): guide for guide in reversed(guides) if not guide.special_form}.values():
        groups.setdefault(f"{guide.vendor} {guide.series.name}", []).append(guide)
    return pytest.mark.parametrize("guides", groups.values(), ids=groups.keys())


def check_each(guides, check):
    for guide in guides:
        try:
            check(guide)
        except AssertionError as error:
            raise AssertionError(f"{label(guide)}: {error}") from error


def assert_rail_faces(shape, guide, length):
    spec = guide.rail
    assert_sound(shape)
    assert box(shape) == near((0, length, -spec.width / 2, spec.width / 2, 0, spec.height))
    assert_flat(shape, rail_solid.BASE_FACE, (0, 0, -1), 0)
    assert_flat(shape, rail_solid.TOP_FACE, (0, 0, 1), spec.height)
    assert_flat(shape, rail_solid.START_FACE, (-1, 0, 0), 0)
    assert_flat(shape, rail_solid.END_FACE, (1, 0, 0), length)
    assert_flat(shape, rail_solid.REFERENCE_FACE, (0, -1, 0), spec.width / 2)


def check_rail(guide):
    spec = guide.rail
    rows = [-spec.hole_row_spacing / 2, spec.hole_row_spacing / 2] if spec.hole_row_spacing else [0]
    places = [(x, y) for x in stations(guide, 2) for y in rows]
    seat = spec.height - spec.counterbore_depth
    steps = [(spec.counterbore_diameter, seat, spec.height), (spec.hole_diameter, 0, seat)]
    shape = rail_of(guide, 2)
    assert_rail_faces(shape, guide, 2 * spec.pitch)
    assert bores(shape) == [near((*place, *step)) for place in places for step in steps]
    assert bores(shape.Faces[rail_solid.FIRST_HOLE_FACE - 1]) == bores(shape)[:1]
    assert bolts.thread_diameter(bolts.rail_bolt_thread(guide, False)) < spec.hole_diameter
    assert_rail_faces(rail_of(guide, 2, envelope=True), guide, 2 * spec.pitch)
    if spec.bottom_thread or guide.choice("mounting", "bottom"):
        shape = rail_of(guide, 2, bottom_mounted=True)
        assert_rail_faces(shape, guide, 2 * spec.pitch)
        drill = bolts.tap_drill(spec.bottom_thread or bolts.rail_bolt_thread(guide, False))
        assert [bore[:4] for bore in bores(shape)] == [near((*place, drill, 0)) for place in places]
        if spec.bottom_thread_depth:
            assert bores(shape)[0][4] == near(spec.bottom_thread_depth)


def assert_block_faces(shape, spec, length, nipple=0):
    assert box(shape) == near(
        (-length / 2, length / 2 + nipple, -spec.width / 2, spec.width / 2, spec.clearance, spec.height)
    )
    assert_flat(shape, block_solid.TOP_FACE, (0, 0, 1), spec.height)
    assert_flat(shape, block_solid.REFERENCE_FACE, (0, -1, 0), spec.width / 2)
    assert_flat(shape, block_solid.START_FACE, (-1, 0, 0), length / 2)
    assert_flat(shape, block_solid.END_FACE, (1, 0, 0), length / 2)


def assert_block_holes(shape, guide):
    spec = guide.block
    x, y, middle = spec.hole_spacing_along / 2, spec.hole_spacing_across / 2, spec.middle_hole_spacing / 2
    expected = {(-x, -y), (-x, y), (x, -y), (x, y)}
    expected |= {(0, -y), (0, y)} if spec.holes_along == 3 else set()
    expected |= {(a * x / 3, b * y) for a in (-1, 1) for b in (-1, 1)} if spec.holes_along == 4 else set()
    inner = spec.inner_hole_spacing_across / 2
    expected |= {(along, side * inner) for along, _ in expected for side in (-1, 1)} if inner else set()
    expected |= {(-middle, 0), (middle, 0)} if middle else set()
    expected |= {(0, 0)} if spec.middle_holes else set()
    found = bores(shape)
    assert sorted(bore[:2] for bore in found) == [near(place) for place in sorted(expected)]
    (first,) = bores(shape.Faces[block_solid.FIRST_HOLE_FACE - 1])
    assert first[:2] == near((-x, -y))
    bolt = bolts.thread_diameter(bolts.block_bolt_thread(guide))
    assert first[2] == near(spec.through_hole) if spec.through_hole else 0.75 * bolt < first[2] < bolt
    assert first[4] == near(spec.height)
    if spec.form == "flanged":
        assert not shape.isInside(Vector(-x, -y, first[3] - 0.005), 1e-6, True)
    elif spec.thread_depth:
        assert spec.height - first[3] == near(spec.thread_depth)


def check_block(guide):
    """With its nipple, a block has all the faces that it can have."""
    spec = guide.block
    shape = block_solid.block_shape(guide, nipple=True)
    assert_sound(shape)
    nipple = spec.nipple_length or box(shape)[1] - spec.length / 2
    assert nipple > 0
    assert_block_faces(shape, spec, spec.length, nipple)
    assert_block_holes(shape, guide)


def assert_clear_of_the_rail(guide, envelope):
    """Without a nipple, and as long as its longest seals make it."""
    length = max([guide.block.length, *guide.block.seal_lengths.values()])
    shape = block_solid.block_shape(guide, length=length, envelope=envelope)
    assert_sound(shape)
    assert_block_faces(shape, guide.block, length)
    bar = rail_solid.rail_shape(guide, 2 * length, [], envelope=envelope)
    bar.translate((-length, 0, 0))
    assert not shape.common(bar).Solids


@each_series(library.all_rails())
def test_rails(guides):
    check_each(guides, check_rail)


@each_series(library.all_guides())
def test_blocks(guides):
    check_each(guides, check_block)


@each_series(library.all_guides(), alike=fit_of)
def test_blocks_clear_their_rails(guides):
    check_each(guides, lambda guide: assert_clear_of_the_rail(guide, envelope=False))


@each_series(library.all_guides(), alike=outline_of)
def test_envelopes(guides):
    check_each(guides, lambda guide: assert_clear_of_the_rail(guide, envelope=True))


def test_rails_weigh_what_the_catalog_says_but_for_those_that_the_manual_lists():
    outside = {}
    for guide in (rail for rail in library.all_rails() if not rail.special_form):
        per_metre = rail_of(guide, 1).Volume * STEEL_KG_PER_MM3 * 1000 / guide.rail.pitch
        percent = 100 * (per_metre / guide.rail.mass_per_metre - 1)
        if abs(percent) > 10:
            outside[label(guide)] = f"{percent:+.1f}"
    listed = re.findall(
        r"(?m)^\| ([^|]+) \| (.*\d) \|$", MANUAL.read_text(encoding="utf-8").split("## Rail mass")[1]
    )
    entries = ((vendor, entry.split()) for vendor, cell in listed for entry in cell.split(", "))
    assert outside == {
        f"{vendor} {name}": words[-1] for vendor, words in entries for name in words[0].split("/")
    }
