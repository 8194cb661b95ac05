"""The slider."""

from pytest import approx

from LinearGuideWB import api

from .machines import fits, machine, state_of


def test_the_slider_moves_blocks_and_table_over_the_stroke(window, doc):
    _, axis, table, check = machine(doc)
    block = api.blocks_of(axis)[0]
    start = block.Placement.Base.x
    panel = window.run("LinearGuide_MoveCarriage")
    panel.slider.setValue(panel.slider.maximum())
    window.settle()
    assert (table.Placement.Base.x, block.Placement.Base.x - start) == approx((600, 600))
    window.type(panel.position, "150")
    assert panel.slider.value() == panel.slider.maximum() / 4 and fits(panel)
    window.screenshot("carriage")
    window.ok()
    assert (table.Placement.Base.x, check.Status, doc.UndoNames) == (150, "pass", ["Move the carriage"])


def test_the_carriage_moves_during_the_drag_and_cancel_brings_it_back(window, doc):
    _, axis, _, _ = machine(doc)
    before, seen = state_of(doc), set()
    panel = window.run("LinearGuide_MoveCarriage")
    for step in range(10, 160, 10):
        panel.slider.setValue(step)
        window.wait(0.01)
        seen.add(axis.Position.Value)
    assert len(seen) > 2
    window.cancel()
    assert state_of(doc) == before


def test_the_blocks_alone_and_a_position_past_the_stroke(window, doc):
    _, axis, table, _ = machine(doc)
    other = api.make_axis(doc, "MGN12H")
    window.select(api.blocks_of(other)[0])
    panel = window.run("LinearGuide_MoveCarriage")
    assert panel.axis.value() is other
    window.choose(panel.axis, axis.Label)
    window.click(panel.with_parts)
    window.type(panel.position, "601")
    assert "600" in panel.error.text()
    window.type(panel.position, "20")
    window.ok()
    assert (axis.Position, other.Position, table.Placement.Base.x) == (20, 0, 0)
