"""A category that the start category never reaches.

Its patterns are in no whole sentence. A category that a test line asks for, as in `> [Name] Aki`, counts as a start
too, and nothing is reported if no pattern builds the start category. Of several that hang together, only the topmost
is reported, on its first pattern.

```pat wrong
[en:S hello] [ja:S こんにちは];
[en:Name Aki] [ja:Name アキ];
```

```pat right
[en:S hello [1:Name]] [ja:S こんにちは [1:Name]];
[en:Name Aki] [ja:Name アキ];
```
"""

from collections.abc import Iterable, Mapping

from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Finding, Place
from bunkei.lint.first import FirstEntries
from bunkei.lint.rule import Findings, Rule
from bunkei.lint.shared import names_in
from bunkei.lint.spelling import nearest


def check(context: Context) -> Findings:
    builders, start = context.builders, context.translator.start
    if start not in builders:
        return
    below: dict[str, set[str]] = {}
    for category, shapes in builders.items():
        trees = [shape.tree for shape in shapes if shape.tree]
        below[category] = {child.category.text for tree in trees for side in tree.sides for child in side.children}
    reached = _reach(below, [start])
    if reached >= builders.keys():
        return
    reached = _reach(below, [*reached, *_excused(context, below)])
    islands = {category: _reach(below, [category]) for category in builders if category not in reached}
    # From the top down, so that what lies under a reported category is not reported too.
    for category in sorted(islands, key=lambda category: (-len(islands[category]), category)):
        if category in reached:
            continue
        reached |= islands[category]
        entry = context.watcher(FirstEntries).of(filter(context.grammar.schema, builders[category]))
        is_undeclared = context.tables and category not in context.table.keeps
        if entry is not None and entry.shape.tree is not None and not is_undeclared:
            message = f"{start} never reaches {category}, so no sentence uses its patterns; make it a child of one"
            yield Finding(f"{message} that is used", Place.of(entry, entry.shape.tree.source.category))


def _excused(context: Context, below: Mapping[str, set[str]]) -> set[str]:
    """The categories that test lines ask for, and those that a mistake reported elsewhere may have cut off."""
    grammar = context.grammar
    names = {pattern.category for pattern in grammar.cycles}
    for file in {*context.pattern_files, *grammar.ranks}:
        names.update(line.test.category.text for line in file.tests if line.test and line.test.category)
        for shape in file.by_shape:
            if file not in grammar.ranks or grammar.schema(shape) is None:
                names |= names_in(shape) & below.keys()
    undefined = names.union(*below.values()) - below.keys()
    return names | {meant for name in undefined if (meant := nearest(name, below))}


def _reach(below: Mapping[str, set[str]], starts: Iterable[str]) -> set[str]:
    reached, stack = set[str](), list(starts)
    while stack:
        if (category := stack.pop()) not in reached:
            reached.add(category)
            stack += below.get(category, ())
    return reached


RULE = Rule("unreachable-category", "warning", __doc__, project=check)
