# What follows an adjective, and the comparison of amounts and actions. Model-written.

# An adjective with its preposition goes wherever an adjective does, and may take a gerund.
[en:AP:closed=yes [1:AdjT:particle={C}] [2:NP]] [ja:AP [2:NP] が:pos=particle:baseForm={C} [1:AdjT:*]] @weight=-0.12;
[en:AP:closed=yes [1:AdjT:particle={C}] [2:VP:conjugation=presentParticiple:gap!=anyParticle]]
[ja:AP [2:VP:inflection=nominal] の が:pos=particle:baseForm={C} [1:AdjT:*]] @weight=-0.13;
[en:VP:personNum=3sg:conjugation=thirdSingular:tense=present:closed=yes "'s" [1:AdjT:particle={C}] [2:NP]]
[ja:VP [2:NP] が:pos=particle:baseForm={C} [1:AdjT:*]] @weight=1.9;
[en:AP:closed=yes sorry for [1:VP:conjugation=presentParticiple:gap!=anyParticle]]
[ja:AP [1:VP:inflection=te] 申し訳ない:pos=adj:inflectionClass=i:*];
[en:AP:closed=yes busy [1:VP:conjugation=presentParticiple:gap!=anyParticle]]
[ja:AP [1:VP:inflection=nominal] のに 忙しい:pos=adj:*] @weight=0.02;
[en:AP:closed=yes worth [1:VP:conjugation=presentParticiple]] [ja:AP [1:VP] 価値が ある:pos=v:*] @weight=-0.02;
[en:AP:closed=yes worth [1:NP]] [ja:AP [1:NP] の価値が ある:pos=v:*] @weight=-0.3;
[en:VP:conjugation=predicative sorry for [1:NP:sem=abstract|event|activity|time]]
[ja:VP [1:NP] を:pos=particle 申し訳なく思う:pos=v:*] @weight=0.02;
[en:VP:conjugation=predicative far from [1:AP:closed!=yes]] [ja:VP 決して [1:AP:polarity=negative:*]] @weight=-0.02;
[en:VP:conjugation=predicative due to [1:NP]] [ja:VP [1:NP] のせい だ:pos=aux:*] @weight=-0.02;
-[en:NP:closed=yes [1:NP:pronoun!=speaker|listener|it:closed!=yes:*] [2:AdjT:particle={C}] [3:NP]]
 [ja:NP [3:NP] が:pos=particle:baseForm={C} [2:AdjT:inflection=attributive] [1:NP:*]] @weight=0.4;
> She's good at chess. => 彼女はチェスが得意だ。
> He seems afraid of cats. => 彼は猫が怖いようだ。
> She is good at baking bread. => 彼女はパンを焼くのが得意だ。
> I am sorry for shouting. => 私は叫んで申し訳ない。
> He is busy washing the car. => 彼は車を洗うのに忙しい。
> [AP] worth buying => 買う価値がある
> This ring is worth ten dollars. => この指輪は10ドルの価値がある。
> I am sorry for the mistake. => 私は間違いを申し訳なく思う。
> The room is far from clean. => 部屋は決してきれいではない。
> The accident was due to the fog. => 事故は霧のせいだった。
> [NP] a town famous for wine => ワインで有名な町
[en:AP:closed=yes capable of [1:VP:conjugation=presentParticiple]] [ja:AP [1:VP] ことが できる:pos=v:*];
[en:AP:closed=yes afraid of [1:VP:conjugation=presentParticiple:gap!=anyParticle]]
[ja:AP [1:VP:inflection=nominal] のを 恐れている:pos=v:*];
> She is capable of writing a book. => 彼女は本を書くことができる。
> He is afraid of losing. => 彼は負けるのを恐れている。

# A word of degree stays beside its adjective.
[en:AdjT very [1:AdjT:*]] [ja:AdjT:polarity=negative あまり [1:AdjT:*]] [ja:AdjT とても [1:AdjT:*]];
[en:AdjT so [1:AdjT:*]] [ja:AdjT:polarity=negative そんなに [1:AdjT:*]] [ja:AdjT とても [1:AdjT:*]];
[en:AdjT too [1:AdjT:*]] [ja:AdjT:polarity=negative あまり [1:AdjT:*]] [ja:AdjT あまりにも [1:AdjT:*]] @weight=-0.01;
> She is very kind to us. => 彼女は私たちにとても親切だ。
> I am not so good at chess. => 私はチェスがそんなに得意ではない。
> I am not too fond of fish. => 私は魚があまり好きではない。

# The subject of these adjectives is the object of the infinitive.
template tough(en, ja)
  [en:AP:closed=yes $en to [1:VP:conjugation=plain:gap=anyParticle]] [ja:AP [1:VP] $ja:pos=aux:*] @weight=0.2;
  [en:VP:conjugation=predicative:closed=yes $en to [1:VP:conjugation=plain:gap=anyParticle]]
  [ja:VP [1:VP] $ja:pos=aux:*] @weight=0.2;
end
use tough(easy, やすい);
use tough(hard, にくい);
use tough(comfortable, やすい);
[en:AP:closed=yes too hard to [1:VP:conjugation=plain:gap=anyParticle]]
[ja:AP:subjectSem=food|material 硬すぎて、 [1:VP] える:pos=aux ない:pos=aux:*]
[ja:AP 難しすぎて、 [1:VP] える:pos=aux ない:pos=aux:*] @weight=0.2;
> This bread is too hard to eat. => このパンは硬すぎて、食べられない。
> This cup is easy to wash. => このカップは洗いやすい。
> This cup seems easy to wash. => このカップは洗いやすいようだ。
> This book is hard to read. => この本は読みにくい。
> This book seems hard to read. => この本は読みにくいようだ。
> These shoes are comfortable to walk in. => これらの靴は歩きやすい。
> These shoes seem comfortable to walk in. => これらの靴は歩きやすいようだ。

# One is glad of what one was able to do, and what is sure to happen takes きっと.
template glad(en)
  [en:VP:conjugation=predicative:closed=yes $en to [1:VP:conjugation=plain:gap!=anyParticle]]
  [ja:VP [1:VP] える:pos=aux:inflection=te うれしい:pos=adj:*] @weight=0.03;
  [en:VP:conjugation=predicative:closed=yes very $en to [1:VP:conjugation=plain:gap!=anyParticle]]
  [ja:VP [1:VP] える:pos=aux:inflection=te とても うれしい:pos=adj:*] @weight=0.03;
  [en:VP:closed=yes:conjugation=present would "be" $en to [1:VP:conjugation=plain]] [ja:VP 喜んで [1:VP:tense=present:*]] @weight=0.03;
  [en:VP:closed=yes:conjugation=present will "be" $en to [1:VP:conjugation=plain]] [ja:VP 喜んで [1:VP:tense=present:*]] @weight=0.03;
end
use glad(glad);
use glad(happy);
use glad(pleased);
> I am glad to meet Tom. => 私はトムに会えてうれしい。
> I am happy to meet Tom. => 私はトムに会えてうれしい。
> I am pleased to meet Tom. => 私はトムに会えてうれしい。
> I am very glad to meet Tom. => 私はトムに会えてとてもうれしい。
> I am very happy to meet Tom. => 私はトムに会えてとてもうれしい。
> I am very pleased to meet Tom. => 私はトムに会えてとてもうれしい。
> He would be glad to sing. => 彼は喜んで歌う。
> He would be happy to sing. => 彼は喜んで歌う。
> I would be pleased to sing. => 私は喜んで歌う。
> I will be glad to sing. => 私は喜んで歌う。
> I will be happy to sing. => 私は喜んで歌う。
> I will be pleased to sing. => 私は喜んで歌う。
template certain(en)
  [en:VP:conjugation=predicative:closed=yes $en to [1:VP:conjugation=plain:gap!=anyParticle]]
  [ja:VP きっと [1:VP:*]] @weight=0.03;
end
use certain(sure);
use certain(certain);
use certain(bound);
[en:VP:conjugation=predicative:closed=yes sorry to hear [1:NP]] [ja:VP [1:NP] を 聞いて 残念 だ:pos=aux:*] @weight=0.03;
[en:VP:conjugation=predicative:closed=yes sorry to hear [1:That]] [ja:VP [1:That] と 聞いて 残念 だ:pos=aux:*] @weight=0.03;
> He is sure to win. => 彼はきっと勝つ。
> He is certain to win. => 彼はきっと勝つ。
> He is bound to win. => 彼はきっと勝つ。
> I am sorry to hear the news. => 私はニュースを聞いて残念だ。
> I am sorry to hear that Tom is sick. => 私はトムは病気だと聞いて残念だ。

# Too much of an action, or of a thing.
[en:VP [1:VP:closed!=yes:conjugation!=predicative:*] too much] [ja:VP [1:VP:*] すぎる:pos=aux] @weight=-0.03;
[en:VP [1:VP:closed!=yes:conjugation!=predicative:*] a little too much] [ja:VP 少し [1:VP:*] すぎる:pos=aux] @weight=-0.03;
[en:VP [1:VP:closed!=yes:conjugation!=predicative:*] too [2:Adv:kind=manner|time]]
[ja:VP [2:Adv] [1:VP:*] すぎる:pos=aux] @weight=-0.03;
template excess(en)
  [en:VP [1:Vt:object!=anySem:particle=を:*] too $en [2:N]] [ja:VP [2:N] を:pos=particle [1:Vt:*] すぎる:pos=aux] @weight=-0.03;
  [en:VP have:pos=v:* too $en [1:N]] [ja:VP [1:N] が:pos=particle 多すぎる:pos=v:*] @weight=-0.03;
  [en:Exist too $en [1:N]] [ja:Exist [1:N] が:pos=particle 多すぎる:pos=v:*] @weight=-0.03;
end
use excess(much);
use excess(many);
[en:VP take:pos=v:* too much time] [ja:VP 時間が かかる:pos=v:* すぎる:pos=aux];
> It took too much time. => 時間がかかりすぎた。
[en:AP:closed=yes too much] [ja:AP 多すぎる:pos=v:*] @weight=-0.03;
[en:AP:closed=yes too much for [1:NP]] [ja:AP [1:NP] の 手に負えない:pos=adj:inflectionClass=i:*] @weight=-0.03;
[en:AP way too [1:AP:*]] [ja:AP あまりにも [1:AP:*] すぎる:pos=aux];
[en:AP far too [1:AP:*]] [ja:AP あまりにも [1:AP:*] すぎる:pos=aux];
> She laughs too much. => 彼女は笑いすぎる。
> She laughed a little too much. => 彼女は少し笑いすぎた。
> He walked too slowly. => 彼はゆっくり歩きすぎた。
> He bought too much bread. => 彼はパンを買いすぎた。
> He bought too many books. => 彼は本を買いすぎた。
> I have too much homework. => 私は宿題が多すぎる。
> I have too many books. => 私は本が多すぎる。
> There is too much salt. => 塩が多すぎる。
> There are too many cars. => 車が多すぎる。
> This rice is too much. => このご飯は多すぎる。
> This job is too much for Tom. => この仕事はトムの手に負えない。
> This bag is way too heavy. => このかばんはあまりにも重すぎる。
> This bag is far too heavy. => このかばんはあまりにも重すぎる。

# Where the adjective is a state in ている, すぎる goes inside it.
template overdone(en, ja)
  [en:AP too "$en"] [ja:AP $jaすぎている:pos=v:*];
  [en:AP:closed=yes too "$en" to [1:VP:conjugation=plain]] [ja:AP $jaすぎて、 [1:VP] える:pos=aux ない:pos=aux:*] @weight=0.39;
end
use overdone(tired, 疲れ);
use overdone(crowded, 混み);
use overdone(drunk, 酔い);
use overdone(fat, 太り);
[en:AP too "old"] [ja:AP:subjectSem=animate 年をとりすぎている:pos=v:*] [ja:AP 古すぎる:pos=v:*];
> I am too tired. => 私は疲れすぎている。
> I am too tired to run. => 私は疲れすぎて、走れない。
> The bus is too crowded. => バスは混みすぎている。
> The bus is too crowded to sleep. => バスは混みすぎて、寝られない。
> He is too drunk. => 彼は酔いすぎている。
> He is too drunk to run. => 彼は酔いすぎて、走れない。
> The cat is too fat. => 猫は太りすぎている。
> The cat is too fat to run. => 猫は太りすぎて、走れない。
> The horse is too old. => 馬は年をとりすぎている。

# Enough.
[en:AP:closed=yes [1:AP] enough for [2:NP]] [ja:AP [2:NP] には 十分 [1:AP:*]];
[en:AP:closed=yes [1:AP] enough for [2:NP] to [3:VP:conjugation=plain]]
[ja:AP [2:NP] が:pos=particle [3:VP] える:pos=aux ほど [1:AP:*]] @weight=0.44;
[en:AP:closed=yes enough for [1:NP]] [ja:AP [1:NP] には 十分:pos=adj:inflectionClass=na:*];
[en:AP:closed=yes enough to [1:VP:conjugation=plain]] [ja:AP [1:VP] のに 十分:pos=adj:inflectionClass=na:*];
[en:NP:closed=yes enough [1:N:*] to [2:VP:conjugation=plain]] [ja:NP [2:VP] のに十分な [1:N:*]] @weight=0.04;
[en:NP:closed=yes enough [1:N:*] for [2:NP]] [ja:NP [2:NP] に十分な [1:N:*]] @weight=0.04;
[en:AP:closed=yes kind enough to [1:VP:conjugation=plain]] [ja:AP 親切にも [1:VP] てくれる:pos=aux:*];
[en:AP:closed=yes lucky enough to [1:VP:conjugation=plain]] [ja:AP 運よく [1:VP:*]];
[en:AP:closed=yes fortunate enough to [1:VP:conjugation=plain]] [ja:AP 幸運にも [1:VP:*]];
[en:AP:closed=yes so [1:AP] as to [2:VP:conjugation=plain]] [ja:AP [2:VP] ほど [1:AP:*]];
> The bed is big enough for Tom. => ベッドはトムには十分大きい。
> The box is light enough for Tom to carry. => 箱はトムが運べるほど軽い。
> This bread is enough for Tom. => このパンはトムには十分だ。
> This money is enough to buy a car. => このお金は車を買うのに十分だ。
> [NP] enough money to buy a car => 車を買うのに十分なお金
> [NP] enough food for everyone => みんなに十分な食べ物
> He was kind enough to wait. => 彼は親切にも待ってくれた。
> He was lucky enough to win. => 彼は運よく勝った。
> He was fortunate enough to win. => 彼は幸運にも勝った。
> He is not so rich as to buy a plane. => 彼は飛行機を買うほど金持ちではない。

# Of two actions, the better takes ほうが.
[en:VP:conjugation=predicative:closed=yes [1:Adj:conjugation=comparative] to [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [2:VP] ほうが [1:Adj:*]] @weight=0.1;
[en:VP:conjugation=predicative:closed=yes [1:Adj:conjugation=comparative] to [2:VP:conjugation=plain:gap!=anyParticle] [3:Than]]
[ja:VP [3:Than] より [2:VP] ほうが [1:Adj:*]] @weight=0.1;
[en:VP:conjugation=predicative:closed=yes more [1:Adj] to [2:VP:conjugation=plain:gap!=anyParticle] [3:Than]]
[ja:VP [3:Than] より [2:VP] ほうが [1:Adj:*]] @weight=0.1;
[en:VP:conjugation=predicative:closed=yes much [1:Adj:conjugation=comparative] to [2:VP:conjugation=plain:gap!=anyParticle]
    [3:Than]]
[ja:VP [3:Than] より [2:VP] ほうがずっと [1:Adj:*]] @weight=0.1;
[en:VP:conjugation=predicative:closed=yes "better" for [1:NP] to [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [1:NP] は:pos=particle [2:VP] ほうが いい:pos=adj:*];
[en:VP:conjugation=predicative:closed=yes "better" not to [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [1:VP:polarity=negative] ほうが いい:pos=adj:*];
> It is safer to walk. => 歩くほうが安全だ。
> It is cheaper to walk than to drive. => 運転するより歩くほうが安い。
> It is more difficult to write than to read. => 読むより書くほうが難しい。
> It is much cheaper to walk than to drive. => 運転するより歩くほうがずっと安い。
> It is better for Tom to wait. => トムは待つほうがいい。
> It is better not to wait. => 待たないほうがいい。

# Comparatives and superlatives with a meaning of their own.
[en:AP:closed=yes "better" [1:Than]]
[ja:AP:subjectSem=person [1:Than] より 上手:pos=adj:inflectionClass=na:*]
[ja:AP:subjectSem=food|drink [1:Than] より おいしい:pos=adj:*]
[ja:AP [1:Than] より いい:pos=adj:*];
[en:AP:closed=yes "greater" [1:Than]] [ja:AP [1:Than] より 大きい:pos=adj:*];
[en:AP:closed=yes "better" at [1:NP] [2:Than]] [ja:AP [2:Than] より [1:NP] が:pos=particle 得意:pos=adj:inflectionClass=na:*];
[en:AP:closed=yes the "oldest"] [ja:AP:subjectSem=animate 一番 年上:pos=adj:inflectionClass=no:*] [ja:AP 一番 古い:pos=adj:*];
[en:AP:closed=yes the most [1:Adj] of [2:NP]] [ja:AP [2:NP] の中で 一番 [1:Adj:*]];
[en:AP:closed=yes the most [1:Adj] in [2:NP]] [ja:AP [2:NP] で 一番 [1:Adj:*]];
[en:NP:closed=yes the [1:Ord] [2:Adj:conjugation=superlative] [3:N:sem={S}:*] in [4:NP]]
[ja:NP [4:NP] で [1:Ord] 番目に [2:Adj:subjectSem={S}:inflection=attributive] [3:N:*]];
[en:NP:closed=yes the [1:Adj:conjugation=superlative] [2:N:sem={S}:*] [3:Subj] have:pos=aux ever
    [4:VP:conjugation=pastParticiple:gap=anyParticle]]
[ja:NP [3:Subj:role=sub] 今まで [4:VP:tense=past] 中で一番 [1:Adj:subjectSem={S}:inflection=attributive] [2:N:*]];
[en:NP:closed=yes the most [1:Adj] [2:N:sem={S}:*] [3:Subj] have:pos=aux ever [4:VP:conjugation=pastParticiple:gap=anyParticle]]
[ja:NP [3:Subj:role=sub] 今まで [4:VP:tense=past] 中で一番 [1:Adj:subjectSem={S}:inflection=attributive] [2:N:*]];
[en:AP any [1:Adj:conjugation=comparative]] [ja:AP:polarity=negative 少しも [1:Adj:*]] [ja:AP [1:Adj:*]];
[en:AP:closed=yes no [1:Adj:conjugation=comparative] [2:Than]] [ja:AP [2:Than] ほど [1:Adj:polarity=negative:*]] @weight=-0.1;
[en:AP [1:Adj:conjugation=comparative] and [2:Adj:conjugation=comparative]]
[ja:AP もっと [1:Adj:inflection=te] [2:Adj:*]] @weight=-0.2;
[en:VP:conjugation=predicative more of a [1:N] than a [2:N]] [ja:VP [2:N] というより [1:N] だ:pos=aux:*];
[en:VP:conjugation=predicative more like [1:NP] than [2:NP]] [ja:VP [2:NP] というより [1:NP] のよう だ:pos=aux:*];
[en:NP:closed=yes less [1:N:*] [2:Than]] [ja:NP [2:Than] より少ない [1:N:*]];
[en:NP:closed=yes "fewer" [1:N:*] [2:Than]] [ja:NP [2:Than] より少ない [1:N:*]];
> Tom is better than Mary. => トムはメアリーより上手だ。
> Tom is better at tennis than Mary. => トムはメアリーよりテニスが得意だ。
> The danger is greater than before. => 危険は以前より大きい。
> Mary is the oldest. => メアリーは一番年上だ。
> She is the most famous of the sisters. => 彼女は姉妹の中で一番有名だ。
> This hotel is the most famous in Japan. => このホテルは日本で一番有名だ。
> [NP] the second longest river in Japan => 日本で2番目に長い川
> [NP] the biggest fish I have ever caught => 私が今まで捕まえた中で一番大きい魚
> [NP] the most interesting book I have ever read => 私が今まで読んだ中で一番面白い本
> The room is not any brighter. => 部屋は少しも明るくない。
> The cat is no bigger than a rabbit. => 猫はウサギほど大きくない。
> This bag is smaller and lighter. => このかばんはもっと小さくて軽い。
> He is more of a poet than a singer. => 彼は歌手というより詩人だ。
> It is more like a castle than a house. => 家というより城のようだ。
> [NP] less money than Tom => トムより少ないお金
> [NP] fewer books than Tom => トムより少ない本

# The standard of an equality may be an expectation, the past, or a limit.
template asExpected(en, affirmative, negative)
  [en:AP:closed=yes as [1:AP] as $en] [ja:AP:polarity=negative $negative [1:AP:*]] [ja:AP $affirmative [1:AP:*]];
end
use asExpected(ever, 相変わらず, 以前ほど);
use asExpected(before, 以前と同じくらい, 以前ほど);
use asExpected(usual, いつもどおり, いつもほど);
use asExpected(possible, できるだけ, できるだけ);
use asExpected(it looks, 見た目どおり, 見た目ほど);
use asExpected(I expected, 思ったとおり, 思ったほど);
use asExpected(you think, あなたが思うとおり, あなたが思うほど);
[en:AP:closed=yes as [1:AP] as [2:Subj] "used" to "be"]
[ja:AP:polarity=negative 以前ほど [1:AP:*]]
[ja:AP 以前と同じくらい [1:AP:*]] @drop=2;
[en:AP:closed=yes as [1:AP] as [2:Subj] once be:pos=v] [ja:AP 以前ほど [1:AP:*]] @drop=2;
> She is as busy as ever. => 彼女は相変わらず忙しい。
> She is not as busy as before. => 彼女は以前ほど忙しくない。
> She is not as busy as usual. => 彼女はいつもほど忙しくない。
> [AP] as small as possible => できるだけ小さい
> The box is not as heavy as it looks. => 箱は見た目ほど重くない。
> The box was not as heavy as I expected. => 箱は思ったほど重くなかった。
> The box is not as heavy as you think. => 箱はあなたが思うほど重くない。
> She is not as busy as she used to be. => 彼女は以前ほど忙しくない。
> She is not as busy as she once was. => 彼女は以前ほど忙しくない。

# Equal amounts.
[en:AsMany as many] [ja:AsMany];
[en:AsMany as much] [ja:AsMany];
[en:Limit as possible] [ja:Limit できるだけ多く];
[en:Limit as [1:Subj] can] [ja:Limit できるだけ多く] @drop=1 @weight=0.2;
[en:Limit as [1:Subj] "could"] [ja:Limit できるだけ多く] @drop=1 @weight=0.21;
[en:Limit as [1:Subj] like:pos=v] [ja:Limit 好きなだけ] @drop=1;
[en:Limit as [1:Subj] want:pos=v] [ja:Limit 好きなだけ] @drop=1;
[en:Limit as [1:NP]] [ja:Limit [1:NP] と同じくらい];
[en:Limit as [1:NP] [2:Aux:inverts=yes]] [ja:Limit [1:NP] と同じくらい] @drop=2;
[en:NP:closed=yes [1:AsMany] [2:N:*] [3:Limit]] [ja:NP [3:Limit] の [2:N:*]] @drop=1;
[en:Adv:kind=manner as much [1:Limit]] [ja:Adv [1:Limit]] @weight=0.02;
[en:VP [1:VP:closed!=yes:*] as much as [2:NP]]
[ja:VP:polarity=negative [2:NP] ほど [1:VP:*]]
[ja:VP [2:NP] と同じくらい [1:VP:*]] @weight=0.02;
[en:VP [1:VP:closed!=yes:*] as well as [2:NP:sem=person]]
[ja:VP:polarity=negative [2:NP] ほど 上手に [1:VP:*]]
[ja:VP [2:NP] と同じくらい 上手に [1:VP:*]] @weight=0.02;
[en:VP [1:VP:closed!=yes:*] as well as [2:NP:sem=person] [3:Aux:inverts=yes]]
[ja:VP:polarity=negative [2:NP] ほど 上手に [1:VP:*]]
[ja:VP [2:NP] と同じくらい 上手に [1:VP:*]] @drop=3 @weight=0.02;
[en:VP [1:VP:closed!=yes:*] as [2:Adv:kind=frequency|manner|time] as [3:Subj] "used" to]
[ja:VP 以前ほど [2:Adv] [1:VP:*]] @drop=3;
> [NP] as many books as possible => できるだけ多くの本
> [NP] as much water as you can => できるだけ多くの水
> [NP] as much water as he could => できるだけ多くの水
> [NP] as many apples as you like => 好きなだけのりんご
> [NP] as many books as Tom => トムと同じくらいの本
> [NP] as many books as Tom does => トムと同じくらいの本
> [Limit] as you want => 好きなだけ
> [Adv] as much as Tom does => トムと同じくらい
> I don't swim as much as Tom. => 私はトムほど泳がない。
> I don't sing as well as Tom. => 私はトムほど上手に歌わない。
> She sings as well as Tom does. => 彼女はトムと同じくらい上手に歌う。
> He doesn't run as fast as he used to. => 彼は以前ほど速く走らない。

# Adjectives of knowing and of certainty take a clause as a verb does.
template knowing(en, link, ja)
  [en:VP:conjugation=predicative:closed=yes $en that [1:Clause:gap!=anyParticle]]
  [ja:VP [1:Clause:role=sub:inflection=attributive] $link $ja:pos=v:*] @weight=-0.02;
end
use knowing(aware, ことに, 気づいている);
use knowing(unaware, ことに, 気づかないでいる);
use knowing(proud, ことを, 誇りに思っている);
use knowing(ashamed, ことを, 恥じている);
template convinced(en)
  [en:VP:conjugation=predicative:closed=yes $en that [1:Clause:gap!=anyParticle]]
  [ja:VP:subjectSem=person [1:Clause:role=sub] と 確信している:pos=v:*]
  [ja:VP [1:Clause:role=sub:inflection=nominal] のは 確か だ:pos=aux:*] @weight=-0.02;
end
use convinced(certain);
use convinced(convinced);
use convinced(confident);
[en:AP "sure"]
[ja:AP:polarity=negative:subjectSem=person わかる:pos=v:*]
[ja:AP:subjectSem=person 確信している:pos=v:*]
[ja:AP 確か:pos=adj:inflectionClass=na:*];
> He is aware that Tom lied. => 彼はトムが嘘をついたことに気づいている。
> He is unaware that Tom lied. => 彼はトムが嘘をついたことに気づかないでいる。
> He is proud that Tom won. => 彼はトムが勝ったことを誇りに思っている。
> He is ashamed that Tom lied. => 彼はトムが嘘をついたことを恥じている。
> He is certain that Tom won. => 彼はトムが勝ったと確信している。
> He is convinced that Tom won. => 彼はトムが勝ったと確信している。
> He is confident that Tom won. => 彼はトムが勝ったと確信している。
> I am not sure. => 私はわからない。
