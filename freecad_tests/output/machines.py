"""Machines that between them take every path through the report. Each function returns its check."""

from FreeCAD import Placement, Rotation, Vector

from LinearGuideWB import api, example

from ..assembly.build import add, askew, at, link_array, part
from ..machines import free_blocks, table_axis, weight

RAMPS = {"speed": 1, "acceleration": 6, "deceleration": 9}
demo = example.build


def single_block(doc):
    rail = api.make_rail(doc, "MGN12H", length=400)
    block = api.make_block(doc, "MGN12H", rail, 100)
    head = weight(doc, 1.5, (112, 18, 33), "Print head", (50, 60, 40))
    return api.make_check(doc, [block], [head], stroke=250, drive=(20, 5), required_life_km=5000, **RAMPS)


def direction_ratings(doc):
    """THK SR, hanging askew from one block, has a rating for each direction and a rule for reverse load."""
    axis = api.make_axis(doc, "THK SR25W", rails=1, blocks_per_rail=1)
    load = weight(doc, 12, (60, 25, 80))
    return api.make_check(doc, axis, [load], gravity=(0, 3, 9.3), **RAMPS)


def preload_and_factors(doc):
    axis = table_axis(doc, "HGH25CA", options={"preload": "ZA"})
    factors = {"hardness_factor": 0.9, "temperature_factor": 0.95, "reliability_percent": 97}
    check = api.make_check(
        doc,
        axis,
        [weight(doc, 500, (80, 60, 170), size=(700, 500, 280))],
        cycles_per_minute=4,
        **factors,
        **RAMPS,
    )
    api.add_move(check, 200, 0.2, acceleration=2, weight=5, start=100, label="Short moves")
    api.add_static_case(check, force=(0, 9000, -30000), point=(100, 0, 300), label="Crash")
    return check


def pair_in_contact(doc):
    axis = api.make_axis(doc, "TRH20FN", rails=1, block_span=75.6)
    load = weight(doc, 25, (120, 30, 80))
    return api.make_check(doc, axis, [load], gravity=(-9.80665, 0, 0), cycles_per_minute=10, **RAMPS)


def pair_nearly_in_contact(doc):
    axis = api.make_axis(doc, "HGH20CA", rails=1, block_span=90)
    return api.make_check(doc, axis, [weight(doc, 25, (220, 30, 80))], **RAMPS)


def short_lever(doc):
    """The stagger gives a lever for yaw that is 1.1 times the blocks' own arm."""
    blocks = free_blocks(doc, (-18, -100, 0), (18, 100, 0))
    return api.make_check(doc, blocks, [weight(doc, 40, (50, 70, 80))], stroke=500, **RAMPS)


def shaken(doc):
    upper = table_axis(doc, rail_span=200, block_span=200)
    upper.Placement = at(0, 0, 100, turn=90) * upper.Placement
    check = api.make_check(doc, upper, [weight(doc, 80, (0, 0, 200))], **RAMPS)
    api.add_static_case(api.make_check(doc, table_axis(doc), [upper], acceleration=8, label="Lower"), 30)
    return check


def rollers_askew(doc):
    """Uneven, at two heights and at right angles, in a container that is turned."""
    points = (-200, -150, 0), (180, -150, 0), (40, 170, 90), (320, 170, 90), (-90, 170, 90)
    blocks = free_blocks(doc, *points, model="SRG25C", rolls=(0, 0, 90, 90, 90))
    load = weight(doc, 900, (50, -20, 150), size=(700, 290, 250))
    part(doc, "Frame", [*blocks, load], askew(3))
    return api.make_check(doc, blocks, [load], stroke=500, **RAMPS)


def moving_rail(doc):
    axis = api.make_axis(doc, "TRH20FN", rails=2, rail_span=120, block_span=150, stroke=400, position=100)
    tool = weight(doc, 40, (640, 10, -50))
    return api.make_check(doc, axis, [tool, *api.rails_of(axis)], **RAMPS)


def stacked(doc):
    upper = table_axis(doc, rail_span=200, block_span=200, stroke=600, position=150)
    upper.Placement = at(0, 0, 82, turn=90) * upper.Placement
    head = weight(doc, 100, (0, 0, 209), "Head", (280, 280, 200))
    saddle = weight(doc, 60, (0, 174, 47), "Saddle", (740, 1000, 40))
    upper_check = api.make_check(doc, upper, [head], label="Y check", acceleration=5)
    api.add_force(upper_check, (300, 0, 900), (0, 0, 300), "forward", label="Cut")
    lower = table_axis(doc)
    return api.make_check(doc, lower, [saddle, upper], label="X check", required_life_km=50000, **RAMPS)


def many_parts(doc):
    axis = table_axis(doc, rails=3, rail_span=200, blocks_per_rail=3, block_span=300)
    parts = [weight(doc, 40, (0, 0, 37), "Table", (760, 520, 20))]
    parts += [
        weight(doc, 1 + n, (n % 8 * 90 - 315, n // 8 * 100 - 200, 197), size=(80, 90, 300)) for n in range(40)
    ]
    screws = link_array(
        doc, weight(doc, 0.004, (0, 0, 0), "Screw", (5, 5, 20)), [at(n, 240, 47) for n in range(300)]
    )
    return api.make_check(doc, axis, [*parts, screws], **RAMPS)


def failing(doc):
    axis = table_axis(doc, "MGN12H", rail_span=150, block_span=120, stroke=300)
    load = weight(doc, 400, (40, 30, 100), size=(200, 200, 200))
    return api.make_check(doc, axis, [load], required_life_h=20000, required_safety=5, **RAMPS)


def incomplete(doc):
    cover = add(doc, "Part::Feature", "Cover")  # it has no shape, so nothing bounds its mass
    table = weight(doc, 50, (0, 0, 37), "Table", (760, 520, 20))
    return api.make_check(doc, table_axis(doc), [table, cover], required_life_km=1000, **RAMPS)


ALL = (
    demo,
    single_block,
    direction_ratings,
    preload_and_factors,
    pair_in_contact,
    pair_nearly_in_contact,
    short_lever,
    shaken,
    rollers_askew,
    moving_rail,
    stacked,
    many_parts,
    failing,
    incomplete,
)


def router(doc):
    """A portal on Y, a slide on X and a Z whose rails move. Its checks are not in the order of the stack."""

    def plate(name, size, corner):
        made = add(doc, "Part::Box", name)
        made.Length, made.Width, made.Height = size
        made.Placement = at(*corner)
        return made

    def axis(name, model, origin, along, up, **layout):
        made = api.make_axis(doc, model, label=name, **layout)
        x, z = Vector(*along), Vector(*up)
        made.Placement = Placement(Vector(*origin), Rotation(x, z.cross(x), z, "ZXY"))
        return made

    plate("Bed", (800, 1100, 40), (-400, -550, -40))
    y = axis(
        "Y",
        "HGH25CA",
        (0, -480, 0),
        (0, 1, 0),
        (0, 0, 1),
        rail_span=700,
        block_span=160,
        stroke=700,
        position=400,
    )
    doc.recompute()
    middle = y.CarriagePlacement.Base.y
    portal = [plate("Foot", (80, 260, 20), (x - 40, middle - 130, 40)) for x in (-350, 350)]
    portal += [plate("Leg", (30, 120, 420), (x - 15, middle, 60)) for x in (-365, 365)]
    portal.append(plate("Beam", (700, 60, 200), (-350, middle, 280)))
    x = axis(
        "X",
        "HGH20CA",
        (-340, middle, 380),
        (1, 0, 0),
        (0, -1, 0),
        rail_span=140,
        block_span=110,
        stroke=460,
        position=300,
    )
    doc.recompute()
    across = x.CarriagePlacement.Base.x
    slide = plate("Slide", (200, 16, 220), (across - 100, middle - 46, 270))
    z = axis(
        "Z",
        "HGH15CA",
        (across, middle - 74, 170),
        (0, 0, 1),
        (0, 1, 0),
        rail_span=100,
        block_span=130,
        stroke=160,
        position=110,
    )
    ram = plate("Ram", (140, 16, 440), (across - 70, middle - 90, 140))
    spindle = add(doc, "Part::Cylinder", "Spindle")
    spindle.Radius, spindle.Height, spindle.Placement = 40, 220, at(across, middle - 130, 90)
    doc.recompute()
    shared = {"speed": 0.25, "acceleration": 3, "default_density": 2700, "required_life_h": 20000}
    shared.update(bed="steel", shoulder=True)
    top = api.make_check(doc, z, [ram, spindle, *api.rails_of(z)], label="Z check", **shared)
    api.add_force(top, (0, 1200, 0), (-290, 0, -70), label="Cut")
    return [
        top,
        api.make_check(doc, y, [*portal, x], label="Y check", **shared),
        api.make_check(doc, x, [slide, z], label="X check", **shared),
    ]
