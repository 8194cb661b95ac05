"""Reads a catalog file's text, whatever the program that saved it."""

from __future__ import annotations

import json
import locale
import os

from ...errors import LinearGuideError

LARGEST_FILE = 2_000_000  # bytes
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def read_text(path: str) -> tuple[str, list[str]]:
    """Returns the text, with a warning where it is not Unicode."""
    if not os.path.isfile(path):
        raise LinearGuideError("there is no such file.")
    try:
        with open(path, "rb") as file:
            data = file.read(LARGEST_FILE + 1)
    except OSError as error:
        raise LinearGuideError(f"the file cannot be read: {error.strerror}.") from None
    if len(data) > LARGEST_FILE:
        raise LinearGuideError(f"the file is larger than the limit of {LARGEST_FILE // 10**6} MB.")
    if data.startswith(_WORKBOOKS):
        raise LinearGuideError("this is a workbook or an archive; save the sheet as CSV.")
    warnings = []
    try:
        text = data.decode(json.detect_encoding(data))
    except UnicodeDecodeError:
        # Excel saves a plain CSV in the computer's code page. A library that guesses the code page would
        # change a vendor's name, by which documents find their rows.
        text = data.decode(_code_page(), "replace")
        warnings = [
            f"the file is not UTF-8 and was read as {_code_page()}; save it as UTF-8 if a name looks wrong."
        ]
    if "\0" in text or (warnings and "\ufffd" in text):
        raise LinearGuideError(f"the file is not text in UTF-8, UTF-16 or {_code_page()}; save it as UTF-8.")
    text = text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    return text.replace("\xa0", " "), warnings


def _code_page() -> str:
    """Returns the code page for a file that is not Unicode.

    Only Windows has one of its own. Elsewhere such a file is most likely from a Western Windows.
    """
    own = locale.getpreferredencoding(False).lower()
    return own if own.startswith("cp") and own != "cp65001" else "cp1252"
