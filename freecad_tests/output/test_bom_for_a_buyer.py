"""The bolts' class, verdicts that are not stale, and adopted rails that are labelled as matched."""

import pytest

from LinearGuideWB import api

from ..assembly.build import reopen
from ..machines import BARE, table_axis, weight
from ..recognition.build import Slide
from ..recognition.test_ordering import adopted
from . import machines


def test_each_bolt_has_its_class(doc):
    api.edit(machines.demo(doc), bolt_class="12.9")
    bolts = [row for row in api.bom(doc, accessories=True) if row.order_code.startswith("Bolt")]
    assert ["class 12.9" in row.description for row in bolts] == [True, True]


def test_a_stored_pass_is_not_taken_on_trust(doc, tmp_path):
    """As a release with milder defaults has left it."""
    machines.failing(doc).Status = "pass"
    doc = reopen(doc, folder=tmp_path)
    assert doc.Check.Status == "pass"
    assert [row.verdicts for row in api.bom(doc)] == [("Check: fail",)]


def test_a_pass_from_before_an_edit_is_out_of_date(doc):
    api.make_check(doc, table_axis(doc), [weight(doc, 100, (0, 0, 77))], required_life_km=1000, **BARE)
    assert api.bom(doc)[0].verdicts == ()
    doc.Weight.Height = 100_000
    assert api.bom(doc)[0].verdicts == ("Check: out of date",)


@pytest.mark.parametrize(
    ("block", "rail", "code"),
    [
        ("HGH20CA2R820Z0CII", "Rail", "HGH20CA2R820Z0CII"),
        ("HGH20CA", "HGH20CA2R820Z0CII", "HGH20CA2R820Z0CII"),
        ("HGH20CA2R820Z0C", "Rail II", "HGH20CA2R820Z0C"),
        ("HGH20CA2R820Z0CIII", "Rail", "HGH20CA2R820Z0C"),  # two rails make no set of three
    ],
)
def test_adopted_rails_are_matched_as_their_labels_say(doc, block, rail, code):
    Slide(doc, block, rail)
    adopted(doc)
    assert [(row.order_code, row.quantity) for row in api.bom(doc)] == [(code, 2)]
