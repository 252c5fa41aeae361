"""A layer is what one project's folder holds. A project is its own layer on top of those that it extends."""

from __future__ import annotations

import os
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache, lru_cache
from pathlib import Path

from bunkei.languages import language
from bunkei.lint.diagnostics import Finding, Place
from bunkei.lint.settings import meant_language
from bunkei.model.dictionary import Dictionary
from bunkei.model.patterns import Splitter
from bunkei.project.files import Files
from bunkei.project.layout import MANIFEST, canonical, enclosing, kind_of, scan, shipped, shown
from bunkei.project.manifest import Manifest, read_manifest
from bunkei.project.memories import memory_findings
from bunkei.project.models import models_of
from bunkei.project.templating import Templating, definitions_in, expand_uses, load_sheets
from bunkei.syntax.documents import Delta, Document, PatternFile
from bunkei.syntax.sheets import Sheet
from bunkei.syntax.splitting import languages_of

MOST_PARENTS = 64
_DEFAULT_LANGUAGES = ("en", "ja")


@dataclass(eq=False)
class Layer:
    root: Path
    manifest: Manifest
    parent: Layer | None = None
    languages: tuple[str, str] = _DEFAULT_LANGUAGES
    documents: list[Document] = field(default_factory=list)
    """In path order, the manifest too."""
    dictionaries: list[Dictionary] = field(default_factory=list)
    lexicons: list[Dictionary] = field(default_factory=list)
    recovery: list[Dictionary] = field(default_factory=list)
    memories: list[Document] = field(default_factory=list)
    findings: list[tuple[str, Finding]] = field(default_factory=list)
    """Each of them keeps the project from being put together."""
    templating: Templating = field(default_factory=Templating)

    def chain(self) -> Iterator[Layer]:
        """Itself, then its parents."""
        layer: Layer | None = self
        while layer is not None:
            yield layer
            layer = layer.parent

    def setting(self, key: str) -> str | None:
        return next((layer.manifest.texts[key] for layer in self.chain() if key in layer.manifest.texts), None)

    def tell_languages(self) -> tuple[str, str]:
        """From the manifest, else from the parent, else from the first entry."""
        texts = self.manifest.texts
        if all(key in texts and not meant_language(texts[key]) for key in ("source", "target")):
            return texts["source"], texts["target"]
        starts = (
            "".join(block.text for block in file.blocks[:2]) if isinstance(file, PatternFile) else file.text
            for file in self.documents
            if kind_of(file.path.name) in ("patterns", None)
            and not isinstance(file, Sheet)
            and file not in self.memories
        )
        found = self.parent.languages if self.parent else next(filter(None, map(languages_of, starts)), None)
        source, target = found or _DEFAULT_LANGUAGES
        return _chosen(texts.get("source"), source), _chosen(texts.get("target"), target)


def _chosen(written: str | None, found: str) -> str:
    """A slip such as `jp` gives way, so that it costs one diagnostic and not one for every entry."""
    if written is None:
        return found
    return found if meant_language(written) == found.replace("_", "-").partition("-")[0] else written


@cache
def splitter(code: str) -> Splitter:
    @lru_cache(maxsize=50_000)
    def split(word: str) -> list[str]:
        return [token.text for token in language(code).tokenise(word) if token.end > token.start]

    return split


class Layers:
    """Loads layers. Their dictionaries outlive them, so that loading again does not index again."""

    def __init__(self, files: Files) -> None:
        self.files = files
        self.shallow: set[Path] = set()
        """Folders that are projects only because a lone file of theirs is open; their subfolders don't count."""
        self.dictionaries: dict[Path, dict[tuple[str, ...], Dictionary]] = {}
        self.scans: dict[tuple[Path, bool], list[Path]] = {}
        """The files found on disk, kept so that typing in a table does not walk the folders again."""
        self._layers: dict[Path, Layer] = {}

    def clear(self) -> None:
        self._layers.clear()

    def loaded(self) -> list[Layer]:
        return list(self._layers.values())

    def get(self, root: Path) -> Layer:
        if root not in self._layers:
            manifest = self._manifest(root)
            layer = Layer(root, manifest, self._parent(root, manifest))
            self._fill(layer)
            self._layers[root] = layer
        return self._layers[root]

    def _manifest(self, root: Path) -> Manifest:
        path = root / MANIFEST
        return read_manifest(self.files.document(path)) if self.files.exists(path) else Manifest()

    def _parent_root(self, root: Path, manifest: Manifest) -> Path | None:
        name = manifest.texts.get("extends")
        if name is None:
            return None
        folder = canonical(root / name)
        is_project = os.path.isdir(folder) and (self.files.exists(folder / MANIFEST) or name not in shipped())
        return folder if is_project else shipped().get(name)

    def _parent(self, root: Path, manifest: Manifest) -> Layer | None:
        if (name := manifest.texts.get("extends")) is None:
            return None
        parent = self._parent_root(root, manifest)
        if parent is None:
            advice = f"give a folder, or a shipped project: {', '.join(shipped())}"
            message = f"there is no project '{name}' to extend"
            manifest.suggest(message, manifest.place("extends", name), name, [*shipped()], advice)
            return None
        path, above = [root], parent
        while above not in path and len(path) <= MOST_PARENTS:
            path.append(above)
            if (further := self._parent_root(above, self._manifest(above))) is None:
                return self.get(parent)
            above = further
        if above in path:
            message = f"'extends' goes round in a cycle: {' → '.join(map(shown, [*path, above]))}"
        else:
            message = f"'extends' goes more than {MOST_PARENTS} projects deep"
        manifest.complain(message, "extends", name)
        return None

    def _fill(self, layer: Layer) -> None:
        files, manifest, root = self.files, layer.manifest, layer.root
        found = self._paths(root, root not in self.shallow or manifest.document is not None)
        patterns = [path for path in found if kind_of(path.name) == "patterns"]
        taken: set[Path] = set()
        recovery = self._listed(layer, "recovery", patterns, taken)
        lexicons = self._listed(layer, "lexicons", patterns, taken)
        if "dictionaries" in manifest.lists:
            ordinary = self._listed(layer, "dictionaries", patterns, taken)
        else:
            ordinary = {"": [path for path in dict.fromkeys(map(canonical, patterns)) if path not in taken]}

        encoding = layer.setting("encoding")
        pattern_paths = dict.fromkeys([*map(canonical, patterns), *sorted(taken)])
        layer.documents = [files.document(path, encoding) for path in pattern_paths]
        layer.languages = source, target = layer.tell_languages()
        if layer.parent and layer.parent.languages != layer.languages:
            theirs = " to ".join(layer.parent.languages)
            manifest.complain(
                f"this project is {source} to {target}, but the one that it extends is {theirs}", "extends"
            )
            layer.parent = None
        elif source == target:
            manifest.complain(f"the source and target language are both '{source}'", "target")

        parsed = {path: files.pattern_file(path, source, encoding) for path in pattern_paths}
        others = dict.fromkeys(canonical(path) for path in found if kind_of(path.name) in ("table", "rules"))
        listed = (*ordinary.items(), *lexicons.items(), *recovery.items())
        homes = {path: n for n, (_, paths) in enumerate(listed) for path in paths}
        self._expand(layer, {file: homes.get(path) for path, file in parsed.items()}, encoding)
        with_sheets = {path: [file, *layer.templating.sheets.get(file, ())] for path, file in parsed.items()}
        layer.documents = [file for group in with_sheets.values() for file in group]
        layer.documents += [files.document(path, encoding) for path in others]
        layer.memories = [files.document(path, encoding) for path in self._memories(layer)]
        layer.documents += layer.memories
        layer.documents += [manifest.document] if manifest.document else []
        before, self.dictionaries[root] = self.dictionaries.get(root, {}), {}
        kinds = (layer.dictionaries, ordinary), (layer.lexicons, lexicons), (layer.recovery, recovery)
        models = models_of(root, manifest)
        for kind, (made, groups) in zip(("", "lexicon", "recovery"), kinds, strict=True):
            for name, paths in groups.items():
                key = kind, name, source, target
                dictionary = before.get(key) or Dictionary(source, target, splitter(source))
                dictionary.set_files([file for path in paths for file in with_sheets[path]])
                dictionary.model = None if kind else models.get(name)
                self.dictionaries[root][key] = dictionary
                made.append(dictionary)
        files.fill_cache()

        layer.findings = [*manifest.findings]
        for document in layer.documents:
            if cause := files.unreadable.get(document.path):
                finding = Finding(f"cannot read {document.path.name}: {cause}", Place(document, 0, 0))
                layer.findings.append(("unreadable-file", finding))
        layer.findings += [("unreadable-file", finding) for finding in memory_findings(layer, files.unreadable)]

    def _memories(self, layer: Layer) -> list[Path]:
        paths = []
        for name in layer.manifest.lists.get("memory", ()):
            path = canonical(layer.root / name.replace("\\", "/"))
            if path.suffix.lower() != ".tmx":
                advice = "'bunkei import' makes one of XLIFF and PO"
                layer.manifest.complain(f"a memory is a .tmx file, and '{name}' is not; {advice}", "memory", name)
            elif self.files.exists(path):
                paths.append(path)
            else:
                self.files.missing.add(path)
                layer.manifest.complain(f"there is no memory '{name}'; paths start at {MANIFEST}", "memory", name)
        return list(dict.fromkeys(paths))

    def _expand(self, layer: Layer, homes: dict[PatternFile, int | None], encoding: str | None) -> None:
        """`homes` has the layer's pattern files, each with the number of its dictionary."""
        inherited = layer.parent.templating.definitions if layer.parent else {}
        definitions = layer.templating.definitions = inherited | definitions_in(homes, splitter(layer.languages[0]))
        below = {document.path for each in layer.chain() if each is not layer for document in each.documents}
        for file in homes:
            if file.path not in below:
                self.follow(file, expand_uses(self.files, file, definitions))
        load_sheets(self.files, layer.templating, homes, below, encoding)

    def follow(self, file: PatternFile, delta: Delta) -> None:
        """Updates the dictionaries that have this file."""
        for dictionaries in self.dictionaries.values():
            for dictionary in dictionaries.values():
                if file in dictionary.files:
                    dictionary.update(delta)

    def _paths(self, folder: Path, deep: bool) -> list[Path]:
        """The files on disk, and the open ones that are not saved yet."""
        unsaved = [
            path
            for path in self.files.open
            if (path.parent == folder or (deep and folder in path.parents and not os.path.lexists(path)))
            and enclosing(path.parent, self.files.exists) == enclosing(folder, self.files.exists)
        ]
        if (folder, deep) not in self.scans:
            self.scans[folder, deep] = scan(folder, deep)[0]
        return sorted({*self.scans[folder, deep], *unsaved})

    def _listed(self, layer: Layer, key: str, patterns: list[Path], taken: set[Path]) -> dict[str, list[Path]]:
        """The files of each dictionary that the manifest lists. A file belongs to the first one that has it."""
        manifest, groups = layer.manifest, {}
        for name in dict.fromkeys(manifest.lists.get(key, ())):
            path = canonical(layer.root / name.replace("\\", "/"))
            if os.path.isdir(path):
                paths = [canonical(p) for p in self._paths(path, True) if kind_of(p.name) == "patterns"]
            elif self.files.exists(path) and kind_of(path.name) in ("patterns", None):
                paths = [path]
            else:
                relative = [found.relative_to(layer.root) for found in patterns]
                choices = sorted({each.as_posix() for found in relative for each in (found, *found.parents[:-1])})
                message = f"there is no pattern file or folder '{name}'"
                manifest.suggest(message, manifest.place(key, name), name, choices, f"paths start at {MANIFEST}")
                continue
            groups[name] = [path for path in dict.fromkeys(paths) if path not in taken]
            taken.update(paths)
        return groups
