from collections.abc import Iterable

from lsprotocol import types
from pygls.exceptions import JsonRpcException

from bunkei.ide.colouring import MOST_LINES, Line, coloured
from bunkei.ide.sections import last_line
from bunkei.lsp.session import Session

_TYPES = {
    "category": "type",
    "feature": "property",
    "value": "enumMember",
    "group": "enum",
    "variable": "variable",
    "index": "parameter",
    "name": "function",
    "language": "namespace",
    "word": "string",
    "keyword": "keyword",
    "operator": "operator",
    "number": "number",
    "comment": "comment",
    "topic": "decorator",
}
_NUMBERS = {kind: n for n, kind in enumerate(_TYPES)}
_LEGEND = types.SemanticTokensLegend(list(_TYPES.values()), ["definition", "defaultLibrary"])


def register(session: Session) -> None:
    def encoded(lines: Iterable[Line]) -> types.SemanticTokens:
        data: list[int] = []
        width, previous = session.positions.width, 0
        for number, text, tokens in lines:
            column = 0
            for start, end, kind, defines, built_in in tokens:
                step, length = width(text[column:start]), width(text[start:end])
                data += number - previous, step, length, _NUMBERS[kind], defines + 2 * built_in
                previous, column = number, start
        return types.SemanticTokens(data)

    @session.request(types.TEXT_DOCUMENT_SEMANTIC_TOKENS_FULL, _LEGEND)
    def whole(params: types.SemanticTokensParams) -> types.SemanticTokens | None:
        if (found := session.find(params.text_document.uri)) is None:
            return None
        if last_line(found[1]) <= MOST_LINES:
            return encoded(coloured(found[0].context, found[1], 0, MOST_LINES))
        # VS Code takes any answer, null too, for the whole truth, and then stops asking for the lines in view.
        if session.supports("text_document.semantic_tokens.server_cancel_support"):
            message = "this file is coloured by ranges, because of its size"
            raise JsonRpcException(message, types.LSPErrorCodes.ServerCancelled.value)
        return None

    @session.request(types.TEXT_DOCUMENT_SEMANTIC_TOKENS_RANGE, _LEGEND)
    def part(params: types.SemanticTokensRangeParams) -> types.SemanticTokens | None:
        if (found := session.find(params.text_document.uri)) is None:
            return None
        return encoded(coloured(found[0].context, found[1], params.range.start.line, params.range.end.line))
