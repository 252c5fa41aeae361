"""Lenses show what is known when they are asked for; the client is told to ask again once that has changed."""

from collections.abc import Iterator
from pathlib import Path

from lsprotocol import types
from pygls.exceptions import JsonRpcContentModified

from bunkei.ide.changes import summary
from bunkei.ide.lenses import Lens, lenses
from bunkei.ide.named import Named
from bunkei.lsp.session import Session
from bunkei.syntax.spans import Position, Range

SHOW_LOCATIONS = "bunkei.showLocations"
_MOST_LOCATIONS = 300
"""In one answer. Lenses that would take it over this get theirs when the client resolves them."""


class Lenses:
    def __init__(self, session: Session) -> None:
        self._session = session
        self._served: dict[Path, list[Lens]] = {}

    def answer(self, params: types.CodeLensParams) -> list[types.CodeLens]:
        session, uri = self._session, params.text_document.uri
        found = self._served[session.uris.path(uri)] = self._current(uri)
        made, left = [], _MOST_LOCATIONS
        for lens in found:
            start = lens.entry.range.start
            position = session.positions.theirs(lens.entry.file, start)
            if (left := left - len(lens.items)) >= 0:
                made.append(types.CodeLens(types.Range(position, position), self._command(uri, position, lens)))
            else:
                made.append(types.CodeLens(types.Range(position, position), data=[uri, len(made), lens.kind]))
        return [*self._changes(uri), *made]

    def _changes(self, uri: str) -> Iterator[types.CodeLens]:
        """Over an edited pattern, a few of the sentences that it has changed, old and new."""
        session = self._session
        for entry, changes in session.changes.by_entry.items() if session.settings.code_lens else ():
            if entry.is_present and entry.file.path == session.uris.path(uri):
                at = session.positions.theirs(entry.file, entry.range.start)
                for title, group in summary(changes):
                    lines = [(path, Position(line, 0)) for path, line in (c.line for c in group[:_MOST_LOCATIONS])]
                    locations = [session.location(path, Range(start, start)) for path, start in lines]
                    yield types.CodeLens(
                        types.Range(at, at),
                        types.Command(title=title, command=SHOW_LOCATIONS, arguments=[uri, at, locations]),
                    )

    def changes_differ(self) -> None:
        if self._session.supports("workspace.code_lens.refresh_support"):
            self._session.send(self._session.server.workspace_code_lens_refresh, None)

    def resolve(self, asked: types.CodeLens) -> types.CodeLens:
        match asked.data:
            case [str(uri), int(number), kind]:
                served = self._served.get(self._session.uris.path(uri), [])
                if not 0 <= number < len(served) or served[number].kind != kind:
                    raise JsonRpcContentModified
                return types.CodeLens(asked.range, self._command(uri, asked.range.start, served[number]))
        return asked

    def refresh(self) -> None:
        session = self._session
        for project in list(session.workspace.projects.values()):
            # Made now, so that no request has to wait for it.
            project.context.watcher(Named)
        self._served = {path: served for path, served in self._served.items() if path in session.versions}
        if session.supports("workspace.code_lens.refresh_support"):
            for path, served in self._served.items():
                session.worker.pause()
                if self._current(session.uris.uri(path)) != served:
                    session.send(session.server.workspace_code_lens_refresh, None)
                    return

    def _current(self, uri: str) -> list[Lens]:
        session = self._session
        found = session.find(uri) if session.settings.code_lens else None
        return lenses(*found, list(session.workspace.projects.values())) if found else []

    def _command(self, uri: str, position: types.Position, lens: Lens) -> types.Command:
        items = [item for item in lens.items if item.is_present][:_MOST_LOCATIONS]
        locations = [self._session.location(item.file.path, item.range) for item in items]
        return types.Command(title=lens.title, command=SHOW_LOCATIONS, arguments=[uri, position, locations])


def register(session: Session) -> None:
    feature = Lenses(session)
    session.request(types.TEXT_DOCUMENT_CODE_LENS, types.CodeLensOptions(resolve_provider=True))(feature.answer)
    session.request(types.CODE_LENS_RESOLVE)(feature.resolve)
    session.when_settled.append(feature.refresh)
    session.when_changes_differ.append(feature.changes_differ)
