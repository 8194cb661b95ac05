"""Makes the manual's pictures in docs/images, in a window of 1366 × 768. Names choose some of them.

scripts/with-freecad 1.1 python scripts/make_pictures.py [NAME...]
"""

from __future__ import annotations

import os
import re
import subprocess
import sys
import tempfile
import traceback
from pathlib import Path
from typing import Any, Callable
from xml.etree import ElementTree

PROJECT = Path(__file__).resolve().parent.parent
NAMES_VARIABLE = "LINEARGUIDE_PICTURES"
SCREEN = (1366, 768)
THEME = Path(sys.prefix, "share", "Gui", "PreferencePacks", "FreeCAD Light", "FreeCAD Light.cfg")
PICTURES: dict[str, Callable[[Stage], Any]] = {}


def picture(pose: Callable[[Stage], Any]) -> Callable[[Stage], Any]:
    """The function sets the scene, and returns the pixmap that is saved under its name."""
    PICTURES[pose.__name__.replace("_", "-")] = pose
    return pose


@picture
def install(stage: Stage) -> Any:
    import FreeCADGui

    FreeCADGui.activateWorkbench("PartDesignWorkbench")
    FreeCADGui.open(str(PROJECT / "InstallLinearGuideWB.FCMacro"))
    bar = stage.window.main.menuBar()
    stage.window.wait(1)
    entry = next(action for action in bar.actions() if action.text().replace("&", "") == "Macro")
    bar.setActiveAction(entry)
    stage.window.wait(0.5)
    menu = stage.widgets.QApplication.activePopupWidget()
    menu.setActiveAction(next(it for it in menu.actions() if it.objectName() == "Std_DlgMacroExecuteDirect"))
    shot = stage.grab(width=900, height=340)
    menu.close()
    FreeCADGui.runCommand("Std_CloseActiveWindow")
    FreeCADGui.activateWorkbench("LinearGuideWorkbench")
    return shot


@picture
def tutorial_axis(stage: Stage) -> Any:
    stage.tutorial_axis()
    stage.look(turn=35, tilt=60, at=(600, 200, 30), height=1250)
    return stage.grab()


@picture
def tutorial_check(stage: Stage) -> Any:
    stage.tutorial_check()
    stage.look(turn=60, tilt=57, at=(220, 200, 110), height=700)
    return stage.grab()


@picture
def placing(stage: Stage) -> Any:
    stage.window.select((stage.bare_machine().Bed, "Face6"))
    stage.doc.Table.Visibility = False
    stage.window.run("LinearGuide_AddAxis")
    stage.look(turn=35, tilt=60, at=(600, 200, 30), height=1250)
    return stage.grab()


@picture
def holes(stage: Stage) -> Any:
    stage.tutorial_axis()
    stage.window.ok()
    stage.window.run("LinearGuide_MountingHoles")
    stage.look(turn=35, tilt=55, at=(300, 200, 30), height=900)
    return stage.grab()


@picture
def assembly_axis(stage: Stage) -> Any:
    walk = stage.gantry()
    walk.insert_parts()
    walk.first_axis()
    walk.look()
    return stage.grab()


@picture
def assembly_check(stage: Stage) -> Any:
    walk = stage.gantry()
    walk.build()
    walk.mouse.drag(walk.top_of(walk.head), (0, 420, 0))
    for axis in (walk.doc.LinearAxis001, walk.doc.LinearAxis):
        walk.check(axis)
        stage.window.ok()  # only this brings the other check up to date
    stage.window.double_click(walk.doc.Check001)
    walk.look()
    return stage.grab()


@picture
def machine(stage: Stage) -> Any:
    from freecad_tests.gui.router import Router

    walk = Router(stage.window, tempfile.mkdtemp(dir=Path.home()))
    walk.build()
    walk.check()
    stage.window.select()
    walk.turn(55, 65)
    return stage.grab()


@picture
def spreadsheet(stage: Stage) -> Any:
    stage.example()
    sheet = stage.doc.addObject("Spreadsheet::Sheet", "Sizes")
    for cell, alias, text in (("A1", "Stroke", "=800 mm"), ("A2", "Span", "=300 mm")):
        sheet.set(cell, text)
        sheet.setAlias(cell, alias)
    axis = stage.doc.LinearAxis
    axis.setExpression("Stroke", "Sizes.Stroke")
    axis.setExpression("RailSpan", "Sizes.Span")
    stage.doc.recompute()
    stage.doc.Check.Visibility = False
    stage.window.select(axis)
    stage.window.double_click(axis).tabs.setCurrentIndex(1)
    stage.look(turn=35, tilt=60, at=(650, 210, 60), height=1400)
    return stage.grab()


@picture
def checking(stage: Stage) -> Any:
    from freecad_tests.gui.checking import click_row

    panel = stage.window.double_click(stage.example())
    panel.show_page(panel.loads)
    click_row(stage.window, panel.loads.table, "Cutting force")
    stage.window.choose(panel.phase, "forward, constant speed (2)")
    stage.look(turn=60, tilt=62, at=(480, 210, 160), height=620)
    return stage.grab()


@picture
def finding(stage: Stage) -> Any:
    import FreeCAD

    from freecad_tests.recognition.build import Slide
    from freecad_tests.recognition.test_moving_parts import add_cross_slide, add_drive

    doc = FreeCAD.newDocument("Machine")
    Slide(doc, span=200)
    add_drive(doc)
    add_cross_slide(doc)
    doc.recompute()
    stage.window.run("LinearGuide_FindGuides")
    stage.look(turn=35, tilt=58, at=(400, 0, 30), height=900)
    return stage.grab()


@picture
def stiffness(stage: Stage) -> Any:
    check = stage.example()
    check.ToolPoint, check.ToolForceN = (-110, 100, 230), (0, 500, 0)
    stage.window.run("LinearGuide_Stiffness")
    stage.look(turn=75, tilt=72, at=(480, 220, 150), height=600)
    return stage.grab()


@picture
def mounting_error(stage: Stage) -> Any:
    check = stage.example()
    check.ParallelismError, check.FrameStiffness = 0.02, 150
    panel = stage.window.run("LinearGuide_Stiffness")
    panel.show_page(panel.mounting)
    return stage.grab_widget(panel.dock)


@picture
def selecting(stage: Stage) -> Any:
    stage.tutorial_check()
    stage.window.ok()
    return stage.grab_widget(stage.window.run("LinearGuide_Select").dock)


@picture
def bill_of_materials(stage: Stage) -> Any:
    stage.example()
    panel = stage.window.run("LinearGuide_BOM")
    stage.window.click(panel.accessories)
    return stage.grab_widget(panel.dock)


@picture
def report(stage: Stage) -> Any:
    stage.example()
    return stage.grab_widget(stage.window.run("LinearGuide_Report").form.parentWidget())


@picture
def own_catalogs(stage: Stage) -> Any:
    shots = []

    def drive(dialog: Any) -> None:
        from LinearGuideWB.catalog import library

        stage.window.on_dialog = lambda _: None
        dialog.start_csv.click()
        file = Path(library.user_folder(), "own-catalog.csv")
        file.write_text(file.read_text().replace(",25,42.5,", ",250,42.5,"))  # a slip, for it to find
        dialog.read_again.click()
        folder, home = dialog.findChild(stage.widgets.QLineEdit), str(Path.home())
        folder.setText(folder.text().replace(home, "~"))
        dialog.findings.setPlainText(dialog.findings.toPlainText().replace(home, "~"))
        shots.append(stage.grab_widget(dialog))
        file.unlink()
        dialog.reject()

    stage.window.on_dialog = drive
    stage.window.run("LinearGuide_OwnCatalogs")
    return shots[0]


@picture
def scan(stage: Stage) -> Any:
    """It shows the command with all that it prints, beside the top of its report's first page."""
    import FreeCAD
    from PySide import QtCore, QtGui

    from freecad_tests.untidy import documents, habits

    folder = Path(tempfile.mkdtemp(dir=Path.home()))
    router = documents.build(4, **habits.Habits("router")._asdict())
    documents.export(router.doc, folder / "router.step")
    FreeCAD.closeDocument(router.doc.Name)
    typed = (
        "linearguide scan router.step --check --speed 0.2 --acceleration 2 --material aluminium",
        "--tool Spindle=150 --life-h 20000 --safety 3 --report router.pdf --bom guides.csv",
        "--bed aluminium --bolt-class 8.8 --shoulder yes",
    )
    printed = subprocess.run(
        [Path(sys.prefix, "bin", "python"), "-m", "LinearGuideWB", *" ".join(typed).split()[1:]],
        cwd=folder,
        env={**os.environ, "PYTHONPATH": str(PROJECT), "PYTHONUTF8": "1"},
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        check=True,
    ).stdout
    subprocess.run(
        ["pdftoppm", "-png", "-r", "200", "-singlefile", "router.pdf", "page"], cwd=folder, check=True
    )
    page = QtGui.QImage(str(folder / "page.png"))
    page = page.copy(80, 60, page.width() - 140, round(0.587 * page.height()))
    page = page.scaledToWidth(580, QtCore.Qt.TransformationMode.SmoothTransformation)

    shot = QtGui.QPixmap(SCREEN[0], page.height() + 20)
    shot.fill(QtGui.QColor("#1e2329"))
    painter, font = QtGui.QPainter(shot), QtGui.QFont("DejaVu Sans Mono")
    font.setPixelSize(13)
    painter.setFont(font)
    # The last line names the folder of this FreeCAD, and is left out.
    lines = [*("$ " + " \\\n      ".join(typed)).split("\n"), *printed.splitlines()[:-2]]
    rows = [line[start : start + 94] for line in lines for start in range(0, len(line) or 1, 94)]
    for number, row in enumerate(rows):
        painter.setPen(
            QtGui.QColor("#8fd3ff" if number < len(typed) else "#8be09b" if "PASS" in row else "#dde1e6")
        )
        painter.drawText(16, 30 + 19 * number, row)
    painter.drawImage(SCREEN[0] - page.width() - 10, 10, page)
    painter.end()
    return shot


class Stage:
    """FreeCAD's window, and the steps that several pictures share."""

    def __init__(self) -> None:
        import FreeCAD

        from freecad_tests.gui.window import Window
        from LinearGuideWB.gui.guide.panel import PREFERENCES
        from LinearGuideWB.gui.widgets.qt import QtWidgets

        FreeCAD.ParamGet(PREFERENCES).RemString("LastModel")  # that of the picture before
        self.widgets, self.window = QtWidgets, Window()
        self.window.main.setGeometry(0, 0, *SCREEN)
        self.window.wait(0.5)

    @property
    def doc(self) -> Any:
        import FreeCAD

        return FreeCAD.ActiveDocument

    def gantry(self) -> Any:
        from freecad_tests.gui.gantry import Gantry

        return Gantry(self.window, tempfile.mkdtemp(dir=Path.home()))

    def example(self) -> Any:
        """Returns its check."""
        self.window.run("LinearGuide_OpenExample")
        return self.doc.Check

    def bare_machine(self) -> Any:
        page = (PROJECT / "docs" / "doing" / "tutorial.md").read_text(encoding="utf-8")
        exec(re.findall(r"(?s)```python\n(.*?)```", page)[0], {})  # noqa: S102
        return self.doc

    def tutorial_axis(self) -> None:
        self.window.select((self.bare_machine().Bed, "Face6"))
        panel = self.window.run("LinearGuide_AddAxis")
        panel.tabs.setCurrentIndex(1)
        for name, text in (("stroke", "800"), ("rail_span", "300"), ("block_span", "260"), ("position", "0")):
            self.window.type(panel.sizes.fields[name], text)

    def tutorial_check(self) -> None:
        from freecad_tests.gui.checking import add_load

        window = self.window
        self.tutorial_axis()
        window.ok()
        panel = window.run("LinearGuide_Check")
        window.select((self.doc.Table, "Face6"))
        window.choose(panel.parts.default, "Steel")
        panel.show_page(panel.motion)
        window.type(panel.motion.inputs.widgets["speed"], "1 m/s")
        window.type(panel.motion.inputs.widgets["acceleration"], "10 m/s^2")
        panel.show_page(panel.required)
        window.type(panel.required.inputs.widgets["required_life_km"], "20000")
        panel.show_page(panel.loads)
        add_load(window, panel.loads, "Payload")
        window.type(panel.loads.inputs.widgets["mass"], "200")
        for field, text in zip(panel.loads.inputs.widgets["point"].fields, ("0", "0", "150")):
            window.type(field, text)
        window.select()

    def look(self, turn: float, tilt: float, at: tuple[float, float, float], height: float) -> None:
        """The angles are in degrees. The view is `height` mm high, with the point `at` in its middle."""
        import FreeCAD
        import FreeCADGui

        self.window.wait(0.5)
        view = FreeCADGui.ActiveDocument.ActiveView
        rotation = FreeCAD.Rotation(turn, 0, 0) * FreeCAD.Rotation(0, 0, tilt)
        view.setCameraOrientation(rotation.Q)
        view.fitAll()
        camera = view.getCameraNode()
        back = rotation.multVec(FreeCAD.Vector(0, 0, camera.focalDistance.getValue()))
        camera.position, camera.height = tuple(FreeCAD.Vector(*at) + back), height

    def grab(self, x: int = 0, y: int = 0, width: int = SCREEN[0], height: int = SCREEN[1]) -> Any:
        self.window.main.statusBar().clearMessage()
        self.window.wait(1)
        return self.widgets.QApplication.primaryScreen().grabWindow(0, x, y, width, height)

    def grab_widget(self, widget: Any) -> Any:
        self.window.wait(0.5)
        corner = widget.mapToGlobal(widget.rect().topLeft())
        return self.grab(corner.x(), corner.y(), widget.width(), widget.height())


def pose_and_leave() -> None:
    try:
        from PySide import QtGui

        QtGui.QCursor.setPos(SCREEN[0] // 2, 0)  # over the model, it would light up a face
        for name in os.environ[NAMES_VARIABLE].split():
            stage = Stage()
            shot = PICTURES[name](stage)
            stage.window.tidy_up()
            shot.save(str(Path.home() / f"{name}.png"))
    except Exception:
        os.write(1, traceback.format_exc().encode())  # sys.stderr leads to the report view
    finally:
        os._exit(0)


def add_settings(group: ElementTree.Element, more: ElementTree.Element) -> None:
    for entry in more:
        twin = group.find(f"FCParamGroup[@Name='{entry.get('Name')}']")
        if twin is not None and entry.tag == twin.tag:
            add_settings(twin, entry)
        else:
            group.append(entry)


def main(names: list[str]) -> None:
    from PIL import Image  # comes with matplotlib

    if not PICTURES.keys() >= set(names):
        sys.exit(f"The pictures are: {' '.join(PICTURES)}")
    sys.path.insert(0, str(PROJECT))
    from freecad_tests.gui import launcher

    settings = ElementTree.fromstring(launcher.SETTINGS)
    add_settings(settings, ElementTree.parse(THEME).getroot())  # as a first start does
    launcher.SETTINGS = ElementTree.tostring(settings, encoding="unicode")
    with tempfile.TemporaryDirectory() as folder:
        home = Path(folder)
        variables = {NAMES_VARIABLE: " ".join(names), "XDG_DATA_HOME": str(home / ".local" / "share")}
        process = launcher.start_freecad(home, Path(__file__).resolve(), **variables)
        try:
            process.wait(60 * len(names))
        finally:
            launcher.stop(process)
        for name in names:
            shot, target = home / f"{name}.png", PROJECT / "docs" / "images" / f"{name}.png"
            if not shot.exists():
                sys.exit(f"FreeCAD did not make {name}:\n{(home / 'log').read_text(errors='replace')}")
            full = Image.open(shot).convert("RGB")
            full.quantize(256, Image.Quantize.FASTOCTREE, dither=Image.Dither.NONE).save(
                target, optimize=True
            )
            print(f"{target.name}: {target.stat().st_size // 1000} kB")


if NAMES_VARIABLE in os.environ:  # FreeCAD runs this same file in its window
    from PySide import QtCore

    QtCore.QTimer.singleShot(0, pose_and_leave)
elif __name__ == "__main__":
    main(sys.argv[1:] or list(PICTURES))
