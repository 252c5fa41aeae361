"""How a file's lines end. In memory they all end alike, so the file on disk has to say."""

import re
from pathlib import Path


def line_end_of(path: Path) -> str:
    try:
        if not path.is_file():
            return "\n"
        with path.open("rb") as file:
            # Without their zero bytes, UTF-16 and UTF-32 line ends read like any others.
            first = re.search(rb"\r?\n", file.read(1 << 16).replace(b"\0", b""))
    except OSError:
        return "\n"
    return first[0].decode() if first else "\n"
