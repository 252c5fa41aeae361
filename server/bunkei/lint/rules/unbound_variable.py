"""A variable that is on no child or word of the source side.

Variables get their values there, so this one never has a value and sets nothing.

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


def check(context: Context, shape: Shape) -> Findings:
    if shape.tree is None:
        return
    bound = {f.variable.text for element in shape.tree.source.elements for f in element.features if f.variable}
    reported: set[str] = set()
    for _, _, feature in shape.tree.features():
        if (variable := feature.variable) and variable.text not in bound | reported:
            reported.add(variable.text)
            message = f"{{{variable.text}}} is on no child or word of the source side"
            advice = "write it on the one that it should take its value from"
            yield misspelt(message, Place.of(shape, variable), variable.text, sorted(bound), advice)


RULE = Rule("unbound-variable", "error", __doc__, shape=check, local=True)
