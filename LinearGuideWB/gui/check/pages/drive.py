"""The tab for the screw or belt, its line and its motor, with their limits."""

from __future__ import annotations

from typing import Sequence

from .... import units
from ....assembly.picks import Pick
from ....checking.result import Result
from ....document.drive_fields import DRIVE_AT, DRIVE_COUNT, DRIVE_FIELDS
from ....objects.check import Check
from ....output.drive_views import torque_chart
from ....sizing.drive.components import BELT, ENDS, NONE, NOT_STATED, SCREW, SERVO, STEPPER
from ....sizing.drive.figures import DriveFigures, amount
from ....sizing.drive.screw_table import LISTED_FIGURES, screw_rows
from ...result_texts import in_locale
from ...stiffness.plots import Plots
from ...widgets.basics import Choice, Note, as_tooltip
from ...widgets.controls import Tick, button, heading, line_of
from ...widgets.figure_field import figure_text
from ...widgets.qt import Qt, QtWidgets, tr
from ...widgets.quantities import number_text, quantity_text
from ...widgets.scrolling import Scrolling
from ..property_form import Inputs
from ..session import Page, Session, write

_FIELDS = {field.argument: field for field in DRIVE_FIELDS}
# A row of the form is known by its first argument.
_LISTED_ROWS = ("screw_diameter", "screw_root_diameter", "screw_dynamic_rating")
_SCREW_ROWS = ("screw_model", "screw_unsupported_length", "screw_ends")
_BELT_ROWS = ("belt_pitch", "belt_permitted_tension")


class DrivePage(Page):
    def __init__(self, session: Session) -> None:
        super().__init__(session, tr("Drive"))
        self.inputs = inputs = Inputs(session, Check)
        self._line = (0.0, 0.0)
        self._model = ""
        self.kind = inputs.follow(
            "drive_type", Choice(((NONE, tr("Not checked")), (SCREW, tr("Ball screw")), (BELT, tr("Belt"))))
        )
        self.kind.changed.connect(self._kind_chosen)
        counts = range(1, DRIVE_COUNT.high + 1)
        self.count = inputs.follow("drive_count", Choice((it, f"{it} ×") for it in counts))
        self.more = Tick(tr("More inputs"), tr("Preload, gears and others that most drives do without"))
        self.more.changed.connect(self._arrange)
        first_line = line_of(self.kind, self.count, self.more)
        first_line.layout().setStretch(0, 1)
        inputs.add("drive_type", tr("Drive"), first_line)
        self._add_screw()
        self._add_belt()
        self._add_line()
        self._add_motor()
        self.plots, self.force, self.limits = Plots(), Note(), QtWidgets.QLabel()
        self.limits.setTextFormat(Qt.TextFormat.RichText)
        self.limits.setMinimumWidth(1)
        self.scrolling = Scrolling(inputs, self.plots, self.limits, self.force)
        self.column.addWidget(self.scrolling)

    def refresh(self, result: Result) -> None:
        check, figures = self.session.check, result.figures if result.has_sound_figures else None
        self.inputs.show(check)
        self._model = self.model.value()
        if result.setup:
            self._line = result.setup.problem.drive
        y, z = map(quantity_text, self._line)
        names = ", ".join(dict.fromkeys(part.Label for part, _ in check.DriveAt)) or tr("A deleted part")
        self.line.say(tr("{names}: Y {y}, Z {z}").format(names=names, y=y, z=z))
        self._arrange()
        self.clear()
        drive = result.drive if figures else None
        chart = torque_chart(drive) if drive else None
        self.limits.setText(_limits_table(drive) if drive else "")
        self.limits.setMinimumHeight(0)
        self.limits.setVisible(drive is not None)
        self.plots.show_charts([chart] if chart else [])
        self.plots.setVisible(chart is not None)
        if figures:
            forces = figures.drive.peak_force, figures.drive.rms_force
            peak, rms = (figure_text(force, units.FORCE) for force in forces)
            self.force.say(tr("The carriage needs {peak} at most, and {rms} RMS.").format(peak=peak, rms=rms))

    def clear(self) -> None:
        """Removes the figures but keeps their room, so that the form does not jump while the user types."""
        self.plots.charts = ()
        self.plots.update()
        self.limits.setMinimumHeight(self.limits.sizeHint().height())
        self.limits.setText("")
        self.force.say("")

    def _add_screw(self) -> None:
        inputs, needed = self.inputs, tr("needed")
        models = [("", tr("Typed figures")), *((row.name, row.name) for row in screw_rows())]
        self.model = inputs.choice("screw_model", tr("Model"), models)
        self.model.changed.connect(self._model_chosen)
        self.listed = inputs.add("listed", "", Note())
        inputs.pair(("screw_diameter", tr("Diameter"), ""), ("screw_lead", tr("Lead"), ""))
        inputs.pair(("screw_root_diameter", tr("Root diameter"), ""), ("screw_dn_limit", tr("DN"), "50000"))
        inputs.pair(("screw_dynamic_rating", tr("Rating Ca"), needed), ("screw_static_rating", "C0a", needed))
        inputs.pair(
            ("screw_unsupported_length", tr("Unsupported length"), ""), ("screw_length", tr("Whole"), "")
        )
        inputs.choice("screw_ends", tr("Ends"), ((it, it.capitalize()) for it in (NOT_STATED, *ENDS)))
        inputs.pair(
            ("screw_preload", tr("Preload"), tr("none")),
            ("screw_buckling_factor", tr("Buckling k"), tr("by the ends")),
        )
        inputs.figure("screw_ball_circle", tr("Ball circle, for DN"))

    def _add_belt(self) -> None:
        inputs, needed, none = self.inputs, tr("needed"), tr("none")
        inputs.pair(("belt_pitch", tr("Pitch"), ""), ("belt_pulley_teeth", tr("Pulley teeth"), needed))
        inputs.pair(
            ("belt_permitted_tension", tr("Permitted tension"), needed),
            ("belt_tooth_force", tr("Per tooth"), needed),
        )
        inputs.pair(
            ("belt_pretension", tr("Pretension"), tr("the least")),
            ("belt_teeth_in_mesh", tr("Teeth in mesh"), tr("half")),
        )
        inputs.pair(("belt_mass", tr("Belt's mass"), none), ("belt_pulley_inertia", tr("Pulleys"), none))

    def _add_line(self) -> None:
        hint = tr("Click the screw, its nut or the belt. With two drives, press Pick for each.")
        self.pick_line = self.session.picker.button(tr("Pick"), hint, self._line_picked)
        self.type_line = button(
            tr("Type it"),
            tr("Keep the line where it is now, and stop following the part"),
            lambda: self.session.act(lambda: write(self.session.check, {"drive": self._line})),
        )
        title = heading(tr("The drive's line, from the blocks' middle"))
        self.inputs.add("line", "", line_of(title, None, self.type_line, self.pick_line))
        self.line = self.inputs.add("picked", tr("Follows"), Note())
        self.inputs.pair(("drive_y", tr("To the side, Y"), ""), ("drive_z", tr("Above, Z"), ""))

    def _add_motor(self) -> None:
        inputs, needed, none = self.inputs, tr("needed"), tr("none")
        kinds = ((NONE, tr("Not checked")), (SERVO, tr("Servo")), (STEPPER, tr("Stepper")))
        self.motor = inputs.follow("motor_type", Choice(kinds))
        self.brake = inputs.follow("motor_brake", Tick(tr("Brake")))
        self.shared = inputs.follow("motor_shared", Tick(tr("One for all")))
        line = line_of(self.motor, self.shared, self.brake)
        line.layout().setStretch(0, 1)
        inputs.add("motor_type", tr("Motor"), line)
        inputs.pair(
            ("motor_peak_torque", tr("Peak torque"), needed), ("motor_rated_torque", tr("Rated"), needed)
        )
        inputs.figure("motor_torque_at_speed", tr("Torque at speed"), needed)
        inputs.pair(
            ("motor_rotor_inertia", tr("Rotor inertia"), needed), ("motor_rated_speed", tr("Speed"), needed)
        )
        inputs.pair(("motor_gear_ratio", tr("Gear ratio"), ""), ("motor_efficiency", tr("Efficiency"), ""))
        inputs.pair(
            ("motor_coupling_inertia", tr("Coupling inertia"), none),
            ("motor_idle_torque", tr("Idle torque"), none),
        )

    def _arrange(self) -> None:
        """Shows the rows that the drive needs.

        An input that has a value stays in sight, whether or not more are asked for.
        """
        check, inputs, kind, motor = self.session.check, self.inputs, self.kind.value(), self.motor.value()

        def is_wanted(*arguments: str) -> bool:
            return self.more.value() or any(
                self._stored(it) != (_FIELDS[it].default or 0) for it in arguments
            )

        row = next((row for row in screw_rows() if row.name == self.model.value()), None)
        is_typed = row is None or is_wanted(*(f"screw_{name}" for name in LISTED_FIGURES))
        inputs.set_shown(kind == SCREW, *_SCREW_ROWS)
        inputs.set_shown(kind == SCREW and is_typed, *_LISTED_ROWS)
        inputs.set_shown(kind == BELT, *_BELT_ROWS)
        for is_present, *row_of_inputs in (
            (kind == SCREW, "screw_ball_circle"),
            (kind == SCREW, "screw_preload", "screw_buckling_factor"),
            (kind == BELT, "belt_pretension", "belt_teeth_in_mesh"),
            (kind == BELT, "belt_mass", "belt_pulley_inertia"),
            (motor != NONE, "motor_gear_ratio", "motor_efficiency"),
            (motor != NONE, "motor_coupling_inertia", "motor_idle_torque"),
        ):
            inputs.set_shown(is_present and is_wanted(*row_of_inputs), row_of_inputs[0])
        if row:
            text = tr(
                "{diameter} × {lead}, root {root_diameter} mm; Ca {dynamic_rating}, C0a {static_rating} N"
            )
            self.listed.say(text.format(**{name: number_text(it) for name, it in row.figures.items()}))
            self.listed.setToolTip(as_tooltip(row.source))
        inputs.set_shown(kind == SCREW and row is not None, "listed")
        inputs.set_shown(kind != NONE or motor != NONE, "motor_type")
        inputs.set_shown(motor != NONE, "motor_rotor_inertia")
        inputs.set_shown(motor == SERVO, "motor_peak_torque")
        inputs.set_shown(motor == STEPPER, "motor_torque_at_speed")
        is_picked = bool(check.DriveAt or check.DriveAtMarks)
        inputs.set_shown(is_picked, "picked")
        inputs.set_shown(not is_picked, "drive_y")
        self.type_line.setVisible(is_picked)
        self.shared.setVisible(motor != NONE and self.count.value() > 1)
        for widget in (self.count, self.more):
            widget.setVisible(kind != NONE)

    def _stored(self, argument: str) -> float:
        return float(getattr(self.session.check, _FIELDS[argument].name))

    def _kind_chosen(self) -> None:
        if self.kind.value() == NONE and not self.inputs.is_bound("motor_type"):
            self.inputs.put("motor_type", NONE)

    def _model_chosen(self) -> None:
        """Takes up the chosen screw model.

        A model replaces the typed figures, and typing starts from those of the last model.
        """
        figures = {row.name: row.figures for row in screw_rows()}
        last = figures.get(self._model, {})
        typed = {name: self._stored(f"screw_{name}") for name in LISTED_FIGURES}
        for name in (name for name in LISTED_FIGURES if not self.inputs.is_bound(f"screw_{name}")):
            self.inputs.put(
                f"screw_{name}", 0.0 if self.model.value() else typed[name] or last.get(name, 0.0)
            )

    def _line_picked(self, picks: Sequence[Pick]) -> None:
        """Takes the clicked parts as drives.

        Each click adds a drive, until the check has as many as it counts. The next starts anew.
        """
        check = self.session.check
        earlier = DRIVE_AT.read(check)
        kept = earlier if len(earlier) < check.DriveCount else []
        write(check, {"drive_at": [*kept, *picks][-check.DriveCount :]})


def _limits_table(drive: DriveFigures) -> str:
    """Returns the table of the limits. It holds no text of the user's."""
    rows = [[tr("Figure"), "", tr("Limit"), tr("Margin")]]
    for limit in drive.limits:
        bound = amount(limit.bound) if limit.bound else ""
        cells = [limit.title, *map(in_locale, (limit.figure_text, bound, limit.margin_text))]
        is_missed = drive.margins.get(limit.name, 1) < 1
        rows.append([f"<b style='color: #e1372d'>{cell}</b>" for cell in cells] if is_missed else cells)
    if drive.motor:
        rows.append([tr("Inertia ratio"), in_locale(amount(drive.motor.inertia_ratio)), "", ""])
    rows[0] = [f"<b>{cell}</b>" for cell in rows[0]]
    lines = (
        f"<tr><td>{name}</td>" + "".join(f"<td align='right'>{cell}</td>" for cell in cells) + "</tr>"
        for name, *cells in rows
    )
    return f"<table width='100%' cellspacing='0'>{''.join(lines)}</table>"
