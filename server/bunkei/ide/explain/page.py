"""An explanation as HTML. `body_html` has no inline style or handler, so it suits any strict content policy."""

import base64
import hashlib
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from importlib.resources import files

from bunkei.ide.explain.results import Candidate, Explanation, Reference, Rival, SentenceExplanation, TreeNode

STYLE = files(__package__).joinpath("page.css").read_text(encoding="utf-8")
SCRIPT = files(__package__).joinpath("page.js").read_text(encoding="utf-8")
_SHORT_SENTENCE = 4


def page_html(explanation: Explanation) -> str:
    policy = f"default-src 'none'; style-src {_hash(STYLE)}; script-src {_hash(SCRIPT)}; base-uri 'none'"
    return (
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{policy}; form-action \'none\'">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{escape(explanation.source[:80])} – Bunkei</title>\n<style>{STYLE}</style>\n</head>\n"
        f"<body>\n{body_html(explanation)}\n<script>{SCRIPT}</script>\n</body>\n</html>\n"
    )


def body_html(explanation: Explanation) -> str:
    languages = escape(explanation.source_language), escape(explanation.target_language)
    parts = [part for sentence in explanation.sentences for part in _sentence(sentence, *languages)]
    return "\n".join(["<main>", *parts, "</main>"])


def _hash(text: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()}'"


def _sentence(it: SentenceExplanation, source: str, target: str) -> Iterator[str]:
    yield f'<article class="sentence"><h1 lang="{source}">{escape(it.source)}</h1>'
    yield f'<p class="translation" lang="{target}">{escape(it.translation)}</p>'
    yield f'<p><span class="status {it.status}">{it.status}</span> {escape(it.attempt)}</p>'
    if it.why_not:
        answer = it.why_not
        yield f'<h2>Why not?</h2><div class="card">{_pattern(answer.pattern)}<p>{escape(answer.reason)}</p></div>'
        yield _rival(answer.rival, it, target) if answer.rival else ""
        yield from [_candidate(answer.candidate, target)] if answer.candidate else ()
    yield from _failure(it)
    checked = " checked" if len(it.tokens) <= _SHORT_SENTENCE else ""
    yield f'<h2>Trees <label><input type="checkbox" class="show-features"{checked}> Show features</label>'
    yield '<label><input type="checkbox" class="stack"> One above the other</label></h2>'
    yield '<div class="trees">'
    for title, language, nodes in (("Source", source, it.source_tree), ("Target", target, it.target_tree)):
        yield f'<figure><figcaption>{title} ({language})</figcaption><div class="tree" lang="{language}">'
        yield "".join(_tree(nodes)) + "</div></figure>"
    yield '</div><div class="detail" aria-live="polite">Point at a phrase, or tab to it, to see its partner.</div>'
    if it.candidates:
        yield "<h2>Scores, best first</h2>"
        yield from (_candidate(each, target) for each in it.candidates)
    if it.rivals or it.notes:
        yield "<h2>Rivals</h2>"
        yield from (_rival(rival, it, target) for rival in it.rivals)
        yield from (f'<p class="dim">{escape(note)}</p>' for note in it.notes)
    yield from _table(
        "Patterns applied",
        ("Where", "Pattern", "Applied to"),
        [(_link(a.pattern), _code(a.pattern.text), "<br>".join(map(escape, a.phrases))) for a in it.patterns],
    )
    yield from _table(
        "Post generator",
        ("Where", "Rule", "Before", "After"),
        [(_link(e.rule), escape(e.rule.text), escape(" ".join(e.before)), _after(e.before, e.after)) for e in it.edits],
    )
    yield from _table(
        "Tokens",
        ("Token", "Readings"),
        [(escape(t.text), "<br>".join(_code(f"{r.lemma}:{r.features}") for r in t.readings)) for t in it.tokens],
    )
    yield "</article>"


def _after(before: Sequence[str], after: Sequence[str]) -> str:
    return "the same words, with features changed" if before == after else escape(" ".join(after))


def _failure(it: SentenceExplanation) -> Iterator[str]:
    if it.unknown:
        yield f"<p>Words that no pattern has: {', '.join(map(_code, it.unknown))}</p>"
    if it.fragments:
        yield '<h2>Fragments from the ordinary dictionaries</h2><p class="fragments">'
        for each in it.fragments:
            label = f"<b>{escape(each.category)}</b> " if each.category else ""
            yield f'<span class="{"fragment" if label else "fragment bare"}">{label}{escape(each.text)}</span>'
        yield "</p>"
    if it.misses:
        yield f"<h2>Nearest miss{'es' if len(it.misses) > 1 else ''}</h2>"
    for miss in it.misses:
        yield f'<div class="card miss"><p><b>{escape(miss.category)}</b> over <q>{escape(miss.phrase)}</q></p>'
        yield _pattern(miss.pattern) + "".join(f"<p>{escape(reason)}</p>" for reason in miss.reasons) + "</div>"


def _rival(rival: Rival, it: SentenceExplanation, target: str) -> str:
    said = f'<span lang="{target}">{escape(rival.translation)}</span>'
    if rival.is_whole and rival.translation == it.translation:
        said = '<span class="dim">the same</span>'
    rows = [("Why", escape(rival.reason))]
    if rival.patterns == rival.winners or rival.kind == "split":
        rows.append(("Nesting of" if rival.kind == "split" else "Pattern", "".join(map(_pattern, rival.patterns))))
    else:
        rows += [("Rival", "".join(map(_pattern, rival.patterns))), ("Winner", "".join(map(_pattern, rival.winners)))]
    rows.append(("Would say" if rival.is_whole else "Phrase alone", said))
    return _card(f"<q>{escape(rival.phrase)}</q> <b>{rival.verdict}</b>", rows)


def _candidate(candidate: Candidate, target: str) -> str:
    rows = [
        ("Scores", escape(candidate.summary)),
        ("Unseen", ", ".join(map(_code, candidate.unseen))),
        ("With", "".join(map(_pattern, candidate.patterns))),
    ]
    return _card(f'<b lang="{target}">{escape(candidate.translation)}</b>', rows)


def _card(heading: str, rows: Iterable[tuple[str, str]]) -> str:
    listing = "".join(f"<dt>{name}</dt><dd>{value}</dd>" for name, value in rows if value)
    return f'<div class="card"><p>{heading}</p><dl>{listing}</dl></div>'


def _tree(nodes: Sequence[TreeNode]) -> Iterator[str]:
    depth = -1
    for node in nodes:
        yield "<ul>" if node.depth > depth else "</li>" + "</ul></li>" * (depth - node.depth)
        depth = node.depth
        features = "".join(f"<span>{escape(each)}</span>" for each in node.features.split(":") if each)
        inside = f'<span class="label">{escape(node.label or "∅")}</span>'
        if node.lemma is not None:
            title = escape(":".join(filter(None, (node.lemma, node.features))))
            attributes = f'class="node word" title="{title}"'
        else:
            attributes = f'class="node phrase" tabindex="0" data-features="{escape(node.features)}"'
            attributes += "" if node.link is None else f' data-link="{node.link}"'
            if pattern := node.pattern:
                attributes += f' {_place(pattern)} data-label="{escape(pattern.label)}"'
                attributes += f' data-pattern="{escape(pattern.text)}"'
        yield f'<li><div {attributes}>{inside}<span class="features" lang="en">{features}</span></div>'
    yield "</li></ul>" * (depth + 1)


def _table(title: str, heads: Iterable[str], rows: Sequence[Iterable[str]]) -> Iterator[str]:
    if rows:
        yield f"<h2>{title}</h2><table><tr>{''.join(f'<th>{head}</th>' for head in heads)}</tr>"
        yield from (f"<tr>{''.join(f'<td>{cell}</td>' for cell in row)}</tr>" for row in rows)
        yield "</table>"


def _place(reference: Reference) -> str:
    return f'data-file="{escape(reference.file)}" data-line="{reference.line}"'


def _link(reference: Reference) -> str:
    return f'<span class="reference" {_place(reference)}>{escape(reference.label)}</span>'


def _code(text: str) -> str:
    return f"<code>{escape(text)}</code>"


def _pattern(reference: Reference) -> str:
    return f'<div class="pattern">{_link(reference)} {_code(reference.text)}</div>'
