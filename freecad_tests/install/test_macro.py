"""The installer over earlier installs, and what it refuses. test_routes.py has a first install."""

from __future__ import annotations

import shutil
from pathlib import Path

import pytest

from ..fresh import OrdinaryUser
from . import in_freecad
from .conftest import unzip

MACRO = "InstallLinearGuideWB.FCMacro"


@pytest.fixture
def user(tmp_path: Path) -> OrdinaryUser:
    made = OrdinaryUser(tmp_path / "Zoë K")
    (made.data / "Mod" / "Another").mkdir(parents=True)
    (made.data / "Mod" / "Another" / "notes.txt").write_text("another add-on")
    return made


@pytest.fixture
def download(user: OrdinaryUser, repository: Path) -> Path:
    return unzip(user, repository, user.home / "Downloads")


def install(user: OrdinaryUser, source: Path, code: int = 0) -> str:
    said = user.start("freecadcmd", source / MACRO, code=code) + user.console
    assert "Traceback" not in said and "Exception" not in said
    return said


def files(folder: Path) -> dict[str, bytes]:
    paths = (path for path in folder.rglob("*") if path.is_file() and "__pycache__" not in path.parts)
    return {str(path.relative_to(folder)): path.read_bytes() for path in paths}


def add_ons(user: OrdinaryUser) -> list[str]:
    return sorted(path.name for path in (user.data / "Mod").iterdir())


@pytest.mark.parametrize("name", ["LinearGuideWB", "LinearGuideWB-main"])
def test_an_update_replaces_the_earlier_install_and_keeps_all_of_it(
    user: OrdinaryUser, repository: Path, download: Path, name: str
) -> None:
    earlier, target = user.data / "Mod" / name, user.data / "Mod" / "LinearGuideWB"
    user.start("git", "clone", repository, earlier)
    (earlier / "catalogs" / "mine.txt").write_text("the user's own")
    (earlier / "LinearGuideWB" / "dropped.py").touch()
    before, downloaded = files(earlier), files(download)
    said = install(user, download)
    [kept] = user.data.glob("LinearGuideWB-*/*")
    assert str(kept) in said and files(kept / name) == before
    assert add_ons(user) == ["Another", "LinearGuideWB"]
    assert files(target).items() <= downloaded.items() and files(download) == downloaded
    assert user.run(in_freecad.shipped)[0].startswith(str(target))


def test_each_update_keeps_its_own_earlier_install(user: OrdinaryUser, download: Path) -> None:
    for edition in "1234":
        (download / "docs" / "edition").write_text(edition)
        install(user, download)
    kept = user.data.glob("LinearGuideWB-replaced/*/LinearGuideWB/docs/edition")
    assert sorted(path.read_text() for path in kept) == ["1", "2", "3"]
    assert (user.data / "Mod/LinearGuideWB/docs/edition").read_text() == "4"


def test_a_linked_checkout_is_left_as_it_is(user: OrdinaryUser, download: Path) -> None:
    checkout, link = user.home / "checkout", user.data / "Mod" / "LinearGuideWB"
    shutil.copytree(download, checkout)
    link.symlink_to(checkout)
    install(user, checkout)
    assert link.is_symlink()
    install(user, download)
    assert not link.is_symlink() and files(checkout) == files(download)


def test_a_copy_that_lies_in_the_mod_folder_stays_there(user: OrdinaryUser, repository: Path) -> None:
    source = unzip(user, repository, user.data / "Mod")
    before = files(user.data / "Mod")
    assert f"is installed in {source}." in install(user, source)
    assert files(user.data / "Mod") == before


@pytest.mark.parametrize(
    ("fault", "cause"),
    [
        ("half unzipped", "lacks catalogs. Unzip the whole download"),
        ("for a later FreeCAD", "is too old"),
        ("broken manifest", "package.xml is damaged"),
        ("unreadable file", "gone.svg"),
        ("no place for the earlier install", "which is as it was"),
    ],
)
def test_a_failure_says_why_and_changes_nothing(
    user: OrdinaryUser, download: Path, fault: str, cause: str
) -> None:
    install(user, download)
    manifest = download / "package.xml"
    if fault == "half unzipped":
        shutil.rmtree(download / "catalogs")
    elif fault == "for a later FreeCAD":
        manifest.write_text(manifest.read_text().replace("<freecadmin>0.", "<freecadmin>99."))
    elif fault == "broken manifest":
        manifest.write_text(manifest.read_text()[:300])
    elif fault == "unreadable file":
        (download / "icons" / "gone.svg").symlink_to("nowhere")
    else:
        (user.data / "LinearGuideWB-replaced").touch()
    before = files(user.data / "Mod"), sorted(user.data.iterdir())
    assert cause in install(user, download, code=1)
    assert (files(user.data / "Mod"), sorted(user.data.iterdir())) == before


def test_the_window_shows_a_failure(user: OrdinaryUser, download: Path) -> None:
    """Opened from inside an archive, the macro lies alone in a temporary folder."""
    alone = Path(shutil.copy(download / MACRO, user.home))
    assert "Unzip the whole download" in user.run(in_freecad.open_and_execute, alone, window=True)
    assert add_ons(user) == ["Another"]
