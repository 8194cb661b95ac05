"""What all our proxies share. They store no state: everything is in the object's properties."""

from __future__ import annotations

from typing import Any, ClassVar, Mapping, Sequence

import FreeCAD

from ..assembly import pending_edits
from ..assembly.files import opening, saving
from ..assembly.kinds import KIND_PROPERTY
from ..assembly.mass import stating
from ..errors import LinearGuideError, bad_value
from ..observer import watch
from . import view_hooks
from .fields import HIDDEN, Field, Property
from .joints import native
from .settings import Settings
from .stored_format import FORMAT, FORMAT_PROPERTY, is_newer, require_known_format

_IDENTITY = (
    Property(KIND_PROPERTY, "String", "Base", "What this object is to the linear guide workbench", HIDDEN),
    Property(FORMAT_PROPERTY, "Integer", "Base", "The version of the format that it is stored in", HIDDEN),
)
watch.before_undoing(native.taken_back)


def is_replaying(doc: FreeCAD.Document) -> bool:
    """Tells whether FreeCAD is loading, pasting or undoing, and so brings every change along itself."""
    return doc.Restoring or doc.Importing or doc.Transacting


class Proxy:
    """All our proxies derive from this class.

    Documents store each subclass by its module and name, so neither ever changes.
    """

    KIND: ClassVar[str]
    TYPE_ID: ClassVar[str] = "App::FeaturePython"
    NAME: ClassVar[str]
    FIELDS: ClassVar[Sequence[Field]] = ()
    PROPERTIES: ClassVar[Sequence[Property]] = ()
    _is_behind = False  # FreeCAD takes it as up to date, though it was pasted or follows another file

    @classmethod
    def create(cls, doc: FreeCAD.Document, type_id: str = "", prefix: str = "") -> FreeCAD.DocumentObject:
        obj = doc.addObject(type_id or cls.TYPE_ID, prefix + cls.NAME)
        cls.declare(obj)
        setattr(obj, KIND_PROPERTY, cls.KIND)
        setattr(obj, FORMAT_PROPERTY, FORMAT)
        obj.Proxy = cls()
        view_hooks.attach_view(obj)
        return obj

    @classmethod
    def declare(cls, obj: FreeCAD.DocumentObject) -> None:
        """Adds the properties that are not there, so that a later version may add more."""
        present = set(obj.PropertiesList)
        wanted: list[Property | Field] = [*_IDENTITY, *cls.FIELDS, *cls.PROPERTIES]
        for declared in wanted:
            if declared.name not in present:
                declared.add_to(obj)

    @classmethod
    def parse(cls, obj: FreeCAD.DocumentObject | None, arguments: Mapping[str, object]) -> dict[str, Any]:
        """Returns checked values for the API's arguments.

        `obj` is None for an object that is not made yet.
        """
        fields = {keyword: field for field in cls.FIELDS for keyword in field.keywords}
        for name in arguments.keys() - fields.keys():
            raise bad_value(f"An argument for the {cls.KIND}", name, f"one of these: {', '.join(fields)}")
        return {name: fields[name].parse(value) for name, value in arguments.items()}

    @classmethod
    def settings(
        cls, obj: FreeCAD.DocumentObject | None, changes: Mapping[str, object] | None = None
    ) -> Settings:
        """Returns the object's values as they would be with the changes."""
        values = dict(changes or {})
        for field in cls.FIELDS:
            if field.argument not in values:
                values[field.argument] = field.default if obj is None else field.read(obj)
        return Settings(**values)

    @classmethod
    def validate(cls, obj: FreeCAD.DocumentObject | None, settings: Settings) -> object:
        """Raises where the values do not go together. It changes nothing."""
        return None

    @classmethod
    def validate_in(
        cls, doc: FreeCAD.Document, obj: FreeCAD.DocumentObject | None, settings: Settings
    ) -> None:
        """Validates before an edit, and adds whatever only the document can tell."""
        cls.validate(obj, settings)

    @classmethod
    def write(cls, obj: FreeCAD.DocumentObject, changes: Mapping[str, Any]) -> None:
        for field in cls.FIELDS:
            if field.argument in changes:
                field.write(obj, changes[field.argument])

    def build(self, obj: FreeCAD.DocumentObject) -> None:
        self.validate(obj, self.settings(obj))

    def changed(self, obj: FreeCAD.DocumentObject, name: str) -> None:
        """Reacts when a user or a script has changed a property."""

    def restored(self, obj: FreeCAD.DocumentObject) -> None:
        """Reacts when the object was loaded or pasted."""

    def mustExecute(self, obj: FreeCAD.DocumentObject) -> bool:
        return self._is_behind

    def execute(self, obj: FreeCAD.DocumentObject) -> None:
        try:
            require_known_format(obj)
            self._is_behind = False
            watch.suspend(obj)
            self.build(obj)
        except LinearGuideError as error:
            # Only an exception marks the object, and FreeCAD prints any traceback that it has.
            error.__traceback__ = None
            raise

    def onChanged(self, obj: FreeCAD.DocumentObject, name: str) -> None:
        if name != "Proxy" and not is_replaying(obj.Document) and not is_newer(obj):
            self.changed(obj, name)

    def onDocumentRestored(self, obj: FreeCAD.DocumentObject) -> None:
        try:
            require_known_format(obj)
        except LinearGuideError as error:
            FreeCAD.Console.PrintWarning(f"{error}\n")
            return
        saving.start()
        stating.start()
        pending_edits.start()
        self._is_behind = obj.Document.Importing
        self.declare(obj)
        view_hooks.attach_view(obj)
        self.restored(obj)

    def dumps(self) -> None:
        return None

    def loads(self, state: object) -> None:
        opening.start()  # It must start in time to see the shapes come in.

    __getstate__ = dumps  # FreeCAD 0.20 uses these names.
    __setstate__ = loads
