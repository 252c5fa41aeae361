# Modals and verbs like them, where the Japanese is more than an ending. Model-written.

# Guesses about the past, and what is only to be expected.
[en:Aux:takes=pastParticiple:conjugation=present:tense=past can not have] [ja:Aux はずがない:pos=aux:chain=stop];
[en:Clause [1:Subj:sem!=person] should "be" [2:AP]] [ja:Clause [1:Subj] [2:AP] はずだ:pos=aux:*];
[en:Clause it should not "be" [1:AP]] [ja:Clause [1:AP:polarity=negative] はずだ:pos=aux:chain=stop:*];
[en:VP:closed=yes:conjugation=present must "have" [1:NP:sem=abstract|money|time|illness]]
[ja:VP [1:NP] が:pos=particle ある:pos=v に違いない:pos=aux:*];
[en:VP:closed=yes seem:pos=v:* to "have" [1:VP:conjugation=pastParticiple:gap!=anyParticle]]
[ja:VP [1:VP:tense=past] ようだ:pos=aux:chain=stop:*];
[en:VP:closed=yes appear:pos=v:* to "have" [1:VP:conjugation=pastParticiple:gap!=anyParticle]]
[ja:VP [1:VP:tense=past] ようだ:pos=aux:chain=stop:*];
[en:VP:closed=yes do:pos=aux:* not "seem" to [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [1:VP:polarity=negative] ようだ:pos=aux:chain=stop:*];
[en:VP:closed=yes do:pos=aux:* not "seem" [1:AP]] [ja:VP [1:AP:polarity=negative] ようだ:pos=aux:chain=stop:*];
[en:VP:closed=yes:conjugation=present can not "seem" to [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP どうしても [1:VP] える:pos=aux:polarity=negative:*];
[en:Aux:takes=pastParticiple:conjugation=present:tense=past could "have"] [ja:Aux える:pos=aux だろう:pos=aux];
[en:VP:closed=yes:conjugation=present must [1:Adv] "be" [2:VP:conjugation=predicative:gap!=anyParticle]]
[ja:VP [1:Adv] [2:VP:*] に違いない:pos=aux] @weight=-0.2;
[en:Ask can [1:Subj] "be" [2:AP]] [ja:Ask [1:Subj:role=question] 本当に [2:AP:*]];

> We could have won. => 私たちは勝てただろう。
> He must still be busy. => 彼はまだ忙しいに違いない。
> Can he be sick? => 彼は本当に病気なの？
> He can't have lied. => 彼は嘘をついたはずがない。
> The test should be easy. => テストは簡単なはずだ。
> It shouldn't be difficult. => 難しくないはずだ。
> She must have a reason. => 彼女は理由があるに違いない。
> He seems to have won. => 彼は勝ったようだ。
> She appears to have cried. => 彼女は泣いたようだ。
> He doesn't seem to know her. => 彼は彼女を知らないようだ。
> She doesn't seem busy. => 彼女は忙しくないようだ。
> I can't seem to open this box. => 私はどうしてもこの箱を開けられない。

# What one cannot help, wait for or face.
[en:Aux:takes=presentParticiple:conjugation=present can not "help"] [ja:Aux ずにはいられない:pos=aux];
[en:Aux:takes=presentParticiple:conjugation=past:tense=past could not "help"] [ja:Aux ずにはいられない:pos=aux];
[en:Aux:takes=plain:conjugation=present can not "help" but] [ja:Aux ずにはいられない:pos=aux];
[en:Aux:takes=plain:conjugation=past:tense=past could not "help" but] [ja:Aux ずにはいられない:pos=aux];
[en:Aux:takes=plain:conjugation=present can not "wait" to] [ja:Aux のが待ちきれない:pos=aux];
[en:Aux:takes=plain bring:pos=v:* [1:Self] to] [ja:Aux 気になる:pos=aux] @drop=1;

> I can't help laughing. => 私は笑わずにはいられない。
> She couldn't help crying. => 彼女は泣かずにはいられなかった。
> I can't help but laugh. => 私は笑わずにはいられない。
> He couldn't help but cry. => 彼は泣かずにはいられなかった。
> I can't wait to swim. => 私は泳ぐのが待ちきれない。
> I can't bring myself to eat it. => 私はそれを食べる気になれない。

# Japanese has an adverb for these verbs.
template adverbFor(verb, ja)
  [en:VP:closed=yes $verb:pos=v:* to [1:VP:conjugation=plain:gap!=anyParticle]] [ja:VP $ja [1:VP:*]] @weight=0.02;
end
use adverbFor(happen, たまたま);
use adverbFor(chance, たまたま);
use adverbFor(manage, なんとか);
[en:VP:closed=yes never fail:pos=v:* to [1:VP:conjugation=plain:gap!=anyParticle]] [ja:VP 必ず [1:VP:*]];
[en:VP:closed=yes do:pos=aux:* not "manage" to [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [1:VP] える:pos=aux:polarity=negative:*];
[en:VP:closed=yes:conjugation=past:tense=past "failed" to [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [1:VP] える:pos=aux:polarity=negative:*];
template narrowly(adverb)
  [en:VP:closed=yes $adverb [1:VP:conjugation=past:gap!=anyParticle:closed!=yes:*]]
[ja:VP もう少しで [1:VP:tense=present] ところだ:pos=aux:*] @weight=0.02;
  [en:VP:closed=yes be:pos=aux:conjugation=past:* $adverb [1:VP:conjugation=pastParticiple:gap=anyParticle]]
[ja:VP もう少しで [1:VP] れる:pos=aux ところだ:pos=aux:*];
end
use narrowly(almost);
use narrowly(nearly);

> I happened to meet him. => 私はたまたま彼に会った。
> She chanced to find it. => 彼女はたまたまそれを見つけた。
> We managed to win. => 私たちはなんとか勝った。
> He never fails to come. => 彼は必ず来る。
> We didn't manage to win. => 私たちは勝てなかった。
> He failed to find the key. => 彼は鍵を見つけられなかった。
> I almost cried. => 私はもう少しで泣くところだった。
> He nearly died. => 彼はもう少しで死ぬところだった。
> He was almost killed. => 彼はもう少しで殺されるところだった。
> She was nearly arrested. => 彼女はもう少しで逮捕されるところだった。

# Wishes, with an adverb or a "not" inside them.
[en:VP:closed=yes:conjugation=present would [1:Adv] like to [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [1:Adv] [2:VP] たい:pos=aux:*];
[en:Aux:takes=plain:conjugation=present:polarity=negative would rather not] [ja:Aux たい:pos=aux];
[en:Aux:takes=plain:conjugation=present would prefer to] [ja:Aux たい:pos=aux];
[en:Aux:takes=plain:conjugation=present:polarity=negative would prefer not to] [ja:Aux たい:pos=aux];
[en:Aux:takes=plain:conjugation=present:polarity=negative would not "want" to] [ja:Aux たい:pos=aux];
[en:Aux:takes=plain:conjugation=past:tense=past would "have" "liked" to] [ja:Aux たい:pos=aux];
[en:Clause I would "be" glad to [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:Clause 喜んで [1:VP:subjectSem=human:*]];
[en:Clause I would "be" happy to [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:Clause 喜んで [1:VP:subjectSem=human:*]];
[en:Aux:takes=presentParticiple do:pos=aux:* not "mind"] [ja:Aux てもかまわない:pos=aux];
[en:Aux:takes=presentParticiple do:pos=aux:* not "feel" like] [ja:Aux 気になれない:pos=aux];
[en:Aux:takes=plain do:pos=aux:* not "mean" to] [ja:Aux つもりはない:pos=aux];
[en:Aux:takes=plain do:pos=aux:* not "intend" to] [ja:Aux つもりはない:pos=aux];
[en:Aux:takes=plain do:pos=aux:* not "need" to] [ja:Aux 必要はない:pos=aux];
[en:Aux:takes=plain:conjugation=past:tense=past never "expected" to] [ja:Aux とは思っていない:pos=aux];
[en:Aux:takes=plain:conjugation=past:tense=past "did" not "expect" to] [ja:Aux とは思っていない:pos=aux];

> I would really like to swim. => 私は本当に泳ぎたい。
> I'd rather not go. => 私は行きたくない。
> I would prefer to walk. => 私は歩きたい。
> I would prefer not to walk. => 私は歩きたくない。
> I wouldn't want to swim. => 私は泳ぎたくない。
> I would have liked to go. => 私は行きたかった。
> I'll be glad to go. => 私は喜んで行く。
> I'll be happy to sing. => 私は喜んで歌う。
> I would be glad to go. => 喜んで行く。
> I would be happy to sing. => 喜んで歌う。
> I don't mind walking. => 私は歩いてもかまわない。
> I don't feel like singing. => 私は歌う気になれない。
> I didn't mean to laugh. => 私は笑うつもりはなかった。
> I don't intend to go. => 私は行くつもりはない。
> We don't need to hurry. => 私たちは急ぐ必要はない。
> I never expected to win. => 私は勝つとは思っていなかった。
> He didn't expect to win. => 彼は勝つとは思っていなかった。

# What turns out to be so, and what the speaker thinks of doing.
[en:VP:closed=yes turn:pos=v:* out to "be" [1:VP:conjugation=predicative:gap!=anyParticle]]
[ja:VP [1:VP:tense=present] と わかる:pos=v:*] @weight=0.013;
[en:VP:closed=yes prove:pos=v:* to "be" [1:VP:conjugation=predicative:gap!=anyParticle]]
[ja:VP [1:VP:tense=present] と わかる:pos=v:*] @weight=0.013;
[en:Clause I "think" I will [1:VP:conjugation=plain:gap!=anyParticle:closed!=yes]]
[ja:Clause [1:VP:subjectSem=human:inflection=volitional] と 思う:pos=v:*] @weight=0.013;

> The rumor turned out to be true. => 噂は本当だとわかった。
> He proved to be a doctor. => 彼は医者だとわかった。
> I think I will swim. => 泳ごうと思う。

# More duty and advice.
[en:Aux:takes=plain:conjugation=present:polarity=negative ought not to] [ja:Aux べきだ:pos=aux];
[en:Aux:takes=pastParticiple:conjugation=present:tense=past ought to have] [ja:Aux べきだ:pos=aux];
[en:Aux:takes=pastParticiple:conjugation=present:tense=past need not have] [ja:Aux 必要はない:pos=aux];
[en:Aux:takes=plain:conjugation=present might as well] [ja:Aux たほうがましだ:pos=aux];
[en:Aux:takes=plain:conjugation=present may as well] [ja:Aux たほうがいい:pos=aux];
[en:Aux:takes=plain:conjugation=present will not "have" to] [ja:Aux 必要はない:pos=aux];
[en:VP:closed=yes only have:pos=v:* to [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [1:VP] だけでいい:pos=aux:inflectionClass=ii:*];
[en:Clause you may not [1:VP:conjugation=plain:gap!=anyParticle]] [ja:Clause [1:VP] てはいけない:pos=aux:*] @weight=-0.02;

> You ought not to go. => あなたは行くべきではない。
> He ought to have come. => 彼は来るべきだった。
> You need not have come. => あなたは来る必要はなかった。
> We might as well walk. => 私たちは歩いたほうがましだ。
> We may as well walk. => 私たちは歩いたほうがいい。
> You won't have to wait. => あなたは待つ必要はない。
> You only have to wait. => あなたは待つだけでいい。
> You may not sit here. => ここに座ってはいけない。

# What used to be.
[en:VP:closed=yes:conjugation=past:tense=past "used" to "be" [1:VP:conjugation=predicative:gap!=anyParticle]]
[ja:VP 以前は [1:VP:*]];
[en:VP:closed=yes:conjugation=past:tense=past "did" not "use" to [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP 以前は [1:VP:polarity=negative:*]];
[en:VP:closed=yes:conjugation=past:tense=past would often [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP よく [1:VP:*]];

> He used to be a teacher. => 彼は以前は先生だった。
> I didn't use to like tea. => 私は以前はお茶が好きではなかった。
> She would often sing. => 彼女はよく歌った。

# "Have got" is "have".
template haveGot(sem, ja, particle=が)
  [en:VP have:pos=aux:conjugation=plain|present|thirdSingular:* "got" [1:NP:sem=anySem:sem=$sem:polarity={N}]]
[ja:VP [1:NP] $particle:pos=particle $ja:pos=v:polarity={N}:*] @weight=0.02;
end
use haveGot(animate, いる);
use haveGot(abstract|time|money|event|activity|feeling, ある);
use haveGot(thing|machine|vehicle|text|instrument|clothing, 持っている, を);

> I've got a sister. => 私は姉がいる。
> We've got a problem. => 私たちは問題がある。
> I have got a bicycle. => 私は自転車を持っている。

# What one has much of to do.
[en:VP have:pos=v:* a lot of [1:N] to [2:VP:conjugation=plain:gap=を]]
[ja:VP [2:VP] [1:N] が:pos=particle たくさん ある:pos=v:*] @weight=0.03;
[en:VP "have":pos=v:* [1:NP:sem!=animate:closed!=yes:polarity={N}] to [2:VP:conjugation=plain:gap=を]]
[ja:VP [2:VP] [1:NP] が:pos=particle ある:pos=v:polarity={N}:*] @weight=-0.34;
[en:VP "has":pos=v:* [1:NP:sem!=animate:closed!=yes:polarity={N}] to [2:VP:conjugation=plain:gap=を]]
[ja:VP [2:VP] [1:NP] が:pos=particle ある:pos=v:polarity={N}:*] @weight=-0.34;
[en:VP "had":pos=v:* [1:NP:sem!=animate:closed!=yes:polarity={N}] to [2:VP:conjugation=plain:gap=を]]
[ja:VP [2:VP] [1:NP] が:pos=particle ある:pos=v:polarity={N}:*] @weight=-0.34;

> I have a lot of letters to write. => 私は書く手紙がたくさんある。
> I have a letter to write. => 私は書く手紙がある。
> He has a book to read. => 彼は読む本がある。
> She had a book to read. => 彼女は読む本があった。

# Whoever can, and a language that one does not speak.
[en:Clause anyone can [1:VP:conjugation=plain:gap!=anyParticle]] [ja:Clause 誰でも [1:VP] える:pos=aux:*];
[en:Clause anybody can [1:VP:conjugation=plain:gap!=anyParticle]] [ja:Clause 誰でも [1:VP] える:pos=aux:*];
[en:VP do:pos=aux:tense=present:* not "speak" [1:NP:sem=anySem:sem=language]]
[ja:VP [1:NP] が:pos=particle 話せる:pos=v:polarity=negative:*];

> Anyone can swim. => 誰でも泳げる。
> Anybody can come. => 誰でも来られる。
> She doesn't speak French. => 彼女はフランス語が話せない。

# An auxiliary whose verb phrase goes without saying.
-[en:Clause [1:Subj] be:pos=v:conjugation=finite:tense={T} not]
 [ja:Clause [1:Subj] そう だ:pos=aux:tense={T}:polarity=negative:*] @weight=-2;
-[en:Clause [1:Subj] do:pos=aux:conjugation=finite:tense={T} not]
 [ja:Clause [1:Subj] そう だ:pos=aux:tense={T}:polarity=negative:*] @weight=-2;
-[en:Clause [1:Subj] can not] [ja:Clause [1:Subj] できる:pos=v:polarity=negative:*] @weight=-2;
-[en:Clause [1:Subj] could not] [ja:Clause [1:Subj] できる:pos=v:tense=past:polarity=negative:*] @weight=-2;
-[en:Clause [1:Subj] will not] [ja:Clause [1:Subj] そうする:pos=v:polarity=negative:*] @weight=-2;
-[en:Clause [1:Subj] will] [ja:Clause [1:Subj] そうする:pos=v:*] @weight=-2;

> Ken wasn't. => ケンはそうではなかった。
> Ken doesn't. => ケンはそうではない。
> Ken can't. => ケンはできない。
> Mary couldn't. => メアリーはできなかった。
> Ken will go, but I won't. => ケンは行くけど、私はそうしない。
> Ken won't go, but I will. => ケンは行かないけど、私はそうする。

# The chains that chains.postgen.xml mends.
> I want to live in Kyoto. => 私は京都に住みたい。
> I want to be famous. => 私は有名になりたい。
> She decided to be a nurse. => 彼女は看護師になることにした。
> The bridge can't be repaired. => 橋は修理できない。
> He looks tired. => 彼は疲れているように見える。
> The news made me angry. => ニュースは私を怒らせた。
> I am going home. => 私は家に帰る。
> Can you explain this? => これを説明してくれますか？
> You can use this pen. => このペンを使ってもいい。
> He cried because he was sad. => 彼は悲しかったので泣いた。
