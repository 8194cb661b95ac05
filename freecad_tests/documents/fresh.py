"""Runs a function of these tests in a new freecadcmd, with a user folder of its own."""

import os
import pickle
import re
import subprocess
import tempfile
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[2]

# freecadcmd exits with 0 whatever happens, so the outcome goes through a file.
_SCRIPT = """
import importlib, pickle, sys, traceback
sys.path.append({tests!r})
try:
    outcome = True, getattr(importlib.import_module({module!r}), {name!r})(*pickle.loads({arguments!r}))
except BaseException as error:
    *_, (last, _) = traceback.walk_tb(error.__traceback__)
    shown = [f"{{name}} = {{value!r:.600}}\\n" for name, value in last.f_locals.items() if name[0] != "_"]
    outcome = False, "".join([*shown, traceback.format_exc()])
with open({outcome!r}, "wb") as file:
    pickle.dump(outcome, file)
"""
_EXCEPTION = re.compile(r"^(?:<class ')?([\w.]+(?:Error|Exception))\b", re.MULTILINE)


class User:
    """Someone's FreeCAD. `console` holds the warnings and errors of the last run."""

    def __init__(self, home, add_on=PROJECT):
        self.home, self.catalogs, self.console = home, home / "catalogs", ""
        self.catalogs.mkdir(parents=True)
        (home / "Mod").mkdir()
        if add_on:
            (home / "Mod" / "LinearGuideWB").symlink_to(add_on)
        self.environment = {
            name: value for name, value in os.environ.items() if not name.startswith("PYTHON")
        }
        self.environment.update(
            HOME=str(home), FREECAD_USER_HOME=str(home), LINEARGUIDE_CATALOGS=str(self.catalogs)
        )

    def run(self, function, *arguments, program=("freecadcmd",)):
        """Fails too where FreeCAD only prints an exception, as with those of proxies and observers."""
        with tempfile.TemporaryDirectory() as folder:
            script, outcome = Path(folder, "step.py"), Path(folder, "outcome")
            script.write_text(
                _SCRIPT.format(
                    tests=str(PROJECT / "freecad_tests"),
                    module=function.__module__.partition(".")[2],
                    name=function.__name__,
                    arguments=pickle.dumps(arguments),
                    outcome=str(outcome),
                )
            )
            self.start(*program, script)
            assert outcome.exists(), self.console
            has_returned, value = pickle.loads(outcome.read_bytes())
        assert has_returned, f"{value}\n{self.console[-1000:]}"
        return value

    def start(self, *command):
        ended = subprocess.run(
            command,
            env=self.environment,
            cwd=self.home,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=300,
        )
        self.console = ended.stderr.decode(errors="replace")
        assert ended.returncode == 0, self.console
        expected = ["LinearGuideError"] + ["ModuleNotFoundError"] * ("'LinearGuideWB" in self.console)
        assert all(name.endswith(tuple(expected)) for name in _EXCEPTION.findall(self.console)), self.console
        return ended.stdout.decode()
