"""FreeCAD runs this in its window. It runs the job's tests, and writes a file for each result."""

import faulthandler
import json
import os
import sys
from pathlib import Path

JOB = Path(os.environ["LINEARGUIDE_WINDOW_JOB"])
JOB.with_name("modules").write_text(" ".join(sys.modules))  # what FreeCAD's start has imported

from PySide import QtCore  # noqa: E402 - some builds of it import numpy


class Reporter:
    def __init__(self, wanted):
        self.wanted, self.reports, self.count = wanted, [], 0

    def pytest_collection_modifyitems(self, config, items):
        self.config = config
        by_id = {item.nodeid: item for item in items}
        items[:] = [by_id[test_id] for test_id in self.wanted]

    def pytest_runtest_logstart(self):
        JOB.with_name("begun").touch()
        faulthandler.dump_traceback_later(150, file=sys.stdout)

    def pytest_runtest_logreport(self, report):
        self.reports.append(self.config.hook.pytest_report_to_serializable(config=self.config, report=report))

    def pytest_runtest_logfinish(self):
        JOB.with_name("next").write_text(json.dumps(self.reports, default=str))
        JOB.with_name("next").rename(JOB.with_name(f"{self.count}.json"))
        self.reports, self.count = [], self.count + 1


def run():
    # sys.stderr stays with the report view, where the tests look for tracebacks.
    sys.stdout = os.fdopen(os.dup(1), "w", buffering=1, encoding="utf-8")
    faulthandler.enable(sys.stdout)
    try:
        import pytest

        job = json.loads(JOB.read_text())
        os.chdir(job["root"])
        files = list(dict.fromkeys(test_id.partition("::")[0] for test_id in job["tests"]))
        options = ["--capture=no", "--tb=short", "-p", "no:faulthandler", "-p", "no:unraisableexception"]
        pytest.main([*options, *files], plugins=[Reporter(job["tests"])])
    finally:
        os._exit(0)


QtCore.QTimer.singleShot(0, run)
