"""The quick copy of the shipped catalogs."""

import dataclasses

import pytest

from LinearGuideWB.catalog import library
from LinearGuideWB.catalog.files import compiled
from LinearGuideWB.catalog.files.reader import read_file
from LinearGuideWB.paths import data_path

from ..samples import YAML, changed


def test_it_is_current(monkeypatch):
    paths = library.shipped_paths()
    monkeypatch.setattr(compiled, "read_file", lambda path: pytest.fail("Run scripts/compile-catalogs."))
    copies = compiled.read_files(data_path("catalogs"), paths)
    # A class's default would hide a field that the copy lacks, so the stored state is compared.
    is_current = [state_of(file) for file in copies] == [state_of(read_file(path)) for path in paths]
    assert is_current, "Run scripts/compile-catalogs."


def state_of(value):
    if dataclasses.is_dataclass(value):
        return {field.name: state_of(vars(value).get(field.name, ...)) for field in dataclasses.fields(value)}
    return [state_of(item) for item in value] if isinstance(value, (list, tuple)) else value


@pytest.fixture
def path(tmp_path):
    (tmp_path / "ex.yaml").write_text(YAML)
    compiled.write_files(str(tmp_path), [str(tmp_path / "ex.yaml")])
    return tmp_path / "ex.yaml"


def loaded(path):
    return compiled.read_files(str(path.parent), [str(path)])[0]


def test_it_gives_what_the_yaml_gives_without_reading_that(path, monkeypatch):
    monkeypatch.setattr(compiled, "read_file", None)
    assert loaded(path) == read_file(str(path))


def test_its_messages_name_the_file_where_it_now_is(tmp_path, monkeypatch):
    first, second = tmp_path / "first", tmp_path / "second"
    first.mkdir()
    doubtful = changed(YAML, "rails:", "by_size: [{sizes: [99]}]\nleft_out: [no row]\nrails:")
    (first / "ex.yaml").write_text(doubtful)
    compiled.write_files(str(first), [str(first / "ex.yaml")])
    first.rename(second)
    monkeypatch.setattr(compiled, "read_file", None)
    found = loaded(second / "ex.yaml")
    assert found.errors and found.warnings
    assert found == read_file(second / "ex.yaml")


def test_a_file_that_has_changed_is_read_again(path):
    path.write_text(changed(YAML, "EX20F", "EX20G"))
    assert loaded(path).guides[0].model == "EX20G"


@pytest.mark.parametrize("text", ["", "[]", '{"fields": {}, "files": {}}'])
def test_a_damaged_copy_is_passed_over(path, text):
    (path.parent / compiled.NAME).write_text(text)
    assert loaded(path) == read_file(str(path))
