"""The tab for gravity, tools, payloads, forces, moments and static cases."""

from __future__ import annotations

import functools
from typing import Callable, Iterator, Sequence

import FreeCAD

from .... import api, units
from ....assembly.picks import Pick, as_picks, split_element
from ....checking.posing import Setup
from ....checking.result import Result
from ....checking.uncertainties import ODD_GRAVITY
from ....document.load_fields import PLANES
from ....editing.edits import free_label
from ....findings import named
from ....objects.check import Check
from ....objects.load import Load
from ....sizing import problem
from ....sizing.problem import BOTH, CONSTANT, FORWARD, RETURN, ZERO
from ...widgets.basics import Choice, Note, as_tooltip
from ...widgets.controls import Tick, button, line_of
from ...widgets.figure_field import figure_text
from ...widgets.qt import QtWidgets, icon, tr
from ...widgets.table import Row
from ..aiming import direction_button, flip_button, point_button
from ..guide_picks import leaf_of
from ..load_icons import icon_of_load
from ..property_form import Inputs
from ..session import Session, write
from ..shared_fields import Gravity
from ..value_fields import TripleField
from .children import ChildrenPage
from .part_list import part_picks

_OTHER, _ANY, _ALONG = "other", "any", "along"
# These are first values for the user to change.
_FIRST_MASS, _FIRST_FORCE, _FIRST_MOMENT, _FIRST_BRAKING = 10.0, 100.0, 10.0, 20.0


class LoadsPage(ChildrenPage):
    def __init__(self, session: Session) -> None:
        super().__init__(session, tr("Loads"), Load, (tr("Load"), tr("Size")))
        self._stroke, self._is_tool_new = 0.0, False
        self.gravity_inputs = Inputs(session, Check)
        self.gravity = Gravity(session, self.gravity_inputs)
        self.column.addLayout(self.gravity_inputs)
        self.add_button = self._add_button()
        self.hint = Note(
            text=tr("The moving parts' weight and inertia are counted. Add what else acts on them.")
        )
        self._tool_hint = tr("Click the tool's tip: a corner, or an edge or face for its middle.")
        self.add_tool = session.picker.button(tr("Add a tool"), self._tool_hint, self._add_tool)
        self.inherited = Note()
        self._add_form()
        buttons = line_of(self.add_tool, self.add_button, self.remove, None)
        for widget in (buttons, self.hint, self.inherited, self.table):
            self.column.addWidget(widget)
        self.column.addWidget(self.below, 1)

    def listed(self) -> list[FreeCAD.DocumentObject]:
        return list(self.session.check.Loads)

    def row_for(self, obj: FreeCAD.DocumentObject) -> Row:
        sizes = (
            (obj.MassKg, units.MASS),
            (obj.ForceN.Length or obj.SizeN, units.FORCE),
            (obj.MomentNm.Length, units.MOMENT),
            (units.in_plain_unit(obj.Deceleration.Value, units.ACCELERATION), units.ACCELERATION),
        )
        texts = [figure_text(*size) for size in sizes if size[0]] + ([_names(obj)] if obj.Parts else [])
        way = {FORWARD: [tr("forward")], RETURN: [tr("return")]}.get(obj.During, [])
        return Row(obj.Name, (obj.Label, ", ".join(texts + way)), icon=icon_of_load(obj))

    def refresh(self, result: Result) -> None:
        check = self.session.check
        self._stroke = result.setup.stroke if result.setup else self._stroke
        self.gravity_inputs.show(check)
        self.gravity.show_value(is_asked=any(question.code == ODD_GRAVITY for question in result.questions))
        self.table.setVisible(bool(check.Loads))
        self.inherited.say("\n".join(_inherited(result.setup)) if result.setup else "")
        self.hint.setVisible(not check.Loads and not self.inherited.text())
        self.show_list()
        if self._is_tool_new:  # Its force is typed next.
            self._is_tool_new = False
            self.inputs.widgets["size"].setFocus()
            self.inputs.widgets["size"].selectAll()

    def arrange(self, obj: FreeCAD.DocumentObject, is_other: bool) -> None:
        inputs, is_static, has_parts = self.inputs, obj.StaticOnly, bool(obj.Parts)
        is_payload, is_tool = (icon_of_load(obj) == name for name in ("payload", "tool"))
        inputs.set_shown(is_tool, "size", "at", "aim", "share")
        self.at.say(_place(obj))
        aim = _aim_of(obj)
        if is_other or self.aim.value() != _OTHER or aim not in PLANES:
            self.aim.set_value(aim)
        inputs.set_shown(is_tool and self.aim.value() == _OTHER, "plane")
        inputs.set_shown(is_tool and aim == _ALONG, "direction")
        inputs.set_shown(not (is_payload or is_static), "profile")
        has_force = bool(obj.ForceN.Length or obj.MomentNm.Length)
        inputs.set_shown(is_static, "deceleration")
        inputs.set_shown((is_payload or is_static) and not has_parts, "mass")
        self.parts_line.setVisible(is_payload or has_parts)
        self.parts.say(_names(obj) or tr("Or weigh parts of the model"))
        self.clear_parts.setVisible(has_parts)
        inputs.set_shown(has_force or not (is_payload or is_tool), "force", "moment")
        inputs.set_shown(not (has_parts or is_tool), "point")
        inputs.set_shown(not is_static, "during")
        has_window = bool(obj.Start.Value or obj.End.Value or inputs.is_bound("start", "end"))
        self.window_tick.setEnabled(not inputs.is_bound("start", "end"))
        self.window_tick.setVisible(not is_static)
        self.window_tick.set_value(has_window)
        inputs.set_shown(has_window, "start", "end")

    def _add_button(self) -> QtWidgets.QToolButton:
        made = QtWidgets.QToolButton()
        made.setText(tr("Add a load") + "  ")
        made.setToolTip(as_tooltip(tr("A payload, a process force or moment, or a rare event")))
        made.setPopupMode(QtWidgets.QToolButton.ToolButtonPopupMode.InstantPopup)
        self.menu = QtWidgets.QMenu(made)
        made.setMenu(self.menu)
        for icon_name, text, add, arguments in (
            ("payload", tr("Payload"), api.add_payload, {"mass": _FIRST_MASS}),
            ("force", tr("Force"), api.add_force, {"force": (0, 0, -_FIRST_FORCE)}),
            ("moment", tr("Moment"), api.add_force, {"moment": (_FIRST_MOMENT, 0, 0)}),
            ("static-case", tr("Emergency stop"), api.add_static_case, {"deceleration": _FIRST_BRAKING}),
            ("static-case", tr("Rare force"), api.add_static_case, {"force": (0, 0, -_FIRST_FORCE)}),
        ):
            added = functools.partial(self._added, functools.partial(add, **arguments), text, *arguments)
            self.menu.addAction(icon(icon_name), text).triggered.connect(added)
        return made

    def _added(self, make: Callable[..., FreeCAD.DocumentObject], name: str, size: str, *_: object) -> None:
        """Adds a load.

        A load cannot be without a size, so it has one that the first typed figure replaces.
        """
        check, before = self.session.check, self.inputs.obj
        self.add(lambda: make(check, label=free_label(check.Document, name)))
        field = self.inputs.widgets[size]
        if self.inputs.obj is not before and isinstance(field, TripleField):
            field.is_proposal = True

    def _add_form(self) -> None:
        inputs, picker = self.inputs, self.session.picker
        self._add_tool_form()
        inputs.figure("deceleration", tr("Braking"), tr("none"))
        inputs.figure("mass", tr("Mass"), tr("none"), tr("It acts at the point below"))
        self.parts = Note()
        self.pick_parts = picker.button(
            tr("Pick"), tr("Click the parts that are the payload."), self._pick_parts, stays_down=True
        )
        self.clear_parts = button(
            tr("Clear"), tr("Type a mass instead"), lambda: self.session.act(self._clear)
        )
        self.parts_line = line_of(self.parts, self.pick_parts, self.clear_parts)
        self.parts_line.layout().setStretch(0, 1)
        inputs.add("parts", "", self.parts_line)
        self.pick_force, self.flip_force = self._aiming(
            "force", tr("Click the face that it presses on, or an edge.")
        )
        inputs.triple("force", tr("Force"), self.pick_force, self.flip_force)
        self.pick_point = point_button(self.session, inputs, "point")
        inputs.triple("point", tr("Point, from the blocks' middle"), self.pick_point)
        self.pick_moment, flip = self._aiming("moment", tr("Click a round face or an edge for its axis."))
        inputs.triple("moment", tr("Moment"), self.pick_moment, flip)
        ways = ((BOTH, tr("Both ways")), (FORWARD, tr("Forward, along +X")), (RETURN, tr("On the return")))
        inputs.choice("during", tr("Acts"), ways)
        profiles = (
            (CONSTANT, tr("Constant")),
            ("rising", tr("Rises from zero")),
            ("falling", tr("Falls to zero")),
            ("half sine", tr("Half a sine wave")),
            ("full sine", tr("A full sine wave, from zero")),
        )
        inputs.choice("profile", tr("Along the stroke"), profiles)
        self.window_tick = inputs.add(
            "window", "", Tick(tr("Only over part of the stroke")), tr("As a cut does")
        )
        self.window_tick.changed.connect(self._window_ticked)
        inputs.figure("start", tr("From"))
        inputs.figure("end", tr("To"))

    def _add_tool_form(self) -> None:
        inputs = self.inputs
        inputs.figure("size", tr("Force"))
        self.at = Note()
        self.pick_at = self.session.picker.button(
            tr("Pick"), self._tool_hint, lambda picks: write(inputs.obj, {"at": picks[-1]})
        )
        line = line_of(self.at, self.pick_at)
        line.layout().setStretch(0, 1)
        inputs.add("at", tr("At"), line, tr("The tool follows this when the part changes or moves"))
        planes = [(name, tr("Any in the global {name} plane").format(name=name)) for name in PLANES]
        others = (_OTHER, tr("Any in another plane")), (_ALONG, tr("One global direction"))
        self.aim = Choice([(_ANY, tr("Any")), *planes, *others])
        inputs.add("aim", tr("Direction"), self.aim, tr("Each block gets the worst of these directions"))
        self.aim.changed.connect(lambda: self.session.act(self._aim_chosen))
        inputs.triple("plane", tr("The plane's global normal"))
        inputs.triple("direction", tr("Global direction"))
        inputs.figure("share", tr("Share of the distance"))

    def _add_tool(self, picks: Sequence[Pick]) -> None:
        check = self.session.check
        self.open(api.add_tool(check, picks[-1], _FIRST_FORCE, label=free_label(check.Document, tr("Tool"))))
        self._is_tool_new = True

    def _aim_chosen(self) -> None:
        aim = self.aim.value()
        plane = PLANES.get(aim, PLANES["XY"] if aim == _OTHER else ZERO)
        write(self.inputs.obj, {"plane": plane, "direction": (0, 0, -1) if aim == _ALONG else ZERO})

    def _aiming(self, argument: str, hint: str) -> tuple[QtWidgets.QToolButton, QtWidgets.QToolButton]:
        session, inputs = self.session, self.inputs
        return direction_button(session, inputs, argument, hint), flip_button(session, inputs, argument)

    def _pick_parts(self, picks: Sequence[Pick]) -> None:
        load = self.inputs.obj
        parts = [*as_picks("Parts", load.Parts), *part_picks(picks)]
        if parts:
            write(load, {"parts": parts, "mass": None})

    def _clear(self) -> None:
        self.session.picker.arm(None)
        write(self.inputs.obj, {"parts": [], "mass": _FIRST_MASS})

    def _window_ticked(self) -> None:
        self.inputs.put("start", 0.0)
        self.inputs.put("end", self._stroke if self.window_tick.value() else 0.0)


def _names(load: FreeCAD.DocumentObject) -> str:
    return ", ".join(leaf_of(pick).Label for pick in as_picks("Parts", load.Parts))


def _place(tool: FreeCAD.DocumentObject) -> str:
    elements = (f"{leaf_of(as_picks('At', it)[0]).Label} {split_element(it[1][0])[1]}" for it in tool.At)
    return ", ".join(elements) or tr("Nowhere")


def _aim_of(tool: FreeCAD.DocumentObject) -> str:
    if tool.Plane.Length:
        return next((name for name, normal in PLANES.items() if normal == tuple(tool.Plane)), _OTHER)
    return _ALONG if tool.Direction.Length else _ANY


def _inherited(setup: Setup) -> Iterator[str]:
    """Yields a line on the loads that count on this axis, though other checks list them."""
    own = {load.Label for load in setup.check.Loads}
    for tool in setup.duty.tools:
        if tool.name not in own:
            yield tr("{name}, {size}, counts here too.").format(name=tool.name, size=_size_text(tool))
    for duty in (duty for number in setup.carried for duty in setup.duties_of(number)):
        if loads := [f"{it.name} ({_size_text(it)})" for it in duty.loads if it.name not in own]:
            yield tr("Inherited from {name}: {loads}").format(name=duty.name, loads=named(loads))


def _size_text(load: problem.Load) -> str:
    moment = units.in_plain_unit(FreeCAD.Vector(*load.moment).Length, units.MOMENT)
    sizes = (load.mass, units.MASS), (load.size, units.FORCE), (moment, units.MOMENT)
    return ", ".join(figure_text(*size) for size in sizes if size[0])
