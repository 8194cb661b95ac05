"""Reads what FreeCAD's importer passes over in a STEP file: its materials, and the files that it needs."""

from __future__ import annotations

import math
import mmap
import re
from typing import NamedTuple

from ...assembly.materials import DENSITIES_KG_PER_M3

# Only these few kinds of record are kept, since nearly all of a file is geometry.
_KINDS = (
    rb"PRODUCT|PROPERTY_DEFINITION|REPRESENTATION\b|DESCRIPTIVE_REP|MEASURE_REP|DERIVED_UNIT|DOCUMENT_FILE"
)
_KINDS += rb"|\w{0,6}_?MEASURE_WITH_UNIT|\(\s*(?:CONVERSION_BASED|LENGTH|MASS|NAMED)_"
_RECORD = re.compile(rb"#(\d+)\s*=\s*((?:" + _KINDS + rb")[^;']*(?:'[^']*'[^;']*)*);")
_TEXT = re.compile(r"'((?:[^']|'')*)'")
_ESCAPE = re.compile(r"\\X2\\((?:[0-9A-F]{4})+)\\X0\\|\\X\\([0-9A-F]{2})|\\S\\(.)")
_PREFIXES = {"$": 1.0, ".KILO.": 1e3, ".DECI.": 0.1, ".CENTI.": 0.01, ".MILLI.": 1e-3}
_LIKELY = 25, 23000  # kg/m³; a figure outside comes from a wrong unit
# These are the densities that a part has until its designer chooses a material: that of steel in Fusion 360,
# and that of water in Inventor and SolidWorks. Their names are translated, so the densities tell them.
_DEFAULT_STEEL, _WATER = 7850, 1000


class Material(NamedTuple):
    name: str
    density: float | None  # kg/m³

    @property
    def is_plain_steel(self) -> bool:
        """Tells whether it is the default steel, which may be real or mean that none was chosen."""
        return self.density is not None and math.isclose(self.density, _DEFAULT_STEEL, rel_tol=1e-4)

    @property
    def is_chosen(self) -> bool:
        if self.density is None or math.isclose(self.density, _WATER, rel_tol=1e-4):
            return False
        return not self.is_plain_steel or len(self.name.split()) > 1  # such as "Steel, Mild"


class Records:
    def __init__(self, path: str) -> None:
        with open(path, "rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as content:
            # A writer may break a line anywhere, even within a name.
            self._records = {
                int(number): re.sub("[\r\n]", "", text.decode("utf-8", "replace"))
                for number, text in _RECORD.findall(content)
            }

    def other_files(self) -> list[str]:
        """Returns the STEP files that this one needs.

        An assembly may keep each of its parts in a STEP file of its own.
        """
        names = (name for number in self._of_kind("DOCUMENT_FILE") for name in self._texts(number)[:1])
        return [name for name in dict.fromkeys(names) if name.lower().endswith((".step", ".stp"))]

    def materials(self) -> dict[str, Material]:
        """Returns the materials by the name of their product.

        Products that share a name cannot be told apart in the document.
        """
        items: dict[int, list[int]] = {}
        for link in self._of_kind("PROPERTY_DEFINITION_REPRESENTATION"):
            definition, representation = [*self._references(link), 0, 0][:2]
            if re.search("material|density", " ".join(self._texts(definition)), re.IGNORECASE):
                items.setdefault(self._product_of(definition), []).extend(self._references(representation))
        by_name: dict[str, set[Material]] = {}
        for product in self._of_kind("PRODUCT"):
            identifier, name = [*self._texts(product), "", ""][:2]
            material = self._material(items.get(product, []))
            by_name.setdefault(name.strip() or identifier.strip(), set()).add(material)
        return {name: _for_all(found) for name, found in by_name.items()}

    def _material(self, items: list[int]) -> Material:
        name, density = "", None
        for item in items:
            record = self._records.get(item, "")
            if record.startswith("DESCRIPTIVE_REP"):
                name = name or next(filter(None, self._texts(item)), "")
            elif "density" in record.lower():
                density = self._density(item)
        return Material(name, density or _density_by_name(name))

    def _density(self, item: int) -> float | None:
        """Returns an item's density in kg/m³, or None.

        The exponents are passed over, since Inventor writes 0 for both, and Open CASCADE 3 and 2.
        """
        sizes = {}
        for element in (it for unit in self._references(item) for it in self._references(unit)):
            for unit in self._references(element):
                sizes["MASS_UNIT" in self._records.get(unit, "")] = self._size_of(unit)
        grams, metres = sizes.get(True), sizes.get(False)
        density = self._figure(item) * grams / 1000 / metres**3 if grams and metres else 0
        return round(density, 3) if _LIKELY[0] <= density <= _LIKELY[1] else None

    def _size_of(self, unit: int, depth: int = 3) -> float:
        """Returns a unit's size in grams or metres, or 0 where it cannot be told.

        A pound or an inch is so much of another unit.
        """
        if match := re.search(r"SI_UNIT\s*\(\s*([^,\s]+)", self._records.get(unit, "")):
            return _PREFIXES.get(match[1], 0.0)
        measures = self._references(unit) if depth else []
        sizes = (
            self._figure(it) * self._size_of(base, depth - 1)
            for it in measures
            for base in self._references(it)
        )
        return next(sizes, 0.0)

    def _figure(self, number: int) -> float:
        match = re.search(r"MEASURE\s*\(\s*(\d+\.?\d*(?:[eE][-+]?\d+)?)", self._records.get(number, ""))
        return float(match[1]) if match else 0.0

    def _product_of(self, number: int) -> int:
        """Returns the product that a property belongs to, or 0.

        A property leads to its product through up to a shape, a definition and a formation.
        """
        for _ in range(4):
            number = next((it for it in self._references(number) if self._kind(it).startswith("PRODUCT")), 0)
            if self._kind(number) == "PRODUCT":
                return number
        return 0

    def _of_kind(self, kind: str) -> list[int]:
        return [number for number in self._records if self._kind(number) == kind]

    def _kind(self, number: int) -> str:
        return self._records.get(number, "").partition("(")[0].strip()

    def _references(self, number: int) -> list[int]:
        return list(map(int, re.findall(r"#(\d+)", _TEXT.sub("", self._records.get(number, "")))))

    def _texts(self, number: int) -> list[str]:
        texts = _TEXT.findall(self._records.get(number, ""))
        return [_ESCAPE.sub(_unescaped, text.replace("''", "'")) for text in texts]


def _for_all(materials: set[Material]) -> Material:
    """Returns the one material that stands for these.

    Several are left in doubt as plain steel is, unless one of them is denser.
    """
    densest = max(materials, key=lambda material: material.density or 0)
    if len(materials) == 1 or (densest.density or 0) > _DEFAULT_STEEL:
        return densest
    return Material("Steel", _DEFAULT_STEEL)


def _unescaped(match: re.Match[str]) -> str:
    if match[1]:
        return bytes.fromhex(match[1]).decode("utf-16-be", "replace")
    return chr(int(match[2], 16) if match[2] else ord(match[3]) + 128)


def _density_by_name(name: str) -> float | None:
    """Returns the density of a material by its name.

    Some programs write only a name. Where it holds several materials, the densest counts.
    """
    words = f" {' '.join(re.findall('[a-z]+', name.lower()))} ".replace("aluminium", "aluminum")
    densities = {**DENSITIES_KG_PER_M3, "Steel": _DEFAULT_STEEL}
    return max((value for known, value in densities.items() if f" {known.lower()} " in words), default=None)
