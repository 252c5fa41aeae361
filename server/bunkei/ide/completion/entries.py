"""Completion in an entry."""

import re
from itertools import count, islice

from bunkei.ide import markdown as md
from bunkei.ide.completion import offers
from bunkei.ide.completion.cursor import Cursor, cursor_after
from bunkei.ide.completion.offers import Offer
from bunkei.ide.drafting import source_of, target_sides
from bunkei.ide.named import Named
from bunkei.lint.context import Context
from bunkei.lint.topics import Topics
from bunkei.model.table import LEMMA
from bunkei.syntax.tree import SUBTREE

_MOST_NAMES = 200
_MOST_SIDES = 5
_ATTRIBUTES = {
    "@name": "Names this pattern, so that another can override it.",
    "@overrides": "Blocks the named patterns wherever this one matches the same words.",
    "@topic": "The subject fields of this sense. It is preferred when one of them is chosen.",
    "@weight": "Decides between parses that are otherwise equal. The highest sum wins; the default is 0.",
    "@drop": "The children that a target side may leave out.",
}
_VARIABLE = re.compile(r"(\w[\w.\-]*)\s*=\s*\{\s*(\w[\w.\-]*)\s*\}")


def in_entry(context: Context, before: str, typed: str, after: str) -> list[Offer]:
    """`before` and `after` are the entry's text on each side of the name at the cursor, which starts with `typed`."""
    cursor = cursor_after(before)
    on_source = cursor.sides == 1
    match cursor.slot:
        case "between":
            return _between(context, cursor, before, typed, after)
        case "language":
            language = context.translator.source if on_source else context.translator.target
            text = language.code + ("" if after.lstrip().startswith(":") else ":")
            about = f"Starts {'the source' if on_source else 'a target'} side."
            is_empty = before.endswith("[") and not after.partition("\n")[0].strip(" \t];")
            sides = _sides(context, cursor, after, True) if is_empty and not on_source else []
            return [*sides, offers.keyword(language.code, about, text)]
        case "category" if on_source or not cursor.category:
            # This entry itself builds a category of whatever has been typed so far.
            is_new = sum(context.grammar.shapes[shape] for shape in context.builders.get(typed, ())) < 2
            return [
                o for o in offers.categories(context) if o.label != typed or not is_new or typed in context.table.keeps
            ]
        case "category":
            return offers.categories(context, [cursor.category])
        case "child":
            known = None if on_source or not cursor.used else cursor.children.get(cursor.used[-1])
            return offers.categories(context, [known] if known else None)
        case "index" if on_source:
            taken = {*cursor.used, *re.findall(r"\[\s*(\d+)", _rest_of_side(after, 2))}
            number = next(str(n) for n in count(1) if str(n) not in taken)
            return [Offer(number, "index", "the next child", text=number + ":" * (not after.startswith(":")))]
        case "index" if before.rstrip().endswith("{"):
            close = "" if after.lstrip().startswith("}") else "}:"
            return [Offer(name, "variable", f"from {of}", text=name + close) for name, of in _stored(context, before)]
        case "index":
            written = re.match(r"\s*:\s*[\w.\-]*", after.partition("\n")[0])
            close = "" if after.lstrip(" \t")[:1] in ("]", ":") else "]"
            return [
                Offer(child, "index", "child", text=child + close, after=written.end() if written else 0)
                for child in _unused(cursor, _rest_of_side(after, 2))
            ] + [
                Offer(f"{{{name}}}", "variable", f"the subtree from {of}", text=f"{{{name}}}" + ":" * (not written))
                for name, of in _stored(context, before)
                if f"{{{name}}}" not in cursor.used
            ]
        case "element" if not on_source and not typed and before[-1:].isspace():
            return [Offer(f"[{child}]", "index", "child") for child in _unused(cursor, _rest_of_side(after, 1))]
        case "feature" if cursor.pending:
            return _values(context, cursor, before + after, typed, after)
        case "feature":
            return _features(context, cursor, after)
    return []


def _rest_of_side(after: str, depth: int) -> str:
    for bracket in re.finditer(r"[\[\];]", after):
        depth += 1 if bracket[0] == "[" else -1
        if not depth or bracket[0] == ";":
            return after[: bracket.start()]
    return after


def _unused(cursor: Cursor, rest: str) -> list[str]:
    taken = {*cursor.used, *re.findall(r"\[\s*(\d+)", rest)}
    taken.update(re.findall(rf"\[\s*(\d+)[^\[\]]*:\s*{SUBTREE}\s*=", cursor.source))
    return [f"{number}:{category}" for number, category in cursor.children.items() if number not in taken]


def _stored(context: Context, text: str) -> list[tuple[str, str]]:
    """The variables that hold a subtree, each with a feature that it stands on."""
    return list({name: of for of, name in _VARIABLE.findall(text) if _plain(of) in context.table.subtrees}.items())


def _plain(feature: str) -> str:
    return re.sub(r"^[0-9]{1,4}\.(?=.)", "", feature)


def _features(context: Context, cursor: Cursor, after: str) -> list[Offer]:
    translator, on_source = context.translator, cursor.sides == 1
    if cursor.owner != "word":
        names = offers.kept_by(context, cursor.owner_category)
        # Without a feature to carry it, a stored child could go nowhere.
        names += [SUBTREE] * (on_source and cursor.owner == "child" and len(context.table.subtrees) > 1)
    elif on_source:
        # What the analyser gives is a condition; anything else is assigned, and lasts only if the phrase keeps it.
        names = [*translator.source.analyser_features, *offers.kept_by(context, cursor.category), LEMMA]
        names = [name for name in names if name not in context.table.subtrees]
    else:
        in_rules = {f.name.text for file in context.rule_files.values() for f in file.features if not f.on_scope}
        names = [*translator.target.synthesiser_features, "postGen", "baseForm"]
        names += sorted(in_rules & context.table.features)
    later = re.match(r"[^\s\[\];]*", after)
    written = {*cursor.written, *re.findall(r":([\w.\-]+)", later[0] if later else "")}
    found = offers.features(context, names, written)
    for number, category in cursor.children.items() if cursor.owner == "side" and not on_source else ():
        of_child = offers.features(context, offers.kept_by(context, category))
        of_child = [o._replace(label=f"{number}.{o.label}", detail=f"of [{number}:{category}]") for o in of_child]
        found += [offer for offer in of_child if offer.label not in written]
    rest = _rest_of_side(after, 1 + (cursor.owner == "child"))
    if cursor.owner != "side" and not cursor.has_head and ":*" not in rest and not after.startswith(("=", "!=")):
        found.append(offers.keyword("*", "Marks the head, whose features become those of the phrase."))
    return found


def _values(context: Context, cursor: Cursor, entry: str, typed: str, after: str) -> list[Offer]:
    match = re.fullmatch(r"([^!=]+)(!?=)(\{|(?:[^|{}]+\|)*)", cursor.pending)
    if match is None:
        return []
    feature, sign, so_far = _plain(match[1]), match[2], match[3]
    variables = {name: of for of, name in sorted(_VARIABLE.findall(entry), key=lambda pair: pair[0] != feature)[::-1]}
    shared = [
        Offer(name, "variable", f"shared with {of}", "Every place with this variable has the same value.")
        for name, of in reversed(variables.items())
    ]
    if so_far == "{":
        fresh = next(n for n in (feature[0].upper(), *(f"X{k}" for k in range(len(shared) + 1))) if n not in variables)
        close = "" if after.lstrip().startswith("}") else "}"
        return [o._replace(text=o.label + close) for o in (*shared, Offer(fresh, "variable", "a new variable"))]
    later = re.match(r"(?:\|[\w.\-]+)*", after)
    found = offers.values(context, feature, (so_far + (later[0] if later else "")).split("|"))
    is_read = cursor.sides == 1 and (cursor.owner == "child" or feature == LEMMA)
    if feature in context.table.subtrees or (feature in context.table.strings and is_read):
        found = []  # Only a variable means anything here.
    if not context.table.values(feature):
        found = [offer for offer in found if offer.label != typed]  # It is in use only because it was just typed.
    return found + [offer._replace(label=f"{{{offer.label}}}") for offer in shared if sign == "=" and not so_far]


def _between(context: Context, cursor: Cursor, before: str, typed: str, after: str) -> list[Offer]:
    attribute, _, so_far = cursor.pending.partition("=")
    if attribute == "@drop":
        return [Offer(n, "index", category) for n, category in cursor.children.items() if n not in so_far.split("|")]
    if attribute == "@topic":
        is_new = len(context.watcher(Topics).uses.get(typed, ())) < 2  # It is in use only because it was just typed.
        return offers.topics(context, {*so_far.split("|"), *[typed] * is_new})
    if attribute == "@overrides":
        bearers = context.watcher(Named).bearers
        without = {*so_far.split("|"), *re.findall(r"@name\s*=\s*([\w.\-]+)", before + after)}
        wanted = typed.lower()
        names = islice((name for name in bearers if wanted in name.lower() and name not in without), _MOST_NAMES)
        return [
            Offer(name, "name", "pattern", f"{md.link(bearers[name][0])} {md.code(bearers[name][0].text)}")
            for name in sorted(names)
        ]
    if cursor.sides == 1 and not cursor.pending and not typed and not after.lstrip().startswith("["):
        return _sides(context, cursor, after, False)
    if cursor.sides < 2 or cursor.pending not in ("", "@"):
        return []
    return [
        offers.keyword(name, about, name + "=" * (not after.startswith("=")))._replace(before=len(cursor.pending))
        for name, about in _ATTRIBUTES.items()
        if not re.search(rf"{name}\s*=", before + after) and (name != "@drop" or cursor.children)
    ]


def _sides(context: Context, cursor: Cursor, after: str, is_opened: bool) -> list[Offer]:
    if (source := source_of(context, cursor.source)) is None:
        return []
    closed = int(is_opened and after.startswith("]"))
    end = "" if after[closed:].lstrip()[:1] in (";", "@", "[") else ";"
    return [
        Offer(
            draft.text,
            "side",
            "",
            f"Like {md.link(draft.model)} {md.code(draft.model.text)}" if draft.model else "In the source's order.",
            draft.text + end,
            draft.snippet + end,
            int(is_opened),
            closed,
        )
        for draft in target_sides(context, source)[:_MOST_SIDES]
    ]
