"""Carriages for the elastic model's tests."""

from dataclasses import replace

import numpy as np

from LinearGuideWB.catalog import library
from LinearGuideWB.sizing.analysis import analyse
from LinearGuideWB.sizing.elastic.axis_chain import AxisChain, Member
from LinearGuideWB.sizing.elastic.block_law import Entered
from LinearGuideWB.sizing.elastic.mounting import Mounting
from LinearGuideWB.sizing.problem import Load
from LinearGuideWB.sizing.variants import fitted_block, preload_name

from ..builders import problem

HGH25CA = library.find("HGH25CA")
C, C0 = 34900, 52820
WEIGHTLESS = (0, 0, 0)


def bare(guide=HGH25CA, **figures):
    """Without classes and printed stiffness, so that only the estimate and the entered figures count."""
    spec = replace(guide.block, stiffness={}, lateral_stiffness={}, **figures)
    return replace(guide, series=replace(guide.series, options=()), block_spec=spec)


SPRING = bare(roll_moment=0, pitch_moment=0, yaw_moment=0)  # takes no moment
CORNERS = [(x, y, 0) for y in (-200, 200) for x in (-150, 150)]


def member(
    centers=CORNERS, *loads, guide=None, options=None, ups=None, preload=None, stiffness=None, **fields
):
    guide, options, spread = guide or bare(), options or {}, fields.pop("spread", np.zeros((3, 3)))
    blocks = tuple(
        fitted_block(f"B{number}", guide, options, center, up, preload)
        for number, (center, up) in enumerate(zip(centers, ups or [(0, 0, 1)] * len(centers)), 1)
    )
    entered = Entered(frozenset([preload_name(guide, options)]), preload, stiffness)
    return Member("Axis", problem(blocks, *loads, **fields), entered, spread=spread)


def rig(axis, point=(0, 0, 0), force=None):
    return AxisChain((axis,), (Load("Tool", point, force=force or (0, 0, 0)),), by_process=force is None)


def spread_of(*inertias):
    """From the moments of inertia about X, Y and Z in kg·m²."""
    return np.diag([(sum(inertias) / 2 - each) * 1e6 for each in inertias])


def mounting(axis, frame_stiffness=None):
    return Mounting(axis, analyse(axis.problem), frame_stiffness)


def errors(parallelism=0.0, level=0.0, twist=0.0):
    return {"parallelism": parallelism, "level": level, "twist": twist}
