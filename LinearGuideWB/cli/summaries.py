"""Results as lines for a terminal."""

from __future__ import annotations

from typing import Sequence

from ..checking.reserve import reserve_in_words
from ..checking.result import PASS, Result
from ..checking.weakest_link import weakest_link
from ..findings import named
from ..machine.recognition.found import Found
from ..machine.recognition.near_misses import NearMiss
from ..output.bom.table import Bom, number_text
from ..output.drive_views import drive_in_brief
from ..output.plain_text import plain
from ..output.report.sections.verdict import worst_status
from ..sizing.figures import Figures, PositionResult
from ..sizing.selection import Selection
from ..sizing.wording import is_limited, rounded_down, shown
from .terminal import section, table


def paragraphs(*texts: Sequence[str]) -> str:
    return "\n\n".join("\n".join(lines) for lines in texts if lines)


def wrote(*paths: str | None) -> list[str]:
    return [plain(f"Wrote {path}") for path in paths if path]


def of_result(result: Result) -> list[str]:
    lines = [plain(f"{result.name}: {result.status.upper()}")]
    why = (
        "since the verdict hangs on this"
        if result.has_sound_figures
        else "so no figure here can be relied on"
    )
    lines += section(f"Incomplete, {why}", result.questions)
    lines += section("Fails", result.failures)
    if result.figures:
        lines += ["", *table(_headline(result, result.figures), "<<"), "", *_blocks(result.figures)]
    if result.drive:
        rows = [(it.title, it.figure_text, it.bound_text, it.margin_text) for it in result.drive.limits]
        lines += ["", f"Drive: {drive_in_brief(result.drive)}", *table(rows, "<>>>")]
    return lines + section("Warnings", result.notes) + section("Assumptions", result.assumptions)


def of_all(results: Sequence[Result]) -> list[str]:
    """Returns the lines that sum up several results, so that a long output ends with the outcome."""
    if len(results) == 1:
        return []
    passing = sum(result.status == PASS for result in results)
    return [
        f"{worst_status(results).upper()}: {passing} of {len(results)} checks pass",
        *table([(result.name, result.status) for result in results], "<<"),
    ]


def of_found(found: Found) -> list[str]:
    lengths = ", ".join(f"{rail.length:.6g} mm" for rail in found.measured_rails)
    others = [model for model in found.models if model != found.model]
    rows = [
        *([("Options", found.options_text() or "standard")] if found.model else []),
        ("Rails", f"{len(found.rails)}: {lengths}" if lengths else "none found"),
        ("Blocks", str(len(found.blocks))),
        ("What travels", "the rails" if found.rail_moves else "the blocks"),
        ("Moving parts", str(len(found.proposal.moving))),
    ]
    return [
        plain(f"{found.name}: {found.model or 'the model is not known'}"),
        *table(rows, "<<"),
        *section("These models fit" + (" too" if found.model else ""), [", ".join(others)] if others else []),
        *section(
            "Rails and blocks", [guide.name for guide in (*found.measured_rails, *found.measured_blocks)]
        ),
        *section("Moving", [named(found.moving_names)] if found.moving else []),
        *section("Differences from the catalog", found.differences()),
        *section("Unsure", found.doubts),
    ]


def of_near_misses(misses: Sequence[NearMiss]) -> list[str]:
    entries = (f"{named(miss.paths)}, like {miss.models[0]}. {miss.reason}" for miss in misses)
    return section("These may be blocks too; --check --block PART has one checked", entries)


def of_bom(bom: Bom) -> list[str]:
    def cell(number: float | None) -> str:
        return "" if number is None else number_text(number)

    headings = ("#", "Qty", "Order code", "Vendor", "Kind", "Length mm", "Holes", "Ends mm", "kg each")
    rows = [
        (
            str(number),
            str(row.quantity),
            row.order_code,
            row.vendor,
            row.kind,
            cell(row.length_mm),
            cell(row.hole_count),
            " / ".join(filter(None, map(cell, (row.end_distance_mm, row.far_end_distance_mm)))),
            "" if row.mass_kg is None else f"{row.mass_kg:.3f}",
        )
        for number, row in enumerate(bom, 1)
    ]
    remarks = [
        f"{number}: {row.description}. "
        + (f"Joints at {' and '.join(map(cell, row.joints_mm))} mm. " if row.joints_mm else "")
        + " ".join(row.notes)
        for number, row in enumerate(bom, 1)
    ]
    return [
        plain(f"Bill of materials: {bom.name}"),
        *(["", *table([headings, *rows], ">><<<>>>>")] if rows else []),
        *section("In words", remarks),
        *section("Checks that do not pass", list(dict.fromkeys(it for row in bom for it in row.verdicts))),
        *section("WARNINGS: rows may be wrong or missing", bom.warnings),
    ]


def of_no_selection(result: Result) -> list[str]:
    return [
        plain(f"{result.name}: INCOMPLETE"),
        *section("No guide can be chosen until then", result.blocking or result.questions),
    ]


def of_selection(result: Result, selection: Selection, limit: int) -> list[str]:
    headings = ("Model", "Vendor", "Size", "H mm", "W mm", "kg", "Life km", "Margin", "Safety", "Margin")
    groups = selection.groups
    listed = [group[0] for group in groups[:limit]]
    more = (
        "Stiffness margin" if any(candidate.margins.stiffness for candidate in listed) else "",
        "Shorter stroke mm" if any(candidate.stroke for candidate in listed) else "",
    )
    rows = [
        (
            candidate.model + (" *" if candidate.own_caution else ""),
            candidate.vendor,
            f"{candidate.guide.rail.size:g}",
            f"{candidate.guide.block.height:g}",
            f"{candidate.guide.block.width:g}",
            f"{candidate.guide.block.mass:g}",
            shown(candidate.life_km),
            "" if candidate.margins.life is None else shown(candidate.margins.life, 2, of=candidate.life_km),
            shown(candidate.static_safety, 2),
            shown(candidate.margins.safety, 2, of=candidate.static_safety),
            "" if candidate.margins.stiffness is None else rounded_down(candidate.margins.stiffness, 2),
            f"{candidate.stroke:g}" if candidate.stroke else "",
        )
        for candidate in listed
    ]
    counts = f"{len(selection)} models pass, {len(selection.failing)} fail, {len(selection.unfit)} do not fit"
    lines = [plain(f"{result.name}: {counts}")]
    if rows:
        lines += ["", *table([(*headings, *more), *rows], "<<>>>>>>>>>>")]
    if len(groups) > limit:
        lines.append(f"  Smallest and lightest first; --limit shows the other {len(groups) - limit}.")
    alike = [
        f"{first.model}: {', '.join(other.model + (' *' if other.own_caution else '') for other in others)}"
        for first, *others in groups[:limit]
        if others
    ]
    lines += section("These pass too, with the same ratings under another name or mounting", alike)
    cautions = [
        f"{candidate.model}: {candidate.own_caution}" for candidate in listed if candidate.own_caution
    ]
    lines += section("* Cautions", cautions) + section("Advice", selection.advice)
    return lines + section("Warnings about the machine as it is", result.notes)


def _headline(result: Result, figures: Figures) -> list[tuple[str, str]]:
    timing, life = figures.timing, figures.life_km
    required = f"; required {figures.required_life_km:,.6g} km" if figures.required_life_km else ""
    in_time = f" ({shown(timing.hours(life), of=life)} h, {shown(timing.years(life), 1, of=life)} years)"
    guides = dict.fromkeys(f"{b.block.guide.vendor} {b.block.guide.model}" for b in figures.blocks)
    rows = [
        ("Guide", ", ".join(guides)),
        ("Moving mass", f"{result.mass_kg:,.3f} kg"),
        ("Life", shown(life, unit="km") + (in_time if is_limited(life) else "") + required),
        ("Static safety", f"{shown(figures.static_safety, 2)}; required {figures.required_safety:g}"),
        *(
            (it.name, f"{it.figure} at the soft end; required {it.required}")
            for it in result.elastic.outcomes
        ),
        ("Shortest life", figures.life_block.name),
        ("Highest load", f"{figures.safety_block.name}; {figures.safety_block.max_load_phase}"),
        ("Drive force", f"{figures.drive.peak_force:,.1f} N peak, {figures.drive.rms_force:,.1f} N RMS"),
    ]
    if result.has_sound_figures:
        rows.insert(4, ("Reserve", reserve_in_words(result.reserve_kg)))
    if result.drive and result.margins and result.has_sound_figures:
        link = weakest_link(result.margins)
        rows.append(("Weakest link", f"{link.name}; margin {shown(link.margin, 2)}"))
    if result.drive and result.drive.motor:
        rows.append(("Inertia ratio", f"{result.drive.motor.inertia_ratio:,.2f}"))
    if any(block.preload_force for block in figures.blocks):
        rows.insert(3, ("Without preload", shown(figures.life_without_preload_km, unit="km")))
    if figures.as_modelled.positions:
        rows.append(("Carried axes as modelled", _position_result(figures.as_modelled)))
        rows.append(("Worst for life", _position_result(figures.worst_for_life)))
        rows.append(("Worst for safety", _position_result(figures.worst_for_safety)))
    return rows


def _position_result(rated: PositionResult) -> str:
    positions = ", ".join(f"{position:g}" for position in rated.positions)
    return (
        f"at {positions} mm: life {shown(rated.life_km, unit='km')}, safety {shown(rated.static_safety, 2)}"
    )


def _blocks(figures: Figures) -> list[str]:
    rows = [
        (b.name, f"{b.max_load:,.1f}", f"{b.mean_load:,.1f}", shown(b.life_km), shown(b.static_safety, 2))
        for b in figures.blocks
    ]
    return table([("Block", "Max load N", "Mean load N", "Life km", "Static safety"), *rows], "<>>>>")
