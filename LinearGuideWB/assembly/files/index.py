"""Reads a document's file without FreeCAD, which would open as much of it as it can and say little."""

from __future__ import annotations

import os
import re
import zipfile
import zlib
from typing import Tuple
from xml.parsers import expat

LARGEST_CONTENT = 16 * 2**30  # bytes, unpacked
FIRST_YEAR = 2000  # forks of FreeCAD that number their versions by date cannot be compared with it
_INDEX = "Document.xml"
_NAME_IS_UTF_8 = 0x800  # a flag of the zip format
_ANY_SHAPE = frozenset(("Part", "Mesh"))

FileState = Tuple[int, int]


def state_of(file: os.stat_result) -> FileState:
    return file.st_mtime_ns, file.st_size


class Damaged(Exception):
    """Reports a damaged file. Its text says what is wrong."""


class SavedObject:
    __slots__ = ("type_id", "label", "card", "uses", "has_shape", "is_behind", "_has")

    def __init__(self, type_id: str) -> None:
        self.type_id = type_id
        self.label = ""
        self.card = ""  # the UUID of its material
        self.uses: list[str] = []  # the names of the objects that it depends on
        self.has_shape = False
        self.is_behind = False  # it was saved with an error, or without its last recompute
        self._has: set[str] = set()

    @property
    def is_physical(self) -> bool:
        """Tells whether the object is a part, shows one, or places some."""
        return self.has_shape or "LinkedObject" in self._has or {"Placement", "members"} <= self._has


class Index:
    """Holds what a file says of its objects.

    It raises Damaged, and OSError where the file is out of reach.
    """

    def __init__(self, path: str, tested: bool = True) -> None:
        self.version = ""  # This is the version of the FreeCAD that saved it, such as "1.1".
        self.objects: dict[str, SavedObject] = {}
        self.saved_at = ""
        # Each object's stamp is its name with its stored shape's checksum and length.
        self.stamps: dict[str, str] = {}
        self._shapes: dict[str, str] = {}
        self._shape_files: set[str] = set()
        self._uses: dict[str, list[str]] = {}
        self._name = self._property = ""
        self._object = SavedObject("")  # takes the document's own properties
        with open(path, "rb") as file:
            self.state = state_of(os.fstat(file.fileno()))
            try:
                with zipfile.ZipFile(file) as archive:
                    self._read(archive, tested)
            except expat.ExpatError as error:
                raise Damaged(f"its {_INDEX} is broken at line {error.lineno}") from None
            except (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError, LookupError):
                raise Damaged("it cannot be unpacked") from None

    def _read(self, archive: zipfile.ZipFile, tested: bool) -> None:
        if _INDEX not in archive.namelist():
            raise Damaged(f"it has no {_INDEX}")
        if sum(member.file_size for member in archive.infolist()) > LARGEST_CONTENT:
            raise Damaged(f"it unpacks to over {LARGEST_CONTENT // 2**30} GiB")
        broken = tested and archive.testzip()
        if broken:
            raise Damaged(f"its {_name_of(archive.getinfo(broken))} fails the checksum")
        parser = expat.ParserCreate()
        parser.StartElementHandler = self._start
        with archive.open(_INDEX) as text:
            parser.ParseFile(text)
        members = {_name_of(member): member for member in archive.infolist()}
        missing = self._shape_files.difference(members)
        if missing:
            raise Damaged(f"its {min(missing)} is missing")
        for name, member in self._shapes.items():
            stored = members[member]
            if stored.file_size:
                self.stamps[name] = f"{name}:{stored.CRC:x}:{stored.file_size}"

    def _start(self, tag: str, values: dict[str, str]) -> None:
        saved = self._object
        if tag == "Property":
            self._property = values.get("name", "")
            if self._property in ("Placement", "LinkedObject"):
                saved._has.add(self._property)
        elif tag == "String" and self._property == "Label":
            saved.label = values.get("value", "")
        elif tag == "String" and self._property == "LastModifiedDate" and not self.objects:
            self.saved_at = values.get("value", "")
        elif tag == "PropertyMaterial" and self._property == "ShapeMaterial":
            saved.card = values.get("uuid", "")
        elif tag == "Link" and self._property in ("Group", "ElementList"):
            saved._has.add("members")
        elif tag in _ANY_SHAPE and values.get("file"):
            saved.has_shape = True
            self._shape_files.add(values["file"])
            if self._property == "Shape":
                self._shapes[self._name] = values["file"]
        elif tag == "ObjectDeps":
            self._name = values.get("Name", "")
        elif tag == "Dep":
            self._uses.setdefault(self._name, []).append(values.get("Name", ""))
        elif tag == "Object":  # It comes first in the list of objects, and again with its data.
            name = self._name = values.get("name", "")
            self._object = self.objects.setdefault(name, SavedObject(values.get("type", "")))
            self._object.uses = self._uses.get(name, [])
            self._object.is_behind |= "Touched" in values or "Invalid" in values
        elif tag == "Document":
            found = re.match(r"\d{1,4}\.\d{1,4}", values.get("ProgramVersion", ""))
            self.version = found[0] if found else ""


def _name_of(member: zipfile.ZipInfo) -> str:
    """Returns the name of a zip member.

    FreeCAD writes names in UTF-8 without the flag, so that zipfile takes them for code page 437.
    """
    if member.flag_bits & _NAME_IS_UTF_8:
        return member.filename
    return member.orig_filename.encode("cp437").decode("utf-8", "replace")
