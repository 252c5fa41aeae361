# Tense, aspect, voice, modals and negation. Model-written.
#
# An Aux says which form of verb phrase it `takes`. Its Japanese, if it has any, follows the verb, and its tense and
# polarity go to that verb, from where they land on the end of the chain.

[en:VP:closed=yes:gap={G} [1:Aux:takes={F}:*] [2:VP:conjugation={F}:gap={G}]] [ja:VP [2:VP:*] [1:Aux]];

[en:Aux:polarity=negative [1:Aux:inverts=yes:polarity!=negative:*] not] [ja:Aux [1:Aux]];
[en:Aux:takes=plain:inverts=yes do:pos=aux:conjugation=finite:*] [ja:Aux];
[en:Aux:takes=predicative:inverts=yes be:pos=aux:conjugation!=present|thirdSingular:*] [ja:Aux];
[en:Aux:takes=predicative:inverts=yes:lasting=yes be:pos=aux:conjugation=present|thirdSingular:*] [ja:Aux];

> He doesn't drink coffee. => 彼はコーヒーを飲まない。
> We did not swim. => 私たちは泳がなかった。
> The room wasn't quiet. => 部屋は静かではなかった。
> I don't know her. => 私は彼女を知らない。

# Before a noun phrase 's is "is", although "has" would need fewer patterns.
[en:VP:personNum=3sg:conjugation=thirdSingular "'s" [1:NP:polarity={N}]] [ja:VP [1:NP] だ:pos=aux:polarity={N}:*] @weight=2;
[en:VP:personNum=3sg:conjugation=thirdSingular:tense=present:closed=yes "'s" [1:AP]] [ja:VP [1:AP:*]] @weight=1.94;

> He's a kind person. => 彼は親切な人だ。
> That's my bag. => それは私のかばんだ。
> She's busy. => 彼女は忙しい。

# The perfect is a past, unless it tells of experience or of something that still goes on.
[en:Aux:takes=pastParticiple:inverts=yes:tense=past have:pos=aux:*] [ja:Aux] @weight=-0.7;
[en:Aux:takes=experience:inverts=yes have:pos=aux:*] [ja:Aux] @weight=0.2;
[en:VP:conjugation=experience:closed=yes ever [1:VP:conjugation=pastParticiple:*]]
[ja:VP [1:VP] たことがある:pos=aux:*] @weight=0.1;
[en:VP:conjugation=experience:closed=yes never [1:VP:conjugation=pastParticiple:*]]
[ja:VP [1:VP] たことがある:pos=aux:polarity=negative:*];
[en:VP:conjugation=experience:closed=yes:gap={G} "been" [1:VP:conjugation=presentParticiple:gap={G}]]
[ja:VP:subjectSem={S} ずっと [1:VP:subjectSem={S}] ている:pos=aux:*];
[en:VP:conjugation=experience [1:VP:conjugation=pastParticiple:*] for [2:Span]]
[ja:VP:subjectSem={S} [2:Span] [1:VP:subjectSem={S}] ている:pos=aux:*];
[en:VP:conjugation=experience [1:VP:conjugation=pastParticiple:*] since [2:NP]]
[ja:VP:subjectSem={S} [2:NP] から [1:VP:subjectSem={S}] ている:pos=aux:*];
[en:VP:conjugation=experience "been" [1:VP:conjugation=predicative:closed!=yes] for [2:Span]] [ja:VP [2:Span] [1:VP:*]];
[en:VP:conjugation=experience "been" [1:VP:conjugation=predicative:closed!=yes] since [2:NP]] [ja:VP [2:NP] から [1:VP:*]];
[en:VP:conjugation=pastParticiple "been" to [1:NP]] [ja:VP [1:NP] に:pos=particle 行く:pos=v:*];
[en:VP:conjugation=pastParticiple "been" abroad] [ja:VP 海外に 行く:pos=v:*];
> I have never been abroad. => 私は海外に行ったことがない。
[en:VP:conjugation=experience "been" to [1:NP]] [ja:VP [1:NP] に:pos=particle 行ったことがある:pos=v:*];
[en:VP:closed=yes have:pos=aux:conjugation=plain|thirdSingular:* not [1:VP:conjugation=pastParticiple] yet]
[ja:VP:subjectSem={S} まだ [1:VP:subjectSem={S}] ている:pos=aux:polarity=negative:*];
[en:Aux:takes=plain have:pos=aux:* "got" to] [ja:Aux なければならない:pos=aux];
[en:Aux:takes=pastParticiple:inverts=yes:polarity=negative have:pos=aux:conjugation=plain|present|thirdSingular:* not]
[ja:Aux ている:pos=aux] @weight=-0.7;
[en:Aux:takes=experience:inverts=yes:polarity=negative have:pos=aux:* not] [ja:Aux] @weight=0.2;
[en:VP:conjugation=experience [1:VP:conjugation=pastParticiple:*] before] [ja:VP 以前 [1:VP] たことがある:pos=aux:*];
[en:VP:conjugation=experience:closed=yes never [1:VP:conjugation=pastParticiple:*] before]
[ja:VP 今まで [1:VP] たことがある:pos=aux:polarity=negative:*];
[en:VP:conjugation=experience:closed=yes ever [1:VP:conjugation=pastParticiple:*] before]
[ja:VP 今までに [1:VP] たことがある:pos=aux:*];
[en:VP:conjugation=experience:closed=yes always "wanted" to [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP ずっと [1:VP] たい:pos=aux と 思っている:pos=v:tense=past];

> I haven't washed the car. => 私は車を洗っていない。
> I haven't been to Rome. => 私はローマに行ったことがない。
> I have read this book before. => 私は以前この本を読んだことがある。
> I have never eaten sushi before. => 私は今まで寿司を食べたことがない。
> Have you ever eaten sushi before? => 今までに寿司を食べたことがあるの？
> I have always wanted to swim. => 私はずっと泳ぎたいと思っていた。
> She has sold her car. => 彼女は車を売った。
> Have you ever eaten sushi? => 寿司を食べたことがあるの？
> I have never seen a whale. => 私はクジラを見たことがない。
> He has been crying. => 彼はずっと泣いている。
> We have worked for two hours. => 私たちは2時間働いている。
> They have lived here since April. => 彼らは4月からここに住んでいる。
> I have been busy for a week. => 私は1週間忙しい。
> He has been sick since Monday. => 彼は月曜日から病気だ。
> I have never been to Paris. => 私はパリに行ったことがない。
> She has been to Kyoto. => 彼女は京都に行ったことがある。
> The bus hasn't come yet. => バスはまだ来ていない。
> I've got to leave. => 私は出発しなければならない。

# How long it has gone on, and what was or will be over by then.
[en:VP:conjugation=experience:closed=yes "been" [1:VP:conjugation=presentParticiple:gap!=anyParticle] for [2:Span]]
[ja:VP:subjectSem={S} [2:Span] [1:VP:subjectSem={S}] ている:pos=aux:*] @weight=0.3;
[en:VP:conjugation=experience:closed=yes "been" [1:VP:conjugation=presentParticiple:gap!=anyParticle] since [2:NP]]
[ja:VP:subjectSem={S} [2:NP] から [1:VP:subjectSem={S}] ている:pos=aux:*] @weight=0.3;
[en:VP:conjugation=experience:closed=yes "been" "wanting" to [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP ずっと [1:VP] たいと思っている:pos=aux:tense=past];
[en:VP:closed=yes:conjugation=past:tense=past "had" already [1:VP:conjugation=pastParticiple:gap!=anyParticle]]
[ja:VP すでに [1:VP:*] ている:pos=aux];
[en:Aux:takes=pastParticiple:conjugation=present:tense=present will "have"] [ja:Aux ている:pos=aux だろう:pos=aux];

> He has been reading for two hours. => 彼は2時間読んでいる。
> She has been working since Monday. => 彼女は月曜日から働いている。
> I have been wanting to swim. => 私はずっと泳ぎたいと思っていた。
> The meeting had already started. => 会議はすでに始まっていた。
> He will have arrived. => 彼は着いているだろう。

# "Have you" opens a question, although an order to have something done would need fewer patterns.
[en:Ask "have" you [1:VP:conjugation=pastParticiple:gap!=anyParticle]]
[ja:Ask [1:VP:subjectSem=human:tense=past:*]] @weight=-0.7;
[en:Ask "have" you [1:VP:conjugation=experience:gap!=anyParticle]]
[ja:Ask [1:VP:subjectSem=human:tense=present:*]] @weight=0.2;

> Have you decided? => 決めたの？
> Have you been to Kyoto? => 京都に行ったことがあるの？

# The progressive and the passive follow "be".
[en:VP:conjugation=predicative:closed=yes [1:VP:conjugation=presentParticiple:*]]
[ja:VP:subjectSem={S} [1:VP:subjectSem={S}] ている:pos=aux:postGen=progressive:*] @weight=-0.16;
[en:VP:conjugation=predicative [1:VP:conjugation=pastParticiple:gap=anyParticle:closed!=yes]]
[ja:VP:lasting=yes [1:VP] れる:pos=aux ている:pos=aux:*]
[ja:VP [1:VP] れる:pos=aux:postGen=passive:*] @weight=-0.4;
[en:VP:closed=yes get:pos=v:* [1:VP:conjugation=pastParticiple:gap=anyParticle]] [ja:VP [1:VP] れる:pos=aux:*] @weight=-1;
[en:VP be:pos=v:* "born"] [ja:VP 生まれる:pos=v:*];
[en:VP be:pos=v:* "born" and "raised"] [ja:VP 生まれ育つ:pos=v:*];
[en:VP:conjugation=predicative "taken" to [1:NP:sem=place|event|activity]]
[ja:VP [1:NP] に:pos=particle 連れて行かれる:pos=v:*];

> She was born in Osaka. => 彼女は大阪で生まれた。
> He was born and raised in Canada. => 彼はカナダで生まれ育った。
> The boy was taken to the hospital. => 男の子は病院に連れて行かれた。
> The children are singing. => 子供は歌っている。
> She was wearing a hat. => 彼女は帽子をかぶっていた。
> The bridge was built last year. => 橋は去年建てられた。
> Fishing is prohibited here. => 釣りはここで禁止されている。
> He got scolded. => 彼は叱られた。

# Going and coming in the progressive are plans.
[en:VP:conjugation=predicative "going" to [1:NP:sem=place|event|activity]] [ja:VP [1:NP] に:pos=particle 行く:pos=v:*];
[en:VP:conjugation=predicative "coming"] [ja:VP 来る:pos=v:*];
[en:VP:conjugation=predicative "leaving"] [ja:VP 出発する:pos=v:*];

> We are going to the station. => 私たちは駅に行く。
> He is coming tomorrow. => 彼は明日来る。
> She is leaving soon. => 彼女はすぐに出発する。

# The future needs no word of its own, but a state to come is only likely, and only people have intentions.
[en:Aux:takes=plain:inverts=yes:conjugation=present will:pos=aux] [ja:Aux];
[en:Aux:takes=predicative:conjugation=present will "be"] [ja:Aux だろう:pos=aux:postGen=future];
[en:VP:conjugation=predicative:closed=yes:gap={G} "going" to [1:VP:conjugation=plain:gap={G}]]
[ja:VP:subjectSem=person [1:VP:subjectSem=human] つもりだ:pos=aux:postGen=plan:*]
[ja:VP [1:VP:lasting=no:*]];
[en:Aux:takes=plain:inverts=yes:conjugation=present would:pos=aux] [ja:Aux だろう:pos=aux] @weight=-0.1;

> I will call Ken tomorrow. => 私は明日ケンに電話する。
> The exam will be difficult. => 試験は難しいだろう。
> I am going to buy a car. => 私は車を買うつもりだ。
> It is going to rain. => 雨が降りそうだ。
> She would laugh. => 彼女は笑うだろう。

# Ability and possibility.
[en:Aux:takes=plain:inverts=yes:conjugation=present can:pos=aux] [ja:Aux える:pos=aux];
[en:Aux:takes=plain:inverts=yes:conjugation=present:tense=past could:pos=aux] [ja:Aux える:pos=aux];
[en:Aux:takes=predicative:conjugation=present could "be"] [ja:Aux かもしれない:pos=aux];
[en:Aux:takes=predicative:conjugation=present can not "be"] [ja:Aux はずがない:pos=aux:follows=attributive];
[en:Aux:takes=plain:inverts=yes:conjugation=present may:pos=aux] [ja:Aux かもしれない:pos=aux];
[en:Aux:takes=plain:inverts=yes:conjugation=present might:pos=aux] [ja:Aux かもしれない:pos=aux];
[en:Aux:takes=predicative:conjugation=present must "be"] [ja:Aux に違いない:pos=aux];
[en:Aux:takes=pastParticiple:conjugation=present:tense=past must have] [ja:Aux に違いない:pos=aux];
[en:Clause you may [1:VP:conjugation=plain:gap!=anyParticle]] [ja:Clause [1:VP] てもいい:pos=aux:*];

> I can understand it. => 私はそれがわかる。
> She can swim. => 彼女は泳げる。
> I couldn't sleep. => 私は寝られなかった。
> The road could be dangerous. => 道は危険かもしれない。
> He can't be a doctor. => 彼は医者のはずがない。
> He may come. => 彼は来るかもしれない。
> They might not come. => 彼らは来ないかもしれない。
> She must be happy. => 彼女は幸せに違いない。
> He must have laughed. => 彼は笑ったに違いない。
> You may sit here. => ここに座ってもいい。

# Duty and advice.
[en:Aux:takes=plain:inverts=yes:conjugation=present should:pos=aux] [ja:Aux べきだ:pos=aux];
[en:Aux:takes=plain:conjugation=present ought to] [ja:Aux べきだ:pos=aux];
[en:Aux:takes=pastParticiple:conjugation=present:tense=past should have] [ja:Aux べきだ:pos=aux];
[en:Aux:takes=plain:inverts=yes:conjugation=present must:pos=aux] [ja:Aux なければならない:pos=aux];
[en:Aux:takes=plain:conjugation=present must not] [ja:Aux てはいけない:pos=aux];
[en:Aux:takes=plain have:pos=v:* to] [ja:Aux なければならない:pos=aux];
[en:Aux:takes=plain do:pos=aux:* not "have" to] [ja:Aux 必要はない:pos=aux];
[en:Aux:takes=plain:conjugation=present need not] [ja:Aux 必要はない:pos=aux];
[en:Aux:takes=plain:conjugation=present have:pos=aux:conjugation=past "better"] [ja:Aux たほうがいい:pos=aux];
[en:Aux:takes=plain:conjugation=present have:pos=aux:conjugation=past "better" not] [ja:Aux ないほうがいい:pos=aux];

> You should rest. => あなたは休むべきだ。
> We ought to wait. => 私たちは待つべきだ。
> I should have studied. => 私は勉強するべきだった。
> We must hurry. => 私たちは急がなければならない。
> You must not smoke here. => あなたはここでタバコを吸ってはいけない。
> I had to work. => 私は働かなければならなかった。
> You don't have to come. => あなたは来る必要はない。
> You need not worry. => あなたは心配する必要はない。
> You'd better sleep. => あなたは寝たほうがいい。
> You had better not go. => あなたは行かないほうがいい。

# Habit and wish.
[en:Aux:takes=plain:conjugation=past:tense=past "used" to] [ja:Aux ている:pos=aux];
[en:Aux:takes=plain:conjugation=present would like to] [ja:Aux たい:pos=aux];
[en:Aux:takes=plain:conjugation=present would love to] [ja:Aux たい:pos=aux];
[en:Aux:takes=plain:conjugation=present would rather] [ja:Aux たい:pos=aux];
[en:Vt:particle=が:conjugation=present would like] [ja:Vt 欲しい:pos=adj:*];

> He used to play tennis. => 彼はテニスをしていた。
> I'd like to see the sea. => 私は海を見たい。
> I would love to go. => 私は行きたい。
> I'd rather walk. => 私は歩きたい。
> I would like some tea. => 私はお茶が欲しい。

# An adverb between an auxiliary and "not".
[en:VP:closed=yes:polarity=negative [1:Aux:inverts=yes:takes={F}:*] [2:Adv:kind=frequency] not [3:VP:conjugation={F}:gap!=anyParticle]]
[ja:VP [2:Adv] [3:VP:*] [1:Aux]];

> The room is still not clean. => 部屋はまだきれいではない。
> She doesn't have much money. => 彼女はあまりお金がない。
