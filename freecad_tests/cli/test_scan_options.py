"""`linearguide scan` says which options the labels call for."""

from ..recognition.build import Slide
from .running import run, saved


def test_the_options_are_listed(doc, tmp_path):
    Slide(doc, "HGH20CAZBP", "HGR20T820P")
    done = run("scan", saved(doc, tmp_path))
    assert (
        "preload ZB, accuracy P, rail mounting bottom" in done.stdout and "drilled from above" in done.stdout
    )
