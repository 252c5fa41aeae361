"""The command line. Each command is a module of `commands/` with a `run`, imported only when it is asked for."""

import atexit
import contextlib
import os
import sys
from argparse import Namespace
from collections.abc import Sequence
from importlib import import_module
from typing import NoReturn

from bunkei.cli.arguments import parser
from bunkei.cli.streams import argument_text, prepare_output, tell
from bunkei.errors import BunkeiError
from bunkei.project.memory import own_the_process

COULD_NOT_RUN = 2
_TEXT_OPTIONS = ("text", "texts", "source", "translation", "category")


def run() -> NoReturn:
    """The program. It skips Python's own way out, which would free every entry one by one."""
    if os.name == "posix" and sys.getfilesystemencoding() == "ascii" and "utf8" not in sys._xoptions:
        # Python could not spell a Japanese file name, and its choice cannot be changed once it has started.
        os.execv(sys.executable, [sys.executable, "-X", "utf8", *sys.orig_argv[1:]])
    own_the_process()
    try:
        status = main()
    except SystemExit as stop:
        status = stop.code if isinstance(stop.code, int) else int(stop.code is not None)
    for stream in (sys.stdout, sys.stderr):
        with contextlib.suppress(OSError, ValueError):
            stream.flush()
    atexit._run_exitfuncs()
    os._exit(status)


def main(arguments: Sequence[str] | None = None) -> int:
    prepare_output()
    options = parser().parse_args(arguments)
    try:
        _decode_texts(options)
        status: int = import_module(f"bunkei.cli.commands.{options.module}").run(options)
        sys.stdout.flush()
    except BunkeiError as error:
        tell(str(error))
        return COULD_NOT_RUN
    except BrokenPipeError:
        # Otherwise Python reports the pipe again when it flushes on the way out.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return COULD_NOT_RUN
    except OSError as error:
        tell(f"{error.filename or 'error'}: {error.strerror or error}")
        return COULD_NOT_RUN
    except UnicodeEncodeError as error:
        if error.encoding == "utf-8" or error.encoding != sys.getfilesystemencoding():
            raise
        tell(f"{error.object}: the locale's encoding, {error.encoding}, cannot spell this name; set PYTHONUTF8=1")
        return COULD_NOT_RUN
    except KeyboardInterrupt:
        return 130
    return status


def _decode_texts(options: Namespace) -> None:
    for name in _TEXT_OPTIONS:
        value = getattr(options, name, None)
        if isinstance(value, str):
            setattr(options, name, argument_text(value))
        elif isinstance(value, list):
            setattr(options, name, [*map(argument_text, value)])
