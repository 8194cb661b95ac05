"""One user for each way to install, all outside the checkout and from its files as they are now."""

import json
import shutil
import sys
import zipfile
from pathlib import Path

import pytest

from ..fresh import PROJECT, User

ROUTES = ("clone", "zip", "wheel", "git URL")
# Debian's own hatchling, numpy and PyYAML serve, so that no network is needed.
_OFFLINE = ("--quiet", "--no-index", "--no-build-isolation", "--no-cache-dir")


class Installed:
    """A copy that has run the demo, with its own `command` line in `folder`."""

    def __init__(self, user, command, folder=None):
        self.user, self.folder, self.output = user, folder, user.home / "demo"
        self.demo = json.loads(user.start(*command, "demo", "--output", self.output, "--json", folder=folder))


@pytest.fixture(scope="session")
def repository(tmp_path_factory):
    folder = tmp_path_factory.mktemp("published")
    author, path = User(folder / "author", add_on=None), folder / "LinearGuideWB"
    shutil.copytree(PROJECT, path, ignore=shutil.ignore_patterns(".git", ".venv", ".*_cache", "__pycache__"))
    identity = ("-c", "user.name=LinearGuideWB contributors", "-c", "user.email=contributors@example.org")
    for step in (("init", "-b", "main"), ("add", "."), ("commit", "-m", "The working tree")):
        author.start("git", *identity, *step, folder=path)
    return path


@pytest.fixture(scope="session")
def wheel(repository, tmp_path_factory):
    builder = User(tmp_path_factory.mktemp("builder"), add_on=None)
    builder.start(sys.executable, "-m", "pip", "wheel", *_OFFLINE, "--no-deps", repository)
    [path] = builder.home.glob("*.whl")
    return path


@pytest.fixture(scope="session")
def installs(repository, wheel, tmp_path_factory):
    users = {route: User(tmp_path_factory.mktemp("user") / "Zoë K", add_on=None) for route in ROUTES}
    return {
        "clone": _cloned(users["clone"], repository),
        "zip": _unzipped(users["zip"], repository),
        "wheel": _in_an_environment(users["wheel"], wheel),
        "git URL": _beside_freecad(users["git URL"], f"git+{repository.as_uri()}"),
    }


def _cloned(user, repository):
    folder = user.home / "Mod" / "LinearGuideWB"
    user.start("git", "clone", repository.as_uri(), folder)
    return Installed(user, (sys.executable, "-m", "LinearGuideWB"), folder)


def _unzipped(user, repository):
    """Under the name that a hosting site gives a branch's archive."""
    archive = user.home / "main.zip"
    user.start("git", "archive", "--prefix=LinearGuideWB-main/", "-o", archive, "main", folder=repository)
    zipfile.ZipFile(archive).extractall(user.home / "Mod")
    return Installed(user, (sys.executable, "-m", "LinearGuideWB"), user.home / "Mod" / "LinearGuideWB-main")


def _in_an_environment(user, requirement):
    venv = user.home / "venv"
    user.start(sys.executable, "-m", "venv", "--without-pip", "--system-site-packages", venv)
    user.start(venv / "bin" / "python", "-m", "pip", "install", *_OFFLINE, requirement)
    # FreeCAD knows no environments and drops PYTHONPATH, but it reads the user's own site folder.
    own = Path(user.start(sys.executable, "-m", "site", "--user-site").strip())
    own.parent.mkdir(parents=True)
    own.symlink_to(*venv.glob("lib/*/site-packages"))
    return Installed(user, (venv / "bin" / "linearguide",))


def _beside_freecad(user, requirement):
    """In the folder where FreeCAD looks for the Python packages of add-ons."""
    folder = user.home / "AdditionalPythonPackages"
    pip = (sys.executable, "-m", "pip", "install", *_OFFLINE)
    user.start(*pip, "--no-deps", "--target", folder, requirement)
    return Installed(user, (sys.executable, "-m", "LinearGuideWB"), folder)
