"""Which entries have each `@name`, and which override it."""

import unicodedata

from bunkei.lint.context import Context, Watcher
from bunkei.syntax.documents import Delta, Entry
from bunkei.syntax.shapes import Shape


class Named(Watcher):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.bearers: dict[str, list[Entry]] = {}
        self.overriders: dict[str, list[Entry]] = {}
        for shape in filter(_matters, context.grammar.shapes):
            for entry in context.grammar.entries(shape):
                self._note(entry, True)

    def changed(self, delta: Delta, keys: set[str]) -> None:
        for is_added, items in ((False, delta.removed), (True, delta.added)):
            for item in items:
                if isinstance(item, Entry) and _matters(item.shape) and item.file in self.context.grammar.ranks:
                    self._note(item, is_added)

    def _note(self, entry: Entry, is_added: bool) -> None:
        for attribute, index in (("@name", self.bearers), ("@overrides", self.overriders)):
            for name in values_of(entry, attribute):
                if is_added:
                    index.setdefault(name, []).append(entry)
                else:
                    index[name].remove(entry)
                    if not index[name]:
                        del index[name]


def values_of(entry: Entry, attribute: str) -> list[str]:
    tree = entry.shape.tree
    return [unicodedata.normalize("NFC", entry.spell(value)) for value in tree.attribute(attribute)] if tree else []


def _matters(shape: Shape) -> bool:
    return shape.tree is not None and bool(shape.tree.attribute("@name") or shape.tree.attribute("@overrides"))
