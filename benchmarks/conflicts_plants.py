"""The conflicts, shadowings and near misses that `conflicts.py` plants, made from a dictionary's own vocabulary.

Each plant hangs on words that nothing else has, so that several can share a copy of the dictionary.
"""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import count, product
from pathlib import Path
from random import Random

from bunkei.languages import language
from bunkei.project.workspace import Workspace
from bunkei.syntax.documents import Entry
from bunkei.syntax.tree import Tree

_ONSETS = "b bl br ch cl cr d dr f fl fr g gl gr h j k l m p pl pr r s sc sh sl sm sn sp st t tr tw v w y"
_CODAS = "ck ft lk lt mp nd nk nt rb rk rl rm rn rp rt sk sp st nch sh ng"


@dataclass(frozen=True)
class Vocabulary:
    verb_phrase: str
    noun_phrase: str
    noun: str
    feature: str
    """The one by which nouns are classed."""
    nouns: dict[str, list[str]]
    """By class. Each has one entry, and no entry sets its class together with another."""
    verbs: list[str]
    """Those with one entry, unmarked, that takes any object."""
    unused: list[str]
    """Regular verbs that the analyser knows and the dictionaries don't."""
    files: tuple[Path, Path]
    """The first and last of the dictionary that has the verbs, from the project's folder."""


def survey(root: Path) -> Vocabulary:
    project = Workspace().named(root)
    dictionaries = project.grammar.dictionaries[: project.grammar.ordinary]
    entries = [(e, e.shape.tree) for d in dictionaries for file in d.files for e in file.entries() if e.shape.tree]
    uses = Counter(e.spell(word.token).strip('"').lower() for e, tree in entries for word in tree.source.words)

    def headed_by(pos: str, length: int) -> Iterator[tuple[Entry, Tree, str]]:
        for entry, tree in entries:
            words = tree.source.words
            if len(tree.source.elements) == length and len(words) == 1 and words[0] is tree.source.elements[0]:
                written = [(f.name.text, *(value.text for value in f.values)) for f in words[0].features]
                word = entry.spell(words[0].token)
                if written[:1] == [("pos", pos)] and word.isalpha() and word.islower():
                    yield entry, tree, word

    nouns = [
        (t.source.category.text, f, word)
        for _, t, word in headed_by("n", 1)
        for f in (*t.source.features, *t.source.words[0].features[1:])
    ]
    noun, feature = Counter((category, f.name.text) for category, f, _ in nouns).most_common(1)[0][0]
    table = project.grammar.table
    blurred: set[str] = set()
    for _, tree in entries:
        for f in tree.source.features:
            values = {value for name in f.values for value in table.groups.get(name.text, (name.text,))}
            if f.name.text == feature and len(values) > 1:
                blurred |= values
    classes: dict[str, list[str]] = {}
    for category, f, word in nouns:
        is_classed = (category, f.name.text) == (noun, feature) and f.values and not f.negated
        is_plain = not any(uses[lemma] for lemma in language("en").other_lemmas(word))
        if is_classed and is_plain and uses[word] == 1 and f.values[0].text not in {*blurred, *table.groups}:
            classes.setdefault(f.values[0].text, []).append(word)

    verbs = list(headed_by("v", 2))
    frames = Counter(
        (t.source.category.text, child.category.text)
        # The rows of a sheet share a tree, which counts once.
        for t in {id(tree): tree for _, tree in entries}.values()
        for child in t.source.children
        if any(f.name.text == "pos" and f.values[0].text == "v" for word in t.source.words for f in word.features)
    )
    frame = frames.most_common(1)[0][0]
    plain = [
        word
        for _, t, word in verbs
        if (t.source.category.text, t.source.children[0].category.text) == frame
        and uses[word] == 1
        and not (t.mark or t.attributes or t.source.features or t.source.children[0].features)
    ]
    english = language("en")
    unused = [
        word
        for word in map("".join, product(_ONSETS.split(), "aeiou", _CODAS.split()))
        if english.knows(word, "v") and word + "ed" in (forms := english.forms(word, "v"))
        if not any(uses[form] for form in (word, *forms, *english.other_lemmas(word)))
    ]
    files = list(max(dictionaries, key=lambda d: sum(entry.file in d.files for entry, _, _ in verbs)).files)
    files = [file for file in files if file.path.suffix == ".pat"]
    first, last = (file.path.relative_to(project.root) for file in (files[0], files[-1]))
    return Vocabulary(*frame, noun, feature, classes, plain, unused, (first, last))


@dataclass(frozen=True)
class Line:
    text: str
    marker: str
    """A word of its translation that nothing else has."""


@dataclass
class Plant:
    kind: str
    is_fault: bool
    """Otherwise it is a near miss."""
    rivals: list[Line]
    """Of a shadowing, the winner and then the loser. One alone has its rival in the dictionary."""
    sentences: list[str]
    helpers: list[Line] = field(default_factory=list)
    table: str = ""
    apart: bool = False
    """The rivals go in different files."""

    @property
    def code(self) -> str:
        return "shadowed-pattern" if self.kind.startswith("shadowed") else "priority-conflict"

    @property
    def lines(self) -> list[Line]:
        return [self.rivals[0], *self.helpers, *self.rivals[1:]]


class Planter:
    """Makes the plants of one copy. Each kind is a method that makes the fault or its near miss."""

    def __init__(self, words: Vocabulary, random: Random) -> None:
        self.words, self.random = words, random
        self._unused = random.sample(words.unused, len(words.unused))
        self._verbs = random.sample(words.verbs, len(words.verbs))
        self._invented = ["".join(parts) for parts in product("zv", "aeiou", "bdgkmp", "aou", "bgmp")]
        random.shuffle(self._invented)
        self._numbers = count(1)

    def plant(self, kind: str, is_fault: bool) -> Plant:
        self.kind, self.is_fault = kind, is_fault
        self.verb = (self._unused or self._invented).pop()
        self.classes = self.random.sample(sorted(self.words.nouns), 4)
        self.nouns = [self.random.choice(self.words.nouns[name]) for name in self.classes]
        return KINDS[kind](self)

    # Parts

    def _entry(self, category: str, source: str, target: str, mark: str = "", left: str = "", end: str = "") -> Line:
        marker = f"訳{next(self._numbers)}号"
        return Line(f"{mark}[en:{category}{left} {source}] [ja:{category}{target.format(marker)}]{end};", marker)

    def _phrase(self, rest: str, mark: str = "", *, verb: str = "", when: str = "", end: str = "") -> Line:
        category, source = self.words.verb_phrase, f"{verb or self.verb}:pos=v:* {rest}"
        children = "".join(f" {child}]" for child in re.findall(r"\[\d:[^:\]]+", rest))
        return self._entry(category, source, f"{when}{children} を {{}} する:pos=v:*", mark, end=end)

    def _child(self, condition: str = "", number: int = 1, category: str = "") -> str:
        features = f":{self.words.feature}{condition}" if condition else ""
        return f"[{number}:{category or self.words.noun_phrase}{features}]"

    def _noun(self, category: str, word: str, value: str = "") -> Line:
        left = f":{self.words.feature}={value}" if value else ""
        return self._entry(category, f"{word}:pos=n:*", " {}:pos=n:*", left=left)

    def _done(self, rivals: list[Line], sentences: list[str] | None = None, *helpers: Line) -> Plant:
        sentences = sentences or [f"We {self.verb} the {noun}." for noun in self.nouns]
        return Plant(self.kind, self.is_fault, rivals, sentences, list(helpers))

    def _either_way(self, *rivals: Line) -> list[Line]:
        return self.random.sample(rivals, len(rivals))

    def _in_both_tenses(self) -> list[str]:
        return [f"We {self.verb}{ending} the {self.nouns[0]}." for ending in ("", "ed")]

    # Conflicts

    def overlapping(self) -> Plant:
        a, b, c, d = self.classes
        mark = self.random.choice(["", "+", "-"])
        conditions = f"={a}|{b}", f"={b if self.is_fault else d}|{c}"
        return self._done([self._phrase(self._child(condition), mark) for condition in conditions])

    def negated(self) -> Plant:
        a, b, c, _ = self.classes
        faults = [(f"!={a}", f"={a}|{b}"), (f"!={a}", f"!={b}"), (f"!={a}|{b}", f"={c}")]
        misses = [(f"!={a}", f"={a}"), (f"!={a}|{b}", f"={a}|{b}"), (f"!={a}|{b}", f"={b}")]
        conditions = self.random.choice(faults if self.is_fault else misses)
        return self._done(self._either_way(*(self._phrase(self._child(condition)) for condition in conditions)))

    def shared_variable(self) -> Plant:
        (a, b, c, _), link = self.classes, self._invented.pop()
        second = self.random.choice([f"={a}", f"={a}|{b}", f"!={c}"] if self.is_fault else [f"={b}", f"={b}|{c}"])
        pairs = ("={X}", "={X}"), (f"={a}", second)
        rivals = [self._phrase(f"{self._child(one)} {link} {self._child(two, 2)}") for one, two in pairs]
        sentences = [f"We {self.verb} the {x} {link} the {y}." for x, y in product(self.nouns[:2], self.nouns[:3])]
        return self._done(self._either_way(*rivals), sentences)

    def word_against_child(self) -> Plant:
        (a, b, c, _), (x, y, z, _), link = self.classes, self.nouns, self._invented.pop()
        first = self._phrase(f"{self._child(f'={a}', 1, self.words.noun)} {link} {y}:pos=n")
        second = self._phrase(f"{x}:pos=n {link} {self._child(f'={b if self.is_fault else c}', 1, self.words.noun)}")
        return self._done(self._either_way(first, second), [f"We {self.verb} {x} {link} {end}." for end in (y, z)])

    def spelling_against_lemma(self) -> Plant:
        mark, lemma = ("", "") if self.is_fault else self.random.choice([("+", ""), ("", ":tense=present")])
        spelling = self._phrase(self._child(), mark, verb=f'"{self.verb}ed"')
        rival = self._phrase(self._child(), verb=self.verb + lemma)
        return self._done(self._either_way(spelling, rival), self._in_both_tenses())

    def different_length(self) -> Plant:
        p, q, noun = self._invented.pop(), self._invented.pop(), self.words.noun
        longer = self._phrase(f"{p} {self._child()}", "" if self.is_fault else "+")
        helpers = [
            self._entry(self.words.noun_phrase, f"{words} [1:{noun}:*]", f" {{}} [1:{noun}:*]")
            for words in (q, f"{p} {q}")
        ]
        sentences = [f"We {self.verb} {words} {self.nouns[0]}." for words in (f"{p} {q}", q)]
        return self._done(self._either_way(longer, self._phrase(self._child())), sentences, *helpers)

    def attachment(self) -> Plant:
        link, inner, (x, y, *_) = self._invented.pop(), self._child(number=2), self.nouns
        rivals = [
            self._entry(category, f"[1:{category}:*] {link} {inner}", f" {inner} {{}} [1:{category}:*]", mark)
            for category, mark in ((self.words.verb_phrase, "" if self.is_fault else "+"), (self.words.noun_phrase, ""))
        ]
        sentences = [f"We {self.verb} the {x} {link} the {y}.", f"The {x} {link} the {y} {self.verb}ed the {x}."]
        return self._done(self._either_way(*rivals), sentences, self._phrase(self._child()))

    def pooled_sides(self) -> Plant:
        faults = [("", ""), ("", ":tense=past"), (":tense=present|past", ":tense=past")]
        misses = [(":tense=past", ":tense=present"), (":tense=present", ":tense=past")]
        conditions = self.random.choice(faults if self.is_fault else misses)
        return self._done([self._phrase(self._child(), when=when) for when in conditions], self._in_both_tenses())

    def different_features(self) -> Plant:
        (a, b, c, _), word, link = self.classes, self._invented.pop(), self._invented.pop()
        if self.is_fault and self.random.random() < 0.5:
            rivals = [self._noun(self.words.noun, word, value) for value in (a, b)]
            return self._done(rivals, [f"We {self.verb} the {word}."], self._phrase(self._child()))
        # In a category of their own, it is known what every sentence asks of them.
        category = word.capitalize()
        asked = [("", f"={a}|{b}")] if self.is_fault else [("", f"={a}"), (f"{link} ", f"={b}|{c}")]
        helpers = [self._phrase(before + self._child(condition, 1, category)) for before, condition in asked]
        sentences = [f"We {self.verb} {before}{word}." for before, _ in asked]
        plant = self._done([self._noun(category, word, value) for value in (a, b)], sentences, *helpers)
        plant.table = f"{category} = {{ {self.words.feature} }};"
        return plant

    def other_file(self) -> Plant:
        plant = self.random.choice([self.overlapping, self.negated, self.pooled_sides, self.word_against_child])()
        plant.apart = True
        return plant

    def shipped_rival(self) -> Plant:
        if not self._verbs:  # The dictionary's verbs have no children of their own.
            return self.other_file()
        self.verb = self._verbs.pop()
        return self._done([self._phrase(self._child(f"={self.classes[0]}"), "" if self.is_fault else "+")])

    # Shadowings

    def _wide_and_narrow(self) -> list[str]:
        """The winner's object and the loser's. In a near miss it is the winner that takes less."""
        a, b, c, _ = self.classes
        pair = self.random.choice([("", f"={a}"), (f"={a}|{b}", f"={a}"), (f"!={c}", f"={a}|{b}")])
        return [self._child(condition) for condition in (pair if self.is_fault else pair[::-1])]

    def shadowed_by_mark(self) -> Plant:
        marks = self.random.choice([("+", ""), ("", "-"), ("+", "-")])
        return self._done(list(map(self._phrase, self._wide_and_narrow(), marks)))

    def shadowed_by_override(self) -> Plant:
        winner, loser = self._wide_and_narrow()
        name = self._invented.pop()
        overridden = self._phrase(loser, self.random.choice(["", "+"]), end=f" @name={name}")
        return self._done([self._phrase(winner, end=f" @overrides={name}"), overridden])

    def shadowed_by_fewer_patterns(self) -> Plant:
        words = [self._invented.pop() for _ in range(1 if self.is_fault else 2)]
        category, mark = words[0].capitalize(), self.random.choice(["", "+"])
        helpers = [self._entry(category, word, " {}", mark) for word in words]
        rivals = [self._phrase(words[0], mark), self._phrase(self._child(category=category), mark)]
        plant = self._done(rivals, [f"We {self.verb} {word}." for word in words], *helpers)
        plant.table = f"{category} = {{ }};"
        return plant


KINDS: dict[str, Callable[[Planter], Plant]] = {
    "overlapping conditions": Planter.overlapping,
    "negated conditions": Planter.negated,
    "shared variable": Planter.shared_variable,
    "word against child": Planter.word_against_child,
    "spelling against lemma": Planter.spelling_against_lemma,
    "different length": Planter.different_length,
    "attachment": Planter.attachment,
    "pooled sides": Planter.pooled_sides,
    "different features": Planter.different_features,
    "rival in another file": Planter.other_file,
    "rival in the dictionary": Planter.shipped_rival,
    "shadowed by mark": Planter.shadowed_by_mark,
    "shadowed by override": Planter.shadowed_by_override,
    "shadowed by fewer patterns": Planter.shadowed_by_fewer_patterns,
}
