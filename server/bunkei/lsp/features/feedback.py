"""The commands that approve a translation and propose a pattern. docs/lsp-commands.md is their contract."""

from __future__ import annotations

import asyncio
from collections.abc import Sequence
from pathlib import Path

from lsprotocol import types
from pygls.exceptions import JsonRpcException, JsonRpcInvalidParams

from bunkei.errors import BunkeiError, ProjectError
from bunkei.ide.feedback.offers import PAGE, as_text, question
from bunkei.ide.feedback.proposing import NoPattern, Proposal, cleaned, propose
from bunkei.ide.feedback.rewrites import Rewrite, adding, approving, home_of, require_own, write
from bunkei.ide.line_ends import line_end_of
from bunkei.lint.diagnostics import Edit
from bunkei.lsp.features.commands import Json, locate, validated
from bunkei.lsp.session import Session
from bunkei.project.project import Project
from bunkei.syntax.spans import Range, position_at

_ADD, _MORE, _CANCEL = "Add Pattern", "Next Changes", "Cancel"


def register(session: Session) -> None:
    @session.command("bunkei.server.approve")
    def approve(argument: Json) -> Json:
        project, text, translation = _correction(session, validated(argument, _fields()))
        project.translator.sentences(text)  # Refuses one that is past the limit.
        rewrites = approving(session.workspace, project, text, translation)
        if edit := _carry_out(session, rewrites):
            session.spawn(_apply, session, edit)
        _tell(session, types.MessageType.Info, f"Approved in {rewrites[0].path.name}.")
        return {"uri": session.uris.uri(rewrites[0].path)}

    @session.command("bunkei.server.propose")
    def propose_pattern(argument: Json) -> Json:
        given = validated(argument, _fields(category=str, ask=bool))
        project, text, translation = _correction(session, given)
        project.require_category(given.get("category"))
        try:
            proposal = propose(project, home_of(project), text, translation, given.get("category"))
        except NoPattern as error:
            if given.get("ask"):
                _tell(session, types.MessageType.Info, f"No pattern: {error}.")
            return {"pattern": None, "uri": None, "changes": [], "reason": str(error)}
        if given.get("ask"):
            session.spawn(_ask, session, project.root, proposal)
        changes = [
            {**each.summary, "uri": session.uris.uri(each.change.line[0]), "line": each.change.line[1]}
            for each in proposal.effects
        ]
        uri = session.uris.uri(proposal.home.path)
        return {"pattern": proposal.text, "uri": uri, "changes": changes, "reason": None}


def _fields(**more: type) -> dict[str, type]:
    return {"uri": str, "text": str, "translation": str, **more}


def _correction(session: Session, given: Json) -> tuple[Project, str, str]:
    for name in _fields():
        if name not in given:
            raise JsonRpcInvalidParams(f"'{name}' is missing")
    project, _ = locate(session, given["uri"])
    require_own(project.root)
    project.require_whole()
    if not project.root.is_dir() or not given["uri"].startswith("file:"):
        raise ProjectError("save the file in a project's folder first")
    return project, cleaned(given["text"], "source"), cleaned(given["translation"], "translation")


def _carry_out(session: Session, rewrites: Sequence[Rewrite]) -> types.WorkspaceEdit | None:
    """Writes the files that are not open. The text of the others is the editor's, so it gets an edit for them."""
    opened = [each for each in rewrites if each.path in session.workspace.files.open]
    for each in opened:
        require_own(each.path)
        if not session.supports("workspace.apply_edit"):
            raise ProjectError(f"this editor takes no edits from a server; close {each.path.name} and try again")
    # Only a change, and not a request, makes the worker check again.
    session.worker.tell(lambda: session.workspace.refresh(each.path for each in rewrites))
    write(session.workspace, [each for each in rewrites if each not in opened])
    edits = []
    for each in opened:
        (start, end, text), old = each.change, each.old or ""
        where = Range(position_at(old, start), position_at(old, end))
        edits.append(Edit(each.path, where, text.replace("\n", line_end_of(each.path))))
    return session.workspace_edit(edits) if edits else None


async def _ask(session: Session, root: Path, proposal: Proposal) -> None:
    def accept() -> types.WorkspaceEdit | None:
        """The files may have changed while the question was open."""
        project = session.workspace.project(root)
        project.require_whole()
        home = home_of(project, proposal.home.path)
        return _carry_out(session, adding(session.workspace, project, home, proposal.text))

    first, count, choice = 0, len(proposal.effects), _MORE
    titles = [types.MessageActionItem(title) for title in (_ADD, *[_MORE] * (count > PAGE), _CANCEL)]
    level = types.MessageType.Warning if any(each.breaks for each in proposal.effects) else types.MessageType.Info
    try:
        while choice == _MORE:
            params = types.ShowMessageRequestParams(level, question(proposal, first), titles)
            answer = await session.server.window_show_message_request_async(params)
            choice, first = answer.title if answer else _CANCEL, first + PAGE if first + PAGE < count else 0
        if choice != _ADD:
            return
        if edit := await asyncio.wrap_future(session.worker.ask(accept)):
            await _apply(session, edit)
        else:
            _tell(session, types.MessageType.Info, f"Added the pattern to {proposal.home.path.name}.")
    except (BunkeiError, JsonRpcException) as error:
        _tell(session, types.MessageType.Error, f"The pattern was not added: {error}")


async def _apply(session: Session, edit: types.WorkspaceEdit) -> None:
    result = await session.server.workspace_apply_edit_async(types.ApplyWorkspaceEditParams(edit, "Bunkei"))
    if not result.applied:
        _tell(session, types.MessageType.Error, f"The editor refused the edit: {result.failure_reason or 'no reason'}")


def _tell(session: Session, level: types.MessageType, message: str) -> None:
    session.send(session.server.window_show_message, types.ShowMessageParams(level, as_text(message)))
