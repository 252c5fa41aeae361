"""Reads the finished translations of a gettext catalogue."""

import gettext
import re
from collections.abc import Iterator
from typing import Any

import polib

from bunkei.errors import InputError
from bunkei.exchange.readers.direction import add_directed
from bunkei.exchange.readers.naming import could_be, language_named
from bunkei.exchange.records import Contents, Segment, Skipped

_QUOTED = re.compile(r'([^"]*)("[^"\\]*(?:\\.[^"\\]*)*")\s*(?:#.*)?')
_ESCAPES = re.compile(r"\\\\|(?:\\(?:[0-3][0-7]{2}|x[0-9A-Fa-f]{2}))+")
_CREDITS = ("translator-credits", "translator_credits", "NAME OF TRANSLATORS", "EMAIL OF TRANSLATORS")
# Python ends a line at each of these, and gettext doesn't.
_FALSE_LINE_ENDS = {ord(character): " " for character in "\x0b\x0c\x1c\x1d\x1e\x85\u2028\u2029"}


def read_po(text: str, pair: tuple[str, str]) -> Contents:
    text = "\n".join(_as_polib_wants(line.strip(), number) for number, line in enumerate(text.split("\n"), 1))
    try:
        # The line feed keeps polib from taking a short text for a file's name.
        catalogue = polib.pofile(text.translate(_FALSE_LINE_ENDS) + "\n", encoding="utf-8")
    except (OSError, ValueError, IndexError, KeyError) as error:
        where = re.search(r"\(line \d+\).*", str(error))
        raise InputError(f"it is not valid PO {where[0] if where else f'({error})'}") from None
    contents, segments = Contents("po"), []
    singular = _singular_form(catalogue.metadata.get("Plural-Forms", ""))
    # In a memory the later unit wins, and that should be the message without a context.
    plain = {entry.msgid for entry in catalogue if not entry.msgctxt}
    for entry in sorted(catalogue, key=lambda entry: not (entry.msgctxt and entry.msgid in plain)):
        for source, target in _messages(entry, singular):
            line = entry.linenum or 1
            if cause := _fault(entry, source, target):
                contents.skipped.append(Skipped(cause, source.strip(), line))
            elif target:
                segments.append(Segment(source.strip(), target.strip(), line))
    add_directed(contents, segments, _languages(catalogue.metadata, segments, pair), pair)
    return contents


def _as_polib_wants(line: str, number: int) -> str:
    """gettext needs no space after a keyword or a `#`, and takes bytes by number, and a comment after a string."""
    if line.startswith("#"):
        mark = re.match(r"#~\|?|#[,.:|]?", line)
        return f"{mark[0]} {line[mark.end() :].lstrip()}" if mark else line
    if not line.startswith(("msg", '"')):
        return line
    # polib would drop the last letter of such a line, and go on.
    if not (found := _QUOTED.fullmatch(line)):
        raise InputError(f"it is not valid PO (line {number}): its quotes don't pair up")
    return f"{found[1].strip()} {_ESCAPES.sub(_characters, found[2])}".lstrip()


def _characters(escapes: re.Match[str]) -> str:
    if escapes[0] == "\\\\":
        return escapes[0]
    data = bytes(int(code[1:], 16) if code[0] == "x" else int(code, 8) for code in escapes[0].split("\\")[1:])
    text = data.decode(errors="replace")
    return str(polib.escape(text)) if text.isprintable() and "\ufffd" not in text else escapes[0]


def _languages(header: dict[str, str], segments: list[Segment], pair: tuple[str, str]) -> tuple[str, str]:
    team = header.get("X-Poedit-Language") or header.get("Language-Team", "").partition("<")[0].partition("(")[0]
    target = header.get("Language") or language_named(team, pair) or ""
    # By gettext's custom, messages are written in English.
    is_english = target and not target.lower().startswith("en") and all(could_be(s.source, "en") for s in segments)
    has_english = any(code.lower().partition("-")[0] == "en" for code in pair)
    return header.get("X-Source-Language") or ("en" if is_english and has_english else ""), target


def _singular_form(plural_forms: str) -> int:
    try:
        return int(gettext.c2py(plural_forms.partition("plural=")[2].partition(";")[0])(1))
    except (ValueError, ArithmeticError, SyntaxError):
        return 0


def _messages(entry: Any, singular: int) -> Iterator[tuple[str, str | None]]:
    """None stands for a plural that has several translations, each for its own numbers."""
    forms = entry.msgstr_plural
    if not entry.msgid_plural:
        yield entry.msgid, entry.msgstr
        return
    yield entry.msgid, forms.get(singular, "")
    plurals = {text for form, text in forms.items() if form != singular} or {forms.get(singular, "")}
    yield entry.msgid_plural, plurals.pop() if len(plurals) == 1 else None


def _fault(entry: Any, source: str, target: str | None) -> str | None:
    if entry.obsolete:
        return "it is obsolete"
    if source in _CREDITS or entry.msgctxt in _CREDITS:
        return "it is about the file, and no message"
    if not source.strip():
        return "it has no source text"
    if target is not None and not target.strip():
        return "it has no translation"
    if "fuzzy" in entry.flags:
        return "it is marked fuzzy"
    return "its plural has several translations, by number" if target is None else None
