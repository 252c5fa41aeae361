# The lesser senses of prepositions, and phrases that belong to a noun rather than to the verb. Model-written.

# "For" names a destination, an occasion, or whose view it is.
use preposition(for, に向けて, 行きの, place, 0.45);
use preposition(for, のために, の, event|activity|illness|vehicle|machine|thing|text, 0.3);
[en:S for [1:NP:sem=person] , [2:S]] [ja:S [1:NP] にとって、 [2:S:*]];
[en:S to [1:NP:sem=person] , [2:S]] [ja:S [1:NP] にとって、 [2:S:*]];
[en:VP:conjugation=predicative [1:NP:sem=thing|text|food|drink|art|machine|vehicle|clothing|place:closed!=yes:polarity={N}] for [2:NP:sem=animate]]
[ja:VP [2:NP] のための [1:NP] だ:pos=aux:polarity={N}:*] @weight=-0.25;
[en:VP:conjugation=predicative [1:NP:sem=abstract|event|activity|human|feeling:closed!=yes:polarity={N}] for [2:NP:sem=person|group]]
[ja:VP [2:NP] にとって [1:NP] だ:pos=aux:polarity={N}:*] @weight=-0.25;
[en:VP:conjugation=predicative [1:NP:pronoun!=it:closed!=yes:polarity={N}] to [2:NP:sem=person]]
[ja:VP [2:NP] にとって [1:NP] だ:pos=aux:polarity={N}:*] @weight=-0.26;
[en:AP:closed=yes [1:AP:closed!=yes] to [2:NP:sem=person]] [ja:AP [2:NP] には [1:AP:*]] @weight=-0.31;
[en:AP:closed=yes [1:AP:closed!=yes] for [2:Poss] age] [ja:AP 年の割に [1:AP:*]] @drop=2;
> [PP] for Canada => カナダに向けて
> [NP] food for the party => パーティーの食べ物
> For Tom, this is a problem. => トムにとって、これは問題だ。
> To Mary, he is a hero. => メアリーにとって、彼は英雄だ。
> This is a chair for children. => これは子供のための椅子だ。
> It was a shock for Tom. => トムにとってショックだった。
> She is a hero to me. => 彼女は私にとって英雄だ。
> This soup is salty to me. => このスープは私にはしょっぱい。
> She is tall for her age. => 彼女は年の割に背が高い。

# Before a gerund, "for" gives the reason for praise or blame.
[en:PP for [1:VP:conjugation=presentParticiple:gap!=anyParticle]]
[ja:PP:use=noun [1:VP] ための]
[ja:PP [1:VP:tense=past] ことで] @weight=-0.35;
[en:PP instead of [1:VP:conjugation=presentParticiple:gap!=anyParticle]] [ja:PP [1:VP] 代わりに] @weight=-0.07;
[en:PP for the purpose of [1:VP:conjugation=presentParticiple:gap!=anyParticle]] [ja:PP [1:VP] ために] @weight=-0.07;
[en:PP besides [1:VP:conjugation=presentParticiple:gap!=anyParticle]] [ja:PP [1:VP:inflection=nominal] のに加えて] @weight=-0.07;
[en:VP:conjugation=predicative "used" for [1:VP:conjugation=presentParticiple]] [ja:VP [1:VP] のに 使われる:pos=v:*];
> This knife is used for cutting bread. => このナイフはパンを切るのに使われる。
> [PP] for breaking the rule => 規則を破ったことで
> [PP] instead of running => 走る代わりに
> [PP] for the purpose of buying a car => 車を買うために
> [PP] besides singing => 歌うのに加えて

# Senses that the class of the noun picks out.
use preposition(through, を通して, を通しての, person|abstract|activity|language|text|machine|weather|group, 0.4);
use preposition(through, の間ずっと, の間の, when, 0.4);
use preposition(throughout, の間ずっと, の間の);
use preposition(over, の間に, の間の, when, 0.4);
use preposition(over, のことで, をめぐる, abstract|money|event, 0.4);
use preposition(over, を飲みながら, を飲みながらの, drink, 0.4);
use preposition(over, 以上, 以上の, unit, 0.4);
use preposition(around, ごろ, ごろの, when, 0.4);
use preposition(in, で, の, language|color, 0.4);
use preposition(on, に, への, person, 0.4);
use preposition(in, をかぶって, をかぶった, headwear, 0.4);
use preposition(with, で, を持った, money, 0.3);
use preposition(at, に, への, animate, 0.4);
use preposition(from, で, による, illness, 0.4);
> [PP] through a friend => 友達を通して
> [PP] through the winter => 冬の間ずっと
> [PP] throughout the meeting => 会議の間ずっと
> [PP] over the summer => 夏の間に
> [PP] over money => お金のことで
> [PP] over tea => お茶を飲みながら
> [PP] over ten kilometers => 10キロ以上
> [PP] around noon => 正午ごろ
> [PP] in Spanish => スペイン語で
> [PP] on children => 子供に
> [PP] in a hat => 帽子をかぶって
> [PP] with this money => このお金で
> [PP] at the dog => 犬に
> [PP] from cancer => がんで

# Prepositions of several words, and rare ones.
use preposition from "../words/prepositions.tsv";
[en:PP on [1:Poss] way to [2:NP]] [ja:PP [2:NP] に行く途中で] @drop=1;
[en:PP on [1:Poss] way home from [2:NP]] [ja:PP [2:NP] からの帰りに] @drop=1;
[en:PP on the way home from [1:NP]] [ja:PP [1:NP] からの帰りに];
[en:PP by [1:Poss] side] [ja:PP [1:Poss] そばに];
[en:PP for [1:Poss] sake] [ja:PP [1:Poss] ために];
> [PP] on her way to the bank => 銀行に行く途中で
> [PP] on his way home from the bank => 銀行からの帰りに
> [PP] on the way home from the bank => 銀行からの帰りに
> [PP] by her side => 彼女のそばに
> [PP] for her sake => 彼女のために
> [PP] in search of water => 水を求めて

# What one has about one.
[en:VP have:pos=v:* [1:NP:sem=money|thing|machine|text:polarity={N}] on [2:NP:sem=person]]
[ja:VP [1:NP] を:pos=particle 持っている:pos=v:polarity={N}:*] @drop=2 @weight=0.03;
[en:VP have:pos=v:* [1:NP:sem=money|thing|machine|text:polarity={N}] with [2:NP:pronoun=speaker|listener]]
[ja:VP [1:NP] を:pos=particle 持っている:pos=v:polarity={N}:*] @drop=2 @weight=0.03;
> I have a pen on me. => 私はペンを持っている。
> I have no map with me. => 私は地図を持っていない。

# A thing or a person that is named with "be" keeps the phrase that follows it.
[en:VP:conjugation=predicative [1:NP:sem=person|group:pronoun!=speaker|listener|it:closed!=yes:polarity={N}] [2:Place]]
[ja:VP [2:Place] の [1:NP] だ:pos=aux:polarity={N}:*] @weight=-0.27;
[en:VP:conjugation=predicative [1:NP:sem=person|thing|text|food|drink:pronoun!=speaker|listener|it:closed!=yes:polarity={N}] from [2:NP]]
[ja:VP [2:NP] からの [1:NP] だ:pos=aux:polarity={N}:*] @weight=-0.27;
[en:VP:conjugation=predicative about [1:NP:sem=animate|event|feeling|study|place|language|art|sport]]
[ja:VP [1:NP] についてのもの だ:pos=aux:*] @weight=-0.5;
[en:VP:conjugation=predicative about the size of [1:NP]] [ja:VP [1:NP] くらいの大きさ だ:pos=aux:*];
[en:VP:conjugation=predicative [1:NP:sem=place:closed!=yes:polarity={N}] in [2:NP:sem=place]] [ja:VP [2:NP] の [1:NP] だ:pos=aux:polarity={N}:*] @weight=-0.27;
> It is about the size of an apple. => りんごくらいの大きさだ。
> Kyoto is an old town in Japan. => 京都は日本の古い町だ。
> She is a student at this school. => 彼女はこの学校の学生だ。
> This is a letter from Canada. => これはカナダからの手紙だ。
> The film is about the war. => 映画は戦争についてのものだ。

# What describes a noun by its look stays with the noun.
[en:NP:closed=yes [1:NP:sem=animate:pronoun!=speaker|listener|it:closed!=yes:*] with [2:AP] "hair"]
[ja:NP [2:AP:subjectSem=body:inflection=attributive] 髪の [1:NP:*]];
[en:NP:closed=yes [1:NP:sem=animate:pronoun!=speaker|listener|it:closed!=yes:*] with [2:AP] "eyes"]
[ja:NP [2:AP:subjectSem=body:inflection=attributive] 目の [1:NP:*]];
[en:NP:closed=yes a [1:N:*] like [2:NP:sem!=thing]] [ja:NP [2:NP] のような [1:N:*]] @weight=-0.02;
> I met a boy with red hair. => 私は赤い髪の男の子に会った。
> I saw a cat with blue eyes. => 私は青い目の猫を見た。
> I want a car like Tom's car. => 私はトムの車のような車が欲しい。

# More nouns that keep their preposition.
use nounFrame from "../words/prepositions-after-nouns.tsv";
template work(en, ja, sem)
  [en:N:modified=yes:sem=$sem $en:pos=n:* by [1:NP:sem=person]] [ja:N [1:NP] の $ja:pos=n:*];
end
use work(book, 本, text);
use work(novel, 小説, text);
use work(song, 曲, art);
use work(painting, 絵, art);
> He is an expert in history. => 彼は歴史の専門家だ。
> I bought a book by Tom. => 私はトムの本を買った。
> I bought a novel by Tom. => 私はトムの小説を買った。
> I like this song by Tom. => 私はこのトムの曲が好きだ。
> I bought a painting by Tom. => 私はトムの絵を買った。

# A place within a place.
[en:Place at [1:NP:sem=place|group:closed!=yes] in [2:NP:sem=place]] [ja:Place [2:NP] の [1:NP]] @weight=0.01;
[en:Place in [1:NP:sem=place|group:closed!=yes] in [2:NP:sem=place]] [ja:Place [2:NP] の [1:NP]] @weight=0.01;
[en:PP to [1:NP:sem=place|group:closed!=yes] in [2:NP:sem=place]] [ja:PP [2:NP] の [1:NP] に:pos=particle] @weight=0.01;
> [Place] at a hotel in Kyoto => 京都のホテル
> [Place] in a park in London => ロンドンの公園
> [PP] to a school in Boston => ボストンの学校に

# What one has on or in a part of the body, or in a place, is there rather than done there.
[en:VP have:pos=v:* [1:NP:sem=illness|feeling|thing|material|abstract|text|art|color:polarity={N}] on
    [2:NP:sem=body|clothing|place|thing]]
[ja:VP [2:NP] に:pos=particle [1:NP] が:pos=particle ある:pos=v:polarity={N}:*] @weight=-0.04;
[en:VP have:pos=v:* [1:NP:sem=illness|feeling:polarity={N}] in [2:NP:sem=body|person]]
[ja:VP [2:NP] に:pos=particle [1:NP] が:pos=particle ある:pos=v:polarity={N}:*] @weight=-0.04;
> She has a map on her desk. => 彼女は机に地図がある。
> He has cancer in his stomach. => 彼はお腹にがんがある。

# The part of the body that is touched belongs to the object.
template touched(verb, preposition, particle, ja)
  [en:VP $verb:pos=v:* [1:NP:sem=animate] $preposition [2:NP:sem=body]]
  [ja:VP [1:NP] の [2:NP] $particle:pos=particle $ja:pos=v:*] @weight=0.02;
end
use touched from "../words/prepositions-touching.tsv";
> He shook me by the shoulder. => 彼は私の肩を揺さぶった。

# After "be", a time or a destination is the predicate itself.
template predicated(en, ja, sem, weight=0.02)
  [en:VP:conjugation=predicative $en [1:NP:sem=$sem]] [ja:VP [1:NP] $ja だ:pos=aux:*] @weight=$weight;
end
use predicated from "../words/prepositions-predicates.tsv";
[en:VP:conjugation=predicative at [1:Num:size=small|tens]] [ja:VP [1:Num] 時 だ:pos=aux:*] @weight=0.02;
[en:VP:conjugation=predicative for [1:NP:sem=person]] [ja:VP [1:NP] のためのもの だ:pos=aux:*] @weight=0.02;
> The concert is on Friday. => コンサートは金曜日だ。
> The concert is at six. => コンサートは6時だ。
> This cake is for Mary. => このケーキはメアリーのためのものだ。

# What is looked at, liked or known keeps the place that follows it.
template located(verb, rest, particle, ja, pos=v, sem=thing|art|text|animal|plant|place|clothing|person)
  [en:VP $verb:pos=v:* $rest [1:NP:sem=$sem:pronoun!=speaker|listener|it:closed!=yes] [2:Place]]
  [ja:VP [2:Place] の [1:NP] $particle:pos=particle $ja:pos=$pos:*] @weight=-0.04;
end
use located(look, at, を, 見る, v, thing|art|text|animal|plant|place|clothing);
use located(like, , が, 好き, adj, thing|art|text|animal|plant|place|clothing|food|weather);
use located(know, , を, 知っている);
> Look at the map on the wall. => 壁の地図を見てください。
> I like the food in Italy. => 私はイタリアの食べ物が好きだ。
> I know a doctor in Boston. => 私はボストンの医者を知っている。
