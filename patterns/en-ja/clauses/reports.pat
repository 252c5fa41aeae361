# Wishes, hearsay and orders that are reported, and what a relative clause leaves behind. Model-written.

# Someone else's wish.
[en:VP:closed=yes wish:pos=v:conjugation=thirdSingular|past:* [1:Subj] "had" [2:VP:conjugation=pastParticiple:gap!=anyParticle]]
[ja:VP [2:VP:inflection=conditional] よかったと 思っている:pos=v:*] @drop=1;
[en:VP:closed=yes wish:pos=v:conjugation=thirdSingular|past:* [1:Subj] could [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [2:VP] える:pos=aux:inflection=tara いいのにと 思っている:pos=v:*] @drop=1;
> She wishes she had saved more money. => 彼女はもっとお金を貯めればよかったと思っている。
> He wished he could swim. => 彼は泳げたらいいのにと思っていた。

# "That" opens the clause, although it could also belong to the subject.
[en:Ask what make:pos=v:tense={T} you think that [1:Clause:gap!=anyParticle]]
[ja:Ask どうして [1:Clause] と 思う:pos=v:tense={T}:*];
[en:S I hear that [1:Clause:gap!=anyParticle]] [ja:S [1:Clause] そうだ:pos=aux:follows=plain:chain=stop:*];
[en:NP:personNum=3sg:sem=abstract:closed=yes the reason that [1:Clause:gap!=anyParticle]]
[ja:NP [1:Clause:role=sub:inflection=attributive] 理由] @weight=-0.45;
> What made you think that Ken was angry? => どうしてケンは怒っていたと思ったの？
> I hear that the shop has closed. => 店は閉まったそうだ。
> I know the reason that Ken left. => 私はケンが出発した理由を知っている。

# What is asked about lies inside an order, or behind an auxiliary.
[en:VP:closed=yes:gap={G} [1:Vo:*] [2:NP] not to [3:VP:conjugation=plain:gap=anyParticle:gap={G}]]
[ja:VP [2:NP] に:pos=particle [3:VP:polarity=negative] [1:Vo:*]];
[en:Whether where [1:Subj] [2:Aux:takes={F}:tense={T}] [3:Goal:conjugation={F}]]
[ja:Whether [1:Subj:role=sub] どこに [3:Goal:tense={T}:inflection=question] [2:Aux] か] @weight=1.7;
> He opened the box that I told him not to open. => 彼は私が彼に開けないように言った箱を開けた。
> Nobody knows where the cat has gone. => 誰も猫がどこに行ったか知らない。

# An infinitive after an amount.
[en:VP:closed=yes have:pos=v:* a lot to [1:VP:conjugation=plain:gap=anyParticle]] [ja:VP [1:VP] ことがたくさん ある:pos=v:*];
> We have a lot to discuss. => 私たちは話し合うことがたくさんある。

# Company.
[en:VP:conjugation=predicative:gap=と with] [ja:VP 一緒に いる:pos=v:*];
template companion(verb, ja)
  [en:Rel [1:Subj] $verb:pos=v:conjugation=finite:tense={T} with]
  [ja:Rel [1:Subj:role=sub] 一緒に $ja:pos=v:tense={T}:inflection=attributive];
end
use companion(work, 働いている);
use companion(live, 住んでいる);
use companion(travel, 旅行する);
> I know the man she was with. => 私は彼女が一緒にいた男を知っている。
> I like the people I work with. => 私は一緒に働いている人が好きだ。
> The friend she lives with is a nurse. => 彼女が一緒に住んでいる友達は看護師だ。
> The students we traveled with were kind. => 私たちが一緒に旅行した学生は親切だった。
