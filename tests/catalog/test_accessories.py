"""Lubricators and bellows. Each expected figure is printed on the page named, or follows from its formula."""

import pytest

from LinearGuideWB.catalog import library, options, storage
from LinearGuideWB.catalog.codes.order import Order
from LinearGuideWB.catalog.codes.parsing import parse
from LinearGuideWB.catalog.files.reader import read_file
from LinearGuideWB.catalog.model import SET
from LinearGuideWB.errors import LinearGuideError
from LinearGuideWB.sizing.layout.axis_plan import AxisPlan
from LinearGuideWB.sizing.layout.stroke import StrokeTooLong

from .samples import YAML


@pytest.mark.parametrize(
    ("model", "chosen", "length"),
    [
        ("SHS25C", {"lubricator": "QZ", "seal": "SS"}, 114.4),  # A1-490
        ("SHS25C", {"lubricator": "QZ", "seal": "KK"}, 127.6),
        ("SSR25XW", {"lubricator": "QZ", "seal": "DDHH"}, 130.4),
        ("HSR25CA", {"lubricator": "QZ", "seal": "ZZ"}, 106.6),  # A1-492
        ("SRG65SLV", {"lubricator": "QZ", "seal": "SS"}, 420),
        ("NH30EM", {"lubricator": "K1"}, 110.6),  # 12
        ("SRS12WM", {"lubricator": "QZ", "seal": "SSHH"}, 66.1),  # A1-491
        ("SVS45LR", {"lubricator": "QZ", "seal": "TTHH"}, 235.6),  # A1-493
        ("HGW25HC", {"lubricator": "E2", "seal": "KK"}, 129.6),  # 182
        ("QRH35CA", {"lubricator": "E2"}, 141),  # 184
        ("LWL12B", {"lubricator": "Q"}, 42),  # II-17
        ("LWHD12", {"lubricator": "Q"}, 56),  # II-103
        ("LRXG45", {"lubricator": "Q"}, 207),  # II-185
        ("MESG25", {"bellows": "fitted"}, 119),  # II-71
        ("LWFS33", {"bellows": "fitted"}, 71),  # II-143
    ],
)
def test_a_printed_length_is_used_without_a_warning(model, chosen, length):
    guide = storage.from_json(storage.to_json(library.find(model)))
    chosen = options.resolve(guide, chosen)
    assert options.block_length(guide, chosen) == length
    assert options.length_warnings(guide, chosen) == []


def test_a_length_that_is_not_printed_has_the_lubricator_and_a_warning():
    guide = library.find("SVR25R")  # A1-493 has a dash for QZKKHH, and 102.8 mm for QZUU.
    chosen = options.resolve(guide, {"lubricator": "QZ", "seal": "KKHH"})
    assert options.block_length(guide, chosen) >= 102.8
    assert "not published" in options.length_warnings(guide, chosen)[0]


@pytest.mark.parametrize(
    ("model", "travel", "code"),
    [
        ("SHS35C", 360, "JSH35-60/420"),  # THK prints these three.
        ("SHW21CA", 300, "JSHW21-60/360"),
        ("THK SR55W", 480, "JS55-60/540"),
        ("SRG35C", 400, "JSRG35-100/500"),  # A1-508 gives it a ratio of 5.
        ("SHS35C", 361, "JSH35-65/455"),
        ("ME25", 500, "JEF25-157/657"),  # 56 pleats and 7 plates: 112 + 35 + 10 mm.
        ("MH25", 240, "JHS25-50/290"),  # 20 pleats need no plate: 40 + 10 mm.
        ("MH25", 1000, "JHS25-203/1203"),  # 84 pleats and 5 plates: 168 + 25 + 10 mm.
        ("FNS35", 540, "R1820 302 00, 36 folds"),  # 570 × 1.18 = 673 mm, and 673 / 19.9 + 2 = 35.8.
    ],
)
def test_bellows_follow_the_vendors_formula(model, travel, code):
    bellows = library.find(model).rail.bellows
    assert bellows.order_code(bellows.size_for(travel)) == code


@pytest.mark.parametrize("model", ["SHS25C", "ME25", "MH25", "FNS35"])
def test_the_far_bellows_span_the_spare_rail_and_still_close(model):
    bellows = library.find(model).rail.bellows
    usual, far = bellows.size_for(540), bellows.size_reaching(540, 48)
    assert far.extended >= usual.closed + 540 + 48 and far.closed <= usual.closed + 48


def test_closed_bellows_shorten_the_stroke_of_a_given_rail():
    guide = library.find("SHS25C")  # Its bellows extend sevenfold: 90 mm closed allow 540 mm of travel.
    plan = AxisPlan(2, 200, 2, 200, 600, 10, 1000, bellows=guide.rail.bellows)
    assert plan.longest_stroke(1000, 92) == 1000 - 292 - 20 - 2 * 90
    with pytest.raises(StrokeTooLong, match=r"bellows.*505 mm would fit"):
        plan.rail_plan(guide, 92)


def test_iko_marks_the_threads_for_bellows_and_thk_is_told_in_words():
    iko, thk = (Order(library.find(it), SET, {"bellows": "fitted"}, 1000, 2) for it in ("ME25", "SHS25C"))
    assert str(iko) == "ME25C2R1000/J" and parse(str(iko)).options["bellows"] == "fitted"
    assert str(thk) == "SHS25C2UU+1000L" and "bellows will be fitted" in thk.instructions()[0]


@pytest.mark.parametrize(
    ("model", "chosen"),
    [
        ("SHW12CAM", {"bellows": "fitted"}),
        ("FNS30", {"bellows": "fitted"}),
        ("LWE25", {"lubricator": "Q", "bellows": "fitted"}),
        ("LWE25", {"lubricator": "Q", "seal": "Z"}),
    ],
)
def test_accessories_that_are_not_sold_are_refused(model, chosen):
    with pytest.raises(LinearGuideError, match="does not sell"):
        options.resolve(library.find(model), chosen)


@pytest.mark.parametrize(
    ("fields", "message"),
    [("", "exactly one"), (", ratio: 1", "above 1"), (", factor: 1.2", "pleat_extended")],
)
def test_bellows_without_a_formula_are_refused(tmp_path, fields, message):
    path = tmp_path / "ex.yaml"
    path.write_text(f"{YAML}\nby_size: [{{rail: {{bellows: {{code: B, width: 9, height: 9{fields}}}}}}}]\n")
    assert message in " ".join(read_file(path).errors)
