"""Lines a translation up with its correction: which source phrases could explain it, and what stays as it was."""

from collections.abc import Iterator
from typing import NamedTuple

from bunkei.engine.analysis import Analysis
from bunkei.engine.forest import Node, Word
from bunkei.engine.target import TargetNode, TargetWord
from bunkei.ide.feedback.wording import Corrected
from bunkei.model.schemas import Constraints

Span = tuple[int, int]


class Kept(NamedTuple):
    """A phrase whose translation is in the correction too, and which becomes a child."""

    node: Node
    span: Span
    conditions: Constraints
    is_target_head: bool


class Phrase(NamedTuple):
    elements: list[Kept | Word]
    head: Kept | Word | None
    span: Span
    """Of the correction."""

    @property
    def children(self) -> list[Kept]:
        return [element for element in self.elements if isinstance(element, Kept)]


class Alignment:
    def __init__(self, analysis: Analysis, corrected: Corrected) -> None:
        self.analysis, self.corrected, self._old = analysis, corrected, analysis.output.text
        tree = analysis.output.tree
        self.targets = {each.source: each for each in tree.walk() if isinstance(each, TargetNode) and each.source}
        self._spans: dict[TargetWord, Span] = {}
        at, lower = 0, self._old.lower()
        for word in tree.words():
            if word.spelling and (start := lower.find(word.spelling.lower(), at)) >= 0:
                at = start + len(word.spelling)
                self._spans[word] = start, at

    def span(self, node: Node) -> Span | None:
        """Of its translation in the present output; None if it has none."""
        words = self.targets[node].words() if node in self.targets else []
        spans = [self._spans[word] for word in words if word in self._spans]
        return (spans[0][0], spans[-1][1]) if spans else None

    def text(self, node: Node) -> str:
        start, end = self.span(node) or (0, 0)
        return self._old[start:end]

    def explaining(self) -> list[tuple[Node, Span]]:
        """The nodes outside which nothing was corrected, smallest first, each with its stretch of the correction."""
        from rapidfuzz.distance import Postfix, Prefix

        old, new = self._old, self.corrected.text
        before, after = Prefix.similarity(old, new), Postfix.similarity(old, new)
        found = []
        for node in reversed(self.analysis.nodes):
            if span := self.span(node):
                start, rest = span[0], len(old) - span[1]
                if start <= before and rest <= after and start + rest <= len(new):
                    found.append((node, (start, len(new) - rest)))
        return sorted(found, key=lambda pair: pair[0].end - pair[0].start)

    def only_adds_grammar(self, node: Node, span: Span) -> bool:
        """A particle or an ending beside a phrase, or the loss of all of it, says little about the phrase itself."""
        corrected, old = self.corrected, self.text(node)
        new = corrected.text[span[0] : span[1]]
        added = corrected.within(span[0] + len(old), span[1]) if new.startswith(old) else []
        return not new or (bool(added) and all(corrected.is_a(token, "particle", "aux", "punct") for token in added))

    def phrases(self, node: Node, span: Span) -> Iterator[Phrase]:
        """From the most children to none."""
        while len(node.children) == 1 and isinstance(only := node.children[0], Node):
            node = only  # As a child, it would leave the pattern no words.
        for keeping in ("heads", "others", "dependents", "none"):
            phrase = Phrase([], None, span)
            head = self._open(node, phrase, keeping, True)
            if any(isinstance(element, Word) for element in phrase.elements):
                yield phrase._replace(head=head)

    def whole(self, span: Span, end: int) -> Iterator[Phrase]:
        """A sentence in fragments, up to this token."""
        readings = self.analysis.sentence.readings
        for keeping in ("others", "none"):
            phrase = Phrase([], None, span)
            for piece in self.analysis.pieces:
                if isinstance(piece, int):
                    phrase.elements.extend([Word(piece, piece + 1, *readings[piece][0], 0)] * (piece < end))
                elif keeping != "none" and (place := self._place(piece, phrase)):
                    phrase.elements.append(Kept(piece, place, Constraints(), False))
                else:
                    self._open(piece, phrase, keeping, False)
            if any(isinstance(element, Word) for element in phrase.elements):
                yield phrase

    def _open(self, node: Node, phrase: Phrase, keeping: str, heads_target: bool) -> Kept | Word | None:
        """Adds the node's parts to the phrase, and returns its head."""
        head: Kept | Word | None = None
        used = self.targets[node].pattern if node in self.targets else None
        target_heads = {e.origin for side in (used or node.pattern).schema.targets for e in side.elements if e.is_head}
        # Without words of its own, the pattern would be about every head there is.
        may_keep_head = keeping == "heads" and any(isinstance(child, Word) for child in node.children)
        elements = node.pattern.schema.elements
        heads = {n for n, element in enumerate(elements) if element.is_head}
        if keeping == "dependents":
            # A clause may have a head on its target side only, and that is where its verb is.
            heads = heads or target_heads
        for n, (element, child) in enumerate(zip(elements, node.children, strict=True)):
            is_target_head = heads_target and n in target_heads
            part: Kept | Word | None
            if isinstance(child, Word):
                phrase.elements.append(part := child)
            elif keeping != "none" and (may_keep_head or n not in heads) and (place := self._place(child, phrase)):
                phrase.elements.append(part := Kept(child, place, element.constraints, is_target_head))
            else:
                part = self._open(child, phrase, keeping, is_target_head)
            head = part if n in heads else head
        return head

    def _place(self, node: Node, phrase: Phrase) -> Span | None:
        taken = [child.span for child in phrase.children]
        found = self.corrected.find(text, *phrase.span) if (text := self.text(node)) else ()
        return next(((a, b) for a, b in found if all(b <= start or end <= a for start, end in taken)), None)
