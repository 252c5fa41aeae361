from lsprotocol import types

from bunkei.ide.tidying import format_edits
from bunkei.lsp.session import Session


def register(session: Session) -> None:
    @session.request(types.TEXT_DOCUMENT_FORMATTING)
    def answer(params: types.DocumentFormattingParams) -> list[types.TextEdit] | None:
        if (found := session.find(params.text_document.uri)) is None:
            return None
        project, document = found
        edits = format_edits(project.context, document)
        return [types.TextEdit(session.range(document.path, where), text) for where, text in edits]
