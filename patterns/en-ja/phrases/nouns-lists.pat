# Contrasts, open lists, and quantifiers that grow, deny or stand apart from their noun. Model-written.

# Two phrases side by side.
[en:NP:closed=yes [1:NP:closed!=yes:*] , not [2:NP]] [ja:NP [2:NP] ではなく [1:NP:*]] @weight=-0.54;
[en:NP:closed=yes not [1:NP:closed!=yes] but [2:NP:closed!=yes:*]] [ja:NP [1:NP] ではなく [2:NP:*]] @weight=-0.54;
[en:NP:closed=yes:personNum=3pl [1:NP:*] and so on] [ja:NP [1:NP:*] など];
[en:NP:closed=yes:personNum=3pl [1:NP:closed!=yes] , [2:NP:closed!=yes:*] and so on] [ja:NP [1:NP] や [2:NP:*] など];
[en:NP:closed=yes:personNum=3pl [1:NP:closed!=yes] , [2:NP:closed!=yes:*] , and so on] [ja:NP [1:NP] や [2:NP:*] など];
[en:PP by [1:N:sem=vehicle] or by [2:N:sem=vehicle]] [ja:PP [1:N] か [2:N] で:pos=particle];
[en:NP:closed=yes [1:N:personNum=3pl:sem=food|drink|place|sport|thing|text|art|language:*] like [2:NP:sem!=thing]]
[ja:NP [2:NP] のような [1:N:*]] @weight=-0.54;
> I ordered fish, not meat. => 私は肉ではなく魚を注文した。
> She invited not Ken but Tom. => 彼女はケンではなくトムを招待した。
> [NP] stamps and so on => 切手など
> We bought pens, maps and so on. => 私たちはペンや地図などを買った。
> He grows beans, potatoes, and so on. => 彼は豆やじゃがいもなどを栽培する。
> [PP] by car or by train => 車か電車で
> I like sports like tennis and golf. => 私はテニスとゴルフのようなスポーツが好きだ。

# Quantities.
use determiner(more and more, ますます多くの);
use determiner(a bunch of, たくさんの, 3pl);
use determiner(all those, そのすべての, 3pl);
[en:NP all "this" [1:N:personNum=3sg:sem!=when:*]] [ja:NP このすべての [1:N:*]];
use determiner(one or two, 一、二の, 3pl);
[en:NP:closed=yes:polarity=negative not a single [1:N:*]]
[ja:NP:sem=person [1:N:*] は一人も:postGen=mo]
[ja:NP [1:N:*] は一つも:postGen=mo];
[en:NP:personNum=3pl:sem=human a few "people"] [ja:NP 数人];
[en:NP:personNum=3sg|3pl:closed=yes all [1:Poss] "family":pos=n:sem=kin:*] [ja:NP [1:Poss] 家族全員];
[en:NP:closed=yes:personNum=3sg half [1:Article] [2:N:sem=food|thing|text:*]] [ja:NP [2:N:*] 半分] @drop=1;
[en:NP:personNum=3sg|3pl:sem=human:closed=yes [1:Num] in [2:Num] "people"] [ja:NP [2:Num] 人に [1:Num] 人];
[en:NP:personNum=3sg|3pl:closed=yes [1:Num] in [2:Num] [3:N:sem=person:personNum=3pl:*]] [ja:NP [3:N:*] の [2:Num] 人に [1:Num] 人];
[en:Exist [1:Num:size=small|tens] of [2:NP:personNum=1pl]] [ja:Exist [2:NP] は [1:Num] 人 いる:pos=v:*] @weight=-0.14;
[en:Clause "fewer" and "fewer" [1:N] [2:VP:conjugation=plain|present:gap!=anyParticle]]
[ja:Clause [2:VP:inflection=attributive:subjectSem=human] [1:N] が 減っている:pos=v:*];
use partly(all of the);
> More and more tourists visit Japan. => ますます多くの観光客が日本を訪れる。
> [NP] a bunch of kids => たくさんの子供
> [NP] all those books => そのすべての本
> [NP] all this money => このすべてのお金
> [NP] one or two examples => 一、二の例
> Not a single student came. => 学生は一人も来なかった。
> A few people laughed. => 数人が笑った。
> All my family like fish. => 私の家族全員は魚が好きだ。
> She ate half an orange. => 彼女はオレンジ半分を食べた。
> One in four people smokes. => 4人に1人はタバコを吸う。
> One in ten students has a car. => 学生の10人に1人は車を持っている。
> There are six of us. => 私たちは6人いる。
> Fewer and fewer people write letters. => 手紙を書く人が減っている。
> Not all of the guests came. => すべての客が来たわけではない。

# Some of "them" are things, after a verb that takes things.
[en:Them both of "them"] [ja:Them 両方];
[en:Them all of "them"] [ja:Them 全部];
[en:Them some of "them"] [ja:Them いくつか];
[en:Them [1:Num:size=small] of "them"] [ja:Them そのうち [1:Num] つ];
template someThings(verb, ja)
  [en:VP $verb:pos=v:* [1:Them]] [ja:VP [1:Them] $ja:pos=v:*];
end
use someThings from "../words/nouns-them.tsv";
> I bought both of them. => 私は両方買った。
> She washed all of them. => 彼女は全部洗った。
> We ate some of them. => 私たちはいくつか食べた。
> He borrowed three of them. => 彼はそのうち3つ借りた。

# "All" after "be" belongs to the subject.
[en:VP:conjugation=presentParticiple:closed=yes "all" [1:VP:conjugation=presentParticiple:gap!=anyParticle:*]]
[ja:VP みんな [1:VP:*]] @weight=-0.14;
[en:VP:conjugation=predicative:closed=yes "all" [1:VP:conjugation=predicative:gap!=anyParticle:closed!=yes]]
[ja:VP:subjectSem=animate みんな [1:VP:*]]
[ja:VP 全部 [1:VP:*]] @weight=-0.54;
> They seem to be all wearing hats. => 彼らはみんな帽子をかぶっているようだ。
> We may be all from Osaka. => 私たちはみんな大阪出身かもしれない。

# More of the indefinite pronouns.
use indefinite(anybody else, 他に誰か, human);
[en:NP:personNum=3sg:sem=human:closed=yes someone [1:Adj]] [ja:NP [1:Adj:inflection=attributive] 人] @weight=-1.54;
[en:NP:closed=yes an [1:N:*] of "mine"] [ja:NP 私の [1:N:*]];
[en:NP:closed=yes an [1:N:*] of "his"] [ja:NP 彼の [1:N:*]];
[en:Subj:personNum=3sg:sem=time every "day"] [ja:Subj 毎日が] @weight=-2.54;
[en:VP:conjugation=predicative the same "age" as [1:NP]] [ja:VP [1:NP] と同い年 だ:pos=aux:*];
> [NP] anybody else => 他に誰か
> She married someone rich. => 彼女は金持ちの人と結婚した。
> The baker is an old friend of mine. => パン屋は私の昔からの友達だ。
> [NP] an uncle of his => 彼の叔父
> Every day is busy. => 毎日が忙しい。
> He is the same age as my sister. => 彼は私の姉と同い年だ。

# A first time.
[en:Clause [1:Subj:sem=thing] be:pos=v:tense={T} [2:Poss] first "time" [3:Place]]
[ja:Clause [3:Place] は 初めて だ:pos=aux:tense={T}:*] @drop=1|2;
[en:Ask be:pos=v:tense={T} [1:Subj:sem=thing] [2:Poss] first "time" [3:Place]]
[ja:Ask [3:Place] は 初めて だ:pos=aux:tense={T}:*] @drop=1|2;
[en:N:modified=yes [1:Ord] [2:N:sem=event|activity:personNum=3sg:modified!=yes:*]] [ja:N [1:Ord] 回目の [2:N:*]] @weight=0.24;
> Is this your first time? => これは初めてなの？
> This is my first time in Kyoto. => 京都は初めてだ。
> Is this your first time in Canada? => カナダは初めてなの？
> This is my first time riding a horse. => 馬に乗るのは初めてだ。
> This is our third meeting. => これは私たちの3回目の会議だ。
> Is this your first time to ski? => スキーをするのは初めてなの？
> Is it your first time eating sushi? => 寿司を食べるのは初めてなの？

# "Little" before a thing that is counted, and before "of".
[en:NP a "little" [1:N:personNum=3sg:sem=animate|place|vehicle|machine|clothing|plant:*]] [ja:NP 小さな [1:N:*]] @weight=-0.14;
[en:NP:polarity=negative:closed=yes "little" [1:N:personNum=3sg:sem=abstract|feeling:*] of [2:NP]]
[ja:NP [2:NP] の [1:N:*] はほとんど:postGen=mo] @weight=-0.54;
> They have a little old car. => 彼らは小さな古い車を持っている。
> There is little hope of peace. => 平和の希望はほとんどない。

# More parts and bounds.
[en:NP:personNum=3sg|3pl:closed=yes "one" [1:Ord] of [2:NP:*]] [ja:NP [2:NP:*] の [1:Ord] 分の1];
[en:NP:personNum=3sg|3pl:closed=yes [1:Num:size=small] "fourths" of [2:NP:*]] [ja:NP [2:NP:*] の4分の [1:Num]];
[en:NP:personNum=3sg|3pl:closed=yes [1:Num:size=small] "fifths" of [2:NP:*]] [ja:NP [2:NP:*] の5分の [1:Num]];
[en:NP:personNum=3pl:sem=thing:closed=yes [1:Num:size=small] "pieces"] [ja:NP [1:Num] つ];
[en:NP:personNum=2pl:sem=human both of you] [ja:NP あなたたち二人];
[en:N:modified=yes "number" "one" [1:N:*]] [ja:N 一番の [1:N:*]];
use rough(a maximum of, 最大);
use rough(a minimum of, 最低);
-[en:NP:personNum=3sg:sem=abstract:closed=yes the [1:Vi:conjugation=presentParticiple] of [2:NP]]
 [ja:NP [2:NP] が:pos=particle [1:Vi] の];
> [NP] one fifth of the land => 土地の5分の1
> [NP] three fourths of the earth => 地球の4分の3
> [NP] two fifths of the students => 学生の5分の2
> He divided the pizza into six pieces. => 彼はピザを6つに分けた。
> Both of you are right. => あなたたち二人は正しい。
> [NP] our number one problem => 私たちの一番の問題
> [NP] a maximum of ten people => 最大10人
> [NP] a minimum of three days => 最低3日
> I heard the barking of a dog. => 私は犬が吠えるのを聞いた。
