"""What a check is not told must not make a pass, and neither must a limit that it only knows of."""

import FreeCAD
import pytest
from pytest import approx

from LinearGuideWB import api
from LinearGuideWB.catalog import library

from ..assembly.build import said
from ..machine.build import codes, kg, slide
from ..machines import BARE, C0, HEIGHT, LENGTH, RACEWAY, C, G, life, step, table_axis, weight
from .test_flattering_defaults import loaded

STATED = {"acceleration": 1, "required_life_km": 1, "required_safety": 1}


def mass_for(km, fw=1):
    """Amid four TRH30FE."""
    return 4 * C / fw / (km / 50) ** (1 / 3) / G


@pytest.mark.parametrize(("share", "status"), [(1.01, "pass"), (0.99, "incomplete")])
def test_without_a_required_life_it_must_last_10000_hours(doc, share, status):
    """A way of 1 m takes 2 s at 0.5 m/s, and 0.1 s more for its ramps."""
    km = 10_000 * 3600 / 2.1 / 1000
    check = loaded(doc, mass_for(share * km), (0, 0, 0), acceleration=5)
    found = api.evaluate(check).to_dict()
    assert (found["status"], found["required_life_km"]) == (status, approx(km))
    assert "no-required-life" in codes(check, "assumption" if status == "pass" else "incomplete")
    selection = api.select(check)
    assert min(it.life_h for it in selection) >= 10_000 and said(selection.advice, "10,000 h")
    api.edit(check, required_life_km=100)
    assert check.Status == "pass"


@pytest.mark.parametrize(
    ("model", "least"),
    [("TRH30FE", 1), ("SNS25", 3), ("MX25", 2.5), ("TWR25R", 2)],
)
def test_the_static_safety_goes_by_the_vendors_table(doc, model, least):
    """Rexroth's page 27, IKO's table 2.2 and Tretter's table 1-1 are those for rollers."""
    static_rating = library.find(model).block.static_rating
    check = loaded(doc, 1e-6, (0, 0, 0), api.make_axis(doc, model), acceleration=1)
    crash = api.add_static_case(check, force=(0, 0, -1))

    def status_at(safety):
        api.edit(crash, force=(0, 0, -4 * static_rating / safety))
        assert check.StaticSafety == approx(safety, rel=0.01)
        return check.Status

    assert list(map(status_at, (3.02, 2.98))) == ["pass", "incomplete" if least < 3 else "fail"]
    assert status_at(0.98 * least) == "fail"
    api.edit(check, required_safety=1)
    assert list(map(status_at, (1.02 * least, 0.98 * least))) == ["pass", "fail"]
    assert model not in [it.model for it in api.select(check)]


@pytest.mark.parametrize("given", [None, 1.5], ids=["not stated", "as format 1 stores that"])
def test_over_2_m_s_the_load_factor_runs_from_2_to_3_5(doc, given):
    load = 500 * G / 4
    check = loaded(doc, 500, (0, 0, 0), speed=3, acceleration=30, load_factor=given)
    assert check.LifeKm == approx(life(2 * load))

    def status_at(fw):
        api.edit(check, required_life_km=life(fw * load))
        return check.Status

    assert list(map(status_at, (3.51, 1.99, 3.49))) == ["pass", "fail", "incomplete"]
    assert codes(check, "incomplete") == ["load-factor"]
    assert "TRH30FE" not in [it.model for it in api.select(check, series="TR")]
    api.edit(check, load_factor=3)
    assert check.Status == "pass"


@pytest.mark.parametrize(("share", "status"), [(0.24, "pass"), (0.26, "incomplete")])
def test_over_half_a_block_length_only_a_quarter_of_the_life_is_sure(doc, share, status):
    required = share * life(500 * G / 4)
    check = loaded(doc, 500, (0, 0, 0), stroke=LENGTH / 2, acceleration=5, required_life_km=required)
    assert check.Status == status


@pytest.mark.parametrize("past", [{"speed": 4.1}, {"acceleration": 151}, {"temperature_c": 81}])
def test_a_vendors_limit_fails_the_check_and_the_candidate(doc, past):
    """Bosch Rexroth allows FNS25 4 m/s, 150 m/s² and 80 °C."""
    within = {"speed": 4, "acceleration": 150, "temperature_c": 80, "load_factor": 3.5, "required_life_km": 1}
    check = loaded(doc, 5, (0, 0, 0), api.make_axis(doc, "FNS25", stroke=2000), **within)
    assert check.Status == "pass"
    api.edit(check, **past)
    assert (check.Status, codes(check, "fail")) == ("fail", ["vendors-limit"])
    selection = api.select(check, vendor="Bosch Rexroth")
    assert not selection and "limit of" in selection.advice[0]
    assert "limit of" in next(it for it in selection.failing if it.model == "FNS25").caution


def test_a_speed_over_every_printed_limit_is_a_question(doc):
    check = loaded(doc, 5, (0, 0, 0), speed=6, acceleration=50)
    assert (check.Status, codes(check, "incomplete")) == ("incomplete", ["vendors-limit"])


def test_a_mounting_error_that_ends_the_life_fails_the_check_and_the_candidate(doc):
    """Each block gives 50 µm at about 140 N/µm. That is 7 kN, which leaves a few thousand km."""
    axis = api.make_axis(doc, "HGH25CA", options={"preload": "ZA"})
    check = loaded(doc, 200, (0, 0, 100), axis, acceleration=5, required_life_km=20000, load_factor=1.5)
    api.edit(check, parallelism_error=0.002, frame_stiffness=200)
    assert check.Status == "pass"
    api.edit(check, parallelism_error=0.1)
    assert (check.Status, codes(check, "fail")) == ("fail", ["mounting-error"])
    assert check.LifeKm > 20000 > api.mounting_error(check).life_km
    selection = api.select(check, series="HG")
    assert "HGH25CA" in [it.model for it in selection.failing]


def test_an_error_without_an_estimate_passes_only_within_the_vendors_figure(doc):
    """Rollers have no stiffness figure. HIWIN permits RGH25CA with Z0 9 µm."""
    check = loaded(doc, 20, (0, 0, 0), api.make_axis(doc, "RGH25CA"), parallelism_error=0.009, **STATED)
    assert check.Status == "pass"
    api.edit(check, parallelism_error=0.01)
    assert (check.Status, codes(check, "incomplete")) == ("incomplete", ["mounting-error"])


@pytest.mark.parametrize("gravity", [(0, 0, 0), (0, 0, -1), (0, -G, -G), (0, 0, -9810)])
def test_a_gravity_that_looks_like_a_slip_is_asked_about(doc, gravity):
    check = loaded(doc, 0.1, (0, 0, 0), gravity=gravity, **STATED)
    assert (check.Status, codes(check, "incomplete")) == ("incomplete", ["odd-gravity"])
    api.edit(check, other_gravity=True)
    assert check.Status == "pass"


def test_a_selection_under_such_a_gravity_holds_on_earth_too(doc):
    check = loaded(doc, 400, (0, 0, 0), gravity=(0, 0, 0), acceleration=1, required_safety=3)
    assert min(it.guide.block.static_rating for it in api.select(check)) > 3 * 400 * G / 4


def test_a_load_without_a_point_lies_on_the_table_until_it_is_given_one(doc, tmp_path):
    """At 10 m/s², 100 kg at a height h put 1000 h / 1200 N more on a block."""
    doc.UndoMode = 1
    check = api.make_check(doc, table_axis(doc), acceleration=10, **BARE)
    payload, top = api.add_payload(check, 100), HEIGHT - RACEWAY

    def height():
        found = (C0 / api.evaluate(check).static_safety - 25 * G) * 1.2
        assert tuple(payload.Point) == approx((0, 0, found), abs=1e-3)
        return found

    assert height() == approx(top)
    table = weight(doc, 1e-6, (0, 0, top + 25), "Table", (800, 500, 50))
    api.edit(check, moving=[table])
    assert height() == approx(top + 50)
    with step(doc):
        table.Height = 200
    assert height() == approx(top + 200)
    doc.saveCopy(str(tmp_path / "copy.FCStd"))
    with step(doc):
        payload.Point = (0, 0, 90)
        table.Height = 300
    assert height() == approx(90)
    doc.undo()
    assert height() == approx(top + 200)
    api.edit(payload, point=(0, 0, 0))
    assert height() == approx(0, abs=1e-3)
    copy = FreeCAD.openDocument(str(tmp_path / "copy.FCStd"))
    copy.Table.Height = 400
    copy.recompute()
    assert copy.Load.Point.z == approx(top + 400)
    FreeCAD.closeDocument(copy.Name)


def test_a_force_without_a_point_acts_on_the_table_too(doc):
    axis, table = slide(doc, "TRH30FE", (400, 400, 100))
    check = api.make_check(doc, axis, [table], default_density=7850, **STATED, **BARE)
    api.add_force(check, (0, 1000, 0))
    mass, top = kg((400, 400, 100)), HEIGHT - RACEWAY
    block = mass * G / 4 + mass * (top + 50) / 400 + 1000 * (top + 100) / 400 + 250
    assert check.StaticSafety == approx(C0 / block)


def test_a_tool_force_loads_the_blocks_once(doc):
    tool = {"tool_point": (0, 0, 200), "tool_force": (0, 8000, 0)}
    check = api.make_check(doc, table_axis(doc), **tool, **STATED, **BARE)
    block = 8000 * 200 / 800 + 2000
    assert (check.StaticSafety, check.LifeKm) == approx((C0 / block, life(block)))
    api.add_force(check, (0, 8000, 0), (0, 0, 200))
    assert check.StaticSafety == approx(C0 / block)


def test_a_pass_that_format_1_has_stored_is_judged_again_at_the_first_recompute(doc, tmp_path):
    check = loaded(doc, 5, (0, 0, 0), speed=6, acceleration=50, load_factor=1.5)
    check.LinearGuideFormat, check.Status = 1, "pass"
    check.purgeTouched()
    doc.saveCopy(str(tmp_path / "old.FCStd"))
    old = FreeCAD.openDocument(str(tmp_path / "old.FCStd"))
    assert (old.Check.Status, old.Check.LoadFactor) == ("pass", 1.5)
    old.recompute()
    assert (old.Check.Status, old.Check.LoadFactor) == ("incomplete", 1.5)
    FreeCAD.closeDocument(old.Name)
