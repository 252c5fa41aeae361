"""A child that is stored with `subtree={O}` and never generated.

It is never moved, and stays at the start or end of its own phrase. The variable must stand in an element such as
`[{O}:Name]`, or go into a feature from which some other pattern generates it. To leave a child out, use `@drop`.

```fdt
S = { };
Noun = { owned };
Name = { };
feature owned = subtree;
```

```pat wrong
[en:S the [1:Noun]] [ja:S [1:Noun]];
[en:Noun:owned={O} book of [1:Name:subtree={O}]] [ja:Noun 本];
[en:Name Aki] [ja:Name アキ];
```

```pat right
[en:S the [1:Noun:owned={O}]] [ja:S [{O}:Name] の [1:Noun]];
[en:Noun:owned={O} book of [1:Name:subtree={O}]] [ja:Noun 本];
[en:Name Aki] [ja:Name アキ];
```
"""

from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Finding, Place
from bunkei.lint.rule import Findings, Rule
from bunkei.lint.subtrees import routes_of


def check(context: Context) -> Findings:
    routes = routes_of(context)
    for shape, variables in routes.variables.items():
        schema = context.grammar.schema(shape)
        # With an unbound variable or an unknown feature, the slip is there.
        if schema is None or any(not v.stores and not v.takes for v in variables.values()):
            continue
        for name, variable in variables.items():
            if routes.is_generated(variable) or not variable.gives <= context.table.features:
                continue
            for child in variable.stores:
                number, element = child.number.text, f"[{{{name}}}:{child.category.text}]"
                if all(any(c.number.text == number for c in side.children) for side in schema.tree.targets):
                    continue
                if variable.gives:
                    features = " or ".join(f"'{feature}'" for feature in sorted(variable.gives))
                    advice = f"no pattern takes {features} into an element such as {element}"
                else:
                    advice = f"write {element} on a target side, or give {{{name}}} to a feature of the phrase"
                message = f"child {number} is stored but never generated from there; {advice}"
                yield Finding(message, Place(shape, child.start, child.end))


RULE = Rule("unused-subtree", "warning", __doc__, project=check)
