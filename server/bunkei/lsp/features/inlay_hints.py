from lsprotocol import types

from bunkei.ide.inline import translations
from bunkei.lsp.session import Session


def register(session: Session) -> None:
    refreshed = -1

    @session.request(types.TEXT_DOCUMENT_INLAY_HINT)
    def answer(params: types.InlayHintParams) -> list[types.InlayHint]:
        if (found := session.find(params.text_document.uri)) is None:
            return []
        return [
            types.InlayHint(session.positions.theirs(found[1], inline.position), inline.label, padding_left=True)
            for inline in translations(*found, params.range.start.line, params.range.end.line)
        ]

    def refresh() -> None:
        """A client asks again by itself only for the document that changed."""
        nonlocal refreshed
        if refreshed != session.workspace.revision and session.supports("workspace.inlay_hint.refresh_support"):
            refreshed = session.workspace.revision
            session.send(session.server.workspace_inlay_hint_refresh, None)

    session.background.append(refresh)
