"""The stroke that rails of a fixed length leave."""

import pytest

from LinearGuideWB.errors import LinearGuideError
from LinearGuideWB.sizing.layout.axis_plan import AxisPlan

from .builders import guide


def rails(stroke, length, **more):
    """Blocks and overtravel take 200 + 132 + 2 × 10 = 352 mm."""
    return AxisPlan(2, 200, 2, 200, stroke, 10, length, **more).rail_plan(guide(), 132)


@pytest.mark.parametrize("length, stroke", [(852, 500), (851.9, 495), (401.5, 49), (353, 1)])
def test_the_error_names_a_tidy_stroke_that_fits(length, stroke):
    with pytest.raises(LinearGuideError, match=f"A stroke of {stroke} mm would fit"):
        rails(600, length)
    assert rails(stroke, length).length == pytest.approx(length)


@pytest.mark.parametrize("length, more", [(352, {}), (300, {}), (852, {"end_distance": 1})])
def test_it_names_none_where_none_would_fit(length, more):
    with pytest.raises(LinearGuideError) as error:
        rails(600, length, **more)
    assert "would fit" not in str(error.value)
