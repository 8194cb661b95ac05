"""The two ball screw examples of THK's general catalog as it prints them, and a belt example of our own.

Forces are in N, lengths in mm, times in s, inertias in kg·m², torques in N·m and speeds in m/s or rpm.
Each printed figure comes with the share by which ours may differ, which is wider where THK has rounded.
"""

from collections import namedtuple

ScrewExample = namedtuple(
    "ScrewExample",
    "name source is_vertical mass friction_coefficient drag stroke speed ramp_time cycles_per_minute "
    "model screw rotor_inertia held_force printed",
)
BeltExample = namedtuple(
    "BeltExample", "name source mass acceleration speed drag pitch pulley_teeth rotor_inertia expected"
)
Printed = namedtuple("Printed", "value unit share", defaults=(0.005,))

GRAVITY, LOAD_FACTOR = 9.807, 1.5
ROUNDED = 0.025
_BOTH = {"ends": "fixed, supported", "buckling_factor": 4, "dn_limit": 70000}

# "life" is that of the flank that wears first, as THK gives it. The check judges both flanks together.
SCREW_EXAMPLES = [
    ScrewExample(
        "THK horizontal", "THK general catalog, A-722 to A-735", False, 80, 0.003, 15, 1000, 1, 0.15, 8,
        "WTF2040-2",
        dict(lead=40, diameter=20, root_diameter=17.5, ball_circle=20.75, dynamic_rating=5400,
             static_rating=13600, unsupported_length=1100, length=1200, **_BOTH),
        1e-3, 0,
        {
            "forces": Printed((550, 17, -516, -550, -17, 516), "N", ROUNDED),
            "mean load": Printed(225, "N"),
            "life in turns": Printed(4.1e9, "revolutions"),
            "life in hours": Printed(171000, "h"),
            "life": Printed(164000, "km"),
            "buckling load": Printed(15500, "N"),
            "yield load": Printed(35500, "N"),
            "speed": Printed(1500, "rpm"),
            "critical speed": Printed(2180, "rpm"),
            "speed by DN": Printed(3370, "rpm"),
            "load inertia": Printed(3.39e-3, "kg·m²"),
            "torques": Printed((4.73, 0.12, -4.49, -4.73, -0.12, 4.49), "N·m", ROUNDED),
            "peak torque": Printed(4.73, "N·m"),
            "RMS torque": Printed(1.305, "N·m"),
        },
    ),
    # THK takes 10 kg off the table for the pause, and lets friction help, so 40 g − 20 N are held.
    ScrewExample(
        "THK vertical", "THK general catalog, A-736 to A-746", True, 50, 0, 20, 600, 0.3, 0.2, 5,
        "BLK1510-5.6",
        dict(lead=10, diameter=15, root_diameter=12.5, ball_circle=15.75, dynamic_rating=9800,
             static_rating=25200, unsupported_length=700, length=800, **_BOTH),
        5e-5, 40 * GRAVITY - 20,
        {
            "forces": Printed((585, 510, 435, 395, 470, 545), "N"),
            "mean load": Printed(492, "N"),
            "life in turns": Printed(2.34e9, "revolutions"),
            "life in hours": Printed(65000, "h"),
            "life": Printed(23400, "km"),
            "buckling load": Printed(9960, "N"),
            "yield load": Printed(18100, "N"),
            "speed": Printed(1800, "rpm"),
            "critical speed": Printed(3852, "rpm"),
            "speed by DN": Printed(4444, "rpm"),
            "load inertia": Printed(1.58e-4, "kg·m²"),
            "torques": Printed((1.1, 0.9, 0.7, 0.63, 0.83, 1.03), "N·m", ROUNDED),
            "peak torque": Printed(1.1, "N·m"),
            "holding torque": Printed(0.658, "N·m"),
            "RMS torque": Printed(0.743, "N·m"),
        },
    ),
]  # fmt: skip

BELT_EXAMPLE = BeltExample(
    "Belt", "Our own, in closed form; no printed example was reproduced", 1, 10, 0.3, 2, 2, 20, 5.4e-6,
    {
        "speed": Printed(450, "rpm"),
        "inertia ratio": Printed(7.51, ""),
        "peak torque": Printed(0.0863, "N·m"),
        "tension": Printed(36, "N"),
    },
)  # fmt: skip
