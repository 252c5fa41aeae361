"""The standard streams and the arguments, in whatever locale and state the program is started."""

import io
import locale
import os
import re
import sys
from collections.abc import Iterator
from contextlib import suppress

from bunkei.errors import InputError

_ESCAPED_BYTE = re.compile("[\udc80-\udcff]")
_CHUNK_BYTES = 2**16


def prepare_output() -> None:
    """A terminal keeps its own encoding, unless that is ASCII. Pipes and files get UTF-8 on every system."""
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:
            setattr(sys, name, open(os.devnull, "w", encoding="utf-8"))  # noqa: SIM115
        if isinstance(stream := getattr(sys, name), io.TextIOWrapper):
            keep = (stream.isatty() or "PYTHONIOENCODING" in os.environ) and stream.encoding.lower() != "ascii"
            stream.reconfigure(encoding=None if keep else "utf-8", errors="backslashreplace")


def tell(message: str) -> None:
    """For last words, when there may be nobody to hear them."""
    with suppress(OSError):
        for line in message.split("\n"):
            print(f"bunkei: {line}", file=sys.stderr)


def argument_text(argument: str) -> str:
    """Python keeps the bytes that the locale cannot read. They suit a file's name, but a sentence must be decoded."""
    if not _ESCAPED_BYTE.search(argument):
        return argument
    from bunkei.project.decoding import Undecodable, decode

    try:
        return decode(os.fsencode(argument)).text
    except (Undecodable, UnicodeError):
        raise InputError(f"the argument '{argument}' is neither UTF-8 nor in the locale's encoding") from None


def locale_encoding() -> str | None:
    """Unless it is UTF-8 or ASCII."""
    name = locale.getencoding()
    return None if name.lower() in ("utf-8", "cp65001", "ascii", "us-ascii", "ansi_x3.4-1968") else name


def input_chunks() -> Iterator[bytes]:
    """A reader of our own, since Python aborts on the way out if a thread is still waiting in `sys.stdin`."""
    if sys.stdin is None:
        raise InputError("standard input is closed; give the text as an argument")
    try:
        descriptor = sys.stdin.fileno()
    except OSError:
        yield from iter(lambda: sys.stdin.buffer.read(_CHUNK_BYTES), b"")
        return
    with open(descriptor, "rb", buffering=0, closefd=False) as stream:
        while chunk := stream.read(_CHUNK_BYTES):
            yield chunk
