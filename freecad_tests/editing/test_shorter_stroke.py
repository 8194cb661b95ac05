"""On rails of a fixed length, selection offers longer blocks with the stroke that they leave."""

import pytest
from pytest import approx

from LinearGuideWB import api

from ..assembly.build import add, at, part, said
from ..machines import BARE, LENGTH, G, assert_settled, life, refused, step, table_axis, weight

DUTY = {
    "speed": 1.5,
    "acceleration": 4,
    "deceleration": 9,
    "required_life_h": 9000,
    "drive": (10, -20),
    "load_factor": 1.5,
    "bolt_class": "12.9",
    "bed": "steel",
    "shoulder": True,
}
SHORT = "TRH30FN"  # 96.3 mm long
RAIL = 600 + 400 + 97 + 2 * 10  # block span, stroke, block and overtravel


def full_axis(doc, **more):
    return table_axis(doc, SHORT, stroke=400, rail_length=RAIL, **more)


def at_the_start(doc, **more):
    check = api.make_check(doc, full_axis(doc, **more), [weight(doc, 400, (90, -60, 250))], **DUTY)
    api.add_force(check, (0, 900, -3000), (50, 0, 200), "forward", start=150)
    api.add_payload(check, 80, (0, 80, 280), start=20, end=120)
    api.add_move(check, None, 0.4, start=100, acceleration=2, weight=3)
    api.add_move(check, 90, 0.2, dwell=1)
    return check


def at_the_end_on_a_wall(doc):
    check = at_the_start(doc, position=400)
    api.edit(check, gravity=(0, -9.81, 0), cycles_per_minute=2)
    return check


def on_a_face(doc):
    bed = add(doc, "Part::Box", "Bed", Length=RAIL, Width=500, Height=20)
    doc.recompute()
    axis = api.make_axis(doc, SHORT, 2, 400, 2, 600, 400, on=(bed, "Face6"), take_length=True, position=390)
    return api.make_check(doc, axis, [weight(doc, 400, (800, 200, 250))], **DUTY)


def moving_rails(doc, position=400):
    axis = full_axis(doc, position=position)
    check = api.make_check(doc, axis, [weight(doc, 150, (90, -60, -150))], moving_member="rails", **DUTY)
    api.add_payload(check, 30, (300, 0, -100))
    api.add_payload(check, parts=[weight(doc, 20, (250, 0, -100), "Tool")], start=100)
    return check


def moving_rails_midway(doc):
    return moving_rails(doc, 150)


def gantry_on_moving_rails(doc):
    upper = table_axis(doc, rail_span=200, block_span=200, stroke=600, position=150)
    upper.Placement = at(0, 0, -300, turn=90) * upper.Placement
    upper_check = api.make_check(doc, upper, [weight(doc, 50, (0, 0, -200), "Head")], acceleration=4)
    api.add_force(upper_check, (0, 300, -500), (0, 0, 200))
    return api.make_check(doc, full_axis(doc, position=400), [upper], moving_member="rails", **DUTY)


def free_blocks(doc, **more):
    rails = [api.make_rail(doc, "TR30", length=1097) for _ in range(2)]
    for rail, y in zip(rails, (-200, 200)):
        rail.Placement = at(-550, y, 0)
    blocks = [api.make_block(doc, SHORT, rail, x) for rail in rails for x in (250, 850)]
    motion = {"stroke": 400, **DUTY, **more}
    return api.make_check(doc, blocks, [weight(doc, 200, (90, -60, 250))], **motion)


def free_blocks_with_moving_rails(doc):
    return free_blocks(doc, moving_member="rails", position=198, start=30, stroke=370)


def free_blocks_at_an_unstated_position(doc):
    return free_blocks(doc, moving_member="rails")


MACHINES = [
    at_the_start,
    at_the_end_on_a_wall,
    on_a_face,
    moving_rails,
    moving_rails_midway,
    gantry_on_moving_rails,
    free_blocks,
    free_blocks_with_moving_rails,
    free_blocks_at_an_unstated_position,
]


def longer(check):
    """TRH30FE, whose 132 mm leave 365 mm of stroke on these rails."""
    selection = api.select(check, series="TR", shorter_stroke=True)
    return next(c for c in (*selection, *selection.failing) if c.model == "TRH30FE")


@pytest.mark.parametrize("build", MACHINES, ids=lambda build: build.__name__)
def test_candidates_give_their_figures_when_built(doc, build):
    check = build(doc)
    before, selection = check.LifeKm, api.select(check, shorter_stroke=True)
    shortened = sorted((c for c in (*selection, *selection.failing) if c.stroke), key=lambda c: c.stroke)
    for candidate in (shortened[0], shortened[len(shortened) // 2], shortened[-1]):
        with step(doc):
            api.apply_candidate(check, candidate)
        result = api.evaluate(check)
        assert result.status == ("pass" if candidate.passes else "fail"), result.questions
        assert (result.setup.stroke, result.life_km, result.life_h, result.static_safety) == approx(
            (candidate.stroke, candidate.life_km, candidate.life_h, candidate.static_safety)
        )
        assert result.figures.margins.life == approx(candidate.margins.life)
        assert_settled(doc)
        doc.undo()
        doc.recompute()
        assert check.LifeKm == approx(before)


def test_the_rating_by_hand(doc):
    """400 kg at 200 mm over the raceways, 1 m/s, ramps of 5 m/s²: each takes 100 mm and 0.2 s."""
    load = weight(doc, 400, (0, 0, 200))
    check = api.make_check(doc, full_axis(doc), [load], 1, 5, required_life_h=20000, **BARE)
    candidate, stroke = longer(check), RAIL - 600 - LENGTH - 20
    level, pitch = 400 * G / 4, 400 * 5 * 200 / (2 * 600)
    cubes = (level + pitch) ** 3 * 100 + level**3 * (stroke - 200) + (level - pitch) ** 3 * 100
    km = life((cubes / stroke) ** (1 / 3))
    hours = km * 1e6 / stroke * (0.4 + (stroke - 200) / 1000) / 3600
    assert (candidate.stroke, candidate.to_dict()["stroke_mm"]) == (365, 365)
    assert (candidate.life_km, candidate.life_h, candidate.margins.life) == approx((km, hours, hours / 20000))


@pytest.mark.parametrize("build", [at_the_start, free_blocks])
def test_they_join_in_order_or_are_counted(doc, build):
    check = build(doc)
    plain, more = api.select(check, shorter_stroke=False), api.select(check)
    joined = [c for c in (*more, *more.failing) if c.stroke]
    assert [(c.model, approx(c.life_km)) for c in plain] == [
        (c.model, c.life_km) for c in more if not c.stroke
    ]
    assert plain.unfit.keys() - more.unfit.keys() == {c.model for c in joined} != set()
    assert all(f"A stroke of {c.stroke:g} mm would fit." in plain.unfit[c.model] for c in joined)
    assert plain.advice[-1].startswith(f"{len(joined)} more models would fit with a shorter stroke")
    assert not said(more.advice, "more models")
    ranks = [(c.guide.rail.size, c.guide.block.mass) for c in more]
    assert ranks == sorted(ranks)


def test_the_carriage_comes_back_with_the_parts_of_every_check(doc):
    check = at_the_start(doc, position=400)
    api.make_check(doc, doc.LinearAxis, [weight(doc, 5, (0, 0, 80), "Other")])
    candidate = longer(check)
    assert api.consequences(check, candidate)[:2] == [
        "The stroke becomes 365 mm instead of 400 mm.",
        "The Position becomes 365 mm; the moving parts go along by 35 mm.",
    ]
    middle = doc.LinearAxis.CarriagePlacement.Base.x
    api.apply_candidate(check, candidate)
    assert (doc.LinearAxis.Stroke.Value, doc.LinearAxis.Position.Value) == (365, 365)
    way = doc.LinearAxis.CarriagePlacement.Base.x - middle
    assert way == approx((LENGTH - 96.3) / 2 - 35)
    assert (doc.Weight.Shape.CenterOfMass.x, doc.Other.Shape.CenterOfMass.x) == approx((90 + way, way))


def test_moving_rails_go_along_with_their_parts(doc):
    check = moving_rails(doc)
    candidate, start = longer(check), doc.LinearAxis.Placement.Base.x
    assert said(api.consequences(check, candidate), "the moving parts go along by 35 mm")
    api.apply_candidate(check, candidate)
    assert (doc.LinearAxis.Placement.Base.x, doc.Weight.Shape.CenterOfMass.x) == approx((start + 35, 125))


def other_check(doc):
    return api.make_check(doc, [part(doc, "Holder", [doc.LinearAxis])], label="Other")


OBSTACLES = {
    "Stroke of LinearAxis is bound": lambda doc, _: doc.LinearAxis.setExpression("Stroke", "400 mm"),
    "Position of LinearAxis is bound": lambda doc, _: doc.LinearAxis.setExpression("Position", "380 mm"),
    "RailLength of LinearAxis follows": lambda doc, _: doc.LinearAxis.setExpression(
        "RailLength", "Stroke + 717 mm"
    ),
    "Stroke of Half follows": lambda doc, check: api.add_move(check, label="Half").setExpression(
        "Stroke", "LinearAxis.Stroke / 2"
    ),
    "reaches to 400 mm": lambda _, check: api.edit(check, stroke=400),
    "Far reaches to 370 mm": lambda _, check: api.add_move(check, 70, start=300, weight=0, label="Far"),
    "Late starts at 365 mm": lambda _, check: api.add_move(check, start=365, label="Late"),
    "Payload reaches to 380 mm": lambda _, check: api.add_payload(check, 5, end=380),
    "Payload starts at 370 mm": lambda _, check: api.add_payload(check, 5, start=370),
    "Theirs reaches to 390 mm": lambda doc, _: api.add_move(other_check(doc), 390, label="Theirs"),
}


@pytest.mark.parametrize("reason", OBSTACLES)
def test_it_is_neither_offered_nor_applied_where_something_needs_the_stroke(doc, reason):
    check = api.make_check(doc, full_axis(doc), [weight(doc, 400, (0, 0, 200))])
    earlier = longer(check)
    OBSTACLES[reason](doc, check)
    doc.recompute()
    unfit = api.select(check, series="TR", shorter_stroke=True).unfit["TRH30FE"]
    assert "A stroke of 365 mm would fit" in unfit and reason in unfit
    with refused(doc, reason):
        api.apply_candidate(check, earlier)


def test_another_check_of_free_blocks_keeps_its_stroke(doc):
    check = free_blocks(doc)
    api.make_check(doc, [block for block, _ in check.Guides], stroke=390, label="Other")
    assert "Other reaches to 390 mm" in api.select(check, shorter_stroke=True).unfit["TRH30FE"]


def test_a_stroke_under_two_block_lengths_has_a_caution(doc):
    axis = table_axis(doc, SHORT, stroke=200, rail_length=RAIL - 200)
    check = api.make_check(doc, axis, [weight(doc, 400, (0, 0, 200))])
    assert "165 mm is under two block lengths (264 mm)" in longer(check).caution


@pytest.mark.parametrize("position", [0, 198])
def test_longer_free_blocks_that_keep_the_stroke_are_rated_where_the_rails_then_travel(doc, position):
    check = free_blocks(doc, moving_member="rails", position=position, stroke=300)
    candidate = longer(check)
    api.apply_candidate(check, candidate)
    result = api.evaluate(check)
    assert (candidate.stroke, result.questions) == (None, [])
    assert (result.life_km, result.static_safety) == approx((candidate.life_km, candidate.static_safety))
