"""What the add-on adds to each start of FreeCAD."""

import pytest

from ..fresh import User
from . import in_freecad

_FOR_THE_WINDOW = ("gui", "gui.workbench", "document", "document.view_hooks", "paths")


@pytest.mark.parametrize("window", [False, True])
def test_the_start_imports_no_catalog_code_and_no_numpy(tmp_path, window):
    with_it, without = (
        user.run(in_freecad.loaded_at_start, window=window)
        for user in (User(tmp_path / "with"), User(tmp_path / "without", add_on=None))
    )
    assert with_it - without == {
        "LinearGuideWB",
        *(f"LinearGuideWB.{name}" for name in _FOR_THE_WINDOW * window),
    }
    assert "numpy" not in with_it
