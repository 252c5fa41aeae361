"""Which entries have each `@topic`."""

import unicodedata

from bunkei.lint.context import Context, Watcher
from bunkei.syntax.documents import Delta, Entry
from bunkei.syntax.spans import Name


class Topics(Watcher):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.uses: dict[str, dict[tuple[Entry, Name], None]] = {}
        for shape in context.grammar.shapes:
            if shape.tree and shape.tree.attribute("@topic"):
                for entry in context.grammar.entries(shape):
                    self._note(entry, True)

    def changed(self, delta: Delta, keys: set[str]) -> None:
        for is_added, items in ((False, delta.removed), (True, delta.added)):
            for item in items:
                if isinstance(item, Entry) and item.file in self.context.grammar.ranks:
                    self._note(item, is_added)

    def _note(self, entry: Entry, is_added: bool) -> None:
        for value in entry.shape.tree.attribute("@topic") if entry.shape.tree else ():
            uses = self.uses.setdefault(topic := unicodedata.normalize("NFC", entry.spell(value)), {})
            if is_added:
                uses[entry, value] = None
            else:
                uses.pop((entry, value), None)
            if not uses:
                del self.uses[topic]
