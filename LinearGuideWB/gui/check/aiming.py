"""Buttons that take a form's point or direction from the geometry, in the carriage frame."""

from __future__ import annotations

from functools import partial
from typing import Sequence

import FreeCAD

from ...assembly.picks import Pick
from ...document.frames import direction_in
from ...document.picked_geometry import point_of
from ...errors import LinearGuideError
from ...machine.checks.tools import standing_part
from ...machine.guides.layout import read_layout
from ...machine.reading import survey_of
from ...objects.check import Check
from ..widgets.controls import button
from ..widgets.qt import QtCore, QtWidgets, tr
from .picking import direction_of, tidy
from .property_form import Inputs
from .session import Session


def into_carriage(check: FreeCAD.DocumentObject) -> FreeCAD.Matrix:
    """Returns the matrix from global coordinates to the carriage frame."""
    return read_layout(check.Document, Check.settings(check).guides).frame.inverse()


def point_button(session: Session, inputs: Inputs, argument: str) -> QtWidgets.QToolButton:
    def take(picks: Sequence[Pick]) -> None:
        inputs.put(argument, tidy(into_carriage(session.check).multVec(point_of(picks[-1]))))
        nodes = survey_of(session.check.Document).nodes_of(session.check)
        own = (it for it in nodes if any(each.picks.check is session.check for each in it.carriage.showings))
        for part in filter(None, (standing_part(picks[-1], node) for node in own)):
            text = tr("{name} stands still, but the point will move with this carriage.").format(
                name=part.path
            )
            # The hint comes after the button lets go.
            QtCore.QTimer.singleShot(0, partial(session.picker.on_hint, text))

    return session.picker.button(
        tr("Pick"), tr("Click a corner, or an edge, face or part for its middle."), take
    )


def direction_button(session: Session, inputs: Inputs, argument: str, hint: str) -> QtWidgets.QToolButton:
    """Returns a button that takes a vector's direction from a pick. The vector's size stays."""

    def aim(picks: Sequence[Pick]) -> None:
        size = FreeCAD.Vector(*inputs.value(argument)).Length
        if not size:
            raise LinearGuideError(tr("Type its size first, in any of the three fields."))
        direction = direction_in(into_carriage(session.check), direction_of(picks[-1]))
        inputs.put(argument, tidy(direction * size))

    return session.picker.button(tr("Pick direction"), hint, aim)


def flip_button(session: Session, inputs: Inputs, argument: str) -> QtWidgets.QToolButton:
    def flip() -> None:
        inputs.put(argument, tidy(-FreeCAD.Vector(*inputs.value(argument))))

    return button(tr("Flip"), tr("The opposite way"), lambda: session.act(flip))
