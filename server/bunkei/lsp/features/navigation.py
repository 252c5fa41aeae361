from lsprotocol import types

from bunkei.ide import navigation
from bunkei.lsp.session import Session


def register(session: Session) -> None:
    @session.request(types.TEXT_DOCUMENT_DEFINITION)
    def definition(params: types.DefinitionParams) -> list[types.Location] | None:
        spot = session.spot(params)
        return spot and [session.location(*found) for found in navigation.definitions(*spot)]

    @session.request(types.TEXT_DOCUMENT_DECLARATION)
    def declaration(params: types.DeclarationParams) -> list[types.Location] | None:
        spot = session.spot(params)
        return spot and [session.location(*found) for found in navigation.declarations(*spot)]

    @session.request(types.TEXT_DOCUMENT_REFERENCES)
    def references(params: types.ReferenceParams) -> list[types.Location] | None:
        if (spot := session.spot(params)) is None:
            return None
        locations, is_whole = navigation.references(session.workspace, *spot, params.context.include_declaration)
        if not is_whole:
            text = f"Showing only {len(locations):,} of the references. A rename changes them all."
            session.send(session.server.window_show_message, types.ShowMessageParams(types.MessageType.Info, text))
        return [session.location(*found) for found in locations]

    @session.request(types.TEXT_DOCUMENT_DOCUMENT_HIGHLIGHT)
    def highlight(params: types.DocumentHighlightParams) -> list[types.DocumentHighlight] | None:
        spot, kinds = session.spot(params), types.DocumentHighlightKind
        return spot and [
            types.DocumentHighlight(session.range(*found.location), kinds.Write if found.defines else kinds.Read)
            for found in navigation.highlights(*spot)
        ]
