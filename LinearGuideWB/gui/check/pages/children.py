"""What the tabs for moves and for loads share: a list, and a form for the one that is selected."""

from __future__ import annotations

from typing import Callable, Sequence

import FreeCAD

from ....document.check_fields import checks_using
from ....document.fields import checked_label
from ....document.proxy import Proxy
from ...widgets.basics import LineEdit
from ...widgets.controls import button
from ...widgets.qt import QtWidgets, tr
from ...widgets.scrolling import Scrolling
from ...widgets.table import Row, Table
from ..property_form import Inputs
from ..session import Page, Session

_MOST_ROWS_SHOWN = 3
_LONGEST_NAME = 200


class ChildrenPage(Page):
    def __init__(self, session: Session, title: str, proxy: type[Proxy], headings: Sequence[str]) -> None:
        super().__init__(session, title)
        self.table = Table(headings, "ww")
        self.table.selected.connect(self._row_selected)
        self.remove = button(tr("Remove"), tr("Delete the selected one"), lambda: session.act(self._remove))
        self.editor = QtWidgets.QWidget()
        self.inputs = Inputs(session, proxy)
        self.inputs.setContentsMargins(0, 0, 0, 0)
        self.editor.setLayout(self.inputs)
        self.name = self.inputs.add(
            "name", tr("Name"), LineEdit("", _LONGEST_NAME), tr("As the tree and the report show it")
        )
        self.name.textEdited.connect(lambda _: session.defer(self.name, self._rename))
        self._wanted: FreeCAD.DocumentObject | None = None
        self.below = Scrolling(self.editor)

    def listed(self) -> list[FreeCAD.DocumentObject]:
        raise NotImplementedError

    def row_for(self, obj: FreeCAD.DocumentObject) -> Row:
        """Returns an object's row in the list. Its value is the object's name."""
        raise NotImplementedError

    def arrange(self, obj: FreeCAD.DocumentObject, is_other: bool) -> None:
        """Shows the fields that this one needs."""

    def open(self, obj: FreeCAD.DocumentObject) -> None:
        """Has the object selected at the next refresh."""
        self._wanted = obj

    def add(self, make: Callable[[], FreeCAD.DocumentObject]) -> None:
        self.session.flush()
        self.session.act(lambda: self.open(make()))

    def show_list(self) -> None:
        listed = self.listed()
        self.table.fill([self.row_for(obj) for obj in listed])
        self.table.setFixedHeight(self.table.height_for(min(len(listed), _MOST_ROWS_SHOWN)))
        wanted, self._wanted = self._wanted, None
        if listed and (wanted or not self.table.selected_values()):
            name = (wanted or listed[0]).Name
            self.table.fill_selection(lambda value: value == name)
            self.table.scrollTo(self.table.currentIndex())
        self._show_selected()

    def _row_selected(self) -> None:
        self.session.flush()
        if self.table.selected_values():
            self._show_selected()

    def _show_selected(self) -> None:
        names, check = self.table.selected_values(), self.session.check
        obj = check.Document.getObject(names[0]) if names else None
        is_other = obj is not self.inputs.obj
        self.inputs.show(obj)
        self.editor.setVisible(obj is not None)
        self.remove.setEnabled(obj not in (None, check))
        if is_other:
            self.session.drop(self.name)
        if obj is not None:
            if is_other or not (self.name.hasFocus() or self.session.is_waiting(self.name)):
                self.name.setText(obj.Label)
            self.arrange(obj, is_other)

    def _rename(self) -> None:
        self.inputs.obj.Label = checked_label(self.name.text())

    def _remove(self) -> None:
        check, child = self.session.check, self.inputs.obj
        self.session.drop(self.name)
        self.inputs.show(None)
        for name in ("Moves", "Loads"):
            if child in getattr(check, name):
                setattr(check, name, [other for other in getattr(check, name) if other is not child])
        if not checks_using(child):
            check.Document.removeObject(child.Name)
