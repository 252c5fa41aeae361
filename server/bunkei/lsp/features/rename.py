from lsprotocol import types

from bunkei.ide import renaming
from bunkei.lsp.session import Session


def register(session: Session) -> None:
    @session.request(types.TEXT_DOCUMENT_PREPARE_RENAME)
    def prepare(params: types.PrepareRenameParams) -> types.Range | None:
        if (spot := session.spot(params)) is None or (name := renaming.prepare(session.workspace, *spot)) is None:
            return None
        return session.range(*name.location)

    @session.request(types.TEXT_DOCUMENT_RENAME, types.RenameOptions(prepare_provider=True))
    def rename(params: types.RenameParams) -> types.WorkspaceEdit | None:
        spot = session.spot(params)
        return spot and session.workspace_edit(renaming.rename(session.workspace, *spot, params.new_name))
