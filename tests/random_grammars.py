"""Small random projects, as the oracle's data and as files, with sentences that often parse."""

from dataclasses import replace
from random import Random

from oracle import Element, Grammar, Pattern, Side, Values

CATEGORIES = ("S", "A", "B")
FEATURES = {"f": ("a", "b", "c"), "g": ("a", "b", "c"), "tense": ("present", "past"), "personNum": ("3sg", "3pl")}
ANALYSED = ("tense", "personNum")
SPELLINGS = {"see": ("see", "saw", "sees"), "saw": ("saw", "Saw"), "cut": ("cut", "cuts"), "fish": ("fish",)}
VERBS = ("見る", "書く", "話す", "待つ")


def one_of(*names):
    return Values(frozenset(names))


def random_features(rng, chance, variables="XY", names=FEATURES):
    features = {}
    for name in names:
        if rng.random() < chance:
            if variables and rng.random() < 0.5:
                features[name] = rng.choice(variables) if name in "fg" else name.upper()
            else:
                chosen = rng.sample(FEATURES[name], rng.randrange(1, len(FEATURES[name])))
                features[name] = Values(frozenset(chosen), negated=rng.random() < 0.35)
    return features


def random_word(rng):
    features = random_features(rng, 0.12, names=ANALYSED)
    if rng.random() < 0.4:
        features["pos"] = rng.choice([one_of("n"), one_of("v"), one_of("v"), one_of("n", "v")])
    if rng.random() < 0.3:
        features[rng.choice("fg")] = one_of(*rng.sample("abc", rng.randint(1, 2)))
    if rng.random() < 0.1:
        return Element("_", features)
    return Element(rng.choice(list(SPELLINGS)), features, quoted=rng.random() < 0.1)


def with_head(rng, elements):
    head = rng.randrange(len(elements)) if elements and rng.random() < 0.85 else None
    return tuple(replace(element, head=place == head) for place, element in enumerate(elements))


def random_source(rng, category, lexical, long_loops):
    """Unary patterns lead down the categories, or else set `step`, so nothing builds itself unchanged."""
    features, below, kind = random_features(rng, 0.15), CATEGORIES[CATEGORIES.index(category) + 1 :], rng.random()
    if lexical or kind < 0.15:
        return Side(features, with_head(rng, [random_word(rng)]))
    if kind < 0.25:
        child = rng.choice(CATEGORIES) if long_loops else category
        conditions = random_features(rng, 0.1) | {"step": Values(frozenset(["done"]), negated=True)}
        return Side(features | {"step": one_of("done")}, (Element(child, conditions, 1, head=True),))
    if kind < 0.55 and below:
        child = Element(rng.choice(below), random_features(rng, 0.12), 1, head=long_loops or rng.random() < 0.8)
        return Side(features, (child,))
    elements = []
    for index in range(1, rng.choice([2, 2, 2, 3]) + 1):
        word = random_word(rng)
        if rng.random() < 0.25 and not word.is_wildcard:
            elements.append(word)
        else:
            elements.append(Element(rng.choice(CATEGORIES), random_features(rng, 0.12), index))
    if category == "S" and rng.random() < 0.2:
        elements[-1] = Element(".", {})
    return Side(features, with_head(rng, elements))


def random_target(rng, source, label, conditioned):
    """The label tells in a translation which side was used, and a verb shows which tense reached it."""
    elements = [
        Element(element.text, random_features(rng, 0.12), element.index)
        for element in source.elements
        if (element.index or element.is_wildcard) and rng.random() < 0.95
    ]
    if rng.random() < 0.5:
        features = {"pos": one_of("v")} | random_features(rng, 0.2, names=["tense"])
        elements.append(Element(rng.choice(VERBS), features, quoted=rng.random() < 0.1))
    rng.shuffle(elements)
    labels = (Element(f"〈{label}〉", {}),) if rng.random() < 0.95 else ()
    return Side(random_features(rng, 0.3) if conditioned else {}, with_head(rng, elements) + labels)


def renamed(side):
    """The same side with its variables X and Y exchanged."""

    def swap(features):
        return {name: {"X": "Y", "Y": "X"}.get(value, value) for name, value in features.items()}

    return Side(swap(side.features), tuple(replace(e, features=swap(e.features)) for e in side.elements))


def random_grammar(seed):
    rng = Random(seed)
    ordinary = rng.choice([1, 1, 2, 2, 3])
    dictionaries = ordinary + (rng.random() < 0.4)
    # Which of two categories that build each other is pruned first is not defined.
    long_loops = dictionaries == 1 and rng.random() < 0.5
    patterns = []
    for number in range(rng.randint(8, 16)):
        dictionary, category = rng.randrange(dictionaries), rng.choice(CATEGORIES[1:] if number < 4 else CATEGORIES)
        source = random_source(rng, category, number < 4, long_loops)
        if number == 4:  # A way to the start category, without which few sentences would parse.
            category, source = "S", Side({}, (Element("A", random_features(rng, 0.3), 1, head=True),))
        mark, weight = rng.choice(["", "", "", "", "+", "-"]), rng.choice([0] * 9 + [0.1, 0.2, 0.3, -1.5])
        if patterns and rng.random() < 0.15:
            twin = rng.choice(patterns)
            category, source, mark, weight = twin.category, renamed(twin.source), twin.mark, twin.weight
            dictionary = rng.choice([dictionary, twin.dictionary])
        elif number == 5 and ordinary > 1:  # A user's awkward term, which calls for the unpruned try.
            twin = max(patterns[:4], key=lambda pattern: pattern.dictionary)
            category, dictionary = twin.category, 0
            source = Side({}, tuple(replace(element, head=False) for element in twin.source.elements))
        count = rng.choice([1, 1, 2, 3])
        targets = [random_target(rng, source, f"{number}{'abc'[n]}", rng.random() < 0.6) for n in range(count)]
        line = 1 + sum(pattern.dictionary == dictionary for pattern in patterns)
        overrides = f"p{rng.randrange(number)}" if number and rng.random() < 0.2 else None
        patterns.append(
            Pattern(dictionary, line, category, source, tuple(targets), mark, weight, f"p{number}", overrides)
        )
    table = {c: {"step", *(n for n in FEATURES if rng.random() < 0.8)} for c in CATEGORIES if rng.random() < 0.9}
    return Grammar(tuple(sorted(patterns, key=lambda pattern: pattern.place)), table, ordinary)


def random_phrase(rng, grammar, category, depth):
    patterns = [pattern for pattern in grammar.patterns if pattern.category == category]
    if not patterns or not depth:
        return [rng.choice(list(SPELLINGS))]
    words = []
    for element in rng.choice(patterns).source.elements:
        if element.index:
            words += random_phrase(rng, grammar, element.text, depth - 1)
        elif element.text != ".":
            words.append(rng.choice(SPELLINGS.get(element.text, ("fish", "saw", "7"))))
    return words


def random_sentences(grammar, seed, count=6, longest=5):
    rng, sentences = Random(seed), []
    for _ in range(count):
        phrases = (random_phrase(rng, grammar, grammar.start, 4) for _ in range(10))
        words = next((phrase for phrase in phrases if len(phrase) <= longest), ["fish", "saw"])
        if rng.random() < 0.1:
            words.insert(rng.randint(0, len(words)), rng.choice(["blorp", "cut"]))
        sentences.append(" ".join(words) + rng.choice(["", "", ".", ".", "?"]))
    return list(dict.fromkeys(sentences))


def features_text(features):
    return "".join(
        f":{name}={{{value}}}"
        if isinstance(value, str)
        else f":{name}{'!=' if value.negated else '='}{'|'.join(sorted(value.names))}"
        for name, value in features.items()
    )


def element_text(element):
    text = f'"{element.text}"' if element.quoted else element.text
    text += features_text(element.features) + ":*" * element.head
    return f"[{element.index}:{text}]" if element.index else text


def pattern_text(grammar, pattern):
    sides = [(grammar.source, pattern.source), *((grammar.target, side) for side in pattern.targets)]
    parts = [
        f"[{code}:{pattern.category}{features_text(side.features)} {' '.join(map(element_text, side.elements))}]"
        for code, side in sides
    ]
    indexes = [{element.index for element in side.elements if element.index} for _, side in sides]
    dropped = "|".join(map(str, sorted(indexes[0] - set.intersection(*indexes))))
    attributes = {"name": pattern.name, "overrides": pattern.overrides, "weight": pattern.weight, "drop": dropped}
    parts += [f"@{name}={value}" for name, value in attributes.items() if value]
    return f"{pattern.mark}{' '.join(parts)};"


def project_files(grammar):
    """The text of each file, by name. Dictionary 0 is `0.pat`, and so on."""
    count = max(grammar.ordinary, 1 + max(pattern.dictionary for pattern in grammar.patterns))
    names = [f"{number}.pat" for number in range(count)]
    files = dict.fromkeys(names, "")
    for pattern in grammar.patterns:
        files[names[pattern.dictionary]] += pattern_text(grammar, pattern) + "\n"
    files["table.fdt"] = "".join(f"{name} = {{ {' '.join(sorted(kept))} }};\n" for name, kept in grammar.table.items())
    files["bunkei.toml"] = (
        f'source = "{grammar.source}"\ntarget = "{grammar.target}"\nstart = "{grammar.start}"\n'
        f"dictionaries = {names[: grammar.ordinary]}\nrecovery = {names[grammar.ordinary :]}\n"
    )
    return files


def write_project(grammar, folder):
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in project_files(grammar).items():
        (folder / name).write_text(text, encoding="utf-8")
    return folder
