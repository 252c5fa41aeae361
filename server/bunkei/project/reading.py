"""The one place where a file's bytes are read, so that none is read past the limit."""

import stat
from pathlib import Path

from bunkei import limits
from bunkei.project.decoding import Undecodable


def read_bytes(path: Path, *, streams: bool = False) -> bytes:
    """Raises `Undecodable`. `streams` allows a pipe or a device, which may block: for a file that the user names."""
    too_large = Undecodable(f"it is larger than the limit of {limits.MOST_FILE_BYTES / 2**20:g} MiB; split it")
    try:
        found = path.stat()
        if not stat.S_ISREG(found.st_mode) and not streams:
            raise Undecodable("it is not a regular file")
        if found.st_size > limits.MOST_FILE_BYTES:
            raise too_large
        # A stream has no size, and a file may grow.
        pieces, left = [], limits.MOST_FILE_BYTES + 1
        with path.open("rb") as file:
            while left and (piece := file.read(min(left, max(found.st_size, 2**16)))):
                pieces.append(piece)
                left -= len(piece)
    except OSError as error:
        raise Undecodable((error.strerror or str(error)).lower()) from None
    if not left:
        raise too_large
    return b"".join(pieces)
