"""A check in the tree and in the 3D view."""

import itertools

import FreeCAD
import FreeCADGui
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector
from pytest import approx

from LinearGuideWB import api
from LinearGuideWB.gui.widgets.qt import Qt, QtCore, QtGui, QtWidgets

from ...assembly.build import add
from ...machines import BARE, G, weight
from ..checking import icon_of, open_page


def drawn(kind):
    """Each node of that kind that the 3D view shows, with its matrix to global coordinates."""
    from pivy import coin

    search = coin.SoSearchAction()
    search.setType(coin.SoType.fromName(kind))
    search.setInterest(coin.SoSearchAction.ALL)
    search.apply(FreeCADGui.ActiveDocument.ActiveView.getSceneGraph())
    for path in search.getPaths():
        action = coin.SoGetMatrixAction(coin.SbViewportRegion())
        action.apply(path)
        matrix = FreeCAD.Matrix(*(value for row in action.getMatrix().getValue() for value in row))
        matrix.transpose()
        yield path.getTail(), matrix


def labels():
    return [node.getField("string").getValues()[0] for node, _ in drawn("SoFrameLabel")]


def arrows():
    """The tip and the direction of each."""
    found = []
    for cone, matrix in drawn("SoCone"):
        tip = matrix.multVec(Vector(0, cone.height.getValue() / 2, 0))
        found.append((tip, (tip - matrix.multVec(Vector())).normalize()))
    return found


def has_arrow(tip, direction):
    return any((at - tip).Length < 0.01 and (way - direction).Length < 1e-3 for at, way in arrows())


def test_the_icon_shows_the_state(window, doc, check):
    pictures = []

    def shows(name):
        window.wait()
        image = check.ViewObject.Icon.pixmap(32, 32).toImage()
        pictures.append([image.pixelColor(x, y).alpha() > 127 for x in range(32) for y in range(32)])
        return icon_of(check) == f"check-{name}.svg"

    assert shows("pass")
    doc.Table.Height = 300
    assert shows("out-of-date") and labels() == []
    doc.recompute()
    assert shows("fail") and "2942 N" in labels()
    api.edit(check, moving=[doc.Table, add(doc, "Part::Feature", "Shapeless")])
    assert (
        shows("incomplete") and [text for text in labels() if text[0].isdigit() and text.endswith(" N")] == []
    )
    assert len(set(map(tuple, pictures))) == 4  # the outlines alone tell them apart


@pytest.mark.parametrize("holds_check", [False, True])
def test_arrows_stand_on_the_blocks_of_a_turned_machine(window, doc, check, holds_check):
    axis, place = check.Guides[0][0], Placement(Vector(500, -70, 900), Rotation(30, 40, 50))
    machine = add(doc, "App::Part", "Machine")
    machine.addObjects([axis, *api.rails_of(axis), *api.blocks_of(axis), doc.Table, *[check] * holds_check])
    machine.Placement = place
    down = place.Rotation.multVec(Vector(0, 0, -1))
    api.edit(check, gravity=down * G, drive=(30, -20))
    window.wait(0.3)
    assert len(arrows()) == 6
    for x in (-300, 300):
        for y in (-200, 200):
            assert has_arrow(place.multVec(Vector(x, y, 0)), down)
    assert has_arrow(place.multVec(Vector(-366, 30, -20)), place.Rotation.multVec(Vector(1, 0, 0)))
    centers = [tuple(matrix.multVec(Vector())) for _, matrix in drawn("SoSphere")]
    assert approx(tuple(place.multVec(Vector(0, 0, 77))), abs=0.01) in centers
    assert {"400 kg", "g", "981 N"} <= set(labels())


def test_moving_the_checks_own_container_does_not_move_its_arrows(window, doc, check):
    holder = add(doc, "App::Part", "Holder")
    holder.addObject(check)
    doc.recompute()
    holder.Placement.Base = Vector(0, 0, 500)
    assert arrows() == []
    doc.recompute()
    window.wait(0.3)
    assert has_arrow(Vector(300, 200, 0), Vector(0, 0, -1))


def test_the_chosen_phase_is_drawn(window, check):
    api.add_force(check, (0, 400 * G, 0), (0, 0, 0), "return", label="Schnittkraft ü <b>")
    panel, _ = open_page(window, check, "parts")
    assert panel.phase.value() == "" and panel.verdict.governing.text().endswith("return, constant speed")
    assert labels().count("1961 N") == 4 and "Schnittkraft ü <b> 3923 N" in labels()
    assert has_arrow(Vector(300, 200, 0), Vector(0, 1, -1).normalize())
    window.choose(panel.phase, "forward")
    assert labels().count("981 N") == 4 and "X" not in labels()
    panel.show_page(panel.loads)
    assert {"X", "Y", "Z"} <= set(labels())
    window.ok()
    assert check.ViewObject.Phase == "forward, constant speed" and "X" not in labels()
    check.Visibility = False
    assert labels() == []


def test_a_lifting_load_points_away_from_the_rail(window, check):
    api.edit(check, gravity=(0, 0, G))
    tips = [tip for tip, way in arrows() if (abs(tip.x), abs(tip.y)) == approx((300, 200)) and way.z > 0.999]
    assert len(tips) == 4 and all(tip.z > 0 for tip in tips)


def test_a_reopened_check_draws_its_loads_and_touches_nothing(window, doc, check, tmp_path):
    api.add_payload(check, 400)
    path = str(tmp_path / "machine.FCStd")
    doc.saveAs(path)
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(path)
    window.wait(0.3)
    assert labels().count("1961 N") == 4 and icon_of(doc.Check) == "check-fail.svg"
    assert doc.Check.ViewObject.claimChildren() == [doc.Load] and icon_of(doc.Load) == "payload.svg"
    assert not doc.isTouched()


def test_deleting_a_check_takes_its_loads_and_moves_along(window, doc, check):
    names = [obj.Name for obj in (check, api.add_payload(check, 1), api.add_move(check, 100))]
    extra = api.add_payload(check, 400)
    window.select(extra)
    window.run("Std_Delete")
    assert len(check.Loads) == 1
    window.select(check)
    window.run("Std_Delete")
    assert [doc.getObject(name) for name in names] == [None] * 3


@pytest.mark.parametrize("holder", ["App::Part", "App::DocumentObjectGroup", None])
def test_mass_bom_and_step_file_hold_the_parts_and_none_of_the_drawing(window, doc, check, tmp_path, holder):
    import ImportGui

    axis = check.Guides[0][0]
    solids = [doc.Table, *api.rails_of(axis), *api.blocks_of(axis)]
    tops = [axis, doc.Table, check]  # as the tree has them
    if holder:
        tops = [add(doc, holder, "Machine")]
        for obj in (axis, *solids, check):
            tops[0].addObject(obj)
    api.add_force(check, (0, 0, -100))
    doc.recompute()
    window.wait(0.3)
    assert len(arrows()) == 7
    assert len(api.mass_properties(tops).parts) == len(api.mass_properties([*tops, *solids]).parts) == 7
    assert [(row.kind, row.quantity) for row in api.bom(doc)] == [("set", 2)]
    path = str(tmp_path / "machine.step")
    ImportGui.export(tops, path)
    exported = Part.read(path)
    assert len(exported.Faces) == sum(len(obj.Shape.Faces) for obj in solids)
    for obj in solids:
        center = obj.Shape.Solids[0].CenterOfMass
        assert any((solid.CenterOfMass - center).Length < 1e-3 for solid in exported.Solids), obj.Label


def test_a_mouse_click_goes_through_the_drawing_to_the_part(window, doc, check):
    load = api.add_force(check, (0, 0, -100), (0, 0, 400))
    view = FreeCADGui.ActiveDocument.ActiveView
    view.viewTop()
    view.fitAll()
    _, loads = open_page(window, check, "loads")
    window.click(loads.pick_point)
    window.wait(0.3)
    x, y = view.getPointOnScreen(Vector(0, 0, 400))
    (screen,) = [
        area.viewport() for area in window.main.findChildren(QtWidgets.QGraphicsView) if area.isVisible()
    ]
    at, left = QtCore.QPointF(x, screen.height() - y), Qt.MouseButton.LeftButton
    for kind in (QtCore.QEvent.Type.MouseButtonPress, QtCore.QEvent.Type.MouseButtonRelease):
        event = QtGui.QMouseEvent(kind, at, left, left, Qt.KeyboardModifier.NoModifier)
        QtWidgets.QApplication.sendEvent(screen, event)
    window.settle()
    assert tuple(load.Point) == (0, 0, 127)  # the middle of the table's top


def test_of_several_checks_only_the_one_in_hand_has_labels(window, doc, check):
    other = api.make_check(doc, check.Guides, [weight(doc, 800, (0, 0, 77))], **BARE)

    def masses():
        window.wait()
        return [text for text in labels() if text.endswith("kg")]

    assert masses() == ["400 kg"]
    window.select(other)
    assert masses() == ["800 kg"]
    window.double_click(check)
    window.cancel()
    assert masses() == ["400 kg"]
    check.Visibility = False
    assert masses() == ["800 kg"]
    check.Visibility = True
    doc.removeObject(check.Name)
    doc.recompute()
    assert masses() == ["800 kg"]


def test_no_label_covers_another_however_far_the_camera_is(window):
    """By the labels' own images, which FreeCAD has drawn."""
    window.run("LinearGuide_OpenExample")
    view = FreeCADGui.ActiveDocument.ActiveView
    for zoom in (1, 1.5):
        view.getCameraNode().height = zoom * view.getCameraNode().height.getValue()
        window.wait(0.5)
        boxes = []
        for node, matrix in drawn("SoFrameLabel"):
            width, height = map(int, node.getField("image").get().getString().split()[:2])
            x, y = view.getPointOnScreen(matrix.multVec(Vector()))
            x -= (
                width
                * {"LEFT": 0, "CENTER": 0.5, "RIGHT": 1}[node.getField("horAlignment").get().getString()]
            )
            y -= height * (node.getField("vertAlignment").get().getString() == "TOP")
            boxes.append(QtCore.QRect(round(x), y, width, height).adjusted(2, 2, -2, -2))
        assert len(boxes) == 9 and not [1 for a, b in itertools.combinations(boxes, 2) if a.intersects(b)]
