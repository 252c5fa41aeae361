# Predicates in a series or in contrast, and clauses with words left out. Model-written.

[en:VP:closed=yes [1:VP:conjugation={F}:gap!=anyParticle] , [2:VP:conjugation={F}:gap!=anyParticle] , and [3:VP:conjugation={F}:gap!=anyParticle:*]]
[ja:VP [1:VP:inflection=te] 、 [2:VP:inflection=te] 、 [3:VP:*]] @weight=-0.93;
> She sat down, opened the box, and smiled. => 彼女は座って、箱を開けて、微笑んだ。

# Both predicates share one "be", and so its tense.
template contrast(en)
  [en:VP:closed=yes be:pos=aux:conjugation=finite:tense={T}:* [1:VP:conjugation=predicative:gap!=anyParticle:closed!=yes] $en
      [2:VP:conjugation=predicative:gap!=anyParticle]]
  [ja:VP:subjectSem={S} [1:VP:subjectSem={S}:tense={T}] が、 [2:VP:subjectSem={S}:*]] @weight=-0.6;
  [en:VP:closed=yes be:pos=aux:conjugation=finite:tense={T}:* [1:VP:conjugation=predicative:gap!=anyParticle:closed!=yes] $en not
      [2:VP:conjugation=predicative:gap!=anyParticle]]
  [ja:VP:subjectSem={S} [1:VP:subjectSem={S}:tense={T}] が、 [2:VP:subjectSem={S}:polarity=negative:*]] @weight=-0.6;
end
use contrast(but);
use contrast(", but");
[en:VP:closed=yes:conjugation=present can [1:VP:conjugation=plain:gap!=anyParticle] but can not [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [1:VP] える:pos=aux が、 [2:VP] える:pos=aux:polarity=negative:*];
> He is good at chess but bad at soccer. => 彼はチェスが得意だが、サッカーが苦手だ。
> The room was small, but still comfortable. => 部屋は小さかったが、まだ快適だった。
> The task is long but not difficult. => 仕事は長いが、難しくない。
> She was tired, but not sleepy. => 彼女は疲れていたが、眠くなかった。
> The bird can walk but cannot fly. => 鳥は歩けるが、飛べない。
> [N] small but heavy bag => 小さいけど重いかばん

# "And" before a subject and its verb joins two clauses, even after an adjective.
[en:S [1:Subj:sem={S}] be:pos=aux:conjugation=finite [2:Adj] and [3:Subj:personNum={P}:sem={R}] [4:VP:personNum={P}:conjugation=finite:gap!=anyParticle]]
[ja:S [1:Subj] [2:Adj:subjectSem={S}:inflection=te] 、 [3:Subj] [4:VP:subjectSem={R}:*]] @weight=-0.4;
[en:S [1:Clause:gap!=anyParticle] , nor [2:Aux:inverts=yes:takes={F}:tense={T}] [3:Subj] [4:VP:conjugation={F}:gap!=anyParticle]]
[ja:S [1:Clause] し、 [4:VP:tense={T}:polarity=negative:*] [2:Aux]] @drop=3;
> She is kind and everybody likes her. => 彼女は親切で、みんなは彼女が好きだ。
> She didn't write, nor did she call. => 彼女は書かなかったし、電話しなかった。

# A concession with no subject.
[en:Sub though [1:AP]] [ja:Sub [1:AP] が];
[en:Sub although [1:AP]] [ja:Sub [1:AP] が];
> Though small, the dog is brave. => 小さいが、犬は勇敢だ。
> Although expensive, it sells well. => 高いが、よく売れる。

# A place in an order, and a time that once was.
template ranked(en, ja)
  [en:VP:closed=yes be:pos=aux:* the $en to [1:VP:conjugation=plain:gap!=anyParticle]] [ja:VP $ja [1:VP:*]];
end
use ranked(first, 最初に);
use ranked(last, 最後に);
[en:Clause there "was" a time when [1:Clause:gap!=anyParticle]]
[ja:Clause [1:Clause:role=sub:inflection=attributive] ことも ある:pos=v:tense=past:*];
[en:Exist no time to lose] [ja:Exist ぐずぐずしている暇は ある:pos=v:polarity=negative:*];
[en:VP:conjugation=experience:closed=yes never "been" so [1:AP]]
[ja:VP こんなに [1:AP] たことがある:pos=aux:polarity=negative:*];
> She was the first to answer. => 彼女は最初に答えた。
> Ken was the last to come. => ケンは最後に来た。
> There was a time when she lived here. => 彼女がここに住んでいたこともあった。
> There was no time to lose. => ぐずぐずしている暇はなかった。
> She has never been so busy. => 彼女はこんなに忙しかったことがない。

# Two gerunds compared, and time spent on one.
[en:VP:closed=yes prefer:pos=v:* [1:VP:conjugation=presentParticiple:gap!=anyParticle] to [2:VP:conjugation=presentParticiple:gap!=anyParticle]]
[ja:VP [2:VP] より [1:VP] ほうが 好き:pos=adj:*];
[en:VP:closed=yes spend:pos=v:* [1:Span] [2:VP:conjugation=presentParticiple:gap!=anyParticle]]
[ja:VP [2:VP] のに [1:Span] かける:pos=v:*] @weight=0.07;
> She prefers reading to writing. => 彼女は書くより読むほうが好きだ。
> We spent three days painting the fence. => 私たちはフェンスにペンキを塗るのに3日かけた。
