"""Why one entry did not apply: the first thing that stopped it, from loading to generation."""

from bunkei.ide.explain.conditions import element_name, words_of
from bunkei.ide.explain.misses import Fit, Fitter, nearness
from bunkei.ide.explain.ranking import Ranking
from bunkei.ide.explain.results import Candidate, Cause, Rival, WhyNot
from bunkei.ide.explain.scoring import why_passed_over
from bunkei.ide.explain.sides import passed_over
from bunkei.model.patterns import Pattern
from bunkei.syntax.documents import Entry

_Answer = tuple[Cause, str] | tuple[Cause, str, Rival] | tuple[Cause, str, None, Candidate]


def why_not(ranking: Ranking, entry: Entry, has_losers: bool) -> WhyNot:
    """`has_losers` says whether the chart kept them."""
    return WhyNot(ranking.references.entry(entry), *_answer(ranking, entry, has_losers))


def _answer(ranking: Ranking, entry: Entry, has_losers: bool) -> _Answer:
    grammar, analysis, sentence = ranking.translator.grammar, ranking.analysis, ranking.sentence
    if entry.file not in grammar.ranks:
        return "no-dictionary", "Its file is in none of this project's dictionaries; see 'dictionaries' in bunkei.toml."
    pattern = grammar.pattern(entry)
    if pattern is None:
        problem = entry.shape.problem or grammar.dictionaries[0].defects(entry.shape)[0]
        return "broken", f"It is broken, and so left out of translation: {problem.message}"
    if pattern in grammar.cycles:
        others = ", ".join(ranking.references.entry(other.entry).label for other in grammar.cycles[pattern])
        return (
            "unary-cycle",
            f"It is left out, since it closes a cycle of one-child patterns with {others or 'itself'}.",
        )
    if any(each.entry is entry for each in analysis.patterns):
        node = next(node for node in analysis.nodes if any(each.entry is entry for each in node.pattern.pool))
        return "applied", f'It did apply, to "{words_of(sentence, node.start, node.end)}".'
    if analysis.recalled:
        return "memory", "The translation memory has this sentence, or one like it, and comes before all patterns."
    if pattern.rank >= grammar.ordinary and analysis.status == "parsed":
        return "recovery-not-needed", "It is in a recovery dictionary, and the sentence parsed without those."
    if analysis.decoded and pattern.rank > analysis.decoded.learned.rank:
        return (
            "not-reached",
            f"A learned dictionary comes before its own, and gave a translation of rank {analysis.rank}.",
        )
    is_there = pattern in analysis.parse.candidates and analysis.status == "parsed"
    if is_there and pattern not in ranking.translator.ordinary(analysis.parse.candidates, sentence):
        return "lexicon-not-needed", "It is in a lexicon, and the dictionaries have all of its words."
    if rival := next(passed_over(ranking, pattern), None):
        if rival.step == 2:
            return "overridden", f'It matches "{rival.phrase}", but is overridden.', rival
        return "side-not-chosen", "It shares its source side with another entry, whose target side was used.", rival
    for n, word in enumerate(pattern.words):
        if word and not sentence.matches(word):
            exactly = "; in quotes, only that spelling matches" if word.quoted else ", as a spelling or a lemma"
            return "word-absent", f"The sentence does not have {element_name(pattern, n)}{exactly}."
    for learned, why in why_passed_over(ranking.translator, analysis).items():
        if learned.rank == pattern.rank:
            return "passed-over", f"Its learned dictionary was passed over: {why}."
    fitter = Fitter(ranking.chart, ranking.translator.pause)
    fits = sorted(fitter.fits(pattern), key=lambda fit: nearness(fit, pattern.category))
    if matches := [fit for fit in fits if fit.is_complete and not fit.faults]:
        return _after_matching(ranking, pattern, matches, has_losers)
    if ranking.chart.is_over_budget:
        return "over-budget", "The sentence is too long or ambiguous to parse whole, so not every phrase was built."
    if not fits:
        return "word-absent", "The sentence has no words."
    fit = fits[0] if fits[0].is_complete else min(fits, key=lambda fit: (fit.faults, fit.start - fit.end))
    reasons = "; ".join(fitter.reasons(fit))
    if fit.is_complete:
        return "condition-failed", f'Over "{words_of(sentence, fit.start, fit.end)}" a condition fails: {reasons}.'
    return "not-built", f"Its elements are not all there in order: {reasons}."


def _source(pattern: Pattern) -> object:
    return pattern.rank, pattern.schema.signature, pattern.words


def _after_matching(ranking: Ranking, pattern: Pattern, matches: list[Fit], has_losers: bool) -> _Answer:
    chart = ranking.chart
    # The first entry of a pool parses for the others.
    parsers = {pattern} if pattern.pool[0].name or pattern.overrides else {pattern.pool[0]}
    if ranking.translator.grammar.is_learned(pattern.entry.file) and not (pattern.name or pattern.overrides):
        # In a learned dictionary, one entry parses for all that have its source side.
        removed = (removal.step.dot.pattern for removal in chart.cells.removals)
        parsers |= {other for other in removed if not other.name and _source(other) == _source(pattern)}
    if (scoring := ranking.scoring) and (candidate := scoring.best_with(pattern.entry)):
        return "lost", f"It is part of a candidate, but the winner has {scoring.candidate(0).summary}.", None, candidate
    if rival := ranking.best_with(parsers):
        return "lost", "It is part of a parse, but another parse won.", rival
    for removal in ranking.removals():
        if removal.step.dot.pattern in parsers:
            rival = ranking.removed(removal)
            if removal.why == "override":
                return "overridden", f'It matches "{rival.phrase}", but is overridden.', rival
            return "pruned", f'It matches "{rival.phrase}", but an earlier dictionary prunes it.', rival
    fit = matches[0]
    matched = f'It matches "{words_of(ranking.sentence, fit.start, fit.end)}" as {pattern.category}'
    if chart.is_over_budget or not has_losers:
        return "over-budget", f"{matched}, but the sentence is too ambiguous to trace where it lost."
    if ranking.scoring:
        return "unused", f"{matched}, but it is in none of the candidates that the search kept for their scores."
    if not ranking.analysis.parse.roots:
        return "unused", f"{matched}, but the sentence has no whole parse, and none of its fragments uses that phrase."
    return "unused", f"{matched}, but no parse of the whole sentence uses that phrase."
