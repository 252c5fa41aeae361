import re

from lsprotocol import types

from bunkei.ide.completion import TRIGGERS, complete
from bunkei.ide.completion.offers import Kind
from bunkei.lsp.session import Session

_KINDS: dict[Kind, types.CompletionItemKind] = {
    "category": types.CompletionItemKind.Class,
    "feature": types.CompletionItemKind.Property,
    "value": types.CompletionItemKind.EnumMember,
    "group": types.CompletionItemKind.Enum,
    "topic": types.CompletionItemKind.Constant,
    "variable": types.CompletionItemKind.Variable,
    "index": types.CompletionItemKind.Reference,
    "name": types.CompletionItemKind.Function,
    "keyword": types.CompletionItemKind.Keyword,
    "side": types.CompletionItemKind.Snippet,
}


def _documentation(session: Session, markdown: str) -> types.MarkupContent | str | None:
    if not markdown:
        return None
    text_document = session.capabilities.text_document
    item = text_document and text_document.completion and text_document.completion.completion_item
    if item and types.MarkupKind.Markdown in (item.documentation_format or ()):
        return types.MarkupContent(types.MarkupKind.Markdown, markdown)
    return re.sub(r"\\(.)|`|\[([^\]]*)\]\(file:[^)]*\)", lambda match: match[1] or match[2] or "", markdown)


def register(session: Session) -> None:
    @session.request(types.TEXT_DOCUMENT_COMPLETION, types.CompletionOptions(trigger_characters=list(TRIGGERS)))
    def answer(params: types.CompletionParams) -> types.CompletionList | None:
        if (spot := session.spot(params)) is None:
            return None
        found = complete(spot.project.context, spot.document, spot.position)
        has_snippets = session.supports("text_document.completion.completion_item.snippet_support")
        items = []
        for n, offer in enumerate(found.offers):
            snippet = offer.snippet if has_snippets else ""
            where = session.range(spot.document.path, found.range_of(offer))
            items.append(
                types.CompletionItem(
                    offer.label,
                    kind=_KINDS[offer.kind],
                    detail=offer.detail or None,
                    documentation=_documentation(session, offer.documentation),
                    sort_text=f"{n:04}",
                    insert_text_format=types.InsertTextFormat.Snippet if snippet else None,
                    text_edit=types.TextEdit(where, snippet or offer.text or offer.label),
                )
            )
        return types.CompletionList(is_incomplete=found.is_cut_short, items=items)
