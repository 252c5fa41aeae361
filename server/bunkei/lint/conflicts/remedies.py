"""Ways to part two rivals. Each picks a winner, so none is safe."""

from bunkei.lint.conflicts.covering import covers
from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Place, Remedy
from bunkei.syntax.documents import Entry


def mark_general(context: Context, one: Entry, other: Entry) -> tuple[Remedy, ...]:
    """If one pattern matches all that the other does and more, it should wait for the other."""
    patterns = [pattern for entry in (one, other) if (pattern := context.grammar.pattern(entry))]
    for general, special in (patterns, patterns[::-1]) if len(patterns) == 2 else ():
        is_wider = covers(general, special) and not covers(special, general)
        if is_wider and "-" not in (general.mark, special.mark) and general.entry.file in context.own:
            place = Place(general.entry, 0, len(general.mark))
            return (Remedy("Mark the general pattern '-'", False, ((place, "-"),)),)
    return ()


def lower_weight(context: Context, entry: Entry) -> tuple[Remedy, ...]:
    tree = entry.shape.tree
    if tree is None or entry.file not in context.own:
        return ()
    if weights := tree.attribute("@weight"):
        change = Place.of(entry, weights[0]), f"{float(entry.spell(weights[0])) - 1:.9f}".rstrip("0").rstrip(".")
    else:
        change = Place(entry, tree.sides[-1].end, tree.sides[-1].end), " @weight=-1"
    return (Remedy("Rank the loser lower with @weight", False, (change,)),)
