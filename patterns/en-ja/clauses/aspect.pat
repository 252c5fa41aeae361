# What has happened by now, and what has lasted. Model-written.

# In a question that has no "not", "yet" is もう.
[en:Ask [1:Aux:inverts=yes:takes={F}:personNum={P}:polarity!=negative:*] [2:Subj:personNum={P}:sem={S}]
    [3:VP:conjugation={F}:gap!=anyParticle] yet]
[ja:Ask [2:Subj:role=question] もう [3:VP:subjectSem={S}:*] [1:Aux]];
[en:Ask "have" you [1:VP:conjugation=pastParticiple:gap!=anyParticle] yet]
[ja:Ask もう [1:VP:subjectSem=human:tense=past:*]] @weight=-0.7;
[en:Ask be:pos=v:tense=present [1:Subj] [2:There] yet] [ja:Ask [1:Subj:role=question] もう 着く:pos=v:tense=past:*] @drop=2;
> Has the bus come yet? => バスはもう来たの？
> Is the bath ready yet? => お風呂はもう準備ができているの？
> Have you paid the rent yet? => もう家賃を払ったの？
> Is the taxi here yet? => タクシーはもう着いたの？

# A length of time that needs no number.
template lasted(en, ja)
  [en:VP:conjugation=experience [1:VP:conjugation=pastParticiple:*] $en]
  [ja:VP:subjectSem={S} $ja [1:VP:subjectSem={S}] ている:pos=aux:*] @weight=0.05;
end
use lasted(for years, 何年も);
use lasted(for ages, ずっと前から);
use lasted(for a long time, 長い間);
use lasted(for a while, しばらく);
use lasted(for many years, 長年);
use lasted(for months, 何ヶ月も);
use lasted(all my life, 生まれてからずっと);
use lasted(ever since, それ以来ずっと);
[en:VP:conjugation=experience:closed=yes [1:VP:conjugation=pastParticiple:gap!=anyParticle:closed!=yes] since [2:Clause:gap!=anyParticle]]
[ja:VP:subjectSem={S} [2:Clause:role=sub:inflection=te] から [1:VP:subjectSem={S}] ている:pos=aux:*];
[en:VP:conjugation=experience:closed=yes [1:VP:conjugation=pastParticiple:gap!=anyParticle:closed!=yes] ever since [2:Clause:gap!=anyParticle]]
[ja:VP:subjectSem={S} [2:Clause:role=sub:inflection=te] からずっと [1:VP:subjectSem={S}] ている:pos=aux:*];
[en:VP:conjugation=experience:closed=yes [1:VP:conjugation=pastParticiple:gap!=anyParticle:closed!=yes] since [2:Subj] be:pos=v:tense=past [3:Youth]]
[ja:VP:subjectSem={S} [3:Youth] のころから [1:VP:subjectSem={S}] ている:pos=aux:*] @drop=2;
[en:Youth [1:NP:sem=anySem:sem=person:closed!=yes]] [ja:Youth [1:NP]];
[en:Youth "little"] [ja:Youth 子供];
> We have known Ken since we were students. => 私たちは学生のころからケンを知っている。
> She has lived here since she was little. => 彼女は子供のころからここに住んでいる。
> She has taught music for years. => 彼女は何年も音楽を教えている。
> We have known them for ages. => 私たちはずっと前から彼らを知っている。
> He has worked here for a long time. => 彼は長い間ここで働いている。
> They have lived in Kobe for a while. => 彼らはしばらく神戸に住んでいる。
> She has kept a diary for many years. => 彼女は長年日記をつけている。
> We have waited for months. => 私たちは何ヶ月も待っている。
> I have loved the sea all my life. => 私は生まれてからずっと海が大好きだ。
> We have used it ever since. => 私たちはそれ以来ずっとそれを使っている。
> He has played the violin since he moved here. => 彼はここに引っ越してからバイオリンを弾いている。
> She has worked at the bank ever since she graduated. => 彼女は卒業してからずっと銀行で働いている。

# Japanese counts the time from the event.
template elapsed(en, ja)
  [en:VP:conjugation=experience "been" $en for [1:Span]] [ja:VP $ja [1:Span] に:pos=particle なる:pos=v:*];
end
use elapsed(dead, 亡くなって);
use elapsed(married, 結婚して);
> The painter has been dead for fifty years. => 画家は亡くなって50年になる。
> They have been married for two months. => 彼らは結婚して2ヶ月になる。

# Having been somewhere so many times.
[en:Times once] [ja:Times 一度];
[en:Times twice] [ja:Times 二度];
[en:Times before] [ja:Times 以前];
[en:Times [1:Num] "times"] [ja:Times [1:Num] 回];
[en:Times many "times"] [ja:Times 何度も];
[en:Times several "times"] [ja:Times 何度か];
[en:VP:conjugation=experience "been" there [1:Times]] [ja:VP [1:Times] そこに 行ったことがある:pos=v:*];
[en:VP:conjugation=experience "been" here [1:Times]] [ja:VP [1:Times] ここに 来たことがある:pos=v:*];
[en:VP:conjugation=experience never "been" there] [ja:VP そこに 行ったことがある:pos=v:polarity=negative:*];
[en:VP:conjugation=experience never "been" here] [ja:VP ここに 来たことがある:pos=v:polarity=negative:*];
[en:Ask [1:WhAdv] have:pos=aux [2:Subj] "been" there] [ja:Ask [2:Subj:role=question] [1:WhAdv] そこに 行ったことがある:pos=v:*] @weight=-1;
> We have been there once. => 私たちは一度そこに行ったことがある。
> She has been here twice. => 彼女は二度ここに来たことがある。
> I have been here before. => 私は以前ここに来たことがある。
> He has been there four times. => 彼は4回そこに行ったことがある。
> They have been here many times. => 彼らは何度もここに来たことがある。
> I have been there several times. => 私は何度かそこに行ったことがある。
> She has never been there. => 彼女はそこに行ったことがない。
> I have never been here. => 私はここに来たことがない。
> How many times has she been there? => 彼女は何回そこに行ったことがあるの？

# "Have got" in a question.
[en:Ask have:pos=aux:conjugation=plain|present|thirdSingular [1:Subj] "got" [2:NP]]
[ja:Ask:2.sem=animate [1:Subj:role=question] [2:NP] が:pos=particle いる:pos=v:*]
[ja:Ask [1:Subj:role=question] [2:NP] が:pos=particle ある:pos=v:*];
[en:Ask "have" you "got" [1:NP]]
[ja:Ask:1.sem=animate [1:NP] が:pos=particle いる:pos=v:*]
[ja:Ask [1:NP] が:pos=particle ある:pos=v:*];
> Have you got an umbrella? => 傘があるの？
> Has she got children? => 彼女は子供がいるの？

# Being somewhere in the future is getting there.
[en:VP:closed=yes:conjugation=present will "be" there in [1:Span]] [ja:VP [1:Span] でそちらに 着く:pos=v:*];
[en:Ask [1:WhAdv] will [2:Subj] "be" back] [ja:Ask [2:Subj:role=question] [1:WhAdv] 戻る:pos=v:*];
[en:Ask when will [1:Subj] "be" ready] [ja:Ask [1:Subj:role=question] いつ 準備ができる:pos=v:*];
> We will be there in five minutes. => 私たちは5分でそちらに着く。
> What time will your father be back? => お父さんは何時に戻るの？
> When will the room be ready? => 部屋はいつ準備ができるの？

# Liking that is still to come is taking to something, and "as soon as" with a present looks ahead.
[en:VP:closed=yes:conjugation=present will like [1:NP]] [ja:VP [1:NP] を:pos=particle 気に入る:pos=v:*];
[en:Sub as soon as [1:Subj] [2:VP:conjugation=plain|thirdSingular:gap!=anyParticle]]
[ja:Sub [1:Subj:role=sub] [2:VP:inflection=tara] すぐに];
> Your mother will like this song. => お母さんはこの歌を気に入る。
> Call me as soon as the parcel arrives. => 小包が着いたらすぐに私に電話してください。

# The first time.
[en:VP:conjugation=predicative:closed=yes [1:Poss] first time] [ja:VP 初めて だ:pos=aux:*] @drop=1;
[en:Clause [1:Subj:sem=thing] be:pos=v:tense={T} [2:Poss] first time [3:Doing]]
[ja:Clause [3:Doing] のは 初めて だ:pos=aux:tense={T}:*] @drop=1|2 @weight=0.37;
[en:Clause [1:Subj:sem=thing] be:pos=v:tense={T} not [2:Poss] first time [3:Doing]]
[ja:Clause [3:Doing] のは 初めて だ:pos=aux:tense={T}:polarity=negative:*] @drop=1|2;
[en:Ask be:pos=v:* [1:Subj:sem=thing] [2:Poss] first time [3:Doing]] [ja:Ask [3:Doing] のは 初めて だ:pos=aux:*] @drop=1|2;
[en:Doing [1:VP:conjugation=presentParticiple:gap!=anyParticle]] [ja:Doing [1:VP]];
[en:Doing to [1:VP:conjugation=plain:gap!=anyParticle]] [ja:Doing [1:VP]];
> It was my first time. => 初めてだった。
> This is my first time skiing. => スキーをするのは初めてだ。
> It is her first time to climb a mountain. => 山に登るのは初めてだ。
> It isn't his first time driving. => 運転するのは初めてではない。
> Is this your first time flying? => 飛ぶのは初めてなの？

# With a present, "since" gives a reason. With a progressive, "as" gives a time.
[en:Sub since [1:Subj:sem={S}] [2:VP:conjugation=plain|present|thirdSingular:gap!=anyParticle]]
[ja:Sub [1:Subj:role=sub] [2:VP:subjectSem={S}:inflection=nominal] ので];
[en:S since [1:Clause:gap!=anyParticle] , [2:Subj:sem={S}] [3:VP:conjugation=past:gap!=anyParticle]]
[ja:S [1:Clause:role=sub:inflection=nominal] ので、 [2:Subj] [3:VP:subjectSem={S}:*]];
[en:Sub as [1:Subj:sem=anySem:sem=person] be:pos=aux:conjugation=past [2:VP:conjugation=presentParticiple:gap!=anyParticle]]
[ja:Sub [1:Subj:role=sub] [2:VP:subjectSem=human] ている:pos=aux とき];
> Since it is cold, let's go home. => 寒いので、家に帰ろう。
> Since the shop was closed, we went home. => 店が閉まっていたので、私たちは家に帰った。
> As she was cooking, the lights went out. => 彼女が料理しているとき、明かりは消えた。

# What comes of an action, told by an infinitive.
[en:VP:closed=yes grow:pos=v:* up to "be" [1:NP]] [ja:VP 成長して [1:NP] に:pos=particle なる:pos=v:*];
[en:VP:closed=yes [1:VP:conjugation=past:gap!=anyParticle:closed!=yes:*] only to [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [1:VP] が、結局 [2:VP:*]];
> The boy grew up to be a pilot. => 男の子は成長してパイロットになった。
> She ran only to miss the train. => 彼女は走ったが、結局電車に乗り遅れた。

# An arrangement: see aspect.postgen.xml.
> We are playing tennis tomorrow. => 私たちは明日テニスをする。
> She isn't working next week. => 彼女は来週働かない。
> What is he doing tonight? => 彼は今夜何をするの？
> I am looking forward to seeing you tomorrow. => 私は明日あなたに会うのを楽しみにしている。
