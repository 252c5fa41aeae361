"""From FILE:LINE to an entry, and back."""

from pathlib import Path

from bunkei.errors import InputError
from bunkei.ide.explain.results import Reference
from bunkei.lint.spelling import nearest
from bunkei.project.decoding import Undecodable, decode
from bunkei.project.layout import canonical, kind_of, shown
from bunkei.project.project import Project
from bunkei.project.reading import read_bytes
from bunkei.syntax.documents import Entry, PatternFile
from bunkei.syntax.postgen import Rule
from bunkei.syntax.spans import position_at, with_line_feeds


class References:
    """Each label is one that `entry_at` takes back."""

    def __init__(self, project: Project) -> None:
        self._project = project
        self._names: dict[Path, str] = {}

    def entry(self, entry: Entry) -> Reference:
        text = " ".join(line.strip() for line in entry.text.split("\n"))
        return self._at(entry.file.path, entry.line + 1, text)

    def rule(self, rule: Rule) -> Reference:
        files = self._project.context.rule_files
        file = next(file for file, parsed in files.items() if any(each is rule for each in parsed.rules))
        return self._at(file.path, position_at(file.text, rule.start).line + 1, rule.name)

    def _at(self, path: Path, line: int, text: str) -> Reference:
        if path not in self._names:
            names = [path.relative_to(base).as_posix() for base in _bases(self._project) if base in path.parents]
            self._names[path] = next((name for name in names if _find(self._project, name) == path), str(path))
        return Reference(str(path), line, f"{self._names[path]}:{line}", text)


def _bases(project: Project) -> list[Path]:
    return [canonical("."), *(layer.root for layer in project.layer.chain())]


def _find(project: Project, name: str) -> Path | None:
    """A file of the project comes before a stranger of the same name."""
    paths, own = [canonical(base / name) for base in _bases(project)], {each.path for each in project.documents}
    return next((path for path in paths if path in own), None) or next(filter(Path.is_file, paths), None)


def entry_at(project: Project, place: str) -> Entry:
    """FILE is relative to the current folder, the project or one that it extends. LINE is any line of the entry."""
    name, _, number = place.rpartition(":")
    if not (name and number.isdecimal() and len(number) < 12 and int(number)):
        raise InputError(f"'{place}' is not FILE:LINE, such as verbs.pat:12")
    file, line = _file(project, name), int(number) - 1
    lines = {entry: (where.start.line, where.end.line) for entry in file.entries() for where in [entry.range]}
    here = [entry for entry, (first, last) in lines.items() if first <= line <= last]
    if here:
        return next((entry for entry in here if entry.line == line), here[0])
    closest = min(lines, key=lambda entry: min(abs(end - line) for end in lines[entry]), default=None)
    advice = f"the nearest starts on line {closest.line + 1}" if closest else "the file has none"
    raise InputError(f"{place}: there is no entry on that line; {advice}")


def _file(project: Project, name: str) -> PatternFile:
    files = {each.path: each for each in project.documents if isinstance(each, PatternFile)}
    path = _find(project, name)
    if path is None:
        names = [p.relative_to(base).as_posix() for p in files for base in _bases(project) if base in p.parents]
        meant = next((each for each in names if each.endswith(f"/{name}")), None) or nearest(name, names)
        hint = f"; did you mean '{meant}'?" if meant else ""
        raise InputError(f"{name}: no such file here or in the project {shown(project.root)}{hint}")
    if path in files:
        return files[path]
    if kind_of(path.name) != "patterns":
        raise InputError(f"{name}: not a pattern file")
    try:
        return PatternFile(path, with_line_feeds(decode(read_bytes(path)).text), project.translator.source.code)
    except Undecodable as error:
        raise InputError(f"{name}: {error.cause}") from None
