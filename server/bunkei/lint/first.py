"""Where to report what concerns many entries: on the first of them."""

from collections.abc import Iterable

from bunkei.lint.context import Context, Watcher
from bunkei.syntax.documents import Delta, Entry
from bunkei.syntax.shapes import Shape

_MOST_KEPT = 1000


class FirstEntries(Watcher):
    """Remembers, since finding the first entry of a shape may mean reading a whole file."""

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._first: dict[Shape, Entry] = {}

    def changed(self, delta: Delta, keys: set[str]) -> None:
        if len(self._first) > _MOST_KEPT:
            self._first = {shape: entry for shape, entry in self._first.items() if entry.is_present}
        for item in delta.added:
            first = self._first.get(item.shape) if isinstance(item, Entry) and item.file in self.context.own else None
            if first is not None and first.is_present and isinstance(item, Entry):
                self._first[item.shape] = min(first, item, key=self._order)

    def of(self, shapes: Iterable[Shape]) -> Entry | None:
        """The first of the project's own entries that has one of these shapes."""
        return min(filter(None, map(self._of_shape, shapes)), key=self._order, default=None)

    def _of_shape(self, shape: Shape) -> Entry | None:
        if shape not in self._first or not self._first[shape].is_present:
            file = next((file for file in self.context.pattern_files if shape in file.by_shape), None)
            if file is None:
                return None
            self._first[shape] = min(file.by_shape[shape], key=lambda entry: entry.place)
        return self._first[shape]

    def _order(self, entry: Entry) -> tuple[int, tuple[int, ...]]:
        return [*self.context.own].index(entry.file), entry.place
