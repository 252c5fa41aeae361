from lsprotocol import types

from bunkei.ide.inline import changed, translations
from bunkei.lsp.session import Session


def register(session: Session) -> None:
    refreshed = -1

    @session.request(types.TEXT_DOCUMENT_INLAY_HINT)
    def answer(params: types.InlayHintParams) -> list[types.InlayHint]:
        if (found := session.find(params.text_document.uri)) is None:
            return []
        lines = params.range.start.line, params.range.end.line
        hints = list(translations(*found, *lines)) if session.settings.inline_translations else []
        if not (session.settings.code_lens and session.supports("text_document.code_lens")):
            hints += changed(session.changes.by_entry, found[1], *lines)
        return [
            types.InlayHint(session.positions.theirs(found[1], hint.position), hint.label, padding_left=True)
            for hint in hints
        ]

    def refresh() -> None:
        if session.supports("workspace.inlay_hint.refresh_support"):
            session.send(session.server.workspace_inlay_hint_refresh, None)

    def after_an_edit() -> None:
        """A client asks again by itself only for the document that changed."""
        nonlocal refreshed
        if refreshed != session.workspace.revision:
            refreshed = session.workspace.revision
            refresh()

    session.background.insert(0, after_an_edit)
    session.when_changes_differ.append(refresh)
