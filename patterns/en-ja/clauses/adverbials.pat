# More adverbial and relative clauses, and ellipsis. Model-written.

template conjunction(en, before, form, tense, ja, weight=0.04)
  [en:Sub $en [1:Clause:gap!=anyParticle]]
  [ja:Sub $before [1:Clause:role=sub:inflection=$form:tense=$tense] $ja] @weight=$weight;
end
use conjunction from "../words/conjunctions.tsv";
template participleLink(en, form, tense, ja)
  [en:Sub $en [1:VP:conjugation=presentParticiple:gap!=anyParticle]]
  [ja:Sub [1:VP:inflection=$form:tense=$tense] $ja] @weight=0.04;
end
use participleLink from "../words/participle-links.tsv";
> The moment he came, she laughed. => 彼が来たとたんに、彼女は笑った。
> He walked instead of running. => 彼は走る代わりに歩いた。

# Conditions.
[en:Sub if [1:Subj] "were" to [2:VP:conjugation=plain:gap!=anyParticle]] [ja:Sub もし [1:Subj:role=sub] [2:VP] としたら];
[en:Sub if [1:Subj] should [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:Sub 万一 [1:Subj:role=sub] [2:VP:inflection=tara]];
[en:Sub should [1:Subj] [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:Sub 万一 [1:Subj:role=sub] [2:VP:inflection=tara]] @weight=-2;
[en:Sub "had" [1:Subj] [2:VP:conjugation=pastParticiple:gap!=anyParticle]]
[ja:Sub もし [1:Subj:role=sub] [2:VP] ている:pos=aux:inflection=tara] @weight=-1;
[en:Sub if [1:Subj] "had" [2:VP:conjugation=pastParticiple:gap!=anyParticle]]
[ja:Sub もし [1:Subj:role=sub] [2:VP] ている:pos=aux:inflection=tara];
[en:Sub if it be:pos=v:tense=past not for [1:NP]] [ja:Sub もし [1:NP] がなかったら];
[en:Sub if it have:pos=aux not "been" for [1:NP]] [ja:Sub もし [1:NP] がなかったら];
[en:Sub "had" it not "been" for [1:NP]] [ja:Sub もし [1:NP] がなかったら];
[en:Sub if you "want" to [1:VP:conjugation=plain:gap!=anyParticle]] [ja:Sub [1:VP] たい:pos=aux なら];
[en:Sub if it be:pos=v fine] [ja:Sub 晴れたら] @weight=0.1;
[en:Sub if it be:pos=v fine [1:Adv:kind=time]] [ja:Sub [1:Adv] 晴れたら];
-[en:Sub if [1:VP:conjugation=pastParticiple:gap=anyParticle]] [ja:Sub [1:VP] れる:pos=aux:inflection=conditional];
-[en:Sub unless [1:VP:conjugation=pastParticiple:gap=anyParticle]] [ja:Sub [1:VP] れる:pos=aux:polarity=negative 限り];
[en:Sub as far as [1:NP] be:pos=v "concerned"] [ja:Sub [1:NP] に関する限り];
> If he were to win, she would cry. => もし彼が勝つとしたら、彼女は泣くだろう。
> If he should come, please wait. => 万一彼が来たら、待ってください。
> Should he come, please wait. => 万一彼が来たら、待ってください。
> Had he come, she would laugh. => もし彼が来ていたら、彼女は笑うだろう。
> If he had come, she would laugh. => もし彼が来ていたら、彼女は笑うだろう。
> If it were not for water, we would die. => もし水がなかったら、私たちは死ぬだろう。
> If it had not been for the map, we would cry. => もし地図がなかったら、私たちは泣くだろう。
> Had it not been for the map, we would cry. => もし地図がなかったら、私たちは泣くだろう。
> If you want to swim, come. => 泳ぎたいなら、来てください。
> If it is fine, let's swim. => 晴れたら、泳ごう。
> If it's fine tomorrow, let's swim. => 明日晴れたら、泳ごう。
> If washed, the car is beautiful. => 洗われれば、車は美しい。
> Unless invited, he doesn't come. => 招待されない限り、彼は来ない。
> As far as the price is concerned, it is good. => 値段に関する限り、いい。

# Purpose, manner and sequence.
[en:S to [1:VP:conjugation=plain:gap!=anyParticle] , [2:S]] [ja:S [1:VP] ためには、 [2:S:*]] @weight=-0.8;
[en:S in order to [1:VP:conjugation=plain:gap!=anyParticle] , [2:S]] [ja:S [1:VP] ために、 [2:S:*]];
[en:VP:closed=yes [1:VP:closed!=yes:*] so as to [2:VP:conjugation=plain:gap!=anyParticle]] [ja:VP [2:VP] ために [1:VP:*]];
[en:Sub so [1:Subj] can [2:VP:conjugation=plain:gap!=anyParticle]] [ja:Sub [1:Subj:role=sub] [2:VP] える:pos=aux ように];
[en:Sub so you do not [1:VP:conjugation=plain:gap!=anyParticle]] [ja:Sub [1:VP:polarity=negative] ように];
[en:Sub so [1:Subj] will not [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:Sub [1:Subj:role=sub] [2:VP:polarity=negative] ように] @weight=-0.5;
[en:Sub so that [1:Subj] could [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:Sub [1:Subj:role=sub] [2:VP] える:pos=aux ように];
[en:Sub as [1:Subj] say:pos=v:conjugation=finite:tense={T}] [ja:Sub [1:Subj:role=sub] 言う:pos=v:tense={T} とおりに];
[en:Sub as [1:Subj] be:pos=v "told"] [ja:Sub 言われたとおりに] @drop=1;
[en:Sub as be:pos=v often the case with [1:NP]] [ja:Sub [1:NP] にはよくあることだが];
[en:Sub "having" [1:VP:conjugation=pastParticiple:gap!=anyParticle]] [ja:Sub [1:VP:tense=past] ので];
[en:S "being" [1:VP:conjugation=predicative:gap!=anyParticle] , [2:S]]
[ja:S [1:VP:subjectSem=human:inflection=nominal] ので、 [2:S:*]];
[en:Sub "seen" from [1:NP]] [ja:Sub [1:NP] から見ると];
[en:S no sooner "had" [1:Subj] [2:VP:conjugation=pastParticiple:gap!=anyParticle] than [3:S]]
[ja:S [1:Subj:role=sub] [2:VP] とすぐに、 [3:S:*]];
[en:Barely hardly] [ja:Barely];
[en:Barely scarcely] [ja:Barely];
[en:S [1:Subj] "had" [2:Barely] [3:VP:conjugation=pastParticiple:gap!=anyParticle] when [4:S]]
[ja:S [1:Subj:role=sub] [3:VP] とすぐに、 [4:S:*]] @drop=2;
[en:S [1:Barely] "had" [2:Subj] [3:VP:conjugation=pastParticiple:gap!=anyParticle] when [4:S]]
[ja:S [2:Subj:role=sub] [3:VP] とすぐに、 [4:S:*]] @drop=1;
[en:S [1:Clause:gap!=anyParticle] , while [2:Clause:gap!=anyParticle]] [ja:S [1:Clause] が、 [2:Clause:*]] @weight=0.1;
[en:S [1:Clause:gap!=anyParticle] , for [2:Clause:gap!=anyParticle]]
[ja:S [2:Clause:role=sub:inflection=nominal] ので、 [1:Clause:*]];
[en:S [1:Clause:gap!=anyParticle] , or [2:Clause:gap!=anyParticle]] [ja:S [1:Clause] 。さもないと [2:Clause:*]] @weight=-0.3;
[en:S [1:Clause:gap!=anyParticle] , yet [2:S]] [ja:S [1:Clause] が、それでも [2:S:*]];
[en:S [1:S] , though] [ja:S でも [1:S:*]] @weight=0.23;
[en:S because [1:Clause:gap!=anyParticle]] [ja:S [1:Clause:role=sub] から だ:pos=aux:*] @weight=-1;
[en:VP:closed=yes [1:VP:conjugation=past:gap!=anyParticle] but [2:VP:conjugation=past:gap!=anyParticle:*]]
[ja:VP [1:VP] が、 [2:VP:*]] @weight=-0.3;
[en:VP:closed=yes [1:VP:conjugation={F}:gap!=anyParticle] , and [2:VP:conjugation={F}:gap!=anyParticle:*]]
[ja:VP [1:VP:inflection=te] 、 [2:VP:*]] @weight=-0.6;
[en:VP:closed=yes [1:VP:conjugation={F}:gap!=anyParticle] , [2:VP:conjugation={F}:gap!=anyParticle] and [3:VP:conjugation={F}:gap!=anyParticle:*]]
[ja:VP [1:VP:inflection=te] 、 [2:VP:inflection=te] 、 [3:VP:*]] @weight=-0.9;
-[en:VP:closed=yes [1:VP:conjugation=finite:gap!=anyParticle] , but [2:VP:conjugation=finite:gap!=anyParticle:*]]
 [ja:VP [1:VP] が、 [2:VP:*]];
[en:VP:closed=yes not only [1:VP:conjugation={F}:gap!=anyParticle] but also [2:VP:conjugation={F}:gap!=anyParticle:*]]
[ja:VP [1:VP:tense=present:inflection=attributive] だけでなく [2:VP:*]] @weight=-0.3;
[en:VP:closed=yes neither [1:VP:conjugation={F}:gap!=anyParticle] nor [2:VP:conjugation={F}:gap!=anyParticle:*]]
[ja:VP [1:VP:polarity=negative] し [2:VP:polarity=negative:*]] @weight=-0.3;
[en:VP:closed=yes know:pos=v:* "better" than to [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [1:VP] ほど愚か だ:pos=aux:polarity=negative:*];
[en:VP:closed=yes:conjugation=present should know "better" than to [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [1:VP] べきだ:pos=aux:polarity=negative:*];
[en:VP:closed=yes:conjugation=present should have "known" "better" than to [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [1:VP] べきだ:pos=aux:tense=past:polarity=negative:*];
> To win, you must run. => 勝つためには、あなたは走らなければならない。
> In order to win, he ran. => 勝つために、彼は走った。
> He ran so as to win. => 彼は勝つために走った。
> Open the door so he can come. => 彼が来られるようにドアを開けてください。
> Run so you don't miss the train. => 電車に乗り遅れないように走ってください。
> Close the door so the baby won't cry. => 赤ちゃんが泣かないようにドアを閉めてください。
> He opened the door so that she could come. => 彼は彼女が来られるようにドアを開けた。
> Sing as he said. => 彼が言ったとおりに歌ってください。
> He sang as he was told. => 彼は言われたとおりに歌った。
> As is often the case with Tom, he slept. => トムにはよくあることだが、彼は寝た。
> Having sold the car, he walks. => 車を売ったので、彼は歩く。
> Being busy, she didn't come. => 忙しいので、彼女は来なかった。
> Seen from the sea, the town is small. => 海から見ると、町は小さい。
> No sooner had he come than she laughed. => 彼が来るとすぐに、彼女は笑った。
> He had hardly come when she laughed. => 彼が来るとすぐに、彼女は笑った。
> Scarcely had he come when she laughed. => 彼が来るとすぐに、彼女は笑った。
> He is rich, while she is poor. => 彼は金持ちだが、彼女は貧しい。
> He slept, for the room was dark. => 部屋が暗かったので、彼は寝た。
> We must run, or he will win. => 私たちは走らなければならない。さもないと彼は勝つ。
> He is rich, yet she is sad. => 彼は金持ちだが、それでも彼女は悲しい。
> He came, though. => でも彼は来た。
> Because he lied. => 彼が嘘をついたからだ。
> He ran but lost. => 彼は走ったが、負けた。
> He opened the door, and laughed. => 彼はドアを開けて、笑った。
> He came, sang and danced. => 彼は来て、歌って、踊った。
> He studied, but can't swim. => 彼は勉強したが、泳げない。
> He not only sang but also danced. => 彼は歌うだけでなく踊った。
> He neither sings nor dances. => 彼は歌わないし踊らない。
> He knows better than to lie. => 彼は嘘をつくほど愚かではない。
> You should know better than to lie. => あなたは嘘をつくべきではない。
> He should have known better than to lie. => 彼は嘘をつくべきではなかった。

# A verb phrase that English leaves out.
[en:S [1:Clause:gap!=anyParticle] , but [2:Subj] could not]
[ja:S [1:Clause] が、 [2:Subj] できる:pos=v:tense=past:polarity=negative:*];
[en:S [1:Clause:gap!=anyParticle] , but could not] [ja:S [1:Clause] が、 できる:pos=v:tense=past:polarity=negative:*];
[en:S [1:Clause:gap!=anyParticle] , but [2:Subj] can not] [ja:S [1:Clause] が、 [2:Subj] できる:pos=v:polarity=negative:*];
[en:S [1:Clause:gap!=anyParticle] , but [2:Subj] be:pos=v:tense={T} not]
[ja:S [1:Clause] が、 [2:Subj] そう だ:pos=aux:tense={T}:polarity=negative:*];
[en:S [1:Clause:gap!=anyParticle] , but [2:Subj] do:pos=aux:tense={T} not]
[ja:S [1:Clause] が、 [2:Subj] そう だ:pos=aux:tense={T}:polarity=negative:*];
[en:S [1:AP] , be:pos=v not it] [ja:S [1:AP:tense=present:*] ね:pos=particle];
[en:S [1:NP] , be:pos=v not it] [ja:S [1:NP] だ:pos=aux:* ね:pos=particle] @weight=-0.3;
-[en:VP:closed=yes want:pos=v:* to] [ja:VP そう する:pos=v たい:pos=aux:*];
-[en:VP:closed=yes have:pos=v:* to] [ja:VP そう する:pos=v なければならない:pos=aux:*];
-[en:VP:closed=yes [1:Vo:*] [2:NP] to] [ja:VP [2:NP] に:pos=particle そうする [1:Vo:*]] @weight=-1;
-[en:VP:closed=yes [1:Vo:*] [2:NP] not to] [ja:VP [2:NP] に:pos=particle そうしない [1:Vo:*]];
> He tried to sing, but he couldn't. => 彼は歌おうとしたが、彼はできなかった。
> She tried to sleep, but couldn't. => 彼女は寝ようとしたが、できなかった。
> He can swim, but she can't. => 彼は泳げるが、彼女はできない。
> He is busy, but she isn't. => 彼は忙しいが、彼女はそうではない。
> He likes cats, but she doesn't. => 彼は猫が好きだが、彼女はそうではない。
> Beautiful, isn't it? => 美しいね？
> A big dog, isn't it? => 大きい犬だね？
> I don't want to. => 私はそうしたくない。
> He has to. => 彼はそうしなければならない。
> She told him to. => 彼女は彼にそうするように言った。
> She told him not to. => 彼女は彼にそうしないように言った。

# "The one who", and nouns of time, place and reason that need no relative word.
[en:VP:conjugation=predicative:closed=yes the only one who [1:VP:conjugation=finite:gap!=anyParticle]]
[ja:VP [1:VP:subjectSem=human:inflection=attributive] 唯一の人 だ:pos=aux:*];
[en:Clause [1:NP] be:pos=v the one who [2:VP:conjugation=finite:gap!=anyParticle]]
[ja:Clause [2:VP:subjectSem=human:inflection=nominal] のは [1:NP] だ:pos=aux:*];
[en:Clause [1:NP] be:pos=v the only one who [2:VP:conjugation=finite:gap!=anyParticle]]
[ja:Clause [2:VP:subjectSem=human:inflection=nominal] のは [1:NP] だけ だ:pos=aux:*];
template thingThat(en, ja)
  [en:NP:personNum=3sg:sem=abstract:closed=yes $en [1:Clause:gap=anyParticle]]
  [ja:NP [1:Clause:role=sub:inflection=attributive] $ja] @weight=-0.1;
end
use thingThat(something, こと);
use thingThat(something that, こと);
use thingThat(everything, ことすべて);
use thingThat(everything that, ことすべて);
use thingThat(all that, ことすべて);
[en:Ask be:pos=v:* there anything [1:Rel]] [ja:Ask 何か [1:Rel] ことは ある:pos=v:*] @weight=-0.2;
template circumstance(en, ja, sem)
  [en:NP:personNum=3sg:sem=$sem:closed=yes $en [1:Clause:gap!=anyParticle]]
  [ja:NP [1:Clause:role=sub:inflection=attributive] $ja] @weight=-0.45;
end
use circumstance(the day when, 日, day);
use circumstance(the time when, とき, time);
use circumstance(the day, 日, day);
use circumstance(the reason, 理由, abstract);
use circumstance(the place, 場所, place);
use circumstance(somewhere, 場所, place);
[en:Rel whom [1:Clause:gap=anyParticle]] [ja:Rel [1:Clause:role=sub:inflection=attributive]];
template pied(en)
  [en:Rel $en [1:Clause:gap!=anyParticle]] [ja:Rel [1:Clause:role=sub:inflection=attributive]];
end
use pied(with whom);
use pied(to whom);
use pied(with which);
use pied(on which);
use pied(for which);
[en:Rel for [1:NP:sem=animate] to [2:VP:conjugation=plain:gap=anyParticle]] [ja:Rel [1:NP] が [2:VP]];
[en:VP:conjugation=predicative:closed=yes what be:pos=v "called" [1:NP]] [ja:VP いわゆる [1:NP] だ:pos=aux:*];
[en:VP:conjugation=predicative:closed=yes what [1:Subj] call [2:NP]] [ja:VP いわゆる [2:NP] だ:pos=aux:*] @drop=1;
[en:VP:closed=yes believe:pos=v:* what [1:NP] say:pos=v:tense={T}] [ja:VP [1:NP] の 言う:pos=v:tense={T} ことを 信じる:pos=v:*];
[en:NP:personNum=3sg:sem=abstract:closed=yes what [1:NP:pronoun=speaker|listener] say:pos=v:conjugation=finite:tense={T}]
[ja:NP [1:NP] の 言う:pos=v:tense={T} こと];
> He may be the only one who came. => 彼は来た唯一の人かもしれない。
> Tom is the one who broke the cup. => カップを割ったのはトムだ。
> Mary was the only one who laughed. => 笑ったのはメアリーだけだ。
> [NP] something he said => 彼が言ったこと
> [NP] something that he said => 彼が言ったこと
> [NP] everything he said => 彼が言ったことすべて
> [NP] everything that he said => 彼が言ったことすべて
> [NP] all that he said => 彼が言ったことすべて
> Is there anything you want to ask? => 何か聞きたいことはあるの？
> I remember the day when he came. => 私は彼が来た日を覚えている。
> [NP] the time when he came => 彼が来たとき
> [NP] the day he came => 彼が来た日
> [NP] the reason he came => 彼が来た理由
> [NP] the place he swam => 彼が泳いだ場所
> [NP] somewhere he can swim => 彼が泳げる場所
> [NP] the man whom she invited => 彼女が招待した男
> [NP] the man with whom she danced => 彼女が踊った男
> [NP] the man to whom she sent the box => 彼女が箱を送った男
> [NP] the knife with which he cut the bread => 彼がパンを切ったナイフ
> [NP] the bed on which he slept => 彼が寝たベッド
> [NP] the company for which he works => 彼が働いている会社
> [NP] a book for children to read => 子供が読む本
> She is what is called a genius. => 彼女はいわゆる天才だ。
> She is what we call a genius. => 彼女はいわゆる天才だ。
> I believe what he said. => 私は彼の言ったことを信じる。
> What you say is true. => あなたの言うことは本当だ。
