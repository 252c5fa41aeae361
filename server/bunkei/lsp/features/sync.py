"""The start of a session, and the text of open documents."""

import asyncio

from lsprotocol import types

from bunkei.lsp.positions import Positions
from bunkei.lsp.session import Session


def register(session: Session) -> None:
    workspace, uris = session.workspace, session.uris

    def add_folder(uri: str) -> None:
        uris.remember(path := uris.path(uri), uri)
        workspace.folders.append(path)

    @session.server.feature(types.INITIALIZE)
    def initialize(params: types.InitializeParams) -> None:
        session.loop = asyncio.get_running_loop()
        session.capabilities = params.capabilities
        encoding = session.server.workspace.position_encoding
        session.positions = Positions(str(getattr(encoding, "value", encoding)))
        for uri in [folder.uri for folder in params.workspace_folders or ()] or filter(None, [params.root_uri]):
            add_folder(uri)

    @session.notification(types.INITIALIZED)
    def initialized(_: types.InitializedParams) -> None:
        workspace.reload()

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

    @session.notification(types.TEXT_DOCUMENT_DID_CLOSE)
    def did_close(params: types.DidCloseTextDocumentParams) -> None:
        path = uris.path(params.text_document.uri)
        if session.versions.pop(path, None) is not None:
            workspace.close(path)
