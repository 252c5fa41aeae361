"""A category can build itself from itself with nothing changed.

Every phrase of it would have endless parses. The pattern that closes the cycle, the one written last, is left out of
translation. A pattern that changes a feature, and whose condition stops it from applying again, is no cycle.

```fdt
S = { checked };
```

```pat wrong
[en:S hello] [ja:S こんにちは];
[en:S:checked=yes [1:S:*]] [ja:S [1:S:*]];
```

```pat right
[en:S hello] [ja:S こんにちは];
[en:S:checked=yes [1:S:checked!=yes:*]] [ja:S [1:S:*]];
```
"""

from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Finding, Place
from bunkei.lint.rule import Findings, Rule
from bunkei.model.unary import child_of


def check(context: Context) -> Findings:
    for pattern, others in context.grammar.cycles.items():
        through = " through " + ", ".join(other.category for other in [pattern, *others][:-1]) if others else ""
        message = (
            f"{child_of(pattern)} can be built from itself{through} with nothing changed, so this pattern is left out; "
            "add a word, or a condition that stops it from applying twice"
        )
        related = tuple(
            (Place.whole(other.entry), f"builds {other.category} from {child_of(other)}") for other in others
        )
        yield Finding(message, Place.whole(pattern.entry), related=related)


RULE = Rule("unary-cycle", "error", __doc__, project=check)
