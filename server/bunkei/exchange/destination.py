"""The project that an import starts or adds to, and the files that it will write there."""

import os
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path

import tomlkit

from bunkei.errors import InputError, LimitError, ProjectError
from bunkei.exchange import ledger
from bunkei.exchange.saving import Step, held
from bunkei.exchange.terms import primary
from bunkei.limits import MOST_FILE_BYTES
from bunkei.lint.settings import meant_language
from bunkei.project.decoding import Decoded, Undecodable, decode
from bunkei.project.layout import MANIFEST, canonical, scan, shown
from bunkei.project.manifest_editing import with_listed, with_setting
from bunkei.project.project import Project
from bunkei.project.starting import link_to
from bunkei.project.workspace import Workspace
from bunkei.syntax.spans import with_line_feeds

_CODE = re.compile(r"[A-Za-z]{2,8}(?:[-_][A-Za-z0-9]{1,8})*")


@dataclass
class Destination:
    """Changes are gathered here, and nothing is written until `steps` are saved."""

    root: Path
    own: Project | None
    parent: Project | None
    languages: tuple[str, str]
    settings: dict[str, str]
    """What the manifest lacks."""
    _listed: list[tuple[str, str]] = field(default_factory=list)
    _placeholders: list[Step] = field(default_factory=list)
    _contents: list[Step] = field(default_factory=list)
    _ledgers: list[Step] = field(default_factory=list)

    @property
    def base(self) -> Project | None:
        """Whose grammar the terms join."""
        return self.parent if "extends" in self.settings else self.own

    def names(self, key: str) -> list[str]:
        return self.own.layer.manifest.lists.get(key, []) if self.own else []

    def file_for(self, stem: str, ending: str, key: str) -> Path:
        """A new file, or the one that an earlier import of this kind made."""
        stem = re.sub(r"[^\w-]+", "-", stem).strip("-")[:60] or "imported"
        names = (f"{stem}{f'-{n}' if n > 1 else ''}{ending}" for n in count(1))
        return next(path for name in names if self._may_take(path := self.root / name, key))

    def _may_take(self, path: Path, key: str) -> bool:
        if not os.path.lexists(path):
            return True
        is_lexicon = path.name in self.names("lexicons")
        return path.is_file() and ledger.path_for(path).exists() and is_lexicon == (key == "lexicons")

    def read(self, path: Path) -> Decoded:
        if (data := held(path)) is None:
            return Decoded("", "utf-8", b"")
        try:
            return decode(data, self.own.layer.setting("encoding") if self.own else None)
        except Undecodable as error:
            raise ProjectError(f"{shown(path)}: cannot read it: {error}") from None

    def change(self, path: Path, key: str | None, edit: Callable[[str], str]) -> None:
        """`key` is the manifest's list that must have the file."""
        data = self._edited(path, edit)
        if len(data) > MOST_FILE_BYTES:
            raise LimitError(f"{shown(path)}: it would hold more than {MOST_FILE_BYTES // 2**20} MiB")
        is_implied = key == "dictionaries" and not (self.own and key in self.own.layer.manifest.lists)
        if key and not is_implied:
            self._listed.append((key, path.name))
        if not path.exists():
            self._placeholders.append((path, b""))
        self._contents.append((path, data))

    def append(self, path: Path, key: str | None, header: Sequence[str], lines: Sequence[str]) -> None:
        def edit(text: str) -> str:
            before = text.removesuffix("\n") if text.strip() else "\n".join(header)
            return "\n".join([before, "", *lines, ""])

        if lines:
            self.change(path, key, edit)

    def remember(self, path: Path, marks: list[str]) -> None:
        if marks:
            record = ledger.path_for(path)
            self._ledgers.append((record, ledger.with_marks(record, marks)))

    def steps(self) -> Iterator[Step]:
        """A file is empty until the manifest gives it its rank, and recorded only once it has its entries."""
        yield from self._placeholders
        path = self.root / MANIFEST
        data = self._edited(path, self._manifest)
        if data != held(path):
            yield path, data
        yield from self._contents
        yield from self._ledgers

    def _manifest(self, text: str) -> str:
        for key, value in self.settings.items():
            text = with_setting(text, key, value)
        for key, name in self._listed:
            text = with_listed(text, key, name)
            if key == "dictionaries" and name not in self.names(key):
                text = self._above_learned(text, name)
        return text

    def _above_learned(self, text: str, name: str) -> str:
        """After a learned dictionary, which translates nearly everything, terms would never be used."""
        learned = self.own.layer.manifest.learned if self.own else {}
        settings = tomlkit.parse(text)
        names = settings["dictionaries"]
        if isinstance(names, list) and name in names:
            first = next((n for n, each in enumerate(names) if each in learned), len(names))
            if first < names.index(name):
                names.insert(first, str(names.pop(names.index(name))))
        return tomlkit.dumps(settings)

    def _edited(self, path: Path, edit: Callable[[str], str]) -> bytes:
        """In the file's own encoding and line ends."""
        old = self.read(path)
        end = match[0] if (match := re.search(r"\r\n?|\n", old.text)) else "\n"
        before = with_line_feeds(old.text)
        text = edit(before)
        kept = len(before) if text.startswith(before) else 0
        try:
            return old.encode((old.text if kept else "") + text[kept:].replace("\n", end))
        except UnicodeEncodeError as error:
            lacking = error.object[error.start]
            raise ProjectError(f"{shown(path)}: {old.encoding} has no '{lacking}'; save the file as UTF-8") from None


def destination(folder: str, source: str | None, target: str | None, extends: str | None) -> Destination:
    root, workspace = canonical(folder), Workspace()
    if os.path.lexists(root) and not root.is_dir():
        raise ProjectError(f"{shown(root)}: it is a file, not a folder")
    has_manifest = os.path.lexists(root / MANIFEST)
    own = workspace.project(root) if has_manifest or scan(root)[0] else None
    parent = workspace.named(extends) if extends is not None else None
    projects = [project for project in (own, parent) if project]
    for project in projects:
        project.require_whole()
    found = {project.layer.languages for project in projects}
    if len(found) > 1:
        raise ProjectError(f"{shown(root)}: its languages are not those of {extends}")
    languages = _languages(source, target, next(iter(found), None))
    settings = {} if has_manifest else dict(zip(("source", "target"), languages, strict=True))
    if parent and extends is not None:
        above = own.layer.parent if own else None
        if any(layer.root == root for layer in parent.layer.chain()):
            raise ProjectError(f"{extends}: a project cannot extend itself")
        if above is None:
            settings["extends"] = link_to(parent.root, extends, root)
        elif all(layer.root != parent.root for layer in above.chain()):
            raise ProjectError(f"{shown(root)}: it extends another project already; leave out --extends")
    return Destination(root, own, parent, languages, settings)


def _languages(source: str | None, target: str | None, found: tuple[str, str] | None) -> tuple[str, str]:
    for code in filter(None, (source, target)):
        if not _CODE.fullmatch(code):
            raise InputError(f"'{code}' is not a language code, such as en or ja")
        if meant := meant_language(code.lower()):
            raise InputError(f"'{code}' is not the code of a language; did you mean '{meant}'?")
    if found:
        if any(given and primary(given) != primary(code) for given, code in zip((source, target), found, strict=True)):
            given = f"{source or found[0]} to {target or found[1]}"
            raise InputError(f"the project translates {found[0]} to {found[1]}, not {given}")
        return found
    if not source or not target:
        raise InputError("a new project needs its languages: give --source and --target, or --extends")
    if source.lower() == target.lower():
        raise InputError(f"the source and target language are both '{source}'")
    source, target = (primary(code) + code[len(primary(code)) :] for code in (source, target))
    return source, target
