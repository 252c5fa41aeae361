"""The closed classes: pronouns, determiners, prepositions, conjunctions, auxiliaries, clitics and number words."""

from collections.abc import Iterator

from bunkei.languages.base import Reading
from bunkei.languages.en.features import form_features
from bunkei.languages.en.irregular import words

_PRONOUNS = {
    "1sg": "i me myself",
    "2sg": "yourself thou thee",
    "2sg|2pl": "you",
    "3sg": """he him himself she her herself it itself this that one oneself each either neither another much
        someone somebody something anyone anybody anything everyone everybody everything nobody no-one nothing""",
    "1pl": "we us ourselves",
    "2pl": "yourselves",
    "3pl": "they them themselves these those both few many several others",
    # "Mine is" and "mine are": a possessive pronoun agrees as the thing owned does.
    "3sg|3pl": """mine yours his hers ours theirs who whom whose what which whoever whomever whatever whichever
        all any some none more most less enough such""",
}
_DETERMINERS = """a an the this that these those my your his her its our their whose which what whichever whatever
    each every either neither another some any no all both half few fewer little less least many much more most
    several enough such"""
PREPOSITIONS = """aboard about above across after against along alongside amid among amongst around as at atop before
    behind below beneath beside besides between beyond by concerning despite down during except excluding for from in
    including inside into like minus near of off on onto opposite out outside over past per plus regarding round since
    than through throughout till to toward towards under underneath unlike until up upon versus via vs. with within
    without"""
_CONJUNCTIONS = """and or but nor so yet & after although as because before if lest once since than that though till
    unless until when whenever where whereas wherever whether while whilst"""
_ADVERBS = "not how when where why however here there then never yes no please"
NUMBER_WORDS = words(
    """zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen
    eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety hundred thousand million billion trillion
    dozen first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth
    fifteenth sixteenth seventeenth eighteenth nineteenth twentieth thirtieth fortieth fiftieth sixtieth seventieth
    eightieth ninetieth hundredth thousandth millionth billionth"""
)
MODALS = ("can", "could", "may", "might", "must", "ought", "shall", "should", "will", "would")

_NOT_SINGULAR = "2sg|1pl|2pl|3pl"
PRIMARY_VERBS = (
    # spellings, lemma, conjugation, persons if not the usual ones
    ("be", "be", "plain", ""),
    ("am 'm", "be", "present", "1sg"),
    ("are 're", "be", "present", _NOT_SINGULAR),
    ("is 's", "be", "thirdSingular", ""),
    ("was", "be", "past", "1sg|3sg"),
    ("were", "be", "past", _NOT_SINGULAR),
    ("been", "be", "pastParticiple", ""),
    ("being", "be", "presentParticiple", ""),
    ("have 've", "have", "plain", ""),
    ("has 's", "have", "thirdSingular", ""),
    ("had 'd", "have", "past", ""),
    ("had", "have", "pastParticiple", ""),
    ("having", "have", "presentParticiple", ""),
    ("do", "do", "plain", ""),
    ("does", "do", "thirdSingular", ""),
    ("did", "do", "past", ""),
    ("done", "do", "pastParticiple", ""),
    ("doing", "do", "presentParticiple", ""),
)


def _entries() -> Iterator[tuple[str, Reading]]:
    for pos, text in (("det", _DETERMINERS), ("prep", PREPOSITIONS), ("conj", _CONJUNCTIONS), ("adv", _ADVERBS)):
        yield from ((word, Reading(word, form_features(pos))) for word in text.split())
    yield from ((word, Reading(word, form_features("num"))) for word in NUMBER_WORDS)
    for persons, text in _PRONOUNS.items():
        yield from ((word, Reading(word, form_features("pron", persons=persons))) for word in text.split())
    for word, lemma in (*zip(MODALS, MODALS, strict=True), ("'ll", "will"), ("'ll", "shall"), ("'d", "would")):
        yield word, Reading(lemma, form_features("aux", "present"))
    for word in ("could", "would"):
        yield word, Reading(word, form_features("aux", "past"))
    for text, lemma, form, persons in PRIMARY_VERBS:
        for word in text.split():
            # "It's a dream" never means "it has a dream".
            parts = ("aux",) if lemma == "have" and word in ("'s", "'d") else ("v", "aux")
            yield from ((word, Reading(lemma, form_features(pos, form, persons))) for pos in parts)
    for word, lemma in (("more", "much"), ("less", "little")):
        yield from ((word, Reading(each, form_features("adv", "comparative"))) for each in (word, lemma))
    for word, lemma in (("most", "much"), ("least", "little")):
        yield from ((word, Reading(each, form_features("adv", "superlative"))) for each in (word, lemma))
    yield "n't", Reading("not", form_features("adv"))
    yield "to", Reading("to", form_features("particle"))
    yield "'s", Reading("'s", form_features("particle"))
    yield "'s", Reading("us", form_features("pron", persons="1pl"))
    yield "'", Reading("'", form_features("punct"))
    yield "'", Reading("'s", form_features("particle"))
    yield "&", Reading("&", form_features("punct"))


def _by_spelling() -> dict[str, tuple[Reading, ...]]:
    table: dict[str, tuple[Reading, ...]] = {}
    for word, reading in _entries():
        table[word] = (*table.get(word, ()), reading)
    return table


CLOSED = _by_spelling()
