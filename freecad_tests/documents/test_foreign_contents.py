"""Documents of a newer format, and those whose stored data is damaged."""

import re
import zipfile

import pytest

from LinearGuideWB import api

from . import survey
from .machine import opened
from .survey import differences, figures, labelled, ours, unsettled


def stored(path):
    """The objects' properties, and the files that hold their lists."""
    with zipfile.ZipFile(path) as archive:
        text = archive.read("Document.xml").decode()
        lists = {name: archive.read(name) for name in archive.namelist() if "." not in name}
    return text[text.index("<ObjectData") :], lists


def make_newer(path):
    doc = opened(path)
    for obj in ours(doc):
        obj.LinearGuideFormat = 3
        obj.addProperty("App::PropertyString", "FromTheFuture")
        obj.FromTheFuture = obj.Label
        if hasattr(obj, "CatalogRow"):
            obj.CatalogRow = "in a notation of format 3"
    labelled(doc, "X check").removeProperty("LoadFactor")
    doc.save()
    return figures(doc)


def work_on_newer(path):
    doc = opened(path)
    axis, check, rail = (labelled(doc, label) for label in ("X", "X check", "Lift rail"))
    for obj in ours(doc):
        obj.touch()
    doc.recompute()
    for attempt in [
        lambda: api.edit(axis, stroke=100),
        lambda: api.move_carriage(axis, 10),
        lambda: api.evaluate(check),
        lambda: api.select(check),
        lambda: api.add_payload(check, 1),
        lambda: api.accept_deletions(check),
        lambda: api.accept_catalog_update(rail),
        lambda: api.make_block(doc, "MGN12H", rail),
        lambda: api.make_check(doc, axis),
        lambda: api.cut_holes(doc.Slide, rail),
    ]:
        with pytest.raises(api.LinearGuideError, match="format 3.*update the workbench"):
            attempt()
    assert not (api.restore(doc) or api.catalog_updates(doc))
    assert "format 3" in " ".join(api.bom(doc).warnings)
    doc.save()


def only_save(path):
    opened(path).save()


def test_a_newer_format_is_left_untouched_with_a_message(user, saved):
    newer = user.run(make_newer, saved)
    user.run(only_save, saved)
    assert "X check is stored in format 3" in user.console
    before = stored(saved)
    user.run(work_on_newer, saved)
    after = stored(saved)
    assert [re.sub(r' status="\d+"', "", line) for line in after[0].splitlines()] == [
        re.sub(r' status="\d+"', "", line) for line in before[0].splitlines()
    ]
    assert after[1] == before[1]
    assert after[0].count('name="LoadFactor"') == 1  # the other check's
    assert not differences(user.run(survey.reopen, saved)["recomputed"], newer)


def restore_newer(path):
    doc = opened(path)
    assert not api.restore(doc)
    assert len(survey.without_proxy(doc)) == len(ours(doc))


def test_a_newer_format_is_not_restored_and_the_message_says_why(user, stranger, saved):
    user.run(make_newer, saved)
    stranger.run(survey.change, saved, {})
    user.run(restore_newer, saved)
    assert "is stored in format 3" in user.console


def damage_rows(path, label, check_label):
    doc = opened(path)
    guide, check, before = labelled(doc, label), labelled(doc, check_label), figures(doc)
    row = guide.CatalogRow
    for damaged in [
        "",
        row[:-40],
        "[" * 100_000,
        "__import__('os').abort()",
        row.replace('"height":', '"height":-'),
    ]:
        guide.CatalogRow = damaged
        guide.touch()
        doc.recompute()
        assert "stored catalog row" in guide.getStatusString()
        assert check.Status == api.evaluate(check).status == "incomplete"
        assert not survey.changes_to({name: own for name, own in before.items() if "Volume" in own}, doc)
        [update] = api.catalog_updates(doc)
        assert update.guide is guide and "damaged" in update.changes[0]
        api.accept_catalog_update(guide)
        assert not (differences(figures(doc), before) or unsettled(doc))
    guide.CatalogRow = "{}"
    doc.save()


@pytest.mark.parametrize(
    "label, check", [("X", "X check"), ("Lift rail", "Lift check"), ("Lift block 1", "Lift check")]
)
def test_a_damaged_row_is_named_keeps_the_shape_and_is_mended_from_the_catalog(user, saved, label, check):
    user.run(damage_rows, saved, label, check)
    seen = user.run(survey.reopen, saved)
    assert "stored catalog row" in seen["unsettled"][label]
    assert seen["recomputed"][label] == seen["opened"][label]
    assert seen["recomputed"][check]["Status"] == "incomplete"


def damage_the_rest(path):
    doc = opened(path)
    before, check = figures(doc), labelled(doc, "Lift check")
    for damaged in ["{", "[]", '{"check": 1}', check.KnownParts.replace("false]", "0]"), "[" * 100_000]:
        check.KnownParts = damaged
        assert api.evaluate(check).status == api.evaluate(check).status == "incomplete"
        api.accept_deletions(check)
        assert check.Status == "pass"
    for member in (labelled(doc, "X block 1.1"), labelled(doc, "X rail 1")):
        member.CatalogRow = "{"
        member.recompute()
    labelled(doc, "Table holes").Pattern = [1.0]
    labelled(doc, "Spare rail").ShapeKey = "?"
    survey.recompute_all(doc)
    assert not (differences(figures(doc), before) or unsettled(doc))


def test_other_damaged_data_is_made_again_or_named(user, saved):
    user.run(damage_the_rest, saved)
