"""A plain exhaustive parser, ranker and generator, against which the engine is tested.

It lists every tree, packs nothing and shares no code with the engine: only the words come from `bunkei.languages`.
`translate` gives the answer for one sentence, with every tree that ties with the winner through step 6.
"""

from dataclasses import dataclass, replace
from itertools import product

from bunkei.languages import Leaf, language
from bunkei.model.features import Features, names_of, value_of

MOST_TREES = 300


class TooAmbiguousError(Exception):
    """The sentence has more trees than can be listed."""


@dataclass(frozen=True)
class Values:
    """These names, or if `negated` everything but them."""

    names: frozenset
    negated: bool = False

    def __and__(self, other):
        if self.negated and other.negated:
            return Values(self.names | other.names, negated=True)
        if self.negated:
            return Values(other.names - self.names)
        return Values(self.names - other.names if other.negated else self.names & other.names)

    def __bool__(self):
        return self.negated or bool(self.names)


@dataclass(frozen=True)
class Element:
    """A child if it has an `index`, else a word. A feature's value is `Values`, or a variable's name."""

    text: str
    features: dict
    index: int | None = None
    head: bool = False
    quoted: bool = False

    @property
    def is_wildcard(self):
        return self.text == "_" and not self.quoted


@dataclass(frozen=True)
class Side:
    features: dict
    elements: tuple


@dataclass(frozen=True, eq=False)
class Pattern:
    """`dictionary` counts from 0, the earliest; `line` is the pattern's line in its file."""

    dictionary: int
    line: int
    category: str
    source: Side
    targets: tuple
    mark: str = ""
    weight: float = 0
    name: str | None = None
    overrides: str | None = None

    @property
    def place(self):
        return self.dictionary, self.line

    @property
    def is_unary(self):
        return len(self.source.elements) == 1 and self.source.elements[0].index is not None


@dataclass(frozen=True)
class Grammar:
    """Dictionaries from number `ordinary` on are for recovery. No category may build itself unchanged."""

    patterns: tuple
    table: dict
    ordinary: int
    start: str = "S"
    source: str = "en"
    target: str = "ja"

    def kept(self, category, features):
        return {name: value for name, value in features.items() if name in self.table.get(category, features)}


@dataclass(frozen=True)
class Word:
    spelling: str
    reading: int
    features: dict


@dataclass(frozen=True, eq=False)
class Tree:
    """`narrowed` holds each part's features as this pattern's conditions and variables left them."""

    pattern: Pattern
    length: int
    parts: tuple
    narrowed: tuple
    variables: dict
    features: dict
    would_be_pruned: bool = False
    blocked: frozenset = frozenset()
    """The names that are overridden over these words: their target sides leave the pool."""

    def preorder(self):
        yield self
        for part in self.parts:
            yield from part.preorder() if isinstance(part, Tree) else [part]

    def nodes(self):
        return [part for part in self.preorder() if isinstance(part, Tree)]

    def chain(self):
        """This node and those below it that cover the same words."""
        return [self, *self.parts[0].chain()] if self.pattern.is_unary else [self]


@dataclass(frozen=True)
class Candidate:
    """`patterns` are in preorder; of a pool, the entry whose target side was used."""

    translation: str
    patterns: tuple
    trees: tuple


@dataclass(frozen=True)
class Answer:
    """`tied` starts with the winner. `events` names what the sentence met, so that a test can tell what it covered."""

    status: str
    tied: tuple
    events: frozenset

    @property
    def winner(self):
        return self.tied[0]


# Features


def constrain(written, features, variables):
    """The features narrowed by the written conditions, or None. Narrows `variables` in place."""
    features = dict(features)
    for name, wanted in written.items():
        if name not in features:
            if isinstance(wanted, Values) and not wanted.negated:
                return None
            continue
        if isinstance(wanted, str):
            features[name] = variables[wanted] = features[name] & variables.get(wanted, features[name])
        else:
            features[name] &= wanted
        if not features[name]:
            return None
    return features


def assigned(written, variables):
    values = {name: variables.get(value) if isinstance(value, str) else value for name, value in written.items()}
    return {name: value for name, value in values.items() if value is not None}


def shared(written, features, variables):
    return features | {n: variables[v] for n, v in written.items() if isinstance(v, str) and n in features}


# Analysis


def words_for(element, spelling, source):
    """Each reading of a token that the element names, with the features that the element assigns."""
    text, readings = element.text.lower(), list(source.readings(spelling))
    pos = element.features.get("pos")
    if not element.is_wildcard and isinstance(pos, Values) and not pos.negated:
        for name in sorted(pos.names):
            if not source.knows(text, name):
                readings += [found for found in source.regular_readings(spelling, text, name) if found not in readings]
    given = {n: v for n, v in element.features.items() if isinstance(v, Values) and n not in source.analyser_features}
    for order, reading in enumerate(readings):
        if element.is_wildcard or text == spelling.lower() or (text == reading.lemma and not element.quoted):
            own = {name: Values(frozenset(names_of(value))) for name, value in reading.features.values.items()}
            yield Word(spelling, order, own | given)


def build(grammar, pattern, parts, length):
    variables, elements = {}, pattern.source.elements
    narrowed = [constrain(e.features, part.features, variables) for e, part in zip(elements, parts, strict=True)]
    if None in narrowed:
        return None
    narrowed = [shared(e.features, features, variables) for e, features in zip(elements, narrowed, strict=True)]
    head = next((features for e, features in zip(elements, narrowed, strict=True) if e.head), {})
    features = grammar.kept(pattern.category, head | assigned(pattern.source.features, variables))
    return Tree(pattern, length, tuple(parts), tuple(narrowed), variables, features)


def sequences(elements, start, end, words, chart, source):
    """Every way to lay these elements over the words from start to end."""
    if not elements:
        if start == end:
            yield ()
        return
    first, rest = elements[0], elements[1:]
    for middle in range(start + 1, end - len(rest) + 1):
        if first.index is not None:
            firsts = [tree for tree in chart.get((start, middle), ()) if tree.pattern.category == first.text]
        else:
            firsts = list(words_for(first, words[start], source)) if middle == start + 1 else []
        if firsts:
            for part, others in product(firsts, sequences(rest, middle, end, words, chart, source)):
                yield part, *others


def matches(grammar, patterns, start, end, words, chart):
    """Every tree over these words, before overrides and dictionary order."""
    trees = []

    def add(pattern, parts):
        if tree := build(grammar, pattern, parts, end - start):
            trees.append(tree)
        if len(trees) > MOST_TREES:
            raise TooAmbiguousError

    for pattern in patterns:
        if not pattern.is_unary:
            for parts in sequences(pattern.source.elements, start, end, words, chart, language(grammar.source)):
                add(pattern, parts)
    for below in trees:  # The list grows as it is walked.
        for pattern in patterns:
            if pattern.is_unary and pattern.source.elements[0].text == below.pattern.category:
                add(pattern, [below])
    return trees


def blocked_names(trees):
    """An override never blocks what its match is built on, which of packed parses is the best one."""
    overriding = {}
    for tree in trees:
        if tree.pattern.overrides:
            overriding.setdefault((tree.pattern, frozenset(tree.parts[0].features.items())), []).append(tree)
    return {
        pattern.overrides
        for (pattern, _), packed in overriding.items()
        if all(node.pattern.name != pattern.overrides for node in best(packed)[0].chain())
    }


def earliest_dictionaries(trees):
    earliest = {}
    for tree in sorted(trees, key=lambda tree: tree.pattern.dictionary):
        earliest.setdefault(tree.pattern.category, tree.pattern.dictionary)
    return earliest


def losing_categories(tree, earliest):
    """The categories of the tree's chain for which it holds no pattern of the earliest dictionary."""
    chain = [node.pattern for node in tree.chain()]
    return {p.category for p in chain} - {p.category for p in chain if p.dictionary == earliest.get(p.category)}


def pruned(trees):
    """A tree that stands on a pruned one prunes nothing, so each round settles one more level of the chains."""
    earliest = earliest_dictionaries(trees)
    for _ in range(len(earliest)):
        earliest = earliest_dictionaries([t for t in trees if losing_categories(t, earliest) <= {t.pattern.category}])
    return [tree for tree in trees if not losing_categories(tree, earliest)]


def flagged(trees):
    earliest = earliest_dictionaries(trees)

    def flag(tree, losing):
        parts = (flag(tree.parts[0], losing),) if tree.pattern.is_unary else tree.parts
        return replace(tree, parts=parts, would_be_pruned=tree.pattern.category in losing)

    return [flag(tree, losing_categories(tree, earliest)) for tree in trees]


def noting(tree, blocked):
    parts = (noting(tree.parts[0], blocked),) if tree.pattern.is_unary else tree.parts
    return replace(tree, parts=parts, blocked=frozenset(blocked))


def parse(grammar, words, recovery, prune, events):
    """The trees over each span."""
    patterns = [pattern for pattern in grammar.patterns if recovery or pattern.dictionary < grammar.ordinary]
    chart, by_dictionary = {}, pruned if prune else flagged
    for length in range(1, len(words) + 1):
        for start in range(len(words) - length + 1):
            found = matches(grammar, patterns, start, start + length, words, chart)
            blocked = blocked_names(by_dictionary(found))
            allowed = [tree for tree in found if blocked.isdisjoint(node.pattern.name for node in tree.chain())]
            left = chart[start, start + length] = [noting(tree, blocked) for tree in by_dictionary(allowed)]
            if len(allowed) < len(found):
                events.add("override")
            if len(left) < len(allowed):
                events.add("pruning")
    return chart


# Ranking


def cost(tree):
    """Steps 1 and 3 to 6."""
    nodes = tree.nodes()
    marks = [node.pattern.mark for node in nodes]
    weight = round(sum(node.pattern.weight for node in nodes), 9)
    return sum(node.would_be_pruned for node in nodes), marks.count("-"), marks.count(""), len(nodes), -weight


def file_order(tree):
    """Step 7."""
    return [(*p.pattern.place, -p.length) if isinstance(p, Tree) else (p.reading,) for p in tree.preorder()]


def best(trees):
    """The trees that tie through step 6, the winner first."""
    least = min(map(cost, trees))
    return sorted((tree for tree in trees if cost(tree) == least), key=file_order)


def coverings(chart, start, end):
    """Every list of (start, length, trees) from start to end; a word that is carried over has no trees."""
    if start == end:
        yield []
        return
    firsts = [(start, stop - start, chart[start, stop]) for stop in range(start + 1, end + 1) if chart[start, stop]]
    for first in [*firsts, (start, 1, [])]:
        for rest in coverings(chart, start + first[1], end):
            yield [first, *rest]


def fragments(chart, end):
    def rank(pieces):
        return sum(not trees for _, _, trees in pieces), len(pieces), [-length for _, length, _ in pieces]

    return min(coverings(chart, 0, end), key=rank)


# Generation


def signature(pattern):
    """What entries must share to pool their target sides, and the entry's variables in order of appearance."""
    variables = {}

    def plain(features):
        ordered = sorted(features.items())
        return [(n, variables.setdefault(v, len(variables)) if isinstance(v, str) else v) for n, v in ordered]

    source = [plain(pattern.source.features)]
    source += [(e.text, plain(e.features), e.index, e.head, e.quoted) for e in pattern.source.elements]
    return (pattern.dictionary, pattern.mark, pattern.weight, pattern.category, source), list(variables)


def choose_side(grammar, tree, features):
    """The target side for a node with these features: its entry, itself, and the features and variables under it."""
    key, names = signature(tree.pattern)
    options = []
    for pattern in grammar.patterns:
        other_key, other_names = signature(pattern)
        if other_key == key and pattern.name not in tree.blocked:
            pairs = zip(names, other_names, strict=True)
            variables = {theirs: tree.variables[ours] for ours, theirs in pairs if ours in tree.variables}
            options += [(pattern, side, variables) for side in pattern.targets]
    for pattern, side, variables in options:
        bound = dict(variables)
        if (narrowed := constrain(side.features, features, bound)) is not None:
            return pattern, side, shared(side.features, narrowed, bound), bound
    pattern, side, variables = options[0]
    return pattern, side, features, variables


def leaf(text, features, **kind):
    bits = {name: ~value_of(v.names) if v.negated else value_of(v.names) for name, v in features.items()}
    return Leaf(text, Features.of(bits), **kind)


def generate(grammar, tree, features, chosen):
    """The leaves of a tree whose target node has these features. Notes in `chosen` whose side each node took."""
    chosen[tree], side, features, variables = choose_side(grammar, tree, features)
    sources = list(zip(tree.pattern.source.elements, tree.parts, tree.narrowed, strict=True))
    wildcards = iter(part for element, part, _ in sources if element.is_wildcard)
    leaves = []
    for element in side.elements:
        over = (features if element.head else {}) | assigned(element.features, variables)
        if element.index is not None:
            child, own = next((part, own) for source, part, own in sources if source.index == element.index)
            leaves += generate(grammar, child, grammar.kept(child.pattern.category, own | over), chosen)
        elif element.is_wildcard:
            leaves.append(leaf(next(wildcards).spelling, over, carried=True))
        else:
            leaves.append(leaf(element.text, over, fixed=element.quoted))
    return leaves


def translate(grammar, sentence):
    source, target, events = language(grammar.source), language(grammar.target), set()
    words = [token.text for token in source.tokenise(sentence)]
    bare = len(words) - (len(words) > 1 and source.is_final_mark(words[-1]))

    def candidate(pieces):
        """A piece is a tree, or a word that no tree covers."""
        leaves, patterns = [], []
        for piece in pieces:
            if isinstance(piece, Tree):
                chosen = {}
                leaves += generate(grammar, piece, piece.features, chosen)
                patterns += [chosen.get(node, node.pattern) for node in piece.nodes()]
            else:
                leaves.append(leaf(piece, {}, carried=True) if piece.isalnum() else leaf(target.punctuation(piece), {}))
        trees = tuple(piece for piece in pieces if isinstance(piece, Tree))
        return Candidate(target.join(target.inflect(leaves), True), tuple(patterns), trees)

    met = set()
    for recovery, prune in product((False, True), (True, False)):
        if not prune and "pruning" not in met:
            continue  # Only a try that pruned something is made again.
        met = set()
        chart = parse(grammar, words, recovery, prune, met)
        events |= met
        for end in (len(words), bare):
            if trees := [tree for tree in chart[0, end] if tree.pattern.category == grammar.start]:
                tied = tuple(candidate([tree, *words[end:]]) for tree in best(trees))
                events |= {"tie"} if len({found.translation for found in tied}) > 1 else set()
                events |= set() if prune else {"unpruned"}
                events |= {"mark taken"} if end > bare else set()
                return Answer("recovered" if recovery else "parsed", tied, frozenset(events))

    pieces = [
        best([tree for tree in trees if tree.pattern.category == grammar.start] or trees)[0] if trees else words[start]
        for start, _, trees in fragments(chart, len(words))  # The last try's chart.
    ]
    return Answer("partial", (candidate(pieces),), frozenset(events))
