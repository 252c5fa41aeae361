"""Fits a bilingual file to a project's pair of languages."""

from bunkei.errors import InputError
from bunkei.exchange.readers.naming import could_be, mostly
from bunkei.exchange.records import Contents, Segment
from bunkei.project.language_codes import closest, lacking

_SIDES = ("source texts", "translations")


def add_directed(contents: Contents, segments: list[Segment], codes: tuple[str, str], pair: tuple[str, str]) -> None:
    """`codes` are the file's languages, and empty where it names none. Raises `InputError` if they don't suit."""
    source, target = pair
    named = [(code, side) for side, code in enumerate(codes) if code]
    sources, targets = closest(named, source, target), closest(named, target, source)
    texts = [segment.source for segment in segments], [segment.target for segment in segments]
    if len(sources) + len(targets) < len(named) or len(sources) > 1 or len(targets) > 1:
        if len(named) == 1:
            raise InputError(f"its {_SIDES[named[0][1]]} are in {named[0][0]}, not in {source} or {target}")
        raise InputError(lacking(codes, source, target) or f"it is not in {source} and {target}")
    looks_backwards = not named and mostly(texts[0], target) and not mostly(texts[0], source)
    backwards = sources == [1] or targets == [0] or looks_backwards
    for side, code in enumerate(pair[::-1] if backwards else pair):
        what = _SIDES[side]
        if codes[side] or not segments:
            continue
        if sum(could_be(text, code) for text in texts[side]) * 4 < len(segments):
            raise InputError(f"it names no language for its {what}, and they are not in the script of {code}")
        if (code, side) != ("en", 0):
            _note(contents, f"it names no language for its {what}; took them as {code}")
    if backwards:
        _note(contents, f"it goes from {target} to {source}, and was read the other way round")
    contents.segments += [Segment(s.target, s.source, s.line) for s in segments] if backwards else segments


def _note(contents: Contents, note: str) -> None:
    if note not in contents.notes:
        contents.notes.append(note)
