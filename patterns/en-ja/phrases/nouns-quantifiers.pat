# More of the quantifiers and indefinite pronouns: free choice, kinds, and "all" or "both" out of place. Model-written.

# Where something is possible, "any" leaves the choice free.
[en:VP:closed=yes can:pos=aux:* [1:Vt:conjugation=plain:object!=anySem] "anything"] [ja:VP 何でも [1:Vt] ことができる:pos=v:*];
[en:Clause "any" [1:N] "will" "do"] [ja:Clause どんな [1:N] でも いい:pos=adj:inflectionClass=ii:*];
[en:Clause "anything" "will" "do"] [ja:Clause 何でも いい:pos=adj:inflectionClass=ii:*];
> Goats can eat anything. => ヤギは何でも食べることができる。
> Any pen will do. => どんなペンでもいい。
> Anything will do. => 何でもいい。

# An infinitive describes an indefinite pronoun, even after a verb that could take it.
[en:NP:personNum=3sg:sem=abstract:closed=yes anything to [1:VP:conjugation=plain:gap=anyParticle]]
[ja:NP 何か:postGen=anythingSuch [1:VP:inflection=attributive] こと:postGen=matter] @weight=0.15;
[en:VP want:pos=v:* something to [1:VP:conjugation=plain:gap=anyParticle]]
[ja:VP 何か [1:VP:inflection=attributive] ものが 欲しい:pos=adj:*];
[en:VP have:pos=v:* anything to [1:VP:conjugation=plain:gap=anyParticle]]
[ja:VP 何か:postGen=anythingSuch [1:VP:inflection=attributive] こと:postGen=matter が:pos=particle ある:pos=v:*];
[en:VP have:pos=v:* something to [1:VP:conjugation=plain:gap=anyParticle]]
[ja:VP [1:VP:inflection=attributive] こと:postGen=matter が:pos=particle ある:pos=v:*];
[en:VP have:pos=v:* nothing to [1:VP:conjugation=plain:gap=anyParticle]]
[ja:VP [1:VP:inflection=attributive] こと:postGen=matter は何も ある:pos=v:polarity=negative:*];
[en:Ask "is" there anything to [1:VP:conjugation=plain:gap=anyParticle]]
[ja:Ask [1:VP:inflection=attributive] こと:postGen=matter が:pos=particle ある:pos=v:*];
template nothingMore(en, ja)
  [en:NP:personNum=3sg:sem=abstract:closed=yes:polarity=negative nothing "$en" to [1:VP:conjugation=plain:gap=anyParticle]]
  [ja:NP $ja [1:VP:inflection=attributive] ことは 何も:postGen=mo] @weight=0.17;
end
use nothingMore(more, これ以上);
use nothingMore(else, 他に);
> I don't have anything to say. => 私は何も言うことがない。
> I have something to tell you. => 私はあなたに教えることがある。
> We have nothing to eat. => 私たちは食べるものは何もない。
> [NP] anything to read => 何か読むもの
> Is there anything to eat? => 食べるものがあるの？
> The cat wants something to drink. => 猫は何か飲むものが欲しい。
> There is nothing more to learn. => これ以上学ぶことは何もない。
> There is nothing else to do. => 他にすることは何もない。

# Kinds.
template kindOf(en)
  [en:Det this $en of] [ja:Det こういう];
  [en:Det that $en of] [ja:Det そういう];
  [en:Det some $en of] [ja:Det 何かの];
end
use kindOf(sort);
use kindOf(type);
[en:NP:closed=yes the kind of [1:N:*] [2:Rel]] [ja:NP [2:Rel] ような [1:N:*]];
[en:NP:closed=yes the sort of [1:N:*] [2:Rel]] [ja:NP [2:Rel] ような [1:N:*]];
[en:Det all "sorts" of] [ja:Det あらゆる種類の];
[en:Det many "kinds" of] [ja:Det いろいろな種類の];
[en:Det a variety of] [ja:Det さまざまな];
[en:Det "dozens" of] [ja:Det 何十もの];
[en:Det "tons" of] [ja:Det 大量の];
[en:Det a small amount of] [ja:Det 少量の];
[en:Det a great many] [ja:Det 非常に多くの];
> [NP] this sort of music => こういう音楽
> [NP] that sort of work => そういう仕事
> [NP] some sort of animal => 何かの動物
> [NP] this type of car => こういう車
> [NP] that type of person => そういう人
> [NP] some type of oil => 何かの油
> [NP] the kind of man who lies => 嘘をつくような男
> [NP] the sort of dog that bites => 噛むような犬
> [NP] all sorts of people => あらゆる種類の人
> [NP] many kinds of fish => いろいろな種類の魚
> [NP] a variety of problems => さまざまな問題
> [NP] dozens of ideas => 何十もの考え
> [NP] tons of snow => 大量の雪
> [NP] a small amount of salt => 少量の塩
> [NP] a great many books => 非常に多くの本

# A little of a language is said of the verb.
[en:NP:closed=yes a little [1:N:personNum=3sg:sem=language:modified!=yes:*]] [ja:NP 少し [1:N:*]] @weight=-0.18;
> She speaks a little Spanish. => 彼女は少しスペイン語を話す。

# A quantifier after its pronoun.
[en:NP:personNum=3pl:sem=thing:closed=yes "them" all] [ja:NP 全部:postGen=bare] @weight=-0.19;
[en:NP:personNum=3pl:sem=human:closed=yes all [1:Num:size=small] of [2:NP:sem=person]] [ja:NP [2:NP] [1:Num] 人全員];
[en:NP:personNum=3pl:sem=human [1:Num:size=small|tens] "others"] [ja:NP 他の [1:Num] 人];
[en:NP:personNum=3pl:sem=human many "others"] [ja:NP 他の多くの人];
[en:NP:personNum=3pl:sem=human most "Japanese"] [ja:NP ほとんどの日本人];
[en:NP:personNum=3pl:sem=human many "Japanese"] [ja:NP 多くの 日本人:pos=n];
[en:NP:closed=yes a [1:N:*] of "yours"] [ja:NP あなたの [1:N:*]];
[en:NP:closed=yes a [1:N:*] of "hers"] [ja:NP 彼女の [1:N:*]];
[en:NP:closed=yes a [1:N:*] of "ours"] [ja:NP 私たちの [1:N:*]];
[en:VP:conjugation=predicative "both" [1:VP:conjugation=predicative:gap!=anyParticle]]
[ja:VP:subjectSem=person 二人とも [1:VP:*]]
[ja:VP どちらも [1:VP:*]] @weight=0.26;
[en:VP:conjugation=predicative "all" [1:AP]]
[ja:VP:subjectSem=animate みんな [1:AP:*]]
[ja:VP 全部 [1:AP:*]] @weight=-0.26;
> Ken and Mary are both busy. => ケンとメアリーは二人とも忙しい。
> These pears are all sweet. => これらの梨は全部甘い。
> I sold them all. => 私は全部売った。
> [NP] all four of them => 彼ら4人全員
> [NP] two others => 他の2人
> [NP] many others => 他の多くの人
> [NP] most Japanese => ほとんどの日本人
> [NP] many Japanese => 多くの日本人
> [NP] a friend of yours => あなたの友達
> [NP] a cousin of hers => 彼女のいとこ
> [NP] a neighbor of ours => 私たちの隣人

# "One" before a modal is anybody.
[en:Clause "one" [1:Aux:takes=plain:inverts=yes:polarity={N}] [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:Clause 人は [2:VP:subjectSem=human] [1:Aux:polarity={N}:*]] @weight=-0.23;
> One should keep promises. => 人は約束を守るべきだ。
