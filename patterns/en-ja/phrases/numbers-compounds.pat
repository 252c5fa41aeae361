# Numbers inside words and phrases: hyphenated measures, decades, fractions and "one more". Model-written.

# A measure with hyphens is one token, so a sheet spells out the usual ones.
template measured(en, ja)
  [en:N:modified=yes "$en" [1:N:*]] [ja:N $ja [1:N:*]];
end
use measured from "../words/numbers-hyphenated.tsv";
[en:N:modified=yes [1:Num] [2:Unit] [3:N:sem=event|activity:*]] [ja:N [1:Num] [2:Unit] の [3:N:*]];
[en:N:modified=yes:sem=time:personNum=3sg|3pl [1:Num] [2:Unit]] [ja:N [1:Num] [2:Unit]] @weight=0.05;
> [NP] a five-year-old girl => 5歳の女の子
> [NP] a three hour meeting => 3時間の会議
> [NP] those two weeks => その2週間

# Fractions, decades and ages.
template figure(en, ja, sem)
  [en:N:personNum=3sg|3pl:sem=$sem $en] [ja:N $ja:pos=n:*] @overrides=figure;
end
use figure from "../words/numbers-nouns.tsv";
template decade(en, ja)
  [en:VP:conjugation=predicative in [1:Poss] $en] [ja:VP $ja だ:pos=aux:*] @drop=1;
  [en:Adv:kind=time in [1:Poss] $en] [ja:Adv $ja で] @drop=1;
end
use decade from "../words/numbers-ages.tsv";
[en:VP:conjugation=predicative over [1:Num] "years" old] [ja:VP [1:Num] 歳を 超える:pos=v:* ている:pos=aux];
[en:VP:conjugation=predicative under [1:Num]] [ja:VP [1:Num] 歳未満 だ:pos=aux:*];
[en:VP:conjugation=predicative [1:Num] "months" old] [ja:VP 生後 [1:Num] ヶ月 だ:pos=aux:*];
[en:VP:conjugation=predicative "one" "year" old] [ja:VP 1歳 だ:pos=aux:*];
[en:Adv:kind=time at age [1:Num]] [ja:Adv [1:Num] 歳で];
> [NP] three-fourths of the town => 町の4分の3
> [NP] the 1980s => 1980年代
> She is in her forties. => 彼女は40代だ。
> He married in his twenties. => 彼は20代で結婚した。
> My aunt is over sixty years old. => 私の叔母は60歳を超えている。
> He is under twenty. => 彼は20歳未満だ。
> The baby is six months old. => 赤ちゃんは生後6ヶ月だ。
> Our cat is one year old. => 私たちの猫は1歳だ。
> [Adv] at age nine => 9歳で

# "A" before a measure is one.
[en:NP:personNum=3sg a [1:N:sem=unit:modified!=yes:personNum=3sg:*]] [ja:NP 1 [1:N:*]] @weight=0.06;
[en:NP:personNum=3sg half a [1:N:sem=unit:modified!=yes:*]] [ja:NP 半 [1:N:*]];
[en:NP:personNum=3sg|3pl:sem=unit [1:Num] "degrees" below zero] [ja:NP 氷点下 [1:Num] 度];
[en:NP:personNum=3sg|3pl:sem=unit:closed=yes [1:Amount] per "hour"] [ja:NP 時速 [1:Amount]];
[en:NP:personNum=3sg|3pl:sem=time several [1:Unit]] [ja:NP 数 [1:Unit]] @weight=-0.05;
[en:NP:personNum=3sg|3pl:sem=time a few [1:Unit]] [ja:NP 数 [1:Unit]] @weight=-0.05;
[en:Adv:kind=time on the [1:Ord]] [ja:Adv [1:Ord] 日に];
> [NP] a kilometer => 1キロ
> [NP] half a mile => 半マイル
> [NP] five degrees below zero => 氷点下5度
> [NP] forty miles per hour => 時速40マイル
> [NP] several months => 数ヶ月
> [NP] a few days => 数日
> [Adv] on the 12th => 12日に

# One more, and the last one.
[en:NP another [1:Holder] of [2:N:*]] [ja:NP もう一 [1:Holder] の [2:N:*]] @weight=0.3;
[en:NP "one" more [1:N:personNum=3sg:*]]
[ja:NP:sem=person もう一人の [1:N:*]]
[ja:NP:sem=unit|time もう1 [1:N:*]]
[ja:NP もう一つの [1:N:*]] @weight=-0.15;
[en:NP a few more [1:N:personNum=3pl:*]] [ja:NP:sem=unit あと数 [1:N:*]] [ja:NP もう少し [1:N:*]];
[en:NP a couple more [1:N:personNum=3pl:*]] [ja:NP もう少し [1:N:*]];
[en:NP the last [1:Holder] of [2:N:*]] [ja:NP [2:N:*] の最後の一 [1:Holder]];
[en:NP:personNum=3sg every "one" of [1:NP:*]] [ja:NP:sem=person [1:NP:*] 全員] [ja:NP [1:NP:*] すべて];
> [NP] another bowl of soup => もう一杯のスープ
> [NP] one more question => もう一つの質問
> [NP] a few more chairs => もう少し椅子
> [NP] a couple more eggs => もう少し卵
> [NP] the last slice of bread => パンの最後の一切れ
> [NP] every one of the students => 学生全員

# Nouns with a counter of their own.
template countedNoun(en, ja, sem)
  [en:N:modified=yes:sem=$sem [1:Num] $en:pos=n:*] [ja:N [1:Num] $ja] @weight=0.6;
end
use countedNoun from "../words/numbers-counters.tsv";
> [NP] four horses => 4頭の馬

# Arithmetic.
template operation(en, ja)
  [en:NP:personNum=3sg:sem=abstract:closed=yes [1:Num] $en [2:Num]] [ja:NP [1:Num] $ja [2:Num]];
end
use operation(plus, 足す);
use operation(minus, 引く);
use operation(divided by, 割る);
> [NP] six plus one => 6足す1
> [NP] nine minus four => 9引く4
> [NP] ten divided by five => 10割る5

# Rough times, ranges and limits.
[en:Adv:kind=time about [1:Clock]] [ja:Adv [1:Clock] ごろ] @weight=0.1;
[en:Adv:kind=time at about [1:Clock]] [ja:Adv [1:Clock] ごろ] @weight=0.1;
[en:Adv:kind=time at about [1:Num:size=small|tens]] [ja:Adv [1:Num] 時ごろ];
[en:Adv:kind=time from [1:Num:size=large] to [2:Num:size=large]] [ja:Adv [1:Num] 年から [2:Num] 年まで];
[en:Adv:kind=time since [1:Span] ago] [ja:Adv [1:Span] 前から];
[en:Adv:kind=time [1:Span] in advance] [ja:Adv [1:Span] 前に];
[en:Adv:kind=time [1:Span] from now] [ja:Adv 今から [1:Span] 後に];
[en:Adv:kind=time for [1:Span] on end] [ja:Adv [1:Span] 続けて];
[en:Adv:kind=time [1:Span] in a row] [ja:Adv [1:Span] 連続で];
[en:Span another few [1:Unit]] [ja:Span あと数 [1:Unit]];
[en:NP:personNum=3sg:sem=time about a [1:N:sem=time:*]] [ja:NP [1:N:*] くらい] @weight=-0.24;
[en:NP:personNum=3sg [1:Span] 's:pos=particle [2:N:*]] [ja:NP [1:Span] の [2:N:*]] @weight=0.07;
[en:NP:personNum=3pl:sem=time many [1:Unit]] [ja:NP 何 [1:Unit] も:postGen=bare] @weight=0.06;
[en:N:modified=yes [1:N:sem=person:*] under [2:Num:size=small|tens]] [ja:N [2:Num] 歳未満の [1:N:*]];
[en:N:modified=yes [1:N:sem=person:*] over [2:Num:size=small|tens]] [ja:N [2:Num] 歳以上の [1:N:*]];
[en:N:modified=yes:sem=money [1:Num] "yen" note:pos=n:*] [ja:N [1:Num] 円札];
[en:N:modified=yes:sem=money [1:Num] "yen" bill:pos=n:*] [ja:N [1:Num] 円札];
[en:Adv:kind=manner at [1:Amount] an "hour"] [ja:Adv 時速 [1:Amount] で];
[en:VP:conjugation=predicative [1:Num] year:pos=n "older" than [2:NP] be:pos=v] [ja:VP [2:NP] より [1:Num] 歳年上 だ:pos=aux:*];
[en:VP:conjugation=predicative [1:Num] year:pos=n "younger" than [2:NP] be:pos=v] [ja:VP [2:NP] より [1:Num] 歳年下 だ:pos=aux:*];
[en:VP:conjugation=predicative [1:Ord]] [ja:VP [1:Ord] 番 だ:pos=aux:*] @weight=-0.25;
> [Adv] about 4:30 => 4時半ごろ
> [Adv] at about six o'clock => 6時ごろ
> [Adv] at about nine => 9時ごろ
> [Adv] from 1990 to 1995 => 1990年から1995年まで
> [Adv] since two days ago => 2日前から
> [Adv] a month in advance => 1ヶ月前に
> [Adv] ten years from now => 今から10年後に
> [Adv] for five days on end => 5日続けて
> [Adv] three years in a row => 3年連続で
> [Span] another few days => あと数日
> [NP] about a five-minute walk => 歩いて5分くらい
> [NP] a week's vacation => 1週間の休暇
> [NP] many hours => 何時間も
> [NP] children under six => 6歳未満の子供
> [NP] men over forty => 40歳以上の男
> [NP] a 5000 yen note => 5000円札
> [NP] a 1000 yen bill => 1000円札
> [Adv] at sixty miles an hour => 時速60マイルで
> Ken is four years older than I am. => ケンは私より4歳年上だ。
> Ken is two years younger than she is. => ケンは彼女より2歳年下だ。
> Ken was third. => ケンは3番だった。

# A time that is told from now can start or end a period.
template bound(en, ja)
  [en:Adv:kind=time $en last [1:N:sem=day|month:modified!=yes]] [ja:Adv この前の [1:N] $ja] @weight=0.28;
  [en:Adv:kind=time $en [1:Relative]] [ja:Adv [1:Relative] $ja] @weight=0.28;
end
use bound(since, から);
use bound(until, まで);
template relative(en, ja)
  [en:Relative $en] [ja:Relative $ja];
end
use relative from "../words/numbers-relative.tsv";
[en:VP take:pos=v:* [1:Num] [2:Unit] off] [ja:VP [1:Num] [2:Unit] 休みを 取る:pos=v:*];
> [Adv] since last Friday => この前の金曜日から
> [Adv] since last night => 昨夜から
> [Adv] until last June => この前の6月まで
> [Adv] until next year => 来年まで
> Ken took two weeks off. => ケンは2週間休みを取った。
