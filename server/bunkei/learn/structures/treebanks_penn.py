"""Reads Penn brackets, with the labels of the English and Chinese Penn treebanks."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from bunkei.errors import InputError
from bunkei.learn.structures.parsing_categories import SENTENCE, TAGS, by_member, phrase_name, tag_by_spelling
from bunkei.learn.structures.treebanks_conllu import UNIVERSAL_TAGS
from bunkei.learn.structures.treebanks_matching import Parsed
from bunkei.learn.structures.trees import Brackets, Span

_TAGS = {tag: tag for tag in TAGS} | UNIVERSAL_TAGS
_TAGS |= by_member(
    N="NN NNS NNP NNPS NR NT M",
    V="VB VBD VBG VBN VBP VBZ VV VE",
    Adj="JJ JJR JJS VA",
    Adv="RB RBR RBS WRB AD UH IJ",
    Pron="PRP WP EX PN",
    Det="DT PDT WDT PRP$ WP$",
    Prep="IN P LC BA LB",
    Conj="CC CS",
    Aux="MD VC SB",
    Num="CD OD",
    Part="RP TO POS AS DEC DEG DER DEV SP MSP ETC",
    Punct="PU",
)
_PHRASES = by_member(
    Clause="S SINV SQ SBARQ IP FRAG ROOT TOP",
    SubClause="SBAR CP",
    RelClause="RRC",
    NP="WHNP NX NML NAC DP",
    VP="VCD VRD VSB VCP VNV VPT",
    PP="WHPP LCP",
    AP="ADJP WHADJP",
    AdvP="ADVP WHADVP DVP",
    NumP="QP CLP",
)
_ESCAPES = {"-LRB-": "(", "-RRB-": ")", "-LSB-": "[", "-RSB-": "]", "-LCB-": "{", "-RCB-": "}", "``": '"', "''": '"'}
_DEEPEST = 200


def penn_sentences(text: str, name: str) -> Iterator[Parsed]:
    from nltk.tree import Tree

    for line, written in _trees(text, name):
        words: list[tuple[str, str]] = []
        phrases: dict[Span, str] = {}
        try:
            _gather(Tree.fromstring(written), words, phrases)
        except ValueError as error:
            raise InputError(f"{name}:{line}: this tree cannot be read: {str(error).splitlines()[0]}") from None
        if words[1:]:
            phrases[Span(0, len(words))] = SENTENCE
        # Parsers write an empty tree for a sentence that they fail on.
        if words:
            yield Parsed(tuple(word for word, _ in words), Brackets(phrases, tuple(tag for _, tag in words)))


def _trees(text: str, name: str) -> Iterator[tuple[int, str]]:
    """The text of each, with its first line."""
    depth, first, pieces = 0, 0, list[str]()
    for number, line in enumerate(text.split("\n"), 1):
        if not depth and line.lstrip().startswith("#"):
            continue
        for piece in re.findall(r"[()]|[^\s()]+", line):
            if not depth:
                if piece != "(":
                    raise InputError(f"{name}:{number}: '{piece[:30]}' is outside any tree; is there a ')' too many?")
                first, pieces = number, []
            pieces.append(piece)
            depth += (piece == "(") - (piece == ")")
            if depth > _DEEPEST:
                raise InputError(f"{name}:{first}: this tree is over {_DEEPEST} deep; does it lack a ')'?")
            if not depth:
                yield first, " ".join(pieces)
    if depth:
        raise InputError(f"{name}:{first}: this tree is never closed; it lacks a ')'")


def _gather(tree: Any, words: list[tuple[str, str]], phrases: dict[Span, str]) -> None:
    if tree.label() == "-NONE-":
        return
    label, start = re.split("[-=]", tree.label())[0], len(words)
    for child in tree:
        if isinstance(child, str):
            word = re.sub(r"-[LR][RSC]B-|``|''|\\(?=[/*])", lambda match: _ESCAPES.get(match[0], ""), child)
            words.append((word, (len(tree) == 1 and _TAGS.get(label)) or tag_by_spelling(word)))
        else:
            _gather(child, words, phrases)
    if len(words) > start + 1:
        if label == "SBAR" and words[start][1] == "Prep":
            words[start] = words[start][0], "Conj"
        phrases.setdefault(Span(start, len(words)), _PHRASES.get(label) or phrase_name(label))
