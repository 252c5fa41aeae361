# Phrases that describe the noun before them, although the verb could take them. Model-written.

# A site tells which place is meant.
template site(en, ja)
  [en:Site $en [1:NP:sem=place|group]] [ja:Site [1:NP] $ja];
end
use site(near, の近く);
use site(beside, のそば);
use site(next to, の隣);
use site(behind, の裏);
use site(in front of, の前);
use site(across from, の向かい);
use site(opposite, の向かい);
use site(opposite to, の向かい);
[en:Site on [1:NP:sem=place]] [ja:Site [1:NP]];
[en:Site by the [1:N:sem=place]] [ja:Site [1:N] のそば] @weight=0.6;
[en:Site by the sea] [ja:Site 海辺] @weight=0.6;
[en:PP by the [1:N:sem=place]] [ja:PP:use=noun [1:N] のそばの] [ja:PP [1:N] のそば で:pos=particle:postGen=where];
[en:NP:closed=yes [1:NP:sem=place:closed!=yes:*] [2:Site]] [ja:NP [2:Site] の [1:NP:*]] @weight=-0.44;
> They swim in the pond near the school. => 彼らは学校の近くの池で泳ぐ。
> She lives in a cabin by the lake. => 彼女は湖のそばの小屋に住んでいる。
> We met at the cafe beside the station. => 私たちは駅のそばのカフェで会った。
> I went to the bank next to the hotel. => 私はホテルの隣の銀行に行った。
> We played in the field behind the school. => 私たちは学校の裏の野原で遊んだ。
> Wait at the bus stop in front of the museum. => 博物館の前のバス停で待ってください。
> He works at the store across from the park. => 彼は公園の向かいの店で働いている。
> I stayed at the hotel opposite the station. => 私は駅の向かいのホテルに泊まった。
> He lives in the house opposite to the church. => 彼は教会の向かいの家に住んでいる。
> We stayed at a hotel on the island. => 私たちは島のホテルに泊まった。
> We had lunch by the river. => 私たちは川のそばで昼食を食べた。
> We stayed at an inn by the sea. => 私たちは海辺の旅館に泊まった。

# What is built or opened comes to be at the site.
template founding(verb, ja)
  [en:VP $verb:pos=v:* [1:NP:sem=place] [2:Site]] [ja:VP [2:Site] に:pos=particle [1:NP] を:pos=particle $ja:pos=v:*];
end
use founding(build, 建てる);
use founding(open, 開く);
use founding(have, 持っている);
use founding(buy, 買う);
> They built a hotel near the airport. => 彼らは空港の近くにホテルを建てた。
> She opened a shop in front of the station. => 彼女は駅の前に店を開いた。
> He has a house by the lake. => 彼は湖のそばに家を持っている。
> We bought a house near the park. => 私たちは公園の近くに家を買った。

# A direction picks out a noun that has "the" or "that".
template pointed(en, ja)
  [en:Pointer $en] [ja:Pointer $ja];
end
use pointed(next door, 隣の);
use pointed(on the left, 左側の);
use pointed(on the right, 右側の);
use pointed(upstairs, 上の階の);
use pointed(downstairs, 下の階の);
[en:NP:closed=yes the [1:N:sem=animate|place|group:*] [2:Pointer]] [ja:NP [2:Pointer] [1:N:*]] @weight=-0.44;
[en:NP:closed=yes:personNum=3sg:sem=thing the "one" [1:Pointer]] [ja:NP [1:Pointer] もの];
[en:NP:closed=yes:personNum=3sg:sem=thing the "one" [1:Place]] [ja:NP [1:Place] のもの] @weight=-0.44;
[en:NP:closed=yes the [1:Ord] [2:N:*] [3:Pointer]] [ja:NP [3:Pointer] [1:Ord] 番目の [2:N:*]];
[en:NP:closed=yes "that" [1:N:*] over there] [ja:NP あそこの [1:N:*]];
[en:NP:closed=yes "those" [1:N:*] over there] [ja:NP あそこの [1:N:*]];
[en:NP:closed=yes:personNum=3sg:sem=thing "that" "one" over there] [ja:NP あそこのもの];
[en:VP take:pos=v:* the [1:Ord] [2:N:sem=place] [3:Pointer]] [ja:VP [3:Pointer] [1:Ord] 番目の [2:N] に:pos=particle 入る:pos=v:*];
> The woman next door is a nurse. => 隣の女性は看護師だ。
> The people upstairs are noisy. => 上の階の人はうるさい。
> The room downstairs is cold. => 下の階の部屋は寒い。
> I want the one on the right. => 私は右側のものが欲しい。
> I bought the one under the table. => 私はテーブルの下のものを買った。
> Open the third door on the left. => 左側の3番目のドアを開けてください。
> She works at that bank over there. => 彼女はあそこの銀行で働いている。
> Look at those birds over there. => あそこの鳥を見てください。
> I want that one over there. => 私はあそこのものが欲しい。
> Take the second road on the left. => 左側の2番目の道に入ってください。

# A time picks out an event.
template dated(en, ja)
  [en:Subj the [1:N:sem=event|weather:*] $en]
  [ja:Subj:role=sub $ja [1:N] が:pos=particle]
  [ja:Subj $ja [1:N] は:pos=particle];
end
use dated(today, 今日の);
use dated(tomorrow, 明日の);
use dated(yesterday, 昨日の);
use dated(tonight, 今夜の);
use dated(last night, 昨夜の);
> The weather today is good. => 今日の天気はいい。
> The test tomorrow is important. => 明日のテストは重要だ。
> The meeting yesterday was long. => 昨日の会議は長かった。
> The party tonight is at seven. => 今夜のパーティーは7時だ。
> The concert last night was wonderful. => 昨夜のコンサートは素晴らしかった。

# What a place, a dish or a person comes with.
template fitting(en, ja)
  [en:Fitting $en:pos=n] [ja:Fitting $ja];
end
use fitting from "../words/prepositions-fittings.tsv";
[en:NP:closed=yes [1:NP:sem=place:closed!=yes:*] with a [2:Fitting]] [ja:NP [2:Fitting] 付きの [1:NP:*]];
[en:NP:closed=yes [1:NP:sem=place:closed!=yes:*] with a [2:AP] [3:Fitting]]
[ja:NP [2:AP:inflection=attributive] [3:Fitting] のある [1:NP:*]];
[en:NP:closed=yes [1:NP:sem=place:closed!=yes:*] with [2:NP:sem=place|plant]] [ja:NP [2:NP] のある [1:NP:*]] @weight=-0.44;
template mixedIn(en, ja)
  [en:NP:closed=yes [1:NP:sem=drink|food:closed!=yes:*] with "$en"] [ja:NP $ja入りの [1:NP:*]] @weight=-0.44;
end
use mixedIn(milk, ミルク);
use mixedIn(sugar, 砂糖);
use mixedIn(cream, クリーム);
use mixedIn(lemon, レモン);
use mixedIn(ice, 氷);
template looks(en, ja)
  [en:NP:closed=yes [1:NP:sem=person:pronoun!=speaker|listener|it:closed!=yes:*] with $en] [ja:NP $ja [1:NP:*]];
end
use looks(a beard, ひげを生やした);
use looks("glasses", 眼鏡をかけた);
[en:NP:closed=yes the [1:N:sem=person:*] in [2:NP:sem=clothing|art]]
[ja:NP:2.sem=clothing [2:NP] を着た [1:N:*]]
[ja:NP [2:NP] の [1:N:*]] @weight=-0.44;
[en:NP:closed=yes the [1:N:sem=person:*] in [2:N:sem=color]] [ja:NP [2:N] の服を着た [1:N:*]] @weight=-0.44;
> I'd like a room with a shower. => 私はシャワー付きの部屋が欲しい。
> They bought a house with a large kitchen. => 彼らは大きいキッチンのある家を買った。
> I want to live in a town with a beach. => 私はビーチのある町に住みたい。
> I'd like tea with milk. => 私はミルク入りのお茶が欲しい。
> [NP] coffee with sugar => 砂糖入りのコーヒー
> [NP] coffee with cream => クリーム入りのコーヒー
> [NP] tea with lemon => レモン入りのお茶
> [NP] water with ice => 氷入りの水
> I met a man with a beard. => 私はひげを生やした男に会った。
> Who is the boy with glasses? => 眼鏡をかけた男の子は誰なの？
> Who is the woman in the photo? => 写真の女性は誰なの？
> I know the man in the blue shirt. => 私は青いシャツの男を知っている。
> Who is the woman in white? => 白の服を着た女性は誰なの？

# What is taken, eaten or handed over keeps the spot where it lies.
[en:Perch on [1:NP:sem=thing]] [ja:Perch [1:NP] の上];
[en:Perch in [1:NP:sem=thing|machine]] [ja:Perch [1:NP] の中];
template fetched(verb, ja, sem=thing|text|food|drink|money|clothing)
  [en:VP $verb:pos=v:* the [1:N:sem=$sem] [2:Perch]] [ja:VP [2:Perch] の [1:N] を:pos=particle $ja:pos=v:*] @weight=-0.44;
end
use fetched(take, 取る);
use fetched(use, 使う);
use fetched(eat, 食べる, food);
use fetched(drink, 飲む, drink);
[en:VP [1:Vd:*] me the [2:N:sem=thing|text|food|drink|money|clothing] [3:Perch]]
[ja:VP [3:Perch] の [2:N] を:pos=particle 私に [1:Vd:*]] @weight=-0.44;
[en:NP:closed=yes the [1:N:sem=text|art|abstract:*] on page [2:Num]] [ja:NP [2:Num] ページの [1:N:*]];
> He took the key on the desk. => 彼は机の上の鍵を取った。
> Use the towel in the basket. => かごの中のタオルを使ってください。
> Who ate the cake in the fridge? => 誰が冷蔵庫の中のケーキを食べたの？
> She drank the juice on the table. => 彼女はテーブルの上のジュースを飲んだ。
> Show me the letter on the desk. => 机の上の手紙を私に見せてください。
> Read the story on page five. => 5ページの話を読んでください。

# What a thing is good for, or meant for.
template suited(en, ja)
  [en:NP:closed=yes $en [1:N:sem=time|day|place|weather|abstract:*] for [2:NP:sem=activity|sport|event]]
  [ja:NP [2:NP] $ja [1:N:*]];
end
use suited(the best, に一番いい);
use suited(a good, にいい);
use suited(a perfect, に最適な);
use suited(ideal, に理想的な);
template forDay(en, ja)
  [en:NP:closed=yes [1:NP:sem=place|thing|abstract|activity|text|weather:closed!=yes:pronoun!=it:*] for $en] [ja:NP $ja [1:NP:*]] @weight=-0.44;
end
use forDay(today, 今日の);
use forDay(tonight, 今夜の);
use forDay(tomorrow, 明日の);
> Spring is the best season for sports. => 春はスポーツに一番いい季節だ。
> This is a good place for a picnic. => これはピクニックにいい場所だ。
> It is a perfect day for tennis. => テニスに最適な日だ。
> [NP] ideal weather for swimming => 水泳に理想的な天気
> This is the menu for today. => これは今日のメニューだ。
> I need a ticket for tonight. => 私は今夜のチケットが必要だ。
> Did you do the homework for tomorrow? => 明日の宿題をしたの？

# A standard that the weather exceeds.
[en:AP:closed=yes [1:AP:closed!=yes] for [2:N:sem=month]] [ja:AP [2:N] にしては [1:AP:*]];
[en:AP:closed=yes [1:AP:closed!=yes] for this time of "year"] [ja:AP この時期にしては [1:AP:*]];
> It is cold for May. => 5月にしては寒い。
> It is warm for this time of year. => この時期にしては暖かい。

# More senses that the noun picks out.
[en:PP from [1:NP] into [2:NP]] [ja:PP:use=noun [1:NP] から [2:NP] への] [ja:PP [1:NP] から [2:NP] に:pos=particle];
[en:VP translate:pos=v:* [1:NP] from [2:NP] into [3:NP]]
[ja:VP [1:NP] を:pos=particle [2:NP] から [3:NP] に:pos=particle 翻訳する:pos=v:*];
[en:PP with no [1:N]] [ja:PP:use=noun [1:N] のない] [ja:PP [1:N] なしで];
[en:PP without any [1:N]] [ja:PP:use=noun [1:N] のない] [ja:PP [1:N] なしで];
[en:VP:conjugation=predicative on [1:NP:sem=vehicle]]
[ja:VP:subjectSem=animate [1:NP] に:pos=particle 乗っている:pos=v:*]
[ja:VP [1:NP] に:pos=particle ある:pos=v:*];
[en:VP feel:pos=v:* [1:NP:sem=illness] in [2:NP:sem=body]] [ja:VP [2:NP] に:pos=particle [1:NP] を:pos=particle 感じる:pos=v:*];
[en:Exist no place like [1:NP]] [ja:Exist [1:NP] ほどいい所は ある:pos=v:polarity=negative:*];
[en:Place somewhere [1:Place]] [ja:Place [1:Place] のどこか];
[en:PP to [1:NP:sem=human:pronoun!=speaker|listener|it] 's:pos=particle] [ja:PP [1:NP] のところに];
[en:Place at [1:NP:sem=person:pronoun!=speaker|listener|it] 's:pos=particle] [ja:Place [1:NP] のところ];
> [PP] from German into English => ドイツ語から英語に
> He translated the poem from Russian into Japanese. => 彼は詩をロシア語から日本語に翻訳した。
> She left with no money. => 彼女はお金なしで出発した。
> [PP] without any help => 助けなしで
> We were on the same plane. => 私たちは同じ飛行機に乗っていた。
> He felt a pain in his knee. => 彼は膝に痛みを感じた。
> There is no place like Hawaii. => ハワイほどいい所はない。
> The key is somewhere in this room. => 鍵はこの部屋のどこかにある。
> I went to the dentist's. => 私は歯医者のところに行った。
> We ate at my aunt's. => 私たちは私の叔母のところで食べた。

# A charge, and other phrases that a verb or a noun asks for.
template charged(en, ja)
  [en:VP:conjugation=predicative "$en" for [1:NP:sem=event|activity|abstract]] [ja:VP [1:NP] で $ja:pos=v れる:pos=aux:*];
end
use charged(arrested, 逮捕する);
use charged(fined, 罰金を科す);
[en:VP:conjugation=predicative beyond [1:NP:sem=abstract]] [ja:VP [1:NP] を:pos=particle 超えている:pos=v:*];
use preposition(beyond, を超えて, を超える, abstract, 0.44);
use preposition(under, のもとで, のもとでの, abstract, 0.44);
[en:VP arrive:pos=v:* in [1:Span]] [ja:VP [1:Span] で 着く:pos=v:*];
[en:VP spend:pos=v:* [1:NP:sem=time] on [2:NP:sem=activity|abstract|text|study]]
[ja:VP [2:NP] に:pos=particle [1:NP] かける:pos=v:*];
[en:VP:conjugation=predicative on [1:NP:sem=group]] [ja:VP [1:NP] に:pos=particle 入っている:pos=v:*];
[en:VP have:pos=v:* [1:NP:sem=thing|text|plant|food|machine|money:polarity={N}] in [2:Poss] hand:pos=n]
[ja:VP 手に [1:NP] を:pos=particle 持っている:pos=v:polarity={N}:*] @drop=2;
> He was arrested for murder. => 彼は殺人で逮捕された。
> She was fined for speeding. => 彼女はスピード違反で罰金を科された。
> This work is beyond my ability. => この仕事は私の能力を超えている。
> [PP] beyond my expectations => 私の期待を超えて
> [PP] under this system => このシステムのもとで
> The bus will arrive in five minutes. => バスは5分で着く。
> She spent three days on the report. => 彼女はレポートに3日かけた。
> He is on the soccer team. => 彼はサッカーチームに入っている。
> She had a map in her hand. => 彼女は手に地図を持っていた。
