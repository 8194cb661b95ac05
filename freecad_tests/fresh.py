"""Runs a function in a new FreeCAD process, with a user folder of its own."""

import contextlib
import importlib
import os
import pickle
import re
import signal
import subprocess
import tempfile
from pathlib import Path

from .gui.launcher import SETTINGS

PROJECT = Path(__file__).resolve().parents[1]
VERSION_VARIABLE = "LINEARGUIDE_TESTED_FREECAD"
_SECONDS = 600

# The function's package is imported by its path, since the project's folder would bring the add-on along.
# freecadcmd exits with 0 whatever happens, so the outcome goes through a file.
_SCRIPT = """
import importlib, os, pickle, sys, traceback, types
package = {module!r}.partition(".")[0]
sys.modules[package] = types.ModuleType(package)
sys.modules[package].__path__ = [os.path.join({project!r}, package)]
try:
    found = ".".join(sys.modules["FreeCAD"].Version()[:2])
    assert found == os.environ.get({variable!r}, found), f"FreeCAD {{found}} is not the one under test"
    outcome = True, getattr(importlib.import_module({module!r}), {name!r})(*pickle.loads({arguments!r}))
except BaseException as error:
    *_, (last, _) = traceback.walk_tb(error.__traceback__)
    shown = [f"{{name}} = {{value!r:.600}}\\n" for name, value in last.f_locals.items() if name[0] != "_"]
    outcome = False, "".join([*shown, traceback.format_exc()])
with open({outcome!r}, "wb") as file:
    pickle.dump(outcome, file)
if sys.modules["FreeCAD"].GuiUp:
    os._exit(0)
"""
_EXCEPTION = re.compile(r"^(?:<class ')?([\w.]+(?:Error|Exception))\b", re.MULTILINE)


class User:
    """Someone's FreeCAD. `console` holds the warnings and errors of the last run."""

    options = ()

    def __init__(self, home, add_on=PROJECT):
        self.home, self.catalogs, self.console = home, home / "catalogs", ""
        self.catalogs.mkdir(parents=True)
        (home / "Mod").mkdir()
        if add_on:
            (home / "Mod" / "LinearGuideWB").symlink_to(add_on)
        (home / "user.cfg").write_text(SETTINGS)
        self.environment = {
            **{name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "XDG_"))},
            **dict.fromkeys(("HOME", "FREECAD_USER_HOME", "XDG_RUNTIME_DIR"), str(home)),
            "LINEARGUIDE_CATALOGS": str(self.catalogs),
        }

    def run(self, function, *arguments, window=False):
        """Fails too where FreeCAD only prints an exception, as with those of proxies and observers."""
        with tempfile.TemporaryDirectory() as folder:
            script, outcome = Path(folder, "step.py"), Path(folder, "outcome")
            script.write_text(
                _SCRIPT.format(
                    project=str(PROJECT),
                    variable=VERSION_VARIABLE,
                    module=function.__module__,
                    name=function.__name__,
                    arguments=pickle.dumps(arguments),
                    outcome=str(outcome),
                )
            )
            # Two runs that start at once would pick the same free display number.
            xvfb = ["xvfb-run", "-n", str(100 + os.getpid() % 5000), "-a", "-s", "-screen 0 1280x800x24"]
            self.start(*([*xvfb, "freecad"] if window else ["freecadcmd"]), *self.options, script)
            assert outcome.exists(), self.console
            has_returned, value = pickle.loads(outcome.read_bytes())
        assert has_returned, f"{value}\n{self.console[-1000:]}"
        expected = ["LinearGuideError"] + ["ModuleNotFoundError"] * ("'LinearGuideWB" in self.console)
        assert all(name.endswith(tuple(expected)) for name in _EXCEPTION.findall(self.console)), self.console
        return value

    def run_each(self, function, cases):
        """One start of FreeCAD serves all cases. Each is the arguments of one call."""
        return self.run(_each, function.__module__, function.__name__, list(cases))

    def start(self, *command, folder=None, code=0):
        """Returns what the command prints."""
        streams = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
        with subprocess.Popen(
            command, env=self.environment, cwd=folder or self.home, start_new_session=True, **streams
        ) as process:
            try:
                printed, self.console = (
                    text.decode(errors="replace") for text in process.communicate(timeout=_SECONDS)
                )
            finally:
                with contextlib.suppress(ProcessLookupError):
                    os.killpg(process.pid, signal.SIGKILL)
        assert process.returncode == code, printed[-1000:] + self.console
        return printed


class OrdinaryUser(User):
    """Has no FREECAD_USER_HOME, so FreeCAD chooses its folders as for anyone, and has started it before."""

    def __init__(self, home: Path) -> None:
        super().__init__(home, add_on=None)
        (home / "Mod").rmdir()
        del self.environment["FREECAD_USER_HOME"]
        self.options = ("-u", home / "user.cfg")
        self.data = Path(self.run(_data_path))


def _each(module, name, cases):
    import FreeCAD

    results = []
    for arguments in cases:
        results.append(getattr(importlib.import_module(module), name)(*arguments))
        for document in list(FreeCAD.listDocuments()):
            FreeCAD.closeDocument(document)
    return results


def _data_path() -> str:
    import FreeCAD

    return FreeCAD.getUserAppDataDir()
