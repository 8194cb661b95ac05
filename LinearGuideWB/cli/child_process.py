"""Runs a program so that neither it nor its temporary folder outlives the command."""

from __future__ import annotations

import contextlib
import os
import signal
import subprocess
import sys
import tempfile
import threading
from concurrent.futures import ThreadPoolExecutor
from typing import IO, Callable, Iterator, Mapping, Sequence

_STOPS = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP", "SIGBREAK") if hasattr(signal, name)]
# The standard library cannot end a child with a parent that gets SIGKILL; that closes this script's pipe.
_WATCHDOG = """
import os, shutil, signal, subprocess, sys
if not sys.stdin.read():
    try:
        if os.name == "posix":
            os.killpg(int(sys.argv[1]), signal.SIGKILL)
        else:
            subprocess.run(["taskkill", "/F", "/T", "/PID", sys.argv[1]])
    finally:
        shutil.rmtree(sys.argv[2], ignore_errors=True)
"""


class Stopped(BaseException):
    def __init__(self, number: int) -> None:
        self.exit_code = 128 + number


@contextlib.contextmanager
def scratch_folder(parent: str | None) -> Iterator[str]:
    """Provides a temporary folder.

    While it lasts, a signal to stop raises Stopped. Without a parent it lies in the system's.
    """
    if parent:
        os.makedirs(parent, exist_ok=True)
    with _stops_raised(), tempfile.TemporaryDirectory(prefix="linearguide-", dir=parent) as folder:
        yield folder


def run(
    command: Sequence[str],
    environment: Mapping[str, str],
    scratch: str,
    seconds: float | None,
    on_line: Callable[[str], None],
) -> tuple[int, list[str]]:
    """Returns the exit code and the lines printed. It raises subprocess.TimeoutExpired after the seconds."""
    process = subprocess.Popen(
        command,
        env=environment,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        start_new_session=True,  # an AppImage or a Flatpak runs FreeCAD as a child of its own
    )
    assert process.stdout
    # `subprocess.run` gives no line before the end, and its timeout leaves the grandchildren running.
    with process, ThreadPoolExecutor(1) as reader:
        try:
            lines = reader.submit(_read, process.stdout, on_line)
            with _watchdog(process.pid, scratch):
                process.wait(seconds)
        finally:
            if process.returncode is None:
                _kill(process)
    return process.returncode, lines.result()


def _read(pipe: IO[bytes], on_line: Callable[[str], None]) -> list[str]:
    lines = []
    for printed in pipe:
        if line := printed.decode("utf-8", "replace").rstrip():
            lines.append(line)
            on_line(line)
    return lines


def _kill(process: subprocess.Popen[bytes]) -> None:
    with contextlib.suppress(OSError):
        if sys.platform == "win32":
            # This ends its children too, since a package manager's freecadcmd.exe only launches the real one.
            subprocess.run(["taskkill", "/F", "/T", "/PID", str(process.pid)], capture_output=True)
        else:
            os.killpg(process.pid, signal.SIGKILL)
    process.kill()
    process.wait()


@contextlib.contextmanager
def _watchdog(pid: int, folder: str) -> Iterator[None]:
    if not os.path.basename(sys.executable or "").lower().startswith("python"):  # embedded, as in FreeCAD
        yield
        return
    watchdog = subprocess.Popen(
        [sys.executable, "-I", "-S", "-c", _WATCHDOG, str(pid), folder],
        stdin=subprocess.PIPE,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        start_new_session=True,
    )
    try:
        yield
    finally:
        watchdog.communicate(b"dismissed")


@contextlib.contextmanager
def _stops_raised() -> Iterator[None]:
    """Makes the signals to stop raise Stopped.

    A signal that is ignored, as under nohup, or that a calling program handles, is left so.
    """
    is_main = threading.current_thread() is threading.main_thread()
    numbers = [number for number in _STOPS if is_main and signal.getsignal(number) == signal.SIG_DFL]

    def stop(number: int, frame: object) -> None:
        for other in numbers:  # a second one must not cut the tidying short
            signal.signal(other, signal.SIG_IGN)
        raise Stopped(number)

    for number in numbers:
        signal.signal(number, stop)
    try:
        yield
    finally:
        for number in numbers:
            signal.signal(number, signal.SIG_DFL)
