import sys
from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

from bunkei.cli.reports import to_json
from bunkei.cli.terminal import counted, paint, printable
from bunkei.cli.translating import input_lines, warn_of_broken_entries
from bunkei.errors import InputError
from bunkei.ide.feedback.proposing import NoPattern, Proposal, cleaned, effects_of_memory, propose
from bunkei.ide.feedback.rewrites import adding, approving, home_of, require_own, write
from bunkei.ide.feedback.trial import Effect, remembering
from bunkei.project.decoding import Undecodable
from bunkei.project.files import read
from bunkei.project.layout import canonical, shown
from bunkei.project.lines import BadLine
from bunkei.project.workspace import Workspace
from bunkei.syntax.spans import with_line_feeds


def run(options: Namespace) -> int:
    if options.into and not options.pattern:
        raise InputError("--into names the file for a pattern, so it needs --pattern")
    source, translation = cleaned(options.source, "source"), cleaned(options.translation, "translation")
    workspace = Workspace()
    project = workspace.named(options.project)
    if not options.dry_run:
        require_own(project.root)
    project.require_whole()
    warn_of_broken_entries(project)
    project.translator.sentences(source)  # Refuses one that is past the limit.
    extra = _sentences(options.sentences, project.layer.setting("encoding")) if options.sentences else []
    home = home_of(project, canonical(options.into) if options.into else None) if options.pattern else None

    rewrites = approving(workspace, project, source, translation)
    near = effects_of_memory(project, remembering(project, rewrites[0]), source, extra)
    proposal, reason = None, None
    try:
        # Without the new unit, whose near matches would hide what the pattern does.
        proposal = propose(project, home, source, translation, extra=extra) if home else None
    except NoPattern as error:
        reason = str(error)

    if not options.dry_run:
        write(workspace, rewrites)
    as_text, is_added = options.format == "text", False
    if as_text:
        is_new = any(each.old != each.new for each in rewrites)
        verb = "Already approved" if not is_new else "Would approve" if options.dry_run else "Approved"
        print(paint(f"{verb} in {printable(shown(rewrites[0].path))}", "good"))
        if near:
            _print_effects("As a near match, it", near)
        if proposal:
            _print_proposal(proposal)
        elif reason:
            print(f"No pattern: {reason}.")
    if proposal and not options.dry_run and (options.yes or (as_text and _is_accepted())):
        write(workspace, adding(workspace, workspace.project(project.root), proposal.home, proposal.text))
        is_added = True
    if not as_text:
        pattern = proposal and {
            "text": proposal.text,
            "file": proposal.home.path,
            "written": is_added,
            "changes": _rows(proposal.effects),
        }
        memory = {"file": rewrites[0].path, "written": not options.dry_run, "changes": _rows(near)}
        report = {"source": source, "translation": translation, "memory": memory, "pattern": pattern, "reason": reason}
        print(to_json(report))
    elif proposal and is_added:
        print(paint(f"Added the pattern to {printable(shown(proposal.home.path))}", "good"))
    elif proposal:
        print("The pattern was not added" + ("." if options.dry_run else "; --yes adds it without asking."))
    return 0


def _sentences(name: str, encoding: str | None) -> list[tuple[Path, int, str]]:
    """The first column of each line, as in a corpus."""
    path, found = Path(name), []
    try:
        lines = (
            input_lines(encoding)
            if name == "-"
            else with_line_feeds(read(path, encoding, streams=True).text).split("\n")
        )
    except Undecodable as error:
        raise InputError(f"{name}: cannot read it: {error}") from None
    for number, line in enumerate(lines):
        if isinstance(line, BadLine):
            print(f"bunkei: standard input, line {number + 1}: left out: {line.cause}", file=sys.stderr)
        elif text := line.partition("\t")[0].strip():
            found.append((path.absolute(), number, text))
    return found


def _has_terminal() -> bool:
    return sys.stdin is not None and sys.stdin.isatty() and sys.stdout.isatty()


def _is_accepted() -> bool:
    if not _has_terminal():
        return False
    try:
        return input("Add this pattern? [y/N] ").strip().lower() in ("y", "yes", "ｙ")
    except EOFError:
        print()
        return False


def _print_proposal(proposal: Proposal) -> None:
    print(f"\nProposed for {printable(shown(proposal.home.path))}:")
    for line in proposal.text.split("\n"):
        print(f"  {paint(printable(line), 'bold')}")
    if proposal.effects:
        _print_effects("It", proposal.effects)
    else:
        print("\nIt changes none of the other sentences that were compared.")


def _print_effects(subject: str, effects: Sequence[Effect]) -> None:
    print(f"\n{subject} changes {counted(len(effects), 'other sentence')}:")
    for change, breaks in effects:
        path, line = change.line
        warning = paint("  (breaks this test line)", "error") if breaks else ""
        print(paint(printable(f"{shown(path)}:{line + 1}:"), "bold"), printable(change.sentence) + warning)
        print(f"  old: {printable(change.old)}\n  new: {printable(change.new)}")


def _rows(effects: Sequence[Effect]) -> list[dict[str, object]]:
    return [{**each.summary, "file": each.change.line[0], "line": each.change.line[1] + 1} for each in effects]
