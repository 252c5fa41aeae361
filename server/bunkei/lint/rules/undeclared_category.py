"""A category that is built but missing from the table.

It keeps every feature, so fewer of its parses are packed and features travel further than meant. It is reported
once, on the first pattern that builds it, and only if the project has a table.

```fdt wrong
S = { };
```

```fdt right
S = { };
Name = { };
```

```pat
[en:S hello [1:Name]] [ja:S こんにちは [1:Name]];
[en:Name Aki] [ja:Name アキ];
```
"""

from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Finding, Place
from bunkei.lint.first import FirstEntries
from bunkei.lint.rule import Findings, Rule
from bunkei.lint.shared import append_to_table
from bunkei.lint.spelling import nearest


def check(context: Context) -> Findings:
    table = context.table
    for category, shapes in context.builders.items() if context.tables else ():
        if category in table.keeps:
            continue
        entry = context.watcher(FirstEntries).of(filter(context.grammar.schema, shapes))
        if entry is not None and entry.shape.tree is not None:
            meant = nearest(category, sorted(table.keeps))
            advice = f"list them as '{category} = {{ … }};'" + (f", or did you mean '{meant}'?" if meant else "")
            message = f"{category} is not in the table, so it keeps every feature; {advice}"
            remedies = append_to_table(context, f"Add {category} to the table", f"{category} = {{ }};")
            yield Finding(message, Place.of(entry, entry.shape.tree.source.category), remedies)


RULE = Rule("undeclared-category", "warning", __doc__, project=check)
