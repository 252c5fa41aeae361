"""A setting of `bunkei.toml` that cannot be used.

That is an unknown key, a value of the wrong kind, a file or parent project that is not there, a cycle of `extends`, or
languages that differ from the parent's. While a project cannot be put together, its files get only the checks that
need no other file.

```toml wrong
dictionaries = ["exmaple.pat"]
```

```toml right
dictionaries = ["example.pat"]
```

```pat
[en:S hello] [ja:S こんにちは];
```
"""

from bunkei.lint.rule import Rule
from bunkei.lint.shared import found_in_setup

RULE = Rule("invalid-manifest", "error", __doc__, document=found_in_setup("invalid-manifest"), local=True)
