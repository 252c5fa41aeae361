"""`bunkei test --coverage`: the patterns that no test line uses."""

from itertools import islice

from bunkei.cli.terminal import counted, printable
from bunkei.lint.outcomes import question_of
from bunkei.project.layout import shown
from bunkei.project.selection import Selection
from bunkei.syntax.documents import Entry, PatternFile

MOST_IN_A_FILE = 20
"""Where several files are listed."""
MOST_IN_ALL = 1000
_LONGEST = 100


def report_coverage(selection: Selection) -> None:
    used = _used(selection)
    files = [(project, file) for project, file in selection.pattern_files() if file in project.grammar.ranks]
    learned = [(project, file) for project, file in files if project.grammar.is_learned(file)]
    files = [pair for pair in files if pair not in learned]
    total = covered = 0
    room = MOST_IN_ALL
    for project, file in files:
        sound = {shape for shape in file.by_shape if project.grammar.dictionaries[0].is_sound(shape)}
        count = sum(len(file.by_shape[shape]) for shape in sound)
        unused = [entry for entry in file.entries() if entry.shape in sound and entry not in used]
        total, covered = total + count, covered + count - len(unused)
        name, most = printable(shown(file.path)), min(room, MOST_IN_A_FILE if len(files) > 1 else room)
        for entry in islice(unused, most):
            text = " ".join(entry.text.split())
            print(f"{name}:{entry.line + 1}: unused: {printable(text[:_LONGEST])}{'…' * (len(text) > _LONGEST)}")
            room -= 1
        if len(unused) > most:
            advice = "; name this file alone to see more" if len(files) > 1 else ""
            print(f"{name}: and {len(unused) - most:,} more, of {counted(count, 'pattern')}{advice}")
    # Rounded down, so that 100% means all.
    share = f" ({covered * 1000 // total / 10:g}%)" if total else ""
    print(f"Test lines use {covered:,} of {counted(total, 'pattern')}{share}")
    if count := sum(len(entries) for _, file in learned for entries in file.by_shape.values()):
        print(f"Not counted: {counted(count, 'learned pattern')}")


def _used(selection: Selection) -> set[Entry]:
    """By any test line of the pattern's own project, selected or not. A `>!` line vouches for no pattern."""
    used: set[Entry] = set()
    for project in selection.projects:
        lines = (line for file in project.own if isinstance(file, PatternFile) for line in file.tests)
        for test in (line.test for line in lines):
            if test and not test.must_not_parse:
                outcome = project.linter.outcomes.get(question_of(test))
                used.update(entry for entry in outcome.patterns if entry.file in project.own)
    return used
