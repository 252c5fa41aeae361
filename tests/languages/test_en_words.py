import subprocess
import sys

import pytest

from bunkei.languages import Leaf, language
from bunkei.model.features import Features

EN = language("en")


def features(text):
    return Features.named(**dict(pair.split("=") for pair in text.split(":") if pair))


def leaf(text):
    word, _, rest = text.partition(":")
    return Leaf(word, features(rest))


def matches(spelling, pattern):
    """As the engine matches a pattern's word."""
    word, wanted, *_ = leaf(pattern)
    found = [reading for reading in EN.readings(spelling) if reading.lemma == word]
    if word in EN.stems(spelling) and not EN.knows(word, wanted.single("pos")):
        found += EN.regular_readings(spelling, word, wanted.single("pos"))
    return any(all(r.features.values.get(name, 0) & value for name, value in wanted.values.items()) for r in found)


FORMS = [
    ("plays", "play:pos=v:tense=present:personNum=3sg"),
    ("caught", "catch:pos=v:tense=past"),
    ("run", "run:pos=v:conjugation=pastParticiple"),
    ("lying", "lie:pos=v:conjugation=presentParticiple"),
    ("left", "leave:pos=v:tense=past"),
    ("preferred", "prefer:pos=v:tense=past"),
    ("visited", "visit:pos=v:tense=past"),
    ("limited", "limit:pos=v:tense=past"),
    ("referred", "refer:pos=v:tense=past"),
    ("controlled", "control:pos=v:tense=past"),
    ("misbehaved", "misbehave:pos=v:tense=past"),
    ("programmed", "program:pos=v:tense=past"),
    ("panicked", "panic:pos=v:tense=past"),
    ("behaved", "behave:pos=v:tense=past"),
    ("welcomed", "welcome:pos=v:tense=past"),
    ("relayed", "relay:pos=v:tense=past"),
    ("became", "become:pos=v:tense=past"),
    ("misunderstood", "misunderstand:pos=v:tense=past"),
    ("outswam", "outswim:pos=v:tense=past"),
    ("re-did", "re-do:pos=v:tense=past"),
    ("defragged", "defrag:pos=v:tense=past"),
    ("am", "be:pos=v:tense=present:personNum=1sg"),
    ("is", "be:pos=aux:tense=present:personNum=3sg"),
    ("were", "be:pos=v:tense=past:personNum=2sg"),
    ("has", "have:pos=aux:personNum=3sg"),
    ("children", "child:pos=n:personNum=3pl"),
    ("people", "person:pos=n:personNum=3pl"),
    ("sheep", "sheep:pos=n:personNum=3pl"),
    ("criteria", "criterion:pos=n:personNum=3pl"),
    ("cities", "city:pos=n:personNum=3pl"),
    ("travels", "travel:pos=n:personNum=3pl"),
    ("mothers-in-law", "mother-in-law:pos=n:personNum=3pl"),
    ("better", "good:pos=adj:conjugation=comparative"),
    ("biggest", "big:pos=adj:conjugation=superlative"),
    ("zorbier", "zorby:pos=adj:conjugation=comparative"),
]


@pytest.mark.parametrize(("spelling", "pattern"), FORMS)
def test_forms_are_read_and_written(spelling, pattern):
    assert matches(spelling, pattern)
    assert EN.inflect([leaf(pattern)]) == [spelling]


@pytest.mark.parametrize(
    ("spelling", "pattern"),
    [
        ("travelled", "travel:pos=v"),
        ("traveled", "travel:pos=v"),
        ("learnt", "learn:pos=v"),
        ("Toms", "tom:pos=n:personNum=3pl:letterCase=capital"),
        ("Mia", "mia:pos=n:personNum=3sg"),
        ("Sue", "sue:pos=n"),
        ("NASA", "nasa:pos=n:letterCase=upper"),
        ("me", "me:pos=pron:personNum=1sg"),
        ("n't", "not:pos=adv"),
        ("'s", "have:pos=aux"),
        ("'", "'s:pos=particle"),
        ("'d", "would:pos=aux"),
        ("twenty-one", "twenty-one:pos=num"),
        ("zorp", "zorp:pos=classifier"),
    ],
)
def test_is_read(spelling, pattern):
    assert matches(spelling, pattern)


@pytest.mark.parametrize(
    ("spelling", "pattern"),
    [
        ("goed", "go:pos=v"),
        ("childs", "child:pos=n"),
        ("sheeps", "sheep:pos=n"),
        ("hoped", "hop:pos=v"),
        ("ran", "run:pos=v:conjugation=pastParticiple"),
        ("play", "play:pos=v:personNum=3sg"),
        ("was", "be:pos=v:personNum=3pl"),
        ("news", "news:pos=n:personNum=3pl"),
        ("beautifuler", "beautiful:pos=adj"),
    ],
)
def test_is_not_read(spelling, pattern):
    assert not matches(spelling, pattern)


def test_order_of_verb_readings():
    verbs = [reading.features for reading in EN.readings("put") if reading.features.has("pos", "v")]
    assert [each.single("conjugation") for each in verbs] == ["plain", "past", "pastParticiple"]
    assert verbs[0] == features("pos=v:conjugation=plain:tense=present:personNum=1sg|2sg|1pl|2pl|3pl:letterCase=lower")
    assert verbs[2] == features("pos=v:conjugation=pastParticiple:letterCase=lower")


@pytest.mark.parametrize("word", ["I", "He", "is", "his", "was", "The"])
def test_names_and_false_plurals_do_not_make_nouns(word):
    assert not any(reading.features.has("pos", "n") for reading in EN.readings(word))


@pytest.mark.parametrize(("word", "pos"), [("zorply", "adv"), ("zorped", "v"), ("zorpish", "adj"), ("Zorped", "n")])
def test_guesses_include_a_noun_and_are_not_knowledge(word, pos):
    guesses = [reading.features.single("pos") for reading in EN.readings(word)]
    assert guesses[0] == pos
    assert "n" in guesses
    assert not EN.knows(word.lower(), pos)


def test_forms_keep_the_letter_case():
    assert EN.forms("Go", "v") == ["Go", "Goes", "Went", "Gone", "Going"]
    assert EN.forms("DVD", "n") == ["DVD", "DVDs"]
    assert EN.forms("sheep", "n") == ["sheep"]
    assert EN.forms("the", None) == ["the"]


@pytest.mark.parametrize(
    ("leaves", "expected"),
    [
        ("a hour , a unit , a FBI agent , a 18th , an egg", "An hour, a unit, an FBI agent, an 18th, an egg"),
        ('" he will n\'t go:tense=past:conjugation=plain , " I say:tense=past .', '"He won\'t go," I said.'),
        ("the boy:pos=n:personNum=3pl 's $ 5 ( 3 % )", "The boys' $5 (3%)"),
        ("a expensive:pos=adj:conjugation=comparative one", "A more expensive one"),
        ("I can:pos=aux:tense=past go:pos=v:conjugation=renyou at 5 p.m. .", "I could go at 5 p.m."),
        ("you be:tense=present:personNum=2sg|2pl here", "You are here"),
    ],
)
def test_sentences_are_joined(leaves, expected):
    assert EN.join(EN.inflect([leaf(text) for text in leaves.split()]), sentence=True) == expected


@pytest.mark.parametrize("cutter", ["en", "ja", "zh", "es"])
@pytest.mark.parametrize(
    "text",
    [
        *("It's $5.", "It costs US$5, ₹400 or 5€ each.", 'It says ("$5") on #1.', "I don't know O'Neil's dog."),
        *("The boys' and girls' rooms.", "She says 'cats' a lot.", "Get 'em, we're goin' home."),
    ],
)
def test_text_comes_back_however_it_was_cut(cutter, text):
    assert EN.join([token.text for token in language(cutter).tokenise(text)], sentence=True) == text


def test_carried_marks_are_spaced_as_english_ones():
    assert EN.join(["don", "’", "t", "pay", "＄", "5", "（", "￥", "700", "）"], False) == "don’t pay $5 (¥700)"


@pytest.mark.parametrize("text", ["Cuesta $5 o 4 € 2 veces.", 'Dijo "sí, claro" y "no".'])
def test_a_language_without_support_joins_prices_and_quotes(text):
    spanish = language("es")
    assert spanish.join([token.text for token in spanish.tokenise(text)], sentence=True) == text


def test_fixed_and_carried_leaves_stay():
    past = features("pos=v:tense=past")
    assert EN.inflect([Leaf("go", past, fixed=True), Leaf("go", past, carried=True)]) == ["go", "go"]


def test_foreign_marks():
    assert [EN.punctuation(mark) for mark in "。、？「,"] == [*'.,?",']


def test_heavy_packages_are_not_imported():
    code = "import sys, bunkei.languages as l; l.language('en').readings('went'); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert {"numpy", "lemminflect"}.isdisjoint(loaded)


@pytest.mark.parametrize("clitic", ["'s", "'d"])
def test_a_clitic_have_is_no_main_verb(clitic):
    assert matches(clitic, "have:pos=aux")
    assert not matches(clitic, "have:pos=v")
