"""The text of open documents."""

from lsprotocol import types

from bunkei.lsp.session import Session


def register(session: Session) -> None:
    workspace, uris = session.workspace, session.uris

    @session.notification(types.TEXT_DOCUMENT_DID_OPEN)
    def did_open(params: types.DidOpenTextDocumentParams) -> None:
        document = params.text_document
        path = uris.path(document.uri, document.language_id)
        uris.remember(path, document.uri)
        session.versions[path] = document.version
        workspace.open(path, document.text.removeprefix("\ufeff"))

    @session.notification(types.TEXT_DOCUMENT_DID_CHANGE)
    def did_change(params: types.DidChangeTextDocumentParams) -> None:
        path = uris.path(params.text_document.uri)
        if session.versions.pop(path, None) is None:
            return
        session.versions[path] = params.text_document.version
        for change in params.content_changes:
            where = getattr(change, "range", None)
            document = workspace.files.documents[path]
            workspace.edit(path, where and session.positions.our_range(document, where), change.text)

    @session.notification(types.TEXT_DOCUMENT_DID_SAVE)
    def did_save(params: types.DidSaveTextDocumentParams) -> None:
        workspace.refresh([uris.path(params.text_document.uri)])

    @session.notification(types.TEXT_DOCUMENT_DID_CLOSE)
    def did_close(params: types.DidCloseTextDocumentParams) -> None:
        path = uris.path(params.text_document.uri)
        if session.versions.pop(path, None) is not None:
            workspace.close(path)
