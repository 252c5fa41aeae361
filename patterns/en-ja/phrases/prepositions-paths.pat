# Bearings, ends and sides, goals of motion, and where a person or a topic belongs. Model-written.

# Bearings.
template bearing(en, ja)
  [en:Place to the $en of [1:NP]] [ja:Place [1:NP] の$ja];
  [en:Place [1:Amount] $en of [2:NP]] [ja:Place [2:NP] の$ja [1:Amount] のところ];
end
use bearing(north, 北);
use bearing(south, 南);
use bearing(east, 東);
use bearing(west, 西);
> Nikko is to the north of Tokyo. => 日光は東京の北にある。
> The lake is to the south of the town. => 湖は町の南にある。
> The sea is to the east of the city. => 海は都市の東にある。
> China is to the west of Japan. => 中国は日本の西にある。
> The farm is five miles north of the village. => 農場は村の北5マイルのところにある。
> The island is ten kilometers south of Kobe. => 島は神戸の南10キロのところにある。
> The airport is six kilometers east of the city. => 空港は都市の東6キロのところにある。
> The camp is two miles west of the river. => キャンプは川の西2マイルのところにある。

# Ends and sides.
template deadEnd(en, ja)
  [en:Place at the end of the "$en"] [ja:Place $jaの突き当たり];
end
use deadEnd(hall, 廊下);
use deadEnd(corridor, 廊下);
use deadEnd(street, 通り);
use place(on both sides of, の両側);
use place(on this side of, のこちら側);
use place(at the bottom of, の一番下, text|material, 0.14);
use place(at the top of, の一番上, text|material, 0.14);
use place(all over, のあちこち, clothing|body|thing|text, 0.14);
[en:Place by [1:Poss] "side"] [ja:Place [1:Poss] そば];
[en:Place around the "world"] [ja:Place 世界中] @weight=-0.14;
[en:Exist [1:NP:sem=place:*] across [2:NP:sem=place]] [ja:Exist [2:NP] の向こうに [1:NP] が:pos=particle ある:pos=v:*] @weight=-0.54;
[en:Exist a "bridge" across [1:NP]] [ja:Exist [1:NP] に橋が かかっている:pos=v:*];
> The toilet is at the end of the corridor. => トイレは廊下の突き当たりにある。
> My room is at the end of the hall. => 私の部屋は廊下の突き当たりにある。
> The bank is at the end of the street. => 銀行は通りの突き当たりにある。
> There are shops on both sides of the street. => 通りの両側に店がある。
> The school is on this side of the river. => 学校は川のこちら側にある。
> [Place] at the bottom of the page => ページの一番下
> [Place] at the top of the list => リストの一番上
> There is mud all over your coat. => あなたのコートのあちこちに泥がある。
> She was by my side. => 彼女は私のそばにいた。
> [NP] children around the world => 世界中の子供
> There is a village across the lake. => 湖の向こうに村がある。
> There is a bridge across the valley. => 谷に橋がかかっている。

# One goes to where a thing is, and not to the thing.
template approached(en, ja)
  [en:VP go:pos=v:* to the "$en"] [ja:VP $jaのところに 行く:pos=v:*];
end
use approached(window, 窓);
use approached(door, ドア);
[en:VP turn:pos=v:* to the "left"] [ja:VP 左に 曲がる:pos=v:*];
[en:VP:conjugation=predicative in "time" for [1:NP]] [ja:VP [1:NP] に:pos=particle 間に合う:pos=v:*];
[en:PP in "time" for [1:NP]] [ja:PP [1:NP] に間に合うように];
> She went to the window. => 彼女は窓のところに行った。
> He went to the door. => 彼はドアのところに行った。
> The car turned to the left. => 車は左に曲がった。
> We were in time for the movie. => 私たちは映画に間に合った。
> He came home in time for dinner. => 彼は夕食に間に合うように帰ってきた。

# Where a person comes from or lives describes the person, after these verbs.
template hailing(verb, rest, particle, ja)
  [en:VP $verb:pos=v:* $rest [1:NP:sem=person:closed!=yes:pronoun!=speaker|listener] from [2:NP:sem=place]]
  [ja:VP [2:NP] から来た [1:NP] $particle:pos=particle $ja:pos=v:*];
end
use hailing(meet, , に, 会う);
use hailing(talk, with, と, 話す);
use hailing(marry, , と, 結婚する);
template residing(verb, rest, particle, ja)
  [en:VP $verb:pos=v:* $rest [1:Poss] [2:N:sem=kin] in [3:NP:sem=place]]
  [ja:VP [3:NP] にいる [2:N] $particle:pos=particle $ja:pos=v:*] @drop=1;
end
use residing(write, to, に, 手紙を書く);
use residing(call, , に, 電話する);
use residing(visit, , を, 訪ねる);
> I met a teacher from Canada. => 私はカナダから来た先生に会った。
> We talked with students from India. => 私たちはインドから来た学生と話した。
> He married a woman from Spain. => 彼はスペインから来た女性と結婚した。
> She wrote to her aunt in London. => 彼女はロンドンにいる叔母に手紙を書いた。
> I called my sister in Boston. => 私はボストンにいる姉に電話した。
> We visited our grandmother in Kyoto. => 私たちは京都にいる祖母を訪ねた。

# A work keeps its topic and its public.
[en:NP:closed=yes [1:NP:sem=text|art:closed!=yes:*] about [2:NP]] [ja:NP [2:NP] についての [1:NP:*]] @weight=-0.14;
[en:N:modified=yes [1:N:sem=text|art:*] for [2:N:sem=human:personNum=3pl:modified!=yes]] [ja:N [2:N] 向けの [1:N:*]] @weight=-0.14;
[en:VP:conjugation=predicative [1:NP:sem=time|day|place|thing|machine:closed!=yes:polarity={N}] for
    [2:VP:conjugation=presentParticiple:gap!=anyParticle]]
[ja:VP [2:VP] ための [1:NP] だ:pos=aux:polarity={N}:*] @weight=-0.54;
> We watched a program about whales. => 私たちはクジラについての番組を見た。
> She is looking for a dictionary for beginners. => 彼女は初心者向けの辞書を探している。
> This is a machine for making bread. => これはパンを作るための機械だ。

# What has an effect, and what a shop has.
template effect(en)
  [en:VP have:pos=v:* [1:Article] [2:AP] "$en" on [3:NP]]
  [ja:VP [3:NP] に:pos=particle [2:AP:inflection=attributive] 影響を 与える:pos=v:*] @drop=1 @weight=-0.14;
end
use effect(impact);
template stocked(en, ja)
  [en:VP have:pos=v:* "$en" in [1:NP:sem=color]] [ja:VP $ja [1:NP] が:pos=particle ある:pos=v:*];
  [en:VP have:pos=v:* "$en" in [1:Article] [2:AP] "size"]
  [ja:VP $ja [2:AP:inflection=attributive] サイズが ある:pos=v:*] @drop=1;
end
use stocked(this, これの);
use stocked(it, それの);
> The rain had a big impact on the harvest. => 雨は収穫に大きい影響を与えた。
> Do you have this in red? => これの赤があるの？
> Do you have it in black? => それの黒があるの？
> Do you have this in a smaller size? => これのもっと小さいサイズがあるの？
> Do you have it in a bigger size? => それのもっと大きいサイズがあるの？

# The outer of two places describes the inner.
> We sat on a rock in the garden. => 私たちは庭の岩に座った。
> The ball rolled under the sofa. => ボールはソファの下に転がった。

# A service keeps its destination, and a seat its window.
template service(en, ja)
  [en:N:modified=yes:sem=vehicle $en:pos=n:* to [1:NP:sem=place]] [ja:N [1:NP] 行きの $ja:pos=n:*] @weight=-0.64;
end
use service(bus, バス);
use service(train, 電車);
template seating(en, ja)
  [en:N:modified=yes:sem=place $en:pos=n:* by the "window"] [ja:N 窓際の $ja:pos=n:*];
  [en:N:modified=yes:sem=place $en:pos=n:* near the "window"] [ja:N 窓の近くの $ja:pos=n:*];
end
use seating(seat, 席);
use seating(table, テーブル);
> Is this the bus to the museum? => これは博物館行きのバスなの？
> This is the train to Nara. => これは奈良行きの電車だ。
> I want a seat by the window. => 私は窓際の席が欲しい。
> She chose a seat near the window. => 彼女は窓の近くの席を選んだ。
> I booked a table by the window. => 私は窓際のテーブルを予約した。
> I'd like a table near the window. => 私は窓の近くのテーブルが欲しい。

# A sum after "for" is a price.
template price(en, ja)
  [en:Adv:kind=manner for [1:Num] $en:pos=n] [ja:Adv [1:Num] $jaで];
end
use price(dollar, ドル);
use price(yen, 円);
use price(euro, ユーロ);
> He sold his camera for 200 dollars. => 彼は200ドルでカメラを売った。
> She sold the book for 300 yen. => 彼女は300円で本を売った。
> They sold the chair for ten euros. => 彼らは10ユーロで椅子を売った。

# When something is, after "be".
[en:VP:conjugation=predicative at [1:Clock] on [2:NP:sem=day]] [ja:VP [2:NP] の [1:Clock] だ:pos=aux:*];
[en:VP:conjugation=predicative at [1:Num:size=small|tens] on [2:NP:sem=day]] [ja:VP [2:NP] の [1:Num] 時 だ:pos=aux:*];
[en:VP:conjugation=predicative "next" [1:N:sem=day:modified!=yes]] [ja:VP 次の [1:N] だ:pos=aux:*];
[en:VP:conjugation=predicative in [1:Span]]
[ja:VP:subjectSem=animate [1:Span] で 着く:pos=v:*]
[ja:VP [1:Span] 後 だ:pos=aux:*] @weight=-0.14;
> The test is at ten o'clock on Monday. => テストは月曜日の10時だ。
> The party is at two on Sunday. => パーティーは日曜日の2時だ。
> Her birthday is next Tuesday. => 彼女の誕生日は次の火曜日だ。
> The next train is in five minutes. => 次の電車は5分後だ。

# After 's, too, the phrase stays with the noun.
[en:VP:personNum=3sg:conjugation=thirdSingular "'s" [1:NP:sem=unit|time] to [2:NP:sem=place]]
[ja:VP [2:NP] まで [1:NP] だ:pos=aux:*] @weight=2;
[en:VP:personNum=3sg:conjugation=thirdSingular "'s" [1:NP:sem=person|group|place:pronoun!=speaker|listener|it:closed!=yes:polarity!=negative] [2:Place]]
[ja:VP [2:Place] の [1:NP] だ:pos=aux:*] @weight=1.14;
> It's two miles to the beach. => ビーチまで2マイルだ。
> He's a teacher at our school. => 彼は私たちの学校の先生だ。

# An event happens at a place, where a thing is in it.
[en:Exist [1:NP:sem=event:polarity={N}:*] [2:Place]] [ja:Exist [2:Place] で:pos=particle [1:NP] が:pos=particle ある:pos=v:polarity={N}:*];
[en:Place in the "neighborhood"] [ja:Place 近所];
> There was an accident near the school. => 学校の近くで事故があった。
> There is a bakery in the neighborhood. => 近所にパン屋がある。

# What one holds meanwhile, and phrases that a verb asks for.
[en:PP with [1:NP] in [2:Poss] hand:pos=n] [ja:PP:use=noun [1:NP] を手に持った] [ja:PP [1:NP] を手に持って] @drop=2;
[en:PP with [1:NP] in [2:Poss] "mouth"] [ja:PP:use=noun [1:NP] をくわえた] [ja:PP [1:NP] をくわえて] @drop=2;
[en:PP for [1:AP] "reasons"] [ja:PP [1:AP:inflection=attributive] 理由で];
[en:VP have:pos=v:* a "question" for [1:NP:sem=person]] [ja:VP [1:NP] に質問が ある:pos=v:*];
[en:VP stay:pos=v:* at [1:NP:sem=person:pronoun!=speaker|listener|it] 's:pos=particle] [ja:VP [1:NP] の家に 泊まる:pos=v:*];
> She came in with a letter in her hand. => 彼女は手紙を手に持って入った。
> The dog ran with a bone in its mouth. => 犬は骨をくわえて走った。
> [PP] for political reasons => 政治的な理由で
> She has a question for the teacher. => 彼女は先生に質問がある。
> I stayed at my cousin's. => 私はいとこの家に泊まった。
> Ken will help me with this. => ケンはこれを手伝う。
