"""The flags of `scan --check`, and which of them answers each question of a check."""

from __future__ import annotations

import math
import re
from typing import NamedTuple, Sequence

from ...errors import bad_value
from ...findings import FORGOTTEN, MAY_WEIGH_MORE, MISSING_PART, NO_DENSITY, NOTHING_RIDES, UNMEASURED
from ...units import STANDARD_GRAVITY, Vector

_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
NEAR_MISS = "near-miss"
_MOUNTING = ["unstated-mounting"]


class Flag(NamedTuple):
    name: str
    metavar: str
    help: str
    keyword: str = ""  # This is the keyword of `make_check`, where the flag is one of a check's inputs.
    answers: Sequence[str] = ()  # the codes of findings

    @property
    def key(self) -> str:
        """Returns the key under which the request has the flag's values."""
        return self.name[2:].replace("-", "_")


FLAGS = (
    Flag(
        "--speed", "[AXIS=]SPEED", 'the top speed, in m/s or with a unit: "8 m/min" (default: 0.5)', "speed"
    ),
    Flag("--acceleration", "[AXIS=]RATE", "in m/s² (default: a hard ramp)", "acceleration", ["no-ramp"]),
    Flag(
        "--stroke", "[AXIS=]LENGTH", "in mm (default: all that the rails allow)", "stroke", ["unknown-stroke"]
    ),
    Flag("--payload", "[AXIS=]MASS", "in kg, on top of the moving parts", answers=[NOTHING_RIDES]),
    Flag("--tool", "PART=FORCE", "a cutting force in N at that part's middle, in the worst direction"),
    Flag(
        "--material",
        "[PART=]MATERIAL",
        "a name such as aluminium, or a density in kg/m³; without PART, for the parts that have none",
        answers=[NO_DENSITY],
    ),
    Flag("--mass", "PART=MASS", "in kg, for a part such as a motor", answers=[UNMEASURED, MAY_WEIGH_MORE]),
    Flag("--moving", "[AXIS=]PART", "a further part that travels", answers=[FORGOTTEN]),
    Flag("--exclude", "[AXIS=]PART", "a part that does not travel", answers=[FORGOTTEN, UNMEASURED]),
    Flag("--travels", "[AXIS=]blocks|rails", "the side that moves", answers=["travelling-side"]),
    Flag("--block", "PART", "a near miss that is a block", answers=[NEAR_MISS]),
    Flag("--no-block", "PART", "a near miss that is no block", answers=[NEAR_MISS]),
    Flag("--model", "[AXIS=]MODEL", "the blocks' model, where no name tells it", answers=["unknown-model"]),
    Flag(
        "--life-h",
        "[AXIS=]HOURS",
        "the required life (default: 10000)",
        "required_life_h",
        ["no-required-life"],
    ),
    Flag(
        "--life-km", "[AXIS=]KM", "the required life as a distance", "required_life_km", ["no-required-life"]
    ),
    Flag(
        "--safety",
        "[AXIS=]FACTOR",
        "the required static safety (default: 3)",
        "required_safety",
        ["no-required-safety"],
    ),
    Flag(
        "--load-factor",
        "[AXIS=]FW",
        "for shocks (default: the vendor's range)",
        "load_factor",
        ["load-factor"],
    ),
    Flag(
        "--missing-mass",
        "MASS",
        "the most kg that the parts of missing files weigh",
        "missing_mass",
        [MISSING_PART],
    ),
    Flag("--bed", "[AXIS=]KIND", "under the rails: steel, cast iron, aluminium or T-slot", "bed", _MOUNTING),
    Flag("--bolt-class", "[AXIS=]CLASS", "such as 8.8", "bolt_class", _MOUNTING),
    Flag("--shoulder", "[AXIS=]yes|no", "whether the guides lie against one", "shoulder", _MOUNTING),
    Flag(
        "--gravity",
        "DIRECTION",
        "where it pulls: -Z, -Y, Y-up or X,Y,Z (default: both -Z and -Y are tried)",
        answers=["unknown-gravity", "odd-gravity", "two-gravities"],
    ),
)


def answering(code: str, axis: str) -> list[str]:
    """Returns the flags that settle such a finding, as they are typed for that axis."""
    return [
        f"{flag.name} {flag.metavar.replace('[AXIS=]', f'{axis}=' if axis else '')}"
        for flag in FLAGS
        if code in flag.answers
    ]


def with_gravity_joined(arguments: Sequence[str]) -> list[str]:
    """Joins `--gravity` and its value into one argument.

    argparse would take the -Y of `--gravity -Y` for an option, and three numbers for three arguments.
    """
    words = list(arguments)
    while "--gravity" in words[:-1]:
        at = words.index("--gravity")
        is_vector = all(re.fullmatch(f"{_NUMBER},?", word) for word in words[at + 1 : at + 4])
        end = at + (4 if is_vector else 2)
        words[at:end] = [f"--gravity={' '.join(words[at + 1 : end])}"]
    return words


def gravity_of(text: str) -> Vector:
    """Reads a gravity in m/s².

    A unit vector only gives the direction, and a bare Y is refused, since it may mean Y up.
    """
    if match := re.fullmatch(r"([-+])([xyz])|([xyz])[-_ ]?(up|down)", text.strip().lower().replace("−", "-")):
        sign = -1.0 if match[1] == "-" or match[4] == "up" else 1.0
        x, y, z = (sign if name == (match[2] or match[3]) else 0.0 for name in "xyz")
    elif match := re.fullmatch(r"[(\[ ]*" + "[,; ]+".join([f"({_NUMBER})"] * 3) + r"[)\] ]*", text):
        x, y, z = map(float, match.groups())
    else:
        raise bad_value("--gravity", text, "a direction such as -Z, -Y or Y-up, or three numbers: 0,-9.81,0")
    size = math.hypot(x, y, z)
    scale = STANDARD_GRAVITY / size if math.isclose(size, 1, rel_tol=0.01) else 1.0
    return x * scale, y * scale, z * scale
