"""The first look into the catalogs. Nothing of the workbench is imported before it."""

from .timing import timed


def first():
    def work():
        from LinearGuideWB.catalog.search import search

        assert search("flanged 20")

    return timed(work)
