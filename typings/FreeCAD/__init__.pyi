"""What the workbench uses of FreeCAD, and no more. freecad_tests/test_typings.py holds it to the real one."""

from typing import Any, Literal, Protocol, Sequence, overload, type_check_only

import FreeCADGui
import Mesh as _Mesh
import Part
from typing_extensions import TypeAlias

from . import Base as Base
from . import Console as Console
from . import Qt as Qt
from . import Units as Units
from .Base import BoundBox as BoundBox
from .Base import Matrix as Matrix
from .Base import Placement as Placement
from .Base import Rotation as Rotation
from .Base import Vector as Vector

# In a class, a property hides the type of the same name.
_Document: TypeAlias = Document
_Placement: TypeAlias = Placement

_Link: TypeAlias = DocumentObject | None
_SubLink: TypeAlias = tuple[DocumentObject, Sequence[str]]

@type_check_only
class _Quantity:
    def __get__(self, obj: object, owner: type, /) -> Units.Quantity: ...
    def __set__(self, obj: object, value: float | Units.Quantity, /) -> None: ...

@type_check_only
class _Material(Protocol):
    AppearanceModels: list[str]
    AppearanceProperties: dict[str, str]
    Author: str
    LibraryName: str
    LibraryRoot: str
    PhysicalModels: list[str]
    PhysicalProperties: dict[str, str]
    Name: str
    UUID: str
    def hasPhysicalProperty(self, name: str, /) -> bool: ...
    def getPhysicalValue(self, name: str, /) -> object: ...

@type_check_only
class _Parameters(Protocol):
    def GetString(self, name: str, default: str, /) -> str: ...
    def SetString(self, name: str, value: str, /) -> None: ...
    def GetInt(self, name: str, default: int, /) -> int: ...
    def GetBool(self, name: str, default: bool, /) -> bool: ...
    def SetBool(self, name: str, value: bool, /) -> None: ...

@type_check_only
class _OfSomeTypes:
    """Members that FreeCAD gives only to some types of object. The code asks for the type first."""

    Proxy: object
    Placement: _Placement
    Shape: Part.Shape
    ShapeMaterial: _Material
    Mesh: _Mesh.Mesh
    Group: list[DocumentObject]
    Tip: _Link
    BaseFeature: _Link
    Source: _Link
    Links: list[DocumentObject]
    Objects: list[DocumentObject]
    LinkedObject: DocumentObject | _SubLink | None
    ElementCount: int
    MapMode: str
    Fuse: bool
    Scale: Vector
    Normal: Vector
    Text: str
    Width: _Quantity
    Height: _Quantity
    Radius: _Quantity
    def addObject(self, member: DocumentObject, /) -> list[DocumentObject]: ...
    def removeObject(self, member: DocumentObject, /) -> list[DocumentObject]: ...
    def getObject(self, name: str, /) -> _Link: ...
    def newObject(self, type_id: str, name: str, /) -> DocumentObject: ...
    def clearUndo(self) -> None: ...
    def positionBySupport(self) -> bool: ...
    def getContents(self, cell: str, /) -> str: ...
    def set(self, cell: str, content: str, /) -> None: ...
    def recomputeCells(self, cell: str, /) -> None: ...
    def setColumnWidth(self, column: str, pixels: int, /) -> None: ...
    def setStyle(self, cells: str, style: str, /) -> None: ...

@type_check_only
class _OfTheWorkbench:
    """The properties that our objects declare. Each kind has some of them."""

    Acceleration: _Quantity
    Accuracy: str
    AdoptedSolids: list[_SubLink]
    Alignment: str
    Axis: _Link
    AxisBlock: int
    AxisRail: int
    Base: _Link
    Bed: str
    BlockSpan: _Quantity
    BlockStiffness: float
    BlockStiffnessFor: str
    BlocksPerRail: int
    BoltClass: str
    BoltTorqueNm: float
    Bolts: list[float]
    BuiltOptions: dict[str, str]
    Callouts: list[str]
    CarriagePlacement: _Placement
    CatalogCenter: Vector
    CatalogMassKg: float
    CatalogRow: str
    CenterOfMass: Vector
    Contact: str
    Counterbore: bool
    CyclesPerMinute: float
    DaysPerYear: float
    Deceleration: _Quantity
    DefaultDensityKgPerM3: float
    Depth: _Quantity
    Differences: list[str]
    DifferencesFor: str
    DriveY: _Quantity
    DriveZ: _Quantity
    DriveType: str
    DriveCount: int
    DriveAt: list[_SubLink]
    ScrewModel: str
    ScrewLead: _Quantity
    ScrewDiameter: _Quantity
    ScrewRootDiameter: _Quantity
    ScrewDynamicRatingN: float
    ScrewStaticRatingN: float
    ScrewUnsupportedLength: _Quantity
    ScrewLength: _Quantity
    ScrewEnds: str
    ScrewPreloadN: float
    ScrewBallCircle: _Quantity
    ScrewDnLimit: float
    ScrewBucklingFactor: float
    BeltPitch: _Quantity
    BeltPulleyTeeth: float
    BeltPermittedTensionN: float
    BeltToothForceN: float
    BeltPretensionN: float
    BeltTeethInMesh: float
    BeltMassKg: float
    BeltPulleyInertiaKgM2: float
    MotorType: str
    MotorRotorInertiaKgM2: float
    MotorPeakTorqueNm: float
    MotorRatedTorqueNm: float
    MotorTorqueAtSpeedNm: float
    MotorRatedSpeedRpm: float
    MotorGearRatio: float
    MotorCouplingInertiaKgM2: float
    MotorIdleTorqueNm: float
    MotorEfficiency: float
    MotorShared: bool
    MotorBrake: bool
    DriveAtMarks: list[str]
    During: str
    DwellS: float
    Edition: str
    End: _Quantity
    EndDistance: _Quantity
    Envelope: bool
    EqualEnds: bool
    Errors: list[str]
    ExcludeHidden: bool
    ExcludedParts: list[_SubLink]
    FarEndDistance: _Quantity
    ForceN: Vector
    At: list[_SubLink]
    AtMark: str
    SizeN: float
    Plane: Vector
    Direction: Vector
    Share: float
    Profile: str
    FrameStiffness: float
    GivenLabel: str
    GoverningBlock: str
    Gravity: Vector
    GreaseNipple: bool
    Guides: list[_SubLink]
    HardnessFactor: float
    HoleCount: int
    HoleType: str
    HolesFor: str
    HoursPerDay: float
    IncludeGuideMass: bool
    JointKey: str
    JointOffset: int
    Joints: list[float]
    KnownParts: str
    Length: _Quantity
    LengthMode: str
    LevelError: _Quantity
    LifeH: float
    LifeKm: float
    LifeYears: float
    LiftOffMargin: float
    LinearGuideFormat: int
    LinearGuideKind: str
    LoadFactor: float
    Loads: list[DocumentObject]
    MachineFile: str
    MachineTies: str
    MassKg: float
    Messages: list[str]
    Model: str
    MomentNm: Vector
    MoreOptions: dict[str, str]
    Mounting: str
    Moves: list[DocumentObject]
    MissingMassKg: float
    MovingMassKg: float
    MovingMember: str
    MovingParts: list[_SubLink]
    OrderCode: str
    OutsideMaterial: str
    Overtravel: _Quantity
    ParallelismError: _Quantity
    Parts: list[_SubLink]
    Pattern: list[float]
    Pitch: _Quantity
    PlacedOn: _SubLink | None
    PlacedPosition: float
    BellowsRoom: _Quantity
    PlacedVia: _SubLink | None
    PlacingOffset: Vector
    OtherGravity: bool
    GravityIsGuess: bool
    FromMachine: list[str]
    FittingModels: list[str]
    Point: Vector
    TopPoint: list[Vector]
    Position: _Quantity
    Preload: str
    PreloadShare: float
    PointAnchors: str
    PreloadShareFor: str
    Rail: _Link
    RailCount: int
    RailLength: _Quantity
    CrossRailLength: _Quantity
    StraightLength: _Quantity
    RailSpan: _Quantity
    ReliabilityPercent: str
    Replaces: bool
    RequiredDeflectionUm: float
    RequiredFrequencyHz: float
    RequiredLifeH: float
    RequiredLifeKm: float
    RequiredSafety: float
    Reversed: bool
    Seal: str
    Seat: Vector
    ShapeKey: str
    ShownVia: _SubLink | None
    Snug: bool
    Shoulder: str
    SlipMargin: float
    SlotPullN: float
    SolidHoles: dict[str, str]
    SolidLimits: list[float]
    SolidOffset: Matrix
    Speed: _Quantity
    StandardEndDistance: _Quantity
    Start: _Quantity
    StaticOnly: bool
    StaticSafety: float
    Status: str
    Stroke: _Quantity
    TakeLength: bool
    TemperatureC: float
    TemperatureFactor: float
    Thread: str
    ToolForceN: Vector
    ToolPoint: Vector
    TwistError: _Quantity
    Vendor: str
    Warnings: list[str]
    Weight: float

class DocumentObject(_OfSomeTypes, _OfTheWorkbench):
    Document: _Document
    ExpressionEngine: list[tuple[str, str]]
    FullName: str
    ID: int
    InList: list[DocumentObject]
    InListRecursive: list[DocumentObject]
    Label: str
    Label2: str
    MustExecute: bool
    Name: str
    OutList: list[DocumentObject]
    OutListRecursive: list[DocumentObject]
    PropertiesList: list[str]
    State: list[str]
    TypeId: str
    # None without a window. Any in its place spares gui/ the test, and still has the names checked.
    ViewObject: FreeCADGui.ViewProviderDocumentObject | Any
    Visibility: bool
    def addExtension(self, type_id: str, /) -> None: ...
    def addProperty(
        self, type_id: str, name: str, group: str, tooltip: str, flags: int = ..., /
    ) -> DocumentObject: ...
    def evalExpression(self, expression: str, /) -> float | str | Units.Quantity: ...
    def getEditorMode(self, name: str, /) -> list[str]: ...
    def getEnumerationsOfProperty(self, name: str, /) -> list[str] | None: ...
    @overload
    def getLinkedObject(self, recursive: bool, /) -> DocumentObject: ...
    @overload
    def getLinkedObject(
        self, recursive: bool, matrix: Matrix, transform: bool, /
    ) -> tuple[DocumentObject, Matrix]: ...
    def getParentGeoFeatureGroup(self) -> _Link: ...
    def getParentGroup(self) -> _Link: ...
    @overload
    def getPropertyByName(self, name: Literal["ShapeMaterial"], /) -> _Material: ...
    @overload
    def getPropertyByName(self, name: str, check_owner: int = ..., /) -> object: ...
    def getStatusString(self) -> str: ...
    @overload
    def getSubObject(self, subname: str, retType: Literal[1]) -> _Link: ...
    @overload
    def getSubObject(self, subname: str, retType: Literal[4]) -> Matrix: ...
    @overload
    def getSubObject(
        self, subname: str, retType: Literal[2], matrix: Matrix, transform: bool, depth: int
    ) -> tuple[DocumentObject, Matrix, object] | None: ...
    def getSubObjects(self) -> tuple[str, ...]: ...
    def getSubObjectList(self, subname: str, /) -> list[DocumentObject]: ...
    def getTypeIdOfProperty(self, name: str, /) -> str: ...
    def hasExtension(self, type_id: str, /) -> bool: ...
    def isDerivedFrom(self, type_id: str, /) -> bool: ...
    def isValid(self) -> bool: ...
    def purgeTouched(self) -> None: ...
    def recompute(self) -> bool: ...
    def removeProperty(self, name: str, /) -> bool: ...
    def setDocumentationOfProperty(self, name: str, tooltip: str, /) -> None: ...
    def setEditorMode(self, name: str, mode: int, /) -> None: ...
    def setElementVisible(self, name: str, is_visible: bool, /) -> int: ...
    def setExpression(self, path: str, expression: str | None, /) -> None: ...
    def touch(self) -> None: ...

class Document:
    CreatedBy: str
    RootObjectsIgnoreLinks: list[DocumentObject]
    FileName: str
    HasPendingTransaction: bool
    Importing: bool
    Label: str
    LastModifiedDate: str
    Meta: dict[str, str]
    Name: str
    Objects: list[DocumentObject]
    Partial: bool
    RecomputesFrozen: bool
    Recomputing: bool
    Restoring: bool
    Transacting: bool
    TransientDir: str
    Uid: str
    UndoMode: int
    UndoNames: list[str]
    def addObject(self, type_id: str, name: str, /) -> DocumentObject: ...
    def clearUndos(self) -> None: ...
    def abortTransaction(self) -> None: ...
    def commitTransaction(self) -> None: ...
    def getBookedTransactionID(self) -> int: ...  # from 26.3 on
    def openTransaction(self, name: str, /) -> None: ...
    def findObjects(self, type_id: str, name_pattern: str = ..., /) -> list[DocumentObject]: ...
    def getDependentDocuments(self, sort: bool, /) -> list[Document]: ...
    def getObject(self, name: str, /) -> _Link: ...
    def getObjectsByLabel(self, label: str, /) -> list[DocumentObject]: ...
    def isTouched(self) -> bool: ...
    def mustExecute(self) -> bool: ...
    def recompute(self, objects: Sequence[DocumentObject] = ..., /) -> int: ...
    def removeObject(self, name: str, /) -> None: ...
    def save(self) -> None: ...
    def restore(self) -> None: ...
    def saveAs(self, path: str, /) -> None: ...
    def supportedTypes(self) -> list[str]: ...
    def undo(self) -> None: ...

class Metadata:
    def __init__(self, path: str, /) -> None: ...
    def supportsCurrentFreeCAD(self) -> bool: ...

ActiveDocument: Document | None
GuiUp: int

def ParamGet(path: str, /) -> _Parameters: ...
def Version() -> list[str]: ...
def addDocumentObserver(observer: object, /) -> None: ...
def closeActiveTransaction(abort: bool, transaction: int, /) -> None: ...
def getActiveTransaction() -> tuple[str, int] | None: ...
def getDocument(name: str, /) -> Document: ...
def getResourceDir() -> str: ...
def getUserAppDataDir() -> str: ...
def getUserCachePath() -> str: ...
def isRestoring() -> bool: ...
def listDocuments() -> dict[str, Document]: ...
def newDocument(name: str, /) -> Document: ...
def closeDocument(name: str, /) -> None: ...
def openDocument(path: str, hidden: bool = ..., /) -> Document: ...
def removeDocumentObserver(observer: object, /) -> None: ...
def setActiveDocument(name: str, /) -> None: ...
def setActiveTransaction(name: str, persist: bool, /) -> int: ...
