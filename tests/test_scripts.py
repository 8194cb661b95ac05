"""A FreeCAD version that is asked for and cannot be had is a failure that says why."""

from __future__ import annotations

import os
import shutil
import subprocess
from pathlib import Path

import pytest

SCRIPTS = Path(__file__).parents[1] / "scripts"


@pytest.fixture
def tools(tmp_path: Path) -> Path:
    """A PATH without micromamba."""
    folder = tmp_path / "bin"
    folder.mkdir()
    for name in ("dirname", "grep", "mkdir", "flock", "cat", "rm", "dpkg-query"):
        (folder / name).symlink_to(shutil.which(name))
    return folder


def refusal(tools: Path, script: str, *arguments: str) -> str:
    environment = {"PATH": str(tools), "HOME": str(tools.parent)}
    done = subprocess.run([SCRIPTS / script, *arguments], env=environment, capture_output=True, text=True)
    assert done.returncode and not done.stdout, done
    return done.stderr


def test_without_micromamba(tools: Path) -> None:
    cause = "FreeCAD 1.1 cannot be had: it comes from conda-forge, and micromamba is not on the PATH."
    assert cause in refusal(tools, "with-freecad", "1.1", "/bin/echo", "ran")
    assert cause in refusal(tools, "run-tests", "1.1")


def test_a_failed_install_is_tried_again(tools: Path) -> None:
    os.symlink(shutil.which("false"), tools / "micromamba")
    for _ in range(2):
        assert "micromamba could not install it" in refusal(tools, "with-freecad", "dev", "/bin/echo", "ran")


@pytest.mark.parametrize("arguments", [(), ("1.1",), ("0.19", "/bin/echo", "ran")])
def test_an_unknown_version_or_no_command(tools: Path, arguments: tuple[str, ...]) -> None:
    assert "usage:" in refusal(tools, "with-freecad", *arguments)
