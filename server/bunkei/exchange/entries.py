"""Chooses the terms that a project lacks, and ranks the translations of each."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import islice, product

from bunkei.exchange import ledger, wording
from bunkei.exchange.frames import Frame, frames_of
from bunkei.exchange.records import Skipped
from bunkei.exchange.terms import Candidate, settled, tidy
from bunkei.languages import Language
from bunkei.model.words import fold
from bunkei.project.project import Project
from bunkei.syntax.documents import PatternFile
from bunkei.syntax.entries import unquote

MOST_SENSES = 3
MOST_TERM_CHARACTERS = 200
PRESENT = "the project has it already"
EDITED = f"imported before, and since edited or deleted (see {ledger.FOLDER}/)"
REPEATED = "it repeats an earlier record"

# The order parts a word's kinds where a sentence would take either.
_KINDS = ("n", "vt", "vi", "adj", "adv", "phrase")
_MOST_VARIANTS = 256
_NEW = {"n": "N", "vt": "V", "vi": "V"}
_KEPT = {"N": "personNum ", "V": "personNum tense conjugation ", "Adj": "tense conjugation "}


@dataclass
class Additions:
    entries: list[str] = field(default_factory=list)
    links: list[str] = field(default_factory=list)
    """Patterns that make a sentence of a category that is new to the project."""
    declarations: list[str] = field(default_factory=list)
    marks: list[str] = field(default_factory=list)
    skipped: list[Skipped] = field(default_factory=list)
    outranked: list[str] = field(default_factory=list)
    """Sources whose best translation in the file ranks after one that the project has."""


def additions(
    records: Iterable[Candidate | Skipped],
    languages: tuple[Language, Language],
    base: Project | None,
    own: Project | None,
    is_lexicon: bool,
) -> Additions:
    """`base` gives the grammar to follow, and `own` is the project that grows, if it exists."""
    made, start = Additions(), (base and base.layer.setting("start")) or "S"
    frames = frames_of(base.grammar, languages[0], start, _KINDS) if base else {"phrase": Frame(start)}
    present, lowest = _existing(own)
    seen = ledger.marks_in(own.root) if own else set()
    groups: defaultdict[tuple[str, Frame], list[Candidate]] = defaultdict(list)
    for term in _usable(records, languages, made.skipped):
        kinds = ("vi", "vt") if term.kind == "v" else (term.kind,)
        fitting = {frames.get(kind) or Frame(_NEW.get(kind, kind.title())): kind for kind in kinds}
        for frame, kind in fitting.items():
            groups[_spaced(languages[0], term.source), frame].append(term._replace(kind=kind))
    sources = {source for source, _ in groups}
    used: dict[str, None] = {}
    for (source, frame), terms in sorted(groups.items()) if is_lexicon else groups.items():
        targets: set[str] = set()
        bonus = _bonus(source, sources, languages[0])
        rank = 1 - int(lowest[key] // 1) if (key := (_squeezed(source), frame.category)) in lowest else 0
        for term in sorted(terms, key=lambda term: term.cost):
            target = _squeezed(term.target)
            mark = ledger.mark("term", source, target)
            cause = None
            if target in targets:
                cause = REPEATED
            elif is_lexicon and len(targets) >= MOST_SENSES:
                cause = f"the word has {MOST_SENSES} better translations"
            elif (*key, target) in present:
                cause = PRESENT
                made.marks += [] if mark in seen else [mark]
            elif mark in seen:
                cause = EDITED
            targets.add(target)
            if cause:
                made.skipped.append(Skipped(cause, f"{term.source} = {term.target}", term.line))
                continue
            entry = wording.entry(term, frame, *languages, _weight(term.kind, rank, bonus))
            made.entries.append(wording.as_spelt(entry, languages[0].code) if is_lexicon else entry)
            made.marks.append(mark)
            made.outranked += [term.source] if key in lowest and len(targets) == 1 else []
            rank += 1
            if term.kind not in frames:
                used[frame.category] = None
    made.skipped = list(dict.fromkeys(made.skipped))
    _connect(made, [*used], start, languages, base)
    return made


def _usable(
    records: Iterable[Candidate | Skipped], languages: tuple[Language, Language], skipped: list[Skipped]
) -> Iterator[Candidate]:
    for record in records:
        if isinstance(record, Skipped):
            skipped.append(record)
            continue
        source, target = tidy(record.source), tidy(record.target)
        if max(len(source), len(target)) > MOST_TERM_CHARACTERS:
            cause = f"it is longer than {MOST_TERM_CHARACTERS} characters, too long for a term"
        elif not any(map(str.isalnum, source)) or not fold(target).strip():
            cause = "a side has no words"
        else:
            term = settled(record._replace(source=source, target=target), *languages)
            yield term
            continue
        skipped.append(Skipped(cause, f"{source} = {target}", record.line))


def _spaced(language: Language, text: str) -> str:
    """As the engine compares sources."""
    is_plain = text.replace(" ", "").isalpha() and language.sentence_separator and "cannot" not in text
    return fold(text if is_plain else " ".join(token.text for token in language.tokenise(text)))


def _squeezed(text: str) -> str:
    return fold(text).replace(" ", "")


def _weight(kind: str, rank: int, bonus: float) -> float:
    """Whole numbers rank a word's translations. Fractions part it from other words that match the same text."""
    return round(bonus - rank - (_KINDS.index(kind) if kind in _KINDS else len(_KINDS)) / 10, 3)


def _bonus(source: str, sources: set[str], language: Language) -> float:
    """The word "glasses" is a form of "glass" too, and its own entry is the better one."""
    words = source.split()
    others = islice(product(*((word, *_lemmas(language, word)) for word in words)), 1, _MOST_VARIANTS)
    forms = {n for other in others if " ".join(other) in sources for n, word in enumerate(words) if other[n] != word}
    return min(sum(len(words[n]) + n for n in forms), 99) / 1000


@lru_cache(maxsize=2**17)
def _lemmas(language: Language, word: str) -> Sequence[str]:
    return language.other_lemmas(word)


def _existing(project: Project | None) -> tuple[set[tuple[str, str, str]], dict[tuple[str, str], float]]:
    """The project's own sources, categories and targets, and the lowest weight of each source and category."""
    present: set[tuple[str, str, str]] = set()
    lowest: dict[tuple[str, str], float] = {}
    # A term that was only learned may yet lose, so it does not count.
    for file in [each for each in project.own if not project.context.is_learned(each)] if project else ():
        for entry in file.entries() if isinstance(file, PatternFile) else ():
            if (tree := entry.shape.tree) is None or not tree.source.words:
                continue
            source, *targets = ([unquote(entry.spell(word.token)) for word in side.words] for side in tree.sides)
            key = _squeezed("".join(source)), tree.source.category.text
            for words in targets:
                # Beside a child stand words of the frame, such as a particle.
                for part in (words, words[1:], words[:-1]) if tree.source.children else (words,):
                    present.add((*key, _squeezed("".join(part))))
            weight = next((float(entry.spell(value)) for value in tree.attribute("@weight")), 0.0)
            lowest[key] = min(weight, lowest.get(key, 0.0))
    return present, lowest


def _connect(
    made: Additions, categories: list[str], start: str, languages: tuple[Language, Language], base: Project | None
) -> None:
    built = {*base.context.builders} if base else set()
    new = [category for category in categories if category not in built and category != start]
    for n, category in enumerate(sorted(new, key=lambda name: name != "N"), len(built)):
        sides = " ".join(f"[{language.code}:{start} [1:{category}:*]]" for language in languages)
        made.links.append(f"-{sides} @weight={-(n + 1) * 10};")
    if base and base.grammar.table.exists:
        features = base.grammar.table.features
        for category in new:
            kept = "".join(f"{name} " for name in _KEPT.get(category, "").split() if name in features)
            made.declarations.append(f"{category} = {{ {kept}}};")
