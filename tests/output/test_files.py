"""An export replaces its target whole, or not at all."""

import fcntl
import os
import resource
import signal

import pytest

from LinearGuideWB.errors import LinearGuideError
from LinearGuideWB.output.files import replace_file


@pytest.fixture
def target(tmp_path):
    path = tmp_path / "bom.csv"
    path.write_text("old")
    return path


def assert_refused(target, cause, content=b"new"):
    before = sorted(os.listdir(target.parent))
    with pytest.raises(LinearGuideError, match=f"Cannot write .*bom.csv: .*{cause}"):
        replace_file(str(target), content)
    assert (target.read_text(), sorted(os.listdir(target.parent))) == ("old", before)


def test_it_keeps_the_mode_and_a_symbolic_link(target):
    target.chmod(0o640)
    link = target.with_name("link.csv")
    link.symlink_to(target)
    replace_file(str(link), b"new")
    assert (target.read_text(), target.stat().st_mode & 0o777, link.is_symlink()) == ("new", 0o640, True)
    assert sorted(os.listdir(target.parent)) == ["bom.csv", "link.csv"]


def test_a_read_only_file(target):
    target.chmod(0o444)
    assert_refused(target, "read-only")


@pytest.mark.parametrize("lock", [".~lock.bom.csv#", "~$bom.csv"])
def test_a_file_that_a_spreadsheet_program_has_open(target, lock):
    target.with_name(lock).touch()
    assert_refused(target, "open in another program")


def test_a_locked_file(target):
    with open(target) as held:
        fcntl.flock(held, fcntl.LOCK_SH)
        assert_refused(target, "locked")


def test_a_write_that_stops_halfway(target):
    limits, handler = resource.getrlimit(resource.RLIMIT_FSIZE), signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (1000, limits[1]))
    try:
        assert_refused(target, "too large", b"x" * 5000)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        signal.signal(signal.SIGXFSZ, handler)


def test_a_folder_and_a_missing_folder(tmp_path):
    with pytest.raises(LinearGuideError, match="it is a folder"):
        replace_file(str(tmp_path), b"new")
    with pytest.raises(LinearGuideError, match="folder does not exist"):
        replace_file(str(tmp_path / "missing" / "bom.csv"), b"new")
