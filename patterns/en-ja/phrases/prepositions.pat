# Prepositions. The noun's meaning chooses the particle, and before a noun the phrase ends in の. Model-written.

# A place has no particle of its own: it takes で with an action, and に with being or putting. The verbs that turn で
# into に or を are listed in prepositions.postgen.xml.
[en:PP [1:Place]] [ja:PP:use=noun [1:Place] の] [ja:PP [1:Place] で:pos=particle:postGen=where];
[en:Place in [1:NP]] [ja:Place [1:NP]];
[en:Place at [1:NP]] [ja:Place [1:NP]];
[en:Place on [1:NP]] [ja:Place [1:NP] の上:postGen=surface];
[en:Place on [1:NP:sem=place|vehicle|machine|abstract|activity|event|body|group|text|art|clothing|instrument|food|plant|money]]
[ja:Place [1:NP]] @weight=0.5;
[en:Place on the wall] [ja:Place 壁];
[en:Place here] [ja:Place ここ];
[en:Place there] [ja:Place そこ];
[en:Place over there] [ja:Place あそこ];
[en:Place near here] [ja:Place この近く];
[en:Place around here] [ja:Place この辺];
> We played in the park. => 私たちは公園で遊んだ。
> She is at the station. => 彼女は駅にいる。
> The key is on the desk. => 鍵は机の上にある。
> [Place] on the island => 島
> There is a map on the wall. => 壁に地図がある。
> [Place] here => ここ
> The bag is there. => かばんはそこにある。
> The bank is over there. => 銀行はあそこにある。
> There is a bank near here. => この近くに銀行がある。
> There is a shop around here. => この辺に店がある。

# A position beside something is a noun in Japanese.
template place(en, ja, sem, weight)
  [en:Place $en [1:NP:sem=$sem]] [ja:Place [1:NP] $ja] @weight=$weight;
end
use place(inside, の中);
use place(outside, の外);
use place(under, の下);
use place(below, の下);
use place(beneath, の下);
use place(above, の上);
use place(over, の上);
use place(on top of, の上);
use place(near, の近く);
use place(beside, のそば);
use place(by, のそば, place|plant, 0.4);
use place(next to, の隣);
use place(behind, の後ろ);
use place(beyond, の向こう);
use place(in front of, の前);
use place(around, の周り);
use place(between, の間);
use place(among, の中);
use place(across from, の向かい);
use place(opposite, の向かい);
use place(in the middle of, の真ん中);
use place(at the top of, の頂上);
use place(at the bottom of, の底);
use place(at the back of, の奥);
use place(on the other side of, の向こう側);
use place(all over, 中, place, 0.6);
> The cat is inside the box. => 猫は箱の中にいる。
> The dog is outside the house. => 犬は家の外にいる。
> The ball is under the bed. => ボールはベッドの下にある。
> The village is below the castle. => 村は城の下にある。
> The key is beneath the box. => 鍵は箱の下にある。
> The clock is above the door. => 時計はドアの上にある。
> There is a lamp over the table. => テーブルの上にランプがある。
> The cat is on top of the car. => 猫は車の上にいる。
> The hotel is near the station. => ホテルは駅の近くにある。
> The dog is beside the door. => 犬はドアのそばにいる。
> The hotel is by the lake. => ホテルは湖のそばにある。
> The bank is next to the hotel. => 銀行はホテルの隣にある。
> The boy is behind the tree. => 男の子は木の後ろにいる。
> The town is beyond the river. => 町は川の向こうにある。
> The car is in front of the house. => 車は家の前にある。
> There are trees around the pond. => 池の周りに木がある。
> The shop is between the bank and the hotel. => 店は銀行とホテルの間にある。
> There is a doctor among the guests. => 客の中に医者がいる。
> The park is across from the school. => 公園は学校の向かいにある。
> The bank is opposite the station. => 銀行は駅の向かいにある。
> The table is in the middle of the room. => テーブルは部屋の真ん中にある。
> The temple is at the top of the mountain. => 寺は山の頂上にある。
> The ring is at the bottom of the lake. => 指輪は湖の底にある。
> The desk is at the back of the room. => 机は部屋の奥にある。
> The school is on the other side of the river. => 学校は川の向こう側にある。
> There are hotels all over the town. => 町中にホテルがある。

# Any other preposition has one form before a verb and one before a noun. A row with a `sem` beats the general one.
template preposition(en, verb, noun, sem, weight)
  [en:PP $en [1:NP:sem=$sem]] [ja:PP:use=noun [1:NP] $noun] [ja:PP [1:NP] $verb:pos=particle] @weight=$weight;
end

# Direction and path.
use preposition(to, に, への);
use preposition(into, に, への);
use preposition(onto, の上に, の上への);
use preposition(toward, の方へ, への);
use preposition(towards, の方へ, への);
use preposition(as far as, まで, までの, place);
use preposition(from, から, からの);
use preposition(out of, から, からの);
use preposition(off, から, からの);
use preposition(away from, から離れて, から離れた);
use preposition(through, を通って, を通る);
use preposition(across, を横切って, の向こうの);
use preposition(along, に沿って, 沿いの);
use preposition(past, を通り過ぎて, の先の, place);
use preposition(down, を下って, の先の);
use preposition(up, を上って, の上の);
> [PP] to the station => 駅に
> [PP] into the room => 部屋に
> [PP] onto the table => テーブルの上に
> [PP] toward the door => ドアの方へ
> [PP] towards the sea => 海の方へ
> We walked as far as the lake. => 私たちは湖まで歩いた。
> [PP] from my mother => 私の母から
> [PP] out of the box => 箱から
> [PP] off the roof => 屋根から
> [PP] away from the town => 町から離れて
> [PP] through the forest => 森を通って
> [PP] across the park => 公園を横切って
> [PP] along the river => 川に沿って
> [PP] past the bank => 銀行を通り過ぎて
> [PP] down the hill => 丘を下って
> [PP] up the hill => 丘を上って

# A starting point, and a stretch between two points.
[en:PP from [1:Place]] [ja:PP:use=noun [1:Place] からの] [ja:PP [1:Place] から:pos=particle] @weight=-0.1;
[en:PP from [1:NP] to [2:NP]] [ja:PP:use=noun [1:NP] から [2:NP] までの] [ja:PP [1:NP] から [2:NP] まで:pos=particle];
[en:NP:closed=yes the [1:N:sem=abstract:*] between [2:NP]] [ja:NP [2:NP] の [1:N:*]];
> The cat came from under the bed. => 猫はベッドの下から来た。
> We walked from the station to the hotel. => 私たちは駅からホテルまで歩いた。
> [NP] the similarity between frogs and fish => カエルと魚の類似点

# Company, means and manner.
use preposition(with, で, のある);
use preposition(with, と, との, animate|group, 0.5);
use preposition(with, と一緒に, 付きの, food, 0.4);
use preposition(with, で, の, body, 0.4);
use preposition(along with, と一緒に, と一緒の);
use preposition(without, なしで, のない);
use preposition(by, で, による);
use preposition(by, に, による, animate|group, 0.5);
use preposition(in, の中で, の中の, weather, 0.4);
use preposition(in, を着て, を着た, clothing, 0.4);
use preposition(like, のように, のような);
use preposition(unlike, と違って, と違う);
use preposition(as, として, としての);
> I washed it with soap. => 私は石鹸でそれを洗った。
> [PP] with Mary => メアリーと
> I drink tea with cake. => 私はケーキと一緒にお茶を飲む。
> [NP] a girl with long legs => 長い足の女の子
> [PP] along with the letter => 手紙と一緒に
> [PP] without a map => 地図なしで
> [PP] by truck => トラックで
> I was praised by the teacher. => 私は先生に褒められた。
> They danced in the wind. => 彼らは風の中で踊った。
> She came in a red dress. => 彼女は赤いドレスを着て来た。
> He swims like a fish. => 彼は魚のように泳ぐ。
> Unlike Tom, I am busy. => トムと違って、私は忙しい。
> [PP] as a teacher => 先生として

# Purpose, price and cause.
use preposition(for, のために, のための);
use preposition(for, に, の, food, 0.5);
use preposition(for, に, の, day, 0.5);
use preposition(for, で, の, money|unit, 0.5);
use preposition(for the sake of, のために, のための);
use preposition(because of, のせいで, による);
use preposition(due to, のために, による);
use preposition(on account of, のために, による);
use preposition(thanks to, のおかげで, による);
use preposition(in spite of, にもかかわらず, に反する);
use preposition(despite, にもかかわらず, に反する);
> I sang for the children. => 私は子供のために歌った。
> We ate fish for dinner. => 私たちは夕食に魚を食べた。
> [PP] for my birthday => 私の誕生日に
> [PP] for ten dollars => 10ドルで
> He works for the sake of his family. => 彼は家族のために働いている。
> We stopped because of the snow. => 私たちは雪のせいで止まった。
> [PP] due to the storm => 嵐のために
> [PP] on account of illness => 病気のために
> [PP] thanks to your advice => あなたのアドバイスのおかげで
> We played in spite of the rain. => 私たちは雨にもかかわらず遊んだ。
> He came despite the snow. => 彼は雪にもかかわらず来た。

# Time.
use preposition(in, に, の, when);
use preposition(on, に, の, when);
use preposition(at, に, の, when);
use preposition(for, の間, の, time, 0.5);
use preposition(by, までに, までの, when, 0.5);
use preposition(before, の前に, の前の);
use preposition(after, の後で, の後の);
use preposition(during, の間に, の間の);
use preposition(until, まで, までの);
use preposition(till, まで, までの);
use preposition(since, から, からの);
use preposition(within, 以内に, 以内の);
use preposition(at the end of, の終わりに, の終わりの, when|event);
use preposition(at the beginning of, の初めに, の初めの);
use preposition(on the way to, に行く途中で, に行く途中の);
> It snows in winter. => 冬に雪が降る。
> [PP] on my birthday => 私の誕生日に
> [PP] at that hour => その時間に
> [PP] for the summer => 夏の間
> Finish it by Friday. => 金曜日までにそれを終えてください。
> I ran before breakfast. => 私は朝食の前に走った。
> We talked after the meeting. => 私たちは会議の後で話した。
> He slept during the movie. => 彼は映画の間に寝た。
> I will wait until Monday. => 私は月曜日まで待つ。
> We worked till morning. => 私たちは朝まで働いた。
> [PP] since Monday => 月曜日から
[en:PP within [1:Span]] [ja:PP:use=noun [1:Span] 以内の] [ja:PP [1:Span] 以内に] @weight=0.7;
> [PP] within three days => 3日以内に
> [PP] within the budget => 予算以内に
> [PP] at the end of the summer => 夏の終わりに
> [PP] at the beginning of April => 4月の初めに
> I met Tom on the way to the station. => 私は駅に行く途中でトムに会った。

# Topic, exception and addition.
use preposition(about, について, についての);
use preposition(on, について, についての, study, 0.4);
use preposition(against, に対して, に対する);
use preposition(against, に, に対する, thing|place|plant|material|body, 0.4);
use preposition(against, に反して, に反する, abstract|feeling|text, 0.4);
> [PP] against the wall => 壁に
> [PP] against my advice => 私のアドバイスに反して
use preposition(except, 以外は, 以外の);
use preposition(except for, を除いて, 以外の);
use preposition(besides, のほかに, 以外の);
use preposition(in addition to, に加えて, 以外の);
use preposition(instead of, の代わりに, の代わりの);
use preposition(on behalf of, を代表して, を代表する);
use preposition(according to, によると, による);
use preposition(compared to, と比べて, と比べた);
use preposition(as for, については, についての);
> [PP] about the war => 戦争について
> [PP] on history => 歴史について
> [PP] against the enemy => 敵に対して
> I work every day except Sunday. => 私は日曜日以外は毎日働いている。
> [PP] except for Tom => トムを除いて
> [PP] besides English => 英語のほかに
> [PP] in addition to the money => お金に加えて
> I drank tea instead of coffee. => 私はコーヒーの代わりにお茶を飲んだ。
> [PP] on behalf of the company => 会社を代表して
> According to Tom, she is busy. => トムによると、彼女は忙しい。
> Compared to Tokyo, this town is small. => 東京と比べて、この町は小さい。
> [PP] as for the money => お金については

# A standard that no comparative has taken.
-[en:PP [1:Than]] [ja:PP:use=noun [1:Than] 以上の] [ja:PP [1:Than] より:pos=particle];
> [PP] than a horse => 馬より

# More positions.
use place(at the foot of, のふもと);
use place(at the side of, の脇);
use place(at the edge of, の端);
use place(on the edge of, の端);
use place(at the front of, の前の方);
use place(in the back of, の後ろ);
use place(in back of, の後ろ);
use place(in the center of, の中心);
use place(in the corner of, の隅);
use place(on the left of, の左側);
use place(on the right of, の右側);
use place(to the left of, の左);
use place(to the right of, の右);
use place(north of, の北);
use place(south of, の南);
use place(east of, の東);
use place(west of, の西);
use place(ahead of, の前);
use place(inside of, の中);
use place(outside of, の外);
use place(underneath, の下);
use place(close to, の近く, place, -0.3);
use place(by, のそば, thing, -0.2);
use place(throughout, 中, place, 0.6);
> [Place] at the foot of the hill => 丘のふもと
> [Place] at the side of the pond => 池の脇
> [Place] at the edge of the forest => 森の端
> [Place] on the edge of the bed => ベッドの端
> [Place] at the front of the bus => バスの前の方
> [Place] in the back of the truck => トラックの後ろ
> [Place] in back of the house => 家の後ろ
> [Place] in the center of the town => 町の中心
> [Place] in the corner of the room => 部屋の隅
> [Place] on the left of the bank => 銀行の左側
> [Place] on the right of the bank => 銀行の右側
> [Place] to the left of the door => ドアの左
> [Place] to the right of the door => ドアの右
> [Place] north of Tokyo => 東京の北
> [Place] south of Tokyo => 東京の南
> [Place] east of Tokyo => 東京の東
> [Place] west of Tokyo => 東京の西
> [Place] ahead of Tom => トムの前
> [Place] inside of the box => 箱の中
> [Place] outside of the town => 町の外
> [Place] underneath the desk => 机の下
> [Place] close to the sea => 海の近く
> [Place] by the door => ドアのそば
> [Place] throughout Japan => 日本中

# The verb may ask for に or を.
> The cat hid under the desk. => 猫は机の下に隠れた。
> We strolled on the island. => 私たちは島を散歩した。
