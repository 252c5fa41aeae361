"""Patterns in a form that can be written for Bunkei and for its peers, and the made-up ones."""

from collections.abc import Iterator
from itertools import count, cycle, islice
from random import Random
from typing import NamedTuple

GRAMMAR_SIZE = 2000
SEMS = [f"class{n}" for n in range(32)]
KEEP_SEM = ("N", "NP")
PREPOSITIONS = {"of": "の", "in": "で", "with": "と", "for": "へ", "from": "から"}
_SYLLABLES = [c + v for c in ("b", "br", "d", "f", "g", "gl", "k", "l", "m", "n", "p", "r", "t", "v") for v in "aiou"]
_KANA = [chr(code) for code in range(ord("カ"), ord("ロ") + 1)]


class Child(NamedTuple):
    category: str
    head: bool = False
    sem: str = ""


class Pattern(NamedTuple):
    category: str
    source: tuple[str | Child, ...]
    target: str
    """`{1}` stands for the first child."""
    mark: str = ""
    pos: str = ""
    """Of the head word, which is a verb's first and otherwise the last. Grammar patterns have none."""
    sem: str = ""
    weight: int = 0

    @property
    def words(self) -> list[str]:
        return [item for item in self.source if isinstance(item, str)]


def made_up_words(rng: Random, ending: str) -> Iterator[str]:
    """All different, and with an ending that no English inflection has."""
    space, start = len(_SYLLABLES) ** 4, rng.randrange(10**7)
    for n in count(start):
        # The step is prime to the size of the space, so this visits each word once.
        code, word = n * 1_000_003 % space, ""
        for _ in range(4):
            code, digit = divmod(code, len(_SYLLABLES))
            word += _SYLLABLES[digit]
        yield word + ending


def _kana(rng: Random) -> str:
    return "".join(rng.choices(_KANA, k=rng.randint(3, 7)))


def grammar(rng: Random) -> list[Pattern]:
    """A recursive, ambiguous core, then families of function words."""
    n, np, vp, clause = (Child(category, head=True) for category in ("N", "NP", "VP", "Clause"))
    made = [
        Pattern("S", (clause,), "{1}"),
        Pattern("Clause", (Child("NP"), vp), "{1} が {2}"),
        Pattern("NP", ("the", n), "その {1}"),
        Pattern("NP", (n,), "{1}"),
        Pattern("N", (Child("Adj"), n), "{1} {2}"),
        Pattern("NP", (np, "and", Child("NP")), "{1} および {2}"),
        Pattern("NP", (np, "or", Child("NP")), "{1} または {2}"),
        Pattern("NP", (np, Child("PP")), "{2} ある {1}"),
        Pattern("VP", (vp, Child("PP")), "{2} {1}", "+"),
        Pattern("VP", (Child("Adv"), vp), "{1} {2}"),
        *(Pattern("PP", (word, Child("NP")), f"{{1}} {target}", "-") for word, target in PREPOSITIONS.items()),
    ]
    words = made_up_words(rng, "k")
    for family in cycle(("preposition", "auxiliary", "determiner", "subordinator", "preposition", "correlative")):
        if len(made) >= GRAMMAR_SIZE:
            break
        word, target = next(words), _kana(rng)
        match family:
            case "preposition":
                made.append(Pattern("PP", (word, Child("NP")), f"{{1}} {target}", "-"))
                for sem in rng.sample(SEMS, 5):
                    made.append(Pattern("PP", (word, Child("NP", sem=sem)), f"{{1}} {_kana(rng)}"))
            case "auxiliary":
                made.append(Pattern("VP", (word, vp), f"{target} {{1}}"))
            case "determiner":
                made.append(Pattern("NP", (word, n), f"{target} {{1}}"))
            case "subordinator":
                made.append(Pattern("Clause", (clause, word, Child("Clause")), f"{{2}} {target} {{1}}"))
            case _:
                made.append(Pattern("NP", (word, np, next(words), Child("NP")), f"{{1}} {target} {{2}}"))
    return made[:GRAMMAR_SIZE]


def word_entry(category: str, words: list[str], target: str, sem: str = "", weight: int = 0) -> Pattern:
    """A verb takes an object, and `sem` is then a condition on that."""
    pos = {"N": "n", "Adj": "adj", "Adv": "adv", "VP": "v"}[category]
    if category == "VP":
        source: tuple[str | Child, ...] = (*words, Child("NP", sem=sem))
        return Pattern(category, source, f"{{1}} を {target}:pos=v:*", "" if sem else "-", pos, weight=weight)
    target += ":pos=adv:*" if category == "Adv" else ":pos=n:*"
    return Pattern(category, tuple(words), target, "", pos, sem, weight)


def synthetic(size: int, rng: Random) -> list[Pattern]:
    """Half nouns, three tenths compounds on them, and the rest adjectives, adverbs and verbs."""

    def entries() -> Iterator[Pattern]:
        words, heads = made_up_words(rng, "m"), []
        for kind in cycle(["N", "VP", "Adj", "Adv", "Adj", *["N"] * 9, *["compound"] * 6]):
            word = next(words)
            if kind == "N":
                heads.append(word)
                yield word_entry("N", [word], _kana(rng), rng.choice(SEMS))
            elif kind == "compound":
                # Cubing makes a few heads very common, as "system" and "acid" are.
                head = heads[int(len(heads) * rng.random() ** 3)]
                yield word_entry("N", [word, head], _kana(rng), rng.choice(SEMS))
            elif kind == "VP":
                yield word_entry("VP", [word], f"{_kana(rng)}する")
                yield word_entry("VP", [word], f"{_kana(rng)}する", rng.choice(SEMS))
            else:
                yield word_entry(kind, [word], _kana(rng))

    return list(islice(entries(), size))


def sentences(rules: list[Pattern], vocabulary: list[Pattern], number: int, rng: Random) -> list[str]:
    """Each is derived from the patterns, so each has a parse."""
    lexical: dict[str, list[Pattern]] = {}
    for entry in vocabulary:
        if len(entry.source) <= 3 and (entry.category != "VP" or entry.mark):
            lexical.setdefault(entry.category, []).append(entry)

    def frames(category: str, length: int, word_at: int) -> list[Pattern]:
        alike = [rule for rule in rules if rule.category == category and len(rule.source) == length]
        return [rule for rule in alike if isinstance(rule.source[word_at], str)]

    determiners, correlatives = frames("NP", 2, 0), frames("NP", 4, 0)
    auxiliaries, subordinators = frames("VP", 2, 0), frames("Clause", 3, 1)
    prepositions = [rule for rule in frames("PP", 2, 0) if rule.mark]

    def some(choices: list[Pattern], chance: float = 1) -> list[str]:
        return rng.choice(choices).words if choices and rng.random() < chance else []

    def simple() -> list[str]:
        determiner = ["the"] if rng.random() < 0.5 else some(determiners, 0.3)
        return determiner + some(lexical.get("Adj", []), 0.3) + some(lexical["N"])

    def phrase() -> list[str]:
        if pair := some(correlatives, 0.03):
            return [pair[0], *simple(), pair[1], *simple()]
        return simple() + ([rng.choice(("and", "or")), *simple()] if rng.random() < 0.08 else [])

    def clause() -> list[str]:
        words = phrase() + some(auxiliaries, 0.25) + some(lexical.get("Adv", []), 0.25) + some(lexical["VP"]) + phrase()
        for _ in range(rng.randint(0, 2)):
            words += some(prepositions) + phrase()
        return words

    def sentence() -> list[str]:
        link = some(subordinators, 0.15)
        return clause() + (link + clause() if link else [])

    return [" ".join(sentence()) for _ in range(number)]
