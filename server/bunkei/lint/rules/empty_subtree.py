"""An element such as `[{O}:Name]` whose variable never holds a subtree of that category.

It is always left out, since no pattern stores such a child with `subtree={…}` in a way that leads to this variable.

```fdt
S = { };
Noun = { owned };
Name = { };
feature owned = subtree;
```

```pat wrong
[en:S a [1:Noun:owned={O}]] [ja:S [{O}:Name] の [1:Noun]];
[en:Noun song by [1:Name]] [ja:Noun 歌] @drop=1;
[en:Name Ren] [ja:Name レン];
```

```pat right
[en:S a [1:Noun:owned={O}]] [ja:S [{O}:Name] の [1:Noun]];
[en:Noun:owned={O} song by [1:Name:subtree={O}]] [ja:Noun 歌];
[en:Name Ren] [ja:Name レン];
```
"""

from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Finding, Place, Remedy
from bunkei.lint.rule import Findings, Rule
from bunkei.lint.subtrees import routes_of


def check(context: Context) -> Findings:
    routes, table = routes_of(context), context.table
    # A subtree that went into a misspelt feature may have been meant for any other.
    if not routes.held.keys() <= table.features:
        return
    for shape, variables in routes.variables.items():
        for name, variable in variables.items():
            if not (variable.stores or variable.takes) or not variable.takes <= table.features:
                continue  # unbound-variable or unknown-feature reports it.
            held = sorted(routes.held_by(variable))
            for child in variable.generates:
                category = child.category.text
                if not held:
                    features = " or ".join(f"'{feature}'" for feature in sorted(variable.takes))
                    cause = f"no pattern stores a child in {features}"
                    if not variable.takes & table.subtrees:
                        cause = f"it has the value of {features}, which is not declared as a subtree"
                    message = f"{{{name}}} never holds a subtree, so this element is always left out: {cause}"
                    yield Finding(message, Place.of(shape, child.number))
                elif category not in held and category in context.builders:
                    place = Place.of(shape, child.category)
                    remedies = tuple(Remedy.replace(place, other) for other in held)
                    yield Finding(f"{{{name}}} holds {' or '.join(held)}, and never {category}", place, remedies)


RULE = Rule("empty-subtree", "warning", __doc__, project=check)
