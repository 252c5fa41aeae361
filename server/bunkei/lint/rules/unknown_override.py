"""An `@overrides` that names no pattern.

It blocks nothing. The name may be given by `@name` in any dictionary of the project or of those that it extends.

```pat wrong
[en:S good _] [ja:S 良い _] @name=literal;
+[en:S good night] [ja:S おやすみ] @overrides=litreal;
```

```pat right
[en:S good _] [ja:S 良い _] @name=literal;
+[en:S good night] [ja:S おやすみ] @overrides=literal;
```
"""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator

from bunkei.lint.context import Context, Watcher
from bunkei.lint.diagnostics import Finding, Place
from bunkei.lint.rule import Findings, Rule
from bunkei.lint.spelling import misspelt
from bunkei.syntax.documents import Delta, Entry, PatternFile
from bunkei.syntax.shapes import Shape
from bunkei.syntax.spans import Name

# In a broken entry, whatever may have been meant as its name counts.
_MAYBE_NAME = re.compile(r"(?:[@＠]\w*|name)\s*[=＝:]?\s*(\w[\w.\-]*)")


class _Names(Watcher):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._given: Counter[str] = Counter()
        self._users: dict[str, dict[tuple[Entry, Name], None]] = {}
        self._missing: dict[str, list[Finding] | None] = {}
        for file in {*context.grammar.ranks, *context.pattern_files}:
            for shape in filter(_matters, file.by_shape):
                for entry in file.by_shape[shape]:
                    self._count(entry, 1)

    def changed(self, delta: Delta, keys: set[str]) -> None:
        for change, items in ((-1, delta.removed), (1, delta.added)):
            for item in items:
                if isinstance(item, Entry) and _matters(item.shape) and self._counts(item.file):
                    self._count(item, change)
                    self._missing = dict.fromkeys(self._missing)

    def findings(self) -> Iterator[Finding]:
        for name, found in self._missing.items():
            if found is None:
                message, advice = f"no pattern is named '{name}'", f"give the one to block @name={name}"
                found = self._missing[name] = [
                    misspelt(message, Place.of(*use), name, self._given, advice) for use in self._users[name]
                ]
            yield from found

    def _counts(self, file: PatternFile) -> bool:
        return file in self.context.own or file in self.context.grammar.ranks

    def _count(self, entry: Entry, change: int) -> None:
        tree = entry.shape.tree
        given = [entry.spell(name) for name in tree.attribute("@name")] if tree else _MAYBE_NAME.findall(entry.text)
        for name in map(_composed, given):
            self._given[name] += change
            if not self._given[name]:
                del self._given[name]
            self._review(name)
        for value in tree.attribute("@overrides") if tree and entry.file in self.context.own else ():
            users = self._users.setdefault(name := _composed(entry.spell(value)), {})
            if change > 0:
                users[entry, value] = None
            else:
                users.pop((entry, value), None)
            self._review(name)

    def _review(self, name: str) -> None:
        if self._users.get(name) and name not in self._given:
            self._missing[name] = None
        else:
            self._missing.pop(name, None)


def _matters(shape: Shape) -> bool:
    return shape.tree is None or bool(shape.tree.attribute("@name") or shape.tree.attribute("@overrides"))


def _composed(name: str) -> str:
    return unicodedata.normalize("NFC", name)


def check(context: Context) -> Findings:
    return context.watcher(_Names).findings()


RULE = Rule("unknown-override", "warning", __doc__, project=check)
