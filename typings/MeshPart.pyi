import Mesh
import Part

def meshFromShape(Shape: Part.Shape, LinearDeflection: float, AngularDeflection: float) -> Mesh.Mesh: ...
