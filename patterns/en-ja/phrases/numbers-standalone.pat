# Numbers without a noun, bounds and ranges, portions, scores and ranks. Model-written.

# A number after a determiner counts things, but "the two" are usually people.
template counting(en, ja)
  [en:NP:personNum=3pl:sem=thing $en [1:Num:size=small]] [ja:NP $ja [1:Num] つ] @weight=-0.34;
end
use counting("these", この);
use counting("those", その);
use counting(the other, 残りの);
use counting(the first, 最初の);
use counting(the last, 最後の);
[en:NP:personNum=3sg:sem=thing the first "one"] [ja:NP 最初のもの];
[en:NP:personNum=3sg:sem=thing the last "one"] [ja:NP 最後のもの];
[en:NP:personNum=3pl:sem=human:closed=yes the [1:Num:size=small]] [ja:NP [1:Num] 人] @weight=-0.34;
[en:NP:personNum=3sg:sem=abstract:closed=yes the "difference" between the [1:Num:size=small]] [ja:NP その [1:Num] つの違い];
[en:NP:personNum=3pl:sem=thing:closed=yes all [1:Num:size=small]] [ja:NP [1:Num] つとも:postGen=mo] @weight=-0.34;
[en:NP:personNum=3sg|3pl:sem=thing:closed=yes [1:Num:size=small] of the [2:Num:size=small]]
[ja:NP [2:Num] つのうち [1:Num] つ];
> I'll buy these four. => 私はこの4つを買う。
> Those two are expensive. => その2つは高い。
> Where are the other three? => 残りの3つはどこなの？
> The first two were easy. => 最初の2つは簡単だった。
> [NP] the first one => 最初のもの
> [NP] the last one => 最後のもの
> The last three are difficult. => 最後の3つは難しい。
> I don't understand the difference between the two. => 私はその2つの違いがわからない。
> The two got married in spring. => 2人は春に結婚した。
> I ate all five. => 私は5つとも食べた。
> Two of the six are broken. => 6つのうち2つは壊れている。

# Bounds.
template atLeast(en)
  [en:NP:closed=yes $en [1:Num:size=tens|large] [2:N:personNum=3pl:*]]
  [ja:NP:sem=person [1:Num] 人以上の [2:N:*]]
  [ja:NP:sem=unit|money [1:Num] [2:N:*] 以上]
  [ja:NP:sem=vehicle|machine [1:Num] 台以上の [2:N:*]]
  [ja:NP:sem=text [1:Num] 冊以上の [2:N:*]]
  [ja:NP [1:Num] 以上の [2:N:*]] @weight=0.14;
  [en:NP:closed=yes:personNum=3pl:sem=human $en [1:Num:size=tens|large] "people"] [ja:NP [1:Num] 人以上の人];
end
use atLeast(over);
[en:NP:closed=yes "fewer" than [1:Num] [2:N:*]] [ja:NP:sem=person [1:Num] 人未満の [2:N:*]] [ja:NP [1:Num] 未満の [2:N:*]];
[en:NP:closed=yes around [1:Num] [2:N:personNum=3pl:sem=person|unit:modified!=yes:*]]
[ja:NP:sem=person 約 [1:Num] 人の [2:N:*]]
[ja:NP 約 [1:Num] [2:N:*]] @weight=0.14;
use rough(approximately, 約);
use rough(roughly, およそ);
use rough(almost, ほぼ);
use rough(a total of, 合計);
use rough(an average of, 平均);
[en:Span [1:Num] to [2:Num] [3:Unit]] [ja:Span [1:Num] 〜 [2:Num] [3:Unit]];
use determiner(tens of thousands of, 何万もの);
use determiner(hundreds of thousands of, 何十万もの);
use determiner(billions of, 何十億もの);
use determiner(large amounts of, 大量の);
use determiner(large numbers of, 多数の);
use determiner(a small number of, 少数の);
use determiner(a lot more, もっと多くの);
use determiner(many more, もっと多くの);
use determiner(much more, ずっと多くの, 3sg);
use determiner(a few hundred, 数百の);
use determiner(a few thousand, 数千の);
> Over 200 students live here. => 200人以上の学生がここに住んでいる。
> Over fifty people were injured. => 50人以上の人がけがをした。
> [NP] fewer than ten guests => 10人未満の客
> Around thirty children came. => 約30人の子供が来た。
> [NP] approximately ten kilometers => 約10キロ
> [NP] roughly 500 dollars => およそ500ドル
> [NP] almost fifty students => ほぼ50人の学生
> [NP] a total of six dogs => 合計6匹の犬
> [NP] an average of seven hours => 平均7時間
> It takes two to three days. => 2〜3日かかる。
> [NP] tens of thousands of birds => 何万もの鳥
> [NP] hundreds of thousands of tourists => 何十万もの観光客
> [NP] billions of stars => 何十億もの星
> [NP] large amounts of oil => 大量の油
> [NP] large numbers of tourists => 多数の観光客
> [NP] a small number of students => 少数の学生
> [NP] a lot more water => もっと多くの水
> [NP] many more questions => もっと多くの質問
> [NP] much more snow => ずっと多くの雪
> [NP] a few hundred books => 数百の本
> [NP] a few thousand trees => 数千の木

# A measure or a portion goes before what it measures.
[en:NP:personNum=3sg|3pl [1:Amount] of [2:N:sem=food|drink|material|weather|thing|place:*]] [ja:NP [1:Amount] の [2:N:*]];
[en:NP a [1:N:sem=unit:modified!=yes] of [2:N:sem=food|drink|material:*]] [ja:NP 1 [1:N] の [2:N:*]];
[en:NP:personNum=3pl [1:Num] pair:pos=n of [2:N:sem=legwear:*]] [ja:NP [1:Num] 足の [2:N:*]];
[en:NP [1:Num] piece:pos=n of "paper"] [ja:NP [1:Num] 枚の紙];
[en:NP [1:Num] piece:pos=n of [2:N:sem=thing|abstract|material:*]] [ja:NP [1:Num] 個の [2:N:*]];
use holder(can, 缶);
use holder(spoonful, さじ);
use holder(bag, 袋);
use holder(pack, パック);
use holder(carton, パック);
use holder(plate, 皿);
use holder(drop, 滴);
use holder(jar, 瓶);
use holder(loaf, 斤);
> We need 300 grams of flour. => 私たちは300グラムの小麦粉が必要だ。
> She bought a liter of milk. => 彼女は1リットルの牛乳を買った。
> He has five pairs of shoes. => 彼は5足の靴を持っている。
> [NP] two pieces of paper => 2枚の紙
> [NP] two pieces of luggage => 2個の荷物
> [NP] three cans of beer => 3缶のビール
> [NP] two spoonfuls of sugar => 2さじの砂糖
> [NP] a bag of candy => 一袋のキャンディー
> [NP] a pack of eggs => 一パックの卵
> [NP] two cartons of milk => 2パックの牛乳
> [NP] a plate of spaghetti => 一皿のスパゲッティ
> [NP] a drop of oil => 一滴の油
> [NP] a jar of honey => 一瓶の蜂蜜
> [NP] two loaves of bread => 2斤のパン

# Prices and degrees.
[en:NP:personNum=3sg|3pl:sem=unit [1:Num] dollar:pos=n and [2:Num] cent:pos=n] [ja:NP [1:Num] ドル [2:Num] セント];
[en:NP:closed=yes [1:NP:sem=unit|money:closed!=yes:*] each] [ja:NP 1つ [1:NP:*]] @weight=0.14;
[en:NP:closed=yes [1:NP:sem=unit:closed!=yes:*] off] [ja:NP [1:NP:*] 引き] @weight=-0.64;
[en:NP:personNum=3sg|3pl:sem=unit minus [1:Num] degree:pos=n] [ja:NP マイナス [1:Num] 度];
template freezing(verb)
  [en:VP $verb:pos=v:* below zero] [ja:VP 氷点下 に:pos=particle 下がる:pos=v:*];
end
use freezing(fall);
use freezing(drop);
use freezing(go);
[en:NP:closed=yes [1:NP:sem=unit|money:closed!=yes:*] per [2:Unit]] [ja:NP 1 [2:Unit] あたり [1:NP:*]] @weight=-0.14;
[en:Adv:kind=time [1:Span] per [2:Unit]] [ja:Adv 1 [2:Unit] に [1:Span]];
[en:Adv:kind=time [1:Span] a week] [ja:Adv 週に [1:Span]];
> It costs four dollars and twenty cents. => 4ドル20セントかかる。
> These pens are 200 yen each. => これらのペンは1つ200円だ。
> This coat is thirty percent off. => このコートは30パーセント引きだ。
> It was minus ten degrees. => マイナス10度だった。
> It dropped below zero. => 氷点下に下がった。
> It went below zero. => 氷点下に下がった。
> The temperature fell below zero. => 気温は氷点下に下がった。
> [NP] 500 dollars per month => 1ヶ月あたり500ドル
> Cats sleep fifteen hours per day. => 猫は1日に15時間寝る。
> She works four days a week. => 彼女は週に4日働いている。

# Times and multiples.
use operation("times", かける);
[en:Adv:kind=manner [1:Num] "times" more than [2:NP]] [ja:Adv [2:NP] の [1:Num] 倍];
[en:AP:closed=yes [1:Num] "times" [2:Adj:conjugation=comparative] than [3:NP]] [ja:AP [3:NP] の [1:Num] 倍 [2:Adj:*]];
[en:NP:closed=yes [1:Num] "times" the [2:N:*] of [3:NP]] [ja:NP [3:NP] の [1:Num] 倍の [2:N:*]];
[en:NP:closed=yes twice the [1:N:*] of [2:NP]] [ja:NP [2:NP] の2倍の [1:N:*]];
> Six times seven is forty-two. => 6かける7は42だ。
> She eats three times more than me. => 彼女は私の3倍食べる。
> This car is four times heavier than that car. => この車はその車の4倍重い。
> [NP] ten times the population of Kobe => 神戸の10倍の人口
> [NP] twice the price of this bag => このかばんの2倍の値段

# Scores, ranks and parties of people.
template score(verb, ja)
  [en:VP $verb:pos=v:* [1:Num:size=small|tens] to [2:Num:size=small|tens]] [ja:VP [1:Num] 対 [2:Num] で $ja:pos=v:*];
end
use score(win, 勝つ);
use score(lose, 負ける);
[en:N:modified=yes:sem=abstract:personNum=3sg [1:Ord] "place"] [ja:N [1:Ord] 位] @weight=-0.14;
[en:VP come:pos=v:* in [1:Ord] "place"] [ja:VP [1:Ord] 位に なる:pos=v:*];
[en:VP:conjugation=predicative in [1:Ord] "place"] [ja:VP [1:Ord] 位 だ:pos=aux:*];
[en:N:modified=yes:sem=abstract reservation:pos=n:* for [1:Num:size=small]] [ja:N [1:Num] 人の 予約:pos=n:*];
[en:PP for [1:Num:size=small]] [ja:PP:use=noun [1:Num] 人用の] [ja:PP [1:Num] 人分] @weight=-0.34;
[en:N:modified=yes:sem=kin:personNum=3sg family of [1:Num:size=small]] [ja:N [1:Num] 人家族];
[en:PP into [1:Num:size=small] "pieces"] [ja:PP [1:Num] つに];
[en:NP:personNum=3sg:sem=vehicle "bus" number [1:Num]] [ja:NP [1:Num] 番のバス];
[en:N:modified=yes number [1:Num] [2:N:sem=vehicle:modified!=yes:*]] [ja:N [1:Num] 番の [2:N:*]];
use numbered(flight, 便, vehicle);
use numbered(track, 番線, place);
use numbered(question, 番の問題, abstract);
use numbered(exit, 番出口, place);
use numbered(channel, チャンネル, art);
use numbered(line, 行目, text);
> Our team won four to one. => 私たちのチームは4対1で勝った。
> They lost five to three. => 彼らは5対3で負けた。
> [NP] seventh place => 7位
> He came in fourth place. => 彼は4位になった。
> Our team is in second place. => 私たちのチームは2位だ。
> [NP] a reservation for four => 4人の予約
> She cooked dinner for six. => 彼女は6人分夕食を作った。
> They are a family of seven. => 彼らは7人家族だ。
> She broke the bread into three pieces. => 彼女は3つにパンを割った。
> Take bus number eight. => 8番のバスに乗ってください。
> Where is the number 30 bus? => 30番のバスはどこなの？
> [NP] flight 207 => 207便
> [NP] track nine => 9番線
> [NP] question four => 4番の問題
> [NP] exit 3 => 3番出口
> [NP] channel six => 6チャンネル
> [NP] line ten => 10行目

# After these verbs, a number is an age and not an hour.
template aged(verb, rest, ja)
  [en:VP $verb:pos=v:* $rest at [1:Num:size=tens]] [ja:VP [1:Num] 歳で $ja:pos=v:*];
end
use aged(marry, , 結婚する);
use aged(get, married, 結婚する);
use aged(die, , 亡くなる);
use aged(retire, , 退職する);
> He married at forty. => 彼は40歳で結婚した。
> She got married at thirty. => 彼女は30歳で結婚した。
> My uncle died at eighty. => 私の叔父は80歳で亡くなった。
> He retired at sixty. => 彼は60歳で退職した。

# More counters.
template moreThan(en, ja, sem)
  [en:NP:closed=yes:personNum=3pl:sem=$sem more than [1:Num] "$en"] [ja:NP [1:Num] $ja];
end
use moreThan(words, 語以上, text);
use moreThan(pages, ページ以上, text);
use moreThan(countries, か国以上, place);
use moreThan(languages, か国語以上, language);
[en:Adv:kind=manner more than [1:Num] "times"] [ja:Adv [1:Num] 回以上];
[en:NP:personNum=3sg:sem=clothing "size" [1:Num]] [ja:NP サイズ [1:Num]];
[en:N:modified=yes:sem=thing [1:Num] ticket:pos=n:* to [2:NP:sem=place]] [ja:N [2:NP] 行きの切符 [1:Num] 枚];
[en:N:modified=yes:sem=thing [1:Num] ticket:pos=n:* for [2:NP:sem=event|art]] [ja:N [2:NP] のチケット [1:Num] 枚];
[en:NP [1:Article] [2:AP] [3:Holder] of [4:N:sem=material|drink:sem={S}:*]] [ja:NP [2:AP:subjectSem={S}:inflection=attributive] [4:N:*]] @drop=1|3 @weight=-0.14;
[en:VP get:pos=v:* [1:Num] point:pos=n] [ja:VP [1:Num] 点を 取る:pos=v:*];
[en:VP have:pos=v:* [1:Num] "floors"] [ja:VP [1:Num] 階建て だ:pos=aux:*];
template weightChange(verb, ja)
  [en:VP $verb:pos=v:* [1:Num] [2:Weight]] [ja:VP [1:Num] [2:Weight] $ja:pos=v:*];
end
[en:Weight kilo:pos=n] [ja:Weight キロ];
[en:Weight kilogram:pos=n] [ja:Weight キロ];
[en:Weight pound:pos=n] [ja:Weight ポンド];
use weightChange(gain, 太る);
use weightChange(lose, 痩せる);
template changed(verb, ja)
  [en:VP $verb:pos=v:* [1:NP] by [2:NP:sem=unit|money]] [ja:VP [1:NP] を:pos=particle [2:NP] $ja:pos=v:*] @weight=0.34;
end
use changed(reduce, 減らす);
use changed(cut, 削減する);
use changed(increase, 増やす);
use changed(raise, 上げる);
use changed(lower, 下げる);
> Write more than 300 words. => 300語以上を書いてください。
> [NP] more than fifty pages => 50ページ以上
> [NP] more than twenty countries => 20か国以上
> [NP] more than five languages => 5か国語以上
> I went there more than ten times. => 私は10回以上そこに行った。
> [NP] size 9 => サイズ9
> I bought two tickets to Nagoya. => 私は名古屋行きの切符2枚を買った。
> She has three tickets for the concert. => 彼女はコンサートのチケット3枚を持っている。
> I want a hot cup of coffee. => 私は熱いコーヒーが欲しい。
> She made ten copies of the map. => 彼女は地図を10部コピーした。
> Our school has four floors. => 私たちの学校は4階建てだ。
> He got 95 points. => 彼は95点を取った。
> I gained three kilos. => 私は3キロ太った。
> She lost five kilograms. => 彼女は5キロ痩せた。
> He lost ten pounds. => 彼は10ポンド痩せた。
> We reduced waste by twenty percent. => 私たちは無駄を20パーセント減らした。
> They will cut the budget by 5%. => 彼らは予算を5％削減する。
> The company increased production by ten percent. => 会社は生産を10パーセント増やした。
> They raised the price by 100 yen. => 彼らは値段を100円上げた。
> The store lowered the price by two dollars. => 店は値段を2ドル下げた。
