# Periods counted from now, parts of a date, and distance told as time. Model-written.

# The days just gone and the days to come.
[en:Stretch [1:Num] [2:Unit]] [ja:Stretch [1:Num] [2:Unit]];
[en:Stretch few [1:Unit]] [ja:Stretch 数 [1:Unit]];
[en:Stretch several [1:Unit]] [ja:Stretch 数 [1:Unit]];
[en:Stretch couple of [1:Unit]] [ja:Stretch 2、3 [1:Unit]];
[en:Recent the past [1:Stretch]] [ja:Recent この [1:Stretch]];
[en:Recent the last [1:Stretch]] [ja:Recent この [1:Stretch]];
[en:Recent the next [1:Stretch]] [ja:Recent 今後 [1:Stretch]];
[en:NP:personNum=3sg|3pl:sem=time [1:Recent]] [ja:NP [1:Recent]] @weight=1.14;
template recent(en, ja)
  [en:Adv:kind=time $en [1:Recent]] [ja:Adv [1:Recent] $ja] @weight=-0.14;
end
use recent(for);
use recent(in, で);
use recent(over, で);
use recent(during, の間に);
> The past few weeks were busy. => この数週間は忙しかった。
> I have been sick for the last couple of days. => 私はこの2、3日病気だった。
> Prices have risen in the last several years. => 物価はこの数年で上がった。
> The town has changed over the past ten years. => 町はこの10年で変わった。
> [Adv] during the next three months => 今後3ヶ月の間に

# Rough lengths of time.
[en:Span [1:Span] or so] [ja:Span [1:Span] くらい];
[en:Span a [1:Unit] or "two"] [ja:Span 1、2 [1:Unit]];
[en:Span almost [1:Span]] [ja:Span [1:Span] 近く] @weight=0.14;
[en:Span at least a [1:Unit]] [ja:Span 少なくとも1 [1:Unit]];
[en:Span at least an [1:Unit]] [ja:Span 少なくとも1 [1:Unit]];
[en:Adv:kind=time for another [1:Unit]] [ja:Adv もう1 [1:Unit]];
[en:Span [1:Num] hour:pos=n and [2:Num] minute:pos=n] [ja:Span [1:Num] 時間 [2:Num] 分];
[en:Span half a day] [ja:Span 半日];
[en:Adv:kind=time only [1:Span]] [ja:Adv [1:Span] だけ] @weight=-0.64;
[en:Adv:kind=time for only [1:Span]] [ja:Adv [1:Span] だけ];
[en:Adv:kind=time in only [1:Span]] [ja:Adv わずか [1:Span] で];
[en:Adv:kind=time in just [1:Span]] [ja:Adv わずか [1:Span] で];
[en:VP take:pos=v:* only [1:Span]] [ja:VP [1:Span] しか かかる:pos=v:polarity=negative:*];
[en:Adv:kind=time after [1:Span]] [ja:Adv [1:Span] 後に] @weight=0.14;
[en:Adv:kind=time for the first time in [1:Span]] [ja:Adv [1:Span] ぶりに];
[en:Adv:kind=time for [1:Num] "days"] [ja:Adv [1:Num] 日間];
[en:Adv:kind=time for "hours" and "hours"] [ja:Adv 何時間も];
[en:VP wait:pos=v:* [1:Span] for [2:NP]] [ja:VP [2:NP] を:pos=particle [1:Span] 待つ:pos=v:*];
[en:Exist [1:Span] in a [2:Unit]] [ja:Exist 1 [2:Unit] は [1:Span] ある:pos=v:*];
[en:Exist [1:Span] in an [2:Unit]] [ja:Exist 1 [2:Unit] は [1:Span] ある:pos=v:*];
> It takes a week or so. => 1週間くらいかかる。
> Wait for a minute or two. => 1、2分待ってください。
> We talked for almost three hours. => 私たちは3時間近く話した。
> It takes at least a month. => 少なくとも1ヶ月かかる。
> It takes at least an hour. => 少なくとも1時間かかる。
> We stayed for another week. => 私たちはもう1週間とどまった。
> It took two hours and ten minutes. => 2時間10分かかった。
> It takes half a day. => 半日かかる。
> She slept only five hours. => 彼女は5時間だけ寝た。
> He stayed for only a week. => 彼は1週間だけとどまった。
> She learned it in only two days. => 彼女はわずか2日でそれを学んだ。
> He finished it in just an hour. => 彼はわずか1時間でそれを終えた。
> It takes only five minutes. => 5分しかかからない。
> The rain stopped after two hours. => 雨は2時間後にやんだ。
> It snowed for the first time in six years. => 6年ぶりに雪が降った。
> We walked for four days. => 私たちは4日間歩いた。
> They talked for hours and hours. => 彼らは何時間も話した。
> She waited twenty minutes for the bus. => 彼女はバスを20分待った。
> There are 52 weeks in a year. => 1年は52週間ある。
> There are sixty minutes in an hour. => 1時間は60分ある。

# Dates and years.
[en:Time [1:N:sem=day:modified!=yes] , [2:Time]] [ja:Time [2:Time] [1:N]];
[en:Time [1:N:sem=month] the [2:Ord]] [ja:Time [1:N] [2:Ord] 日];
[en:Adv:kind=time on [1:Time]] [ja:Adv [1:Time] に] @weight=0.14;
[en:NP:closed=yes the [1:N:sem=time:modified!=yes:*] of [2:Num:size=large]] [ja:NP [2:Num] 年の [1:N:*]];
template year(en, ja)
  [en:Adv:kind=time $en [1:Num:size=large]] [ja:Adv [1:Num] $ja] @weight=-0.14;
end
use year(by, 年までに);
use year(until, 年まで);
use year(before, 年より前に);
use year(after, 年以降);
use year(around, 年ごろ);
use year(at, に);
[en:PP in the middle of [1:N:sem=month]] [ja:PP:use=noun [1:N] 中旬の] [ja:PP [1:N] 中旬に];
[en:PP at the end of [1:N:sem=month]] [ja:PP:use=noun [1:N] 末の] [ja:PP [1:N] 末に];
[en:Clause it be:pos=v:tense={T} [1:Num:size=small|tens] to [2:Num:size=small|tens]]
[ja:Clause [2:Num] 時 [1:Num] 分前 だ:pos=aux:tense={T}:*];
[en:Clock [1:Num:size=small|tens] "minutes" to [2:Num:size=small|tens]] [ja:Clock [2:Num] 時 [1:Num] 分前];
[en:Clock [1:Num:size=small|tens] "minutes" past [2:Num:size=small|tens]] [ja:Clock [2:Num] 時 [1:Num] 分];
[en:Clause it be:pos=v:tense={T} almost [1:Clock]] [ja:Clause もうすぐ [1:Clock] だ:pos=aux:tense={T}:*];
[en:Clause it be:pos=v:tense={T} almost [1:Num:size=small|tens]] [ja:Clause もうすぐ [1:Num] 時 だ:pos=aux:tense={T}:*];
[en:N:modified=yes [1:Clock] [2:N:sem=abstract|event|art:modified!=yes:*]] [ja:N [1:Clock] の [2:N:*]] @weight=-0.54;
[en:VP:conjugation=predicative almost "noon"] [ja:VP もうすぐ正午 だ:pos=aux:*];
[en:VP:conjugation=predicative past [1:Clock]] [ja:VP [1:Clock] 過ぎ だ:pos=aux:*];
[en:Adv:kind=time from [1:Num:size=small|tens] to [2:Clock]] [ja:Adv [1:Num] 時から [2:Clock] まで];
[en:Adv:kind=time from [1:Clock] to [2:Num:size=small|tens]] [ja:Adv [1:Clock] から [2:Num] 時まで];
[en:Adv:kind=time for [1:Clock]] [ja:Adv [1:Clock] に] @weight=0.14;
use hour(till, まで);
use hour(since, から);
[en:VP work:pos=v:* on [1:NP:sem=day]] [ja:VP [1:NP] に:pos=particle 働く:pos=v:*];
use circumstance(the year, 年, time);
use circumstance(the year when, 年, time);
use circumstance(the year that, 年, time);
use circumstance(the night, 夜, time);
use circumstance(the summer, 夏, time);
> The party is on Saturday, April 9th. => パーティーは4月9日土曜日だ。
> [Time] March the third => 3月3日
> School starts on April first. => 学校は4月1日に始まる。
> We met in the spring of 2015. => 私たちは2015年の春に会った。
> [Adv] by 2040 => 2040年までに
> [Adv] until 1999 => 1999年まで
> [Adv] before 1950 => 1950年より前に
> [Adv] after 2005 => 2005年以降
> [Adv] around 1900 => 1900年ごろ
> The bus leaves at 8:13. => バスは8:13に出発する。
> It snowed in the middle of March. => 3月中旬に雪が降った。
> We will leave at the end of July. => 私たちは7月末に出発する。
> It's five to nine. => 9時5分前だ。
> It is ten minutes to six. => 6時10分前だ。
> It is twenty minutes past four. => 4時20分だ。
> It's almost ten o'clock. => もうすぐ10時だ。
> It is almost eleven. => もうすぐ11時だ。
> He watches the seven o'clock news. => 彼は7時のニュースを見る。
> It is almost noon. => もうすぐ正午だ。
> It is past nine o'clock. => 9時過ぎだ。
> [Adv] from eight to four-thirty => 8時から4時半まで
> [Adv] from 8:30 to five => 8時半から5時まで
> I booked a table for seven o'clock. => 私は7時にテーブルを予約した。
> [Adv] till seven => 7時まで
> [Adv] till 7:30 => 7時半まで
> [Adv] since six => 6時から
> [Adv] since six o'clock => 6時から
> She works on Saturdays. => 彼女は土曜日に働いている。
> I remember the year we met. => 私は私たちが会った年を覚えている。
> [NP] the year when the war ended => 戦争が終わった年
> [NP] the year that she left => 彼女が出発した年
> [NP] the night she arrived => 彼女が着いた夜
> [NP] the summer we traveled => 私たちが旅行した夏

# A distance is told in the time that it takes, and "to" is then まで.
template journey(en, ja)
  [en:NP:personNum=3sg:sem=time [1:Span] 's:pos=particle "$en"] [ja:NP $ja [1:Span]];
  [en:NP:personNum=3sg:sem=time a [1:Span] 's:pos=particle "$en"] [ja:NP $ja [1:Span]];
end
use journey(walk, 歩いて);
use journey(drive, 車で);
[en:VP:conjugation=predicative [1:NP:sem=unit|time] to [2:NP:sem=place]] [ja:VP [2:NP] まで [1:NP] だ:pos=aux:*] @weight=0.14;
[en:VP:conjugation=predicative [1:Span] away] [ja:VP [1:Span] のところに ある:pos=v:*];
[en:PP from [1:Place] to [2:NP]] [ja:PP:use=noun [1:Place] から [2:NP] までの] [ja:PP [1:Place] から [2:NP] まで:pos=particle] @weight=-0.14;
[en:VP:conjugation=predicative [1:NP:sem=unit|time] from here to [2:NP]] [ja:VP ここから [2:NP] まで [1:NP] だ:pos=aux:*];
[en:Amount [1:Num] block:pos=n] [ja:Amount [1:Num] ブロック];
[en:Amount over [1:Amount]] [ja:Amount [1:Amount] 以上] @weight=-0.14;
[en:Amount a [1:N:sem=unit:modified!=yes:personNum=3sg]] [ja:Amount 1 [1:N]] @weight=-0.14;
[en:Place [1:Amount] from [2:NP]] [ja:Place [2:NP] から [1:Amount] のところ] @weight=-0.14;
[en:Place [1:Amount] from here] [ja:Place ここから [1:Amount] のところ] @weight=-0.14;
[en:VP live:pos=v:* [1:Amount] from [2:Place]] [ja:VP [2:Place] から [1:Amount] のところに 住んでいる:pos=v:*];
[en:VP live:pos=v:* [1:Amount] from [2:NP]] [ja:VP [2:NP] から [1:Amount] のところに 住んでいる:pos=v:*];
> The beach is ten minutes' walk from the hotel. => ビーチはホテルから歩いて10分だ。
> It is a five minutes' walk. => 歩いて5分だ。
> The lake is an hour's drive from here. => 湖はここから車で1時間だ。
> It is a twenty minutes' drive. => 車で20分だ。
> It is six kilometers to the airport. => 空港まで6キロだ。
> [PP] from here to the museum => ここから博物館まで
> The museum is ten minutes away. => 博物館は10分のところにある。
> It is ten miles from here to the sea. => ここから海まで10マイルだ。
> There is a lake two miles from the village. => 村から2マイルのところに湖がある。
> There is a bank 200 meters from here. => ここから200メートルのところに銀行がある。
> The hospital is over two miles from here. => 病院はここから2マイル以上のところにある。
> She lives four blocks from here. => 彼女はここから4ブロックのところに住んでいる。
> He lives a kilometer from the school. => 彼は学校から1キロのところに住んでいる。

# Whole units, bounds, and nights.
template spanBound(en, ja)
  [en:Span $en [1:Num] [2:Unit]] [ja:Span [1:Num] [2:Unit] $ja] @weight=0.44;
end
use spanBound(more than, 以上);
use spanBound(less than, 足らず);
[en:Span a whole [1:Unit]] [ja:Span 丸1 [1:Unit]];
[en:Span a full [1:Unit]] [ja:Span 丸1 [1:Unit]];
[en:Span [1:Num] whole [2:Unit]] [ja:Span 丸 [1:Num] [2:Unit]];
[en:VP wait:pos=v:* [1:Span]] [ja:VP [1:Span] 待つ:pos=v:*];
[en:VP stay:pos=v:* for [1:Num] night:pos=n] [ja:VP [1:Num] 泊 する:pos=v:*];
[en:VP stay:pos=v:* [1:Num] night:pos=n] [ja:VP [1:Num] 泊 する:pos=v:*];
[en:NP:closed=yes [1:NP:sem=unit|money:closed!=yes:*] a "night"] [ja:NP 1泊 [1:NP:*]];
[en:NP:closed=yes [1:NP:sem=unit|money:closed!=yes:*] a "person"] [ja:NP 1人 [1:NP:*]];
[en:Adv:kind=time [1:Span] before] [ja:Adv その [1:Span] 前に] @weight=-0.14;
[en:Adv:kind=time the "day" after [1:NP:sem=event|day]] [ja:Adv [1:NP] の翌日] @weight=-0.54;
[en:Adv:kind=time the "day" before [1:NP:sem=event|day]] [ja:Adv [1:NP] の前日] @weight=-0.54;
> We talked for more than three hours. => 私たちは3時間以上話した。
> He read it in less than two days. => 彼は2日足らずでそれを読んだ。
> It rained for a whole week. => 丸1週間雨が降った。
> It took a full year. => 丸1年かかった。
> She slept for two whole days. => 彼女は丸2日寝た。
> The guests waited six hours. => 客は6時間待った。
> We will stay for four nights. => 私たちは4泊する。
> They stayed two nights. => 彼らは2泊した。
> The room is 80 dollars a night. => 部屋は1泊80ドルだ。
> Lunch is 900 yen a person. => 昼食は1人900円だ。
> She had died three years before. => 彼女はその3年前に死んだ。
> The day after the exam, I slept. => 試験の翌日、私は寝た。
> The day before the wedding, it rained. => 結婚式の前日、雨が降った。

# Years at school.
template schoolYear(en, ja)
  [en:VP:conjugation=predicative in [1:Poss] [2:Ord] "year" of $en] [ja:VP $ja [2:Ord] 年生 だ:pos=aux:*] @drop=1;
  [en:VP:conjugation=predicative in the [1:Ord] "year" of $en] [ja:VP $ja [1:Ord] 年生 だ:pos=aux:*];
end
use schoolYear(high school, 高校);
use schoolYear(college, 大学);
[en:VP:conjugation=predicative [1:Num] year:pos=n [2:Poss] "senior"] [ja:VP [2:Poss] [1:Num] 歳年上 だ:pos=aux:*];
[en:VP:conjugation=predicative [1:Num] year:pos=n [2:Poss] "junior"] [ja:VP [2:Poss] [1:Num] 歳年下 だ:pos=aux:*];
[en:NP:closed=yes [1:Article] [2:N:sem=person:*] of [3:Num:size=small|tens]] [ja:NP [3:Num] 歳の [2:N:*]] @drop=1;
> She is in her second year of high school. => 彼女は高校2年生だ。
> He is in the first year of high school. => 彼は高校1年生だ。
> I am in my third year of college. => 私は大学3年生だ。
> She is in the fourth year of college. => 彼女は大学4年生だ。
> He is two years my senior. => 彼は私の2歳年上だ。
> She is four years my junior. => 彼女は私の4歳年下だ。
> A girl of six opened the door. => 6歳の女の子はドアを開けた。

# Exact times, bare plurals of time, and ages.
[en:Adv:kind=time at exactly [1:Clock]] [ja:Adv ちょうど [1:Clock] に];
[en:Adv:kind=time at [1:Clock] sharp] [ja:Adv [1:Clock] ちょうどに];
[en:Adv:kind=time at [1:Num:size=small|tens] sharp] [ja:Adv [1:Num] 時ちょうどに];
[en:Adv:kind=time by [1:Relative]] [ja:Adv [1:Relative] までに] @weight=0.28;
[en:Adv:kind=time from [1:Relative]] [ja:Adv [1:Relative] から] @weight=0.28;
[en:Span nearly half an hour] [ja:Span 30分近く];
[en:Span nearly [1:Article] [2:Unit]] [ja:Span 1 [2:Unit] 近く] @drop=1;
template ages(en, ja)
  [en:VP take:pos=v:* "$en"] [ja:VP $ja かかる:pos=v:*];
end
use ages(hours, 何時間も);
use ages(weeks, 何週間も);
use ages(months, 何ヶ月も);
use ages(years, 何年も);
[en:VP spend:pos=v:* "hours" [1:VP:conjugation=presentParticiple:gap!=anyParticle]]
[ja:VP [1:VP:inflection=te] 何時間も 過ごす:pos=v:*];
[en:Adv:kind=time for [1:Span] a day] [ja:Adv 1日に [1:Span]] @weight=0.14;
[en:VP live:pos=v:* [1:Span] away from [2:NP]] [ja:VP [2:NP] から [1:Span] のところに 住んでいる:pos=v:*];
[en:VP live:pos=v:* [1:Span] from [2:NP]] [ja:VP [2:NP] から [1:Span] のところに 住んでいる:pos=v:*];
[en:VP live:pos=v:* [1:Span]] [ja:VP [1:Span] 生きる:pos=v:*];
[en:Adv:kind=time at [1:Num] "years" old] [ja:Adv [1:Num] 歳で];
[en:VP:conjugation=predicative under [1:Num] "years" old] [ja:VP [1:Num] 歳未満 だ:pos=aux:*];
> The show began at exactly two o'clock. => ショーはちょうど2時に始まった。
> Come at 9:00 sharp. => 9時ちょうどに来てください。
> We leave at six sharp. => 私たちは6時ちょうどに出発する。
> Pay the rent by next month. => 来月までに家賃を払ってください。
> [Adv] from next week => 来週から
> She waited for nearly half an hour. => 彼女は30分近く待った。
> We lived there for nearly a year. => 私たちは1年近くそこに住んでいた。
> The trip took hours. => 旅行は何時間もかかった。
> It will take weeks. => 何週間もかかる。
> The work took months. => 仕事は何ヶ月もかかった。
> It takes years. => 何年もかかる。
> She spent hours reading comics. => 彼女は漫画を読んで何時間も過ごした。
> He practices for three hours a day. => 彼は1日に3時間練習する。
> She lives ten minutes away from the school. => 彼女は学校から10分のところに住んでいる。
> We live an hour from the sea. => 私たちは海から1時間のところに住んでいる。
> Elephants live sixty years. => 象は60年生きる。
> She started school at six years old. => 彼女は6歳で入学した。
> The children are under ten years old. => 子供は10歳未満だ。
