"""Gives the parts their densities, from a STEP file and from `--material` and `--mass`."""

from __future__ import annotations

from collections import Counter
from typing import Any, Mapping, NamedTuple

import FreeCAD

from ... import units
from ...assembly import marks
from ...assembly.materials import MATERIALS, density_of
from ...errors import LinearGuideError, bad_value
from ...findings import named
from .naming import Parts, assignments
from .step_records import Material

_LIKELY = 25, 23000  # kg/m³


class Densities(NamedTuple):
    default: float | None  # kg/m³, for the checks
    remarks: list[str]
    plain_steel: str = ""  # the file's name for the steel that is left in doubt


def given_density(text: str) -> float:
    """Reads the density of `--material`, in kg/m³."""
    try:
        is_name = text[:1].isalpha()
        density = density_of(text) if is_name else units.positive("", text, units.DENSITY)
    except LinearGuideError:
        density = 0.0
    plain = round(units.in_plain_unit(density, units.DENSITY), 6)
    if not _LIKELY[0] <= plain <= _LIKELY[1]:
        expected = (
            f'a density in kg/m³ or with its unit, as 2700 or "2.7 g/cm3", or one of {", ".join(MATERIALS)}'
        )
        raise bad_value("--material", text, expected)
    return plain


def assign_densities(
    doc: FreeCAD.Document,
    materials: Mapping[FreeCAD.DocumentObject, Material],
    parts: Parts,
    request: Mapping[str, Any],
) -> Densities:
    """Gives the parts their densities.

    A program's default counts as no material, so that it is tried from plastic to steel.
    """
    densities = {part: it.density for part, it in materials.items() if it.is_chosen}
    chosen = Counter(f"{it.name} ({it.density:g} kg/m³)" for it in materials.values() if it.is_chosen)
    default = None
    for name, text in assignments(request, "material"):
        if not name:
            default = given_density(text)
            continue
        meant = [part for part, it in materials.items() if it.name.casefold() == name.casefold()]
        for holder in meant or [it.obj for it in parts.named("--material", name)]:
            # What is said of a container overrules what the file says of its parts.
            inside = [part for part in holder.OutListRecursive if part in materials]
            densities.update(dict.fromkeys([holder, *inside], given_density(text)))
    steel = {part: it for part, it in materials.items() if it.is_plain_steel and part not in densities}
    remarks = (
        [f"The file gives {sum(chosen.values())} parts a material: {named(list(chosen))}."] if chosen else []
    )
    in_doubt = ""
    if steel:
        name, steel_density = next(iter(steel.values()))
        # A designer who chose some materials has left the motors and screws as steel, and perhaps more.
        if default and (not chosen or default >= (steel_density or 0)):
            taken = "They have the density of --material."
        else:
            in_doubt, taken = name if chosen else "", "They are taken as steel, and tried lighter too."
            if default:
                others = (it for it in doc.findObjects("Part::Feature") if it not in steel)
                densities, default = {**dict.fromkeys(others, default), **densities}, None
        remarks.append(
            f"{len(steel)} parts are of {name or 'steel'}, which may be the CAD program's default. {taken}"
        )
    for part, density in densities.items():
        marks.set_density(part, density)
    for name, text in assignments(request, "mass"):
        matches = parts.named("--mass", name)
        outermost = [it for it in matches if set(it.upward()[1:]).isdisjoint(matches)]
        for instance in outermost:
            marks.set_mass(instance.obj, text)
        if outermost[1:]:
            remarks.append(f"Each of the {len(outermost)} solids or parts named {name} has the mass {text}.")
    return Densities(default, remarks, in_doubt)
