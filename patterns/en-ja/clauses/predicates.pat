# Objects and subjects with a predicate of their own, and other complements. Model-written.

# What someone is taken or declared to be.
template deemed(verb, participle, ja, passive)
  [en:VP:closed=yes $verb:pos=v:* [1:NP] [2:NP]] [ja:VP [1:NP] を:pos=particle [2:NP] だと $ja:pos=v:*] @weight=-0.53;
  [en:VP:conjugation=predicative:closed=yes "$participle" [1:NP]] [ja:VP [1:NP] だと $passive:pos=v:*] @weight=-0.13;
end
use deemed(consider, considered, 考える, 考えられている);
use deemed(declare, declared, 宣言する, 宣言される);
[en:VP:conjugation=predicative:closed=yes "considered" [1:AP]] [ja:VP [1:AP:tense=present] と 考えられている:pos=v:*] @weight=0.13;
[en:VP:conjugation=predicative:closed=yes "seen" [1:VP:conjugation=presentParticiple:gap!=anyParticle]]
[ja:VP [1:VP] ところを 見られる:pos=v:*] @weight=0.13;
[en:VP:closed=yes hear:pos=v:* [1:NP:sem=anySem:sem=art|text|abstract] [2:Vt:conjugation=pastParticiple:object!=anySem]]
[ja:VP [1:NP] が:pos=particle [2:Vt] れる:pos=aux のを 聞く:pos=v:*] @weight=0.13;
> We consider her a friend. => 私たちは彼女を友達だと考える。
> The whale is considered a mammal. => クジラは哺乳類だと考えられている。
> They declared him the winner. => 彼らは彼を勝者だと宣言した。
> The area was declared a park. => 地域は公園だと宣言された。
> Snakes are considered dangerous. => 蛇は危険だと考えられている。
> She was seen leaving the hotel. => 彼女はホテルを出るところを見られた。
> I heard the song sung. => 私は歌が歌われるのを聞いた。

# Where something stands.
template sited(en)
  [en:VP:conjugation=predicative "$en" [1:Place]] [ja:VP [1:Place] に:pos=particle ある:pos=v:*] @weight=0.33;
end
use sited(located);
use sited(situated);
[en:VP:conjugation=predicative "included" in [1:NP]] [ja:VP [1:NP] に:pos=particle 含まれている:pos=v:*] @weight=0.33;
> Tax is included in the price. => 税金は値段に含まれている。
> The library is located behind the school. => 図書館は学校の後ろにある。
> The village is situated on a hill. => 村は丘にある。

# One action is preferred to another.
[en:VP:closed=yes:conjugation=present would rather [1:VP:conjugation=plain:gap!=anyParticle] than [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [2:VP] より [1:VP] たい:pos=aux:*] @weight=0.13;
use notTo(choose, ことを選ぶ);
> I would rather walk than wait. => 私は待つより歩きたい。
> She chose not to answer. => 彼女は答えないことを選んだ。

# "It" with a judgement.
template useless(en)
  [en:Clause it be:pos=v:tense={T} no $en [1:VP:conjugation=presentParticiple:gap!=anyParticle]]
  [ja:Clause [1:VP:inflection=te] も 無駄 だ:pos=aux:tense={T}:*] @weight=0.33;
end
use useless(use);
use useless(good);
[en:Clause it be:pos=v:tense={T} kind of you to [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:Clause [1:VP:inflection=te] くれるとは 親切 だ:pos=aux:tense={T}:*] @weight=0.33;
[en:Clause something be:pos=v:tense={T} wrong with [1:NP]] [ja:Clause [1:NP] はどこか おかしい:pos=adj:tense={T}:*] @weight=0.33;
[en:VP:closed=yes take:pos=v:* [1:NP:sem=person] [2:Span] to [3:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [1:NP] は:pos=particle [3:VP] のに [2:Span] かかる:pos=v:*] @weight=0.63;
> It is no use crying. => 泣いても無駄だ。
> It's no good waiting here. => ここで待っても無駄だ。
> It was kind of you to call. => 電話してくれるとは親切だった。
> Something is wrong with my watch. => 私の腕時計はどこかおかしい。
> It took her an hour to find the key. => 彼女は鍵を見つけるのに1時間かかった。
> It will take me a week to read this book. => 私はこの本を読むのに1週間かかる。

# A clause is the subject.
-[en:Subj:personNum=3sg:sem=abstract that [1:Clause:gap!=anyParticle]]
 [ja:Subj [1:Clause:role=sub:inflection=nominal] の は:pos=particle];
> That the earth is round is clear. => 地球が丸いのは明らかだ。

# After a request to be told, "if" is a condition of the listener's.
[en:VP:closed=yes let:pos=v:* [1:NP] "know" if you [2:VP:conjugation=finite:gap!=anyParticle]]
[ja:VP [2:VP:subjectSem=human:inflection=tara] 知らせる:pos=v:*] @drop=1 @weight=0.33;
> Let me know if you find it. => それを見つけたら知らせてください。

# Some do and others don't.
[en:S some [1:VP:conjugation=finite:gap!=anyParticle] and "others" do not]
[ja:S [1:VP:subjectSem=human:inflection=attributive] 人もいれば、そうでない人も いる:pos=v:*] @weight=0.33;
> Some drink coffee and others don't. => コーヒーを飲む人もいれば、そうでない人もいる。

# Moving along a road.
[en:VP ride:pos=v:* [1:NP:sem=anySem:sem=vehicle|animal] down [2:NP:sem=place]]
[ja:VP [1:NP] に乗って [2:NP] を:pos=particle 走る:pos=v:*] @weight=0.33;
> She rode a horse down the road. => 彼女は馬に乗って道を走った。

# A plan is moved to another time.
template rescheduled(en)
  [en:VP:conjugation=predicative "$en" to [1:NP:sem=anySem:sem=when]] [ja:VP [1:NP] に:pos=particle 変更される:pos=v:*] @weight=0.33;
end
use rescheduled(moved);
use rescheduled(changed);
> The party was moved to Friday. => パーティーは金曜日に変更された。
> The exam was changed to Monday. => 試験は月曜日に変更された。

# Booking for so many people, and rooms with something.
[en:N:modified=yes:sem=thing table:pos=n:* for [1:Num:size=small]] [ja:N [1:Num] 人用の 席:pos=n:*] @weight=0.33;
[en:N:modified=yes:sem=place room:pos=n:* with a view] [ja:N 眺めのいい 部屋:pos=n:*] @weight=0.33;
[en:PP under the name of [1:NP]] [ja:PP [1:NP] という名前で];
> I reserved a table for two. => 私は2人用の席を予約した。
> We want a room with a view. => 私たちは眺めのいい部屋が欲しい。
> [PP] under the name of Ken => ケンという名前で
