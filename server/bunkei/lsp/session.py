"""What one connection knows. Unless a method says otherwise, it runs on the worker's thread."""

from __future__ import annotations

import asyncio
from collections.abc import Callable, Coroutine, Iterable, Iterator
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from lsprotocol import types
from pygls.exceptions import JsonRpcContentModified, JsonRpcException, JsonRpcInvalidParams
from pygls.lsp.server import LanguageServer

from bunkei.errors import BunkeiError
from bunkei.ide.changes import Changes
from bunkei.lint.diagnostics import Edit
from bunkei.lsp.positions import Positions
from bunkei.lsp.settings import Settings
from bunkei.lsp.uris import Uris
from bunkei.lsp.worker import Outdated, Worker
from bunkei.project.layout import kind_of
from bunkei.project.project import Project
from bunkei.project.workspace import Workspace
from bunkei.syntax.documents import Document
from bunkei.syntax.spans import Position, Range

T = TypeVar("T")


class Spot(NamedTuple):
    project: Project
    document: Document
    position: Position


class Session:
    def __init__(self, server: LanguageServer) -> None:
        self.server = server
        self.background: list[Callable[[], None]] = []
        """Run whenever the worker is free after a change."""
        self.when_settled: list[Callable[[], None]] = []
        """Run after that, when every check and test line is up to date."""
        self.when_offering: list[Callable[[types.ServerCapabilities], None]] = []
        """May take back what the server is about to say that it can do. Run on the protocol's thread."""
        self.when_started: list[Callable[[], None]] = []
        self.when_changes_differ: list[Callable[[], None]] = []
        self.settings = Settings()
        self.options: dict[str, Any] = {}
        """The client's `initializationOptions`."""
        self.worker = Worker(self._settle)
        self.workspace = Workspace(pause=self.worker.pause, abort=self.worker.stop_for_a_change)
        self.changes = Changes(self.workspace)
        self.uris = Uris()
        self.positions = Positions()
        self.capabilities = types.ClientCapabilities()
        self.versions: dict[Path, int] = {}
        """Of the open documents, the one changed last at the end."""
        self.loop: asyncio.AbstractEventLoop | None = None
        self._tasks: set[asyncio.Task[None]] = set()

    def request(self, method: str, options: Any = None) -> Callable[[Callable[[Any], T]], Callable[[Any], T]]:
        """Registers a function as the answer to a request, to be run on the worker's thread."""

        def register(answer: Callable[[Any], T]) -> Callable[[Any], T]:
            async def handle(params: Any) -> T:
                seen: set[int | None] = set()

                def attempt() -> T:
                    """A slow one is put off for later messages, and its positions may be stale by its next turn."""
                    if document := getattr(params, "text_document", None):
                        seen.add(self.versions.get(self.uris.path(document.uri)))
                    if len(seen) > 1:
                        raise Outdated
                    return answer(params)

                return await self._ask(attempt)

            self.server.feature(method, options)(handle)
            return answer

        return register

    def command(self, name: str) -> Callable[[Callable[[Any], T]], Callable[[Any], T]]:
        """Likewise for `workspace/executeCommand`. The function gets the command's one argument, a JSON object."""

        def register(answer: Callable[[Any], T]) -> Callable[[Any], T]:
            async def handle(*arguments: Any) -> T:
                if len(arguments) != 1 or not isinstance(arguments[0], dict):
                    raise JsonRpcInvalidParams(f"{name} takes one object")
                return await self._ask(lambda: answer(arguments[0]))

            self.server.command(name)(handle)
            return answer

        return register

    async def _ask(self, question: Callable[[], T]) -> T:
        try:
            return await asyncio.wrap_future(self.worker.ask(question))
        except Outdated:
            raise JsonRpcContentModified from None
        except BunkeiError as error:
            raise JsonRpcException(str(error), types.LSPErrorCodes.RequestFailed.value) from None

    def notification(
        self, method: str, options: Any = None
    ) -> Callable[[Callable[[Any], None]], Callable[[Any], None]]:
        """Registers a function as the change that a notification makes, to be run on the worker's thread."""

        def register(change: Callable[[Any], None]) -> Callable[[Any], None]:
            def handle(params: Any) -> None:
                self.worker.tell(lambda: change(params))

            self.server.feature(method, options)(handle)
            return change

        return register

    def send(self, message: Callable[..., object], *arguments: object) -> None:
        """Calls one of the server's sending methods on the protocol's thread. Safe from any thread."""
        if self.loop is not None and not self.loop.is_closed():
            self.loop.call_soon_threadsafe(message, *arguments)

    def spawn(self, work: Callable[..., Coroutine[Any, Any, None]], *arguments: object) -> None:
        """Runs a coroutine on the protocol's thread. Safe from any thread."""

        def start() -> None:
            self._tasks.add(task := asyncio.create_task(work(*arguments)))
            task.add_done_callback(self._tasks.discard)

        self.send(start)

    def supports(self, capability: str) -> bool:
        """A dotted path into the client's capabilities."""
        value: Any = self.capabilities
        for name in capability.split("."):
            value = getattr(value, name, None)
        return bool(value)

    def find(self, uri: str) -> tuple[Project, Document] | None:
        """None if the document is none of ours."""
        path = self.uris.path(uri)
        if kind_of(path.name) is None and path not in self.workspace.files.documents:
            return None
        project = self.workspace.project_of(path)
        document = self.workspace.files.documents.get(path)
        return (project, document) if document in project.documents else None

    def open_documents(self) -> Iterator[tuple[Project, Document]]:
        """The one changed last comes first."""
        return filter(None, (self.find(self.uris.uri(path)) for path in reversed(self.versions)))

    def compare_with_saved(self) -> None:
        projects = dict.fromkeys(project for project, _ in self.open_documents() if self.settings.show_changes)
        if self.changes.update(list(projects)):
            for tell in self.when_changes_differ:
                tell()

    def spot(self, params: Any) -> Spot | None:
        found = self.find(params.text_document.uri)
        return found and Spot(*found, self.positions.ours(found[1], params.position))

    def range(self, path: Path, where: Range) -> types.Range:
        return self.positions.their_range(self.workspace.files.documents.get(path), where)

    def location(self, path: Path, where: Range) -> types.Location:
        return types.Location(self.uris.uri(path), self.range(path, where))

    def workspace_edit(self, edits: Iterable[Edit]) -> types.WorkspaceEdit:
        changes: dict[str, list[types.TextEdit]] = {}
        for edit in edits:
            change = types.TextEdit(self.range(edit.path, edit.range), edit.text)
            changes.setdefault(self.uris.uri(edit.path), []).append(change)
        return types.WorkspaceEdit(changes=changes)

    def _settle(self) -> None:
        for work in self.background + self.when_settled:
            work()
