"""Puts an explanation together."""

from collections.abc import Iterator
from itertools import islice

from bunkei.engine.analysis import Analysis
from bunkei.engine.chart import Chart
from bunkei.engine.deferred import bind_tree
from bunkei.engine.forest import Node, Word
from bunkei.engine.fragments import fragments
from bunkei.engine.rules import Rules
from bunkei.engine.target import TargetNode, TargetWord
from bunkei.engine.translator import Translator
from bunkei.ide.explain import why_not as causes
from bunkei.ide.explain.conditions import words_of
from bunkei.ide.explain.locating import References
from bunkei.ide.explain.misses import Fitter
from bunkei.ide.explain.ranking import Ranking
from bunkei.ide.explain.results import (
    Applied,
    Explanation,
    Fragment,
    Miss,
    PostEdit,
    Reading,
    Rival,
    SentenceExplanation,
    Token,
    TreeNode,
)
from bunkei.ide.explain.scoring import stuck_with, why_passed_over
from bunkei.ide.explain.sides import passed_over
from bunkei.ide.explain.spans import spans
from bunkei.ide.explain.subtrees import features_of, subtrees
from bunkei.model.features import Features
from bunkei.model.patterns import Pattern
from bunkei.model.topics import AUTO
from bunkei.project.layout import shown
from bunkei.project.project import Project
from bunkei.syntax.documents import Entry

MOST_RIVALS = 20
_MOST_COMPARED = 100


def explain(project: Project, text: str, category: str | None = None, why_not: Entry | None = None) -> Explanation:
    project.require_whole()
    project.require_category(category)
    translator = project.translator
    texts, is_guessed = translator.sentences(text, category), AUTO in project.grammar.topics
    with translator.about(translator.topics_for(texts)):
        sentences = tuple(_sentence(project, each, category, why_not, is_guessed) for each in texts)
    translation = translator.target.sentence_separator.join(each.translation for each in sentences)
    languages = translator.source.code, translator.target.code
    return Explanation(text, translation, category or translator.start, *languages, sentences)


def _analyse(translator: Translator, text: str, category: str | None) -> tuple[Analysis, bool]:
    """With the losers if they can be had. Keeping them is more work, which must not change the answer."""
    if recalled := translator.recall(text, category):
        return recalled, True
    plain = translator.analyse(text, category)
    if plain.decoded:
        return plain, True
    if plain.parse.chart.work > translator.budget // 4:
        return plain, False
    full = translator.analyse(text, category, keep_all=True)
    return (plain, False) if full.parse.chart.is_over_budget else (full, True)


def _sentence(
    project: Project, text: str, category: str | None, entry: Entry | None, is_guessed: bool
) -> SentenceExplanation:
    analysis, has_losers = _analyse(project.translator, text, category)
    sentence, references, notes = analysis.sentence, References(project), []
    ranking = Ranking(project, analysis, references)
    if not has_losers:
        notes.append("The sentence is too ambiguous to keep every loser, so rivals of steps 3 to 6 may be missing.")
    rivals = () if analysis.recalled else _rivals(ranking, notes)
    pieces: tuple[Fragment, ...] = ()
    misses: tuple[Miss, ...] = ()
    if analysis.status in ("recovered", "partial"):
        pieces, misses = _failure(ranking, notes)
    found = () if analysis.status == "memory" else spans(ranking, notes)
    links = {node: n for n, node in enumerate(analysis.nodes)}
    return SentenceExplanation(
        source=text,
        translation=analysis.output.text,
        status=analysis.status,
        attempt=" ".join([*_gave_way(project.translator, analysis), _attempt(analysis)]),
        notes=tuple(notes),
        tokens=tuple(
            Token(token.text, tuple(Reading(each.lemma, str(each.features)) for each in readings))
            for token, readings in zip(sentence.tokens, sentence.readings, strict=True)
        ),
        source_tree=tuple(_source_tree(analysis, references, links)),
        target_tree=tuple(_target_tree(analysis, references, links)),
        patterns=_applied(analysis, references),
        rivals=rivals,
        edits=tuple(PostEdit(references.rule(edit.rule), edit.before, edit.after) for edit in analysis.output.edits),
        unknown=tuple(analysis.unknown),
        fragments=pieces,
        misses=misses,
        why_not=causes.why_not(ranking, entry, has_losers) if entry else None,
        candidates=ranking.scoring.best() if ranking.scoring else (),
        passed_over=analysis.passed_over,
        spans=found,
        subtrees=tuple(subtrees(ranking)),
        topics=project.grammar.topics,
        deciding_topics=project.translator.deciding_topics(text, category, (p.entry for p in analysis.patterns)),
        topics_guessed=is_guessed,
    )


def _gave_way(translator: Translator, analysis: Analysis) -> Iterator[str]:
    for why in why_passed_over(translator, analysis).values():
        yield f"A learned dictionary was passed over: {why}."


def _attempt(analysis: Analysis) -> str:
    parse, category = analysis.parse, analysis.category
    if unit := analysis.recalled:
        place = f"{shown(unit.file)}:{unit.line}"
        if analysis.status == "memory":
            return f"An approved translation of this sentence was used, from {place}."
        return f'The approved translation of "{unit.source}" was used, from {place}, with one phrase changed.'
    if parse.chart.is_over_budget:
        return "It is too long or ambiguous to parse whole, so its fragments were translated."
    if not parse.roots:
        return f"No try gave a whole {category}, so its fragments were translated."
    said = f"Parsed as {category} with the ordinary dictionaries"
    if analysis.decoded:
        said = f"Parsed as {category} with a learned dictionary, at rank {analysis.rank}"
    if analysis.status == "recovered":
        said = f"No ordinary parse; parsed as {category} with the recovery dictionaries"
    if not parse.chart.is_pruned:
        said += ", unpruned, since dictionary order left no parse"
    return said + (", without the final mark." if parse.roots[0].end < len(analysis.sentence) else ".")


def _rivals(ranking: Ranking, notes: list[str]) -> tuple[Rival, ...]:
    groups = [
        list(islice(each, _MOST_COMPARED))
        for each in (map(ranking.removed, ranking.removals()), ranking.outranked(), passed_over(ranking))
    ]
    rivals = list(dict.fromkeys(rival for group in groups for rival in group))
    said, seen = ranking.analysis.output.text, set()

    def dullness(rival: Rival) -> tuple[bool, bool]:
        """Repeats go last, so that the many nestings of a long sentence do not crowd out the other rivals."""
        is_repeat = (key := (rival.kind, rival.step, rival.patterns, rival.winners)) in seen
        seen.add(key)
        return is_repeat, rival.translation == said

    rivals.sort(key=dullness)
    is_cut = any(len(group) == _MOST_COMPARED for group in groups)
    if is_cut or len(rivals) > MOST_RIVALS:
        shown = f"{min(len(rivals), MOST_RIVALS)} of {f'at least {_MOST_COMPARED}' if is_cut else len(rivals)}"
        notes.append(f"{shown} rivals are shown; --why-not answers for any pattern.")
    return tuple(rivals[:MOST_RIVALS])


def _failure(ranking: Ranking, notes: list[str]) -> tuple[tuple[Fragment, ...], tuple[Miss, ...]]:
    """Looks at the ordinary dictionaries alone, since a recovery pattern hides the very gap that is wanted."""
    translator, analysis, sentence, chart = ranking.translator, ranking.analysis, ranking.sentence, ranking.chart
    grammar = translator.grammar
    wordless = [pattern for pattern in grammar.wordless if pattern.rank < grammar.ordinary]
    worded = [pattern for pattern in analysis.parse.candidates if pattern.rank < grammar.ordinary]
    if learned := stuck_with(translator, analysis):
        wordless += [group.pattern for group in learned.wordless]
    elif not chart.is_over_budget:
        rules = Rules(wordless), Rules(worded)
        chart = Chart(sentence, *rules, prune=False, pause=translator.pause, budget=translator.budget)
    pieces = fragments(chart, analysis.category)
    found = tuple(
        Fragment(sentence.tokens[piece].text, None)
        if isinstance(piece, int)
        else Fragment(sentence.spelling(piece.start, piece.end), piece.category)
        for piece in pieces
    )
    if chart.is_over_budget:
        return found, ()
    fitter = Fitter(chart, translator.pause)
    fits, exhaustive = fitter.nearest([p for p in wordless + worded if p.pool[0] is p], analysis.category, pieces)
    if not exhaustive:
        notes.append("The search for near misses stopped before it had tried every pattern.")
    refer = ranking.references.entry
    return found, tuple(
        Miss(refer(f.pattern.entry), f.pattern.category, words_of(sentence, f.start, f.end), tuple(fitter.reasons(f)))
        for f in fits
    )


def _applied(analysis: Analysis, references: References) -> tuple[Applied, ...]:
    chosen = {node.source: node.pattern for node in analysis.output.tree.walk() if isinstance(node, TargetNode)}
    phrases: dict[Pattern, list[str]] = {}
    for node in analysis.nodes:
        pattern = chosen.get(node) or node.pattern
        phrases.setdefault(pattern, []).append(words_of(analysis.sentence, node.start, node.end))
    return tuple(Applied(references.entry(p.entry), tuple(dict.fromkeys(each))) for p, each in phrases.items())


def _source_tree(analysis: Analysis, references: References, links: dict[Node, int]) -> Iterator[TreeNode]:
    sentence = analysis.sentence
    trees = (piece for piece in analysis.pieces if isinstance(piece, Node))
    bound = {node: each for tree in trees for node, each in bind_tree(tree, sentence).items()}
    strings: dict[Word, dict[str, int]] = {}
    stack: list[tuple[int, Node | Word | int]] = [(0, piece) for piece in reversed(analysis.pieces)]
    while stack:
        depth, item = stack.pop()
        if isinstance(item, Node):
            reference = references.entry(item.pattern.entry)
            features = features_of(bound[item], sentence) if item in bound else str(item.features)
            yield TreeNode(depth, item.pattern.category, features, None, reference, links[item])
            for child, values in zip(item.children, bound[item].narrowed, strict=True) if item in bound else ():
                if isinstance(child, Word):
                    strings[child] = {n: v for n, v in values.items() if n in item.pattern.schema.table.strings}
            stack += [(depth + 1, child) for child in reversed(item.children)]
        elif isinstance(item, Word):
            features = str(Features.of({**item.features.values, **strings.get(item, {})}))
            yield TreeNode(depth, sentence.spelling(item.start, item.end), features, item.lemma)
        else:
            yield TreeNode(depth, sentence.tokens[item].text, "", sentence.tokens[item].text)


def _target_tree(analysis: Analysis, references: References, links: dict[Node, int]) -> Iterator[TreeNode]:
    stack = [(0, child) for child in reversed(analysis.output.tree.children)]
    while stack:
        depth, item = stack.pop()
        if isinstance(item, TargetWord):
            yield TreeNode(depth, item.spelling, str(item.features), item.text)
        else:
            reference = references.entry(item.pattern.entry) if item.pattern else None
            link = links.get(item.source) if item.source else None
            yield TreeNode(depth, item.category, str(item.features), None, reference, link)
            stack += [(depth + 1, child) for child in reversed(item.children)]
