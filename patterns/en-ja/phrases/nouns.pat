# Noun phrases: nouns, determiners, possessives and pronouns. Model-written.

# Japanese has no articles. "No" makes the verb negative.
[en:NP [1:N:*]] [ja:NP [1:N:*]];
[en:NP:polarity={N} [1:Det:personNum={P}:polarity={N}] [2:N:personNum={P}:*]] [ja:NP [1:Det] [2:N:*]];
[en:NP the [1:N:*]] [ja:NP [1:N:*]];
[en:NP a [1:N:personNum=3sg:*]] [ja:NP [1:N:*]];
[en:NP an [1:N:personNum=3sg:*]] [ja:NP [1:N:*]];
[en:NP:polarity=negative no [1:N:*]] [ja:NP [1:N:*]];
> [NP] water => 水
> [NP] the station => 駅
> [NP] a dog => 犬
> [NP] an apple => りんご
> There is no milk. => 牛乳がない。

# What a noun takes before it. So many nouns are adjectives or verbs too that a compound is the last reading.
[en:N:modified=yes [1:AP:closed!=yes] [2:N:*]] [ja:N [1:AP:inflection=attributive] [2:N:*]];
-[en:N [1:N:personNum=3sg:modified!=yes] [2:N:modified!=yes:*]] [ja:N [1:N] の [2:N:*]] @weight=-1.3;
-[en:N:modified=yes [1:Vi:conjugation=presentParticiple] [2:N:*]] [ja:N [1:Vi] ている:pos=aux [2:N:*]];
-[en:N:modified=yes [1:Vt:conjugation=pastParticiple:object!=anySem] [2:N:*]]
 [ja:N [1:Vt] れる:pos=aux:tense=past [2:N:*]];
> [NP] a kind person => 親切な人
> [NP] a white bird => 白い鳥
> [NP] a history teacher => 歴史の先生
> [NP] a barking dog => 吠えている犬
> [NP] the invited guests => 招待された客

# "One" stands for a noun, and so does an adjective after "the".
[en:N:personNum=3sg:sem=thing:modified=yes [1:AP] "one"] [ja:N [1:AP:inflection=attributive] もの];
[en:N:personNum=3pl:sem=thing:modified=yes [1:AP] "ones"] [ja:N [1:AP:inflection=attributive] もの];
template class(en, ja)
  [en:NP:personNum=3pl:sem=human the "$en"] [ja:NP $ja] @weight=-0.1;
end
use class(rich, 金持ち);
use class(poor, 貧しい人々);
use class(young, 若者);
use class(elderly, お年寄り);
use class(sick, 病人);
use class(dead, 死者);
> [NP] a new one => 新しいもの
> [NP] the red ones => 赤いもの
> [NP] the rich => 金持ち
> [NP] the poor => 貧しい人々
> [NP] the young => 若者
> [NP] the elderly => お年寄り
> [NP] the sick => 病人
> [NP] the dead => 死者

# What a noun takes after it.
[en:NP:closed=yes [1:NP:closed!=yes:pronoun!=speaker|listener|it:*] of [2:NP]] [ja:NP [2:NP] の [1:NP:*]];
-[en:NP:closed=yes [1:NP:pronoun!=speaker|listener|it:*] [2:PP]] [ja:NP [2:PP:use=noun] [1:NP:*]];
[en:NP:closed=yes [1:NP:closed!=yes:*] such as [2:NP]] [ja:NP [2:NP] のような [1:NP:*]];
[en:NP:closed=yes the same [1:N:*] as [2:NP]] [ja:NP [2:NP] と同じ [1:N:*]];
[en:NP:closed=yes:personNum=3sg:sem=thing the same as [1:NP]] [ja:NP [1:NP] と同じ];
[en:N:modified=yes same [1:N:*]] [ja:N 同じ [1:N:*]];
[en:NP:closed=yes a [1:N:*] of "mine"] [ja:NP 私の [1:N:*]];
[en:NP:closed=yes a [1:N:*] of "his"] [ja:NP 彼の [1:N:*]];
[en:NP:closed=yes a [1:N:*] of [2:Poss] own] [ja:NP 自分の [1:N:*]] @drop=2;
> [NP] the name of the town => 町の名前
> [NP] a letter from Tom => トムからの手紙
> [NP] animals such as lions => ライオンのような動物
> [NP] the same camera as Tom => トムと同じカメラ
> [NP] the same as this => これと同じ
> [NP] the same school => 同じ学校
> [NP] a friend of mine => 私の友達
> [NP] a friend of his => 彼の友達
> [NP] a room of my own => 自分の部屋

# Coordination.
[en:NP:personNum=3pl:closed=yes [1:NP:closed!=yes] and [2:NP:*]] [ja:NP [1:NP] と [2:NP:*]];
[en:NP:personNum=3pl:closed=yes both [1:NP:closed!=yes] and [2:NP:*]] [ja:NP [1:NP] も [2:NP:*] も:postGen=mo];
[en:NP:personNum=3pl:closed=yes [1:NP:closed!=yes] , [2:NP:closed!=yes] and [3:NP:*]]
[ja:NP [1:NP] と [2:NP] と [3:NP:*]];
[en:NP:personNum=3pl:closed=yes [1:NP:closed!=yes] , [2:NP:closed!=yes] , and [3:NP:*]]
[ja:NP [1:NP] と [2:NP] と [3:NP:*]];
[en:NP:closed=yes [1:NP:closed!=yes] or [2:NP:*]] [ja:NP [1:NP] か [2:NP:*]];
[en:NP:closed=yes either [1:NP:closed!=yes] or [2:NP:*]] [ja:NP [1:NP] か [2:NP:*] のどちらか];
[en:NP:closed=yes:personNum=3sg|3pl:polarity=negative neither [1:NP] nor [2:NP:*]]
[ja:NP [1:NP] も [2:NP:*] も:postGen=mo];
[en:NP:closed=yes not only [1:NP] but also [2:NP:*]] [ja:NP [1:NP] だけでなく [2:NP:*] も:postGen=mo];
[en:NP:closed=yes [1:NP:closed!=yes:*] as well as [2:NP]] [ja:NP [2:NP] だけでなく [1:NP:*] も:postGen=mo];
> [NP] bread and butter => パンとバター
> I like both cats and dogs. => 私は猫も犬も好きだ。
> [NP] Tom, Mary and I => トムとメアリーと私
> [NP] eggs, milk, and sugar => 卵と牛乳と砂糖
> [NP] tea or coffee => お茶かコーヒー
> [NP] either you or I => あなたか私のどちらか
> Neither Tom nor Mary came. => トムもメアリーも来なかった。
> [NP] not only English but also French => 英語だけでなくフランス語も
> [NP] dogs as well as cats => 猫だけでなく犬も

# Words that single a phrase out.
[en:NP only [1:NP:*]] [ja:NP [1:NP:*] だけ];
[en:NP:closed=yes even [1:NP:*]] [ja:NP [1:NP:*] でさえ:postGen=mo] @weight=-0.5;
[en:NP:closed=yes:polarity=negative nothing but [1:NP:*]] [ja:NP [1:NP:*] しか:postGen=mo];
[en:NP:closed=yes:polarity=negative no "one" but [1:NP:*]] [ja:NP [1:NP:*] しか:postGen=mo];
> [NP] only water => 水だけ
> [NP] even a child => 子供でさえ
> He eats nothing but fruit. => 彼は果物しか食べない。
> No one but Tom came. => トムしか来なかった。

# Names. One that no sheet has is carried over.
-[en:N:sem=human _:pos=n:letterCase=capital|upper:personNum=3sg:*] [ja:N _:*];
-[en:N:sem=human:personNum=3sg [1:N:sem=human:modified!=yes] _:pos=n:letterCase=capital:personNum=3sg]
 [ja:N [1:N] ・ _] @weight=-0.2;
template title(en, ja, sem=human)
  [en:NP:sem=$sem "$en" [1:N:*]] [ja:NP [1:N:*] $ja];
end
use title(Mr., さん);
use title(Mrs., さん);
use title(Ms., さん);
use title(Miss, さん);
use title(Dr., 先生);
use title(Professor, 教授);
use title(President, 大統領);
use title(Mt., 山, place);
use title(Mount, 山, place);
use title(Lake, 湖, place);
> [NP] Zelda => Zelda
> [NP] Tom Hopper => トム・Hopper
> [NP] Mr. Smith => スミスさん
> [NP] Mrs. Smith => スミスさん
> [NP] Ms. Smith => スミスさん
> [NP] Miss Smith => スミスさん
> [NP] Dr. Smith => スミス先生
> [NP] Professor Smith => スミス教授
> [NP] President Lincoln => リンカーン大統領
> [NP] Mt. Aso => Aso山
> [NP] Mount Aso => Aso山
> [NP] Lake Towada => Towada湖

# Possessives. Japanese does not say whose hand one washes, unless the hand is the subject, and nouns.postgen.xml
# deletes a possessive that only repeats the topic.
[en:NP [1:Poss] [2:N:*]] [ja:NP:sem=body [2:N:*]] [ja:NP [1:Poss] [2:N:*]] @drop=1;
[en:Subj [1:Poss] [2:N:sem=body:*]]
[ja:Subj:role=sub [2:N] が:pos=particle]
[ja:Subj [1:Poss] [2:N] は:pos=particle] @drop=1;
[en:NP [1:Poss] own [2:N:*]] [ja:NP 自分の [2:N:*]] @drop=1 @weight=-0.06;
[en:NP [1:NP:closed!=yes:pronoun!=speaker|listener|it] 's:pos=particle [2:N:*]] [ja:NP [1:NP] の [2:N:*]] @weight=-0.077;
-[en:NP:sem=thing:closed=yes [1:NP:closed!=yes:sem=person:pronoun!=speaker|listener|it] 's:pos=particle]
 [ja:NP [1:NP] の];
[en:Poss "my"] [ja:Poss 私の];
[en:Poss "your"] [ja:Poss あなたの];
[en:Poss "his"] [ja:Poss 彼の];
[en:Poss "her"] [ja:Poss 彼女の];
[en:Poss "its"] [ja:Poss その];
[en:Poss "our"] [ja:Poss 私たちの];
[en:Poss "their"] [ja:Poss 彼らの];
[en:Poss "one" 's] [ja:Poss 自分の];
> I sold my car. => 私は車を売った。
> He loves his wife. => 彼は妻を愛している。
> She loves his son. => 彼女は彼の息子を愛している。
> Open your bag. => かばんを開けてください。
> Her eyes are blue. => 彼女の目は青い。
> [NP] my own room => 自分の部屋
> [NP] Tom's bicycle => トムの自転車
> [NP] Tom's => トムの
> [NP] its name => その名前
> [NP] our school => 私たちの学校
> [NP] their house => 彼らの家
> [NP] one's family => 自分の家族

# Another person's kin have polite names.
template kin(en, ja)
  [en:NP:sem=kin "your" $en:pos=n:*] [ja:NP $ja];
end
use kin(father, お父さん);
use kin(mother, お母さん);
use kin(parent, ご両親);
use kin(wife, 奥さん);
use kin(husband, ご主人);
use kin(son, 息子さん);
use kin(daughter, 娘さん);
> [NP] your father => お父さん
> [NP] your mother => お母さん
> [NP] your parents => ご両親
> [NP] your wife => 奥さん
> [NP] your husband => ご主人
> [NP] your son => 息子さん
> [NP] your daughter => 娘さん

# Determiners and quantifiers.
template determiner(en, ja, number, polarity)
  [en:Det:personNum=$number:polarity=$polarity "$en"] [ja:Det $ja];
end
use determiner(this, この, 3sg);
use determiner(that, その, 3sg);
use determiner(these, これらの, 3pl);
use determiner(those, その, 3pl);
use determiner(all, すべての);
use determiner(all the, すべての);
use determiner(all these, これらすべての, 3pl);
use determiner(almost all, ほとんどすべての);
use determiner(almost all the, ほとんどすべての);
use determiner(every, すべての, 3sg);
use determiner(each, それぞれの, 3sg);
use determiner(both, 両方の, 3pl);
use determiner(either, どちらかの, 3sg);
use determiner(many, 多くの, 3pl);
use determiner(much, たくさんの, 3sg);
use determiner(a lot of, たくさんの);
use determiner(lots of, たくさんの);
use determiner(plenty of, たくさんの);
use determiner(a number of, 多くの, 3pl);
use determiner(a large number of, 多数の, 3pl);
use determiner(a great deal of, 大量の, 3sg);
use determiner(a large amount of, 大量の, 3sg);
use determiner(quite a few, かなり多くの, 3pl);
use determiner(hundreds of, 何百もの);
use determiner(thousands of, 何千もの);
use determiner(millions of, 何百万もの);
use determiner(so many, そんなに多くの);
use determiner(so much, そんなに多くの);
use determiner(too many, あまりに多くの);
use determiner(too much, あまりに多くの);
use determiner(a couple of, 二、三の);
use determiner(a little, 少しの, 3sg);
use determiner(a bit of, 少しの, 3sg);
use determiner(more, もっと);
use determiner(some more, もう少し);
use determiner(a little more, もう少し);
use determiner(any more, これ以上);
use determiner(most, ほとんどの);
use determiner(enough, 十分な);
use determiner(another, 別の, 3sg);
use determiner(the other, もう一方の, 3sg);
use determiner(some other, 他の);
use determiner(any other, 他の);
use determiner(such, そんな);
use determiner(such a, そんな);
use determiner(such an, そんな);
use determiner(this kind of, こういう);
use determiner(that kind of, そういう);
use determiner(some kind of, 何らかの);
use determiner(a kind of, 一種の);
use determiner(all kinds of, あらゆる種類の);
> [NP] this book => この本
> [NP] that car => その車
> [NP] these flowers => これらの花
> [NP] those shoes => その靴
> [NP] all animals => すべての動物
> [NP] all the windows => すべての窓
> [NP] all these questions => これらすべての質問
> [NP] almost all students => ほとんどすべての学生
> [NP] almost all the stores => ほとんどすべての店
> [NP] every child => すべての子供
> [NP] each room => それぞれの部屋
> [NP] both doors => 両方のドア
> [NP] either door => どちらかのドア
> [NP] many countries => 多くの国
> [NP] much snow => たくさんの雪
> [NP] a lot of friends => たくさんの友達
> [NP] lots of water => たくさんの水
> [NP] plenty of food => たくさんの食べ物
> [NP] a number of problems => 多くの問題
> [NP] a large number of students => 多数の学生
> [NP] a great deal of water => 大量の水
> [NP] a large amount of sugar => 大量の砂糖
> [NP] quite a few books => かなり多くの本
> [NP] hundreds of birds => 何百もの鳥
> [NP] thousands of stars => 何千もの星
> [NP] millions of trees => 何百万もの木
> [NP] so many cars => そんなに多くの車
> [NP] so much money => そんなに多くのお金
> [NP] too many mistakes => あまりに多くの間違い
> [NP] too much work => あまりに多くの仕事
> [NP] a couple of questions => 二、三の質問
> [NP] a little salt => 少しの塩
> [NP] a bit of luck => 少しの運
> I need more time. => 私はもっと時間が必要だ。
> I want some more tea. => 私はもう少しお茶が欲しい。
> I need a little more time. => 私はもう少し時間が必要だ。
> I don't need any more money. => 私はこれ以上お金が必要ではない。
> [NP] most children => ほとんどの子供
> [NP] enough money => 十分なお金
> [NP] another room => 別の部屋
> [NP] the other door => もう一方のドア
> [NP] some other way => 他の方法
> [NP] any other questions => 他の質問
> [NP] such things => そんなこと
> [NP] such a story => そんな話
> [NP] such an idea => そんな考え
> [NP] this kind of music => こういう音楽
> [NP] that kind of job => そういう仕事
> [NP] some kind of problem => 何らかの問題
> [NP] a kind of fish => 一種の魚
> [NP] all kinds of flowers => あらゆる種類の花

# "Some" and "any" go unsaid, and "a few" needs a counter.
[en:Det some] [ja:Det];
[en:Det any] [ja:Det];
[en:NP a few [1:N:personNum=3pl:*]]
[ja:NP:sem=person 数人の [1:N:*]]
[ja:NP:sem=animal 数匹の [1:N:*]]
[ja:NP:sem=vehicle|machine 数台の [1:N:*]]
[ja:NP:sem=unit|money 数 [1:N:*]]
[ja:NP いくつかの [1:N:*]] @weight=-0.09;
[en:NP several [1:N:personNum=3pl:*]]
[ja:NP:sem=person 数人の [1:N:*]]
[ja:NP:sem=unit|money 数 [1:N:*]]
[ja:NP いくつかの [1:N:*]] @weight=-0.09;
[en:NP:closed=yes "fewer" [1:N:*]] [ja:NP より少ない [1:N:*]];
[en:NP the whole [1:N:*]] [ja:NP [1:N:*] 全体] @weight=-0.06;
[en:NP such a [1:AP:closed!=yes] [2:N:*]] [ja:NP そんなに [1:AP:inflection=attributive] [2:N:*]];
> [NP] some bread => パン
> [NP] any questions => 質問
> [NP] a few friends => 数人の友達
> [NP] a few miles => 数マイル
> [NP] several problems => いくつかの問題
> [NP] fewer mistakes => より少ない間違い
> [NP] the whole town => 町全体
> [NP] such a big house => そんなに大きい家

# A quantifier that denies follows its noun, and makes the verb negative.
template scarce(en, ja, number)
  [en:NP:polarity=negative:closed=yes "$en" [1:N:personNum=$number:*]] [ja:NP [1:N:*] $ja:postGen=mo];
end
use scarce(few, はほとんど, 3pl);
use scarce(very few, はほとんど, 3pl);
use scarce(very little, はほとんど, 3sg);
use scarce(hardly any, はほとんど);
use scarce(almost no, はほとんど);
use scarce(not many, はあまり, 3pl);
use scarce(no more, はもう);
use scarce(no other, は他に);
use scarce(neither, はどちらも, 3sg);
> Few students came. => 学生はほとんど来なかった。
> Very few people came. => 人はほとんど来なかった。
> There is very little water. => 水はほとんどない。
> There is hardly any milk. => 牛乳はほとんどない。
> There was almost no snow. => 雪はほとんどなかった。
> Not many students came. => 学生はあまり来なかった。
> There is no more bread. => パンはもうない。
> There is no other way. => 方法は他にない。
> Neither student came. => 学生はどちらも来なかった。

# "Little" denies a mass, and otherwise means small.
[en:NP:polarity=negative:closed=yes "little" [1:N:personNum=3sg:sem=money|time|abstract|feeling|drink|weather:*]]
[ja:NP [1:N:*] はほとんど:postGen=mo];
> There is little hope. => 希望はほとんどない。

# A part of a whole. People are counted in their own way.
template part(en, people, things)
  [en:NP:closed=yes $en [1:NP:*]] [ja:NP:sem=person [1:NP:*] $people] [ja:NP [1:NP:*] $things];
end
use part(all of, 全員, 全部);
use part(both of, 二人, の両方);
use part(most of, のほとんど, のほとんど);
use part(some of, の何人か, の一部);
use part(many of, の多く, の多く);
[en:NP:closed=yes any of [1:NP:*]] [ja:NP:sem=person [1:NP:*] の 誰か:postGen=anyone] [ja:NP [1:NP:*] の どれか];
use part(half of, の半数, の半分);
use part(more than half of, の半数以上, の半分以上);
use part(half the, の半数, の半分);
use part(the rest of, の残り, の残り);
> [NP] all of us => 私たち全員
> [NP] both of them => 彼ら二人
> [NP] most of the money => お金のほとんど
> [NP] some of the students => 学生の何人か
> [NP] many of my friends => 私の友達の多く
> [NP] any of these books => これらの本のどれか
> [NP] half of the cake => ケーキの半分
> [NP] more than half of the students => 学生の半数以上
> [NP] half the students => 学生の半数
> [NP] the rest of the money => お金の残り

# These parts are singular, whatever the whole is.
[en:NP all [1:Poss] [2:N:*]] [ja:NP [1:Poss] すべての [2:N:*]];
[en:NP:personNum=3sg:closed=yes "one" of [1:NP:*]] [ja:NP:sem=person [1:NP:*] の一人] [ja:NP [1:NP:*] の一つ];
[en:NP:personNum=3sg each of [1:NP:*]] [ja:NP [1:NP:*] それぞれ];
[en:NP:personNum=3sg either of [1:NP:*]] [ja:NP [1:NP:*] の どちらか];
[en:NP:personNum=3sg|3pl:polarity=negative neither of [1:NP:*]] [ja:NP [1:NP:*] のどちらも:postGen=mo];
[en:NP:personNum=3sg|3pl:polarity=negative none of [1:NP:*]]
[ja:NP:sem=person [1:NP:*] の誰も:postGen=mo]
[ja:NP [1:NP:*] のどれも:postGen=mo];
> [NP] all my books => 私のすべての本
> [NP] one of my friends => 私の友達の一人
> [NP] each of us => 私たちそれぞれ
> [NP] either of these books => これらの本のどちらか
> Neither of them came. => 彼らのどちらも来なかった。
> None of us came. => 私たちの誰も来なかった。

# Pronouns.
template pronoun(en, ja, number, sem, pronoun)
  [en:NP:personNum=$number:sem=$sem:pronoun=$pronoun $en] [ja:NP $ja:pos=pron:*];
end
use pronoun(I, 私, 1sg, human, speaker);
use pronoun(me, 私, 1sg, human, speaker);
use pronoun(we, 私たち, 1pl, human);
use pronoun(us, 私たち, 1pl, human);
use pronoun(you, あなた, 2sg, human, listener);
use pronoun(you guys, あなたたち, 2pl, human);
use pronoun(you two, あなたたち二人, 2pl, human);
use pronoun(he, 彼, 3sg, human);
use pronoun(him, 彼, 3sg, human);
use pronoun(she, 彼女, 3sg, human);
use pronoun(her, 彼女, 3sg, human);
use pronoun(they, 彼ら, 3pl, human);
use pronoun(them, 彼ら, 3pl, human);
use pronoun(it, それ, 3sg, thing, it);
use pronoun(this, これ, 3sg, thing);
use pronoun(that, それ, 3sg, thing);
use pronoun(these, これら, 3pl, thing);
use pronoun(those, それら, 3pl, thing);
use pronoun(this one, これ, 3sg, thing);
use pronoun(that one, あれ, 3sg, thing);
use pronoun(all this, これ全部, 3sg, thing);
use pronoun(the one, もの, 3sg, thing);
use pronoun(another one, もう一つ, 3sg, thing);
use pronoun(the other one, もう一方, 3sg, thing);
use pronoun(the same, 同じ, 3sg, thing);
use pronoun(mine, 私のもの, 3sg, thing);
use pronoun(yours, あなたのもの, 3sg, thing);
use pronoun(hers, 彼女のもの, 3sg, thing);
use pronoun(ours, 私たちのもの, 3sg, thing);
use pronoun(theirs, 彼らのもの, 3sg, thing);
use pronoun(someone, 誰か, 3sg, human);
use pronoun(somebody, 誰か, 3sg, human);
use pronoun(everyone, みんな, 3sg, human);
use pronoun(everybody, みんな, 3sg, human);
use pronoun(everything, すべて, 3sg, abstract);
use pronoun(both, 両方, 3pl, thing);
use pronoun(others, 他の人, 3pl, human);
use pronoun(the others, 他の人たち, 3pl, human);
use pronoun(each other, お互い, 3pl, human);
use pronoun(one another, お互い, 3pl, human);
use pronoun(someone else, 他の誰か, 3sg, human);
use pronoun(somebody else, 他の誰か, 3sg, human);
use pronoun(everyone else, 他のみんな, 3sg, human);
use pronoun(everything else, 他のすべて, 3sg, abstract);
> [NP] I => 私
> [NP] me => 私
> [NP] we => 私たち
> [NP] us => 私たち
> [NP] you => あなた
> [NP] you guys => あなたたち
> [NP] you two => あなたたち二人
> [NP] he => 彼
> [NP] him => 彼
> [NP] she => 彼女
> [NP] her => 彼女
> [NP] they => 彼ら
> [NP] them => 彼ら
> [NP] it => それ
> [NP] this => これ
> [NP] that => それ
> [NP] these => これら
> [NP] those => それら
> [NP] this one => これ
> [NP] that one => あれ
> [NP] all this => これ全部
> [NP] the one => もの
> [NP] another one => もう一つ
> [NP] the other one => もう一方
> [NP] the same => 同じ
> [NP] mine => 私のもの
> [NP] yours => あなたのもの
> [NP] hers => 彼女のもの
> [NP] ours => 私たちのもの
> [NP] theirs => 彼らのもの
> [NP] someone => 誰か
> [NP] somebody => 誰か
> [NP] everyone => みんな
> [NP] everybody => みんな
> [NP] everything => すべて
> [NP] both => 両方
> [NP] others => 他の人
> [NP] the others => 他の人たち
> [NP] each other => お互い
> [NP] one another => お互い
> [NP] someone else => 他の誰か
> [NP] somebody else => 他の誰か
> [NP] everyone else => 他のみんな
> [NP] everything else => 他のすべて

# "His" is rarely a pronoun.
-[en:NP:personNum=3sg:sem=thing:closed=yes "his"] [ja:NP 彼のもの];
> This bag is his. => このかばんは彼のものだ。

# An amount or an indefinite pronoun takes no を, and "any" takes も under a negative: see nouns.postgen.xml.
template indefinite(en, ja, sem, mark=bare)
  [en:NP:personNum=3sg:sem=$sem $en] [ja:NP $ja:pos=pron:postGen=$mark:*];
end
use indefinite(something, 何か, abstract);
use indefinite(something else, 何か他のもの, abstract);
use indefinite(anything, 何か, abstract, anything);
[en:NP:personNum=3sg:sem=abstract anything else] [ja:NP 他に 何か:pos=pron:postGen=anything:*];
use indefinite(anyone, 誰か, human, anyone);
use indefinite(anybody, 誰か, human, anyone);
use indefinite(anyone else, 他に誰か, human);
use indefinite(all, 全部, abstract);
use indefinite(some, 少し, thing);
use indefinite(a few, 少し, thing);
use indefinite(some more, もう少し, thing);
use indefinite(more, もっと, thing);
use indefinite(one, 一つ, thing);
use indefinite(one more, もう一つ, thing);
> I ate something. => 私は何か食べた。
> [NP] something else => 何か他のもの
> I didn't buy anything. => 私は何も買わなかった。
> Did you buy anything else? => 他に何か買ったの？
> I didn't invite anyone. => 私は誰も招待しなかった。
> I didn't meet anybody. => 私は誰にも会わなかった。
> Did anybody come? => 誰かが来たの？
> [NP] anyone else => 他に誰か
> [NP] all => 全部
> I ate some. => 私は少し食べた。
> I bought a few. => 私は少し買った。
> [NP] some more => もう少し
> I bought more. => 私はもっと買った。
> I bought one. => 私は一つ買った。
> [NP] one more => もう一つ

# An adjective or an infinitive follows an indefinite pronoun.
[en:NP:personNum=3sg:sem=abstract something [1:AP]] [ja:NP 何か [1:AP:inflection=attributive] もの];
[en:NP:personNum=3sg:sem=abstract anything [1:AP]] [ja:NP 何か [1:AP:inflection=attributive] もの];
[en:NP:personNum=3sg:sem=abstract:polarity=negative nothing [1:AP]]
[ja:NP [1:AP:inflection=attributive] ことは 何も:postGen=mo];
[en:NP:personNum=3sg:sem=abstract:closed=yes something to [1:VP:conjugation=plain:gap=anyParticle]]
[ja:NP 何か [1:VP:inflection=attributive] もの] @weight=0.15;
[en:NP:personNum=3sg:sem=abstract:closed=yes:polarity=negative nothing to [1:VP:conjugation=plain:gap=anyParticle]]
[ja:NP [1:VP:inflection=attributive] ことは 何も:postGen=mo] @weight=0.15;
> [NP] something sweet => 何か甘いもの
> [NP] anything cheap => 何か安いもの
> There is nothing new. => 新しいことは何もない。
> [NP] something to eat => 何か食べるもの
> There is nothing to say. => 言うことは何もない。

# A negative pronoun takes も in place of its particle, and makes the verb negative.
template negative(en, ja, sem)
  [en:NP:personNum=3sg:sem=$sem:polarity=negative $en] [ja:NP $ja:postGen=mo];
end
use negative(nobody, 誰も, human);
use negative(no one, 誰も, human);
use negative(nobody else, 他に誰も, human);
use negative(no one else, 他に誰も, human);
use negative(hardly anyone, ほとんど誰も, human);
use negative(nothing, 何も, abstract);
use negative(nothing else, 他に何も, abstract);
use negative(almost nothing, ほとんど何も, abstract);
> Nobody came. => 誰も来なかった。
> No one laughed. => 誰も笑わなかった。
> Nobody else came. => 他に誰も来なかった。
> No one else laughed. => 他に誰も笑わなかった。
> Hardly anyone came. => ほとんど誰も来なかった。
> He ate nothing. => 彼は何も食べなかった。
> I bought nothing else. => 私は他に何も買わなかった。
> She ate almost nothing. => 彼女はほとんど何も食べなかった。

# Reflexives.
[en:NP:personNum=3sg:sem=human [1:Self]] [ja:NP [1:Self]];
[en:Adv:kind=manner by [1:Self]] [ja:Adv 一人で] @drop=1 @weight=0.8;
[en:Adv:kind=manner [1:Self]] [ja:Adv [1:Self] で] @weight=-1;
[en:Self myself] [ja:Self 自分];
[en:Self yourself] [ja:Self 自分];
[en:Self himself] [ja:Self 自分];
[en:Self herself] [ja:Self 自分];
[en:Self itself] [ja:Self 自分];
[en:Self oneself] [ja:Self 自分];
[en:Self ourselves] [ja:Self 自分];
[en:Self yourselves] [ja:Self 自分];
[en:Self themselves] [ja:Self 自分];
> I painted the wall myself. => 私は自分で壁にペンキを塗った。
> [Adv] by oneself => 一人で
> [Adv] by yourselves => 一人で
> [NP] himself => 自分
> [NP] herself => 自分
> [NP] yourself => 自分
> [NP] itself => 自分
> [NP] oneself => 自分
> [NP] ourselves => 自分
> [NP] yourselves => 自分
> [NP] themselves => 自分
