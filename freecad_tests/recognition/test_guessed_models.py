"""A model that no one has named gives no pass that another model of its shape would miss."""

from LinearGuideWB import api

from ..assembly.build import at, solid
from .build import Slide, block_shape, named
from .test_travelling_side import DUTY, severity


def overloaded_for_the_weakest(doc):
    (found,) = api.find_guides(doc)
    (check,) = api.check_machine(doc, **DUTY, required_safety=2)
    least = min(guide.block.static_rating for guide in found.guides)
    api.add_static_case(check, force=(0, 0, -1.9 * least), point=(0, 0, 0))
    return check


def test_showing_the_guess_in_place_of_the_solids_does_not_settle_it(doc):
    Slide(doc, "Body")
    check = overloaded_for_the_weakest(doc)
    api.replace_adopted([block for block, _ in check.Guides])
    assert severity(check, "unknown-model") == "incomplete"


def test_a_named_block_of_another_length_does_not_speak_for_the_rest(doc):
    slide = Slide(doc, "Body", span=190)
    named(solid(doc, "Solid", block_shape(92.2, (50, 32)), at(300, 100)), "HGH20HA")
    doc.recompute()
    (check,) = api.check_machine(doc, **DUTY)
    assert len(check.Guides) == len(slide.blocks) + 1 and severity(check, "unknown-model")
