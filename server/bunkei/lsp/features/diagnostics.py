"""Diagnostics, pushed or pulled: the quick ones of the document being edited first, then everything."""

from collections.abc import Iterator
from pathlib import Path

from lsprotocol import types

from bunkei.lint.diagnostics import SEVERITIES, Diagnostic
from bunkei.lsp.progress import Progress
from bunkei.lsp.session import Session
from bunkei.project.project import Project

_LULL = 0.04
"""Seconds between a change and the slow checks."""
_WAIT_BELOW = 1000
"""In a project of fewer entries, a pull waits for the slow checks."""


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
        self._pulled: dict[Path, list[Diagnostic]] = {}
        """The open documents that the client asks about by itself, with what it was last told."""
        self._progress: Progress | None = None
        self._checked: set[Path] = set()

    def settle(self) -> None:
        """Each stage is slower than the one before, and the next edit stops them wherever they are."""
        session = self._session
        if self._progress is None and not self._checked.issuperset(session.workspace.folders):
            self._progress = Progress(session, "Bunkei")
            self._progress.report("loading patterns")
        opened = []
        for project, document in session.open_documents():
            opened.append((project, document))
            self._publish(document.path, project.linter.diagnostics(document))
            session.worker.pause()
        session.worker.linger(_LULL)
        for project, document in opened[:1]:
            project.linter.check_recent(document)
            self._publish(document.path, project.linter.diagnostics(document))
        session.compare_with_saved()
        self._publish_all([project for project, _ in opened])
        self._checked = set(session.workspace.folders)
        if self._progress is not None:
            self._progress.end()
            self._progress = None

    def _publish_all(self, opened: list[Project]) -> None:
        session, done = self._session, set[Path]()

        def projects() -> Iterator[Project]:
            yield from opened
            yield from session.workspace.folder_projects() if session.settings.check_workspace else ()

        for project in (project for project in projects() if not done.issuperset(d.path for d in project.own)):
            if self._progress is not None:
                self._progress.report(f"checking {project.root.name}")
            project.linter.catch_up()
            for document in project.own:
                session.worker.pause()
                if document.path not in done:
                    done.add(document.path)
                    self._publish(document.path, project.linter.diagnostics(document))
        for path in self._sent.keys() - done:
            self._publish(path, [])
            del self._sent[path]

    def _publish(self, path: Path, diagnostics: list[Diagnostic]) -> None:
        session = self._session
        version = session.versions.get(path)
        if version is None:
            self._pulled.pop(path, None)
        elif path in self._pulled:
            if self._pulled[path] != diagnostics:
                self._pulled[path] = diagnostics
                session.send(session.server.workspace_diagnostic_refresh, None)
            # A client shows what it pulls beside what is pushed.
            version, diagnostics = None, []
        if self._sent.get(path, (None, [])) != (version, diagnostics):
            self._sent[path] = version, diagnostics
            converted = [convert(session, diagnostic) for diagnostic in diagnostics]
            params = types.PublishDiagnosticsParams(session.uris.uri(path), converted, version)
            session.send(session.server.text_document_publish_diagnostics, params)

    def pull(self, params: types.DocumentDiagnosticParams) -> types.RelatedFullDocumentDiagnosticReport:
        session = self._session
        if (found := session.find(params.text_document.uri)) is None:
            return types.RelatedFullDocumentDiagnosticReport([])
        project, document = found
        asks_again = pulls(session) and document.path in session.versions
        if not asks_again or sum(project.grammar.shapes.values()) < _WAIT_BELOW:
            project.linter.catch_up()
        diagnostics = project.linter.diagnostics(document)
        if asks_again:
            self._pulled[document.path] = diagnostics
            self._publish(document.path, diagnostics)
        return types.RelatedFullDocumentDiagnosticReport([convert(session, each) for each in diagnostics])


def pulls(session: Session) -> bool:
    """A client that cannot be told to ask again would miss what an edit does to other files, so it gets pushes."""
    can = session.supports("text_document.diagnostic") and session.supports("workspace.diagnostics.refresh_support")
    return can and session.options.get("pullDiagnostics") is not False


def register(session: Session) -> None:
    publisher = Publisher(session)
    session.background.append(publisher.settle)
    options = types.DiagnosticOptions(inter_file_dependencies=True, workspace_diagnostics=False, identifier="bunkei")
    session.request(types.TEXT_DOCUMENT_DIAGNOSTIC, options)(publisher.pull)

    def offer(capabilities: types.ServerCapabilities) -> None:
        also_takes_pushes = session.supports("text_document.publish_diagnostics")
        if session.supports("text_document.diagnostic") and also_takes_pushes and not pulls(session):
            capabilities.diagnostic_provider = None

    session.when_offering.append(offer)
