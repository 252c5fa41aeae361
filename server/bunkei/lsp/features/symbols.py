from collections.abc import Iterable, Iterator
from pathlib import Path

from lsprotocol import types

from bunkei.ide.outline import Heading, Kind, outline
from bunkei.ide.searching import search
from bunkei.lsp.session import Session

_KINDS: dict[Kind, types.SymbolKind] = {
    "section": types.SymbolKind.Namespace,
    "pattern": types.SymbolKind.Function,
    "test": types.SymbolKind.String,
    "category": types.SymbolKind.Class,
    "feature": types.SymbolKind.Property,
    "group": types.SymbolKind.Enum,
    "value": types.SymbolKind.Constant,
    "rule": types.SymbolKind.Method,
    "more": types.SymbolKind.Array,
}


def register(session: Session) -> None:
    def nested(path: Path, heading: Heading) -> types.DocumentSymbol:
        where = session.range(path, heading.range)
        focus = where if heading.focus == heading.range else session.range(path, heading.focus)
        children = [nested(path, child) for child in heading.children] or None
        return types.DocumentSymbol(heading.name, _KINDS[heading.kind], where, focus, heading.detail, children=children)

    def flat(path: Path, headings: Iterable[Heading], container: str | None) -> Iterator[types.SymbolInformation]:
        for kind, name, _, where, _, children in headings:
            location = session.location(path, where)
            yield types.SymbolInformation(location=location, name=name, kind=_KINDS[kind], container_name=container)
            yield from flat(path, children, name)

    @session.request(types.TEXT_DOCUMENT_DOCUMENT_SYMBOL)
    def in_document(
        params: types.DocumentSymbolParams,
    ) -> list[types.DocumentSymbol] | list[types.SymbolInformation] | None:
        if (found := session.find(params.text_document.uri)) is None:
            return None
        path, headings = found[1].path, outline(found[0].context, found[1])
        if session.supports("text_document.document_symbol.hierarchical_document_symbol_support"):
            return [nested(path, heading) for heading in headings]
        return list(flat(path, headings, None))

    @session.request(types.WORKSPACE_SYMBOL)
    def in_workspace(params: types.WorkspaceSymbolParams) -> list[types.SymbolInformation]:
        return [
            types.SymbolInformation(
                location=session.location(path, heading.focus),
                name=heading.name,
                kind=_KINDS[heading.kind],
                container_name=heading.detail if heading.kind in ("pattern", "value") else None,
            )
            for path, heading in search(session.workspace, params.query)
        ]
