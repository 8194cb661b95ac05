"""Saves the machine and its figures as the fixture of this format and FreeCAD version.

    scripts/with-freecad 1.1 python -m freecad_tests.documents.make_fixture

Run it for a new format or FreeCAD version. The fixtures of a released format stand for users' documents.
"""

import json
import tempfile
from pathlib import Path

from .. import conftest  # noqa: F401  (puts FreeCAD on the path)
from ..fresh import User
from . import machine

FIXTURES = Path(__file__).parent / "fixtures"

if __name__ == "__main__":
    import FreeCAD

    from LinearGuideWB.document.stored_format import FORMAT

    version = ".".join(FreeCAD.Version()[:2])
    saves = {f"freecad-{version}": machine.save}
    saves.update(
        {"tool": machine.save_with_a_tool} if version == "0.20" else {}
    )  # all versions can open that
    for name, save in saves.items():
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "machine.FCStd")
            figures = User(Path(folder)).run(save, path)
            (FIXTURES / f"format-{FORMAT}-{name}.FCStd").write_bytes(path.read_bytes())
        (FIXTURES / f"format-{FORMAT}-{name}.json").write_text(json.dumps(figures, indent=1) + "\n")
