"""package.xml, as FreeCAD and its Addon Manager read it."""

import importlib.metadata
import re
from datetime import date
from pathlib import Path
from xml.etree import ElementTree

import FreeCAD

from LinearGuideWB.paths import version

from ..conftest import INSTALLED_IN, VERSION
from ..fresh import PROJECT
from .in_freecad import WORKBENCH

NAMESPACE = {"": "https://wiki.freecad.org/Package_Metadata"}
ALLOWED = {"numpy", "openpyxl", "pyyaml"}  # in Allowed-Packages of the repository FreeCAD/Addons


def test_freecad_accepts_it():
    metadata = FreeCAD.Metadata(str(PROJECT / "package.xml"))
    assert (metadata.Name, metadata.Version) == ("LinearGuideWB", version())
    assert metadata.supportsCurrentFreeCAD()
    assert metadata.Description and metadata.Maintainer and metadata.Tag
    assert {"repository", "readme"} <= {url["type"] for url in metadata.Urls}
    [workbench], [terms] = metadata.Content["workbench"], metadata.License
    assert workbench.Classname == WORKBENCH
    assert (PROJECT / metadata.Icon).is_file() and (PROJECT / terms["file"]).is_file()


def test_it_has_what_the_addon_index_asks_for() -> None:
    """The rules are those of the page Addon Manifest in FreeCAD's Addon Academy."""
    root = ElementTree.parse(PROJECT / "package.xml").getroot()
    assert (root.tag, root.get("format")) == (f"{{{NAMESPACE['']}}}package", "1")
    once = ("name", "version", "date", "description", "icon", "content")
    assert [tag for tag in once if len(root.findall(tag, NAMESPACE)) != 1] == []
    text = {tag: root.findtext(tag, "", NAMESPACE) for tag in (*once, "license")}
    assert re.fullmatch(r'[^/\\?%*:|"<>]+', text["name"])
    assert re.fullmatch(r"\d+\.\d+\.\d+(-[\w.]+)?", text["version"])
    assert date.fromisoformat(text["date"]).isoformat() == text["date"]
    assert text["description"] and not root.findall("description/*", NAMESPACE)
    assert text["icon"].endswith(".svg") and "\\" not in text["icon"]
    assert text["license"] == "LGPL-2.1-or-later"  # the SPDX name
    assert re.search(r"LESSER GENERAL PUBLIC LICENSE\s+Version 2\.1", (PROJECT / "LICENSE").read_text())
    emails = [person.get("email", "") for person in root.findall("maintainer", NAMESPACE)]
    assert emails and all(re.fullmatch(r"[^@ ]+@[^@ ]+\.\w+", email) for email in emails)
    [repository] = root.findall("url[@type='repository']", NAMESPACE)
    assert repository.get("branch")
    kinds = {"website", "bugtracker", "repository", "readme", "documentation", "discussion"}
    assert {url.get("type") for url in root.findall("url", NAMESPACE)} <= kinds
    assert root.find("freecadmax", NAMESPACE) is None  # the latest FreeCAD must work


def test_its_dependencies_are_those_of_the_wheel_and_on_the_addon_managers_allow_list(wheel: Path) -> None:
    declared = ElementTree.parse(PROJECT / "package.xml").findall("depend[@type='python']", NAMESPACE)
    optional = {needed.text.lower(): needed.get("optional") == "true" for needed in declared}
    [built] = importlib.metadata.distributions(path=[str(wheel)])
    assert optional == {line.partition(";")[0].lower(): "extra" in line for line in built.requires}
    assert [n["package"].lower() for n in FreeCAD.Metadata(str(PROJECT / "package.xml")).Depend] == [
        *optional
    ]
    assert set(optional) <= ALLOWED
    if VERSION in ("0.20", "1.0", "1.1"):  # their Addon Managers ship the list; later ones download it
        shipped = INSTALLED_IN / "Mod" / "AddonManager" / "ALLOWED_PYTHON_PACKAGES.txt"
        assert set(optional) <= set(shipped.read_text(encoding="utf-8").lower().splitlines())
