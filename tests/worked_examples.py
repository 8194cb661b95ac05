"""The four large examples of THK's and TBI Motion's catalogs, with results recomputed in closed form.

TBI's printed results (44,340 km with safety 17.09, and 117,149 km) break equilibrium and are not used.
"""

from collections import namedtuple

Example = namedtuple(
    "Example",
    "name ratings gravity block_span masses upward_only stroke ramps load_factor mean_loads life_km safety",
)
TRH30FE = (4791 * 9.80665, 9004 * 9.80665)
RAMPS, NO_RAMPS = (10, 10 / 3), (None, None)

EXAMPLES = [
    Example(
        "THK 1", (50200, 81400), (0, 0, -9.8), 600, [(800, (120, -50, 350)), (500, (0, 0, 200))], [],
        1450, RAMPS, 1.5, (2940.1, 4492.3, 3520.4, 1985.5), 20674, 10.23,
    ),
    Example(
        "THK 2", (19900, 34400), (-9.8, 0, 0), 300, [(200, (0, 50, 150)), (100, (0, 50, 250))],
        [(100, (0, 80, 280))], 1000, NO_RAMPS, 1.2, (1495.1,) * 4, 68228, 19.87,
    ),
    Example(
        "TBI 1", TRH30FE, (0, 0, -9.80665), 600, [(600, (100, -50, 400)), (380, (0, 0, 200))], [],
        1450, RAMPS, 1.5, (2322.1, 3291.0, 2563.4, 1607.1), 43109, 14.37,
    ),
    Example(
        "TBI 2", TRH30FE, (-9.80665, 0, 0), 300, [(400, (0, 50, 150)), (200, (0, 50, 250))],
        [(200, (0, 80, 280))], 1000, NO_RAMPS, 1.2, (2992.3,) * 4, 112013, 25.48,
    ),
]  # fmt: skip
