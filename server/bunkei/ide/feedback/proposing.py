"""Finds the pattern that gives a corrected translation, and what else a correction would change."""

import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from bunkei.engine.analysis import Analysis
from bunkei.engine.ties import ties
from bunkei.errors import InputError
from bunkei.ide.drafting import entries_for
from bunkei.ide.feedback.candidates import candidates
from bunkei.ide.feedback.rewrites import Home
from bunkei.ide.feedback.trial import Effect, Extra, Trial, effects
from bunkei.model.patterns import WEIGHT_UNIT
from bunkei.project.project import Project
from bunkei.syntax.formatting import format_patterns

_MOST_TRIES = 200
_LITERAL_TRIES = 6
_MOST_UNKNOWN_WORDS = 2


class NoPattern(InputError):
    """None is needed, or none was found."""


@dataclass(frozen=True)
class Proposal:
    text: str
    """An entry for each sentence that needs one."""
    home: Home
    effects: tuple[Effect, ...]


def cleaned(text: str, what: str) -> str:
    text = unicodedata.normalize("NFC", text).strip()
    if not text:
        raise InputError(f"the {what} is empty")
    for character in text:
        if unicodedata.category(character) in ("Cc", "Cs", "Zl", "Zp") or character in "\ufffe\uffff":
            raise InputError(f"the {what} must be one line of text, and it has U+{ord(character):04X}")
    return text


def propose(
    project: Project, home: Home, source: str, translation: str, category: str | None = None, extra: Extra = ()
) -> Proposal:
    translator = project.translator
    sentences = translator.source.sentences(source)
    for sentence in sentences:
        translator.sentences(sentence, category)  # Refuses one that is past the limit.
    wanted = translator.target.sentences(translation) if len(sentences) > 1 else [translation]
    if len(wanted) != len(sentences):
        raise NoPattern(f"the source has {len(sentences)} sentences and the translation {len(wanted)}; give one pair")
    trial, found = Trial(project, home), ""
    for sentence, correction in zip(sentences, wanted, strict=True):
        if not _gives(trial.project.translator.analyse(sentence, category), correction):
            found += _search(trial, found, sentence, category, correction)
    if not found:
        raise NoPattern("the dictionaries already give this translation")
    trial.put(found)
    analyses = (trial.project.translator.analyse(sentence, category) for sentence in sentences)
    if not all(map(_gives, analyses, wanted)):
        raise NoPattern("the patterns for these sentences get in each other's way; give one pair")
    others = [each for each in effects(project, trial.project, trial.may_change, extra) if each[0].sentence != source]
    return Proposal(found.rstrip("\n"), home, tuple(sorted(others, key=lambda each: not each.breaks)))


def effects_of_memory(old: Project, new: Project, source: str, extra: Extra = ()) -> list[Effect]:
    """On the sentences that are near the approved one."""
    memory = new.translator.memory
    assert memory is not None, "it has just been given a unit"
    unit = memory.exact(source)
    found = effects(old, new, lambda text: unit in memory.near(text), extra)
    return [each for each in found if each.change.sentence != source]


def _gives(analysis: Analysis, translation: str) -> bool:
    return analysis.status != "partial" and unicodedata.normalize("NFC", analysis.output.text) == translation


def _search(trial: Trial, before: str, text: str, category: str | None, translation: str) -> str:
    translator = trial.project.translator
    analysis = translator.analyse(text, category)
    heaviest = max((p.weight for p in analysis.parse.candidates if p.rank <= _rank(trial)), default=0)
    # In its own dictionary it has to beat what is there, which may be an earlier correction.
    rankings = ("{};", "+{};", f"+{{}} @weight={max(heaviest, 0) // WEIGHT_UNIT + 1};")
    bodies = list(dict.fromkeys(candidates(translator, analysis, translation)))
    if analysis.status != "parsed":
        guessed = _with_unknown_words(trial, before, analysis)
        bodies = [*(body for each in guessed for body in list(candidates(translator, each, translation))[:-1]), *bodies]
    bodies = list(dict.fromkeys(bodies))
    for body in dict.fromkeys([*bodies[:_MOST_TRIES], *bodies[-_LITERAL_TRIES:]]):
        for ranking in rankings:
            entry = format_patterns(ranking.format(body), translator.source.code).strip() + "\n"
            trial.put(before + entry)
            tried = translator.analyse(text, category)
            if not _gives(tried, translation):
                if any(p.entry.file is trial.file and p.entry.text == entry.strip() for p in tried.patterns):
                    break  # It won and is wrong, so ranking it higher cannot help.
            elif ranking == rankings[-1] or not _is_in_conflict(trial, tried):
                return entry
    raise NoPattern("no pattern was found that gives exactly this translation")


def _rank(trial: Trial) -> int:
    return trial.project.grammar.ranks[trial.file]


def _is_in_conflict(trial: Trial, analysis: Analysis) -> bool:
    """Whether it won only by file order."""
    return any(tie.is_conflict for tie in ties(trial.project.translator, analysis))


def _with_unknown_words(trial: Trial, before: str, analysis: Analysis) -> Iterator[Analysis]:
    """The parses that the sentence has if an unknown word is given the kind of entry that other words have."""
    project, language = trial.project, analysis.sentence.language
    for word in islice(analysis.unknown, _MOST_UNKNOWN_WORDS):
        kinds = dict.fromkeys((r.lemma, r.features.single("pos")) for r in language.readings(word))
        drafts = [d for lemma, pos in kinds if pos for d in entries_for(project.context, lemma, pos, analysis.category)]
        for draft in drafts:
            trial.put(before + draft.text)
            tried = project.translator.analyse(analysis.sentence.text, analysis.category)
            if tried.status == "parsed":
                yield tried
