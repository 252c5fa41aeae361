"""Leaves are written as in a pattern, with `:v` short for `:pos=v` and `:past` for `:tense=past`."""

import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bunkei.languages import Leaf, language
from bunkei.model.features import Features

JAPANESE = language("ja")
SHORT = {
    value: name
    for name in ("pos", "tense", "polarity", "politeness", "honorific", "inflection", "chain", "aspect")
    for value in JAPANESE.synthesiser_features[name]
}


def leaves(text):
    made = []
    for word in text.split():
        spelling, *features = word.split(":")
        named = dict(feature.split("=") if "=" in feature else (SHORT[feature], feature) for feature in features)
        if spelling.startswith("+"):
            spelling, named["pos"] = spelling[1:], "aux"
        made.append(Leaf(spelling.strip('"_'), Features.named(**named), spelling[0] == '"', spelling[0] == "_"))
    return made


def say(text):
    return JAPANESE.join(JAPANESE.inflect(leaves(text)), sentence=False)


def table(text):
    return [tuple(part.strip() for part in row.split(">")) for row in text.replace(";", "\n").strip().splitlines()]


VERBS = """
帰る > 帰った > 帰らない; 変える > 変えた > 変えない; 泳ぐ > 泳いだ > 泳がない; 死ぬ > 死んだ > 死なない
行く > 行った > 行かない; 連れて行く > 連れて行った > 連れて行かない; うまくいく > うまくいった > うまくいかない
来る > 来た > 来ない; くる > きた > こない; 持って来る > 持って来た > 持って来ない
やってくる > やってきた > やってこない
つくる > つくった > つくらない; 出来る > 出来た > 出来ない; する > した > しない; こする > こすった > こすらない
リブートする > リブートした > リブートしない; 愛する > 愛した > 愛さない; 達する > 達した > 達しない
うわさする > うわさした > うわさしない; 感ずる > 感じた > 感じない; けずる > けずった > けずらない
ある > あった > ない; 興味がある > 興味があった > 興味がない; 問う > 問うた > 問わない; くれる > くれた > くれない
気に入る > 気に入った > 気に入らない; いる > いた > いない; 居る > 居た > 居ない; 要る > 要った > 要らない
かえる > かえった > かえらない; きる > きた > きない; しめる > しめた > しめない; ねる > ねた > ねない
過ぎる > 過ぎた > 過ぎない; 時が過ぎる > 時が過ぎた > 時が過ぎない; よぎる > よぎった > よぎらない
バズる > バズった > バズらない; もふめる > もふめた > もふめない; 混じる > 混じった > 混じらない
灯ける > 灯けた > 灯けない; 歌る > 歌った > 歌らない
知っている > 知っていた > 知っていない; しゃべる > しゃべった > しゃべらない; 励ます > 励ました > 励まさない
だ > だった > ではない; である > であった > ではない; です > でした > ではありません; 好きだ > 好きだった > 好きではない
"""
ADJECTIVES = """
高い > 高かった > 高くない; いい > よかった > よくない; かっこいい > かっこよかった > かっこよくない
頭がいい > 頭がよかった > 頭がよくない; かわいい > かわいかった > かわいくない; エモい > エモかった > エモくない
きれい > きれいだった > きれいではない; 嫌い > 嫌いだった > 嫌いではない; 有名だ > 有名だった > 有名ではない
きらい > きらいだった > きらいではない; いっぱい > いっぱいだった > いっぱいではない; 静かな > 静かだった > 静かではない
少ない > 少なかった > 少なくない; 疲れている > 疲れていた > 疲れていない; クール > クールだった > クールではない
"""


@pytest.mark.parametrize(
    ("pos", "word", "past", "negative"),
    [("v", *row) for row in table(VERBS)] + [("adj", *row) for row in table(ADJECTIVES)],
)
def test_classes(pos, word, past, negative):
    assert (say(f"{word}:{pos}:past"), say(f"{word}:{pos} +ない")) == (past, negative)


CHAINS = """
書く:v:past +ない > 書かなかった; 書く:v:present +ない:past > 書かなかった; 書く:v +ない:negative > 書かない
書く:v:past +ます +ない > 書きませんでした; 書く:v +ない +ます > 書きません; 書く:v +ます +う > 書きましょう
書く:v +ます +たら > 書きましたら; 書く:v:past +た > 書いた; 書く:v:polite +た > 書きました; 見る:v +う > 見よう
書く:v +よう > 書こう; 書く:v:past +ようとする > 書こうとした; 書く:v:polite +う +か > 書きましょうか
書く:v:past +たい +ない > 書きたくなかった; 書く:v:polite +たがる > 書きたがります
いらっしゃる:v +ます > いらっしゃいます
見る:v +れる > 見られる; 書く:v +られる > 書かれる; する:v:past +せる +られる > させられた; くる:v +せる > こさせる
書く:v +える +ない > 書けない; 見る:v +える > 見られる; 運転する:v:past +える > 運転できた; 愛する:v +える > 愛せる
読む:v:past +ている > 読んでいた; 読む:v:past:negative +て +いる > 読んでいなかった; 読む:v:past +てくる > 読んできた
読む:v:past +ていく > 読んでいった; 読む:v:past +てしまう > 読んでしまった; 読む:v:past +てある > 読んであった
読む:v:past +てもらう > 読んでもらった; 読む:v:past +てあげる > 読んであげた; 読む:v:past +てほしい > 読んでほしかった
読む:v:imperative +てくれる > 読んでくれ; 読む:v:negative +てください > 読まないでください
読む:v:past +ちゃう > 読んじゃった
読む:v:polite +ていない > 読んでいません; 読む:v:polite +てこない > 読んできません
読む:v +ない +てもいい:past > 読まなくてもよかった; 読む:v:polite +てはいけない > 読んではいけません
読む:v:negative:polite +たことがある > 読んだことがありません; 読む:v:past +たら > 読んだら; 読む:v +たり > 読んだり
読む:v:past:polite +なければならない > 読まなければなりませんでした; 静か:adj +なければならない > 静かでなければならない
読む:v:past +なくてもいい > 読まなくてもよかった; 読む:v +ないで > 読まないで; する:v +ずに > せずに
読む:v:negative +ば > 読まなければ; 読む:v +なさい > 読みなさい; 読む:v:past +ながら > 読みながら
高い:adj:past +すぎる > 高すぎた; 読む:v:past +やすい > 読みやすかった; 読む:v:past +始める > 読み始めた
降る:v +そうだ:attributive > 降りそうな; いい:adj +そうだ > よさそうだ; 降る:v:past +そうだ:stop > 降ったそうだ
読む:v:past:negative +ことができる > 読むことができなかった; 読む:v:past +つもりだ > 読むつもりだった
読む:v +ために来る > 読むために来る; 読む:v +たびに泣く > 読むたびに泣く; 読む:v +ため > 読むため
読む:v:negative +べきだ > 読むべきではない; 静か:adj +はずだ > 静かなはずだ; 学生:n +ようだ > 学生のようだ
学生:n +だ +のだ > 学生なのだ; 読む:v:past:polite +のだ:stop > 読んだのです; 読む:v +た +らしい > 読んだらしい
読む:v:past +だろう > 読んだだろう; 読む:v +だろう:past:polite:negative > 読まなかったでしょう
静かだ:adj +だろう > 静かだろう
読む:v:past:polite +かもしれない > 読んだかもしれません; 学生:n +だろう:past > 学生だっただろう
高い:adj:past +です > 高かったです; 高い:adj だ:v:past > 高かった; 静か:adj です:v:past > 静かでした
静か:adj +である > 静かである
高い:adj なる:v:past > 高くなった; 静か:adj:adverbial +なる > 静かになる; 静か:adj:adverbial する:v:past > 静かにした
読む:v:past +と思う > 読むと思った; 読む:v:past +と思う:stop > 読んだと思う; 読む:v:past:polite +か > 読みましたか
読む:v:past +まくる:follows=stem > 読みまくった; 時間:n が:particle +ない:past:polite > 時間がありませんでした
"""
FEATURES = """
読む:v:te:past:polite > 読んで; 読む:v:stem > 読み; 読む:v:conditional > 読めば; 読む:v:tara:negative > 読まなかったら
読む:v:volitional:polite > 読みましょう; 見る:v:imperative > 見ろ; 来る:v:imperative > 来い
くださる:v:imperative > ください
読む:v:imperative:polite > 読んでください; 読む:v:prohibitive > 読むな; 読む:v:prohibitive:polite > 読まないでください
読む:v:attributive:polite:past > 読んだ; 静か:adj:attributive > 静かな; 同じ:adj:attributive > 同じ
大きな:adj:attributive > 大きな
学生:n +だ:attributive > 学生の; 学生:n +である:attributive > 学生である; 学生:n だ:v:nominal > 学生な
学生:n だ:v:question > 学生
学生:n +だ:polite:negative:past > 学生ではありませんでした; 静か:adj:conditional > 静かなら; 高い:adj:adverbial > 高く
静か:adj > 静か; 静か:adj:present > 静かだ; 静か:adj:present な:particle > 静かな
高い:adj:polite:negative > 高くないです
写真を撮る:v:respectful > 写真をお撮りになる; 持つ:v:humble:polite > お持ちします
読む:v:presumptive:past > 読んだだろう
いる:v:past:inflectionClass=godan > いった; 本当:adj:attributive:inflectionClass=no > 本当の
読む:v:past:inflectionClass=suru > 読んだ; 読む:v:tense=past|present:conjugation=ing > 読む
読む:past > 読んだ; 高い:past > 高かった; 机:past > 机; 違い:n:past > 違い; 勉強:v:past > 勉強
"読む":v:past > 読む; _run:v:past +する > runした; "読み":v:past +ます > 読みました; "読ま":v:past +ない > 読まなかった
読む:v +"ません" > 読みません; 読む:v:past +"ない" > 読まない; 読む:v:past +"だろう":polite > 読んだだろう
_cool:adj:past +だ > coolだった; 見る:v +"れる" > 見られる; "読み":v +ます +ない > 読みません
"""


@pytest.mark.parametrize(("source", "expected"), table(CHAINS) + table(FEATURES))
def test_chains_and_features(source, expected):
    assert say(source) == expected


def test_each_leaf_gets_its_own_part():
    assert JAPANESE.inflect(leaves("本:n を 読む:v:past +ている +ない")) == ["本", "を", "読ん", "でい", "なかった"]


def test_a_sentence_with_nothing_to_inflect_leaves_the_dictionary_unloaded():
    program = """
import sys
from bunkei.languages import Leaf, language
from bunkei.model.features import Features
print(len(language("ja").inflect([Leaf("帰る", Features.named(pos="v", tense="present"))])), "fugashi" in sys.modules)
"""
    assert subprocess.check_output([sys.executable, "-X", "utf8", "-c", program], text=True).split() == ["1", "False"]


SPELLINGS = sorted({leaf.text for source, _ in table(CHAINS) for leaf in leaves(source)})
ANY_LEAF = st.builds(
    Leaf,
    st.sampled_from(SPELLINGS) | st.text("るいうくすだなてた \0a", max_size=3),
    st.fixed_dictionaries(
        {"pos": st.sampled_from(["v", "adj", "aux", "aux", "aux", "n"])},
        optional={
            name: st.sampled_from(values) for name, values in JAPANESE.synthesiser_features.items() if name != "pos"
        },
    ).map(lambda named: Features.named(**named)),
    st.sampled_from([False, False, False, True]),
)


@settings(max_examples=300, deadline=None, derandomize=True)
@given(st.lists(ANY_LEAF, max_size=5))
def test_any_leaves_get_one_spelling_each_and_fixed_ones_keep_theirs(sentence):
    for leaf, spelling in zip(sentence, JAPANESE.inflect(sentence), strict=True):
        assert spelling == leaf.text or not leaf.fixed


STATES = """
住んでいる:v:simple > 住む; 住んでいる:v:simple +たい:past > 住みたかった; 知っている:v:simple +たい > 知りたい
風邪をひいている:v:simple +ない > 風邪をひかない; 愛している:v:simple +れる > 愛される
疲れている:v:simple +なる:past > 疲れた; 疲れている:v:simple +なる +ている > 疲れている
率いる:v:simple +たい > 率いたい; 住んでいる:v +たい > 住んでいたい; "住んでいる":v:simple > 住んでいる
痛い:adj +ている:past > 痛かった; 静か:adj +ている:negative > 静かではない; ある:v +ている:past > あった
いる:v +ている > いる; 行く:v +ない +ている > 行かないでいる
余裕がある:v +える:negative > 余裕がない; 運転できる:v +える:past > 運転できた; 割る:v:te > 割って
"""


@pytest.mark.parametrize(("text", "expected"), table(STATES))
def test_states_take_only_the_auxiliaries_that_they_can(text, expected):
    assert say(text) == expected
