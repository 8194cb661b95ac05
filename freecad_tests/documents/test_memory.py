"""Caches are bounded, and let go of closed documents."""

import gc
import importlib
import pkgutil

import FreeCAD

import LinearGuideWB
from LinearGuideWB import api
from LinearGuideWB.assembly.shapes import solids
from LinearGuideWB.observer import watch

from .machine import one_step, opened
from .survey import labelled

# Not the proxies: FreeCAD itself never frees those that it has read from a file.
_OF_A_DOCUMENT = ("Instance", "Item", "Solid", "Machine", "Result", "Placed")


def _kept():
    gc.collect()
    ours = [type(obj).__name__ for obj in gc.get_objects() if str(type(obj).__module__).startswith("LinearG")]
    return [name for name in ours if name in _OF_A_DOCUMENT]


def work_and_close(path):
    doc = opened(path)
    check = labelled(doc, "X check")
    with one_step(doc):
        api.move_carriage(labelled(doc, "X"), 100)
    doc.undo()
    assert api.select(check) and api.bom(doc) and api.evaluate(check).figures
    assert solids.cached_shapes() and watch.watched_objects() and _kept()
    FreeCAD.closeDocument(doc.Name)
    del doc, check
    assert (solids.cached_shapes(), watch.watched_objects(), _kept()) == (0, 0, [])


def test_nothing_of_a_closed_document_is_kept(user, saved):
    user.run(work_and_close, saved)


def test_every_function_cache_has_a_limit():
    found = pkgutil.walk_packages(LinearGuideWB.__path__, "LinearGuideWB.")
    names = [module.name for module in found if module.name.split(".")[1] not in ("gui", "cli", "__main__")]
    limits = {
        f"{name}.{function}": value.cache_info().maxsize
        for name in names
        for function, value in vars(importlib.import_module(name)).items()
        if hasattr(value, "cache_info")
    }
    assert "LinearGuideWB.document.guides.rail_design._shape" in limits
    assert not [name for name, limit in limits.items() if limit is None or limit > 1024]
