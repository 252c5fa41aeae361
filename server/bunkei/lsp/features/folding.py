from lsprotocol import types

from bunkei.ide.folding import folds
from bunkei.lsp.session import Session


def register(session: Session) -> None:
    @session.request(types.TEXT_DOCUMENT_FOLDING_RANGE)
    def answer(params: types.FoldingRangeParams) -> list[types.FoldingRange] | None:
        if (found := session.find(params.text_document.uri)) is None:
            return None
        return [types.FoldingRange(first, last, kind=kind) for first, last, kind in folds(found[0].context, found[1])]
