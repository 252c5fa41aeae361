"""A variable that is on no child or word of the source side.

Variables get their values there, so this one never has a value and sets nothing. The exception is one after a target
side's category, which hands the phrase's own value down to the words and children of that side.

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
from bunkei.lint.spelling import misspelt
from bunkei.syntax.shapes import Shape
from bunkei.syntax.tree import Side


def check(context: Context, shape: Shape) -> Findings:
    if shape.tree is None:
        return
    bound = {f.variable.text for element in shape.tree.source.elements for f in element.features if f.variable}
    reported: set[str] = set()
    handing = [(side, _handed_down(side)) for side in shape.tree.targets]
    for _, _, feature in shape.tree.features():
        if (variable := feature.variable) and variable.text not in bound | reported:
            if any(variable.text in names and side.start <= variable.start < side.end for side, names in handing):
                continue
            reported.add(variable.text)
            message = f"{{{variable.text}}} is on no child or word of the source side"
            advice = "write it on the one that it should take its value from"
            yield misspelt(message, Place.of(shape, variable), variable.text, sorted(bound), advice)


def _handed_down(side: Side) -> set[str]:
    below = {f.variable.text for element in side.elements for f in element.features if f.variable}
    return below & {f.variable.text for f in side.features if f.variable}


RULE = Rule("unbound-variable", "error", __doc__, shape=check, local=True)
