import math
import random
from fractions import Fraction

import numpy
import pytest

from LinearGuideWB import units
from LinearGuideWB.errors import LinearGuideError
from LinearGuideWB.units import (
    ACCELERATION,
    DENSITY,
    FORCE,
    LENGTH,
    MASS,
    MOMENT,
    NUMBER,
    SPEED,
    TIME,
    TRAVEL,
)

DIMENSIONS = [value for value in vars(units).values() if isinstance(value, units.Dimension)]


# The factors of the customary units are those of NIST Special Publication 811.
@pytest.mark.parametrize(
    "value, dimension, expected",
    [
        (12, LENGTH, 12),
        (Fraction(1, 2), LENGTH, 0.5),
        (numpy.float32(0.5), SPEED, 500),
        (" 1.5 m ", LENGTH, 1500),
        ("1,5\xa0M", LENGTH, 1500),
        ("0,125 m", LENGTH, 125),
        ("-.5e1cm", LENGTH, -50),
        ('2"', LENGTH, 50.8),
        ("20 µm", LENGTH, 0.02),
        ("1 ft", LENGTH, 304.8),
        (50, TRAVEL, 5e7),
        ("2 lb", MASS, 0.9071847),
        ("1 oz", MASS, 0.02834952),
        ("2 min", TIME, 120),
        (2, units.HOURS, 7200),
        ("30 m/min", SPEED, 500),
        ("100 in/min", SPEED, 42.33333),
        ("10 m/s²", ACCELERATION, 10_000),
        ("2 g", ACCELERATION, 19_613.3),
        ("100 kgf", FORCE, 980.665),
        ("1 lbf", FORCE, 4.448222),
        ("2,5 KN", FORCE, 2500),
        (3, MOMENT, 3000),
        ("3 Nm", MOMENT, 3000),
        ("3 N·mm", MOMENT, 3),
        ("1 kgf-m", MOMENT, 9806.65),
        ("1 lbf ft", MOMENT, 1355.818),
        (2700, DENSITY, 2.7e-6),
        ("7.85 g/cm3", DENSITY, 7.85e-6),
        ("1 lb/in^3", DENSITY, 27_679.9e-9),
        ("1,5", NUMBER, 1.5),
    ],
)
def test_a_quantity_comes_in_the_codes_unit(value, dimension, expected):
    assert units.quantity("Field", value, dimension) == pytest.approx(expected, rel=1e-6)


def nested(depth):
    value = []
    for _ in range(depth):
        value = [value]
    return value


BAD = [math.nan, math.inf, -math.inf, 1e13, 10**5000, None, True, 1j, b"1", [1], {}, nested(100_000)]
BAD += [
    "",
    "mm",
    "nan",
    "1e999",
    "3 kg",
    "1+1",
    "1/2 in",
    "1 200",
    "1.2.3",
    "1,200.5",
    "1_0",
    "__import__('os')",
]


@pytest.mark.parametrize("value", BAD, ids=range(len(BAD)))
def test_a_bad_value_gets_a_short_message_that_names_the_field(value):
    with pytest.raises(LinearGuideError, match="^Stroke is .*; it must be") as error:
        units.quantity("Stroke", value, LENGTH)
    assert len(str(error.value)) < 250


@pytest.mark.parametrize(
    "text, dimension", [("1 mN*m", MOMENT), ("1 MN", FORCE), ("1 kg", FORCE), ("2 mm", NUMBER)]
)
def test_a_unit_that_only_looks_right_is_refused(text, dimension):
    with pytest.raises(LinearGuideError, match="Field is"):
        units.quantity("Field", text, dimension)


def test_a_comma_before_three_digits_is_called_ambiguous():
    with pytest.raises(LinearGuideError, match="written as 1200 or as 1.200, since the comma is ambiguous"):
        units.quantity("Length", "1,200 mm", LENGTH)


def test_bounds():
    assert (units.not_negative("Gap", 0, LENGTH), units.number_between("Share", "0,5", 0, 1)) == (0, 0.5)
    with pytest.raises(LinearGuideError, match="Span is 0; it must be greater than zero"):
        units.positive("Span", 0, LENGTH)
    with pytest.raises(LinearGuideError, match="Gap is '-1 mm'; it must be zero or more"):
        units.not_negative("Gap", "-1 mm", LENGTH)
    with pytest.raises(LinearGuideError, match="Share is 2; it must be from 0 to 1"):
        units.number_between("Share", 2, 0, 1)


def test_a_count_is_a_whole_number_in_its_range():
    assert [repr(units.count("Rails", it, 1, 4)) for it in (1, 4.0, numpy.int64(2))] == ["1", "4", "2"]
    for value in (0, 5, 1.5, "2", True, math.nan, None):
        with pytest.raises(LinearGuideError, match="Rails is .* a whole number from 1 to 4"):
            units.count("Rails", value, 1, 4)


def test_a_vector_has_three_quantities():
    assert units.vector("Point", (1, "2 cm", "1 in"), LENGTH) == (1, 20, 25.4)
    assert units.vector("Gravity", numpy.array([0, 0, -9.5]), ACCELERATION) == (0, 0, -9500)
    for value in ("123", (1, 2), (1, 2, math.nan), {1, 2, 3}, 5, None, range(10**12)):
        with pytest.raises(LinearGuideError, match="Point is"):
            units.vector("Point", value, LENGTH)


@pytest.mark.parametrize("seed", range(3))
def test_any_text_gives_a_finite_value_or_a_message(seed):
    rng, read = random.Random(seed), 0
    for _ in range(10_000):
        dimension = rng.choice(DIMENSIONS)
        pieces = [*"0123456789" * 3, *'.,.,+-eE /*^²٣_"\n\0\ud800', "e308", "nan", "inf", *dimension.factors]
        text = "".join(rng.choices(pieces, k=rng.choice([0, 1, 2, 3, 4, 6, 10, 200])))
        try:
            value = units.quantity("Field", text, dimension)
        except LinearGuideError as error:
            assert str(error).startswith("Field is")
            continue
        assert type(value) is float and math.isfinite(value), text
        read += 1
    assert 500 < read < 9500


def test_a_number_reads_the_same_however_it_is_written():
    rng = random.Random(1)
    for _ in range(2000):
        dimension = rng.choice(DIMENSIONS)
        number = round(rng.uniform(-1e4, 1e4), 2)
        for digits in (f"{number:.2f}", f"{number:.2f}".replace(".", ","), f"{number:.8e}"):
            text = digits + rng.choice(["", " "]) + rng.choice(["", dimension.plain_unit])
            value = units.quantity("Field", text, dimension)
            assert units.in_plain_unit(value, dimension) == pytest.approx(number), text


@pytest.mark.parametrize(
    "text", ["1 200", "1\u202f200 mm", "1'200", "1.200,5", "1,200.5", "1.200.000", "412, 5"]
)
def test_thousands_marks_are_named_as_the_cause(text):
    with pytest.raises(LinearGuideError, match="no thousands marks or spaces"):
        units.quantity("Length", text, LENGTH)


def test_a_script_keeps_its_decimal_point_and_may_paste_a_minus():
    assert [units.quantity("Length", text, LENGTH) for text in ("1.200 m", "−412,5")] == [1200, -412.5]
