"""A side marks more than one element as its head.

Features pass between a phrase and its one head. The entry is left out of translation.

```pat wrong
[en:S ice:* cream:*] [ja:S アイスクリーム:*];
```

```pat right
[en:S ice cream:*] [ja:S アイスクリーム:*];
```
"""

from bunkei.lint.rule import Rule
from bunkei.lint.shared import defects_of

RULE = Rule("multiple-heads", "error", __doc__, shape=defects_of("multiple-heads"), local=True)
