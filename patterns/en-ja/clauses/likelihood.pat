# Modals that guess or suggest, and conditions contrary to fact. Model-written.

# The denial belongs to the verb, and not to the modal.
[en:VP:closed=yes:conjugation=present must never [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP 決して [1:VP] てはいけない:pos=aux:*];
[en:Clause you may never [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:Clause あなたは決して [1:VP:polarity=negative] かもしれない:pos=aux:*];
[en:VP:closed=yes be:pos=aux:* not "allowed" to [1:VP:conjugation=plain:gap!=anyParticle]] [ja:VP [1:VP] てはいけない:pos=aux:*];
> Visitors are not allowed to take photos. => 訪問客は写真を撮ってはいけない。
> We must never forget his words. => 私たちは決して彼の言葉を忘れてはいけない。
> You may never find it. => あなたは決してそれを見つけないかもしれない。

# What must or should be so.
[en:Aux:takes=pastParticiple:conjugation=present:tense=past:polarity=negative must not have] [ja:Aux に違いない:pos=aux];
[en:Clause there must "be" [1:Exist]] [ja:Clause [1:Exist] に違いない:pos=aux:*];
[en:Clause there should "be" [1:Exist]] [ja:Clause [1:Exist] はずだ:pos=aux:*];
[en:Clause there could "be" [1:Exist]] [ja:Clause [1:Exist] かもしれない:pos=aux:*];
template expected(en, ja)
  [en:Clause [1:Subj:personNum=3sg|3pl] should $en [2:Adv:kind=time]] [ja:Clause [1:Subj] [2:Adv] $ja:pos=v はずだ:pos=aux:*];
  [en:Clause [1:Subj:personNum=3sg|3pl] should $en [2:PP]] [ja:Clause [1:Subj] [2:PP] $ja:pos=v はずだ:pos=aux:*];
end
use expected(be here, ここに来る);
use expected(be back, 戻る);
use expected(arrive, 着く);
> She must not have noticed the sign. => 彼女は看板に気づかなかったに違いない。
> There must be another door. => 別のドアがあるに違いない。
> There should be some milk in the fridge. => 冷蔵庫に牛乳があるはずだ。
> There could be a storm tonight. => 今夜嵐があるかもしれない。
> The doctor should be here soon. => 医者はすぐにここに来るはずだ。
> The doctor should be here by noon. => 医者は正午までにここに来るはずだ。
> My mother should be back tomorrow. => 私の母は明日戻るはずだ。
> They should be back by Friday. => 彼らは金曜日までに戻るはずだ。
> The parcel should arrive tomorrow. => 小包は明日着くはずだ。
> The guests should arrive by evening. => 客は夕方までに着くはずだ。

# "Could" suggests something to the listener, and of a thing it is a guess.
[en:S you could [1:VP:conjugation=plain:gap!=anyParticle:closed!=yes]]
[ja:S [1:VP:subjectSem=human] ことも できる:pos=v:*];
[en:Clause [1:Subj:sem=anySem:sem=thing|abstract|event|weather|illness] could [2:VP:conjugation=plain:gap!=anyParticle:closed!=yes]]
[ja:Clause [1:Subj] [2:VP] かもしれない:pos=aux:*];
> You could take a taxi. => タクシーに乗ることもできる。
> It could snow tonight. => 今夜雪が降るかもしれない。

# A duty or a possibility with "done", and a leave-taking.
[en:VP:closed=yes:conjugation=present must "be" "done"] [ja:VP やる:pos=v なければならない:pos=aux:*];
[en:Clause [1:Subj:sem!=animate] must "be" "done" [2:Adv:kind=time]] [ja:Clause [1:Subj] [2:Adv] やる:pos=v なければならない:pos=aux:*];
[en:VP:conjugation=present can "be" "done"] [ja:VP できる:pos=v:*];
[en:Clause [1:Subj:personNum=1sg|1pl] must "be" "going"] [ja:Clause [1:Subj] もう 行く:pos=v なければならない:pos=aux:*];
[en:Clause it might "be" a good idea to [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:Clause [1:VP] たほうがいい:pos=aux かもしれない:pos=aux:*];
> The job must be done. => 仕事はやらなければならない。
> The repairs must be done tomorrow. => 修理は明日やらなければならない。
> It can be done easily. => 簡単にできる。
> We must be going. => 私たちはもう行かなければならない。
> It might be a good idea to ask her. => 彼女に聞いたほうがいいかもしれない。

# Weather that is on its way, and a thing that will not do its job.
template coming(en, ja)
  [en:VP:conjugation=predicative:closed=yes "going" to $en] [ja:VP $ja:pos=v そうだ:pos=aux:*];
end
use coming(rain, 雨が降る);
use coming(snow, 雪が降る);
template refusing(en, ja)
  [en:Clause [1:Subj:sem!=animate] would not $en] [ja:Clause [1:Subj] どうしても $ja:pos=v:tense=past:polarity=negative:*];
end
use refusing(start, 動く);
use refusing(open, 開く);
use refusing(close, 閉まる);
> Is it going to rain? => 雨が降りそうなの？
> It was going to snow. => 雪が降りそうだった。
> The truck wouldn't start. => トラックはどうしても動かなかった。
> The window wouldn't open. => 窓はどうしても開かなかった。
> The gate wouldn't close. => 門はどうしても閉まらなかった。

# After "if" and a past, "could" and "might" speak of the present.
[en:Sub if [1:Subj:personNum=1sg|3sg:sem={S}] "were" [2:VP:conjugation=predicative:gap!=anyParticle]]
[ja:Sub もし [1:Subj:role=sub] [2:VP:subjectSem={S}:inflection=tara]];
[en:Sub if [1:Subj:personNum=1sg|3sg:sem={S}] "were" not [2:VP:conjugation=predicative:gap!=anyParticle]]
[ja:Sub もし [1:Subj:role=sub] [2:VP:subjectSem={S}:polarity=negative:inflection=tara]];
[en:Unreal if [1:Subj:sem={S}] [2:VP:conjugation=past:gap!=anyParticle]]
[ja:Unreal もし [1:Subj:role=sub] [2:VP:subjectSem={S}:inflection=tara]];
[en:S [1:Unreal] , [2:Subj] could [3:VP:conjugation=plain:gap!=anyParticle]]
[ja:S [1:Unreal] 、 [2:Subj] [3:VP] える:pos=aux:inflection=nominal:* のに];
[en:S [1:Subj] could [2:VP:conjugation=plain:gap!=anyParticle] [3:Unreal]]
[ja:S [3:Unreal] 、 [1:Subj] [2:VP] える:pos=aux:inflection=nominal:* のに];
[en:S without [1:NP] , [2:Subj] could not [3:VP:conjugation=plain:gap!=anyParticle]]
[ja:S [1:NP] がなければ、 [2:Subj] [3:VP] える:pos=aux:polarity=negative だろう:pos=aux:*];
[en:S but for [1:NP] , [2:S]] [ja:S [1:NP] がなかったら、 [2:S:*]];
> If she were here, she would laugh. => もしここにいたら、彼女は笑うだろう。
> If it were not so cold, we would swim. => もしそんなに寒くなかったら、私たちは泳ぐだろう。
> If we had a map, we could find the lake. => もし地図を持っていたら、私たちは湖を見つけられるのに。
> I could buy it if it were cheaper. => もしもっと安かったら、私はそれを買えるのに。
> Without a key, you could not open it. => 鍵がなければ、あなたはそれを開けられないだろう。
> But for the rain, we would have won. => 雨がなかったら、私たちは勝っただろう。
