import pytest

from LinearGuideWB.catalog import library
from LinearGuideWB.catalog.files import reader


@pytest.fixture(autouse=True)
def own_folder(tmp_path, monkeypatch):
    """The user's catalog folder, empty at first."""
    folder = tmp_path / "catalogs"
    folder.mkdir()
    monkeypatch.setenv(library.FOLDER_VARIABLE, str(folder))
    return folder


@pytest.fixture
def read(tmp_path):
    """Saves text or bytes under a name, and reads that as a catalog."""

    def save_and_read(name, content):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return reader.read_file(path)

    return save_and_read
