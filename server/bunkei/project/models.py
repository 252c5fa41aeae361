"""The model files of the dictionaries that a manifest marks as learned."""

from functools import lru_cache
from pathlib import Path

from bunkei.model.ngrams import LanguageModel
from bunkei.project.decoding import Undecodable
from bunkei.project.files import Stamp, stamp_of
from bunkei.project.layout import canonical, shown
from bunkei.project.manifest import Manifest
from bunkei.project.reading import read_bytes


def model_paths(root: Path, manifest: Manifest) -> dict[str, Path]:
    return {name: canonical(root / file.replace("\\", "/")) for name, file in manifest.learned.items()}


def models_of(root: Path, manifest: Manifest) -> dict[str, LanguageModel]:
    """By the dictionary's name. What is wrong goes to the manifest's findings."""
    models = {}
    for name, path in model_paths(root, manifest).items():
        if name not in manifest.lists.get("dictionaries", ()):
            manifest.complain(f"'{name}' is marked as learned, but 'dictionaries' does not list it", "learned")
            continue
        try:
            models[name] = _read(path, stamp_of(path))
        except (Undecodable, ValueError) as error:
            manifest.complain(f"cannot read the model {path.name}: {error}", "learned", manifest.learned[name])
    return models


@lru_cache(maxsize=4)
def _read(path: Path, stamp: Stamp | None) -> LanguageModel:
    return LanguageModel(read_bytes(path), shown(path))
