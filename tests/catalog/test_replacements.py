import pytest

from LinearGuideWB.catalog import library
from LinearGuideWB.catalog.replacements import replacements, same_hole_pattern
from LinearGuideWB.errors import LinearGuideError

from .samples import YAML

ALL = (15, 20, 25, 30, 35, 45, 55)
# Tretter's comparison tables, edition 10/2020, as far as both blocks ship: its model, the others, the sizes.
CROSS_REFERENCE = [
    ("TWH{}F", "HSR{}A HSR{}B HGW{}CA", ALL),
    ("TWH{}FL", "HSR{}LA HSR{}LB HGW{}HA", ALL[1:]),
    ("TWH{}R", "HSR{}R HGH{}CA", ALL),
    ("TWH{}RL", "HSR{}LR HGH{}HA", ALL[1:]),
    ("TWS{}C", "SR{}V EGH{}SA", ALL[:3]),
    ("TWS{}R", "SR{}W EGH{}CA", ALL[:3]),
    ("TWH{}SF", "SHS{}C", ALL),
    ("TWH{}SFL", "SHS{}LC", ALL),
    ("TWH{}SR", "SHS{}R", (15, *ALL[2:])),
    ("TWH{}SRL", "SHS{}LR", ALL[2:]),
    ("TWH{}SR", "SHS{}V", (20,)),
    ("TWH{}SRL", "SHS{}LV", (20,)),
    ("TWS{}SC", "SSR{}XV", ALL[:3]),
    ("TWS{}SR", "SSR{}XW", ALL[:3]),
    ("TWS{}SF", "SSR{}XTB", ALL[:3]),
    ("TWHS{}SR", "SHS{}V", ALL[2:]),
    ("TWHS{}SRL", "SHS{}LV", ALL[2:]),
]
PAIRS = [
    (own.format(size), other.format(size))
    for own, others, sizes in CROSS_REFERENCE
    for other in others.split()
    for size in sizes
]


def offered(model):
    return {it.guide.model: it for it in replacements(library.find(model))}


@pytest.mark.parametrize("own, other", PAIRS)
def test_tretters_cross_reference_is_found_both_ways(own, other):
    assert other in offered(own)
    assert own in offered(other)


def test_only_other_vendors_at_the_same_height_and_holes_are_offered():
    # HGH25CA: 40 mm high, holes at 35 x 35.
    found = offered("HGH25CA")
    vendors = {it.guide.vendor for it in found.values()}
    assert vendors >= {"Bosch Rexroth", "IKO", "Mecaline", "NBS", "NSK", "TBI Motion", "THK", "Tretter"}
    assert "HIWIN" not in vendors
    for it in found.values():
        block = it.guide.block
        assert (block.height, block.hole_spacing_across, block.hole_spacing_along) == (40, 35, 35)
    assert not {"HSR25LR", "SHS25V", "HSR25A"} & found.keys()  # longer holes, lower, flanged


def test_what_differs_is_said_and_what_does_not_is_left_out():
    differences = offered("HGW25CA")["HSR25B"].differences
    assert "Dynamic rating C: 27600 N instead of 34900 N" in differences
    assert "Length: 83.1 mm instead of 84 mm" in differences
    assert "Thread: not given instead of M8" in differences
    assert not [line for line in differences if line.startswith(("Width", "Form", "Rail pitch"))]


def test_a_rail_with_other_holes_is_marked_and_listed_last():
    found = offered("TWS15R")
    assert not found["SR15W"].same_rail_holes
    assert "Rail hole diameter: 3.5 mm instead of 4.5 mm" in found["SR15W"].differences
    marks = [it.same_rail_holes for it in found.values()]
    assert marks[0] and marks == sorted(marks, reverse=True)


def test_a_rating_on_another_basis_is_converted():
    roller = offered("HSR25A")["TWR25F"]
    assert "Rating basis: 100 km instead of 50 km" in roller.differences
    converted = float(roller.differences[-1].split()[-2])
    assert converted == pytest.approx(1.23 * 29100, rel=2e-3)
    assert not same_hole_pattern(library.find("HSR25A"), roller.guide)  # it has six holes


def test_own_blocks_take_part(own_folder):
    (own_folder / "ex.yaml").write_text(YAML)
    assert "EX20F" in offered("HGW20CA") and "HGW20CA" in offered("EX20F")


def test_a_rail_has_no_replacements():
    with pytest.raises(LinearGuideError, match="a block model is needed"):
        replacements(library.find("HGR25"))
