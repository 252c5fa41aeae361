"""A feature that the table declares and nothing uses.

No pattern or post-generator rule names it, and no other feature takes its values. Built-in features are not reported.
Projects that extend this one are not looked at, so silence it for a feature that is there for them.

```fdt wrong
S = { register };
```

```fdt right
S = { };
```

```pat
[en:S hello] [ja:S こんにちは];
```
"""

from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Finding, Place
from bunkei.lint.rule import Findings, Rule
from bunkei.lint.shared import names_in, plain_name
from bunkei.lint.spelling import nearest


def check(context: Context) -> Findings:
    table = context.table
    unused = {name for name in table.features if name not in table.built_in}
    unused -= {table.alias(statement) for _, statement in table.declarations}
    unused -= {name.text for _, s in table.declarations if s.broken for name in (s.name, *s.members)}
    written = {feature.name.text for file in context.rule_files.values() for feature in file.features}
    shapes = context.grammar.shapes.keys() | context.own_shapes().keys()
    for shape in shapes:
        if shape.tree is None:
            unused -= names_in(shape)
        else:
            written.update(plain_name(feature).text for _, _, feature in shape.tree.features())
        if unused <= written:
            return
    unused -= written
    unused -= {nearest(name, unused) for name in written - table.features}
    for file, statement in sorted(table.declarations, key=lambda d: d.statement.kind != "feature") if shapes else ():
        for name in {"feature": (statement.name,), "category": statement.members}.get(statement.kind, ()):
            if name.text in unused and file in context.own:
                unused.remove(name.text)
                yield Finding(f"no pattern or post-generator rule uses '{name.text}'", Place.of(file, name))


RULE = Rule("unused-feature", "info", __doc__, project=check)
