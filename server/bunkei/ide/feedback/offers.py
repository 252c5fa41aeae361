"""What an editor offers on a test line whose expectation is a correction, and how it asks about a pattern."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from bunkei.ide.feedback.proposing import Proposal
from bunkei.ide.feedback.rewrites import is_shipped
from bunkei.lint.outcomes import question_of
from bunkei.project.project import Project
from bunkei.syntax.documents import Document, PatternFile, TestLine

APPROVE = "Approve the expected translation"
PROPOSE = "Propose a pattern for the expected translation…"
PAGE = 3
"""How many changes fit in one message."""
_LONGEST = 70


class Offer(NamedTuple):
    title: str
    kind: Literal["quickfix", "refactor.rewrite"]
    command: Literal["approve", "propose"]
    fields: dict[str, object]


def offers(project: Project, document: Document, line: int) -> Iterator[Offer]:
    if not isinstance(document, PatternFile) or project.faults or is_shipped(project.root):
        return
    item = next((each for each in document.items(line, line) if isinstance(each, TestLine) and each.line == line), None)
    if item is None or (test := item.test) is None or not test.expected or not test.expected[0].text:
        return
    text, category = question_of(test)
    if category is not None and category not in project.context.builders:
        return
    outcome = project.linter.outcomes.get((text, category))
    passes, fields = outcome.passes(test), {"text": text, "translation": test.expected[0].text}
    kind: Literal["quickfix", "refactor.rewrite"] = "refactor.rewrite" if passes else "quickfix"
    if category in (None, project.translator.start) and not (passes and outcome.status == "memory"):
        yield Offer(APPROVE, kind, "approve", {**fields})
    if not passes or outcome.recalled:
        yield Offer(PROPOSE, kind, "propose", {**fields, "category": category, "ask": True})


def question(proposal: Proposal, first: int) -> str:
    """With the changes from this one on."""
    effects = proposal.effects
    parts = [f"Add this pattern to {proposal.home.path.name}? {proposal.text}"]
    if effects:
        broken = sum(each.breaks for each in effects)
        parts.append(f"Other sentences changed: {len(effects):,}. Test lines broken: {broken:,}.")
    else:
        parts.append("It changes no other test line or sentence of the corpus.")
    for n, (change, breaks) in enumerate(effects[first : first + PAGE], first + 1):
        texts = change.sentence, change.old, change.new
        sentence, old, new = (t if len(t) <= _LONGEST else t[: _LONGEST - 1] + "…" for t in texts)
        parts.append(f"({n}) “{sentence}”: {old} → {new}" + " (breaks its test line)" * breaks)
    return as_text("\n".join(parts))


def as_text(message: str) -> str:
    """VS Code makes a link of `[label](target)` in a message, and a link can run a command."""
    return message.replace("](", "] (")
