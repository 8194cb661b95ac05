"""Toggle freeze, which only a window offers, leads to no wrong order and no pass."""

import pytest

from LinearGuideWB import api

from ..assembly.build import needs_1_0, said
from ..conftest import VERSION

pytestmark = needs_1_0
DUTY = {"speed": 0.5, "acceleration": 2, "load_factor": 1.5, "required_safety": 3, "required_life_km": 1000}
FROZEN = {"rails": api.rails_of, "blocks": api.blocks_of, "axis": lambda axis: [axis]}


@pytest.fixture
def slide(doc):
    axis = api.make_axis(doc, "HGH20CA")
    check = api.make_check(doc, axis, **DUTY)
    api.add_payload(check, 50, (0, 0, 50))
    return axis, check


def toggle(window, objects):
    import FreeCADGui

    window.select(*objects)
    FreeCADGui.runCommand("Std_ToggleFreeze")


def ordered(doc):
    return [(row.order_code, row.quantity) for row in api.bom(doc)]


@pytest.mark.parametrize(
    ("frozen", "name", "value", "code"),
    [
        ("rails", "Stroke", 1200, "HGH20CA2R1540Z0CII"),
        ("rails", "Model", "HGH25CA", "HGH25CA2R820Z0CII"),
        ("rails", "Accuracy", "P", "HGH20CA2R820Z0PII"),
        ("blocks", "Model", "HGH15CA", "HGH15CA2R820Z0CII"),
        ("blocks", "Preload", "ZB", "HGH20CA2R820ZBCII"),
    ],
)
def test_parts_that_stay_behind_their_axis(doc, window, slide, frozen, name, value, code):
    axis, check = slide
    toggle(window, FROZEN[frozen](axis))
    assert (api.evaluate(check).status, api.bom(doc).warnings) == ("pass", [])
    setattr(axis, name, value)
    doc.recompute()
    assert ordered(doc) == [(code, 2)] and said(api.bom(doc).warnings, "frozen")
    assert api.evaluate(check).status == check.Status == "incomplete"
    toggle(window, FROZEN[frozen](axis))
    doc.recompute()
    assert (ordered(doc), api.bom(doc).warnings, check.Status) == ([(code, 2)], [], "pass")


@pytest.mark.parametrize("change", [{"stroke": 1200}, {"model": "HGH15CA"}, {"options": {"preload": "ZB"}}])
@pytest.mark.parametrize("frozen", FROZEN)
def test_an_edit_is_refused_where_freecad_tells_and_else_gives_no_pass(doc, window, slide, frozen, change):
    axis, check = slide
    toggle(window, FROZEN[frozen](axis))
    if VERSION != "1.0":
        with pytest.raises(api.LinearGuideError, match="is frozen"):
            api.edit(axis, **change)
        assert (ordered(doc), axis.Stroke.Value) == ([("HGH20CA2R820Z0CII", 2)], 500)
    elif (frozen, *change) in (("rails", "options"), ("blocks", "stroke")):  # nothing of theirs changes
        api.edit(axis, **change)
        assert (ordered(doc), api.bom(doc).warnings) == ([(axis.OrderCode, 2)], [])
    else:
        api.edit(axis, **change)
        assert said(api.bom(doc).warnings, "frozen") and api.evaluate(check).status == "incomplete"
