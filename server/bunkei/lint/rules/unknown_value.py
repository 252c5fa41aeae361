"""A value that its feature does not have.

Only features whose values are declared, by a `feature` line or by the language, are checked. A `feature` line for a
built-in feature adds to its values. A group counts if the feature has all the group's values.

```fdt
S = { sem };
feature sem = human | animal;
```

```pat wrong
[en:S otter:pos=n:sem=aminal:*] [ja:S カワウソ];
```

```pat right
[en:S otter:pos=n:sem=animal:*] [ja:S カワウソ];
```
"""

from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Owner, Place, Remedy
from bunkei.lint.rule import Findings, Rule
from bunkei.lint.shared import append_to_table, features_of, own_statement
from bunkei.lint.spelling import listing, misspelt
from bunkei.syntax.documents import Document
from bunkei.syntax.shapes import Shape
from bunkei.syntax.spans import Name


def check_shape(context: Context, shape: Shape) -> Findings:
    for _, feature in features_of(shape):
        yield from _check(context, shape, feature.name.text, feature.values)


def check_document(context: Context, document: Document) -> Findings:
    for feature in context.rule_features(document):
        yield from _check(context, document, feature.name.text, feature.values)


def _check(context: Context, owner: Owner, feature: str, values: tuple[Name, ...]) -> Findings:
    names = context.table.names(feature)
    for value in values:
        if names and value.text not in names:
            message = f"'{value.text}' is not a value of {feature}"
            remedies = _declare(context, feature, value.text)
            yield misspelt(message, Place.of(owner, value), value.text, names, f"it has {listing(names)}", *remedies)


def _declare(context: Context, feature: str, value: str) -> tuple[Remedy, ...]:
    title = f"Declare '{value}' as a value of {feature}"
    seen = set()
    while feature not in seen and (found := own_statement(context, "feature", feature)):
        seen.add(feature)
        file, statement = found
        if (alias := context.table.alias(statement)) is None:
            at = statement.members[-1].end
            return (Remedy(title, False, ((Place(file, at, at), f" | {value}"),)),)
        feature = alias
    return append_to_table(context, title, f"feature {feature} = {value};")


RULE = Rule("unknown-value", "error", __doc__, shape=check_shape, document=check_document)
