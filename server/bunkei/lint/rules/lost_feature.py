"""A feature that a head word is given, and that its category does not keep.

The value, written out or taken from a variable, is lost as soon as the phrase is built. It is reported once for a
category and feature, on the first such pattern.

```fdt wrong
S = { };
feature sem = human | animal;
```

```fdt right
S = { sem };
feature sem = human | animal;
```

```pat
[en:S otter:pos=n:sem=animal:*] [ja:S カワウソ];
```
"""

from collections.abc import Iterator

from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Finding, Place
from bunkei.lint.first import FirstEntries
from bunkei.lint.rule import Findings, Rule
from bunkei.lint.shared import features_of, keep_feature
from bunkei.model.table import LEMMA
from bunkei.syntax.shapes import Shape
from bunkei.syntax.spans import Name
from bunkei.syntax.tree import Tree, Word


def check(context: Context) -> Findings:
    lost: dict[tuple[str, str], dict[Shape, Name]] = {}
    shapes = context.own_shapes()
    for shape in shapes:
        for name in _lost(context, shape.tree) if shape.tree else ():
            if schema := context.grammar.schema(shape):
                lost.setdefault((schema.category, name.text), {})[shape] = name
    # Where the feature is also written on the category, feature-not-kept asks for the same change.
    reported = {(category, f.name.text) for shape in shapes for category, f in features_of(shape)} if lost else ()
    broken = {statement.name.text for _, statement in context.table.declarations if statement.broken}
    for (category, feature), names in lost.items():
        if (category, feature) in reported or category in broken:
            continue
        if entry := context.watcher(FirstEntries).of(names):
            others = sum(context.grammar.shapes.get(shape, 0) for shape in names) - 1
            message = f"{category} does not keep '{feature}', so this value is lost"
            message += f", here and in {others:,} more" if others > 0 else ""
            yield Finding(message, Place.of(entry, names[entry.shape]), keep_feature(context, category, feature))


def _lost(context: Context, tree: Tree) -> Iterator[Name]:
    head, table = tree.source.head, context.table
    # `_` takes its features to the target side itself.
    if isinstance(head, Word) and not head.is_any:
        for feature in head.features:
            name = feature.name.text
            if name == LEMMA or name in table.subtrees:
                continue  # The word is not given these.
            if name in context.grammar.analyser_features or table.is_kept(tree.source.category.text, name):
                continue
            variables = [f.variable.text for _, _, f in tree.features() if f.variable]
            # With a value and a variable, the word hands the value on; a lone variable has its own rule.
            is_alone = sum(other.name.text == name for other in head.features) == 1
            is_given = feature.variable is None or variables.count(feature.variable.text) > 1
            if name in table.features and is_alone and is_given:
                yield feature.name


RULE = Rule("lost-feature", "warning", __doc__, project=check)
