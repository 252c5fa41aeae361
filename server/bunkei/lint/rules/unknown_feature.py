"""A feature that is not in the table.

A feature is known if a category lists it, a `feature` line declares it, or it is built in. Names are case-sensitive.
Post-generator rules are checked too.

```fdt
S = { sem };
```

```pat wrong
[en:S otter:pos=n:sme=animal:*] [ja:S カワウソ];
```

```pat right
[en:S otter:pos=n:sem=animal:*] [ja:S カワウソ];
```
"""

import re

from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Finding, Owner, Place
from bunkei.lint.rule import Findings, Rule
from bunkei.lint.shared import append_to_table, features_of, keep_feature
from bunkei.lint.spelling import misspelt, nearest
from bunkei.model.table import STRING
from bunkei.syntax.documents import Document
from bunkei.syntax.postgen import CATEGORY
from bunkei.syntax.shapes import Shape
from bunkei.syntax.spans import Name


def check_shape(context: Context, shape: Shape) -> Findings:
    for category, feature in features_of(shape):
        if feature.name.text not in context.table.features:
            yield _unknown(context, shape, feature.name, feature.values, category)


def check_document(context: Context, document: Document) -> Findings:
    for feature in context.rule_features(document):
        if feature.name.text not in context.table.features and feature.name.text != CATEGORY:
            yield _unknown(context, document, feature.name, feature.values, None, CATEGORY)


def _unknown(
    context: Context, owner: Owner, name: Name, values: tuple[Name, ...], category: str | None, *also: str
) -> Finding:
    table = context.table
    kept = sorted(table.keeps.get(category or "", ()))
    choices = kept if nearest(name.text, kept) else [*sorted(table.features), *also]
    if category in table.keeps:
        remedies = keep_feature(context, category, name.text)
    else:
        is_text = not all(re.fullmatch(r"\w[\w.\-]*", value.text) for value in values)
        line = f"feature {name.text} = {STRING if is_text else ' | '.join(value.text for value in values)};"
        remedies = append_to_table(context, f"Declare the feature '{name.text}'", line) if values else ()
    advice = "list it in the table" if context.tables else "list it in a feature definition table (a .fdt file)"
    return misspelt(f"unknown feature '{name.text}'", Place.of(owner, name), name.text, choices, advice, *remedies)


RULE = Rule("unknown-feature", "error", __doc__, shape=check_shape, document=check_document)
