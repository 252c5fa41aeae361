"""Publishes diagnostics: the quick ones of the document being edited first, then everything."""

from pathlib import Path

from lsprotocol import types

from bunkei.lint.diagnostics import SEVERITIES, Diagnostic
from bunkei.lsp.session import Session
from bunkei.project.project import Project


def convert(session: Session, diagnostic: Diagnostic) -> types.Diagnostic:
    related = [
        types.DiagnosticRelatedInformation(session.location(r.path, r.range), r.message) for r in diagnostic.related
    ]
    return types.Diagnostic(
        range=session.range(diagnostic.path, diagnostic.range),
        message=diagnostic.message,
        severity=types.DiagnosticSeverity(SEVERITIES.index(diagnostic.severity) + 1),
        code=diagnostic.code,
        source="bunkei",
        related_information=related or None,
    )


class Publisher:
    def __init__(self, session: Session) -> None:
        self._session = session
        self._sent: dict[Path, tuple[int | None, list[Diagnostic]]] = {}

    def settle(self) -> None:
        session = self._session
        projects: dict[Project, None] = {}
        for uri in map(session.uris.uri, reversed(session.versions)):
            if found := session.find(uri):
                project, document = found
                projects[project] = None
                self._publish(document.path, project.linter.diagnostics(document))
                session.worker.pause()
        projects |= dict.fromkeys(session.workspace.folder_projects())
        everything: dict[Path, list[Diagnostic]] = {}
        for project in projects:
            project.linter.catch_up()
            for document in project.own:
                session.worker.pause()
                if document.path not in everything:
                    everything[document.path] = project.linter.diagnostics(document)
                    self._publish(document.path, everything[document.path])
        for path in self._sent.keys() - everything.keys():
            self._publish(path, [])
            del self._sent[path]

    def _publish(self, path: Path, diagnostics: list[Diagnostic]) -> None:
        session = self._session
        version = session.versions.get(path)
        if self._sent.get(path, (None, [])) != (version, diagnostics):
            self._sent[path] = version, diagnostics
            converted = [convert(session, diagnostic) for diagnostic in diagnostics]
            params = types.PublishDiagnosticsParams(session.uris.uri(path), converted, version)
            session.send(session.server.text_document_publish_diagnostics, params)


def register(session: Session) -> None:
    session.background.append(Publisher(session).settle)
