"""A catalog file's text, whatever the program that saved it."""

from __future__ import annotations

import codecs
import locale
import os

from ...errors import LinearGuideError

LARGEST_FILE = 2_000_000  # bytes
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def read_text(path: str) -> tuple[str, list[str]]:
    """The text, and a warning where its encoding had to be guessed."""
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
    declared = _marked_encoding(data)
    code_page = _code_page()
    for encoding in [declared] if declared else ["utf-8", code_page]:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" in text:
            break
        guessed = (
            f"the file is not UTF-8 and was read as {code_page}; save it as UTF-8 if a name looks wrong."
        )
        text = text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
        return text.replace("\xa0", " "), [guessed] if encoding == code_page else []
    raise LinearGuideError(f"the file is not text in UTF-8, UTF-16 or {code_page}; save it as UTF-8.")


def _code_page() -> str:
    """The one in which a spreadsheet on this computer saves CSV; the Western one where there is none."""
    own = locale.getpreferredencoding(False).lower()
    return own if own.startswith("cp") and own != "cp65001" else "cp1252"


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:400]
    if b"\0" in start:  # UTF-16 without a mark: ASCII letters have one zero byte each
        return "utf-16-le" if start[1::2].count(0) > start[0::2].count(0) else "utf-16-be"
    return None
