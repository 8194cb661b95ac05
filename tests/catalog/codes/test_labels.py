"""Options are read from labels, which hold codes among other words."""

import random

import pytest

from LinearGuideWB.catalog import library, options
from LinearGuideWB.catalog.codes.in_labels import code_size, read_label
from LinearGuideWB.catalog.codes.order import Order
from LinearGuideWB.errors import LinearGuideError


@pytest.mark.parametrize(
    ("model", "label", "stated"),
    [
        ("HGH20CA", "HGH20CAZBP left rear", "preload=ZB accuracy=P"),
        ("HGH20CA", "hiwin_hgh20ca_za_h_v2", "preload=ZA accuracy=H"),
        ("HGH20CA", "Block(HGH20CAZAH+KK).step", "preload=ZA accuracy=H seal=KK"),
        ("HGH20CA", "HGH20CAZBP003", "preload=ZB accuracy=P"),
        ("HGH20CA", "WagenHGH20CAZA", "preload=ZA"),
        ("HGH20CA", "HGH20CA left, ZA, DD", "preload=ZA seal=DD"),
        ("HGH20CA", "HGR20T820P left", "mounting=bottom accuracy=P"),
        ("HGH20CA", "HGR20T", "mounting=bottom"),
        ("HGH20CA", "HGH20CA2T820ZBPII", "mounting=bottom preload=ZB accuracy=P"),
        ("SHS20V", "SHS20V1SSC1(GK)", "seal=SS preload=C1"),
        ("SHS20V", "SHS20-820LPK", "accuracy=P mounting=bottom"),
        ("TRH20VN", "TRH20VN-H-Z2", "accuracy=H preload=Z2"),
        ("TRH20VN", "TRH20VN-DU-H-Z003", "seal=DU accuracy=H"),  # FreeCAD's label for a copy of that
        ("HGH20CA", "HGH20CA H", ""),
        ("HGH20CA", "HGH20CA E", ""),
        ("HGH20CA", "HGH20CA UP", ""),
        ("HGH20CA", "HGR20 T", ""),
        ("HGH20CA", "HGH20CA ZAxis", ""),
        ("HGH20CA", "HGH20CAZA h", "preload=ZA"),
        ("HGH20CA", "HGH20CA Halter", ""),
        ("HGH20CA", "", ""),
        ("HGH20CA", "HGH20CA " * 500, ""),
    ],
)
def test_what_a_label_states(model, label, stated):
    assert read_label(label, library.find(model)).stated == dict(it.split("=") for it in stated.split())


def test_only_a_complete_code_implies_the_choices_without_a_symbol():
    guide = library.find("SHS20V")
    assert read_label("SHS20V", guide).implied == read_label("SHS20V 2", guide).implied == {}
    assert read_label("SHS20V2+820L", guide).implied["seal"] == "none"


def test_the_codes_of_every_series_are_read_among_other_words():
    chance, count = random.Random(1), 0
    for guide in {id(it.series): it for it in library.shipped_guides() if not it.rail.radius}.values():
        for way in [*guide.series.order_codes] * 4:
            wanted = {option.name: chance.choice(option.choices).name for option in guide.series.options}
            chosen = options.carry_over(guide, wanted)
            try:
                code = str(Order(guide, way, chosen, 820, blocks=2))
            except LinearGuideError:
                continue
            if code == guide.model:  # A bare name tells no option, so the defaults stand.
                continue
            said = read_label(f"Gantry {code} left", guide)
            got = options.carry_over(guide, {**said.implied, **said.stated})
            assert str(Order(guide, way, got, 820, blocks=2)) == code
            assert code_size(f"Gantry {code} left", guide, way)
            count += 1
    assert count > 500
