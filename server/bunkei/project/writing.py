"""Writes files so that a crash or a full disk leaves the old one whole."""

import contextlib
import os
import shutil
from pathlib import Path

from bunkei.errors import ProjectError


def write_atomically(path: Path, data: bytes, durable: bool = True) -> None:
    path = Path(os.path.realpath(path))
    temporary = path.with_name(f".{path.name[:100]}.{os.urandom(6).hex()}.tmp")
    try:
        with temporary.open("xb") as file:
            file.write(data)
            if durable:
                file.flush()
                os.fsync(file.fileno())
        with contextlib.suppress(FileNotFoundError):
            shutil.copymode(path, temporary)
        temporary.replace(path)
    except OSError as error:
        raise ProjectError(f"{path}: cannot write it: {error.strerror or error}") from None
    finally:
        with contextlib.suppress(OSError):
            temporary.unlink()
