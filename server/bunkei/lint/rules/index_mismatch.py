"""The sides of an entry disagree about its category or its children.

All sides name the same category. A target side uses each source child once, with the same number and category, and
has no more `_` than the source side. `@drop=2` lets target sides leave out child 2, as does storing it with
`subtree={O}`. A condition such as `2.focus=yes` names a child of the source side, and stands only after a target side's
category. The entry is left out of translation.

```pat wrong
[en:S thanks [1:S]] [ja:S [2:S] ありがとう];
```

```pat right
[en:S thanks [1:S]] [ja:S [1:S] ありがとう];
```
"""

from bunkei.lint.rule import Rule
from bunkei.lint.shared import defects_of

RULE = Rule("index-mismatch", "error", __doc__, shape=defects_of("index-mismatch"), local=True)
