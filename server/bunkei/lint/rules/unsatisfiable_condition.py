"""A condition that nothing built by the dictionaries can meet.

The pattern never matches. A child's conditions are tried together, and so are the children that share a variable.

```fdt
S = { };
Noun = { sem };
```

```pat wrong
[en:S ride [1:Noun:sem=vehicle]] [ja:S [1:Noun] に 乗る];
[en:Noun tram:pos=n:*] [ja:Noun 路面電車];
```

```pat right
[en:S ride [1:Noun:sem=vehicle]] [ja:S [1:Noun] に 乗る];
[en:Noun tram:pos=n:sem=vehicle:*] [ja:Noun 路面電車];
```
"""

from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Finding, Place
from bunkei.lint.possible import Possible, Test, merged
from bunkei.lint.rule import Findings, Rule
from bunkei.model.features import ANYTHING, bit, names_of
from bunkei.model.schemas import Schema
from bunkei.syntax.shapes import Shape
from bunkei.syntax.tree import Child, Feature


def check(context: Context) -> Findings:
    possible = Possible(context)
    for shape in context.own_shapes():
        if (schema := context.grammar.schema(shape)) is not None:
            yield from list(_conditions(context, possible, shape, schema)) or _sharing(possible, shape, schema)


def _conditions(context: Context, possible: Possible, shape: Shape, schema: Schema) -> Findings:
    for written, element in zip(schema.tree.source.elements, schema.elements, strict=True):
        tests, category = element.constraints.tests, element.category
        if not tests or (possible.can_build(category, tests) if category else all(t[1] or not t[2] for t in tests)):
            continue
        features = [f for f in written.features if not f.variable and f.name.text in {test[0] for test in tests}]
        if any(_is_reported(context, category, feature) for feature in features):
            continue
        alone = [t[0] for t in tests if (not possible.can_build(category, (t,)) if category else not t[1])]
        features = [feature for feature in features if not alone or feature.name.text == alone[0]]
        shown = " and ".join(shape.text[feature.name.start : feature.end] for feature in features)
        subject = f"no {category} that the dictionaries build" if category else "no word"
        place = Place(shape, features[0].name.start, features[-1].end)
        yield Finding(f"{subject} has {shown}, so this pattern never matches", place)


def _is_reported(context: Context, category: str | None, feature: Feature) -> bool:
    """Whether another rule has a better message for it."""
    table, name = context.table, feature.name.text
    names = table.names(name)
    if name not in table.features or (category and not table.is_kept(category, name)):
        return True
    return bool(names) and any(value.text not in names for value in feature.values)


def _sharing(possible: Possible, shape: Shape, schema: Schema) -> Findings:
    for name, variable in schema.variables.items():
        carriers = [
            (element.category, element.constraints.tests, feature)
            for element in schema.elements
            for feature, shared in element.constraints.shares
            if shared == variable and element.category
        ]
        if len(carriers) > 1 and not _can_agree(possible, carriers):
            children = [element for element in schema.tree.source.elements if isinstance(element, Child)]
            last = [f for child in children for f in child.features if f.variable and f.variable.text == name][-1]
            parties = " and ".join(f"the {feature} of {category}" for category, _, feature in carriers)
            message = f"{parties} never agree in what the dictionaries build, so this pattern never matches"
            yield Finding(message, Place(shape, last.name.start, last.end))


def _can_agree(possible: Possible, carriers: list[tuple[str, tuple[Test, ...], str]]) -> bool:
    def allow(value: int) -> bool:
        return all(possible.can_build(cat, merged(tests, [(f, value, False)])) for cat, tests, f in carriers)

    if not allow(ANYTHING):
        return True
    named = possible.values_named({feature for _, _, feature in carriers})
    return allow(~named) or any(allow(bit(value)) for value in names_of(named))


RULE = Rule("unsatisfiable-condition", "warning", __doc__, project=check)
