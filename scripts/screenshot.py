"""Makes docs/images/workbench.png: the example machine with its loads and the check panel.

scripts/with-freecad 1.0 /usr/bin/python3 scripts/screenshot.py
"""

from __future__ import annotations

import os
import sys
import tempfile
import traceback
from pathlib import Path

SHOT_VARIABLE = "LINEARGUIDE_SHOT"
WIDTH, HEIGHT = 1280, 800
PHASE = "forward, constant speed (2)"  # the cut


def main() -> None:
    from PIL import Image  # comes with matplotlib

    project = Path(__file__).resolve().parent.parent
    sys.path.insert(0, str(project))
    from freecad_tests.gui import launcher

    with tempfile.TemporaryDirectory() as folder:
        home = Path(folder)
        shot = home / "shot.png"
        process = launcher.start_freecad(home, Path(__file__).resolve(), **{SHOT_VARIABLE: str(shot)})
        try:
            process.wait(120)
        finally:
            launcher.stop(process)
        if not shot.exists():
            sys.exit(f"FreeCAD made no picture:\n{(home / 'log').read_text(errors='replace')}")
        target = project / "docs" / "images" / "workbench.png"
        picture = Image.open(shot).convert("RGB")
        picture.quantize(256, Image.Quantize.FASTOCTREE, dither=Image.Dither.NONE).save(target, optimize=True)
    print(f"{target}: {target.stat().st_size // 1000} kB")


def pose() -> None:
    import FreeCAD
    import FreeCADGui

    from freecad_tests.gui.window import Window
    from LinearGuideWB import api
    from LinearGuideWB.gui.widgets.qt import QtWidgets

    looks = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/View")
    for name, value in (("Gradient", False), ("Simple", True), ("ShowNaviCube", False)):
        looks.SetBool(name, value)
    looks.SetUnsigned("BackgroundColor", 0xF7F8FAFF)
    looks.SetInt("AntiAliasing", 3)
    window = Window()
    window.main.setGeometry(0, 0, WIDTH, HEIGHT)
    window.main.statusBar().hide()
    for toolbar in window.main.findChildren(QtWidgets.QToolBar):
        toolbar.setVisible(toolbar.objectName() in ("Workbench", "Linear Guides"))
    window.run("LinearGuide_OpenExample")
    panel = window.double_click(api.checks(FreeCAD.ActiveDocument)[0])
    window.choose(panel.phase, PHASE)
    view = FreeCADGui.ActiveDocument.ActiveView
    view.setCameraOrientation((FreeCAD.Rotation(24, 0, 0) * FreeCAD.Rotation(0, 0, 58)).Q)
    view.fitAll()
    camera = view.getCameraNode()
    camera.height = 0.52 * camera.height.getValue()
    camera.position = tuple(
        FreeCAD.Vector(*camera.position.getValue().getValue()) + FreeCAD.Vector(-70, 0, -50)
    )
    window.wait(1)
    QtWidgets.QApplication.primaryScreen().grabWindow(0, 0, 0, WIDTH, HEIGHT).save(os.environ[SHOT_VARIABLE])


def pose_and_leave() -> None:
    try:
        pose()
    except Exception:
        os.write(1, traceback.format_exc().encode())  # sys.stderr leads to the report view
    finally:
        os._exit(0)


if SHOT_VARIABLE in os.environ:  # FreeCAD runs this same file in its window
    from PySide import QtCore

    QtCore.QTimer.singleShot(0, pose_and_leave)
elif __name__ == "__main__":
    main()
