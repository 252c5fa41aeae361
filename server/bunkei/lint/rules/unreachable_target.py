"""A target side that is never chosen, in an entry whose other sides are.

The first side whose conditions hold is used, so one with no conditions must come last. An entry that has no reachable
side at all is a `priority-conflict`.

```fdt
S = { tense };
```

```pat wrong
[en:S thank:pos=v:*] [ja:S ありがとうございます] [ja:S:tense=past ありがとうございました];
```

```pat right
[en:S thank:pos=v:*] [ja:S:tense=past ありがとうございました] [ja:S ありがとうございます];
```
"""

from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Finding, Place
from bunkei.lint.rule import Findings, Rule
from bunkei.model.patterns import Pattern
from bunkei.model.pools import dead_sides, never_chosen
from bunkei.syntax.shapes import Shape


def check(context: Context) -> Findings:
    grammar = context.grammar
    for shape in filter(_has_several_targets, context.own_shapes()):
        for entry in grammar.entries(shape):
            pattern = grammar.pattern(entry)
            if pattern is None or pattern in never_chosen(pattern.pool):
                continue
            for dead in dead_sides(pattern.pool):
                if dead.pattern is pattern:
                    message = "this target side is never chosen: an earlier one takes every phrase that it would"
                    related = ((_side(dead.by, dead.by_number), "the earlier side"),)
                    yield Finding(message, _side(pattern, dead.number), related=related)


def _has_several_targets(shape: Shape) -> bool:
    return shape.tree is not None and len(shape.tree.targets) > 1


def _side(pattern: Pattern, number: int) -> Place:
    side = pattern.schema.tree.targets[number]
    return Place(pattern.entry, side.start, side.end)


RULE = Rule("unreachable-target", "warning", __doc__, project=check)
