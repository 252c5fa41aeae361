# Passives with a sense, a particle or an object of their own. Model-written.

# A passive's sense for one class of subject; the general sense of each comes last. Without `voice`, Japanese is active.
template passiveOf(participle, rest, subject, ja, voice)
  [en:VP:conjugation=predicative "$participle" $rest]
  [ja:VP:subjectSem=$subject:lasting=yes $ja:pos=v $voice:pos=aux ている:pos=aux:*]
  [ja:VP:subjectSem=$subject $ja:pos=v:* $voice:pos=aux:postGen=passive] @weight=-0.024;
end
use passiveOf from "../words/predicate-passives.tsv";
> The new camera was released in June. => 新しいカメラは6月に発売された。
> The thief was released on Monday. => 泥棒は月曜日に釈放された。
> The driver was injured. => 運転手はけがをした。

# A passive and a phrase that its verb chooses. The column `other` limits the class of the phrase.
template passiveFrame(participle, preposition, particle, ja, voice, other)
  [en:VP:conjugation=predicative "$participle" $preposition [1:NP:sem=$other]]
  [ja:VP:lasting=yes [1:NP] $particle:pos=particle $ja:pos=v $voice:pos=aux ている:pos=aux:*]
  [ja:VP [1:NP] $particle:pos=particle $ja:pos=v:* $voice:pos=aux:postGen=passive] @weight=0.026;
end
use passiveFrame from "../words/predicate-passive-frames.tsv";
> She was mistaken for a nurse. => 彼女は看護師と間違えられた。

# A passive that keeps an object, or says what its subject is made.
template retained(participle, particle, ja, sem)
  [en:VP:conjugation=predicative "$participle" [1:NP:sem=$sem]] [ja:VP [1:NP] $particle:pos=particle $ja:pos=v れる:pos=aux:*] @weight=0.027;
end
use retained(refused, を, 拒否する);
> They were refused permission. => 彼らは許可を拒否された。
use retained(denied, を, 拒否する);
> He was denied a visa. => 彼はビザを拒否された。
use retained(offered, を, 提示する);
> She was offered a new job. => 彼女は新しい仕事を提示された。
use retained(elected, に, 選ぶ, person);
> She was elected mayor. => 彼女は市長に選ばれた。
use retained(appointed, に, 任命する, person);
> She was appointed manager. => 彼女はマネージャーに任命された。
use retained(made, に, 任命する, human);
> He was made captain. => 彼はキャプテンに任命された。
[en:VP:conjugation=predicative:closed=yes "caught" [1:VP:conjugation=presentParticiple:gap!=anyParticle]]
[ja:VP [1:VP] ている:pos=aux ところを 見られる:pos=v:*] @weight=0.13;
> He was caught stealing a bicycle. => 彼は自転車を盗んでいるところを見られた。

# What needs doing needs to be done.
[en:VP:closed=yes need:pos=v:* [1:Vt:conjugation=presentParticiple:object!=anySem:particle=を|に]] [ja:VP [1:Vt] 必要が ある:pos=v:*] @weight=-0.2;
[en:VP:closed=yes want:pos=v:* [1:NP] [2:VP:conjugation=pastParticiple:gap=を]] [ja:VP [1:NP] を:pos=particle [2:VP] てほしい:pos=aux:*] @weight=-0.5;
> The roof needs repairing. => 屋根は修理する必要がある。
> I want this room cleaned. => 私はこの部屋を掃除してほしい。

# What cannot be helped.
[en:VP:conjugation=present:closed=yes can not "be" "helped"] [ja:VP 仕方がない:pos=adj:inflectionClass=i:*];
[en:VP:conjugation=past:tense=past:closed=yes "could" not "be" "helped"] [ja:VP 仕方がない:pos=adj:inflectionClass=i:*];
> The delay can't be helped. => 遅れは仕方がない。
> The noise couldn't be helped. => 音は仕方がなかった。

# What has to be finished is for someone to finish.
template due(participle, ja)
  [en:VP:closed=yes have:pos=v:* to "be" "$participle"] [ja:VP $ja:pos=v なければならない:pos=aux:*];
  [en:VP:closed=yes have:pos=v:* to "be" "$participle" [1:PP]] [ja:VP [1:PP] $ja:pos=v なければならない:pos=aux:*];
end
use due(finished, 終わらせる);
> The work has to be finished. => 仕事は終わらせなければならない。
> The essay has to be finished by Monday. => エッセイは月曜日までに終わらせなければならない。

# Being born, in a question as well.
[en:VP:conjugation=predicative "born"] [ja:VP 生まれる:pos=v:*] @weight=-0.02;
> Was your son born in Kobe? => 息子さんは神戸で生まれたの？
