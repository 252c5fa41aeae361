"""An explanation as text for a terminal."""

from collections.abc import Iterable, Iterator, Sequence

from bunkei.cli.terminal import paint, printable, width
from bunkei.ide.explain.results import Candidate, Explanation, Reference, Rival, SentenceExplanation, TreeNode

_STATUS_STYLES = {"recovered": "warning", "partial": "error"}
_MOST_PHRASES = 3
_SHORT_SENTENCE = 10
"""In tokens. A longer one has its spans listed only on request."""


def describe(explanation: Explanation, brief: bool = False, spans: bool = False) -> str:
    """`brief` keeps to the translation and the answer to --why-not. `spans` lists those in any case."""
    return "\n\n".join("\n".join(_sentence(sentence, brief, spans)) for sentence in explanation.sentences)


def _sentence(it: SentenceExplanation, brief: bool, spans: bool) -> Iterator[str]:
    yield paint(printable(it.source), "bold")
    yield f"=> {printable(it.translation)}"
    yield f"{paint(it.status, _STATUS_STYLES.get(it.status, 'good'))}: {printable(it.attempt)}"
    if it.topic_summary:
        yield printable(it.topic_summary)
    if answer := it.why_not:
        lines = [printable(answer.pattern.text), printable(answer.reason)]
        lines += ["", *_rival(answer.rival, it)] if answer.rival else []
        lines += ["", *_candidate(answer.candidate)] if answer.candidate else []
        yield from _section(f"Why not {answer.pattern.label}?", lines)
    if brief:
        yield from _section("Spans", _spans(it) if spans else ())
        return
    readings = [(t.text * (n == 0), f"{r.lemma}:{r.features}") for t in it.tokens for n, r in enumerate(t.readings)]
    yield from _section("Tokens", _columns(readings))
    yield from _section("Source tree", _tree(it.source_tree))
    yield from _section("Target tree", _tree(it.target_tree))
    yield from _section("Patterns applied", _applied(it))
    yield from _section("Stored subtrees", _subtrees(it))
    if spans or len(it.tokens) <= _SHORT_SENTENCE:
        yield from _section("Spans", _spans(it))
    elif it.spans:
        yield from _section("Spans", [f"--spans lists {len(it.spans)} translations of its phrases."])
    yield from _section("Scores, best first", [line for each in it.candidates for line in ("", *_candidate(each))][1:])
    yield from _section("Rivals", [line for rival in it.rivals for line in ("", *_rival(rival, it))][1:])
    yield from _section("Post generator", _edits(it))
    yield from _section("Words that no pattern has", [printable(", ".join(it.unknown))] if it.unknown else [])
    pieces = " ".join(f"[{each.category} {each.text}]" if each.category else each.text for each in it.fragments)
    yield from _section("Fragments from the ordinary dictionaries", [printable(pieces)] if pieces else [])
    yield from _section(f"Nearest miss{'es' if len(it.misses) > 1 else ''}", _misses(it))
    yield from _section("Left out", it.notes)


def _section(title: str, lines: Iterable[str]) -> Iterator[str]:
    if indented := [f"  {line}".rstrip() for line in lines]:
        yield from ("", paint(printable(title), "bold"), *indented)


def _columns(rows: Sequence[tuple[str, str]]) -> list[str]:
    cells = [(printable(left), printable(right)) for left, right in rows]
    widest = min(max((width(left) for left, _ in cells), default=0), 40)
    return [f"{left}{' ' * (widest - width(left))}  {right}" for left, right in cells]


def _tree(nodes: Sequence[TreeNode]) -> Iterator[str]:
    has_sibling, open_depths = [], set[int]()
    for node in reversed(nodes):
        has_sibling.append(node.depth in open_depths)
        open_depths = {depth for depth in open_depths if depth < node.depth} | {node.depth}
    rails: list[str] = []
    for node, continues in zip(nodes, reversed(has_sibling), strict=True):
        del rails[node.depth :]
        branch = "".join(rails[1:]) + ("├ " if continues else "└ ") * bool(node.depth)
        rails.append("│ " if continues else "  ")
        if node.lemma is None:
            parts = [paint(printable(node.label), "info")]
        else:
            lemma = "" if node.lemma.casefold() == node.label.casefold() else f" ({node.lemma})"
            parts = [paint(printable(f'"{node.label}"'), "bold") + printable(lemma)]
        parts += [printable(node.features)] if node.features else []
        parts += [paint(printable(node.pattern.label), "dim")] if node.pattern else []
        yield paint(branch, "dim") + "  ".join(parts)


def _pattern(reference: Reference) -> str:
    return f"{paint(printable(reference.label), 'hint')}  {printable(reference.text)}"


def _applied(it: SentenceExplanation) -> Iterator[str]:
    for each in it.patterns:
        more = len(each.phrases) - _MOST_PHRASES
        phrases = ", ".join(f'"{phrase}"' for phrase in each.phrases[:_MOST_PHRASES]) + f" and {more} more" * (more > 0)
        yield f"{paint(printable(each.pattern.label), 'hint')}  {printable(phrases)}"
        yield f"  {paint(printable(each.pattern.text), 'dim')}"


def _subtrees(it: SentenceExplanation) -> Iterator[str]:
    for each in it.subtrees:
        yield printable(f'{each.category} "{each.phrase}": {each.whereabouts}')
        yield f"  stored:    {_pattern(each.stored_by)}"
        if each.is_moved and each.generated_by:
            yield f"  generated: {_pattern(each.generated_by)}"


def _spans(it: SentenceExplanation) -> Iterator[str]:
    rows, last = [], ""
    digits = max((len(span.place) for span in it.spans), default=0)
    for span in it.spans:
        heading = f"{span.place:{digits}}  {span.phrase}" * (span.place != last)
        rows.append((heading, f"{'*' if span.fate == 'used' else ' '} {span.translation or '∅'}"))
        last = span.place
    for line, span in zip(_columns(rows), it.spans, strict=True):
        lost = "  " + paint(printable(f"{span.fate} by {span.by.label}"), "warning") if span.by else ""
        yield f"{line}  {paint(printable(' '.join((*span.categories, span.pattern.label))), 'dim')}{lost}"
    if any(span.fate == "used" for span in it.spans):
        yield paint("* is in the sentence's tree.", "dim")


def _rival(rival: Rival, it: SentenceExplanation) -> Iterator[str]:
    yield printable(f'"{rival.phrase}": ') + paint(rival.verdict, "warning")
    yield f"  why:       {printable(rival.reason)}"
    groups = [("rival:", rival.patterns), ("winner:", rival.winners)]
    if rival.patterns == rival.winners or rival.kind == "split":
        groups = [("nesting:" if rival.kind == "split" else "pattern:", rival.patterns)]
    for name, references in groups:
        yield from (f"  {name * (n == 0):11}{_pattern(reference)}" for n, reference in enumerate(references))
    said = "the same" if rival.is_whole and rival.translation == it.translation else printable(rival.translation)
    yield f"  would say: {said}{'' if rival.is_whole else ' (the phrase alone)'}"


def _candidate(candidate: Candidate) -> Iterator[str]:
    yield printable(candidate.translation)
    yield f"  {candidate.summary}"
    if candidate.unseen:
        yield f"  unseen:    {printable(' | '.join(candidate.unseen))}"
    yield from (f"  {'with:' * (n == 0):11}{_pattern(reference)}" for n, reference in enumerate(candidate.patterns))


def _edits(it: SentenceExplanation) -> Iterator[str]:
    for edit in it.edits:
        after = "the same words, with features changed" if edit.before == edit.after else " ".join(edit.after)
        yield _pattern(edit.rule)
        yield printable(f"  {' '.join(edit.before)} => {after}")


def _misses(it: SentenceExplanation) -> Iterator[str]:
    for miss in it.misses:
        yield printable(f'{miss.category} over "{miss.phrase}"')
        yield f"  {_pattern(miss.pattern)}"
        yield from (f"  {paint(printable(reason), 'warning')}" for reason in miss.reasons)
