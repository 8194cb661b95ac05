"""What mounting errors cost, and the tolerances that keep the required life."""

from __future__ import annotations

from typing import Iterator

from ....checking.elastic import estimates
from ....checking.result import Result
from ....errors import LinearGuideError
from ....sizing.elastic.block_law import MICRONS
from ....sizing.elastic.mounting import MountingError
from ....sizing.wording import shown
from ...estimate_views import mounting_charts, tolerance_rows
from ..formula import typeset
from ..markup import Html, bullets, paragraph, section, table, tag
from ..numbers import digits, fixed, restated, rounded
from ..plots import side_by_side

_METHOD = (
    "These are estimates from the same elastic blocks. Entered errors count in the verdict. Parallelism is "
    "the change in the rails' distance over the stroke, level the height of one rail over the other, and "
    "twist that of one block's seat. Each has its worst sign. The life is the catalog method's times "
    "(P_{m,true} / P_{m,errors})^p, where both mean loads are those of a block's worst row, "
    "P = 16 (mean q^p)^{1/p}. Where the catalog life is longer than the rows' own, the errors' damage is "
    "added to it in full instead. The frame's stiffness acts in series with each block."
)


def mounting_error(result: Result) -> Html:
    try:
        mounting = estimates.mounting(result)
        if not mounting.kinds:
            return Html("")
        cost = estimates.mounting_error(result, model=mounting)
        charts = [side_by_side(mounting_charts(mounting, it, cost.errors_mm[it])) for it in mounting.kinds]
    except LinearGuideError as error:
        return section("Mounting error", paragraph(f"There is no estimate. {error}"))
    return section(
        "Mounting error",
        paragraph(typeset(_METHOD)),
        bool(cost.warnings) and tag("div", bullets(cost.warnings), class_="warnings"),
        any(cost.errors_mm.values()) and _cost(cost),
        charts,
    )


def _cost(cost: MountingError) -> Iterator[Html]:
    errors = ", ".join(
        f"{digits(size * MICRONS)} µm of {kind}" for kind, size in cost.errors_mm.items() if size
    )
    frame = f"a frame of {digits(cost.frame_stiffness)} N/µm" if cost.frame_stiffness else "a rigid frame"
    factor, least, most = (rounded(100 * it) for it in (cost.life_factor, *cost.life_factor_band))
    yield paragraph(
        f"With {errors} on {frame}, ",
        tag("b", f"{factor} %"),
        f" of the life is left, with a band of {least} to {most} %.",
        cost.life_km is not None and f" That is {shown(cost.life_km, unit='km')}.",
    )
    rows = ([it.name, *map(fixed, (it.radial, it.lateral, it.row_load))] for it in cost.blocks)
    yield table(("Block", "Added radial N", "Added lateral N", "Highest row load N"), rows, "<>")


def tolerances(result: Result) -> Html:
    try:
        mounting = estimates.mounting(result)
        found = mounting.tolerances() if mounting.kinds else None
    except LinearGuideError as error:
        return section("Mounting tolerances", paragraph(f"There is no estimate. {error}", style="small"))
    if found is None:
        return Html("")
    rows = [list(map(restated, row)) for row in tolerance_rows(found)]
    headings = ("Error", "Vendor permits µm", "Alone µm", "For the drawing µm", "Limited by")
    return section(
        "Mounting tolerances",
        paragraph(
            "These errors keep the required life and static safety, with blocks at the stiff end of the "
            "band. Those for the drawing may all occur at once, and none is over the vendor's.",
            style="small",
        ),
        table(headings, rows, "<>>><", style="small"),
        [paragraph(text, style="small") for text in found.warnings],
    )
