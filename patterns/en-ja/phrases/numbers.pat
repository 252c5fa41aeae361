# Numbers with their counters, money, measures, dates and times. Model-written.

# Cardinals are written in figures. Figures in the source are carried over.
[en:Num:size=large _:pos=num] [ja:Num _] @name=figure @weight=-3;
template number(en, ja, size=large)
  [en:Num:size=$size $en] [ja:Num $ja] @overrides=figure;
end
use number from "../words/numbers.tsv";
> [Num] forty-two => 42
> [Num] 365 => 365

# Figures cannot be joined to figures, so a number with hundreds and tens is written in kanji.
template kanji(en, ja)
  [en:Kanji $en] [ja:Kanji $ja];
end
use kanji from "../words/kanji-numbers.tsv";
[en:Num:size=large [1:Kanji] hundred and [2:Kanji]] [ja:Num [1:Kanji] 百 [2:Kanji]];
[en:Num:size=large [1:Kanji] hundred [2:Kanji]] [ja:Num [1:Kanji] 百 [2:Kanji]];
[en:Num:size=large a hundred and [1:Kanji]] [ja:Num 百 [1:Kanji]];
[en:Num:size=large "one" hundred and [1:Kanji]] [ja:Num 百 [1:Kanji]];
[en:Num:size=large [1:Num] thousand] [ja:Num [1:Num] ",000"];
[en:Num:size=large [1:Kanji] thousand [2:Kanji] hundred] [ja:Num [1:Kanji] 千 [2:Kanji] 百];
[en:Num:size=large [1:Num] million] [ja:Num [1:Num] ",000,000"];
[en:Num:size=large [1:Num] billion] [ja:Num [1:Num] ",000,000,000"];
# A figure may have a decimal point, after which no zeros can be added.
[en:Num:size=large _:pos=num million] [ja:Num _ 百万] @weight=-2.9;
[en:Num:size=large _:pos=num billion] [ja:Num _ ×10億] @weight=-2.9;
> [Num] three hundred => 300
> [Num] two hundred and fifty => 二百五十
> [Num] six hundred twenty => 六百二十
> [Num] a hundred and ten => 百十
> [Num] one hundred and five => 百五
> [Num] eight thousand => 8,000
> [Num] two thousand five hundred => 二千五百
> [Num] three million => 300万
> [Num] 3.5 million => 350万
> [Num] 12.75 million => 12.75百万
> [Num] 12.75 billion => 12.75×10億
> [Num] a dozen million => 12,000,000
> [Num] a dozen billion => 12,000,000,000
> [Num] seven billion => 70億

# Rough numbers.
template rough(en, ja)
  [en:Num $en [1:Num:*]] [ja:Num $ja [1:Num]];
end
use rough(about, 約);
use rough(nearly, ほぼ);
use rough(at least, 少なくとも);
use rough(no more than, わずか);
use rough(as many as, 実に);
use rough(another, あと);
[en:Num [1:Num:*] more] [ja:Num あと [1:Num]];
[en:Num [1:Num:size=small|tens] or [2:Num:size=small|tens:*]] [ja:Num [1:Num] 、 [2:Num]];
> [NP] about ten people => 約10人
> [NP] nearly fifty cars => ほぼ50台の車
> [NP] at least three books => 少なくとも3冊の本
> [NP] no more than ten dollars => わずか10ドル
> [NP] as many as fifty students => 実に50人の学生
> [NP] another five minutes => あと5分
> [NP] two more days => あと2日
> [NP] two or three days => 2、3日

# A noun's meaning chooses its counter.
[en:N:modified=yes [1:Num:size=small] [2:N:*]]
[ja:N:sem=person [1:Num] 人の [2:N:*]]
[ja:N:sem=animal [1:Num] 匹の [2:N:*]]
[ja:N:sem=vehicle|machine [1:Num] 台の [2:N:*]]
[ja:N:sem=plant [1:Num] 本の [2:N:*]]
[ja:N:sem=clothing [1:Num] 着の [2:N:*]]
[ja:N:sem=drink [1:Num] 杯の [2:N:*]]
[ja:N:sem=unit|money [1:Num] [2:N:*]]
[ja:N [1:Num] つの [2:N:*]];
[en:N:modified=yes [1:Num:size=tens|large] [2:N:*]]
[ja:N:sem=person [1:Num] 人の [2:N:*]]
[ja:N:sem=animal [1:Num] 匹の [2:N:*]]
[ja:N:sem=vehicle|machine [1:Num] 台の [2:N:*]]
[ja:N:sem=plant [1:Num] 本の [2:N:*]]
[ja:N:sem=clothing [1:Num] 着の [2:N:*]]
[ja:N:sem=drink [1:Num] 杯の [2:N:*]]
[ja:N:sem=unit|money [1:Num] [2:N:*]]
[ja:N:sem=thing|food [1:Num] 個の [2:N:*]]
[ja:N [1:Num] の [2:N:*]];
> [NP] three students => 3人の学生
> [NP] two cats => 2匹の猫
> [NP] five apples => 5つのりんご
> [NP] twelve eggs => 12個の卵
> [NP] twenty trees => 20本の木
> [NP] 500 yen => 500円

# Some nouns have a counter of their own.
template counted(en, ja, sem)
  [en:N:modified=yes:sem=$sem [1:Num] $en:pos=n:*] [ja:N [1:Num] $ja] @weight=0.6;
end
use counted(person, 人, human);
use counted(book, 冊の本, text);
use counted(letter, 通の手紙, text);
use counted(ticket, 枚のチケット, thing);
use counted(coin, 枚の硬貨, thing);
use counted(page, ページ, text);
use counted(word, 語, text);
use counted(house, 軒の家, place);
> [NP] one person => 1人
> [NP] four books => 4冊の本
> [NP] two letters => 2通の手紙
> [NP] three tickets => 3枚のチケット
> [NP] five coins => 5枚の硬貨
> [NP] ten pages => 10ページ
> [NP] 200 words => 200語
> [NP] six houses => 6軒の家

# Containers and portions.
template holder(en, ja)
  [en:Holder $en:pos=n] [ja:Holder $ja];
end
use holder(cup, 杯);
use holder(glass, 杯);
use holder(bowl, 杯);
use holder(bottle, 本);
use holder(sheet, 枚);
use holder(slice, 切れ);
use holder(piece, 切れ);
use holder(pair, 組);
use holder(box, 箱);
[en:NP a [1:Holder] of [2:N:*]] [ja:NP 一 [1:Holder] の [2:N:*]] @weight=0.3;
[en:NP:personNum=3sg|3pl [1:Num] [2:Holder] of [3:N:*]] [ja:NP [1:Num] [2:Holder] の [3:N:*]] @weight=0.3;
[en:NP a piece of [1:N:sem!=food:*]] [ja:NP [1:N:*]];
[en:NP a pair of [1:N:sem=clothing|legwear|headwear:*]] [ja:NP [1:N:*]];
> [NP] a cup of coffee => 一杯のコーヒー
> [NP] two glasses of milk => 2杯の牛乳
> [NP] a bowl of soup => 一杯のスープ
> [NP] a bottle of wine => 一本のワイン
> [NP] three sheets of paper => 3枚の紙
> [NP] a slice of bread => 一切れのパン
> [NP] a piece of cake => 一切れのケーキ
> [NP] a pair of scissors => 一組のはさみ
> [NP] a box of candy => 一箱のキャンディー
> [NP] a piece of advice => アドバイス
> [NP] a pair of shoes => 靴

# A number on its own counts things; after "of", the noun chooses the counter.
-[en:NP:sem=thing:closed=yes:personNum=3sg|3pl [1:Num:size=small]] [ja:NP [1:Num] つ:postGen=bare] @weight=-0.4;
-[en:NP:sem=thing:closed=yes:personNum=3sg|3pl [1:Num:size=tens|large]] [ja:NP [1:Num]] @weight=-0.4;
[en:NP:personNum=3pl:closed=yes [1:Num] of [2:NP:personNum=1pl|2sg|3pl:*]]
[ja:NP:sem=person [2:NP:*] のうち [1:Num] 人]
[ja:NP [2:NP:*] のうち [1:Num] 個];
[en:NP:personNum=3pl:closed=yes the [1:Num] of [2:NP:sem=person:*]] [ja:NP [2:NP:*] [1:Num] 人];
> I bought two. => 私は2つ買った。
> [NP] ninety => 90
> [NP] three of the boys => 男の子のうち3人
> [NP] the four of us => 私たち4人

# More and less than a number.
[en:NP:closed=yes more than [1:Num] [2:N:*]]
[ja:NP:sem=person [1:Num] 人以上の [2:N:*]]
[ja:NP:sem=unit|money [1:Num] [2:N:*] 以上]
[ja:NP:sem=animal [1:Num] 匹以上の [2:N:*]]
[ja:NP:sem=vehicle|machine [1:Num] 台以上の [2:N:*]]
[ja:NP:sem=text [1:Num] 冊以上の [2:N:*]]
[ja:NP [1:Num] 以上の [2:N:*]];
[en:NP:closed=yes less than [1:Num] [2:N:sem=unit|money:*]] [ja:NP [1:Num] [2:N:*] 未満];
[en:Span more than [1:Span]] [ja:Span [1:Span] 以上] @weight=0.4;
[en:Span over [1:Span]] [ja:Span [1:Span] 以上] @weight=0.4;
[en:Span less than [1:Span]] [ja:Span [1:Span] 足らず] @weight=0.4;
> [NP] more than thirty students => 30人以上の学生
> [NP] less than ten dollars => 10ドル未満
> [Span] more than two hours => 2時間以上
> [Span] more than a week => 1週間以上
> [Span] over a year => 1年以上
> [Span] less than a minute => 1分足らず

# Ordinals and fractions.
template ordinal(en, ja)
  [en:Ord $en] [ja:Ord $ja] @overrides=figure;
end
use ordinal from "../words/ordinals.tsv";
[en:N:modified=yes [1:Ord] [2:N:personNum=3sg:*]]
[ja:N:sem=person [1:Ord] 人目の [2:N:*]]
[ja:N [1:Ord] 番目の [2:N:*]] @weight=0.2;
[en:N:modified=yes first [1:N:*]] [ja:N 最初の [1:N:*]];
[en:N:modified=yes:sem=place [1:Ord] floor:pos=n:*] [ja:N [1:Ord] 階];
[en:N:modified=yes:sem=time [1:Ord] century:pos=n:*] [ja:N [1:Ord] 世紀] @weight=-0.08;
[en:N:modified=yes:sem=day [1:Ord] birthday:pos=n:*] [ja:N [1:Ord] 歳の誕生日] @weight=-0.012;
[en:N:modified=yes:sem=abstract [1:Ord] time:pos=n:*] [ja:N [1:Ord] 回目];
[en:NP:personNum=3sg|3pl:closed=yes a [1:Ord] of [2:NP:*]] [ja:NP [2:NP:*] の [1:Ord] 分の1];
[en:NP:personNum=3sg|3pl:closed=yes [1:Num] "thirds" of [2:NP:*]] [ja:NP [2:NP:*] の3分の [1:Num]];
> [NP] the third question => 3番目の質問
> [NP] the first question => 最初の質問
> [NP] the fifth floor => 5階
> [NP] the 19th century => 19世紀
> [NP] his tenth birthday => 彼の10歳の誕生日
> [NP] the fourth time => 4回目
> [NP] a third of the land => 土地の3分の1
> [NP] two thirds of the students => 学生の3分の2

# Money, percentages and numbered things.
[en:NP:personNum=3sg:sem=money "$" [1:Num]] [ja:NP [1:Num] ドル];
[en:NP:personNum=3sg|3pl:sem=unit [1:Num] %] [ja:NP [1:Num] ％];
template numbered(en, ja, sem)
  [en:NP:personNum=3sg:sem=$sem $en [1:Num]] [ja:NP [1:Num] $ja];
end
use numbered(page, ページ, text);
use numbered(room, 号室, place);
use numbered(chapter, 章, text);
use numbered(lesson, 課, text);
use numbered(number, 番, abstract);
use numbered(platform, 番線, place);
use numbered(gate, 番ゲート, place);
> [NP] $20 => 20ドル
> [NP] 40% of the students => 学生の40％
> [NP] page 12 => 12ページ
> [NP] room 305 => 305号室
> [NP] chapter three => 3章
> [NP] lesson five => 5課
> [NP] number seven => 7番
> [NP] platform two => 2番線
> [NP] gate 14 => 14番ゲート

# Ages.
[en:VP:conjugation=predicative [1:Num] "years" old]
[ja:VP:subjectSem=vehicle|machine|place|text|art|plant [1:Num] 年 経つ:pos=v:* ている:pos=aux]
[ja:VP [1:Num] 歳 だ:pos=aux:*];
[en:VP:conjugation=predicative [1:Num]]
[ja:VP:subjectSem=animate [1:Num] 歳 だ:pos=aux:*]
[ja:VP [1:Num] だ:pos=aux:*] @weight=-0.3;
[en:VP:conjugation=predicative over [1:Num]] [ja:VP [1:Num] を 超える:pos=v:* ている:pos=aux];
[en:VP turn:pos=v:* [1:Num]] [ja:VP [1:Num] 歳に なる:pos=v:*];
[en:Adv:kind=time at the age of [1:Num]] [ja:Adv [1:Num] 歳で];
> My son is six years old. => 私の息子は6歳だ。
> She is 30. => 彼女は30歳だ。
> The price is over 100. => 値段は100を超えている。
> He turned twenty. => 彼は20歳になった。
> She got married at the age of 25. => 彼女は25歳で結婚した。

# Measures.
[en:Amount [1:Num] [2:N:sem=unit:modified!=yes]] [ja:Amount [1:Num] [2:N]];
template dimension(en, ja)
  [en:VP:conjugation=predicative [1:Amount] $en:conjugation=plain] [ja:VP $ja [1:Amount] だ:pos=aux:*] @weight=0.7;
end
use dimension(tall, 身長);
use dimension(high, 高さ);
use dimension(long, 長さ);
use dimension(wide, 幅);
use dimension(deep, 深さ);
[en:VP:conjugation=predicative [1:Amount] away] [ja:VP [1:Amount] 離れる:pos=v:* ている:pos=aux];
[en:Adv:kind=manner for [1:Amount]] [ja:Adv [1:Amount]];
[en:AP:closed=yes [1:Amount] [2:Adj:conjugation=comparative] than [3:NP]] [ja:AP [3:NP] より [1:Amount] [2:Adj:*]];
[en:AP:closed=yes [1:Num] year:pos=n "older" than [2:NP]] [ja:AP [2:NP] より [1:Num] 歳 年上:pos=adj:inflectionClass=no:*];
[en:AP:closed=yes [1:Num] year:pos=n "younger" than [2:NP]]
[ja:AP [2:NP] より [1:Num] 歳 年下:pos=adj:inflectionClass=no:*];
[en:AP:closed=yes twice as [1:AP] as [2:NP]] [ja:AP [2:NP] の2倍 [1:AP:*]];
[en:AP:closed=yes [1:Num] "times" as [2:AP] as [3:NP]] [ja:AP [3:NP] の [1:Num] 倍 [2:AP:*]];
> He is six feet tall. => 彼は身長6フィートだ。
> The tower is 300 meters high. => 塔は高さ300メートルだ。
> The bridge is two miles long. => 橋は長さ2マイルだ。
> The road is ten meters wide. => 道は幅10メートルだ。
> The lake is thirty meters deep. => 湖は深さ30メートルだ。
> The station is two miles away. => 駅は2マイル離れている。
> We walked for five miles. => 私たちは5マイル歩いた。
> This rope is two meters longer than that one. => このロープはあれより2メートル長い。
> She is two years older than me. => 彼女は私より2歳年上だ。
> He is three years younger than Tom. => 彼はトムより3歳年下だ。
> This box is twice as heavy as that one. => この箱はあれの2倍重い。
> My room is three times as large as yours. => 私の部屋はあなたのものの3倍大きい。

# How often.
[en:Adv:kind=manner [1:Num] "times"] [ja:Adv [1:Num] 回] @weight=0.6;
[en:Repeats once] [ja:Repeats 1回];
[en:Repeats twice] [ja:Repeats 2回];
[en:Repeats [1:Num] "times"] [ja:Repeats [1:Num] 回];
[en:Period a [1:Unit]] [ja:Period 1 [1:Unit]];
[en:Period an [1:Unit]] [ja:Period 1 [1:Unit]];
[en:Period every [1:Span]] [ja:Period [1:Span]];
[en:Adv:kind=time [1:Repeats] [2:Period]] [ja:Adv [2:Period] に [1:Repeats]];
[en:Adv:kind=time [1:Span] a day] [ja:Adv 1日に [1:Span]];
[en:Adv:kind=time every [1:Span]] [ja:Adv [1:Span] ごとに];
> I called him five times. => 私は5回彼に電話した。
> She swims three times a week. => 彼女は1週間に3回泳ぐ。
> [Adv] twice an hour => 1時間に2回
> [Adv] once every four years => 4年に1回
> I sleep eight hours a day. => 私は1日に8時間寝る。
> The bus comes every ten minutes. => バスは10分ごとに来る。

# Lengths of time.
[en:Unit second:pos=n] [ja:Unit 秒];
[en:Unit minute:pos=n] [ja:Unit 分];
[en:Unit hour:pos=n] [ja:Unit 時間];
[en:Unit day:pos=n] [ja:Unit 日];
[en:Unit week:pos=n] [ja:Unit 週間];
[en:Unit month:pos=n] [ja:Unit ヶ月];
[en:Unit year:pos=n] [ja:Unit 年];
[en:Span [1:Num] [2:Unit]] [ja:Span [1:Num] [2:Unit]];
[en:Span a [1:Unit]] [ja:Span 1 [1:Unit]];
[en:Span an [1:Unit]] [ja:Span 1 [1:Unit]];
[en:Span a few [1:Unit]] [ja:Span 数 [1:Unit]];
[en:Span several [1:Unit]] [ja:Span 数 [1:Unit]];
[en:Span a couple of [1:Unit]] [ja:Span 2、3 [1:Unit]];
[en:Span a few more [1:Unit]] [ja:Span あと数 [1:Unit]];
[en:Span half an hour] [ja:Span 30分];
[en:Span half a year] [ja:Span 半年];
[en:Span [1:Span] and a half] [ja:Span [1:Span] 半];
[en:Span [1:Num] and a half [2:Unit]] [ja:Span [1:Num] [2:Unit] 半];
[en:Span about [1:Span]] [ja:Span [1:Span] ほど] @weight=-0.1;
> [Span] thirty seconds => 30秒
> [Span] a month => 1ヶ月
> [Span] a few weeks => 数週間
> [Span] several years => 数年
> [Span] a couple of days => 2、3日
> [Span] a few more minutes => あと数分
> [Span] half an hour => 30分
> [Span] half a year => 半年
> [Span] an hour and a half => 1時間半
> [Span] two and a half years => 2年半
> [Span] about a week => 1週間ほど

# What a length of time does in a sentence.
[en:NP:personNum=3sg|3pl:sem=time [1:Span]] [ja:NP [1:Span]] @weight=0.5;
[en:Adv:kind=time [1:Span] ago] [ja:Adv [1:Span] 前に];
[en:Adv:kind=time [1:Span] "later"] [ja:Adv [1:Span] 後に];
[en:Adv:kind=time [1:Span] "late"] [ja:Adv [1:Span] 遅れて];
[en:Adv:kind=time [1:Span] "early"] [ja:Adv [1:Span] 早く];
[en:Adv:kind=time for [1:Span]] [ja:Adv [1:Span]] @weight=1.1;
[en:Adv:kind=time for the past [1:Span]] [ja:Adv この [1:Span]];
[en:Adv:kind=time for many [1:Unit]] [ja:Adv 何 [1:Unit] も];
[en:Adv:kind=time in [1:Span]] [ja:Adv [1:Span] で] @weight=0.6;
-[en:Adv:kind=time [1:Span]] [ja:Adv [1:Span]];
[en:VP take:pos=v:* [1:Span]] [ja:VP [1:Span] かかる:pos=v:*];
[en:VP wait:pos=v:* for [1:Span]] [ja:VP [1:Span] 待つ:pos=v:*];
[en:VP:conjugation=predicative [1:Span] "late"] [ja:VP [1:Span] 遅れる:pos=v:*];
> [NP] two years => 2年
> He left three days ago. => 彼は3日前に出発した。
> She came a week later. => 彼女は1週間後に来た。
> The bus arrived ten minutes late. => バスは10分遅れて着いた。
> We arrived an hour early. => 私たちは1時間早く着いた。
> We talked for an hour. => 私たちは1時間話した。
> I waited for two hours. => 私は2時間待った。
> [Adv] for the past three months => この3ヶ月
> [Adv] for many hours => 何時間も
> [Adv] for many weeks => 何週間も
> [Adv] for six days => 6日間
> He read the book in two days. => 彼は2日で本を読んだ。
> [Adv] five minutes => 5分
> It takes an hour. => 1時間かかる。
> The train was five minutes late. => 電車は5分遅れた。

# Times of day. A time in figures is one token, so a sheet spells out the usual ones.
template clock(en, ja)
  [en:Clock $en] [ja:Clock $ja] @overrides=figure;
end
use clock from "../words/clock.tsv";
[en:Clock [1:Num] o'clock] [ja:Clock [1:Num] 時];
[en:Clock [1:Num:size=small|tens] [2:Num:size=tens]] [ja:Clock [1:Num] 時 [2:Num] 分];
[en:Clock half past [1:Num]] [ja:Clock [1:Num] 時半];
[en:Clock a quarter past [1:Num]] [ja:Clock [1:Num] 時15分];
[en:Clock a quarter to [1:Num]] [ja:Clock [1:Num] 時15分前];
[en:Clock [1:Num:size=small|tens] past [2:Num]] [ja:Clock [2:Num] 時 [1:Num] 分];
template halfDay(en, ja)
  [en:Clock [1:Num] $en] [ja:Clock $ja [1:Num] 時];
  [en:Clock [1:Clock] $en] [ja:Clock $ja [1:Clock]] @weight=0.1;
end
use halfDay(a.m., 午前);
use halfDay(p.m., 午後);
use halfDay(in the morning, 朝の);
use halfDay(in the afternoon, 午後);
use halfDay(in the evening, 夜の);
[en:NP:personNum=3sg:sem=time [1:Clock]] [ja:NP [1:Clock]];
> It is three o'clock. => 3時だ。
> [Clock] 2:30 => 2時半
> [Clock] ten fifteen => 10時15分
> [Clock] half past six => 6時半
> [Clock] a quarter past nine => 9時15分
> [Clock] a quarter to eight => 8時15分前
> [Clock] five past two => 2時5分
> [Clock] 7 a.m. => 午前7時
> [Clock] 7:45 a.m. => 午前7時45分
> [Clock] 4 p.m. => 午後4時
> [Clock] 4:10 p.m. => 午後4時10分
> [Clock] six in the morning => 朝の6時
> [Clock] 6:30 in the morning => 朝の6時半
> [Clock] two in the afternoon => 午後2時
> [Clock] two o'clock in the afternoon => 午後2時
> [Clock] eight in the evening => 夜の8時
> [Clock] 8:15 in the evening => 夜の8時15分

# After a preposition of time, a number up to ninety-nine is an hour, and a greater one is a year.
template hour(en, ja)
  [en:Adv:kind=time $en [1:Num:size=small|tens]] [ja:Adv [1:Num] 時 $ja];
  [en:Adv:kind=time $en [1:Clock]] [ja:Adv [1:Clock] $ja] @weight=0.1;
end
use hour(at, に);
use hour(by, までに);
use hour(until, まで);
use hour(before, 前に);
use hour(after, 過ぎに);
use hour(around, ごろ);
[en:Adv:kind=time from [1:Num:size=small|tens] to [2:Num:size=small|tens]] [ja:Adv [1:Num] 時から [2:Num] 時まで];
[en:Adv:kind=time between [1:Num:size=small|tens] and [2:Num:size=small|tens]] [ja:Adv [1:Num] 時から [2:Num] 時の間に];
[en:N:modified=yes [1:Clock] [2:N:sem=vehicle:*]] [ja:N [1:Clock] の [2:N:*]];
[en:NP:personNum=3sg:sem=time the year [1:Num:size=large]] [ja:NP [1:Num] 年];
[en:Adv:kind=time in [1:Num:size=large]] [ja:Adv [1:Num] 年に];
[en:Adv:kind=time since [1:Num:size=large]] [ja:Adv [1:Num] 年から];
> I get up at seven. => 私は7時に起きる。
> The store opens at 9:30. => 店は9時半に開く。
> [Adv] by 10 => 10時までに
> [Adv] by five o'clock => 5時までに
> [Adv] until six => 6時まで
> [Adv] until 2:30 => 2時半まで
> [Adv] before eight => 8時前に
> [Adv] before 8:30 => 8時半前に
> [Adv] after nine => 9時過ぎに
> [Adv] after ten o'clock => 10時過ぎに
> [Adv] around four => 4時ごろ
> [Adv] around 4:30 => 4時半ごろ
> She works from nine to five. => 彼女は9時から5時まで働いている。
> [Adv] between two and three => 2時から3時の間に
> [NP] the 8:15 train => 8時15分の電車
> [NP] the year 2030 => 2030年
> The war ended in 1945. => 戦争は1945年に終わった。
> [Adv] since 2010 => 2010年から

# Dates.
[en:Time [1:N:sem=month] [2:Num:size=small|tens]] [ja:Time [1:N] [2:Num] 日];
[en:Time [1:N:sem=month] [2:Ord]] [ja:Time [1:N] [2:Ord] 日];
[en:Time the [1:Ord] of [2:N:sem=month]] [ja:Time [2:N] [1:Ord] 日];
[en:Time [1:N:sem=month] [2:Num:size=large]] [ja:Time [2:Num] 年 [1:N]];
[en:Time [1:N:sem=month] , [2:Num:size=large]] [ja:Time [2:Num] 年 [1:N]];
[en:Time [1:Time] , [2:Num:size=large]] [ja:Time [2:Num] 年 [1:Time]];
[en:NP:personNum=3sg:sem=day [1:Time]] [ja:NP [1:Time]];
> [Time] May 5 => 5月5日
> [Time] October 20th => 10月20日
> [Time] the third of June => 6月3日
> [Time] May 2001 => 2001年5月
> [Time] March, 1990 => 1990年3月
> [Time] July 4, 1776 => 1776年7月4日
> My birthday is June 12. => 私の誕生日は6月12日だ。

# Days, weeks and seasons that are told from now.
[en:Adv:kind=time last [1:N:sem=when]] [ja:Adv この前の [1:N]];
[en:Adv:kind=time next [1:N:sem=when]] [ja:Adv 次の [1:N]];
[en:Adv:kind=time this [1:N:sem=when]] [ja:Adv この [1:N]];
[en:Adv:kind=time that [1:N:sem=when]] [ja:Adv その [1:N]];
[en:Adv:kind=time every [1:N:sem=time|month:modified!=yes]] [ja:Adv 毎 [1:N]] @weight=-0.04;
[en:Adv:kind=time every [1:N:sem=day]] [ja:Adv 毎週 [1:N]];
template partOfDay(en, ja)
  [en:Adv:kind=time [1:Adv:kind=time] $en] [ja:Adv [1:Adv] $ja] @weight=-1;
end
use partOfDay(morning, の朝);
use partOfDay(afternoon, の午後);
use partOfDay(evening, の夕方);
use partOfDay(night, の夜);
> [Adv] last Friday => この前の金曜日
> [Adv] next Monday => 次の月曜日
> [Adv] this season => この季節
> [Adv] that winter => その冬
> [Adv] every autumn => 毎秋
> [Adv] every Thursday => 毎週木曜日
> [Adv] next Monday morning => 次の月曜日の朝
> [Adv] next Friday afternoon => 次の金曜日の午後
> [Adv] last Sunday evening => この前の日曜日の夕方
> [Adv] last Friday night => この前の金曜日の夜

# An adverb of time can be a subject, or follow a preposition.
-[en:NP:personNum=3sg:sem=day [1:Adv:kind=time]] [ja:NP [1:Adv]] @weight=0.2;
> Yesterday was Sunday. => 昨日は日曜日だった。
