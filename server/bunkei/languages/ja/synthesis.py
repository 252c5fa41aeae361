"""Finding the chains in a sentence's leaves."""

from collections.abc import Sequence
from functools import lru_cache

from bunkei.languages.base import Leaf
from bunkei.languages.ja.chains import COPULAS, inflect_chain, value
from bunkei.model.features import Features

_NEUTRAL = {"polarity": "affirmative", "politeness": "plain", "honorific": "neutral", "inflection": "plain"}
# A pattern that writes one of these after a na-adjective has inflected it itself.
_ADJECTIVE_PARTICLES = ("な", "に", "で", "の")


@lru_cache(maxsize=4096)
def _role(features: Features) -> str:
    """The part of speech, as far as chains care: v, adj, aux, n, `?` if the dictionary must tell, or nothing."""
    pos = features.single("pos")
    if pos in ("v", "adj", "aux"):
        return pos
    if pos is not None:
        return "n" if pos in ("n", "pron", "num") else ""
    values = features.values
    could_inflect = "pos" not in values or features.has("pos", "v") or features.has("pos", "adj")
    return "?" if could_inflect and any(name in values for name in ("tense", "inflectionClass", *_NEUTRAL)) else ""


@lru_cache(maxsize=4096)
def _is_marked(features: Features) -> bool:
    """Whether they ask for anything but the dictionary form."""
    if features.single("tense") == "past" or features.single("aspect") == "simple":
        return True
    return any(features.single(name) not in (None, neutral) for name, neutral in _NEUTRAL.items())


def inflect(leaves: Sequence[Leaf]) -> list[str]:
    words = [leaf.text for leaf in leaves]
    roles = [_role(leaf.features) if leaf.text else "" for leaf in leaves]
    count = len(leaves)
    end = 0
    for start, role in enumerate(roles):
        if start < end or not role or role == "n":
            continue
        end = start + 1
        while end < count and (roles[end] == "aux" or (roles[end] and _continues(leaves[end - 1], leaves[end]))):
            end += 1
        head = leaves[start]
        if end > start + 1 or _changes_alone(head, role, words[end] if end < count else ""):
            words[start:end] = inflect_chain(tuple(leaves[start:end]), start > 0 and roles[start - 1] == "n")
    return words


def _continues(before: Leaf, leaf: Leaf) -> bool:
    """After an adjective, the copula and なる or する belong to its chain even as verbs."""
    if leaf.text in COPULAS:
        return _role(before.features) == "adj"
    return leaf.text in ("なる", "する") and _role(before.features) == "adj" and not value(before, "inflection")


def _changes_alone(leaf: Leaf, role: str, following: str) -> bool:
    if leaf.fixed or leaf.carried:
        return False
    if role == "aux" or _is_marked(leaf.features):
        return True
    # A na-adjective gains its だ only as a predicate, which is when it has a tense.
    is_predicate = "tense" in leaf.features.values or "inflection" in leaf.features.values
    return role == "adj" and is_predicate and following not in _ADJECTIVE_PARTICLES and not leaf.text.endswith("な")
