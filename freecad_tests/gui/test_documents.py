"""How guides look in the tree and the 3D view, and what becomes of them on opening and deleting."""

import zipfile

import FreeCAD
import FreeCADGui
import pytest
from pytest import approx

from LinearGuideWB import api
from LinearGuideWB.gui.guide_views import AxisView, BlockView
from LinearGuideWB.gui.widgets import model_tree

from ..fresh import User
from .machines import machine, save_the_example, state_of


def colors_of(block):
    """Those of its top face, which is steel, and of its start, which is a cap."""
    colors = block.ViewObject.DiffuseColor
    assert len(colors) == len(block.Shape.Faces)
    return colors[1][:3], colors[2][:3]


def is_painted(block):
    steel, cap = colors_of(block)
    return min(steel) > 0.8 and cap[1] > 2 * cap[0]


def parts_of(doc):
    """All but an assembly's joints and origin, which are hidden."""
    origins = [obj for obj in doc.Objects if obj.TypeId == "App::Origin"]
    datums = {datum for origin in origins for datum in (origin, *origin.OriginFeatures)}
    return [obj for obj in doc.Objects if obj not in datums and not hasattr(obj, "JointType")]


def children_in_tree(window, obj):
    window.wait(0.4)
    tree = model_tree.trees()[0]
    model = tree.model()

    def below(parent):
        for row in range(model.rowCount(parent)):
            yield model.index(row, 0, parent)
            yield from below(model.index(row, 0, parent))

    (index,) = (index for index in below(tree.rootIndex()) if index.data() == obj.Label)
    return [child.data() for child in below(index)]


@pytest.mark.fresh_window
def test_a_document_saved_without_a_window_opens_visible_and_colored(window, tmp_path):
    path = str(tmp_path / "demo.FCStd")
    User(tmp_path / "other").run(save_the_example, path)
    doc = FreeCAD.openDocument(path)
    window.wait(0.2)
    window.screenshot("windowless")
    assert "LinearGuide_AddAxis" not in FreeCADGui.listCommands()
    assert [obj.Name for obj in parts_of(doc) if not obj.ViewObject.isVisible()] == ["Bed", "Table"]
    assert [obj.Name for obj in parts_of(doc) if not obj.Visibility] == ["Bed", "Table"]
    for joint in (obj for obj in doc.Objects if hasattr(obj, "JointType")):
        assert (type(joint.ViewObject.Proxy).__name__, joint.Visibility) == ("ViewProviderJoint", False)
    assert is_painted(doc.Block) and doc.Check.Status == "pass"
    assert not [obj.Name for obj in doc.Objects if "Touched" in obj.State]
    assert len(children_in_tree(window, doc.LinearAxis)) == 6
    assert FreeCADGui.ActiveDocument.ActiveView.getCameraNode().height.getValue() > 500
    assert window.double_click(doc.Rail).draft.obj is doc.LinearAxis


def test_the_colors_and_the_hidden_parts_of_a_user_are_kept(window, doc, tmp_path):
    axis = api.make_axis(doc, "TRH20FN")
    doc.Block.ViewObject.CapColor = (1.0, 0.0, 0.0)
    doc.Block.ViewObject.ShapeColor = (0.0, 0.0, 1.0)
    doc.Block.ViewObject.Transparency = 50
    doc.Rail.Visibility = False
    api.edit(axis, model="HGH25CA", grease_nipple=True)
    assert colors_of(doc.Block) == ((0, 0, 1), (1, 0, 0)) and is_painted(doc.Block001)
    doc.saveAs(str(tmp_path / "own.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(str(tmp_path / "own.FCStd"))
    window.wait()
    assert colors_of(doc.Block) == ((0, 0, 1), (1, 0, 0)) and doc.Block.ViewObject.Transparency == 50
    assert (doc.Rail.Visibility, doc.Rail001.Visibility) == (False, True)
    assert isinstance(doc.Block.ViewObject.Proxy, BlockView)


def test_colors_follow_the_shape_through_cancel_and_undo(window, doc):
    block = api.make_block(doc, "TRH20FN")
    for close in (window.cancel, window.ok):
        window.type(window.double_click(block).models.search, "MGN12H")
        assert is_painted(block)
        close()
        assert is_painted(block)
    doc.undo()
    assert block.Model == "TRH20FN" and is_painted(block)


def test_an_axis_holds_its_parts_in_the_tree_and_hides_them(window, doc):
    axis = api.make_axis(doc, "TRH20FN", rails=1, label="X")
    assert children_in_tree(window, axis) == [
        "X rail 1 (TR20, 820 mm)",
        "X block 1.1 (TRH20FN)",
        "X block 1.2 (TRH20FN)",
    ]
    api.edit(axis, blocks_per_rail=3)
    assert len(children_in_tree(window, axis)) == 4
    for is_visible in (False, True):
        axis.Visibility = is_visible
        assert {obj.Visibility for obj in doc.Objects} == {is_visible}


@pytest.mark.parametrize("also_selected", [0, 2])
def test_deleting_an_axis_takes_its_parts_along(window, doc, also_selected):
    axis = api.make_axis(doc, "TRH20FN")
    before = state_of(doc)
    window.select(axis, *api.blocks_of(axis)[:also_selected])
    FreeCADGui.runCommand("Std_Delete")
    assert (doc.Objects, doc.UndoCount) == ([], 1)
    doc.undo()
    doc.recompute()
    assert state_of(doc) == before and len(children_in_tree(window, doc.LinearAxis)) == 6


def test_deleting_a_checked_axis_asks_first(window, doc):
    _, axis, _, check = machine(doc)
    window.select(axis)
    FreeCADGui.runCommand("Std_Delete")
    (question,) = window.messages()
    assert check.Label in question and "rail 1" not in question and len(api.blocks_of(axis)) == 4


def test_restore_gives_an_axis_its_deleted_block(window, doc):
    axis = api.make_axis(doc, "TRH20FN")
    window.select(doc.Block)
    FreeCADGui.runCommand("Std_Delete")
    assert len(children_in_tree(window, axis)) == 5
    window.run("LinearGuide_Restore")
    assert window.messages() == ["Objects restored: 1"] and len(children_in_tree(window, axis)) == 6
    window.run("LinearGuide_Restore")
    assert window.messages() == ["Nothing needed to be restored."]


def test_restore_revives_what_was_saved_without_the_workbench(window, doc, tmp_path):
    _, _, _, check = machine(doc)
    life = check.LifeKm
    for obj in (obj for obj in doc.Objects if hasattr(obj, "Proxy")):
        obj.Proxy = obj.ViewObject.Proxy = None
    doc.saveAs(str(tmp_path / "bare.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    with zipfile.ZipFile(tmp_path / "bare.FCStd") as saved:
        assert b"LinearGuideWB." not in saved.read("Document.xml") + saved.read("GuiDocument.xml")
    doc = FreeCAD.openDocument(str(tmp_path / "bare.FCStd"))
    window.run("LinearGuide_Restore")
    assert window.messages() == ["Objects restored: 8"] and doc.Check.LifeKm == approx(life)
    assert isinstance(doc.LinearAxis.ViewObject.Proxy, AxisView) and is_painted(doc.Block)
    assert len(children_in_tree(window, doc.LinearAxis)) == 6
    assert window.double_click(doc.Block).draft.obj is doc.LinearAxis


def test_an_object_of_a_newer_format_opens_no_panel(window, doc):
    rail = api.make_rail(doc, "TR20")
    rail.LinearGuideFormat = 3
    assert window.double_click(rail) is None and "format 3" in window.messages()[0]


def test_the_example_machine(window):
    window.run("LinearGuide_OpenExample")
    doc = FreeCAD.ActiveDocument
    window.screenshot("example")
    assert (doc.Check.Status, doc.UndoNames) == ("pass", []) and is_painted(doc.Block)
    hidden = {obj.Name for obj in parts_of(doc) if not obj.ViewObject.isVisible()}
    assert hidden - {"GroundedJoint"} == {"Bed", "Table"} and not doc.mustExecute()


def test_after_undo_and_redo_nothing_stays_touched(window, doc):
    _, axis, _, check = machine(doc)
    lives = [check.LifeKm]
    window.type(window.double_click(axis).models.search, "HGH25CA")
    window.ok()
    lives.append(check.LifeKm)
    for command, life, steps in (("Std_Undo", lives[0], (0, 1)), ("Std_Redo", lives[1], (1, 0))):
        FreeCADGui.runCommand(command)
        window.settle()
        assert [obj.Name for obj in doc.Objects if "Touched" in obj.State] == []
        assert (check.Status, check.LifeKm, (doc.UndoCount, doc.RedoCount)) == ("pass", approx(life), steps)


def test_bad_input_in_the_property_view_prints_a_message_without_a_traceback(window, doc):
    _, axis, _, check = machine(doc)
    window.report_text()
    axis.BlockSpan = 10
    doc.recompute()
    printed = window.report_text()
    assert "the blocks overlap" in printed and "in execute" not in printed and "File" not in printed
    assert not axis.isValid() and check.Status == "incomplete"
