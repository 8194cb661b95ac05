"""A tool and a rising force in the report."""

import pytest

from LinearGuideWB import api

from . import machines
from .page import rows, words
from .test_report_formulas import assert_repeatable, page_of


def test_each_axis_lists_the_tool_and_its_working_can_be_repeated(doc, tmp_path):
    top, lowest, _ = machines.router(doc)
    api.add_tool(top, (doc.Spindle, "Face3"), 1500, share=0.4, plane="XY", label="Mill")
    api.add_force(top, (0, 0, 200), (0, 0, 0), profile="rising", label="Spring")
    for check in (top, lowest):
        page = page_of(check, tmp_path)
        loads = {row[1]: row for row in rows(page.section("Payloads"), "small")}
        assert loads["Mill"][3] == "1,500 in any direction of its plane"
        assert "for 40 % of the distance" in loads["Mill"][6] and "rising" in loads["Spring"][6]
        assert "1,500\N{NO-BREAK SPACE}N" in words(page.body[0])
        assert_repeatable(page, api.evaluate(check))


@pytest.mark.parametrize("way", [{}, {"share": 0.3}, {"profile": "rising"}])
def test_a_tool_on_one_axis_can_be_repeated(doc, tmp_path, way):
    check = machines.direction_ratings(doc)
    api.add_tool(check, (doc.Weight, "Vertex1"), 300, **way)
    assert_repeatable(page_of(check, tmp_path), api.evaluate(check))
