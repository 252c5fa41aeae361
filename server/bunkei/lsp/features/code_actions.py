from lsprotocol import types

from bunkei.ide.actions import actions, fix_all
from bunkei.ide.additions import Action
from bunkei.ide.feedback.offers import Offer, offers
from bunkei.ide.line_ends import line_end_of
from bunkei.lsp.session import Session
from bunkei.syntax.spans import with_line_feeds

_KINDS = [types.CodeActionKind.QuickFix, types.CodeActionKind.RefactorRewrite, types.CodeActionKind.SourceFixAll]


def register(session: Session) -> None:
    @session.request(types.TEXT_DOCUMENT_CODE_ACTION, types.CodeActionOptions(code_action_kinds=_KINDS))
    def answer(params: types.CodeActionParams) -> list[types.CodeAction]:
        if (found := session.find(params.text_document.uri)) is None:
            return []
        only = [str(getattr(kind, "value", kind)) for kind in params.context.only or ()]

        def is_wanted(kind: str) -> bool:
            return not only or any(not asked or f"{kind}.".startswith(f"{asked}.") for asked in only)

        offered: list[Action] = []
        commands: list[Offer] = []
        if is_wanted("quickfix") or is_wanted("refactor.rewrite"):
            where = session.positions.our_range(found[1], params.range)
            offered += actions(*found, where, list(session.workspace.projects.values()))
            commands += offers(*found, where.start.line)
        if is_wanted("source.fixAll") and (everything := fix_all(*found)):
            offered.append(everything)
        return [
            _convert(session, action, params.context)
            for action in offered
            if is_wanted(action.kind) and (action.creates is None or _can_create(session))
        ] + [_as_command(offer, params.text_document.uri) for offer in commands if is_wanted(offer.kind)]


def _as_command(offer: Offer, uri: str) -> types.CodeAction:
    command = types.Command(offer.title, f"bunkei.server.{offer.command}", arguments=[{"uri": uri, **offer.fields}])
    return types.CodeAction(offer.title, kind=types.CodeActionKind(offer.kind), command=command)


def _can_create(session: Session) -> bool:
    edit = session.capabilities.workspace and session.capabilities.workspace.workspace_edit
    return bool(edit and types.ResourceOperationKind.Create in (edit.resource_operations or ()))


def _convert(session: Session, action: Action, context: types.CodeActionContext) -> types.CodeAction:
    edit = session.workspace_edit(action.edits)
    for uri, changes in (edit.changes or {}).items():
        for change in changes:
            if "\n" in change.new_text:
                change.new_text = with_line_feeds(change.new_text).replace("\n", line_end_of(session.uris.path(uri)))
    if action.creates is not None:
        uri = session.uris.uri(action.creates)
        filling = types.TextDocumentEdit(types.OptionalVersionedTextDocumentIdentifier(uri), (edit.changes or {})[uri])
        edit = types.WorkspaceEdit(document_changes=[types.CreateFile(uri), filling])
    mended = []
    if found := action.diagnostic:
        where = session.range(found.path, found.range)
        mended = [shown for shown in context.diagnostics if shown.code == found.code and shown.range == where]
    return types.CodeAction(
        action.title,
        kind=types.CodeActionKind(action.kind),
        diagnostics=mended or None,
        is_preferred=action.is_preferred or None,
        edit=edit,
    )
