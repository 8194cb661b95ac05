"""What ships, finding a model by name, and the user's folder."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from LinearGuideWB.catalog import library
from LinearGuideWB.catalog.codes.parsing import parse
from LinearGuideWB.catalog.files import compiled
from LinearGuideWB.errors import LinearGuideError
from LinearGuideWB.paths import data_path

from .samples import CSV, VENDORS, YAML, changed


def own_models():
    return [guide.model for guide in library.all_guides() if guide.vendor not in VENDORS]


def test_at_least_2080_models_of_ten_vendors_ship_without_a_problem():
    guides = library.all_guides()
    assert library.problems() == []
    assert len({(guide.vendor, guide.model) for guide in guides}) == len(guides) >= 2080
    assert len({guide.vendor for guide in guides}) >= 10  # test_manual.py holds their names and counts.


def test_the_validator_doubts_only_these_shipped_rows_which_are_as_printed():
    files = compiled.read_files(data_path("catalogs"), library.shipped_paths())
    doubts = {
        (Path(file.path).stem, *re.search(r"\([A-Z]+(\d+)\w*\): (\w+)", warning).groups())
        for file in files
        for warning in file.warnings
    }
    assert doubts == {
        ("qh", "20", "dynamic_rating"),
        ("rg", "15", "roll_moment"),
        ("me", "45", "dynamic_rating"),
        ("lwe", "45", "dynamic_rating"),
        ("tr", "45", "width"),
        ("tr_sr", "45", "width"),
        ("nr", "100", "static_rating"),
        ("hr", "50105", "dynamic_rating"),
    }


def test_every_block_is_found_by_its_unique_and_its_qualified_name():
    for guide in library.all_guides():
        assert library.find(library.unique_name(guide)) is guide
        assert library.find(library.qualified_name(guide)) is guide


def test_every_rail_is_found_by_name():
    for rail in library.all_rails():
        found = library.find(library.unique_name(rail))
        assert (found.vendor, found.model, found.block_spec) == (rail.vendor, rail.model, None)


@pytest.mark.parametrize(
    "name", ["trh20fn", " TRH 20 FN ", "TRH20-FN", "TBI TRH20FN", "tbi motion trh20fn", "ＴＲＨ２０ＦＮ"]
)
def test_case_spaces_and_the_vendor_are_free(name):
    assert library.find(name).model == "TRH20FN"


@pytest.mark.parametrize(
    "name, near",
    [("HGH25CZ", "HGH25CA"), ("MGN12", "MGN12H"), ("TRH20NF", "TRH20FN"), ("THK HGH25CA", "HGH25CA")],
)
def test_an_unknown_model_gets_the_nearest_names(name, near):
    with pytest.raises(LinearGuideError, match=f"nearest are .*{near}"):
        library.find(name)


def test_a_model_that_is_left_out_gets_the_reason():
    assert library.left_out()
    for entry in library.left_out():
        with pytest.raises(LinearGuideError) as error:
            library.find(f"{entry.vendor} {entry.model}")
        assert entry.reason and entry.reason in str(error.value)


@pytest.mark.parametrize("name", [None, 20, b"TRH20FN", "", " - ", "x" * 10_000])
def test_what_is_no_name_is_refused(name):
    with pytest.raises(LinearGuideError, match="Model is"):
        library.find(name)


def test_a_name_that_two_vendors_share_asks_which(own_folder):
    (own_folder / "a.yaml").write_text(YAML)
    (own_folder / "b.yaml").write_text(changed(YAML, "vendor: Example", "vendor: Other"))
    with pytest.raises(LinearGuideError, match="Which one: 'Example EX20F' or 'Other EX20F'"):
        library.find("EX20F")
    assert library.unique_name(library.find("other ex20f")) == "Other EX20F"


@pytest.mark.parametrize(("vendor", "model"), [("TBI Motion", "TRH20FN"), ("THK", "HSR25CA")])
def test_the_users_own_name_wins(own_folder, vendor, model):
    (own_folder / "clone.yaml").write_text(changed(YAML, "EX20F", model))
    own, shipped = library.find(model), library.find(f"{vendor.split()[0]} {model}")
    assert (own.block.dynamic_rating, own.vendor, shipped.vendor) == (20500, "Example", vendor)
    assert [library.unique_name(it) for it in (own, shipped)] == [model, f"{vendor} {model}"]


def test_a_code_that_two_vendors_share_asks_which(own_folder):
    (own_folder / "a.yaml").write_text(YAML)
    (own_folder / "b.yaml").write_text(changed(YAML, "vendor: Example", "vendor: Other"))
    with pytest.raises(
        LinearGuideError, match="Which one: 'Example EX20F-2-400-Z0' or 'Other EX20F-2-400-Z0'"
    ):
        parse("EX20F-2-400-Z0")
    assert parse("Other EX20F-2-400-Z0").guide.vendor == "Other"


def test_an_own_row_replaces_a_shipped_one_of_its_vendor_with_a_warning(own_folder):
    text = changed(changed(YAML, "EX20F", "HSR25CA"), "vendor: Example", "vendor: thk")
    (own_folder / "mine.yaml").write_text(text)
    assert [it.block.dynamic_rating for it in library.all_guides() if it.model == "HSR25CA"] == [20500]
    assert library.find("HSR25CA") is library.find("THK HSR25CA")
    (warning,) = library.warnings()
    assert library.problems() == [] and "mine.yaml" in warning and "yours is in use" in warning


def test_a_second_own_row_of_one_vendor_and_model_is_refused(own_folder):
    (own_folder / "a.yaml").write_text(YAML)
    (own_folder / "b.yaml").write_text(changed(YAML, "dynamic_rating: 20.5", "dynamic_rating: 21"))
    assert library.find("EX20F").block.dynamic_rating == 20500
    assert "b.yaml: Example EX20F is already in" in library.problems()[0]


def test_another_edition_can_stand_beside_the_shipped_one(own_folder):
    text = Path(data_path("catalogs"), "hiwin", "hg.yaml").read_text(encoding="utf-8")
    text = changed(text, "vendor: HIWIN", "vendor: HIWIN 2024").replace("34900", "26480")
    (own_folder / "mine.yaml").write_text(text, encoding="utf-8")
    assert library.problems() == []
    names = ("HIWIN HGH25CA", "HIWIN 2024 HGH25CA")
    assert [library.find(name).block.dynamic_rating for name in names] == [34900, 26480]
    assert [parse(f"{name}2R1600ZAPII").guide.vendor for name in names] == ["HIWIN", "HIWIN 2024"]


def test_a_file_counts_as_soon_as_it_is_saved_changed_or_removed(own_folder):
    path = own_folder / "vendor" / "ex.csv"
    assert own_models() == []
    path.parent.mkdir()
    path.write_text(CSV)
    assert library.find("EX20F").block.dynamic_rating == 20500
    path.write_text(changed(CSV, "20.5", "21"))
    assert library.find("EX20F").block.dynamic_rating == 21000
    path.unlink()
    assert own_models() == []


def test_naming_every_guide_does_not_list_the_folder_for_each(monkeypatch):
    guides, walk, walks = library.all_guides(), os.walk, []
    monkeypatch.setattr(os, "walk", lambda folder: walks.append(folder) or walk(folder))
    assert len({library.unique_name(guide) for guide in guides}) == len(guides)
    assert len(walks) < 10


def test_bad_files_take_no_other_down(own_folder):
    shipped = len(library.all_guides())
    bad = {"a.yaml": b"rails: [", "b.csv": bytes(range(256)), "c.yml": b"", "d.csv": b"PK\x03\x04"}
    for name, content in {**bad, "z.yaml": YAML.encode()}.items():
        (own_folder / name).write_bytes(content)
    assert own_models() == ["EX20F", "EX20SL"]
    assert len(library.all_guides()) == shipped + 2
    assert [problem.split(": ")[0] for problem in library.problems()] == [str(own_folder / it) for it in bad]
    assert parse("HGH25CA2R1600ZAPII").model == "HGH25CA"


def test_a_refused_row_is_named_when_its_model_is_asked_for(own_folder):
    (own_folder / "ex.yaml").write_text(changed(YAML, "mass: 0.42", "mass: 420"))
    with pytest.raises(LinearGuideError, match=r"row was refused: .*ex\.yaml: line \d+ \(EX20F\): mass"):
        library.find("EX20F")


def test_lock_files_and_notes_are_passed_over(own_folder):
    for name in ("~$ex.csv", ".~lock.ex.csv#", "._ex.yaml", "notes.txt"):
        (own_folder / name).write_text("junk")
    assert library.problems() == []


@pytest.mark.parametrize("name", ["ex.xlsx", "ex.ods", "ex.csv.txt"])
def test_a_file_in_another_format_is_reported_until_its_csv_is_there(own_folder, name):
    (own_folder / name).write_text("junk")
    (problem,) = library.problems()
    assert name in problem and "save it as CSV" in problem
    (own_folder / "ex.csv").write_text(CSV)
    assert library.problems() == []


def test_too_many_files_are_refused_and_the_shipped_catalogs_stay(own_folder):
    for number in range(501):
        (own_folder / f"{number}.csv").write_text("")
    (problem,) = library.problems()
    assert "limit of 500 catalog files" in problem
    assert library.find("TRH20FN").vendor == "TBI Motion"


@pytest.mark.parametrize(
    "platform, variable", [("linux", "XDG_DATA_HOME"), ("win32", "APPDATA"), ("darwin", "HOME")]
)
def test_the_user_folder_lies_outside_the_add_on(monkeypatch, tmp_path, platform, variable):
    monkeypatch.delenv(library.FOLDER_VARIABLE)
    monkeypatch.setenv(variable, str(tmp_path))
    monkeypatch.setattr(sys, "platform", platform)
    between = ["Library", "Application Support"] if platform == "darwin" else []
    assert library.user_folder() == str(tmp_path.joinpath(*between, "LinearGuideWB", "catalogs"))


def test_a_search_needs_neither_freecad_nor_numpy():
    script = (
        "import sys; from LinearGuideWB.catalog.lookup import look_up; look_up('hgh25');"
        "print([name for name in ('FreeCAD', 'numpy') if name in sys.modules])"
    )
    root = os.path.dirname(data_path("catalogs"))
    assert subprocess.check_output([sys.executable, "-c", script], cwd=root, text=True).strip() == "[]"
