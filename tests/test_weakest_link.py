"""Any criterion can be an axis's weakest link."""

from LinearGuideWB.checking.weakest_link import weakest_link
from LinearGuideWB.sizing.figures import Criterion, Margins


def link(life, *criteria):
    found = weakest_link(Margins(life, 5.0, criteria=criteria))
    return found.name, found.margin


def test_the_least_margin_is_named_whatever_it_is_of():
    slip, screw = Criterion("slip", "bolt slip", 1.4, ""), Criterion("drive", "screw life", 0.2, "")
    assert link(9.0) == ("guide static safety", 5.0)
    assert link(2.0, slip) == ("bolt slip", 1.4)
    assert link(0.9, slip, screw) == ("screw life", 0.2)


def test_a_doubt_gives_way_to_a_certain_miss():
    doubt = Criterion("load-factor", "life at the highest load factor", 0.5, "", is_certain=False)
    assert link(1.1, doubt) == (doubt.name, 0.5)
    assert link(0.9, doubt) == ("guide life", 0.9)
