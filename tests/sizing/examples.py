"""Works the vendors' printed examples through the solver, for the tests and for the validation page."""

from LinearGuideWB.catalog.model import LoadRule
from LinearGuideWB.sizing.analysis import analyse
from LinearGuideWB.sizing.problem import Factors, Move

from .builders import blocks_at, four_blocks, guide, mass, problem, push


def worked_four_blocks(example, row=None):
    """Without a catalog row, the blocks get the ratings that the example prints."""
    row = row or guide(dynamic_rating=example.ratings[0], static_rating=example.ratings[1])
    loads = [mass(kg, *point) for kg, point in example.masses]
    loads += [mass(kg, *point, during="forward") for kg, point in example.upward_only]
    ramps = [None if value is None else value * 1000 for value in example.ramps]
    return analyse(
        problem(
            four_blocks(example.block_span, 400, row=row),
            *loads,
            moves=(Move("Move", example.stroke, 500, *ramps),),
            gravity=tuple(1000 * g for g in example.gravity),
            factors=Factors(example.load_factor),
        )
    )


def hiwin_vertical_axis():
    loads = push((-15000, 0, 0), (0, 0, 200)), push((1000, 0, 0), (0, 0, 250))
    return analyse(problem(four_blocks(row=guide(dynamic_rating=38740)), *loads, factors=Factors(2)))


def tbi_blocks_in_contact():
    return analyse(problem(blocks_at((-66, 0, 0), (66, 0, 0)), mass(5, 200, 150, 0)))


def thk_single_block_corners():
    """The SSR20XV has the factors for each direction that the example prints."""
    rule = LoadRule(reverse_ratio=(0.5, 0.137 / 0.275))
    row = guide(static_rating=14400, pitch_moment=14400 / 0.275, roll_moment=14400 / 0.129, load_rule=rule)
    figures = analyse(problem(blocks_at((0, 0, 0), row=row), mass(10, 200, 100, 0), gravity=(0, 0, -9800)))
    return figures.blocks[0].phases[0].corners


def timing(stroke, schedule):
    moves = (Move("Move", stroke, 2000),)
    return analyse(problem(four_blocks(), mass(1, 0, 0, 0), moves=moves, schedule=schedule)).timing
