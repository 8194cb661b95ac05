"""Ways to work and read the check, selection and export panels."""

import re

from LinearGuideWB.gui.widgets.qt import Qt

CHECK = "LinearGuide_Check"
HOSTILE = "<b>x</b> & <img src=y>"


def open_page(window, check, name):
    panel = window.double_click(check)
    page = getattr(panel, name)
    panel.show_page(page)
    window.wait()
    return panel, page


def life_shown(panel):
    """In km."""
    return float(re.match(r"[\d\u202f]+", panel.verdict.life.text())[0].replace("\u202f", ""))


def cells(table):
    return [tuple(cell.strip() for cell in row.cells) for row in table.rows]


def row_named(table, name):
    return [texts[0] for texts in cells(table)].index(name)


def click_row(window, table, name):
    table.selectRow(row_named(table, name))
    window.settle()


def toggle_row(window, table, name):
    table.setCurrentIndex(table.model().index(row_named(table, name), 0))
    window.key(table, Qt.Key.Key_Space, " ")
    window.settle()


def add_load(window, page, text):
    next(action for action in page.menu.actions() if action.text() == text).trigger()
    window.settle()
    return page.inputs.obj


def icon_of(obj):
    return obj.ViewObject.Proxy.getIcon().rpartition("/")[2]
