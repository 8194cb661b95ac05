"""What users set on their own parts, links and containers.

Marks are plain dynamic properties, so they survive a reload and need no add-on. Setters take values as
users give them. Getters give the object's own mark in the code's units, or None, and raise
LinearGuideError for a stored value that is not allowed.
"""

from __future__ import annotations

import FreeCAD

from .. import units
from ..errors import bad_value
from . import kinds
from .materials import MATERIALS, material_name
from .picks import as_picks
from .tree.roles import body_of

MASS = "LinearGuideMassKg"
DENSITY = "LinearGuideDensityKgPerM3"
MATERIAL = "LinearGuideMaterial"
FILL = "LinearGuideFill"
EXCLUDED = "LinearGuideExcluded"
STATED_FOR = "LinearGuideStatedFor"  # no mark, but what `mass/stating.py` records with a mass

_PROPERTIES = {
    MASS: ("Float", "Mass in kg. On a container or an array, the mass of all that it holds"),
    DENSITY: ("Float", "Density in kg/m³. On a container, for the parts that have none of their own"),
    MATERIAL: ("Enumeration", "Gives the density, unless one is set here too"),
    FILL: ("Float", "Share of the volume that is material, above 0 and up to 1, as in a printed part"),
    EXCLUDED: ("Bool", "Leave this out of the moving mass"),
}
MARK_PROPERTIES = frozenset(_PROPERTIES)
WEIGHING = frozenset((MASS, DENSITY, MATERIAL))


def set_mass(obj: FreeCAD.DocumentObject, value: object) -> None:
    """States a mass for the part's present size, also where the figure stays the same."""
    _store(obj, MASS, None if value is None else units.positive("mass", value, units.MASS))
    if _stored(obj, STATED_FOR) is not None:
        _store(obj, STATED_FOR, None if value is None else "")


def set_density(obj: FreeCAD.DocumentObject, value: object) -> None:
    """Sets the density, which replaces any material."""
    if value is None:
        _store(obj, DENSITY, None)
        return
    density = units.positive("density", value, units.DENSITY)
    _store(obj, DENSITY, float(f"{units.in_plain_unit(density, units.DENSITY):.15g}"))
    _store(obj, MATERIAL, None)


def set_material(obj: FreeCAD.DocumentObject, name: str | None) -> None:
    """Sets the material, which replaces any density."""
    _store(obj, MATERIAL, None if name is None else material_name("material", name))
    if name is not None:
        _store(obj, DENSITY, None)


def set_fill(obj: FreeCAD.DocumentObject, share: object) -> None:
    _store(obj, FILL, None if share is None else _share("fill", share))


def set_excluded(obj: FreeCAD.DocumentObject, excluded: bool) -> None:
    if not isinstance(excluded, bool):
        raise bad_value("excluded", excluded, "True or False")
    _store(obj, EXCLUDED, excluded or None)


def reserve(obj: FreeCAD.DocumentObject, name: str) -> None:
    """Adds a numeric mark for an expression to fill. Until then its value is refused."""
    _store(obj, name, 0.0)


def get_mass(obj: FreeCAD.DocumentObject) -> float | None:
    value = _stored(obj, MASS)
    return None if value is None else units.positive(_field(obj, MASS), value, units.MASS)


def get_density(obj: FreeCAD.DocumentObject) -> float | None:
    value = _stored(obj, DENSITY)
    return None if value is None else units.positive(_field(obj, DENSITY), value, units.DENSITY)


def get_material(obj: FreeCAD.DocumentObject) -> str | None:
    value = _stored(obj, MATERIAL)
    return None if value is None else material_name(_field(obj, MATERIAL), value)


def get_fill(obj: FreeCAD.DocumentObject) -> float | None:
    value = _stored(obj, FILL)
    return None if value is None else _share(_field(obj, FILL), value)


def get_excluded(obj: FreeCAD.DocumentObject) -> bool:
    return _stored(obj, EXCLUDED) is True


def _share(field: str, value: object) -> float:
    share = units.quantity(field, value, units.NUMBER)
    if not 0 < share <= 1:
        raise bad_value(field, value, "above 0 and at most 1")
    return share


def _field(obj: FreeCAD.DocumentObject, name: str) -> str:
    return f"{name} of {obj.Label}"


def _stored(obj: FreeCAD.DocumentObject, name: str) -> object:
    # A link forwards attribute access to its source, but lists only its own properties.
    holder = obj if name in obj.PropertiesList else body_of(obj)
    return getattr(holder, name) if holder is not None and name in holder.PropertiesList else None


def _store(obj: FreeCAD.DocumentObject, name: str, value: object) -> None:
    if as_picks("the part", [obj])[0][0] is not obj:
        raise bad_value("The part", obj, "a part, a link or a container")
    if kinds.kind_of(obj) not in ("", kinds.HOLES, *kinds.GUIDE_KINDS):
        raise bad_value("The part", obj.Label, "a part, a link, a container, a rail or a block")
    obj = body_of(obj) or obj
    if value is None:
        if name in obj.PropertiesList:
            obj.removeProperty(name)
            obj.touch()
        return
    if name not in obj.PropertiesList:
        kind, tooltip = _PROPERTIES[name]
        obj.addProperty(f"App::Property{kind}", name, "Linear guide", tooltip)
    if name == MATERIAL:
        setattr(obj, name, list(MATERIALS))
    setattr(obj, name, value)
