"""What people call languages, columns and parts of speech, and which language a text can be in."""

import re
import unicodedata
from collections.abc import Iterable
from functools import cache

from babel import Locale, UnknownLocaleError

from bunkei.project.language_codes import language_of, script_of


def _table(**names: str) -> dict[str, str]:
    return {name.replace("_", " "): key for key, listed in names.items() for name in listed.split()}


_ROLES = _table(
    source="source src term terms word words headword original entry phrase "
    "原文 原語 用語 単語 見出し 見出し語 語句 翻訳元 ソース",
    target="target tgt trg translation translations translated equivalent 訳 訳語 訳文 対訳 翻訳 翻訳先 ターゲット",
    pos="pos part_of_speech parts_of_speech partofspeech word_class 品詞 词性",
    note="note notes comment comments remark remarks definition description context example usage "
    "備考 注 注記 注釈 メモ コメント 説明 定義 補足 例文 用例 备注",
    status="status ステータス 状態",
    barred="forbidden fuzzy deprecated obsolete 禁止 使用禁止",
    other="id no number 番号 項番 連番 reading kana 読み よみ 読み方 ふりがな フリガナ domain category "
    "分野 分類 date 日付",
)
_PARTS_OF_SPEECH = _table(
    n="n noun nouns propernoun proper_noun noun_phrase nom substantif substantiv sustantivo "
    "名 名詞 固有名詞 普通名詞 名词",
    v="v vb verb verbs phrasal_verb verbe verbo 動 動詞 サ変動詞 动词",
    vt="vt v_t v_tr transitive transitive_verb verb_transitive 他動 他動詞 及物动词",
    vi="vi v_i v_intr intransitive intransitive_verb verb_intransitive 自動 自動詞 不及物动词",
    adj="adj adjective adjectives adjectif adjektiv adjetivo 形 形容詞 形動 形容動詞 連体詞 形容词",
    adv="adv adverb adverbs adverbe adverbio 副 副詞 副词",
    pron="pron pronoun 代名詞",
    det="det determiner article 冠詞 限定詞",
    prep="prep preposition 前置詞",
    conj="conj conjunction 接続詞",
    aux="aux auxiliary 助動詞",
    num="num numeral 数詞",
    particle="particle 助詞",
    phrase="set_phrase sentence 定型文",
)
_SHORT_NAMES = _table(en="英 英文 英訳 英名 英単語 英字", ja="和 日 和文 和訳 和名 邦訳 日文 jp", zh="中文 cn")
_FILLERS = frozenset({"text", "name", "language", "us", "uk", "gb", "usa", "american", "british", "in"})
_CURRENT = frozenset({"approved", "preferred", "final", "current", "new", "新", "推奨", "正", "確定"})
_FORMER = frozenset({"old", "previous", "wrong", "forbidden", "deprecated", "旧", "誤", "禁止", "非推奨"})
_ACCEPTED = re.compile(r"approved|preferred|admitted|draft|pending|ok|承認済み?|確定|推奨|未承認", re.I)
_QUALIFIER = re.compile(r"\s*[(\[（]([^()\[\]（）]+)[)\]）]$|^([a-z]{2}(?:-[A-Z]{2})?)_|_([a-z]{2})$")
_REJECTED = re.compile(
    r"deprecated|superseded|obsolete|forbidden|rejected|not ?recommended|do not use|禁止|非推奨|廃止", re.I
)
_CODE = re.compile(r"([a-z]{2,3})([-_]([a-z]{4}|[a-z]{2}|\d{3})){0,2}")
_HAN = r"\u3400-\u9fff"
_LETTERS = {
    "jpan": rf"\u3041-\u30ff\uff66-\uff9f{_HAN}",
    "hans": _HAN,
    "hant": _HAN,
    "kore": r"\uac00-\ud7af",
    "cyrl": r"\u0400-\u04ff",
    "grek": r"\u0370-\u03ff",
    "arab": r"\u0600-\u06ff",
    "hebr": r"\u0590-\u05ff",
    "thai": r"\u0e00-\u0e7f",
    "deva": r"\u0900-\u097f",
}
_SCRIPTS = {script: re.compile(f"[{letters}]") for script, letters in _LETTERS.items()}
_KANA = re.compile(r"[\u3041-\u30fa]")
_NOT_LATIN = re.compile(f"[{''.join(_LETTERS.values())}]")


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W\d_]+", unicodedata.normalize("NFKC", text).casefold())


def part_of_speech(text: str, exactly: bool = False) -> str | None:
    """Unless `exactly`, more may follow, as in "noun (countable)"."""
    words = _words(text)
    found = _PARTS_OF_SPEECH.get(" ".join(words))
    if found or exactly or not 1 < len(words) <= 3:
        return found
    first, *others = map(_PARTS_OF_SPEECH.get, words)
    if {first, *others} <= {"v", "vt", "vi"}:
        return "v"
    return None if any(others) else first


def is_rejected(status: str) -> bool:
    return bool(_REJECTED.search(status))


def is_status(text: str) -> bool:
    return bool(_ACCEPTED.fullmatch(text) or _REJECTED.fullmatch(text))


def qualifier(heading: str) -> str:
    """The "ja" of "Status [ja]" or "ja_status"."""
    return "".join(filter(None, found.groups())) if (found := _QUALIFIER.search(heading)) else ""


def role_named(heading: str) -> str | None:
    """What a column with this heading holds, if that is not told by a language."""
    about = _ROLES.get(" ".join(_words(_QUALIFIER.sub("", heading))))
    if about and about not in ("source", "target"):
        return about
    words = [word for word in _words(heading) if word not in _FILLERS]
    roles = [_ROLES.get(word) for word in words]
    if role := _ROLES.get(" ".join(words)):
        # "source 1" is as likely a term as a heading.
        return None if role in ("source", "target") and re.search(r"[a-z] ?\d", heading, re.I) else role
    if roles and set(roles) <= {"source", "target"}:
        return "target" if "target" in roles else "source"
    return "note" if "note" in roles and len(words) <= 3 else None


def language_named(heading: str, pair: tuple[str, str]) -> str | None:
    """The code for "ja-JP", "English (US)", "Target: French" or "日本語訳"."""
    text = unicodedata.normalize("NFKC", heading).casefold().strip(" *#:")
    names, ours = _names(pair), [language_of(code) for code in pair]
    if qualifier(heading) and role_named(heading) not in (None, "source", "target"):
        return None
    for written in (text, *re.findall(r"[(\[]([\w-]+)[)\]]", text)):
        if (code := _CODE.fullmatch(written)) and (written == text or role_named(text.split(written)[0])):
            language = language_of(code[1])
            # Many short words are some language's code.
            if language in ours or (len(code[1]) == 2 and written not in _ROLES and language in names.values()):
                is_side = written == text or role_named(text.split(written)[0]) in ("source", "target")
                return written if is_side else None
    words = [word for word in _words(text) if word not in _FILLERS and _ROLES.get(word) not in ("source", "target")]
    if len(words) > 1 and words[0] in names and (region := _regions().get(" ".join(words[1:]))):
        return names.get(" ".join(sorted(words))) or f"{names[words[0]]}-{region}"
    words = [word for word in words if word not in _CURRENT]
    if len(words) == 1:
        bare = re.sub(r"の?(訳語?|名称?|表記|用語|表現)$", "", words[0])
        return names.get(words[0]) or names.get(bare) or (bare if bare in ours else None)
    named = {names.get(word) or (word if word in ours else None) for word in words}
    return names.get(" ".join(sorted(words))) or (named.pop() if len(named) == 1 else None)


def is_former(heading: str, pair: tuple[str, str]) -> bool:
    """Whether it heads the terms that were replaced, as 日本語（旧） does."""
    words = _words(heading)
    rest = " ".join(word for word in words if word not in _FORMER)
    return not _FORMER.isdisjoint(words) and bool(language_named(rest, pair) or role_named(rest) == "target")


@cache
def _regions() -> dict[str, str]:
    known = (item for speaker in ("en", "ja") for item in Locale(speaker).territories.items())
    return {" ".join(_words(name)): code for code, name in known}


@cache
def _names(pair: tuple[str, str]) -> dict[str, str]:
    names = dict(_SHORT_NAMES)
    for speaker in dict.fromkeys((*map(language_of, pair), "en", "ja", "zh", "ko", "fr", "de", "es")):
        try:
            known = Locale(speaker).languages
        except (UnknownLocaleError, ValueError):
            continue
        for code, name in known.items():
            if len(code.partition("_")[0]) == 2:
                names.setdefault(" ".join(sorted(_words(name))), code.replace("_", "-"))
    return names


def could_be(text: str, code: str) -> bool:
    """Whether the text is in the language's script."""
    script = script_of(code)
    if script in _SCRIPTS:
        return bool(_SCRIPTS[script].search(text))
    return script != "latn" or not _NOT_LATIN.search(text)


def mostly(texts: Iterable[str], code: str) -> bool:
    listed = [text for text in texts if text]
    return sum(could_be(text, code) for text in listed) * 2 > len(listed) and not _is_the_other_han(listed, code)


def _is_the_other_han(texts: list[str], code: str) -> bool:
    """Kana are not Chinese, and simplified characters are not Japanese."""
    script, with_kana = script_of(code), sum(bool(_KANA.search(text)) for text in texts)
    if script == "jpan" and not with_kana:
        simplified = sum(b"?" in "".join(_SCRIPTS["hans"].findall(text)).encode("cp932", "replace") for text in texts)
        return simplified > 1 and simplified * 3 >= len(texts)
    return script in ("hans", "hant") and with_kana * 4 >= len(texts)


def is_bilingual(columns: list[list[str]], pair: tuple[str, str]) -> bool:
    """Whether the scripts alone show a column of each language."""
    return {(True, False), (False, True)} <= {(mostly(texts, pair[0]), mostly(texts, pair[1])) for texts in columns}
