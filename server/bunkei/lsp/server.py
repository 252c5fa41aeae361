"""Puts the server together and runs it on standard input and output."""

import gc
import logging
import os
import sys
from collections.abc import Generator, Iterator
from importlib import import_module
from pkgutil import iter_modules
from typing import Any, cast

from lsprotocol import types
from pygls.lsp.server import LanguageServer
from pygls.protocol import LanguageServerProtocol, lsp_method

from bunkei.lsp import features
from bunkei.lsp.session import Session
from bunkei.version import __version__


class _Protocol(LanguageServerProtocol):
    """Keeps documents from pygls, which splits the whole text on every edit, and at characters that end no line."""

    session: Session

    @lsp_method(types.INITIALIZE)
    def lsp_initialize(self, params: Any) -> Generator[Any, Any, types.InitializeResult]:
        result: types.InitializeResult = yield from super().lsp_initialize(params)
        for adjust in self.session.when_offering:
            adjust(result.capabilities)
        return result

    @lsp_method(types.TEXT_DOCUMENT_DID_OPEN)
    def lsp_text_document__did_open(self, params: Any) -> Iterator[Any]:
        yield self.fm.features[types.TEXT_DOCUMENT_DID_OPEN], (params,), None

    @lsp_method(types.TEXT_DOCUMENT_DID_CHANGE)
    def lsp_text_document__did_change(self, params: Any) -> Iterator[Any]:
        yield self.fm.features[types.TEXT_DOCUMENT_DID_CHANGE], (params,), None

    @lsp_method(types.TEXT_DOCUMENT_DID_CLOSE)
    def lsp_text_document__did_close(self, params: Any) -> Iterator[Any]:
        yield self.fm.features[types.TEXT_DOCUMENT_DID_CLOSE], (params,), None


class _Server(LanguageServer):
    def report_server_error(self, error: Exception, source: Any) -> None:
        """The failed request has had its answer. pygls would pop up a message as well."""


def serve() -> int:
    # Anything that a library prints, from Python or from C, would otherwise land in the middle of a message.
    output = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    logging.basicConfig(level=logging.WARNING, format="%(levelname)s %(name)s: %(message)s")
    logging.getLogger("pygls").setLevel(logging.ERROR)
    # pygls logs a traceback for every request that is refused or outdated. The worker logs real faults itself.
    logging.getLogger("pygls.protocol.json_rpc").addFilter(lambda record: "Exception occurred" not in str(record.msg))
    # A message passes between three threads, and each would wait this long for a busy worker.
    sys.setswitchinterval(0.001)

    server = _Server("bunkei", __version__, protocol_cls=_Protocol)
    session = cast(_Protocol, server.protocol).session = Session(server)
    for module in iter_modules(features.__path__):
        import_module(f"{features.__name__}.{module.name}").register(session)
    # The protocol's thousands of types would make every full collection take a tenth of a second.
    gc.freeze()
    try:
        server.start_io(sys.stdin.buffer, output)
    finally:
        session.worker.stop()
    return 0 if server.protocol._shutdown else 1
