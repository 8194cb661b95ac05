"""The stroke that rails of a fixed length leave."""

from __future__ import annotations

import math

from ...errors import LinearGuideError

_STEP, _FINE_STEP, _FINE_BELOW = 5.0, 1.0, 50.0  # mm
_NOISE = 1e-7  # It lies under the tolerance with which a stroke is then checked.


class StrokeTooLong(LinearGuideError):
    """Reports a stroke that the rails do not leave.

    Nothing else keeps the guide from fitting. `fitting` is None where the rails leave no stroke.
    """

    fitting: float | None = None


def stroke_too_long(cause: str, travel: float) -> StrokeTooLong:
    """Returns the error for a stroke that is too long. `travel` is what the rails leave."""
    step = _STEP if travel >= _FINE_BELOW else _FINE_STEP
    tidy = math.floor((travel + _NOISE) / step) * step
    if tidy <= 0:
        return StrokeTooLong(cause)
    error = StrokeTooLong(f"{cause} A stroke of {tidy:g} mm would fit.")
    error.fitting = tidy
    return error
