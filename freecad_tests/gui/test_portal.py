"""A portal, the axes' names, and drilling them all at once."""

import FreeCADGui
from pytest import approx

from LinearGuideWB import api
from LinearGuideWB.gui.context import fit_view

from ..assembly.build import add, needs_1_0
from ..joints.build import assembly, assert_solved, component, ground, inserted
from ..joints.test_landing import extent, face_at, portal
from .machines import fits, state_of
from .mouse import Mouse
from .test_holes import cuts_of


def add_axis(window, top, bed, face, click, model, **sizes):
    """The carriage is clicked before the spans are typed. It leaves the panel open."""
    window.select((top, f"{bed.Name}.{face}"))
    panel = window.run("LinearGuide_AddAxis")
    window.type(panel.code, model)
    click()
    panel.tabs.setCurrentIndex(1)
    for name, value in sizes.items():
        window.type(panel.sizes.fields[name], str(value))
    return panel


@needs_1_0
def test_three_axes_are_named_and_drilled_in_one_step(window, doc):
    top = assembly(doc)
    bed = component(top, "Bed", (1000, 700, 40))
    ground(top, bed)
    gantry = inserted(top, add(doc, "Part::Feature", "Portal", Shape=portal()), (1400, 350, 0))
    plate = component(top, "Plate", (20, 160, 200), (0, -500, 0))
    ram = component(top, "Ram", (20, 120, 400), (300, -500, 0))
    for source in (doc.Bed, doc.Portal, doc.Plate, doc.Ram):
        source.Visibility = False

    def click_the_beam():
        fit_view(doc)
        window.wait(0.3)
        Mouse(window).click(1465, 350, 390)

    def pick_the_plate(face):
        return lambda: window.select((top, f"{plate.Name}.{face}"))

    add_axis(window, top, bed, "Face6", click_the_beam, "HGH25CA", rail_span=600, block_span=150)
    window.screenshot("portal-landed")
    window.ok()
    assert extent(gantry)[1:] == approx((0, 80, 700, 470), abs=1e-4)
    front = face_at(gantry, 20, 0, 300)
    add_axis(window, top, gantry, front, pick_the_plate("Face1"), "HGH15CA", rail_span=110, block_span=100)
    window.ok()
    panel = add_axis(
        window, top, ram, "Face2", pick_the_plate("Face1"), "MGN12H", rail_span=30, block_span=60
    )
    assert panel.name.placeholderText() == "Z axis" and fits(panel)
    window.type(panel.name, "Quill")
    window.ok()
    assert doc.getObjectsByLabel("Quill slider") and doc.getObjectsByLabel("X axis carriage joint")
    assert api.blocks_of(doc.LinearAxis002)[0].Label == "Quill block 1.1 (MGN12H)"

    before = state_of(doc)
    window.run("LinearGuide_MountingHoles")
    window.cancel()
    assert state_of(doc) == before
    panel = window.run("LinearGuide_MountingHoles")
    assert [tick.text() for tick in panel.ticks] == [
        *("X axis: Bed", "Y axis: Portal", "Quill: Ram"),
        *("X axis: Portal", "Y axis: Plate", "Quill: Plate"),
    ]
    FreeCADGui.Selection.clearSelection()
    fit_view(doc)
    window.screenshot("all-axes-drilled")
    window.ok()
    assert {holes.Label for holes in cuts_of(doc) if holes.isValid()} == {
        *("Bed with M6 holes (X axis)", "Portal with M6 holes (X axis)", "Portal with M4 holes (Y axis)"),
        *("Plate with M4 holes (Y axis)", "Plate with M3 holes (Quill)", "Ram with M3 holes (Quill)"),
    }
    assert doc.UndoNames[:2] == ["Cut mounting holes", "Add a guide"]
    assert_solved(top)
