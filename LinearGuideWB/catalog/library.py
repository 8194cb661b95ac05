"""The shipped catalogs and the user's own, read on first use."""

from __future__ import annotations

import difflib
import functools
import os
import time
from typing import Sequence, Tuple

from ..collector import collector_paused
from ..errors import LinearGuideError, bad_value
from ..paths import CATALOGS_VARIABLE, data_path, own_catalogs
from . import names
from .files import compiled
from .files.reader import SUFFIXES, CatalogFile, LeftOut, read_file
from .model import Guide

FOLDER_VARIABLE, user_folder = CATALOGS_VARIABLE, own_catalogs
MOST_USER_FILES = 500
_MOST_USER_FOLDERS = 200
_LONGEST_NAME = 200
_TRUSTED_SECONDS = 1.0
_MISSAVED = (".xlsx", ".xls", ".ods", ".csv.txt", ".yaml.txt")  # reported, so that nobody waits for them

_Stamp = Tuple[str, int, int]  # a file's path, time of change and size
# This is when the user's folder was last listed, and the outcome.
_last_look: tuple[float, _Index] | None = None


def all_guides() -> tuple[Guide, ...]:
    """Returns one guide for each block model: the shipped ones, then the user's."""
    return _current().guides


def shipped_guides() -> tuple[Guide, ...]:
    return tuple(guide for file in _shipped() for guide in file.guides)


def all_rails() -> tuple[Guide, ...]:
    """Returns one guide without a block for each rail of each series."""
    return _current().rails


def find(name: str) -> Guide:
    """Returns the block or rail of that name, which the vendor's may precede."""
    if not isinstance(name, str) or len(name) > _LONGEST_NAME:
        raise bad_value("Model", name, "the name of a block or a rail")
    index = _current()
    found = index.by_name.get(names.key(name))
    if not found:
        raise index.unknown(name)
    if len(found) > 1:
        which = " or ".join(repr(qualified_name(guide)) for guide in found)
        raise LinearGuideError(f"Model is {name!r}, which more than one vendor makes. Which one: {which}?")
    return found[0]


def named(name: str) -> Sequence[Guide]:
    """Returns the guides that `find` chooses from. An unknown name has none."""
    return _recent().by_name.get(names.key(name), ())


def qualified_name(guide: Guide) -> str:
    return f"{guide.vendor} {guide.model}"


def unique_name(guide: Guide) -> str:
    """Returns the shortest name by which `find` gives this guide, and never another vendor's."""
    makers = named(guide.model)
    shared = any(it is not guide and names.key(it.vendor) != names.key(guide.vendor) for it in makers)
    return qualified_name(guide) if shared else guide.model


def unique_names() -> tuple[tuple[str, ...], tuple[str, ...]]:
    """Returns the unique names of all blocks, and those of all rails."""
    return _unique_names(_current())


def is_read() -> bool:
    return _last_look is not None


def problems() -> list[str]:
    """Returns why files or rows were not loaded."""
    return list(_current().problems)


def warnings() -> list[str]:
    """Returns what is doubtful in the rows that were loaded from the user's files."""
    return list(_current().warnings)


def left_out() -> tuple[LeftOut, ...]:
    return _current().left_out


def templates_folder() -> str:
    return os.path.join(data_path("catalogs"), "templates")


def shipped_paths() -> list[str]:
    templates = templates_folder()
    paths = [path for path in _catalog_files(data_path("catalogs")) if os.path.dirname(path) != templates]
    return sorted(paths, key=os.path.splitext)  # MGN before MGN-O


def reload() -> None:
    """Forgets everything that was read."""
    global _last_look
    _last_look = None
    for cached in (_shipped, _user_file, _index):
        cached.cache_clear()


class _Index:
    def __init__(self, shipped: tuple[CatalogFile, ...], own: list[CatalogFile], problems: list[str]) -> None:
        self.problems = problems + [error for file in (*shipped, *own) for error in file.errors]
        self.warnings = [warning for file in own for warning in file.warnings]
        self.left_out = tuple(entry for file in (*shipped, *own) for entry in file.left_out)
        self.by_name: dict[str, list[Guide]] = {}  # the model alone, and after each name of its vendor
        self._owners: dict[str, Guide] = {}  # The keys are the vendor's whole name and the model.
        self._paths = {id(guide): file.path for file in (*shipped, *own) for guide in _rows(file)}
        self._own = {id(guide) for file in own for guide in _rows(file)}
        self._excluded: set[int] = set()
        listed = [guide for file in (*shipped, *own) for guide in _rows(file)]
        for guide in listed:
            self._admit(guide)
        admitted = [guide for guide in listed if id(guide) not in self._excluded]
        self.guides = tuple(guide for guide in admitted if guide.block_spec)
        self.rails = tuple(guide for guide in admitted if not guide.block_spec)
        self._name_guides()

    def _is_own(self, guide: Guide) -> bool:
        return id(guide) in self._own

    def _admit(self, guide: Guide) -> None:
        """Settles which row a vendor's name and a model stand for. The shipped rows come here first."""
        key = names.key(guide.vendor) + names.key(guide.model)
        first = self._owners.setdefault(key, guide)
        if first is guide:
            return
        path, other = self._paths[id(guide)], self._paths[id(first)]
        clash = f"{path}: {qualified_name(guide)} is already in {other}, and that one is in use."
        if not (guide.block_spec or first.block_spec):  # Several series may share a rail.
            if self._is_own(guide) and guide.rail != first.rail:
                self.warnings.append(f"{clash} Yours serves only the blocks of its own file.")
        elif self._is_own(guide) and not self._is_own(first):
            self._owners[key] = guide
            self._excluded.add(id(first))
            self.warnings.append(f"{path}: {qualified_name(guide)} now ships too; yours is in use.")
        else:
            self._excluded.add(id(guide))
            self.problems.append(f"{clash} Give yours another model or vendor name.")

    def _name_guides(self) -> None:
        """Lists the guides by their names.

        The user's own name wins, so that a model which ships later cannot change what it means.
        """
        self.by_name.update((key, [guide]) for key, guide in self._owners.items())
        for guide in sorted(self._owners.values(), key=self._is_own, reverse=True):
            model = names.key(guide.model)
            for vendor in (*names.vendor_keys(guide.vendor)[1:], ""):
                if vendor + model in self._owners:  # "THK 2024" leaves "THK" to that vendor.
                    continue
                rivals = self.by_name.setdefault(vendor + model, [])
                if not rivals or self._is_own(rivals[0]) == self._is_own(guide):
                    rivals.append(guide)
        for guide in sorted(self.guides, key=self._is_own, reverse=True):
            for other_name in guide.block.also_named:
                for vendor in ("", *names.vendor_keys(guide.vendor)):
                    self.by_name.setdefault(vendor + names.key(other_name), [guide])

    def unknown(self, name: str) -> LinearGuideError:
        key = names.key(name)
        for entry in self.left_out:
            if key in [vendor + names.key(entry.model) for vendor in ("", *names.vendor_keys(entry.vendor))]:
                return LinearGuideError(
                    f"Model is {name!r}, which is left out of the catalog: {entry.reason}"
                )
        for problem in self.problems:
            if key and (f"({key})" in names.key(problem)):
                return LinearGuideError(f"Model is {name!r}, whose row was refused: {problem}")
        near = ", ".join(self._nearest(key))
        hint = f" The nearest are {near}." if near else ""
        unread = f" Not every catalog was read: {self.problems[0]}" if self.problems else ""
        return LinearGuideError(
            f"Model is {name!r}; it must be a block or rail of the catalog.{hint}{unread}"
        )

    def _nearest(self, key: str) -> list[str]:
        known = self.by_name
        begun = [other for other in known if key and other.startswith(key)]
        close = begun[:5] + difflib.get_close_matches(key, known, n=8, cutoff=0.5)
        return list(dict.fromkeys(unique_name(guide) for other in close for guide in known[other]))[:5]


def _rows(file: CatalogFile) -> tuple[Guide, ...]:
    return (*file.guides, *file.rails)


def _catalog_files(folder: str) -> list[str]:
    paths: list[str] = []
    for visited, (parent, folders, files) in enumerate(os.walk(folder)):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        # Editors and spreadsheets keep lock files that start with these.
        visible = [name for name in files if not name.startswith((".", "~$"))]
        wanted = [name for name in visible if name.lower().endswith(SUFFIXES)]
        saved = {name.partition(".")[0] for name in wanted}
        wanted += [
            name
            for name in visible
            if name.lower().endswith(_MISSAVED) and name.partition(".")[0] not in saved
        ]
        paths += [os.path.join(parent, name) for name in sorted(wanted)]
        if len(paths) > MOST_USER_FILES or visited >= _MOST_USER_FOLDERS:
            raise LinearGuideError(
                f"{folder}: it holds more than the limit of {MOST_USER_FILES} catalog files or "
                f"{_MOST_USER_FOLDERS} folders, so none was read."
            )
    return paths


@functools.lru_cache(maxsize=1)
def _shipped() -> tuple[CatalogFile, ...]:
    return compiled.read_files(data_path("catalogs"), shipped_paths())


@functools.lru_cache(maxsize=MOST_USER_FILES)
def _user_file(stamp: _Stamp) -> CatalogFile:
    return read_file(stamp[0])


@functools.lru_cache(maxsize=1)
@collector_paused()
def _index(stamps: tuple[_Stamp, ...], problem: str) -> _Index:
    return _Index(_shipped(), [_user_file(stamp) for stamp in stamps], [problem] if problem else [])


@functools.lru_cache(maxsize=1)
def _unique_names(index: _Index) -> tuple[tuple[str, ...], tuple[str, ...]]:
    return tuple(map(unique_name, index.guides)), tuple(dict.fromkeys(map(unique_name, index.rails)))


def _stamp(path: str) -> _Stamp:
    try:
        status = os.stat(path)
    except OSError:
        return (path, 0, 0)  # the reader says what is wrong
    return (path, status.st_mtime_ns, status.st_size)


def _current() -> _Index:
    """Looks at the user's files each time, so that a file which was just saved counts at once."""
    global _last_look
    try:
        stamps, problem = tuple(map(_stamp, _catalog_files(user_folder()))), ""
    except LinearGuideError as error:
        stamps, problem = (), str(error)
    index = _index(stamps, problem)
    _last_look = (time.monotonic(), index)
    return index


def _recent() -> _Index:
    """Spares a look at the user's files for calls that come by the hundred."""
    if _last_look and time.monotonic() - _last_look[0] < _TRUSTED_SECONDS:
        return _last_look[1]
    return _current()
