"""One user for each way to install, all outside the checkout and from its files as they are now."""

import json
import re
import shutil
import sys
import zipfile
from pathlib import Path

import pytest

from ..fresh import PROJECT, OrdinaryUser, User
from . import in_freecad

ROUTES = ("macro", "clone", "zip", "wheel", "git URL")
# This Python's own hatchling, numpy and PyYAML serve, so that no network is needed.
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
    users = {route: OrdinaryUser(tmp_path_factory.mktemp("user") / "Zoë K") for route in ROUTES}
    return {
        "macro": _as_the_readme_says(users["macro"], repository),
        "clone": _cloned(users["clone"], repository),
        "zip": _unzipped(users["zip"], repository),
        "wheel": _in_an_environment(users["wheel"], wheel),
        "git URL": _beside_freecad(users["git URL"], f"git+{repository.as_uri()}"),
    }


def unzip(user: User, repository: Path, folder: Path) -> Path:
    """Under the name that a hosting site gives a branch's archive."""
    archive = user.home / "main.zip"
    user.start("git", "archive", "--prefix=LinearGuideWB-main/", "-o", archive, "main", folder=repository)
    zipfile.ZipFile(archive).extractall(folder)
    return folder / "LinearGuideWB-main"


def _as_the_readme_says(user: OrdinaryUser, repository: Path) -> Installed:
    download = unzip(user, repository, user.home / "Downloads")
    [macro] = re.findall(r"`(\S+\.FCMacro)`", (download / "README.md").read_text(encoding="utf-8"))
    folder = user.data / "Mod" / "LinearGuideWB"
    said = user.run(in_freecad.open_and_execute, download / macro, window=True)
    assert f"is installed in {folder}." in said and "Restart FreeCAD" in said and "earlier" not in said
    shutil.rmtree(download)
    return Installed(user, (sys.executable, "-m", "LinearGuideWB"), folder)


def _cloned(user, repository):
    folder = user.data / "Mod" / "LinearGuideWB"
    user.start("git", "clone", repository.as_uri(), folder)
    return Installed(user, (sys.executable, "-m", "LinearGuideWB"), folder)


def _unzipped(user, repository):
    return Installed(
        user, (sys.executable, "-m", "LinearGuideWB"), unzip(user, repository, user.data / "Mod")
    )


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
    folder = user.data / "AdditionalPythonPackages"
    pip = (sys.executable, "-m", "pip", "install", *_OFFLINE)
    user.start(*pip, "--no-deps", "--target", folder, requirement)
    return Installed(user, (sys.executable, "-m", "LinearGuideWB"), folder)
