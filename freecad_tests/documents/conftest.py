import shutil

import pytest

from ..fresh import User
from . import machine


@pytest.fixture
def user(tmp_path):
    return User(tmp_path / "user")


@pytest.fixture
def stranger(tmp_path):
    """Has no add-on."""
    return User(tmp_path / "stranger", add_on=None)


@pytest.fixture(scope="session")
def _built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("built")
    return folder / "machine.FCStd", User(folder).run(machine.save, folder / "machine.FCStd")


@pytest.fixture
def saved(_built, tmp_path):
    """A file with the machine, for this test alone."""
    return shutil.copy(_built[0], tmp_path / "machine.FCStd")


@pytest.fixture
def as_built(_built):
    return _built[1]
