"""Sentence pairs from a little grammar in English, Japanese and Spanish, and projects learned from them."""

import random
from itertools import permutations, product

from bunkei.learn.learning import Request, learn
from bunkei.project.workspace import Workspace

LANGUAGES = ("en", "ja", "es")
NOUNS = [
    ("cat", "猫", "gato"),
    ("dog", "犬", "perro"),
    ("bear", "熊", "oso"),
    ("horse", "馬", "caballo"),
    ("wolf", "狼", "lobo"),
    ("monkey", "猿", "mono"),
    ("pig", "豚", "cerdo"),
    ("bird", "鳥", "pájaro"),
]
VERBS = [("sees", "見る", "ve"), ("pushes", "押す", "empuja"), ("calls", "呼ぶ", "llama"), ("washes", "洗う", "lava")]
COLOURS = [("", "", ""), ("white", "白い", "blanco"), ("black", "黒い", "negro"), ("red", "赤い", "rojo")]
COLOURS += [("blue", "青い", "azul")]
_FRAMES = ("The {0} {1} the {2} {3}.", "{0}は{2}{3}を{1}。", "El {0} {1} al {3} {2}.")


def sentences(source="en", target="ja", colours=2):
    """Every pair, shuffled: 224 for each colour."""
    every = [
        [
            " ".join(frame.format(*words).split()).replace(" .", ".")
            for frame, *words in zip(_FRAMES, a, v, c, b, strict=True)
        ]
        for (a, b), v, c in product(permutations(NOUNS, 2), VERBS, COLOURS[:colours])
    ]
    random.Random(1).shuffle(every)
    return [(each[LANGUAGES.index(source)], each[LANGUAGES.index(target)]) for each in every]


def tsv(pairs):
    return "".join(f"{one}\t{other}\n" for one, other in pairs)


def learned(root, pairs, source="en", target="ja", **options):
    """The report. The corpus is left beside the project."""
    corpus = root.with_suffix(".tsv")
    corpus.write_text(tsv(pairs), encoding="utf-8")
    return learn(Request([corpus], str(root), source, target, **{"jobs": 1, **options}))


def load(root):
    return Workspace(use_cache=False).named(root)


def say(project, text):
    return project.translator.join(project.translator.translate(text))


def contents(root):
    return {path.relative_to(root).as_posix(): path.read_bytes() for path in root.rglob("*") if path.is_file()}
