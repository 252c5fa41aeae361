"""A variable that is on no child or word of the source side.

Variables get their values there, so this one never has a value and sets nothing. The exception is one after a target
side's category, which hands the phrase's own value, or a child's, down to the elements of that side.

```pat wrong
[en:S:tense={T} sing:pos=v] [ja:S 歌う:pos=v:tense={T}];
```

```pat right
[en:S:tense={T} sing:pos=v:tense={T}] [ja:S 歌う:pos=v:tense={T}];
```
"""

from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Place
from bunkei.lint.rule import Findings, Rule
from bunkei.lint.shared import generated_variables
from bunkei.lint.spelling import misspelt
from bunkei.syntax.shapes import Shape
from bunkei.syntax.spans import Name
from bunkei.syntax.tree import Side


def check(context: Context, shape: Shape) -> Findings:
    if shape.tree is None:
        return
    bound = {f.variable.text for element in shape.tree.source.elements for f in element.features if f.variable}
    reported: set[str] = set()
    handing = [(side, _handed_down(side)) for side in shape.tree.targets]
    written = [feature.variable for _, _, feature in shape.tree.features() if feature.variable]
    for variable in sorted(written + [v for side in shape.tree.targets for v in generated_variables(side)], key=_start):
        if variable.text not in bound | reported:
            if any(variable.text in names and side.start <= variable.start < side.end for side, names in handing):
                continue
            reported.add(variable.text)
            message = f"{{{variable.text}}} is on no child or word of the source side"
            advice = "write it on the one that it should take its value from"
            yield misspelt(message, Place.of(shape, variable), variable.text, sorted(bound), advice)


def _start(name: Name) -> int:
    return name.start


def _handed_down(side: Side) -> set[str]:
    below = {f.variable.text for element in side.elements for f in element.features if f.variable}
    below |= {variable.text for variable in generated_variables(side)}
    above = [f.variable.text for f in side.features if f.variable]
    # As in `1.case={C}:2.case={C}`, a child's feature may also be compared with another.
    compared = {
        f.variable.text for f in side.features if f.variable and f.of_child and above.count(f.variable.text) > 1
    }
    return below.intersection(above) | compared


RULE = Rule("unbound-variable", "error", __doc__, shape=check, local=True)
