"""Writes docs/reference/validation.md, with our figures as the solver gives them today.

    python3 scripts/make_validation.py

To add a printed example, yield one more row from `guides`, `drives` or `ratios`. It needs no FreeCAD.
"""

from __future__ import annotations

import statistics
import sys
from dataclasses import replace
from pathlib import Path
from typing import Iterable, Iterator, Sequence, Tuple

PROJECT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(PROJECT))

from LinearGuideWB.catalog import library  # noqa: E402
from LinearGuideWB.catalog.codes.parsing import parse  # noqa: E402
from LinearGuideWB.sizing.problem import Factors, Schedule  # noqa: E402
from LinearGuideWB.sizing.special.criteria import permitted_on_pinions  # noqa: E402
from tests import drive_examples, worked_examples  # noqa: E402
from tests.sizing import builders, examples, test_bolts, test_thk_printed_examples, test_vendors  # noqa: E402
from tests.sizing.drive.examples import worked_screw  # noqa: E402
from tests.sizing.elastic import test_block_law, test_lateral_stiffness  # noqa: E402

PAGE = PROJECT / "docs" / "reference" / "validation.md"
Row = Tuple[str, str, str]

TEXT = """\
# Validation

`scripts/make_validation.py` writes this page. The printed figures are model-transcribed.

## Guides

A life is followed by its static safety.

{guides}

THK cuts its lives off, and the other small differences come from rounding. THK's SVS25R example uses other
moment factors than its own table, which our catalog follows.

**TBI Motion's two large examples are wrong, on the unsafe side.** The first unloads all four blocks under
acceleration, which breaks equilibrium. The second takes the payload's mass for the table's in the descent.
Ours agree with closed forms.

## Drives

A screw has the life of one flank, buckling load, critical speed and peak torque. No printed belt example was
reproduced.

{drives}

## Stiffness

{ratios}

Our model was fitted to these data, so other blocks will differ more. HIWIN names neither load nor direction,
and THK's size is inferred from a graph.

## Bolts

[The bolts' model](bolts.md) was fitted to these limits of pull, roll and lateral force.

{bolts}

## ISO 14728

We have not read the standard, and claim no conformity. IKO (III-5) and NSK (17) state that their C and C0
comply with it. Bosch Rexroth (R999000353, 22 and 23) quotes it for 90 % reliability, a basis of 100 km, and a
mean load under 0.5 C. [Our method](method.md) has that default reliability and that limit, but each vendor's
own C and basis. Rexroth states that its C is 25 % above the standard's.
"""


def compared(example: str, form: str, printed: Sequence[float], ours: Sequence[float]) -> Row:
    return example, form.format(*printed), form.format(*ours)


def guides() -> Iterator[Row]:
    form = "{:,.0f} km, {:.1f}"
    printed = {
        "THK 1": ("THK general catalog, A-107", 20_600, 10.2),
        "THK 2": ("THK general catalog, A-110", 68_200, 19.9),
        "TBI 1": ("TBI Motion, section 1-8, first", 44_340, 17.09),
        "TBI 2": ("TBI Motion, section 1-8, second", 117_149, 25.48),
    }
    for example in worked_examples.EXAMPLES:
        (source, *theirs), ours = printed[example.name], examples.worked_four_blocks(example)
        yield compared(source, form, theirs, (ours.life_km, ours.static_safety))
    for pages, code, example, _ in worked_examples.THK_511RU:
        theirs, ours = (
            [example.life_km, example.safety],
            examples.worked_four_blocks(example, parse(code).guide),
        )
        yield compared(f"THK 511RU, {pages.split()[0]}", form, theirs, (ours.life_km, ours.static_safety))
    ours = test_vendors.one_block("ME25", 1750, 1600, factors=Factors(1.5))
    yield compared("IKO, ME25, page not recorded", form, (4410, 6.3), (ours.life_km, ours.static_safety))
    yield compared("HIWIN G99TE20, 9", "{:,.0f} km", [30_258], [examples.hiwin_vertical_axis().life_km])
    yield from corner_loads()
    hours = examples.timing(3000, Schedule(4)).hours(45_000)
    years = examples.timing(4000, Schedule(5, 24, 360)).years(71_231.5)
    yield compared("TBI Motion, section 1-3-7", "{:,.0f} h, {:.3f} years", (31_250, 3.435), (hours, years))


def corner_loads() -> Iterator[Row]:
    printed, ours = (6752, -1323, -3218, 4857), examples.thk_single_block_corners()
    yield compared(
        "THK general catalog, A-87, SSR20XV's corners", "{:.0f}, {:.0f}, {:.0f}, {:.0f} N", printed, ours
    )
    pair = worked_examples.THK_BLOCKS_IN_CONTACT
    row = library.find(pair.model)
    rating = row.block.static_rating
    block = replace(
        row.block, pitch_moment_pair=rating / pair.pitch_factors[0], roll_moment=rating / pair.roll_factors[0]
    )
    ours = test_thk_printed_examples.corner_loads(replace(row, block_spec=block))
    yield compared(f"THK 511RU, {pair.pages}, {pair.model} in contact", "{:.1f} N", pair.corner_loads, ours)
    worst = examples.tbi_blocks_in_contact().blocks[0].max_load / builders.KGF
    yield compared("TBI Motion, section 1-6-1, blocks in contact", "{:.1f} kgf", [42.3], [worst])


def drives() -> Iterator[Row]:
    names = "life", "buckling load", "critical speed", "peak torque"
    for example in drive_examples.SCREW_EXAMPLES:
        ours = worked_screw(example)
        yield compared(
            example.source.split(" to ")[0],
            "{:,.0f} km, {:,.0f} N, {:,.0f} rpm, {:.2f} N·m",
            [example.printed[name].value for name in names],
            [ours[name] for name in names],
        )
    permitted = permitted_on_pinions(library.find("GSR25T-R").rail, 1.5)["GP6-20A"]
    yield compared("THK 511RU, A1-286, GSR-R's pinion", "{:.2f} kN", [1.86], [permitted / 1000])


def spread(source: str, shares: Sequence[float]) -> Row:
    extremes = f"{min(shares):.2f} to {max(shares):.2f}"
    return (
        source,
        str(len(shares)),
        f"{extremes}, median {statistics.median(shares):.2f}" if shares[2:] else extremes,
    )


def ratios() -> Iterator[Row]:
    for source, classes in (("HIWIN Compact catalog, ZA and ZB", ("ZA", "ZB")), ("HIWIN, Z0", ("Z0",))):
        rows = [row for row in test_block_law.HIWIN if row["preload_class"] in classes]
        yield spread(source, [test_block_law.share_of_printed(row) for row in rows])
    pairs = test_lateral_stiffness.printed_pairs()
    lateral, radial = zip(*(test_lateral_stiffness.shares_of_printed(*pair) for pair in pairs))
    yield spread("NSK NH/NS, 9 and 10, radial", radial)
    yield spread("NSK, lateral", lateral)
    yield spread("THK HSR35", test_block_law.shares_of_thks_two_deflections())


def table(heading: Row, rows: Iterable[Row]) -> str:
    first, *others = ("| " + " | ".join(row) + " |" for row in (heading, *rows))
    return "\n".join([first, "|---|---|---|", *others])


def page() -> str:
    of_ratios = "Source and page", "Figures", "Ours / printed"
    bolts = spread("Rexroth R999000353, 166 and 167", test_bolts.shares_of_rexroths_limits())
    heading = "Source and page", "Printed", "Ours"
    return TEXT.format(
        guides=table(heading, guides()),
        drives=table(heading, drives()),
        ratios=table(of_ratios, ratios()),
        bolts=table(of_ratios, [bolts]),
    )


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
