"""Parts and checks that several tests of the window share."""

import FreeCAD

from LinearGuideWB import api, example


def box(doc, name, size, corner=(0, 0, 0), in_body=False):
    """The part; in a Body, its feature is called name + "Box"."""
    if in_body:
        part = doc.addObject("PartDesign::Body", name)
        solid = part.newObject("PartDesign::AdditiveBox", f"{name}Box")
    else:
        part = solid = doc.addObject("Part::Box", name)
    solid.Length, solid.Width, solid.Height = size
    part.Placement.Base = FreeCAD.Vector(*corner)
    api.set_density(part, 2700)
    doc.recompute()
    return part


def machine(doc, in_body=False):
    """A bed, an axis of TRH20FN (30 high) on it, a table on that, and the check."""
    bed = box(doc, "Bed", (1000, 300, 40), in_body=in_body)
    axis = api.make_axis(doc, "TRH20FN", stroke=600, on=(bed, "Face6"), take_length=True)
    table = box(doc, "Table", (300, 300, 20), (0, 0, 70), in_body)
    return bed, axis, table, api.make_check(doc, axis, [table])


def state_of(doc):
    """All that an edit could leave behind."""
    return {
        obj.Name: (
            obj.Label,
            obj.Visibility,
            set(obj.State) - {"Expanded"},
            getattr(obj, "OrderCode", None),
            getattr(obj, "Status", None),
            hasattr(obj, "Placement") and [round(value, 6) for value in obj.Placement.toMatrix().A],
            hasattr(obj, "Shape") and not obj.Shape.isNull() and round(obj.Shape.Volume, 3),
            sorted(other.Name for other in obj.OutList),
        )
        for obj in doc.Objects
    }


def entries(choice):
    return [choice.itemText(index) for index in range(choice.count())]


def fits(panel):
    """In its dock, or else in a task view 400 pixels wide, less its margins and scroll bar."""
    return panel.form.minimumSizeHint().width() <= getattr(panel, "WIDTH", 350)


def save_the_example(path):
    doc = FreeCAD.newDocument()
    example.build(doc)
    doc.saveAs(path)
