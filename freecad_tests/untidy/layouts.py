"""Four kinds of machine, each in several forms and sizes. They are laid out with Z up."""

from __future__ import annotations

import math

from FreeCAD import Placement, Rotation
from FreeCAD import Vector as V

from LinearGuideWB.catalog import library

from . import shapes
from .design import FRAME, LINKAGE, Design, around
from .shapes import X, Y, Z

_HEAVY = ("HGH15CA", "HGH20CA", "HGH20CA", "HGW15CC", "HGW20CC", "EGH15CA", "HGH25CA", "SHS15V", "HSR20R")
_MINIATURE = ("MGN12H", "MGN12H", "MGN12H", "MGN12C", "MGN9H", "MGN9C", "MGN15H", "MGN15C")
_SIDES = (-1, 1)


def _choose(design: Design, models: tuple[str, ...]) -> tuple[str, float]:
    """Returns a model and its height."""
    model = design.chance.choice(models)
    return model, library.find(model).block.height


def router(d: Design) -> None:
    half, length = d.chance.randrange(250, 451, 50), d.chance.randrange(600, 1101, 100)
    form = d.chance.choice(("rails on top", "rails outside", "moving table"))
    (model, high), y = _choose(d, _HEAVY), d.chance.randrange(-120, 121, 10)
    ends, gantry = around(0, length), FRAME if form == "moving table" else "Y"
    beams = {s: d.extrusion(FRAME, around(s * half, 40), ends, (-80, 0)) for s in _SIDES}
    for middle in (20 - length / 2, 0, length / 2 - 20):
        d.extrusion(FRAME, (20 - half, half - 20), around(middle, 40), (-80, -40))
    d.begin("Y")
    places, start = (y - 55, y + 55), -length / 2
    if form == "moving table":
        table, inside = (
            d.plate("Table", "Y", around(0, 2 * half + 66), around(y, 300), (high, high + 15)),
            half + 60,
        )
        d.lead_screw(FRAME, V(0, start, -20), Y, length, y - start, 40)
        d.plate("Nut bracket", "Y", (-18, 18), around(y, 30), (-2, high))
        for s in _SIDES:
            d.guide(model, V(s * half, 0, 0), Y, Z, length - 60, places, beams[s], table, 15)
            d.plate("Spacer", FRAME, (s * (half + 20), s * inside), (0, 100), (-80, 0))
            d.plate("Upright", FRAME, (s * inside, s * (inside + 15)), (0, 100), (-80, 380))
        y = 0
    else:
        d.plate("Spoilboard", FRAME, (25 - half, half - 25), ends, (-40, -22))
        inside = half - 6 if form == "rails on top" else half + 20 + high
        for s in _SIDES:
            thick = (s * inside, s * (inside + 12))
            if form == "rails on top":
                across = (s * (half - 35), s * (half + 60))
                foot = d.plate(f"{model} plate", "Y", across, around(y, 210), (high, high + 12))
                d.guide(model, V(s * half, 0, 0), Y, Z, length - 60, places, beams[s], foot, 12)
                d.plate("Gantry side", "Y", thick, (y, y + 100), (high + 12, 380))
                d.lead_screw(FRAME, V(s * (half + 40), start, -40), Y, length, y - start, 40)
                d.plate("Nut bracket", "Y", (s * (half + 44), s * (half + 58)), around(y, 30), (-22, high))
            else:
                side = d.plate("Gantry side", "Y", thick, around(y, 210), (-90, 380))
                d.guide(model, V(s * (half + 20), 0, -40), Y, X * s, length - 60, places, beams[s], side, 12)
                d.lead_screw(FRAME, V(s * half, start, 20), Y, length, y - start, 40)
                d.plate("Nut bracket", "Y", (s * (half + 18), s * inside), around(y, 30), (8, 38))
    _router_gantry(d, gantry, inside, y + 30)


def _router_gantry(d: Design, gantry: str, half: float, front: float) -> None:
    (model, high), x = _choose(d, _HEAVY), d.chance.randrange(-100, 101, 10)
    d.begin("X", gantry)
    beam = d.extrusion(gantry, (-half, half), (front, front + 40), (200, 320))
    face = front - high - 12
    plate = d.plate("X carriage plate", "X", around(x, 200), (face, face + 12), (150, 420))
    for z in (222, 298):
        d.guide(model, V(0, front, z), X, -Y, 2 * half - 30, (x - 50, x + 50), beam, plate, 12)
    d.lead_screw(gantry, V(-half, front + 20, 340), X, 2 * half - 8, x + half, 40)
    d.plate("Nut bracket", "X", around(x, 30), (face + 12, front + 2), (336, 358))
    d.begin("Z", "X")
    model, high = _choose(d, ("HGH15CA", "EGH15CA", "HGH20CA", "HGW15CC"))
    rails_move, face_z = d.chance.random() < 0.3, face - high - 12
    slide = d.plate("Z plate", "Z", around(x, 170), (face_z, face_z + 12), (130, 380 if rails_move else 340))
    for s in _SIDES:
        if rails_move:
            d.guide(model, V(x + s * 52, face - high, 255), Z, Y, 250, (-45, 45), slide, plate, 12)
        else:
            d.guide(model, V(x + s * 52, face, 285), Z, -Y, 260, (-80, 5), plate, slide, 12)
    d.lead_screw("X", V(x, face - 10, 160), Z, 260, 90, 20)
    d.plate("Nut bracket", "Z", around(x, 16), (face - high, face - 18), around(250, 30))
    size = d.chance.choice((52, 65, 80))
    middle = V(x, face_z - size / 2 - 10, 0)
    d.point("Spindle clamp", "Z", shapes.housing(size + 20, 60, size), middle + Z * 160, Z)
    d.point("Spindle", "Z", shapes.turned((6, 20), (20, 25), (size, 190)), middle + Z * 75, Z, "Motors")


def _print_head(d: Design, model: str, x: float, face: float, z: float):
    """It hangs in front of that face. Returns the plate that is bolted to the block."""
    plate = d.plate(f"{model} carriage mount", "X", around(x, 50), (face - 6, face), (z - 45, z + 40))
    d.plate("Extruder", "X", around(x, 44), (face - 40, face - 6), (z + 18, z + 40))
    d.motor("X", V(x, face - 30, z + 40), -Z, d.chance.choice((28, 36, 42)))
    hotend = shapes.turned((3, 4), (16, 12), (4, 4), (22, 58))
    d.point("Hotend", "X", hotend, V(x, face - 24, z - 60), Z)
    d.plate("Fan", "X", around(x, 30), (face - 45, face - 35), (z - 30, z))
    return plate


def corexy(d: Design) -> None:
    half, y = d.chance.randrange(180, 261, 20), d.chance.randrange(-60, 61, 10)
    inner, tall = (10 - half, half - 10), (-400, 10)
    for s in _SIDES:
        for other in _SIDES:
            d.extrusion(FRAME, around(s * half, 20), around(other * half, 20), tall)
        d.extrusion(FRAME, around(s * half, 20), inner, (-400, -380))
        for level in ((-400, -380), (-10, 10)):
            d.extrusion(FRAME, inner, around(s * half, 20), level)
    d.plate("Power supply", FRAME, (-100, 100), (half + 10, half + 40), (-400, -300))
    beams = {s: d.extrusion(FRAME, around(s * half, 20), inner, (-10, 10)) for s in _SIDES}
    d.begin("Y")
    (model, high), up = _choose(d, _MINIATURE), d.chance.choice((1, 1, -1))
    base, x = 10 + high, d.chance.randrange(-70, 71, 10)
    level = up * (base + 18)
    for s in _SIDES:
        across = (s * (half - 45), s * (half + 18))
        joint = d.plate(f"XY joint {model}", "Y", across, around(y, 64), (up * base, up * (base + 8)))
        d.guide(model, V(s * half, 0, up * 10), Y, Z * up, 2 * half - 70, (y,), beams[s], joint, 8)
    beam = d.extrusion("Y", (22 - half, half - 22), around(y, 20), around(level, 20))
    d.begin("X", "Y")
    model, high = _choose(d, _MINIATURE)
    head = _print_head(d, model, x, y - 10 - high, level)
    d.guide(model, V(0, y - 10, level), X, -Y, 2 * half - 100, (x,), beam, head, 6)
    d.plate("Belt clamp", "X", around(x, 20), (y - 10 - high, y + 2), (level + 19, level + 30))
    for s in _SIDES:
        corner, back = V(s * (half - 32), y, level + 18), V(s * (half - 32), half - 32, level + 18)
        d.point("Idler spacer", "Y", shapes.turned((10, 8)), corner - Z * 8, Z)
        d.pulley("Y", corner, Z, "GT2 idler")
        d.pulley(FRAME, back, Z)
        d.motor(FRAME, back - Z * 5, Z)
        d.point("Motor mount", FRAME, shapes.housing(44, 5, 5), back - Z * 5, Z)
        reach = (min(level + 13, -10), max(level + 18, 10))
        d.plate("Motor bracket", FRAME, around(back.x, 44), (half - 10, half - 6), reach)
        path = [back + V(s * 6, 0, 3), corner + V(s * 6, -6, 3), V(x + s * 10, y - 6, level + 21)]
        d.belt(path if s > 0 else path[::-1], Z)
    _corexy_bed(d, half, -10 if up > 0 else -85)


def _corexy_bed(d: Design, half: float, top: float) -> None:
    d.begin("Z")
    z, on_rods = d.chance.randrange(-290, -219, 10), d.chance.random() < 0.4
    model, high = _choose(d, _MINIATURE)
    reach = half - 12 if on_rods else half - 10 - high
    for s in _SIDES:
        plate = d.plate("Bed bracket", "Z", (s * (reach - 8), s * reach), (-75, 75), around(z, 64))
        d.plate("Z bearing bar", FRAME, (s * (half - 42), s * (half - 10)), (76, 110), (-400, -380))
        d.lead_screw(FRAME, V(s * (reach - 4), 86, -130), -Z, 250, -130 - z, 20)
        d.plate("Nut bracket", "Z", (s * (reach - 8), s * reach), (75, 78), around(z, 30))
        if on_rods:
            for y in (-50, 50):
                d.round_rod(FRAME, V(s * half, y, -380), Z, top + 380, (z + 380,))
        else:
            post = d.extrusion(FRAME, around(s * half, 20), (-10, 10), (-380, top))
            d.guide(model, V(s * (half - 10), 0, -230), Z, X * -s, 280, (z + 230,), post, plate, 8)
        d.extrusion("Z", (8 - reach, reach - 8), around(s * 55, 20), around(z, 20))
        for x in (-80, 80):
            d.point("Bed spring", "Z", shapes.turned((10, 12), bore=4), V(x, s * 55, z + 10), Z)
    d.plate("Heated bed", "Z", around(0, 2 * half - 130), around(0, 2 * half - 130), (z + 22, z + 28))


def delta(d: Design) -> None:
    radius, tall = d.chance.randrange(160, 241, 20), d.chance.randrange(700, 901, 50)
    (model, high), wide = _choose(d, _MINIATURE), d.chance.choice((20, 40))
    effector = V(d.chance.randrange(-30, 31), d.chance.randrange(-30, 31), d.chance.randrange(150, 221))
    arm, face = 1.5 * radius, radius - 10 - high
    d.point("Bed", FRAME, shapes.turned((radius + 20, 5)), Z * 40, Z)
    d.point("Effector", LINKAGE, shapes.turned((70, 8)), effector - Z * 4, Z)
    d.point("Hotend", LINKAGE, shapes.turned((22, 35), (16, 12), (3, 4)), effector - Z * 4, -Z)
    for number, name in enumerate("ABC"):
        d.origin = Placement(V(), Rotation(Z, 120 * number))
        d.begin(name)
        tower = d.extrusion(FRAME, around(0, wide), around(radius, 20), (0, tall))
        for level in ((0, 40), (tall - 40, tall)):
            d.extrusion(FRAME, around(0, math.sqrt(3) * radius - 50), around(-radius / 2, 20), level)
            d.plate("Corner", FRAME, (-36, 36), (radius - 32, radius - 10), level)
        ball = d.origin.inverse().multVec(effector) + Y * 30
        z = ball.z + math.sqrt(arm**2 - ball.x**2 - (face - 23 - ball.y) ** 2)
        plate = d.plate(f"{model} carriage", name, (-26, 26), (face - 8, face), around(z, 50))
        d.plate("Arm mount", name, (-20, 20), (face - 28, face - 8), around(z, 10))
        d.guide(model, V(0, radius - 10, tall / 2), Z, -Y, tall - 200, (z - tall / 2,), tower, plate, 8)
        d.belt_drive(FRAME, V(0, face - 20, 61), V(0, face - 20, tall - 61), Y, X)
        for s in _SIDES:
            low, top = ball + X * s * 24, V(s * 24, face - 23, z)
            rod = shapes.turned((8, 14), (6, arm - 20), (8, 14))
            along = (top - low).normalize()
            d.point("Diagonal rod", LINKAGE, rod, low - along * 4, along)
    d.origin = Placement()


def bed_slinger(d: Design) -> None:
    half, length = d.chance.randrange(170, 231, 20), d.chance.randrange(400, 521, 40)
    for s in _SIDES:
        d.extrusion(FRAME, around(s * half, 40), around(0, length), (-40, 0))
        d.extrusion(FRAME, (20 - half, half - 20), around(s * (length / 2 - 20), 40), (-40, 0))
    d.extrusion(FRAME, around(0, 2 * half + 20), (60, 80), (440, 460))
    d.plate("Electronics box", FRAME, (half + 20, half + 70), (-150, 0), (-40, 20))
    _slung_bed(d, half, length)
    d.begin("Z")
    z, on_wheels = d.chance.randrange(190, 331, 10), d.chance.random() < 0.4
    model, high = _choose(d, _MINIATURE)
    face = 57 if on_wheels else 60 - high
    for s in _SIDES:
        post = d.extrusion(FRAME, around(s * half, 20), (60, 80), (0, 440))
        plate = d.plate("Z carriage", "Z", around(s * half, 70), (face - 6, face), around(z, 76))
        if on_wheels:
            d.v_wheels(V(s * half, 70, z), Z, -Y, 20)
        else:
            d.guide(model, V(s * half, 60, 250), Z, -Y, 340, (z - 250,), post, plate, 6)
        d.lead_screw(FRAME, V(s * half, 90, 440), -Z, 378, 440 - z, 20)
        d.plate("Nut bracket", "Z", (s * (half + 8), s * (half + 35)), (84, 98), around(z, 12))
        d.plate("Nut arm", "Z", (s * (half + 27), s * (half + 35)), (face, 84), around(z, 12))
    beam = d.extrusion("Z", around(0, 2 * half + 130), (face - 26, face - 6), around(z, 20))
    d.begin("X", "Z")
    (model, high), x, front = _choose(d, _MINIATURE), d.chance.randrange(-70, 71, 10), face - 26
    head = _print_head(d, model, x, front - high, z)
    d.guide(model, V(0, front, z), X, -Y, 2 * half - 40, (x,), beam, head, 6)
    d.belt_drive("Z", V(-half - 45, front + 8, z + 31), V(half + 45, front + 8, z + 31), -Y, Z)
    d.plate("Belt clamp", "X", around(x, 20), (front - high, front + 5), (z + 19, z + 23.6))


def _slung_bed(d: Design, half: float, length: float) -> None:
    d.begin("Y")
    form, y = (
        d.chance.choice(("one rail", "two rails", "two rails", "wheels", "rods")),
        d.chance.randrange(-60, 61),
    )
    model, high = _choose(d, _MINIATURE)
    top = {"wheels": 23, "rods": 36}.get(form, 20 + high)
    plate = d.plate("Y carriage", "Y", around(0, 200), around(y, 200), (top, top + 4))
    for x in (0,) if form in ("one rail", "wheels") else (-70, 70):
        if form == "rods":
            d.round_rod(FRAME, V(x, -length / 2, 24), Y, length, (length / 2 + y - 50, length / 2 + y + 50))
            for s in _SIDES:
                d.plate("SK8", FRAME, around(x, 30), around(s * (length / 2 - 8), 14), (0, 32))
            continue
        beam = d.extrusion(FRAME, around(x, 20 if x else 40), around(0, length), (0, 20))
        if form == "wheels":
            d.v_wheels(V(0, y, 10), Y, Z, 40)
        else:
            blocks = (y,) if x and length < 460 else (y - 40, y + 40)
            d.guide(model, V(x, 0, 20), Y, Z, length - 50, blocks, beam, plate, 4)
    d.belt_drive(FRAME, V(54, length / 2 + 21, 9), V(54, -length / 2 - 21, 9), -X, Z)
    d.plate("Belt clamp", "Y", (45, 51), around(y, 14), (16.4, top))
    for x in (-85, 85):
        for ahead in (-85, 85):
            d.point("Bed spring", "Y", shapes.turned((10, 14), bore=4), V(x, y + ahead, top + 4), Z)
    size = 2 * half - 110
    d.plate("Heated bed", "Y", around(0, size), around(y, size), (top + 18, top + 21))
    d.plate("Glass", "Y", around(0, size), around(y, size), (top + 21, top + 25))
