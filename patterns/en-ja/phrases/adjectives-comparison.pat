# Comparison at the level of the sentence, and adjectives in a series. Model-written.

# The thing that a bare comparative prefers takes のほうが.
[en:Clause [1:NP:sem=thing|food|drink|clothing|legwear|vehicle|machine|text|color:sem={S}:pronoun!=it] be:pos=v:conjugation=finite:*
    [2:Adj:conjugation=comparative]]
[ja:Clause [1:NP] のほうが [2:Adj:subjectSem={S}:*]];
[en:Ask which be:pos=v:* [1:Adj:conjugation=comparative]] [ja:Ask どちらのほうが [1:Adj:*]] @weight=0.02;
[en:Ask which be:pos=v:* more [1:Adj]] [ja:Ask どちらのほうが [1:Adj:*]] @weight=0.02;
> The red bag is cheaper. => 赤いかばんのほうが安い。
> Which is heavier? => どちらのほうが重いの？
> Which is more important? => どちらのほうが重要なの？

# To deny that anything is more is to say that this is the most.
[en:Clause nothing be:pos=v:* [1:Adj:conjugation=comparative] [2:Than]]
[ja:Clause [2:Than] ほど [1:Adj:inflection=attributive] ものは ある:pos=v:polarity=negative:*];
[en:Clause nothing be:pos=v:* more [1:Adj] [2:Than]]
[ja:Clause [2:Than] ほど [1:Adj:inflection=attributive] ものは ある:pos=v:polarity=negative:*];
[en:Clause nothing be:pos=v:* as [1:AP] as [2:NP]]
[ja:Clause [2:NP] ほど [1:AP:inflection=attributive] ものは ある:pos=v:polarity=negative:*];
[en:Clause nothing be:pos=v:* so [1:AP] as [2:NP]]
[ja:Clause [2:NP] ほど [1:AP:inflection=attributive] ものは ある:pos=v:polarity=negative:*];
[en:Clause no other [1:NP:sem={S}] be:pos=v:* [2:Adj:conjugation=comparative] [3:Than]]
[ja:Clause [3:Than] より [2:Adj:subjectSem={S}:inflection=attributive] [1:NP] は 他に ない:pos=adj:*];
> Nothing is cheaper than water. => 水ほど安いものはない。
> Nothing is more beautiful than the sea. => 海ほど美しいものはない。
> Nothing is as sweet as honey. => 蜂蜜ほど甘いものはない。
> Nothing is so sweet as sugar. => 砂糖ほど甘いものはない。
> No other river is longer than this. => これより長い川は他にない。

# Two things that grow together.
[en:TheMore the "more" [1:NP:sem=person] [2:VP:conjugation=finite:gap!=anyParticle]]
[ja:TheMore [2:VP:tense=present:inflection=attributive] ほど] @drop=1;
[en:TheMore the [1:More] [2:NP:sem=person] [3:VP:conjugation=finite:gap!=anyParticle]]
[ja:TheMore [1:More] [3:VP:tense=present:inflection=attributive] ほど] @drop=2 @weight=-0.1;
[en:TheMore the [1:Adj:conjugation=comparative] [2:Subj:sem={S}] be:pos=v]
[ja:TheMore [2:Subj:role=sub] [1:Adj:subjectSem={S}:inflection=attributive] ほど];
[en:TheMore the [1:Adj:conjugation=comparative] [2:Subj:sem={S}] [3:Vlink]]
[ja:TheMore [2:Subj:role=sub] [1:Adj:subjectSem={S}] なる:pos=aux ほど] @drop=3;
[en:S [1:TheMore] , the "more" [2:Subj] [3:VP:conjugation=finite]] [ja:S [2:Subj] [1:TheMore] 、ますます [3:VP:*]];
[en:S [1:TheMore] , the "less" [2:Subj] [3:VP:conjugation=finite]]
[ja:S [2:Subj] [1:TheMore] 、ますます [3:VP:polarity=negative:*]];
[en:S [1:TheMore] , the [2:Adj:conjugation=comparative]] [ja:S [1:TheMore] [2:Adj:tense=present:*]];
[en:S [1:TheMore] , the [2:Adj:conjugation=comparative] [3:Subj:sem={S}] be:pos=v]
[ja:S [1:TheMore] 、 [3:Subj] [2:Adj:subjectSem={S}:tense=present:*]];
[en:S [1:TheMore] , the [2:Adj:conjugation=comparative] [3:Subj:sem={S}] [4:Vlink:tense={T}]]
[ja:S [1:TheMore] 、 [3:Subj] [2:Adj:subjectSem={S}] なる:pos=aux:tense={T}:*] @drop=4;
[en:S [1:TheMore] , the [2:Adj:conjugation=comparative] [3:Subj:sem={S}] will [4:Vlink]]
[ja:S [1:TheMore] 、 [3:Subj] [2:Adj:subjectSem={S}] なる:pos=aux:*] @drop=4;
[en:S [1:TheMore] , the [2:Adj:conjugation=comparative] [3:Subj:sem={S}] will "be"]
[ja:S [1:TheMore] 、 [3:Subj] [2:Adj:subjectSem={S}] なる:pos=aux:*];
[en:S [1:TheMore] , the more [2:Adj] [3:Subj:sem={S}] [4:Vlink:tense={T}]]
[ja:S [1:TheMore] 、 [3:Subj] [2:Adj:subjectSem={S}] なる:pos=aux:tense={T}:*] @drop=4;
> The more I swim, the more I eat. => 私は泳ぐほど、ますます食べる。
> The more I swim, the less I sleep. => 私は泳ぐほど、ますます寝ない。
> The faster you run, the better. => 速く走るほどいい。
> The bigger the room is, the colder it is. => 部屋が大きいほど、寒い。
> The darker it gets, the colder it gets. => 暗くなるほど、寒くなる。
> The more I swim, the more difficult it becomes. => 泳ぐほど、難しくなる。
> The more you run, the stronger you will get. => 走るほど、あなたは強くなる。
> The more you read, the easier it will be. => 読むほど、簡単になる。

# Age, multiples and the least.
template olderBy(en, ja)
  [en:AP:closed=yes $en "older" [1:Than]]
  [ja:AP:subjectSem=animate [1:Than] より $ja 年上:pos=adj:inflectionClass=no:*]
  [ja:AP [1:Than] より $ja 古い:pos=adj:*];
end
use olderBy(much, ずっと);
use olderBy(a little, 少し);
[en:VP look:pos=v:* "old"] [ja:VP:subjectSem=person 老けて 見える:pos=v:*] [ja:VP 古く 見える:pos=v:*] @weight=-0.02;
[en:NP:closed=yes twice [1:AsMany] [2:N:*] [3:Like]] [ja:NP [3:Like] の2倍の [2:N:*]] @drop=1;
[en:NP:closed=yes [1:Num] "times" [2:AsMany] [3:N:*] [4:Like]] [ja:NP [4:Like] の [1:Num] 倍の [3:N:*]] @drop=2;
[en:Like as [1:NP]] [ja:Like [1:NP]];
[en:Like as [1:NP] [2:Aux:inverts=yes]] [ja:Like [1:NP]] @drop=2;
[en:AP:closed=yes half as [1:AP] as [2:NP]] [ja:AP [2:NP] の半分くらい [1:AP:*]];
[en:AP:closed=yes the "least" [1:Adj]] [ja:AP 一番 [1:Adj:polarity=negative:*]];
[en:AP:closed=yes the [1:Adj:conjugation=superlative] of the [2:Num]]
[ja:AP:subjectSem=person [2:Num] 人の中で一番 [1:Adj:*]]
[ja:AP [2:Num] つの中で一番 [1:Adj:*]];
[en:AP:closed=yes the [1:Adj:conjugation=comparative] of the two] [ja:AP 二つのうちでより [1:Adj:*]];
[en:AP:closed=yes the [1:Adj:conjugation=superlative] of all] [ja:AP 一番 [1:Adj:*]];
> He is much older than Mary. => 彼はメアリーよりずっと年上だ。
> This house is a little older than that. => この家はそれより少し古い。
> My uncle looks old. => 私の叔父は老けて見える。
> [NP] twice as many books as Tom does => トムの2倍の本
> [NP] three times as much money as Tom => トムの3倍のお金
> [AP] half as big as Japan => 日本の半分くらい大きい
> This road is the least dangerous. => この道は一番危険ではない。
> She is the youngest of the four. => 彼女は4人の中で一番若い。
> This box is the bigger of the two. => この箱は二つのうちでより大きい。
> This box is the biggest of all. => この箱は一番大きい。

# The time for something.
[en:VP:conjugation=predicative:closed=yes too "early" to [1:VP:conjugation=plain]] [ja:VP [1:VP] には 早すぎる:pos=v:*];
[en:VP:conjugation=predicative:closed=yes too "late" to [1:VP:conjugation=plain]] [ja:VP [1:VP] には 遅すぎる:pos=v:*];
[en:VP:conjugation=predicative:closed=yes too "young" to [1:VP:conjugation=plain]] [ja:VP [1:VP] には 若すぎる:pos=v:*];
[en:VP:conjugation=predicative:closed=yes never too [1:AP] to [2:VP:conjugation=plain]]
[ja:VP [2:VP] のに [1:AP] すぎる:pos=aux ことは ある:pos=v:polarity=negative:*];
[en:VP:conjugation=predicative:closed=yes too "old" to [1:VP:conjugation=plain]]
[ja:VP:subjectSem=animate [1:VP] には 年をとりすぎている:pos=v:*]
[ja:VP [1:VP] には 古すぎる:pos=v:*];
[en:AP too "late"] [ja:AP 遅すぎる:pos=v:*];
> He is too old to drive. => 彼は運転するには年をとりすぎている。
> We were too late. => 私たちは遅すぎた。
> It is too early to eat. => 食べるには早すぎる。
> It is too late to call Tom. => トムに電話するには遅すぎる。
> She is too young to drive. => 彼女は運転するには若すぎる。
> It is never too late to swim. => 泳ぐのに遅すぎることはない。

# Adjectives in a series.
[en:AP [1:Adj:conjugation!=comparative|superlative] , [2:AP:closed!=yes:*]] [ja:AP [1:Adj:inflection=te] [2:AP:*]] @weight=-0.6;
[en:AP:closed=yes neither [1:AP] nor [2:AP]]
[ja:AP [1:AP:inflection=attributive] わけでも [2:AP:inflection=attributive] わけでも ある:pos=v:polarity=negative:*];
[en:AP:closed=yes not only [1:AP] but also [2:AP:*]] [ja:AP [1:AP:inflection=attributive] だけでなく [2:AP:*]];
> [NP] a small, white dog => 小さくて白い犬
> The test is neither easy nor difficult. => テストは簡単なわけでも難しいわけでもない。
> She is not only kind but also brave. => 彼女は親切なだけでなく勇敢だ。

# With a time, "fine" is said of the weather.
[en:VP:conjugation=predicative "fine" [1:Adv:kind=time]]
[ja:VP:subjectSem=animate [1:Adv] 元気:pos=adj:inflectionClass=na:*]
[ja:VP [1:Adv] 晴れる:pos=v:*];
> It was fine yesterday. => 昨日晴れた。
