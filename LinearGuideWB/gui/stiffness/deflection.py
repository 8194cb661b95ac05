"""The tab for the deflection and the stiffness at the tool, and each axis's share."""

from __future__ import annotations

from typing import Iterator

from ...checking.elastic import estimates
from ...checking.elastic.chains import tool_carrier
from ...checking.posing import Setup
from ...checking.result import Result
from ...output.estimate_views import SOURCES, TILTS, band_texts, positions_text, stiffness_text
from ...progress import Progress
from ...sizing.elastic.figures import Stiffness
from ..check.aiming import direction_button, flip_button, point_button
from ..check.session import Session
from ..result_texts import estimate_text, in_locale
from ..widgets.basics import Note
from ..widgets.qt import tr
from ..widgets.table import Row, Table
from .moved_outline import MovedOutline
from .page import EstimatePage, fill_whole, headline


class DeflectionPage(EstimatePage):
    def __init__(self, session: Session, moved_outline: MovedOutline) -> None:
        super().__init__(session, tr("Deflection"))
        inputs, self._moved_outline = self.inputs, moved_outline
        self.pick_point = point_button(session, inputs, "tool_point")
        inputs.triple("tool_point", tr("Tool, from the blocks' middle"), self.pick_point)
        hint = tr("Click the face that it presses on, or an edge.")
        self.pick_force = direction_button(session, inputs, "tool_force", hint)
        flip = flip_button(session, inputs, "tool_force")
        inputs.triple("tool_force", tr("Force; at 0, the process forces"), self.pick_force, flip)
        inputs.figure("required_deflection_um", tr("Greatest deflection"), tr("none"))
        self.size, self.remarks = headline(), Note()
        headings = (tr("Along"), tr("Deflection, µm"), tr("N/µm"), tr("Roll"), tr("Pitch"), tr("Yaw"))
        self.directions = Table(headings, "wnnnnn")
        self.axes = Table((tr("Axis"), tr("Blocks by"), tr("Share")), "wwn")
        self.add_figures(self.size, self.directions, self.axes, self.remarks)

    def estimate(self, result: Result, progress: Progress) -> None:
        top = tool_carrier(result.setup) if result.setup else None
        check = self.session.check
        is_typed = check.ToolPoint.Length or check.ToolForceN.Length
        self.inputs.set_shown(bool(is_typed or not (top and top.duty.tools)), "tool_point", "tool_force")
        found = estimates.stiffness(result, progress=progress, with_modes=False)
        assert top
        least, most = map(in_locale, band_texts(found.deflection_band_um))
        size = tr("{size} µm at the tool, with a band of {least} to {most} µm").format(
            size=estimate_text(found.worst.size), least=least, most=most
        )
        self.size.say(size if found.has_force else tr("No force acts. Add a tool to the loads, or type one."))
        fill_whole(self.directions, list(_direction_rows(found)))
        fill_whole(self.axes, list(_axis_rows(found)))
        times = self._moved_outline.show_deflection(top, found)
        self.remarks.say(" ".join(_remarks(found, top, top is result.setup, times)))
        self.warn(found.warnings)


def _direction_rows(found: Stiffness) -> Iterator[Row]:
    tooltip = tr("The least stiffness along {name} under the weight, and the part of the give from each tilt")
    for direction, (name, stiffness) in enumerate(zip("XYZ", found.stiffness_n_per_um)):
        deflection = estimate_text(found.deflection_um[direction]) if found.has_force else "–"
        shares = (
            f"{100 * found.compliance_share(it, direction):.0f} %" if stiffness else "–" for it in TILTS
        )
        yield Row(
            name, (name, deflection, in_locale(stiffness_text(stiffness)), *shares), tooltip.format(name=name)
        )


def _axis_rows(found: Stiffness) -> Iterator[Row]:
    for number, axis in enumerate(found.axes):
        sources = ", ".join(dict.fromkeys(SOURCES[law.source] for _, law in axis.blocks))
        blocks = "\n".join(
            tr("{model}: {stiffness} N/µm at rest").format(
                model=block.guide.model, stiffness=estimate_text(law.stiffness)
            )
            for block, law in axis.kinds_of_block
        )
        is_softest = bool(found.axes[1:]) and axis.name == found.softest_axis
        yield Row(number, (axis.name, sources, f"{100 * axis.share:.0f} %"), blocks, is_bold=is_softest)


def _remarks(found: Stiffness, top: Setup, is_own: bool, times: float | None) -> Iterator[str]:
    if not is_own:
        yield tr("The tool is on the carriage of {name}, and X, Y and Z are that one's.").format(
            name=top.duty.name
        )
    if found.is_aimed:
        yield tr("The force has its worst direction.")
    if found.axes[1:]:
        yield tr("The softest axis is that of {name}.").format(name=found.softest_axis)
    if found.worst.positions:
        yield tr("The worst position is {positions}.").format(positions=positions_text(found.worst.positions))
    if any(found.point) and not (any(top.settings.tool_point) or top.duty.tools):
        yield tr("The tool is taken to be where the largest process force acts.")
    if found.preload_ends and found.has_force:
        loose, tight = (estimate_text(end.deflection_um) for end in found.preload_ends)
        yield tr("It is {loose} µm without preload, and {tight} µm with all of the class's.").format(
            loose=loose, tight=tight
        )
    if times:
        yield tr("The 3D view shows the {size} µm of the modelled position {times} times as large.").format(
            size=estimate_text(found.as_modelled.size), times=estimate_text(times)
        )
