"""Runs the command as a user does, in a process of its own."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


def run(*arguments, cwd=None, python=sys.executable, **environment):
    return subprocess.run(
        [python, "-m", "LinearGuideWB", *map(str, arguments)],
        cwd=cwd,
        env={**os.environ, "PYTHONPATH": str(ROOT), **environment},
        capture_output=True,
        encoding="utf-8",
        timeout=120,
    )


def answer(code, *arguments, **options):
    done = run(*arguments, "--json", **options)
    assert (done.returncode, done.stderr) == (code, ""), done.stdout
    return json.loads(done.stdout, parse_constant=pytest.fail)


def assert_refused(cause, *arguments, **options):
    done = run(*arguments, **options)
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1), done
    assert cause in done.stderr, done.stderr


def saved(doc, folder):
    doc.saveAs(str(folder / "machine ä 1.FCStd"))
    return Path(doc.FileName)
