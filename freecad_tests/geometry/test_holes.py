import _PartDesign  # noqa: F401  (its object types)
import pytest

from LinearGuideWB.catalog.library import find
from LinearGuideWB.errors import LinearGuideError
from LinearGuideWB.geometry import bolts

from .measure import with_block, with_rail

TR20 = find("TRH20FN")


@pytest.mark.parametrize("size", [2, 2.5, 3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 27, 30, 33, 36])
def test_drills_are_those_of_part_design(doc, size):
    thread = f"M{size}"
    hole = doc.addObject("PartDesign::Hole", "Hole")
    hole.ThreadType = "ISOMetricProfile"
    # From 1.1 on, the name holds the coarse pitch: M3x0.5.
    [hole.ThreadSize] = [n for n in hole.getEnumerationsOfProperty("ThreadSize") if n.split("x")[0] == thread]
    [hole.ThreadFit] = {"Standard", "Medium"} & set(hole.getEnumerationsOfProperty("ThreadFit"))
    assert bolts.clearance_diameter(thread) == pytest.approx(hole.Diameter.Value)
    hole.Threaded = True
    assert bolts.tap_drill(thread) == pytest.approx(hole.Diameter.Value)


@pytest.mark.parametrize("thread", ["", "M", "M7", "M500", "5", "M5x", "1/4-20"])
def test_unknown_thread(thread):
    with pytest.raises(LinearGuideError, match="Thread is .* one of M1, "):
        bolts.tap_drill(thread)


def test_threads_come_from_the_row():
    guide = with_rail(TR20, bolt="M4x16", bottom_thread="m6")
    assert (bolts.rail_bolt_thread(guide, False), bolts.rail_bolt_thread(guide, True)) == ("M4", "M6")
    assert bolts.block_bolt_thread(with_block(TR20, thread="M6", through_hole=5.4)) == "M6"


# Holes and bolts as HIWIN pairs them.
@pytest.mark.parametrize(("hole", "bolt"), [(2.4, "M2"), (3.5, "M3"), (6, "M5"), (7, "M6"), (14, "M12")])
def test_a_plain_hole_takes_the_largest_bolt_that_passes(hole, bolt):
    assert bolts.rail_bolt_thread(with_rail(TR20, bolt="", hole_diameter=hole), False) == bolt
    assert bolts.rail_bolt_thread(with_rail(TR20, bottom_thread="", hole_diameter=hole), True) == bolt
    assert bolts.block_bolt_thread(with_block(TR20, thread="", through_hole=hole)) == bolt


def test_hole_patterns():
    four = [(-20, -26.5), (-20, 26.5), (20, -26.5), (20, 26.5)]
    assert bolts.block_hole_positions(TR20) == four
    assert bolts.block_hole_positions(with_block(TR20, hole_spacing_along=0)) == [(0, -26.5), (0, 26.5)]
    assert bolts.block_hole_positions(with_block(TR20, holes_along=3)) == [*four, (0, -26.5), (0, 26.5)]
    assert bolts.block_hole_positions(with_block(TR20, middle_hole_spacing=30)) == [*four, (-15, 0), (15, 0)]
    assert bolts.rail_hole_offsets(TR20) == [0]
    assert bolts.rail_hole_offsets(find("MGW15C")) == [-11.5, 11.5]
