"""The validation page shows what the solver gives today."""

import runpy
from pathlib import Path


def test_the_page_is_current():
    script = runpy.run_path(str(Path(__file__).parents[1] / "scripts" / "make_validation.py"))
    written = script["PAGE"].read_text(encoding="utf-8")
    assert written == script["page"](), "Run scripts/make_validation.py, and read what has changed."
