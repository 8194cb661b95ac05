"""The vendors' worked examples, from solids with densities in a document."""

from pathlib import Path

import pytest
from FreeCAD import Vector
from pytest import approx

from LinearGuideWB import api
from LinearGuideWB.catalog import library
from tests.worked_examples import EXAMPLES

from ..assembly.build import askew, part
from ..machines import BARE, C0, G, free_blocks, table_axis, weight


@pytest.fixture
def own_model(tmp_path, monkeypatch):
    """THK's ratings in the examples are an older edition's."""

    def write(dynamic, static):
        text = Path(library.templates_folder(), "own-catalog.yaml").read_text(encoding="utf-8")
        text = text[: text.index("  - model: EX20SL")]
        text = text.replace("dynamic_rating: 20.5", f"dynamic_rating: {dynamic / 1000}")
        text = text.replace("static_rating: 32", f"static_rating: {static / 1000}")
        if static > 60000:  # or the validator refuses the row
            text = text.replace("length: 76.5", "length: 120").replace("body_length: 52", "body_length: 96")
            text = text.replace("mass: 0.42", "mass: 0.75")
        for moment in ("320", "260"):
            text = text.replace(f"_moment: {moment}", f"_moment: {int(moment) * static / 32000}")
        (tmp_path / "own.yaml").write_text(text, encoding="utf-8")
        monkeypatch.setenv("LINEARGUIDE_CATALOGS", str(tmp_path))
        return "EX20F"

    return write


@pytest.mark.parametrize("turned", [False, True], ids=["plain", "in a turned container"])
@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example.name)
def test_large_examples(doc, own_model, example, turned):
    is_tbi = example.name.startswith("TBI")
    model = "TRH30FE" if is_tbi else own_model(*example.ratings)
    axis = table_axis(doc, model, block_span=example.block_span, stroke=example.stroke)
    if not is_tbi:
        axis.Placement.Base.z = -(4.5 + 17) / 2
    moving = [weight(doc, kg, point, size=(300, 200, 100)) for kg, point in example.masses]
    payloads = [weight(doc, kg, point) for kg, point in example.upward_only]
    gravity = Vector(*example.gravity)
    if turned:
        part(doc, "Outer", [part(doc, "Inner", [*moving, *payloads], askew(1))], askew(2))
        doc.Inner.addObject(axis)
        gravity = (askew(2) * askew(1)).Rotation.multVec(gravity)
    doc.recompute()
    check = api.make_check(
        doc,
        axis,
        moving,
        "0.5 m/s",
        *example.ramps,
        gravity=tuple(gravity),
        load_factor=example.load_factor,
        include_guide_mass=False,
        shoulder=True,
    )
    if payloads:
        api.add_payload(check, parts=payloads, during="forward")
    result = api.evaluate(check).to_dict()
    assert result["status"] == check.Status == "pass"
    assert result["mass_kg"] == approx(sum(kg for kg, _ in example.masses))
    assert sorted(b["mean_load_N"] for b in result["blocks"]) == approx(sorted(example.mean_loads), rel=1e-4)
    assert result["life_km"] == check.LifeKm == approx(example.life_km, rel=1e-4)
    assert result["static_safety"] == approx(example.safety, rel=1e-3)


def test_hiwin_vertical_axis(doc, own_model):
    axis = table_axis(doc, own_model(38740, 52190))
    check = api.make_check(doc, axis, gravity=(-10, 0, 0), load_factor=2, include_guide_mass=False)
    api.add_payload(check, 1500, (0, 0, 200))
    api.add_force(check, ("1 kN", 0, 0), (0, 0, 250))
    result = api.evaluate(check).to_dict()
    assert [block["mean_load_N"] for block in result["blocks"]] == approx([2291.7] * 4, rel=1e-4)
    assert result["life_km"] == approx(30193, rel=1e-4)


def test_tbi_two_blocks_in_contact(doc):
    blocks = free_blocks(doc, (-66, 0, 0), (66, 0, 0))
    check = api.make_check(doc, blocks, [weight(doc, 5, (200, 150, 0))], stroke=500, **BARE)
    assert api.evaluate(check).static_safety == approx(0.81 * C0 / (42.6 * G), rel=1e-3)


def test_tbi_hours_and_years(doc):
    check = api.make_check(
        doc,
        table_axis(doc, stroke=4000),
        [weight(doc, 2000, (0, 0, 100))],
        speed=2,
        cycles_per_minute=5,
        hours_per_day=24,
        days_per_year=360,
    )
    assert check.LifeYears / check.LifeKm == approx(3.435 / 71231.5, rel=1e-3)
    api.edit(check, stroke=3000, cycles_per_minute=4)
    assert check.LifeH / check.LifeKm == approx(31250 / 45000)
