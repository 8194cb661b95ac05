"""HGR20 and the rail of IKO's MXD20 have a pitch of 60, with standard ends of 20 and 30. HGR30 has 80."""

import pytest

from LinearGuideWB import api


@pytest.mark.parametrize("way", [["MXD20"], ["HGH30CA", "MXD20"], ["MXD20", "HGH20CA"]], ids="-".join)
@pytest.mark.parametrize(
    ("make", "first"),
    [
        (lambda doc: api.make_rail(doc, "HGH20CA", holes=10), 20),
        (lambda doc: api.make_rail(doc, "HGH20CA", length=798), 9),
        (lambda doc: api.make_axis(doc, "HGH20CA"), 20),
        (lambda doc: api.make_axis(doc, "HGH20CA", rail_length=880), 20),
    ],
    ids=["holes", "length", "axis", "fixed axis"],
)
def test_the_panel_keeps_it_whichever_models_are_tried(window, doc, make, first, way):
    panel = window.double_click(make(doc))
    for model in way:
        window.type(panel.code, model)
    window.ok()
    (row,) = api.bom(doc)
    assert (row.vendor, row.end_distance_mm) == ("IKO" if way[-1] == "MXD20" else "HIWIN", first)


@pytest.mark.parametrize("command", ["AddAxis", "AddRail"])
def test_a_new_guide_gets_the_standard_end_of_the_last_model(window, doc, command):
    panel = window.run(f"LinearGuide_{command}")
    for model in ("HGH20CA", "MXD20"):
        window.type(panel.code, model)
    window.ok()
    assert api.bom(doc)[0].end_distance_mm == 30
