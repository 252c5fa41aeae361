"""Reads `bunkei.toml`."""

import re
import tomllib
from dataclasses import dataclass, field
from typing import Any

from bunkei.engine.ranks import RANKS
from bunkei.lint.diagnostics import Finding, Place, Severity
from bunkei.lint.settings import LEVELS, place_of
from bunkei.lint.spelling import listing, misspelt
from bunkei.syntax.documents import Document
from bunkei.syntax.sizes import toml_excess
from bunkei.syntax.spans import Position, offset_at

_TEXTS = ("source", "target", "start", "extends", "encoding", "min_rank")
_LISTS = ("dictionaries", "lexicons", "recovery", "memory", "corpus")
KEYS = (*_TEXTS, *_LISTS, "topics", "learned", "style", "rules")
_LANGUAGE = re.compile(r"[a-z][\w-]*")
_ERROR = re.compile(r"(.*?)(?: \(at (?:line (\d+), column (\d+)|end of document)\))?", re.DOTALL)


@dataclass(eq=False)
class Manifest:
    """A setting that is missing or wrong is absent from `texts` and `lists`."""

    document: Document | None = None
    texts: dict[str, str] = field(default_factory=dict)
    lists: dict[str, list[str]] = field(default_factory=dict)
    style: dict[str, str] = field(default_factory=dict)
    topics: list[str] | None = None
    learned: dict[str, str] = field(default_factory=dict)
    """The model file of each learned dictionary."""
    levels: dict[str, Severity | None] = field(default_factory=dict)
    findings: list[tuple[str, Finding]] = field(default_factory=list)

    def place(self, key: str, value: str | None = None) -> Place:
        assert self.document is not None
        return place_of(self.document, key, value)

    def complain(self, message: str, key: str, value: str | None = None) -> None:
        self.findings.append(("invalid-manifest", Finding(message, self.place(key, value))))

    def suggest(self, message: str, place: Place, name: str, choices: list[str], otherwise: str) -> None:
        self.findings.append(("invalid-manifest", misspelt(message, place, name, choices, otherwise)))


def read_manifest(document: Document) -> Manifest:
    manifest = Manifest(document)
    if problem := toml_excess(document.text):
        manifest.findings.append(("syntax-error", Finding.of(document, problem)))
        return manifest
    try:
        settings = tomllib.loads(document.text)
    except ValueError as error:
        manifest.findings.append(("syntax-error", _syntax_error(document, str(error))))
        return manifest
    for key, value in settings.items():
        if key in _TEXTS:
            _read_text(manifest, key, value)
        elif key == "style":
            if isinstance(value, dict) and all(isinstance(item, str) for item in value.values()):
                manifest.style = value
            else:
                manifest.complain("'style' takes features and values, as in style = { politeness = \"polite\" }", key)
        elif key == "topics":
            if isinstance(value, list) and all(isinstance(item, str) and item.isprintable() for item in value):
                manifest.topics = value
            else:
                manifest.complain("'topics' takes a list of names, as in topics = [\"law\"]", key)
        elif key == "learned":
            if isinstance(value, dict) and all(isinstance(item, str) and item.isprintable() for item in value.values()):
                manifest.learned = value
            else:
                example = 'learned = { patterns = "target.model" }'
                manifest.complain(f"'learned' gives each learned dictionary its model, as in {example}", key)
        elif key == "rules":
            # What is wrong here is for unknown-rule to report, since it must not stop translation.
            levels = value.items() if isinstance(value, dict) else ()
            manifest.levels = {code: LEVELS[level] for code, level in levels if level in [*LEVELS]}
        elif key not in _LISTS:
            manifest.suggest(f"unknown key '{key}'", manifest.place(key), key, [*KEYS], f"the keys are {listing(KEYS)}")
        elif isinstance(value, list) and all(isinstance(item, str) and item.isprintable() for item in value):
            manifest.lists[key] = value
        else:
            manifest.complain(f"'{key}' takes a list of files and folders, as in {key} = [\"words.pat\"]", key)
    return manifest


def _read_text(manifest: Manifest, key: str, value: Any) -> None:
    if not isinstance(value, str) or not value or not value.isprintable():
        manifest.complain(f"'{key}' takes one name in quotes", key)
    elif key in ("source", "target") and not is_language(value):
        manifest.complain(f"'{value}' is not a language code, such as en or ja", key, value)
    elif key == "min_rank" and value not in RANKS:
        manifest.complain(f"'{value}' is not a rank; the ranks are {listing(RANKS)}", key, value)
    elif key == "encoding" and not is_encoding(value):
        manifest.complain(f"unknown encoding '{value}'; try cp932, euc_jp or cp1252", key, value)
    else:
        manifest.texts[key] = value


def is_language(code: str) -> bool:
    return bool(_LANGUAGE.fullmatch(code))


def is_encoding(name: str) -> bool:
    try:
        "a".encode(name)
    except (LookupError, UnicodeError):
        return False
    return True


def _syntax_error(document: Document, error: str) -> Finding:
    match = _ERROR.fullmatch(error)
    assert match is not None, "the expression matches any text"
    text = document.text
    at = offset_at(text, Position(int(match[2]) - 1, int(match[3]) - 1)) if match[2] else len(text.rstrip())
    message = f"this is not valid TOML: {match[1][:1].lower()}{match[1][1:]}"
    if match[1] == "Invalid value":
        message += '; a name or path stands in straight quotes, as in source = "en"'
    return Finding(message, Place(document, at, at + len(text[at : at + 1].strip())))
