"""The command line. Each command is a module of `commands/` with a `run`, imported only when it is asked for."""

import atexit
import contextlib
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import NoReturn

from bunkei.cli.arguments import parser
from bunkei.errors import BunkeiError
from bunkei.project.memory import own_the_process

COULD_NOT_RUN = 2


def run() -> NoReturn:
    """The program. It skips Python's own way out, which would free every entry one by one."""
    own_the_process()
    status = main()
    for stream in (sys.stdout, sys.stderr):
        with contextlib.suppress(OSError, ValueError):
            stream.flush()
    atexit._run_exitfuncs()
    os._exit(status)


def main(arguments: Sequence[str] | None = None) -> int:
    _use_utf8()
    options = parser().parse_args(arguments)
    try:
        status: int = import_module(f"bunkei.cli.commands.{options.module}").run(options)
        sys.stdout.flush()
    except BunkeiError as error:
        for line in str(error).split("\n"):
            print(f"bunkei: {line}", file=sys.stderr)
        return COULD_NOT_RUN
    except BrokenPipeError:
        # Otherwise Python reports the pipe again when it flushes on the way out.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return COULD_NOT_RUN
    except OSError as error:
        print(f"bunkei: {error.filename or 'error'}: {error.strerror or error}", file=sys.stderr)
        return COULD_NOT_RUN
    except KeyboardInterrupt:
        return 130
    return status


def _use_utf8() -> None:
    """A terminal keeps its own encoding, unless that is ASCII. Pipes and files get UTF-8 on every system."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            keep = (stream.isatty() or "PYTHONIOENCODING" in os.environ) and stream.encoding.lower() != "ascii"
            stream.reconfigure(encoding=None if keep else "utf-8", errors="backslashreplace")
