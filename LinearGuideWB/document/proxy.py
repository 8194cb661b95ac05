"""What all our proxies share. They store no state: everything is in the object's properties."""

from __future__ import annotations

from types import SimpleNamespace
from typing import Any, ClassVar, Mapping, Sequence

import FreeCAD

from ..assembly.kinds import KIND_PROPERTY
from ..errors import LinearGuideError, bad_value
from . import view_hooks, watch
from .fields import HIDDEN, Field, Property

Settings = SimpleNamespace  # the checked values of an object's fields, by their argument names

FORMAT = 1
FORMAT_PROPERTY = "LinearGuideFormat"
_IDENTITY = (
    Property(KIND_PROPERTY, "String", "Base", "What this object is to the linear guide workbench", HIDDEN),
    Property(FORMAT_PROPERTY, "Integer", "Base", "The version of the format that it is stored in", HIDDEN),
)


def is_newer(obj: Any) -> bool:
    return getattr(obj, FORMAT_PROPERTY, FORMAT) > FORMAT


def require_known_format(obj: Any) -> None:
    if is_newer(obj):
        raise LinearGuideError(
            f"{obj.Label} is stored in format {getattr(obj, FORMAT_PROPERTY)}, and this LinearGuideWB "
            f"reads up to format {FORMAT}. It is left as it is; update the workbench to work on it."
        )


def is_replaying(doc: Any) -> bool:
    """Whether FreeCAD is loading, pasting or undoing, and so brings every change along itself."""
    return doc.Restoring or doc.Importing or doc.Transacting


class Proxy:
    """Documents store each subclass by its module and name, so neither ever changes."""

    KIND: ClassVar[str]
    TYPE_ID: ClassVar[str] = "App::FeaturePython"
    NAME: ClassVar[str]
    FIELDS: ClassVar[Sequence[Field]] = ()
    PROPERTIES: ClassVar[Sequence[Property]] = ()
    _is_just_pasted = False  # FreeCAD takes a pasted object as up to date, though its ties have changed

    @classmethod
    def create(cls, doc: Any, type_id: str = "") -> Any:
        obj = doc.addObject(type_id or cls.TYPE_ID, cls.NAME)
        cls.declare(obj)
        setattr(obj, KIND_PROPERTY, cls.KIND)
        setattr(obj, FORMAT_PROPERTY, FORMAT)
        obj.Proxy = cls()
        view_hooks.dress(obj)
        return obj

    @classmethod
    def declare(cls, obj: Any) -> None:
        """Adds the properties that are not there, so that a later version may add more."""
        present = set(obj.PropertiesList)
        for declared in (*_IDENTITY, *cls.FIELDS, *cls.PROPERTIES):
            if declared.name not in present:  # type: ignore[attr-defined]
                declared.add_to(obj)  # type: ignore[attr-defined]

    @classmethod
    def parse(cls, obj: Any, arguments: Mapping[str, Any]) -> dict[str, Any]:
        """Checked values for the API's arguments. `obj` is None for an object that is not made yet."""
        fields = {keyword: field for field in cls.FIELDS for keyword in field.keywords}
        for name in arguments.keys() - fields.keys():
            raise bad_value(f"An argument for the {cls.KIND}", name, f"one of these: {', '.join(fields)}")
        return {name: fields[name].parse(value) for name, value in arguments.items()}

    @classmethod
    def settings(cls, obj: Any, changes: Mapping[str, Any] | None = None) -> Settings:
        """The object's values as they would be with the changes."""
        values = dict(changes or {})
        for field in cls.FIELDS:
            if field.argument not in values:
                values[field.argument] = field.default if obj is None else field.read(obj)
        return Settings(**values)

    @classmethod
    def validate(cls, obj: Any, settings: Settings) -> object:
        """Raises where the values do not go together. It changes nothing."""
        return None

    @classmethod
    def validate_in(cls, doc: Any, obj: Any, settings: Settings) -> None:
        """The same before an edit, with whatever only the document can tell."""
        cls.validate(obj, settings)

    @classmethod
    def write(cls, obj: Any, changes: Mapping[str, Any]) -> None:
        for field in cls.FIELDS:
            if field.argument in changes:
                field.write(obj, changes[field.argument])

    def build(self, obj: Any) -> None:
        self.validate(obj, self.settings(obj))

    def changed(self, obj: Any, name: str) -> None:
        """A user or a script has changed a property."""

    def restored(self, obj: Any) -> None:
        """The object was loaded or pasted."""

    def mustExecute(self, obj: Any) -> bool:
        return self._is_just_pasted

    def execute(self, obj: Any) -> None:
        try:
            require_known_format(obj)
            self._is_just_pasted = False
            watch.suspend(obj)
            self.build(obj)
        except LinearGuideError as error:
            # Only an exception marks the object, and FreeCAD prints any traceback that it has.
            error.__traceback__ = None
            raise

    def onChanged(self, obj: Any, name: str) -> None:
        if name != "Proxy" and not is_replaying(obj.Document) and not is_newer(obj):
            self.changed(obj, name)

    def onDocumentRestored(self, obj: Any) -> None:
        try:
            require_known_format(obj)
        except LinearGuideError as error:
            FreeCAD.Console.PrintWarning(f"{error}\n")
            return
        self._is_just_pasted = obj.Document.Importing
        self.declare(obj)
        view_hooks.dress(obj)
        self.restored(obj)

    def dumps(self) -> None:
        return None

    def loads(self, state: object) -> None:
        return None

    __getstate__ = dumps  # FreeCAD 0.20's names
    __setstate__ = loads
