"""What the lexicons have in common: a headword's senses, which become terms in either direction."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from bunkei.exchange.records import Skipped
from bunkei.exchange.terms import Candidate

MOST_GLOSS_WORDS = 5

_ASIDE = re.compile(r"\([^()]*\)|\{[^{}]*\}")
_LETTERS = r"[^\W_]+(?:['.&/-][^\W_]+)*'?"
_WORDS = re.compile(rf"{_LETTERS}(?: {_LETTERS})*")
_ARTICLE = re.compile(r"(?:an?|the) ")
_OPEN_SLOT = re.compile(r"\b(?:one's|oneself|someone|somebody|sb|sth|etc|e\.g|i\.e|esp)\b")
_KINDS = {"n": "n", "n-adv": "n", "n-t": "n", "n-pr": "n", "adv": "adv", "adv-to": "adv", "int": "phrase"}
_ADJECTIVES = {"adj-i": "i", "adj-ix": "ii", "adj-na": "na", "adj-no": "no", "adj-f": "", "adj-t": ""}
_VERB = re.compile(r"v1(?:-s)?|v5.*|vk|vz|vs-[is]")
_CLASSES = {"v1": "ichidan", "v5r": "godan", "v5k-s": "iku", "v5aru": "kudasaru", "vk": "kuru", "vz": "zuru"}
_UNUSUAL = frozenset(
    {"arch", "obs", "obsc", "rare", "sl", "m-sl", "net-sl", "vulg", "derog", "X", "poet", "chn", "dated", "hist"}
    | {"oK", "iK", "rK", "sK", "io", "ok", "ik", "rk", "sk", "ksb", "hon", "hum", "col", "fam"}
)


class Sense(NamedTuple):
    headword: str
    tags: frozenset[str]
    """EDICT's names for parts of speech and for usage. Empty if the lexicon has no parts of speech."""
    glosses: tuple[str, ...]
    cost: float
    """How far it is from being the first sense of a common word."""
    line: int


def candidates(senses: Iterable[Sense | Skipped], from_headwords: bool) -> Iterator[Candidate | Skipped]:
    for sense in senses:
        if isinstance(sense, Skipped):
            yield sense
            continue
        cost = sense.cost + (6 if sense.tags & _UNUSUAL else 0)
        for n, written in enumerate(sense.glosses):
            gloss = without_asides(written)
            cause = _fault(gloss)
            readings = [] if cause else _readings(sense, gloss)
            if not readings:
                cause = cause or "a function word, affix or archaic form, which needs a pattern of its own"
                yield Skipped(cause, f"{sense.headword} = {written}", sense.line)
            # A gloss with an aside is narrower than its words say.
            own = cost + min(n, 4) * 0.5 + (gloss != written) * 0.7
            for kind, inflection, headword, text in readings:
                pair = (headword, text) if from_headwords else (text, headword)
                yield Candidate(*pair, kind, inflection, own, "", sense.line)


def without_asides(gloss: str) -> str:
    for _ in range(4):
        gloss, count = _ASIDE.subn("", gloss)
        if not count:
            break
    return " ".join(gloss.split()).rstrip("!?")


def _fault(gloss: str) -> str | None:
    if gloss.removeprefix("to ").count(" ") >= MOST_GLOSS_WORDS or not _WORDS.fullmatch(gloss):
        return "the gloss is an explanation, not a term"
    return "the gloss has a slot to fill, such as one's" if _OPEN_SLOT.search(gloss) else None


def _readings(sense: Sense, gloss: str) -> list[tuple[str, str, str, str]]:
    """Each has a kind, an inflection class, and the headword and gloss in their dictionary forms."""
    tags, word = sense.tags, sense.headword
    if not tags:
        return [("", "", word, gloss)]
    verb = next((tag for tag in sorted(tags) if _VERB.fullmatch(tag)), None)
    if verb or ("vs" in tags and gloss.startswith("to ")):
        kinds = sorted(tags & {"vt", "vi"}, reverse=True) or ["v"]
        word += "" if verb else "する"
        return [(kind, _CLASSES.get(verb or "", ""), word, gloss.removeprefix("to ")) for kind in kinds]
    found = {kind: "" for tag, kind in _KINDS.items() if tag in tags}
    if adjective := next((tag for tag in _ADJECTIVES if tag in tags), None):
        found["adj"] = _ADJECTIVES[adjective]
    if not found and tags & {"exp", "vs"}:
        found = {"phrase" if "exp" in tags else "n": ""}
    if found.get("adj") == "" and "adj-t" in tags:
        return [("adv", "", f"{word}と", gloss)] if gloss.endswith("ly") else [("adj", "", f"{word}とした", gloss)]
    if "n" in found and (article := _ARTICLE.match(gloss)):
        return [("n", "", word, gloss[article.end() :])]
    # One list of glosses serves all of a sense's parts of speech, so the gloss's own language has to choose.
    return [("|".join(found), found.get("adj", ""), word, gloss)] if found else []
