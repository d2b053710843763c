"""Text from files, however an editor saved it."""

import codecs
import os
from typing import BinaryIO

from gapbridge.errors import InputError
from gapbridge.limits import MAX_INPUT_CHARACTERS
from gapbridge.notation.scanner import check_length

_MARKS = (  # UTF-32 first: its little-endian mark starts with that of UTF-16
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def decode(data: bytes, name: str = "the input") -> str:
    r"""UTF-8, UTF-16 or UTF-32, without its byte-order mark and with every line ending as \n.

    >>> decode("12\r\n3".encode("utf-16"))
    '12\n3'
    """
    encoding = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    if encoding is None:  # UTF-16 with no mark shows itself by the zero byte in an ASCII character
        encoding = {0: "utf-16-be", 1: "utf-16-le"}.get(data.find(0, 0, 2), "utf-8")
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(f"line {line} of {name} is not {encoding.upper()} text; save it as UTF-8") from None
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def read_stream(stream: BinaryIO, name: str = "the input") -> str:
    data = bytearray()
    while block := stream.read(min(1 << 20, MAX_INPUT_CHARACTERS)):
        data += block
        check_length(len(data))
    return decode(bytes(data), name)


def read_text(path: str | os.PathLike[str]) -> str:
    try:
        with open(path, "rb") as stream:
            return read_stream(stream, str(path))
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None
