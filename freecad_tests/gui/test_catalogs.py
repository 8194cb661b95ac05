"""Own catalogs, and taking up a changed one."""

import pytest

from LinearGuideWB import api
from LinearGuideWB.catalog import library
from LinearGuideWB.gui.widgets.qt import QtCore, QtGui

from .machines import fits


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv(library.FOLDER_VARIABLE, str(tmp_path / "own"))
    return tmp_path / "own"


def in_dialog(window, *buttons):
    """Opens the dialog, presses the buttons, and returns its findings and its error."""
    texts = []

    def drive(dialog):
        for name in buttons:
            getattr(dialog, name).click()
        texts.extend((dialog.findings.toPlainText(), dialog.error.text()))
        window.on_dialog = lambda _: None
        window.screenshot("own-catalogs", dialog)
        dialog.reject()

    window.on_dialog = drive
    window.run("LinearGuide_OwnCatalogs")
    return texts


def change(path, old, new):
    text = path.read_text()
    assert old in text
    path.write_text(text.replace(old, new))


def test_the_templates_load_and_are_never_copied_over_own_files(window, folder):
    findings, _ = in_dialog(window, "start_csv")
    assert "Example" in findings and "No problems." in findings
    change(folder / "own-catalog.csv", ",20.5,", ",much,")
    findings, error = in_dialog(window, "start_csv", "read_again")
    assert "there already" in error
    assert "own-catalog.csv" in findings and "dynamic_rating" in findings and "much" in findings


def test_the_folder_is_made_and_opened(window, folder):
    class FileManager(QtCore.QObject):
        @QtCore.Slot(QtCore.QUrl)
        def show(self, url):
            self.path = url.toLocalFile()

    manager = FileManager()
    QtGui.QDesktopServices.setUrlHandler("file", manager, "show")
    in_dialog(window, "open_folder")
    QtGui.QDesktopServices.unsetUrlHandler("file")
    assert manager.path == str(folder) and folder.is_dir()


def test_a_folder_that_cannot_be_made_is_told(window, folder):
    folder.write_text("a file")
    assert "cannot be written" in in_dialog(window, "start_csv")[1]


def test_an_update_shows_what_changes_and_waits_for_ok(window, doc, folder):
    in_dialog(window, "start_csv")
    updated, kept = (api.make_block(doc, "EX20F") for _ in range(2))
    window.run("LinearGuide_UpdateFromCatalog")
    assert "nothing new" in window.messages()[0]
    change(folder / "own-catalog.csv", ",0.42,", ",0.455,")
    panel = window.run("LinearGuide_UpdateFromCatalog")
    shown = " ".join(label.text() for label in panel.form.findChildren(type(panel.error)))
    assert "0.42 kg" in shown and "0.455 kg" in shown and updated.CatalogMassKg == 0.42 and fits(panel)
    window.screenshot("updates")
    window.click(list(panel.ticks)[1])
    window.ok()
    assert (updated.CatalogMassKg, kept.CatalogMassKg, doc.UndoCount) == (0.455, 0.42, 1)


def test_a_guide_whose_catalog_is_gone_can_still_be_edited(window, doc, folder):
    in_dialog(window, "start_yaml")
    axis = api.make_axis(doc, "EX20F")
    for path in folder.iterdir():
        path.unlink()
    panel = window.double_click(axis)
    panel.tabs.setCurrentIndex(1)
    window.type(panel.sizes.fields["stroke"], "321")
    window.ok()
    assert (axis.Model, axis.Stroke, axis.isValid()) == ("EX20F", 321, True)
