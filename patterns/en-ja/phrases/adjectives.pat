# Adjectives, degree and comparison. Model-written.

# An adjective, alone or joined to another.
[en:AP:varies={V} [1:Adj:conjugation!=comparative|superlative:varies={V}]] [ja:AP [1:Adj:*]];
[en:AP [1:AP] and [2:AP:*]] [ja:AP [1:AP:inflection=te] [2:AP:*]];
[en:AP [1:AP:closed!=yes] but [2:AP:*]] [ja:AP [1:AP:tense=present:inflection=plain] けど [2:AP:*]];
[en:AP:closed=yes both [1:AP] and [2:AP]] [ja:AP [1:AP:inflection=te] [2:AP:*]];
> The room is big and bright. => 部屋は大きくて明るい。
> This bag is small but heavy. => このかばんは小さいが、重い。
> She is both kind and clever. => 彼女は親切で賢い。

# Some adjectives depend on what they describe, or on standing before it. The general sense of each comes last.
template sense(en, ja, class, sem, pos=adj, form)
  [en:Adj $en:pos=adj:varies=yes:*]
  [ja:Adj:subjectSem=$sem:inflection=$form $ja:pos=$pos:inflectionClass=$class:*] @weight=0.02;
end
[en:N:modified=yes [1:AP:varies=yes:closed!=yes] [2:N:sem=anySem:sem={S}:*]]
[ja:N [1:AP:subjectSem={S}:inflection=attributive] [2:N:*]] @weight=0.03;
use sense from "../words/adjective-senses.tsv";
> My dog is old. => 私の犬は年をとっている。
> This house is old. => この家は古い。
> I saw a very tall tree. => 私はとても高い木を見た。
> My brother is short. => 私の兄は背が低い。
> I drank hot tea. => 私は熱いお茶を飲んだ。
> It is hot today. => 今日暑い。
> Your hands are cold. => あなたの手は冷たい。
> It is cold today. => 今日寒い。
> I want warm milk. => 私は温かい牛乳が欲しい。
> Your car is cool. => あなたの車はかっこいい。
> This bread is hard. => このパンは硬い。
> The drinks are free. => 飲み物は無料だ。
> The bus was late. => バスは遅れていた。
> My right hand is dirty. => 私の右手は汚い。
> The cat is thin. => 猫は痩せている。
> The fog is thick. => 霧は濃い。
> The rain was heavy. => 雨は激しかった。
> I like strong coffee. => 私は濃いコーヒーが好きだ。
> She is a sweet girl. => 彼女は優しい女の子だ。
> He is a bright boy. => 彼は賢い男の子だ。
> This soup is good. => このスープはおいしい。
> Japan is a rich country. => 日本は豊かな国だ。
> The bus was full. => バスは満員だった。

# Degree. Under a negative, "very" and "too" are あまり and "so" is そんなに.
[en:AP [1:Adv:kind=degree:polarity={N}] [2:AP:*]] [ja:AP [1:Adv] [2:AP:polarity={N}:*]];
[en:Deg [1:Adv:kind=degree:*]] [ja:Deg [1:Adv]];
[en:Adv [1:Adv:kind=degree] [2:Adv:kind=manner|time|frequency:*]] [ja:Adv [1:Adv] [2:Adv]] @weight=0.04;
template degree(en, affirmative, negative)
  [en:AP $en [1:AP:*]] [ja:AP:polarity=negative $negative [1:AP:*]] [ja:AP $affirmative [1:AP:*]];
end
use degree(very, とても, あまり);
use degree(so, とても, そんなに);
use degree(really, 本当に, あまり);
[en:VP [1:VP:closed!=yes:*] very [2:Adv:kind=manner|frequency]]
[ja:VP:polarity=negative あまり [2:Adv] [1:VP:*]]
[ja:VP とても [2:Adv] [1:VP:*]] @weight=-0.05;
[en:AP too [1:AP:*]] [ja:AP:polarity=negative あまり [1:AP:*]] [ja:AP [1:AP:*] すぎる:pos=aux];
[en:AP much too [1:AP:*]] [ja:AP あまりにも [1:AP:*] すぎる:pos=aux];
[en:AP:closed=yes [1:AP] enough] [ja:AP:polarity=negative 十分には [1:AP:*]] [ja:AP 十分 [1:AP:*]];
[en:Adv too [1:Adv:kind=manner|time:*]] [ja:Adv あまりに [1:Adv]];
> I am terribly afraid of dogs. => 私はひどく犬が怖い。
> [Deg] terribly => ひどく
> The test was extremely easy. => テストは非常に簡単だった。
> He walks quite slowly. => 彼はかなりゆっくり歩く。
> This book is not very interesting. => この本はあまり面白くない。
> I am not so busy. => 私はそんなに忙しくない。
> She is really kind. => 彼女は本当に親切だ。
> He doesn't run very fast. => 彼はあまり速く走らない。
> This box is too heavy. => この箱は重すぎる。
> This hat is much too big. => この帽子はあまりにも大きすぎる。
> The room is big enough. => 部屋は十分大きい。
> You speak too fast. => あなたは速く話しすぎる。
> [Adv] too slowly => あまりにゆっくり

# A degree and its result.
[en:AP:closed=yes too [1:AP] to [2:VP:conjugation=plain]]
[ja:AP:subjectSem={S} あまりに [1:AP:subjectSem={S}:inflection=te] 、 [2:VP] える:pos=aux ない:pos=aux:*]
@weight=0.39;
[en:AP:closed=yes too [1:AP] for [2:NP] to [3:VP:conjugation=plain]]
[ja:AP:subjectSem={S} あまりに [1:AP:subjectSem={S}:inflection=te] 、 [2:NP] には [3:VP]
    える:pos=aux ない:pos=aux:*] @weight=0.46;
[en:AP:closed=yes too [1:AP] for [2:NP]] [ja:AP [2:NP] には [1:AP:*] すぎる:pos=aux];
[en:AP:closed=yes [1:AP:closed!=yes] for [2:NP:sem=person]] [ja:AP [2:NP] には [1:AP:*]] @weight=-0.3;
[en:AP:closed=yes [1:AP] enough to [2:VP:conjugation=plain]] [ja:AP [2:VP] ほど [1:AP:*]] @weight=0.45;
[en:AP:closed=yes old enough to [1:VP:conjugation=plain]] [ja:AP [1:VP] える:pos=aux 年齢 だ:pos=aux:*];
[en:AP:closed=yes so [1:AP] that [2:Clause:gap!=anyParticle]]
[ja:AP:subjectSem={S} あまりに [1:AP:subjectSem={S}:inflection=te] 、 [2:Clause:role=sub:*]] @weight=0.45;
[en:AP:closed=yes so [1:AP] [2:Clause:gap!=anyParticle]]
[ja:AP:subjectSem={S} あまりに [1:AP:subjectSem={S}:inflection=te] 、 [2:Clause:role=sub:*]] @weight=-0.55;
[en:AP:closed=yes so [1:AP] , [2:Clause:gap!=anyParticle]]
[ja:AP:subjectSem={S} あまりに [1:AP:subjectSem={S}:inflection=te] 、 [2:Clause:role=sub:*]] @weight=-0.56;
[en:VP:closed=yes [1:VP:closed!=yes:*] so [2:Adv:kind=manner|time] that [3:Clause:gap!=anyParticle]]
[ja:VP あまりに [2:Adv] [1:VP:inflection=nominal:*] ので [3:Clause:role=sub]];
[en:VP:conjugation=predicative:closed=yes such a [1:N] that [2:Clause:gap!=anyParticle]]
[ja:VP 非常に [1:N] なので [2:Clause:role=sub:*]];
> I am too busy to go. => 私はあまりに忙しくて、行けない。
> This box is too heavy for me to carry. => この箱はあまりに重くて、私には運べない。
> This coat is too big for me. => このコートは私には大きすぎる。
> This book is difficult for children. => この本は子供には難しい。
> He is rich enough to buy a plane. => 彼は飛行機を買うほど金持ちだ。
> She is old enough to drive. => 彼女は運転できる年齢だ。
> I was so busy that I forgot the party. => 私はあまりに忙しくて、パーティーを忘れた。
> The room was so dark that nobody came. => 部屋はあまりに暗くて、誰も来なかった。
> I was so sleepy I went home. => 私はあまりに眠くて、家に帰った。
> The tea was so hot, nobody drank it. => お茶はあまりに熱くて、誰もそれを飲まなかった。
> He ran so fast that I gave up. => 彼はあまりに速く走ったので私が諦めた。
> He is such a kind man that everyone smiles. => 彼は非常に親切な男なのでみんなが微笑む。

# A pronoun in the result is left out when the adjective is about a person.
template result(en, ja)
  [en:AP:closed=yes so [1:AP] that "$en" [2:VP:conjugation=finite:gap!=anyParticle]]
  [ja:AP:subjectSem=person あまりに [1:AP:subjectSem=human:inflection=te] 、 [2:VP:subjectSem=human:*]]
  [ja:AP:subjectSem={S} あまりに [1:AP:subjectSem={S}:inflection=te] 、 $ja [2:VP:subjectSem=human:*]] @weight=0.45;
end
use result(I);
use result(he, 彼は);
use result(she, 彼女は);
use result(we, 私たちは);
use result(they, 彼らは);
> He was so sleepy that he went home. => 彼はあまりに眠くて、家に帰った。
> The box was so heavy that she gave up. => 箱はあまりに重くて、彼女は諦めた。
> We were so busy that we gave up. => 私たちはあまりに忙しくて、諦めた。
> They were so busy that they gave up. => 彼らはあまりに忙しくて、諦めた。

# The standard of a comparison.
[en:Than than [1:NP]] [ja:Than [1:NP]];
[en:Than than [1:NP] [2:Aux:inverts=yes]] [ja:Than [1:NP]] @drop=2 @weight=0.1;
[en:Than than [1:Clause]] [ja:Than [1:Clause:role=sub:inflection=attributive]] @weight=-0.2;
[en:Than than [1:Place]] [ja:Than [1:Place]] @weight=-0.1;
template standard(en, ja)
  [en:Than than $en] [ja:Than $ja];
end
use standard(usual, いつも);
use standard(before, 以前);
use standard(ever, 今まで);
use standard(it looks, 見た目);
use standard(I thought, 思った);
use standard(I expected, 思った);
use standard(I had expected, 思っていた);
use standard(I thought it would be, 思っていた);
use standard(you think, あなたが思っている);
use standard(expected, 予想);
use standard(ever before, かつて);
use standard(anyone else, 他の誰);
use standard(anybody else, 他の誰);
use standard(anyone, 誰);
use standard(anything else, 他の何);
use standard(anything, 何);
[en:Than than any other [1:N]] [ja:Than 他のどの [1:N]];
[en:Than than any [1:N]] [ja:Than どの [1:N]];
[en:Than than that of [1:NP]] [ja:Than [1:NP]];
[en:Than than those of [1:NP]] [ja:Than [1:NP]];
[en:Than than [1:Subj] "used" to] [ja:Than 以前] @drop=1;
[en:Than than [1:Subj] "used" to "be"] [ja:Than 以前] @drop=1;
[en:Than than [1:Subj] really be:pos=v] [ja:Than 実際] @drop=1;
[en:Than than [1:Subj:sem=person] look:pos=v] [ja:Than 見た目] @drop=1;
[en:Than than [1:Adv:kind=time]] [ja:Than [1:Adv]] @weight=-0.15;
[en:Than than to [1:VP:conjugation=plain:gap!=anyParticle]] [ja:Than [1:VP]] @weight=-0.05;
[en:Than than [1:VP:conjugation=presentParticiple:gap!=anyParticle]] [ja:Than [1:VP]] @weight=-0.25;
[en:Than than by [1:NP]] [ja:Than [1:NP]] @weight=-0.12;
> [Than] than I thought it would be => 思っていた
> [Than] than you think => あなたが思っている
> [Than] than expected => 予想
> [Than] than ever before => かつて
> [Than] than anyone else => 他の誰
> [Than] than anybody else => 他の誰
> [Than] than anyone => 誰
> [Than] than anything else => 他の何
> [Than] than anything => 何
> [Than] than any other city => 他のどの都市
> [Than] than any dog => どの犬
> [Than] than that of Canada => カナダ
> [Than] than those of Canada => カナダ
> [Than] than he used to => 以前
> [Than] than it used to be => 以前
> [Than] than he really is => 実際
> [Than] than she looks => 見た目
> [Than] than last year => 去年
> [Than] than to run => 走る
> [Than] than buying a car => 車を買う
> [Than] than by truck => トラック
> I am busier than Tom. => 私はトムより忙しい。
> She is stronger than I am. => 彼女は私より強い。
> The town is bigger than I remember. => 町は私が覚えているより大きい。
> [Than] than in Tokyo => 東京
> The shop is quieter than usual. => 店はいつもより静かだ。
> He is happier than before. => 彼は以前より幸せだ。
> I am busier than ever. => 私は今までより忙しい。
> This box is lighter than it looks. => この箱は見た目より軽い。
> The test was easier than I thought. => テストは思ったより簡単だった。
> The room was smaller than I expected. => 部屋は思ったより小さかった。
> The hotel was cheaper than I had expected. => ホテルは思っていたより安かった。

# Comparatives. With a standard or a degree, もっと is left out.
[en:AP [1:Adj:conjugation=comparative]] [ja:AP もっと [1:Adj:*]] @weight=-0.3;
[en:AP more [1:Adj]] [ja:AP もっと [1:Adj:*]] @weight=0.08;
[en:AP:closed=yes [1:Adj:conjugation=comparative] [2:Than]] [ja:AP [2:Than] より [1:Adj:*]];
[en:AP:closed=yes more [1:Adj] [2:Than]] [ja:AP [2:Than] より [1:Adj:*]] @weight=0.08;
[en:AP:closed=yes "older" [1:Than]]
[ja:AP:subjectSem=animate [1:Than] より 年上:pos=adj:inflectionClass=no:*]
[ja:AP:inflection=adverbial [1:Than] より 年上:pos=adj:inflectionClass=no:*]
[ja:AP [1:Than] より 古い:pos=adj:*];
[en:AP less [1:Adj]] [ja:AP それほど [1:Adj:polarity=negative:*]];
[en:AP:closed=yes less [1:Adj] [2:Than]] [ja:AP [2:Than] ほど [1:Adj:polarity=negative:*]];
[en:AP more and more [1:Adj]] [ja:AP ますます [1:Adj:*]];
[en:NP:closed=yes more [1:N:*] [2:Than]] [ja:NP [2:Than] より多くの [1:N:*]];
[en:NP:closed=yes a [1:Adj:conjugation=comparative] [2:N:*] [3:Than]]
[ja:NP [3:Than] より [1:Adj:inflection=attributive] [2:N:*]];
> I want a bigger room. => 私はもっと大きい部屋が欲しい。
> We need a more useful map. => 私たちはもっと役に立つ地図が必要だ。
> Health is more important than money. => 健康はお金より重要だ。
> Tom is older than Mary. => トムはメアリーより年上だ。
> This road is less dangerous. => この道はそれほど危険ではない。
> Silver is less expensive than gold. => 銀は金ほど高くない。
> The story became more and more interesting. => 話はますます面白くなった。
> He bought more books than I did. => 彼は私より多くの本を買った。
> She bought a bigger car than mine. => 彼女は私のものより大きい車を買った。

# A repeated comparative.
template repeated(en, ja)
  [en:AP "$en" and "$en"] [ja:AP だんだん $ja:pos=adj:*];
end
use repeated(colder, 寒い);
use repeated(warmer, 暖かい);
use repeated(darker, 暗い);
use repeated(bigger, 大きい);
use repeated(worse, 悪い);
use repeated(better, いい);
use repeated(louder, 大きい);
use repeated(larger, 大きい);
use repeated(smaller, 小さい);
use repeated(longer, 長い);
use repeated(shorter, 短い);
use repeated(stronger, 強い);
use repeated(weaker, 弱い);
use repeated(hotter, 暑い);
use repeated(higher, 高い);
use repeated(faster, 速い);
> [AP] better and better => だんだんいい
> [AP] louder and louder => だんだん大きい
> [AP] larger and larger => だんだん大きい
> [AP] smaller and smaller => だんだん小さい
> [AP] longer and longer => だんだん長い
> [AP] shorter and shorter => だんだん短い
> [AP] stronger and stronger => だんだん強い
> [AP] weaker and weaker => だんだん弱い
> [AP] hotter and hotter => だんだん暑い
> [AP] higher and higher => だんだん高い
> [AP] faster and faster => だんだん速い
> It got colder and colder. => だんだん寒くなった。
> It got warmer and warmer. => だんだん暖かくなった。
> The sky got darker and darker. => 空はだんだん暗くなった。
> The hole got bigger and bigger. => 穴はだんだん大きくなった。
> The weather got worse and worse. => 天気はだんだん悪くなった。

# How great the difference is.
template margin(en, ja)
  [en:AP $en [1:Adj:conjugation=comparative]] [ja:AP $ja [1:Adj:*]];
  [en:AP:closed=yes $en [1:Adj:conjugation=comparative] [2:Than]] [ja:AP [2:Than] より $ja [1:Adj:*]];
  [en:AP:closed=yes $en more [1:Adj] [2:Than]] [ja:AP [2:Than] より $ja [1:Adj:*]];
  [en:Adv:kind=manner $en [1:More] [2:Than]] [ja:Adv [2:Than] より $ja [1:More]];
end
use margin(much, ずっと);
use margin(far, はるかに);
use margin(a lot, ずっと);
use margin(a little, 少し);
use margin(even, さらに);
> This bag is much lighter. => このかばんはずっと軽い。
> Tom is much taller than me. => トムは私よりずっと背が高い。
> Gold is much more expensive than silver. => 金は銀よりずっと高い。
> He runs much faster than me. => 彼は私よりずっと速く走る。
> This bag is far lighter. => このかばんははるかに軽い。
> Tom is far taller than me. => トムは私よりはるかに背が高い。
> Gold is far more expensive than silver. => 金は銀よりはるかに高い。
> He runs far faster than me. => 彼は私よりはるかに速く走る。
> This bag is a lot lighter. => このかばんはずっと軽い。
> Tom is a lot taller than me. => トムは私よりずっと背が高い。
> Gold is a lot more expensive than silver. => 金は銀よりずっと高い。
> He runs a lot faster than me. => 彼は私よりずっと速く走る。
> This bag is a little lighter. => このかばんは少し軽い。
> Tom is a little taller than me. => トムは私より少し背が高い。
> Gold is a little more expensive than silver. => 金は銀より少し高い。
> He runs a little faster than me. => 彼は私より少し速く走る。
> This bag is even lighter. => このかばんはさらに軽い。
> Tom is even taller than me. => トムは私よりさらに背が高い。
> Gold is even more expensive than silver. => 金は銀よりさらに高い。
> He runs even faster than me. => 彼は私よりさらに速く走る。

# Comparative adverbs.
[en:Adv more [1:Adv:kind=manner|time|frequency:*]] [ja:Adv もっと [1:Adv]];
[en:Adv more [1:Adv:kind=manner|time|frequency:*] [2:Than]] [ja:Adv [2:Than] より [1:Adv]] @weight=0.06;
[en:Adv:kind=manner [1:More] [2:Than]] [ja:Adv [2:Than] より [1:More]] @weight=0.06;
template more(en, ja)
  [en:More "$en"] [ja:More $ja];
end
use more(faster, 速く);
use more(earlier, 早く);
use more(sooner, 早く);
use more(later, 遅く);
use more(harder, 一生懸命);
use more(longer, 長く);
use more(higher, 高く);
use more(better, 上手に);
use more(more, たくさん);
use more(less, 少なく);
use more(slower, ゆっくり);
use more(farther, 遠くまで);
> [More] less => 少なく
> [More] slower => ゆっくり
> [More] farther => 遠くまで
[en:VP live:pos=v:* "longer" [1:Than]] [ja:VP [1:Than] より 長生きする:pos=v:*];
> Cats live longer than dogs. => 猫は犬より長生きする。
> Please drive more carefully. => もっと注意深く運転してください。
> She speaks more clearly than Tom. => 彼女はトムよりはっきり話す。
> I came earlier than Tom. => 私はトムより早く来た。
> He arrived sooner than I thought. => 彼は思ったより早く着いた。
> She came later than me. => 彼女は私より遅く来た。
> He works harder than I do. => 彼は私より一生懸命働いている。
> I waited longer than Tom. => 私はトムより長く待った。
> He jumped higher than me. => 彼は私より高くジャンプした。
> She sings better than Tom. => 彼女はトムより上手に歌う。
> He eats more than me. => 彼は私よりたくさん食べる。

# "Better", "more" and "best" with a verb of liking.
template preference(verb, more, ja, pos, particle)
  [en:VP $verb:pos=v:* [1:NP] "$more" [2:Than]] [ja:VP [2:Than] より [1:NP] $particle $ja:pos=$pos:*];
end
use preference(like, better, 好き, adj, のほうが);
use preference(like, more, 好き, adj, のほうが);
use preference(love, more, 愛している, v, を);
[en:VP like:pos=v:* [1:NP] "better"] [ja:VP [1:NP] のほうが 好き:pos=adj:*];
[en:VP like:pos=v:* [1:NP] "best"] [ja:VP [1:NP] が:pos=particle 一番 好き:pos=adj:*];
[en:VP like:pos=v:* [1:NP] the "best"] [ja:VP [1:NP] が:pos=particle 一番 好き:pos=adj:*];
> I like tea better than coffee. => 私はコーヒーよりお茶のほうが好きだ。
> I like dogs more than cats. => 私は猫より犬のほうが好きだ。
> I love you more than money. => 私はお金よりあなたを愛している。
> I like this hat better. => 私はこの帽子のほうが好きだ。
> I like spring best. => 私は春が一番好きだ。
> I like apples the best. => 私はりんごが一番好きだ。

# Superlatives, and the range within which they hold.
[en:AP [1:Adj:conjugation=superlative]] [ja:AP 一番 [1:Adj:*]] @weight=-0.3;
[en:AP most [1:Adj]] [ja:AP 最も [1:Adj:*]] @weight=-0.01;
[en:AP:closed=yes the [1:Adj:conjugation=superlative]] [ja:AP 一番 [1:Adj:*]];
[en:AP:closed=yes the most [1:Adj]] [ja:AP 一番 [1:Adj:*]];
template range(en, ja)
  [en:AP:closed=yes the [1:Adj:conjugation=superlative] $en [2:NP]] [ja:AP [2:NP] $ja 一番 [1:Adj:*]];
  [en:NP:closed=yes the [1:Adj:conjugation=superlative] [2:N:sem={S}:*] $en [3:NP]]
  [ja:NP [3:NP] $ja 一番 [1:Adj:subjectSem={S}:inflection=attributive] [2:N:*]] @weight=0.06;
  [en:NP:closed=yes the most [1:Adj] [2:N:*] $en [3:NP]]
  [ja:NP [3:NP] $ja 最も [1:Adj:inflection=attributive] [2:N:*]] @weight=0.06;
end
use range(in, で);
use range(of, の中で);
[en:NP:personNum=3sg:closed=yes one of the [1:Adj:conjugation=superlative] [2:N:*] in [3:NP]]
[ja:NP:sem=person [3:NP] で最も [1:Adj:inflection=attributive] [2:N] の一人]
[ja:NP [3:NP] で最も [1:Adj:inflection=attributive] [2:N] の一つ];
[en:NP:personNum=3sg:closed=yes one of the most [1:Adj] [2:N:*] in [3:NP]]
[ja:NP:sem=person [3:NP] で最も [1:Adj:inflection=attributive] [2:N] の一人]
[ja:NP [3:NP] で最も [1:Adj:inflection=attributive] [2:N] の一つ];
> I bought the cheapest ticket. => 私は一番安いチケットを買った。
> I bought the most expensive ticket. => 私は最も高いチケットを買った。
> This room is the biggest. => この部屋は一番大きい。
> This question is the most important. => この質問は一番重要だ。
> Tom is the tallest in the team. => トムはチームで一番背が高い。
> This is the oldest temple in Japan. => これは日本で一番古い寺だ。
> He is the most famous singer in Japan. => 彼は日本で最も有名な歌手だ。
> She is the youngest of the sisters. => 彼女は姉妹の中で一番若い。
> [NP] the biggest dog of the group => グループの中で一番大きい犬
> [NP] the most useful book of the group => グループの中で最も役に立つ本
> Tokyo is one of the biggest cities in the world. => 東京は世界で最も大きい都市の一つだ。
> He is one of the most famous writers in Japan. => 彼は日本で最も有名な作家の一人だ。

# Equality. Under a negative it is ほど.
[en:AP:closed=yes as [1:AP] as [2:NP]] [ja:AP:polarity=negative [2:NP] ほど [1:AP:*]] [ja:AP [2:NP] と同じくらい [1:AP:*]];
[en:AP:closed=yes as [1:AP] as [2:NP] [3:Aux:inverts=yes]]
[ja:AP:polarity=negative [2:NP] ほど [1:AP:*]]
[ja:AP [2:NP] と同じくらい [1:AP:*]] @drop=3;
[en:AP:closed=yes as [1:AP] as [2:Clause]] [ja:AP [2:Clause:role=sub:inflection=attributive] ほど [1:AP:*]] @weight=-0.2;
[en:AP:closed=yes as [1:AP] as I thought] [ja:AP 思ったほど [1:AP:*]];
[en:AP:closed=yes so [1:AP] as [2:NP]] [ja:AP [2:NP] ほど [1:AP:*]];
[en:VP [1:VP:closed!=yes:*] as [2:Adv:kind=manner|time] as [3:NP]]
[ja:VP:polarity=negative [3:NP] ほど [2:Adv] [1:VP:*]]
[ja:VP [3:NP] と同じくらい [2:Adv] [1:VP:*]];
[en:Adv as [1:Adv:kind=manner|time:*] as [2:NP] [3:Aux:inverts=yes]] [ja:Adv [2:NP] と同じくらい [1:Adv]] @drop=3;
[en:Adv as [1:Adv:kind=manner|time:*] as possible] [ja:Adv できるだけ [1:Adv]];
[en:Adv as [1:Adv:kind=manner|time:*] as [2:NP] can] [ja:Adv できるだけ [1:Adv]] @drop=2;
[en:Adv as [1:Adv:kind=manner|time:*] as [2:NP] "could"] [ja:Adv できるだけ [1:Adv]] @drop=2 @weight=0.01;
> Tom is as busy as Mary. => トムはメアリーと同じくらい忙しい。
> I am not as strong as he is. => 私は彼ほど強くない。
> The test was not as easy as I thought. => テストは思ったほど簡単ではなかった。
> The town is not as big as I remember. => 町は私が覚えているほど大きくない。
> I am not so young as Tom. => 私はトムほど若くない。
> I don't run as fast as Tom. => 私はトムほど速く走らない。
> She runs as fast as he does. => 彼女は彼と同じくらい速く走る。
> Walk as quietly as possible. => できるだけ静かに歩いてください。
> Run as fast as you can. => できるだけ速く走ってください。
> He ran as fast as he could. => 彼はできるだけ速く走った。
