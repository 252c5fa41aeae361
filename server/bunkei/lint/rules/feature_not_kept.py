"""A known feature on a category that does not keep it.

A phrase loses every feature that the table does not list for its category, so a condition on it could never be
met, and a value given to it would be lost at once. For a condition such as `1.tense=past`, it is the child's category
that must keep the feature.

```fdt wrong
S = { };
Verb = { };
```

```fdt right
S = { };
Verb = { tense };
```

```pat
[en:S once [1:Verb:tense=past]] [ja:S 昔 [1:Verb]];
[en:Verb sing:pos=v:*] [ja:Verb 歌う:pos=v:*];
```
"""

from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Finding, Place
from bunkei.lint.rule import Findings, Rule
from bunkei.lint.shared import features_of, keep_feature
from bunkei.lint.spelling import listing
from bunkei.syntax.shapes import Shape


def check(context: Context, shape: Shape) -> Findings:
    table = context.table
    for category, feature in features_of(shape):
        name = feature.name.text
        if category is not None and name in table.features and not table.is_kept(category, name):
            message = (
                f"{category} does not keep '{name}'; it keeps {listing(sorted(table.keeps[category])) or 'nothing'}"
            )
            related = tuple(
                (Place.of(file, statement.name), f"the features of {category}")
                for file, statement in table.declarations
                if statement.kind == "category" and statement.name.text == category
            )
            yield Finding(message, Place.of(shape, feature.name), keep_feature(context, category, name), related)


RULE = Rule("feature-not-kept", "error", __doc__, shape=check)
