"""Reads term bases: TBX 2 and 3 in either style, and TBX-Min."""

import re
from typing import NamedTuple

from bunkei.errors import InputError
from bunkei.exchange.readers.naming import is_rejected, part_of_speech
from bunkei.exchange.records import Contents, Skipped, Term
from bunkei.project import markup
from bunkei.project.language_codes import closest, lacking
from bunkei.project.markup import Element, descendants, name_of

_STATUSES = ("administrativestatus", "normativeauthorization", "termstatus", "usagestatus", "status")
_FIELDS = ("definition", "partofspeech", "forbidden", "preferred", *_STATUSES)


class _Designation(NamedTuple):
    text: str
    pos: str | None
    status: str
    element: Element


def read_tbx(root: Element, source: str, target: str) -> Contents:
    contents, languages = Contents("tbx"), dict[str, None]()
    for entry in descendants(root, "termEntry", "conceptEntry", "entry"):
        sections = [(markup.language_in(s), s) for s in descendants(entry, "langSet", "langSec", "langGroup")]
        languages.update((code, None) for code, _ in sections)
        sources, targets = _terms(closest(sections, source, target)), _terms(closest(sections, target, source))
        line = markup.line_of(entry)
        if not sources or not targets:
            shown = sources or _terms([section for _, section in sections])
            cause = f"it has no {target if sources else source} term"
            contents.skipped.append(Skipped(cause, shown[0].text if shown else "", line))
            continue
        definitions = (_fields(each).get("definition") for each in (entry, *closest(sections, source, target)))
        note = next(filter(None, definitions), "")
        shared = part_of_speech(_fields(entry).get("partofspeech", ""))
        # A deprecated source term still occurs in texts, so only deprecated translations are left out.
        for other in sorted(targets, key=lambda term: "preferred" not in term.status.lower()):
            for one in sources:
                if markup.has_entity(one.element, other.element):
                    contents.skipped.append(Skipped(markup.HAS_ENTITY, one.text, line))
                elif is_rejected(other.status):
                    contents.skipped.append(
                        Skipped("its status says not to use it", f"{one.text} | {other.text}", line)
                    )
                else:
                    place = markup.line_of(one.element)
                    contents.terms.append(Term(one.text, other.text, one.pos or other.pos or shared, note, place))
    if contents.skipped and (refusal := lacking(languages, source, target)):
        raise InputError(refusal)
    return contents


def _terms(sections: list[Element]) -> list[_Designation]:
    found = []
    for section in sections:
        for term in descendants(section, "term"):
            parent = term.getparent()
            fields = _fields(section if parent is None else parent)
            if (text := _words(term)) or markup.has_entity(term):
                flags = [name for name in ("forbidden", "preferred") if fields.get(name, "").lower() in ("true", "yes")]
                status = " ".join([*(fields.get(name, "") for name in _STATUSES), *flags])
                found.append(_Designation(text, part_of_speech(fields.get("partofspeech", "")), status, term))
    return found


def _fields(owner: Element) -> dict[str, str]:
    """A category is the `type` of an element in one style of TBX, and its name in the other."""
    members = (each for child in owner for each in (child if name_of(child).endswith("Grp") else [child]))
    named = ((each.get("type") or name_of(each), each) for each in members if name_of(each))
    # MultiTerm's users name the fields themselves, as "Part of Speech".
    return {key: _words(each) for name, each in named if (key := re.sub("[ _]", "", name).lower()) in _FIELDS}


def _words(element: Element) -> str:
    return " ".join(markup.plain_text(element).split())
