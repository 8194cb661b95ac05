"""The printed numbers alone must lead from the loads to the printed life and safety."""

import random
import re

import pytest
from pytest import approx

from LinearGuideWB import api

from ..machines import BARE, C0, PITCH, ROLL, C, G, free_blocks, weight
from . import machines
from .page import Page, formulas, number, rows


def page_of(check, folder):
    api.write_report(check, folder / "report.html", full=True)
    return Page(folder / "report.html")


def assert_repeatable(page, result):
    lines = formulas(page.body)
    for line in lines:
        # Five digits go in. Life and safety come out rounded down.
        largest = max(map(float, re.findall(r"[\d.]+", line.numbers)))
        slack = {"L": 1, "L′": 1, "Lh": 1, "Ly": 0.1, "tlube": 0.1, "fs": 0.01}.get(line.name, 0)
        slack += 1e-4 * min(largest, result.figures.safety_block.max_load) * (line.name in ("R", "T", "R′"))
        assert line.value == approx(line.result, rel=5e-4, abs=slack + 1e-6), line
    values = {line.name: line.value for line in lines}
    assert (values["L"], values["Lh"]) == approx((result.life_km, result.life_h), rel=5e-4)
    assert values["fs"] == approx(result.static_safety, rel=5e-4)
    for title, last in (("Life", "Pm"), ("Static safety", "fs")):
        assert_chained(formulas(page.section(title)), last)
        *loads, total = rows(page.section(title), "forces")[1:]
        for column in range(5, 11):
            assert sum(number(row[column]) for row in loads) == approx(number(total[column]), abs=len(loads))


def assert_chained(lines, last):
    """Each result stands among the numbers of a later line."""
    for index, line in enumerate(lines[: [line.name for line in lines].index(last)]):
        later = [float(text) for each in lines[index + 1 :] for text in re.findall(r"[\d.]+", each.numbers)]
        is_averaged = last == "Pm" and line.name in ("P", "Pe")  # over a phase: see the table of states
        is_a_limit = line.name == "Ppr"  # a load above it is taken as it is
        assert (
            is_averaged or is_a_limit or any(value == approx(abs(line.result), rel=1e-4) for value in later)
        ), line


@pytest.mark.parametrize("build", machines.ALL)
def test_the_numbers_put_in_give_the_result(doc, tmp_path, build):
    check = build(doc)
    page, result = page_of(check, tmp_path), api.evaluate(check)
    assert_repeatable(page, result)

    headings, *states = rows(page.section("Life"), "states")
    power = 10 / 3 if build is machines.rollers_askew else 3
    travels = [number(state[headings.index("s mm")]) for state in states]
    mean = sum(number(state[-1]) ** power * s for state, s in zip(states, travels)) / sum(travels)
    printed = {line.name: line.result for line in formulas(page.section("Life"))}
    assert mean ** (1 / power) == approx(printed["Pm"], rel=1e-3)
    assert max(number(state[-1]) for state in states) == approx(printed.get("Pe", printed["P"]), abs=0.6)


RULES = ["THK SR25W", "SSR20XW", "MGN15H", "SRG25C", "TRH30FE", "SVS25R", "RSR15VM", "MV20", "ME35", "MX25"]


@pytest.mark.parametrize(("seed", "model"), list(enumerate(RULES * 3)))
def test_random_layouts_and_load_rules(doc, tmp_path, seed, model):
    dice = random.Random(seed)
    lines = [(dice.uniform(-200, 200), dice.uniform(-90, 90), dice.choice([0, 30, 90, 180])) for _ in "ab"]
    places = [
        (x, line)
        for line in lines[: dice.randint(1, 2)]
        for x in (0, dice.uniform(150, 400))[: dice.randint(1, 2)]
    ]
    blocks = free_blocks(
        doc, *((x, y, z) for x, (y, z, _) in places), model=model, rolls=[line[2] for _, line in places]
    )
    load = weight(doc, dice.uniform(30, 90), [dice.uniform(-150, 150) for _ in "xyz"])
    gravity = [dice.uniform(-9, 9) for _ in "xyz"]
    share = dice.choice([None, 0.08])
    check = api.make_check(
        doc, blocks, [load], stroke=400, gravity=gravity, preload_share=share, **machines.RAMPS
    )
    assert_repeatable(page_of(check, tmp_path), api.evaluate(check))


def test_one_block_by_hand(doc, tmp_path):
    check = api.make_check(
        doc, free_blocks(doc, (0, 0, 0)), [weight(doc, 20, (30, 40, 0))], stroke=500, **BARE
    )
    printed = {line.name: line.result for line in formulas(page_of(check, tmp_path).body)}
    load = 20 * G * (1 + 30 * C0 / PITCH + 40 * C0 / ROLL)
    expected = {"R": 20 * G, "Mroll": -20 * G * 40, "Mpitch": 20 * G * 30, "Kroll": C0 / ROLL, "Pm": load}
    expected.update(L=50 * (C / load) ** 3, fs=C0 / load)
    assert {name: printed[name] for name in expected} == approx(expected, rel=3e-4)


def test_preload_shows_the_life_with_and_without(doc, tmp_path):
    check = machines.preload_and_factors(doc)
    printed = {line.name: line for line in formulas(page_of(check, tmp_path).section("Life"))}
    assert printed["Fpr"].result == approx(0.07 * 34900)
    assert printed["L"].numbers.startswith("0.47 * (0.9 * 0.95 * 1 * 34900 / (1.5 * ")
    api.edit(check.Guides[0][0], options={"preload": "Z0"})
    assert printed["L′"].value == approx(check.LifeKm, rel=5e-4)
    assert printed["L"].value < check.LifeKm / 2


def test_direction_ratings_and_contact_are_put_in(doc, tmp_path):
    printed = {
        line.name: line.numbers for line in formulas(page_of(machines.direction_ratings(doc), tmp_path).body)
    }
    assert "/ 0.62" in printed["P"] and "1.155 *" in printed["P"] and "/ 0.5" in printed["P0"]
    printed = {line.name: line for line in formulas(page_of(machines.pair_in_contact(doc), tmp_path).body)}
    assert "* 0.81 *" in printed["L"].numbers
    assert printed["Kpitch"].result == approx(3696 / (157298 / 2), rel=1e-4)


def test_the_share_of_contact_is_worked_out_from_the_gap(doc, tmp_path):
    """HGH20CA is 77.5 mm long, and the span is 90 mm."""
    lines = formulas(page_of(machines.pair_nearly_in_contact(doc), tmp_path).section("Life"))
    assert [line.result for line in lines if line.name == "c"] == approx([1 - 12.5 / 38.75], rel=1e-4)


def test_a_block_without_load_has_no_formula_that_divides_by_zero(doc, tmp_path):
    blocks = free_blocks(doc, (0, 0, 0))
    check = api.make_check(doc, blocks, [weight(doc, 5, (0, 0, 0))], stroke=500, gravity=(-9.8, 0, 0), **BARE)
    page = page_of(check, tmp_path)
    assert not {"L", "fs"} & {line.name for line in formulas(page.body)}
    assert "unlimited" in page.text and not re.search(r"\b(nan|inf)\b", page.source)
