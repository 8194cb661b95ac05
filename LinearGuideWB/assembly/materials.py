"""Common materials. The densities are those of the material cards that FreeCAD 0.20.2 ships.

The names are stored in documents, so none is ever changed or removed.
"""

from __future__ import annotations

from ..errors import bad_value
from ..units import DENSITY

DENSITIES_KG_PER_M3 = {
    "Steel": 7900,  # Steel-Generic
    "Cast iron": 7200,  # Steel-EN-GJL-250
    "Aluminum": 2700,  # Aluminum-Generic
    "Copper": 8960,  # Copper-Generic
    "ABS": 1060,  # ABS-Generic
    "Acrylic": 1160,  # Acrylic-Glass-Generic
    "Nylon": 1150,  # PA6-Generic
    "PET": 1380,  # PET-Generic
    "PLA": 1240,  # PLA-Generic
    "PVC": 1380,  # PVC-Generic
    "Glass": 2520,  # Glass-Generic
    "Wood": 700,  # Wood-Generic
}
MATERIALS = tuple(DENSITIES_KG_PER_M3)
_BY_LOWER_CASE = {"aluminium": "Aluminum", **{name.lower(): name for name in MATERIALS}}


def material_name(field: str, name: object) -> str:
    """Returns the material's name as the list spells it."""
    known = _BY_LOWER_CASE.get(name.strip().lower()) if isinstance(name, str) else None
    if known is None:
        raise bad_value(field, name, f"one of {', '.join(MATERIALS)}")
    return known


def density_of(name: str) -> float:
    """Returns the material's density in kg/mm³."""
    return DENSITIES_KG_PER_M3[material_name("material", name)] * DENSITY.factors["kg/m^3"]
