from lsprotocol import types

from bunkei.ide.hover import hover
from bunkei.lsp.session import Session


def register(session: Session) -> None:
    @session.request(types.TEXT_DOCUMENT_HOVER)
    def answer(params: types.HoverParams) -> types.Hover | None:
        if (spot := session.spot(params)) is None or (found := hover(*spot, session.changes.by_entry)) is None:
            return None
        content = types.MarkupContent(types.MarkupKind.Markdown, found.markdown)
        return types.Hover(content, session.range(spot.document.path, found.range))
