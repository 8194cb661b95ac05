"""A tool that is tied to geometry, and the one deflection that it gives a machine."""

import FreeCAD
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector
from pytest import approx

from LinearGuideWB import api

from ..assembly.build import add, at, cube
from ..assembly.test_assemblies import assembly3
from ..conftest import VERSION
from ..joints.build import assembly, component
from ..machines import BARE, C0, HEIGHT, RACEWAY, G, life, new_document, refused, step, table_axis, weight

TOP = HEIGHT - RACEWAY


def slide(doc, **more):
    """The middle of the table's top is 300 mm over the blocks' load points."""
    axis = table_axis(doc)
    table = weight(doc, 100, (0, 0, (300 + TOP) / 2), "Table", (800, 500, 300 - TOP))
    doc.recompute()
    return api.make_check(doc, axis, [table], 0.1, 1e-6, **BARE, **more), table


def peak(height, force=1000):
    """A side force loads a block by 1/4 sideways and by h/800 radially, one along X by h/1200."""
    return 100 * G / 4 + force * Vector(height / 1200, 1 / 4 + height / 800, 1 / 4).Length


def stack(doc):
    """Three crossed axes, each on a plate on the one below, with a spindle on the highest."""
    axes, checks, base = [], [], Vector()
    for name, turn, size in (("X", 0, (300, 800, 20)), ("Y", 90, (500, 300, 20)), ("Z", 0, (100, 200, 250))):
        spans = {"rail_span": 150, "block_span": 120, "stroke": 200, "position": 100}
        axis = api.make_axis(doc, "HGH20CA", options={"preload": "ZA"}, **spans)
        middle = sum(block.Position.Value for block in api.blocks_of(axis)) / 4
        rotation = Rotation(Vector(0, 0, 1), turn)
        axis.Placement = Placement(base - rotation.multVec(Vector(middle, 0, 0)), rotation)
        part = weight(doc, 10, base + Vector(0, 0, 30 + size[2] / 2), f"On{name}", size)
        base += Vector(0, 0, 30 + size[2])
        doc.recompute()
        axes.append(axis)
        checks.append(
            api.make_check(doc, axis, [part], 0.2, 2, required_life_km=2000, shoulder=True, label=name)
        )
    return axes, checks, part


def test_the_worst_direction_is_that_of_a_calculation_by_hand(doc):
    check, table = slide(doc)
    tool = api.add_tool(check, (table, "Face6"), "1 kN")
    assert (check.StaticSafety, check.LifeKm) == approx((C0 / peak(300), life(peak(300))))
    api.edit(tool, share=0.25)
    mean = (0.25 * peak(300) ** 3 + 0.75 * (100 * G / 4) ** 3) ** (1 / 3)
    assert (check.StaticSafety, check.LifeKm) == approx((C0 / peak(300), life(mean)))
    api.edit(tool, plane="XZ", force=2000)
    assert check.StaticSafety == approx(C0 / (100 * G / 4 + 2000 * Vector(1 / 4, 0, 1 / 4).Length))
    assert 2000 < api.evaluate(check).to_dict()["drive_peak_N"] < 2100  # with friction


def test_its_direction_is_global(doc):
    """Turned by 90°, the axis has the global Y along its rails."""
    check, table = slide(doc)
    for obj in (check.Guides[0][0], table):
        obj.Placement = Placement(Vector(), Rotation(Vector(0, 0, 1), 90)) * obj.Placement
    doc.recompute()
    api.add_tool(check, (table, "Face6"), 1000, direction=(0, 5, 0))
    assert check.StaticSafety == approx(C0 / (100 * G / 4 + 1000 * 300 / 1200))


def test_it_follows_its_part_also_after_reopening(doc, tmp_path):
    check, table = slide(doc)
    api.add_tool(check, (table, "Face6"), 1000)
    doc.saveCopy(str(tmp_path / "tool.FCStd"))
    for each in (doc, FreeCAD.openDocument(str(tmp_path / "tool.FCStd"))):
        each.Table.Height = 500 - TOP
        each.recompute()
        heavier = 100 * G / 4 * 200 / (300 - TOP)
        assert each.getObject(check.Name).StaticSafety == approx(C0 / (peak(500) + heavier))


def test_it_follows_a_datum_point_in_a_container(doc):
    check, table = slide(doc)
    head, tip = doc.addObject("App::Part", "Head"), add(doc, "Part::Vertex", "Tip", Z=300)
    head.addObject(tip)
    doc.recompute()
    api.edit(check, moving=[table, head])
    api.add_tool(check, (head, "Tip.Vertex1"), 1000)
    assert (check.Status, check.StaticSafety) == ("pass", approx(C0 / peak(300)))
    head.Placement.Base = Vector(0, 0, 100)
    doc.recompute()
    assert check.StaticSafety == approx(C0 / peak(400))


def test_a_deleted_part_gives_no_pass_below_either(doc):
    doc.UndoMode = 1
    _, checks, spindle = stack(doc)
    cutter = weight(doc, 0.1, spindle.Shape.BoundBox.Center + Vector(0, 0, 135), "Cutter", (20, 20, 20))
    doc.recompute()
    api.add_tool(checks[2], (cutter, "Vertex1"), 100)
    assert [check.Status for check in checks] == ["pass"] * 3
    with step(doc):
        doc.removeObject("Cutter")
    assert [check.Status for check in checks] == ["incomplete"] * 3
    assert "its part was deleted" in checks[0].Messages[0]
    doc.undo()
    assert [api.evaluate(check).status for check in checks] == ["pass"] * 3


def test_a_vertex_that_is_gone_gives_no_pass(doc):
    check, table = slide(doc)
    head = doc.addObject("Part::Feature", "Head")
    head.Shape = table.Shape.scaled(0.1, Vector(0, 0, 320))
    api.set_mass(head, 1)
    api.edit(check, moving=[table, head])
    api.add_tool(check, (head, "Vertex8"), 100)
    assert check.Status == "pass"
    head.Shape = Part.makeSphere(9, Vector(0, 0, 309))
    doc.recompute()
    assert check.Status == "incomplete" and "is gone" in check.Messages[0]


def test_a_pick_on_a_standing_part_says_so(doc):
    _, (lower, middle, upper), _ = stack(doc)
    post = weight(doc, 5, (2000, 0, 0), "Post")
    doc.recompute()
    tool = api.add_tool(upper, (post, "Vertex1"), 10)
    assert (upper.Status, lower.Status) == ("incomplete", "incomplete")
    assert "Tool is on Post, which stands still" in upper.Messages[0]
    api.edit(tool, at=(doc.OnY, "Vertex1"))
    assert "Tool is on OnY, which stands still" in upper.Messages[0]


def test_a_tool_goes_with_its_part_whichever_check_lists_it(doc):
    _, checks, spindle = stack(doc)
    bare = [check.StaticSafety for check in checks]
    tool = api.add_tool(checks[2], (spindle, "Vertex1"), 600)
    loaded = [check.StaticSafety for check in checks]
    assert all(after < 0.95 * before for before, after in zip(bare, loaded))
    checks[2].Loads, checks[0].Loads = [], [tool]
    doc.recompute()
    assert [check.StaticSafety for check in checks] == approx(loaded)
    checks[0].Loads = []
    doc.recompute()
    assert "spare-load" in [finding.code for finding in api.evaluate(checks[2]).findings]


@pytest.mark.parametrize(
    ("bad", "words"),
    [
        ({"force": 0}, "size"),
        ({"force": (0, 0, 1)}, "size"),
        ({"share": 0}, "share"),
        ({"share": 30}, "share"),
        ({"plane": "XX"}, "XY, XZ, YZ"),
        ({"plane": "XY", "direction": (1, 0, 0)}, "both"),
        ({"at": None}, "no part"),
        ({"at": (1, 2, 3)}, "at"),
    ],
)
def test_bad_input_is_refused(doc, bad, words):
    check, table = slide(doc)
    with refused(doc, words):
        api.add_tool(check, **{"at": (table, "Vertex1"), "force": 600, **bad})
    with refused(doc, "no geometry"):
        api.add_tool(check, (table, "Vertex99"), 600)


def test_the_typed_tool_is_a_tool_with_one_direction(doc):
    _, checks, spindle = stack(doc)
    tool = api.add_tool(checks[2], (spindle, "Face6"), 600, direction=(0, 1, 0))

    def figures():
        return [it for check in checks for it in (check.LifeKm, api.stiffness(check).worst.size)]

    tied, point = figures(), api.stiffness(checks[2]).point
    doc.removeObject(tool.Name)
    api.edit(checks[2], tool_point=point, tool_force=(0, 600, 0))
    assert figures() == approx(tied)


def test_a_machine_has_one_deflection(doc):
    _, checks, spindle = stack(doc)
    api.add_tool(checks[2], (spindle, "Vertex1"), 600)
    found = api.stiffness(checks[2])
    assert [axis.name for axis in found.axes] == ["Z", "Y", "X"]
    assert sum(axis.share for axis in found.axes) == approx(1)
    size, soft = found.worst.size, found.deflection_band_um[1]
    for check in checks:
        assert api.stiffness(check).to_dict() == found.to_dict()
        classes = {it.name: it for it in api.preload_classes(check)}
        assert (classes["ZA"].deflection_um, classes["ZA"].life_km) == approx((size, check.LifeKm), rel=1e-3)
        assert classes["ZB"].deflection_um < size < classes["Z0"].deflection_um
        for study in api.span_studies(check):
            (present,) = (it for it in study.curves["HGH20CA"] if it.span_mm == study.present_mm)
            assert present.deflection_um == approx(size, rel=1e-3)
        for share, status in ((0.99, "fail"), (1.01, "pass")):
            api.edit(check, required_deflection_um=share * soft)
            assert check.Status == status


def test_a_selection_below_is_judged_at_the_tool(doc):
    _, (lower, _, upper), spindle = stack(doc)
    api.add_tool(upper, (spindle, "Vertex1"), 600)
    api.edit(lower, required_deflection_um=0.95 * api.stiffness(upper).deflection_band_um[1])
    candidate = api.select(lower, vendor="HIWIN", series="HG")[0]
    assert lower.Status == "fail"
    api.apply_candidate(lower, candidate)
    result = api.evaluate(lower).to_dict()
    assert result["status"] == "pass"
    assert (result["life_km"], result["judged_deflection_um"]) == approx(
        (candidate.life_km, candidate.deflection_um), rel=1e-3
    )


def test_mounting_errors_and_the_report_count_it(doc, tmp_path):
    _, (lower, _, upper), spindle = stack(doc)
    api.add_tool(upper, (spindle, "Vertex1"), 600, share=0.5)
    api.add_force(upper, (0, 0, -100), profile="half sine")
    assert api.mounting_error(lower, 0.01).life_km < lower.LifeKm
    api.write_report([lower, upper], tmp_path / "report.html")
    assert "Tool" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_a_tool_on_moving_rails_stays_on_them_when_they_are_jogged(doc):
    """Its worst overhang is at an end of the stroke, wherever the rails are modelled."""
    axis = table_axis(doc, stroke=400)
    body = doc.addObject("PartDesign::Body", "Ram")
    body.newObject("PartDesign::AdditiveBox", "Bar")
    doc.Bar.Length, doc.Bar.Width, doc.Bar.Height = 1200, 500, 20
    body.Placement.Base = Vector(-400, -250, -RACEWAY - 20)
    api.set_mass(body, 10)
    doc.recompute()
    check = api.make_check(doc, axis, [body], 0.1, 1, moving_member="rails", shoulder=True)
    api.add_tool(check, (body, "Bar.Face2"), 1000)
    before = check.LifeKm, check.StaticSafety, api.stiffness(check).point[0]
    api.move_carriage(axis, 300)
    doc.recompute()
    assert (check.LifeKm, check.StaticSafety) == approx(before[:2]) and check.Status == "pass"
    assert abs(api.stiffness(check).point[0] - before[2]) == approx(300)


def test_a_tool_on_an_axis_without_a_check_is_in_every_variant(doc):
    _, (lower, middle, upper), spindle = stack(doc)
    api.edit(lower, moving=[doc.OnX, spindle])
    api.add_tool(lower, (spindle, "Vertex1"), 600)
    checked = lower.StaticSafety
    doc.removeObject(upper.Name)
    api.edit(lower, required_deflection_um=1000)
    assert lower.Status == "pass"
    api.edit(lower, required_safety=checked * 0.995)  # its ramp is now tried at 5 m/s², and not 2
    assert lower.Status == "incomplete"


def test_a_tool_in_a_linked_file_loads_the_axis_below(doc, tmp_path):
    def lower_safety(upper_is_linked):
        main = new_document(f"Main{upper_is_linked}", tmp_path)
        lower, table = slide(main)
        own = new_document("Head", tmp_path) if upper_is_linked else main
        unit = own.addObject("App::Part", "Unit")
        axis, head = (
            table_axis(own, rail_span=100, block_span=200, stroke=100),
            weight(own, 5, (0, 0, TOP + 50)),
        )
        unit.addObjects([axis, head])
        own.recompute()
        shown = add(main, "App::Link", "Shown", LinkedObject=unit) if upper_is_linked else unit
        shown.Placement = Placement(Vector(0, 0, 300 + RACEWAY), Rotation(Vector(0, 0, 1), 90))
        api.add_tool(api.make_check(own, axis, [head], 0.1, 1), (head, "Vertex1"), 2000)
        main.recompute()
        api.edit(lower, moving=[table, shown])
        return lower.Status, lower.StaticSafety

    status, safety = lower_safety(False)
    assert lower_safety(True) == (status, approx(safety)) and safety < C0 / peak(400, 2000)


def test_one_required_deflection_does_not_pass_for_two_tools(doc):
    _, (lower, middle, upper), spindle = stack(doc)
    api.add_tool(upper, (spindle, "Vertex1"), 100)
    api.add_tool(middle, (doc.OnY, "Vertex1"), 200)
    api.edit(lower, required_deflection_um=1000)
    assert lower.Status == "incomplete" and "not of the tools of Z" in lower.Messages[0]


def test_a_tool_inside_an_assembly3_container(doc):
    """The cube of 10 mm has its top at 300, and weighs next to nothing."""
    check, table = slide(doc)
    tip = cube(doc, "Tip", at(z=205))
    api.set_mass(tip, 1e-6)
    head = assembly3(doc, "Head", [tip], [True], at(z=90))
    doc.recompute()
    api.edit(check, moving=[table, head])
    api.add_tool(check, (head, "Parts.Tip.Face6"), 1000)
    assert (check.Status, check.StaticSafety) == ("pass", approx(C0 / peak(300)))


@pytest.mark.skipif(VERSION.startswith("0."), reason="Assembly came with FreeCAD 1.0")
def test_a_tool_on_a_component_of_an_assembly_follows_its_source(doc):
    check, table = slide(doc)
    top = assembly(doc)
    cutter = component(top, "Cutter", (10, 10, 50), (-5, -5, 300))
    api.add_tool(check, (top, f"{cutter.Name}.Face6"), 1000)
    assert check.StaticSafety == approx(C0 / peak(350), rel=1e-3) and check.Status == "pass"
    doc.Cutter.Height = 150
    doc.recompute()
    assert check.StaticSafety == approx(C0 / peak(450), rel=1e-3)


@pytest.mark.parametrize("element", ["Face6", "Face2", "Vertex7", "Edge12"])
@pytest.mark.parametrize("kind", ["solid", "link", "body"])
def test_a_tool_stays_on_a_part_that_is_drilled(doc, kind, element):
    check, table = slide(doc)
    if kind == "link":
        table.Visibility = False
        table = add(doc, "App::Link", "Shown", LinkedObject=table, Placement=table.Placement)
    elif kind == "body":
        placement, table = table.Placement, doc.addObject("PartDesign::Body", "Plate")
        table.newObject("PartDesign::AdditiveBox", "Bar")
        doc.Bar.Length, doc.Bar.Width, doc.Bar.Height, table.Placement = 800, 500, 273, placement
        api.set_material(table, "Aluminum")
    if kind != "solid":
        doc.Table.Placement.Base = Vector(0, 5000, 0)
    doc.recompute()
    api.edit(check, moving=[table])
    api.add_tool(check, (table, element), 1000)
    x, y, z = api.stiffness(check).point
    api.cut_holes(table, check.Guides[0][0], holes_for="blocks", counterbore=False)
    doc.recompute()
    assert (check.Status, api.stiffness(check).point) == ("pass", approx((x, y, z), abs=1e-6)), check.Messages
    table.Placement.Base += Vector(20, 0, 0)
    doc.recompute()
    assert api.stiffness(check).point == approx((x + 20, y, z), abs=0.1)  # the holes stay behind


@pytest.mark.parametrize("vendor", ["HIWIN", "THK", "IKO"])
def test_a_candidate_has_the_figures_that_its_check_gets(doc, vendor):
    _, (_, middle, upper), spindle = stack(doc)
    api.add_tool(upper, (spindle, "Vertex2"), 600, share=0.5)
    candidate = api.select(middle, vendor=vendor)[0]
    api.apply_candidate(middle, candidate)
    assert (middle.LifeKm, middle.StaticSafety) == approx(
        (candidate.life_km, candidate.static_safety), rel=1e-3
    )
    assert (middle.Status, upper.Status) == ("pass", "pass")
