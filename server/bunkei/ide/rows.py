"""What navigation and renaming need to know of the rows and uses that templates expand."""

from collections import Counter
from collections.abc import Iterable

from bunkei.errors import InputError
from bunkei.ide.symbols import Location, Occurrence
from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Place
from bunkei.project.layout import shown
from bunkei.project.templating import sheet_of
from bunkei.syntax.documents import Directive, Item
from bunkei.syntax.expanded import Expanded
from bunkei.syntax.spans import Position, Range


def used_by(context: Context, item: Item | None, position: Position) -> list[Location]:
    """The sheet whose name is under the cursor, or else the template of a row or use."""
    template = item.template if isinstance(item, Expanded) else None
    if isinstance(item, Directive) and not item.is_template:
        if (sheet := sheet_of(item)) and sheet[1].locate()[1].holds(position):
            return [Location(sheet[0], Range(Position(0, 0), Position(0, 0)))] if sheet[0].is_file() else []
        template = context.templates[item.name].directive if item.name in context.templates else None
    return [Location(template.file.path, template.range)] if template else []


def written_at(occurrences: Iterable[Occurrence]) -> list[Location]:
    """Where these are written, each place once. Raises `InputError` if changing one would change something else."""
    places: dict[Location, None] = {}
    cells: dict[Location, tuple[Expanded, int]] = {}
    counts: Counter[Location] = Counter()
    for found in occurrences:
        entry = found.place.owner
        if not isinstance(entry, Expanded):
            places[found.location] = None
        elif (origin := found.place.origin(entry)) is None or not origin.text or (origin.in_row and found.is_local):
            raise _refusal(found.text, found.location, "a template puts it together")
        elif origin.in_row:
            location = found.location
            places[location], cells[location] = None, (entry, origin.start)
            counts[location] += 1
        else:
            places[Location(*Place(entry.template, origin.start, origin.end).locate())] = None
    for location, (entry, at) in cells.items():
        pieces = [piece for each in entry.siblings for piece in each.cells_within(0, len(each.text))]
        if sum(piece.start <= at < piece.end for piece in pieces) > counts[location]:
            name = entry.row[at : at + location.range.end.column - location.range.start.column]
            raise _refusal(name, location, "its cell stands for something else too")
    return list(places)


def _refusal(name: str, location: Location, cause: str) -> InputError:
    return InputError(f"cannot rename '{name}': {cause} at {shown(location.path)}:{location.range.start.line + 1}")
