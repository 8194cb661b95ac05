"""package.xml, as FreeCAD and its Addon Manager read it."""

import importlib

import FreeCAD

from LinearGuideWB import __version__

from ..fresh import PROJECT
from .in_freecad import WORKBENCH


def test_freecad_accepts_it():
    metadata = FreeCAD.Metadata(str(PROJECT / "package.xml"))
    assert (metadata.Name, metadata.Version) == ("LinearGuideWB", __version__)
    assert metadata.supportsCurrentFreeCAD()
    assert metadata.Description and metadata.Maintainer and metadata.Tag
    assert {"repository", "readme"} <= {url["type"] for url in metadata.Urls}
    [workbench], [terms] = metadata.Content["workbench"], metadata.License
    assert workbench.Classname == WORKBENCH
    assert (PROJECT / metadata.Icon).is_file() and (PROJECT / terms["file"]).is_file()


def test_each_dependency_has_the_name_by_which_the_addon_manager_tries_to_import_it():
    names = [needed["package"] for needed in FreeCAD.Metadata(str(PROJECT / "package.xml")).Depend]
    assert [importlib.import_module(name).__name__ for name in names] == ["numpy", "yaml", "openpyxl"]
