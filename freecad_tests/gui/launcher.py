"""Starts FreeCAD under Xvfb with the add-on in its Mod folder, and collects what the tests there report."""

import contextlib
import json
import os
import signal
import subprocess
import tempfile
import time
from pathlib import Path

JOB_VARIABLE = "LINEARGUIDE_WINDOW_JOB"
PROJECT = Path(__file__).resolve().parents[2]
SECONDS_PER_TEST = 180
SETTINGS = """<?xml version="1.0" encoding="UTF-8"?>
<FCParameters><FCParamGroup Name="Root"><FCParamGroup Name="BaseApp"><FCParamGroup Name="Preferences">
<FCParamGroup Name="General">
  <FCText Name="AutoloadModule">PartWorkbench</FCText><FCBool Name="ShowSplasher" Value="0"/>
  <FCText Name="Language">English</FCText>
</FCParamGroup>
<FCParamGroup Name="View"><FCBool Name="UseNavigationAnimations" Value="0"/></FCParamGroup>
<FCParamGroup Name="Document"><FCBool Name="AutoSaveEnabled" Value="0"/></FCParamGroup>
<FCParamGroup Name="NotificationArea">
  <FCBool Name="NonIntrusiveNotificationsEnabled" Value="0"/>
</FCParamGroup>
<FCParamGroup Name="OutputWindow">
  <FCBool Name="checkShowReportViewOnError" Value="0"/><FCBool Name="checkShowReportViewOnWarning" Value="0"/>
</FCParamGroup>
<FCParamGroup Name="Mod"><FCParamGroup Name="Start">
  <FCBool Name="ShowOnStartup" Value="0"/><FCBool Name="FirstStart2024" Value="0"/>
</FCParamGroup>
<FCParamGroup Name="Part"><FCFloat Name="MeshAngularDeflection" Value="28.5"/></FCParamGroup></FCParamGroup>
</FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>
"""


class WindowLost(Exception):
    """FreeCAD crashed or hung."""


def start_freecad(home, script, locale="C.UTF-8", **variables):
    """Runs the script in a window of a new user, whose folder is `home`. Its output goes to home/log."""
    (home / "Mod").mkdir(parents=True)
    (home / "Mod" / "LinearGuideWB").symlink_to(PROJECT)
    (home / "user.cfg").write_text(SETTINGS)
    folders = (
        "HOME",
        "FREECAD_USER_HOME",
        "XDG_CONFIG_HOME",
        "XDG_DATA_HOME",
        "XDG_CACHE_HOME",
        "XDG_RUNTIME_DIR",
    )
    inherited = {name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "QT_"))}
    environment = {
        **inherited,
        **dict.fromkeys(folders, str(home)),
        "LC_ALL": locale,
        "LANG": locale,
        **variables,
    }
    # Two runs that start at once would pick the same free display number.
    xvfb = ["xvfb-run", "-n", str(100 + os.getpid() % 5000), "-a", "-s", "-screen 0 1366x768x24"]
    with open(home / "log", "w") as log:
        return subprocess.Popen(
            [*xvfb, "freecad", "-u", str(home / "user.cfg"), str(script)],
            cwd=home,
            env=environment,
            stdin=subprocess.DEVNULL,
            stdout=log,
            stderr=log,
            start_new_session=True,
        )


def stop(process):
    for ending in (signal.SIGTERM, signal.SIGKILL):
        with contextlib.suppress(ProcessLookupError):
            os.killpg(process.pid, ending)
        with contextlib.suppress(subprocess.TimeoutExpired):
            process.wait(5)
            return


class Launcher:
    """One window runs all the tests. If it is lost, that test fails and a new window runs the rest."""

    def __init__(self, root, test_ids, locale):
        self._root, self._waiting, self._locale = root, list(test_ids), locale
        self._folder = tempfile.TemporaryDirectory(prefix="linearguide-window-")
        self._done, self._lost = {}, {}
        self._process, self._starts = None, 0

    def reports_of(self, test_id):
        while test_id in self._waiting:
            self._await_next()
        if test_id in self._lost:
            raise WindowLost(self._lost[test_id])
        return self._done[test_id]

    def close(self):
        if self._process:
            stop(self._process)
        self._folder.cleanup()

    def _start(self):
        self._starts += 1
        self._home = Path(self._folder.name) / str(self._starts)
        self._home.mkdir()
        self._finished = 0
        job = self._home / "job.json"
        job.write_text(json.dumps({"root": str(self._root), "tests": self._waiting}))
        script = Path(__file__).with_name("run_in_window.py")
        self._process = start_freecad(self._home, script, self._locale, **{JOB_VARIABLE: str(job)})

    def _await_next(self):
        if self._process is None:
            self._start()
        result, deadline = self._home / f"{self._finished}.json", time.monotonic() + SECONDS_PER_TEST
        while not result.exists() and self._process.poll() is None and time.monotonic() < deadline:
            time.sleep(0.02)
        if result.exists():
            reports = json.loads(result.read_text())
            self._done[reports[0]["nodeid"]] = reports
            self._waiting.remove(reports[0]["nodeid"])
            self._finished += 1
            return
        fate = "hung" if self._process.poll() is None else "ended"
        stop(self._process)
        self._process = None
        log = (self._home / "log").read_text(errors="replace")[-20000:]
        has_begun = (self._home / "begun").exists()
        for _ in range(1 if has_begun else len(self._waiting)):
            self._lost[self._waiting.pop(0)] = f"FreeCAD {fate} before the test was done:\n{log}"
