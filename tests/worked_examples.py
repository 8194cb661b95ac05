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

# The examples of THK's catalog 511RU, with every result as it is printed. THK cuts lives off at 100 km or
# 1000 km, so its 44,800 km are 44,878 km.
PrintedExample = namedtuple("PrintedExample", "pages code example block_lives_km")
THK_511RU = [
    PrintedExample(
        "B1-77 to B1-81",
        "HSR35LA2SS+2500LP-II",
        EXAMPLES[0]._replace(
            name="THK 511RU, horizontal table",
            ratings=(65000, 91700),
            mean_loads=(2940.1, 4492.2, 3520.4, 1985.5),
            life_km=44800,
            safety=11.5,
        ),
        (160000, 44800, 93200, 519700),
    ),
    PrintedExample(
        "B1-82 to B1-84",
        "HSR25CA2SS+1500L-II",
        EXAMPLES[1]._replace(
            name="THK 511RU, vertical lift", ratings=(27600, 36400), life_km=182000, safety=21.0
        ),
        (182000,) * 4,
    ),
]

# The factors are per mm, each radial and then reverse radial. Those of the example are not the ones that the
# same catalog's table on page A1-44 gives for this block. The table's agree with the block's ratings.
ContactExample = namedtuple(
    "ContactExample",
    "name pages model mass point gravity pitch_factors roll_factors corner_loads "
    "table_pitch_factors table_roll_factors",
)
THK_BLOCKS_IN_CONTACT = ContactExample(
    "THK 511RU, two blocks in contact", "B1-59", "SVS25R", 5, (200, 150, 0), (0, 0, -9.8),
    (0.0188, 0.0158), (0.0814, 0.0684), (507.9, 168.8, -381.7, -42.6), (0.0217, 0.0182), (0.0995, 0.0835),
)  # fmt: skip
