"""Says which condition failed, in the terms in which the pattern is written."""

from collections.abc import Iterator, Mapping, Sequence

from bunkei.engine.forest import Packed, Word
from bunkei.engine.sentence import Sentence
from bunkei.model.features import ANYTHING, show_feature
from bunkei.model.patterns import Pattern
from bunkei.model.schemas import UNBOUND, Constraints
from bunkei.syntax.tree import Child

_LONGEST_QUOTE = 70


def words_of(sentence: Sentence, start: int, end: int) -> str:
    text = sentence.spelling(start, end) if end > start else ""
    if len(text) <= _LONGEST_QUOTE or end - start < 10:
        return text
    return f"{sentence.spelling(start, start + 5)} … {sentence.spelling(end - 3, end)}"


def element_name(pattern: Pattern, n: int) -> str:
    element = pattern.schema.tree.source.elements[n]
    if isinstance(element, Child):
        return f"[{element.number.text}:{element.category.text}]"
    return f"the word {'_' if element.is_any else pattern.spell(element.token)}"


def failures(
    pattern: Pattern, constraints: Constraints, values: Mapping[str, int], bindings: Sequence[int],
    who: str, holder: str, binders: Mapping[int, str],
) -> Iterator[str]:  # fmt: skip
    """Follows `Constraints.match`. `who` has the conditions, `holder` the values, and `binders` set the variables."""
    narrowed, bound, origins = {**values, **dict(constraints.sets)}, list(bindings), dict(binders)
    for name, allowed, required in constraints.tests:
        if name in narrowed and narrowed[name] & allowed:
            narrowed[name] &= allowed
        elif name in narrowed or required:
            has = show_feature(name, narrowed[name]) if name in narrowed else f"no {name}"
            wants = show_feature(name, allowed) if allowed else f"values of {name} that exclude each other"
            yield f"{who} wants {wants}, but {holder} has {has}"
    variables = list(pattern.schema.variables)
    for name, variable in constraints.shares * 2:
        if name not in narrowed:
            continue
        if shared := narrowed[name] & (bound[variable] or ANYTHING):
            narrowed[name] = bound[variable] = shared
            origins.setdefault(variable, f"{holder} has {show_feature(name, shared)}")
        else:
            other = origins.get(variable) or f"the source side gives {show_feature(name, bound[variable])}"
            has = show_feature(name, narrowed.pop(name))
            yield f"{{{variables[variable]}}} must agree: {other}, but {holder} has {has}"


def source_failures(pattern: Pattern, children: Sequence[Packed | Word], sentence: Sentence) -> list[str]:
    found: list[str] = []
    bindings = [UNBOUND] * len(pattern.schema.variables)
    binders: dict[int, str] = {}
    for n, child in enumerate(children):
        constraints, tried = pattern.schema.elements[n].constraints, bindings.copy()
        who, values = element_name(pattern, n), child.features.values
        holder = f'"{words_of(sentence, child.start, child.end)}"'
        if constraints.match(values, tried) is None:
            found += failures(pattern, constraints, values, bindings, who, holder, binders)
            continue
        for name, variable in constraints.shares:
            if tried[variable] != bindings[variable]:
                binders[variable] = f"{holder}, as {who}, has {show_feature(name, tried[variable])}"
        bindings = tried
    return found
