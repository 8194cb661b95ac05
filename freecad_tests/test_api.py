"""The API's signatures are its reference, so they must agree with the objects' own declarations."""

import inspect
import typing

import pytest

from LinearGuideWB import api
from LinearGuideWB.document.drive_fields import DRIVE_FIELDS
from LinearGuideWB.editing.edits import PROXIES

from .machines import refused

FUNCTIONS = {
    name: function
    for name, function in inspect.getmembers(api, inspect.isfunction)
    if function.__module__ == api.__name__
}
MAKES = {
    "make_rail": ["rail"],
    "make_block": ["block"],
    "make_axis": ["axis"],
    "make_check": ["check"],
    "add_move": ["move"],
    "add_payload": ["load"],
    "add_force": ["load"],
    "add_static_case": ["load"],
    "add_tool": ["load"],
}
OF_A_TOOL = {"at", "size", "share", "plane", "direction"}
OF_A_FORCE, OF_A_STATIC_CASE = {"force", "moment", "profile"}, {"static_only", "deceleration"}
# A tool's size is its `force`, and a check's `drive` is both of its coordinates.
NOT_FOR = {
    "make_check": {"drive_y", "drive_z", *(field.argument for field in DRIVE_FIELDS)},
    "add_payload": OF_A_TOOL | OF_A_FORCE | OF_A_STATIC_CASE,
    "add_force": {*OF_A_TOOL, *OF_A_STATIC_CASE, "mass", "parts"},
    "add_static_case": {*OF_A_TOOL, "profile", "static_only", "during", "start", "end"},
    "add_tool": {*OF_A_STATIC_CASE, "size", "mass", "parts", "moment", "point"},
}


@pytest.mark.parametrize("name", FUNCTIONS)
def test_each_function_has_a_docstring_and_real_types(name):
    function = FUNCTIONS[name]
    annotations = [parameter.annotation for parameter in inspect.signature(function).parameters.values()]
    assert function.__doc__ and not {inspect.Parameter.empty, "Any", typing.Any} & set(annotations)


@pytest.mark.parametrize(
    "name",
    [name for name in FUNCTIONS if name.startswith(("make_", "add_")) and name != "make_from_order_code"],
)
def test_every_keyword_is_spelled_out(name):
    parameters = inspect.signature(FUNCTIONS[name]).parameters
    keywords = {word for kind in MAKES[name] for field in PROXIES[kind].FIELDS for word in field.keywords}
    keywords -= NOT_FOR.get(name, set())
    assert parameters.keys() - {"doc", "check", "container", "label", "drive", "unknown"} == keywords


@pytest.mark.parametrize("name", MAKES)
def test_a_default_that_is_shown_is_the_propertys_own(name):
    parameters = inspect.signature(FUNCTIONS[name]).parameters
    for field in PROXIES[MAKES[name][0]].FIELDS:
        shown = parameters[field.argument].default if field.argument in parameters else None
        if isinstance(shown, (int, float, str, tuple)):
            parsed = field.parse(shown)
            assert (tuple(parsed) if isinstance(parsed, list) else parsed) == field.default, field.name


def test_an_unknown_keyword_is_bad_input(doc):
    with refused(doc, "'strok'", "stroke"):
        api.make_axis(doc, "TRH20FN", strok=300)


def test_a_keyword_overrules_the_order_code_even_with_none(doc):
    """300 + 200 + 75.6 + 2 x 10 takes 11 holes: 10 x 60 + 2 x 20."""
    axis = api.make_from_order_code(
        doc, "TRH20FN-2-1200-N-Z0-II", rail_length=None, stroke=300, block_span=200
    )
    assert axis.OrderCode == "TRH20FN-2-640-N-Z0-II"
