"""Tells motors, belts, frames and heads among plain solids, by their labels and their shapes."""

from __future__ import annotations

import re
from functools import lru_cache

import numpy as np

from ..contact.parts import PlacedPart

_WORD_START = re.compile(r"(?<=[a-z])(?=[A-Z])")


def _words(whole: str, within: str) -> re.Pattern[str]:
    """Short words count only by themselves. Long ones and those of East Asia count anywhere."""
    alone, anywhere = ("|".join(each.split()) for each in (whole, within))
    return re.compile(rf"(?<![^\W\d_])(?:{alone})s?(?![^\W\d_])|{anywhere}")


# A bed, a table and a gantry travel in one machine and stand in the next, so they are in neither list.
FRAME = _words(
    "frame base floor foot feet leg column pillar tower stand wall bâti bati cadre socle marco rama rám",
    "chassis châssis chasis baseplate gestell rahmen sockel grundplatte ständer säule maschinenbett bastidor "
    "estructura estrutura telaio basamento рама станин основани корпус 机架 框架 底座 立柱 フレーム ベース",
)
HEAD = _words(
    "head carriage slider sled saddle spindle laser kopf wagen tête tete broche carro testa slede",
    "toolhead printhead hotend extruder nozzle effector gripper schlitten druckkopf düse chariot cabezal "
    "carrello mandrino karetka wózek каретк шпиндел голов 滑台 主轴 喷头 ヘッド キャリッジ",
)
MOTOR = _words("nema servo", "motor moteur stepper silnik двигател мотор 电机 马达 モータ")
_FLEXIBLE = _words(
    "belt chain cable hose bowden gt htd riem kette chaîne chaine correa cadena catena pasek",
    "timingbelt dragchain cablechain riemen energiekette schleppkette courroie cinghia correia ремень "
    "кабел 同步带 皮带 拖链 ベルト",
)
_FITTING = _words(
    "clamp clip holder mount bracket plate tensioner idler pulley guide tray cover", "halter spanner scheibe"
)
_FLANGES = np.array((28.0, 35.2, 42.2, 56.8, 60.0, 86.0))  # mm across NEMA 11, 14, 17, 23, 24 and 34
_FLANGE_TOLERANCE = 0.7  # mm
_WIDEST_BELT, _THICKEST_BELT, _SHORTEST_BELT = 16.0, 3.0, 120.0  # mm
_NARROWEST_LOOP = 1.3  # in widths of its belt. A tube or an angle is about as wide as it is high
_FULLEST_BELT = 0.35  # the share of its box that is matter


@lru_cache(maxsize=1024)
def says(words: re.Pattern[str], label: str) -> bool:
    return bool(words.search(_WORD_START.sub(" ", label).lower()))


def is_named(words: re.Pattern[str], part: PlacedPart) -> bool:
    """A solid's own label is often only "Body1", so that of the component above it counts too."""
    return any(says(words, above.item.label) for above in part.instance.upward()[:2])


def is_motor(part: PlacedPart) -> bool:
    """It has a motor's name, or the square section of a stepper."""
    if is_named(MOTOR, part) and not is_named(_FITTING, part):
        return True
    is_flange = abs(part.size[:, None] - _FLANGES) < _FLANGE_TOLERANCE
    return bool((is_flange.sum(axis=0) >= 2).any() and part.size.min() > 20)


def is_flexible(part: PlacedPart) -> bool:
    """A belt, a cable or its chain bends as the carriage travels, and so carries nothing along."""
    width, breadth, length = np.sort(part.size)
    if length < _SHORTEST_BELT:
        return False
    if is_named(_FLEXIBLE, part) and not (is_named(_FITTING, part) or is_named(HEAD, part)):
        return part.form.fill < 2 * _FULLEST_BELT
    if width > _WIDEST_BELT or breadth < _NARROWEST_LOOP * width or part.form.fill > _FULLEST_BELT:
        return False
    # A belt runs about once round its box, so the matter in that box tells how thick it is.
    return bool(part.form.fill * breadth * length / (2 * (length + breadth)) < _THICKEST_BELT)
