"""A variable that is used only once in its entry.

A variable ties two or more places together, so alone it does nothing. Its partner is missing or spelt differently.

```fdt
S = { };
Word = { personNum };
```

```pat wrong
[en:S [1:Word:personNum={P}] run:pos=v] [ja:S [1:Word] が 走る];
[en:Word dog:pos=n:*] [ja:Word 犬];
```

```pat right
[en:S [1:Word:personNum={P}] run:pos=v:personNum={P}] [ja:S [1:Word] が 走る];
[en:Word dog:pos=n:*] [ja:Word 犬];
```
"""

from collections import Counter

from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Finding, Place, Remedy
from bunkei.lint.rule import Findings, Rule
from bunkei.lint.shared import features_of, generated_variables
from bunkei.lint.spelling import nearest
from bunkei.syntax.shapes import Shape
from bunkei.syntax.tree import SUBTREE


def check(context: Context, shape: Shape) -> Findings:
    uses = [(category, f.name.text, f.variable) for category, f in features_of(shape) if f.variable]
    if not uses or shape.tree is None or context.grammar.dictionaries[0].defects(shape):
        return
    counts, table = Counter(variable.text for _, _, variable in uses), context.table
    counts.update(variable.text for side in shape.tree.targets for variable in generated_variables(side))
    bound = {f.variable.text for element in shape.tree.source.elements for f in element.features if f.variable}
    if bound != counts.keys():
        return  # unbound-variable reports the other half of this slip
    placed = set.intersection(*({child.number.text for child in side.children} for side in shape.tree.targets))
    missing = [child for child in shape.tree.source.children if child.number.text not in placed]
    left_out = {f.variable.text for child in missing for f in child.features if f.variable}
    explained = set()
    for category, feature, variable in reversed(uses):
        name = variable.text
        is_sound = feature in table.features and (category is None or table.is_kept(category, feature))
        if counts[name] > 1 or name in explained or not is_sound:
            continue
        if feature == SUBTREE and name in left_out:
            continue  # unused-subtree says what is lost.
        place, message = Place.of(shape, variable), f"{{{name}}} is used only once, so it does nothing"
        alike = sorted({other.text for _, on, other in uses if on == feature} - {name})
        if meant := nearest(name, counts) or (alike[0] if len(alike) == 1 else None):
            explained.add(meant)
            yield Finding(f"{message}; did you mean '{meant}'?", place, (Remedy.replace(place, meant),))
        else:
            yield Finding(f"{message}; write it on what must agree with this, or remove it", place)


RULE = Rule("lone-variable", "warning", __doc__, shape=check)
