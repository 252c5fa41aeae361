# Frames of single verbs: amounts, goals, gerunds, and objects with a predicate. Model-written.

# A length of time after these verbs is no object.
template duration(verb, ja)
  [en:VP $verb:pos=v:* [1:Span]] [ja:VP [1:Span] $ja:pos=v:*] @weight=0.12;
end
use duration(last, 続く);
> The storm lasted three days. => 嵐は3日続いた。
use duration(stay, 滞在する);
> We stayed two weeks. => 私たちは2週間滞在した。
[en:VP work:pos=v:conjugation!=pastParticiple:* for [1:Span]] [ja:VP [1:Span] 働く:pos=v:*] @weight=0.12;
use duration(spend, 過ごす);
[en:VP wait:pos=v:* [1:There] for [2:NP:sem!=when]] [ja:VP [1:There] で:pos=particle [2:NP] を:pos=particle 待つ:pos=v:*] @weight=0.12;
[en:VP:closed=yes spend:pos=v:* all day [1:VP:conjugation=presentParticiple:gap!=anyParticle]] [ja:VP 一日中 [1:VP:inflection=te] 過ごす:pos=v:*];
[en:VP allow:pos=v:* [1:Span] for [2:NP]] [ja:VP [2:NP] に:pos=particle [1:Span] 見ておく:pos=v:*] @weight=0.12;
> He worked for ten hours. => 彼は10時間働いた。
> She spent a month in Paris. => 彼女はパリで1ヶ月過ごした。
> Wait there for the bus. => そこでバスを待ってください。
> She spent all day cooking. => 彼女は一日中料理して過ごした。
> Allow ten days for delivery. => 配達に10日見ておいてください。

# Nor is a distance or the size of a change.
template amount(verb, ja, rest)
  [en:VP $verb:pos=v:* $rest [1:NP:sem=anySem:sem=unit]] [ja:VP [1:NP] $ja:pos=v:*] @weight=0.12;
end
use amount(walk, 歩く);
> They walked ten kilometers. => 彼らは10キロ歩いた。
use amount(drive, 運転する);
> She drove 200 miles. => 彼女は200マイル運転した。
use amount(swim, 泳ぐ);
> He swam 500 meters. => 彼は500メートル泳いだ。
use amount(fall, 下がる);
> The price has fallen ten percent. => 値段は10パーセント下がった。
use amount(rise, 上がる);
> The rent rose five percent. => 家賃は5パーセント上がった。
use amount(increase, 増える);
> Exports increased three percent. => 輸出は3パーセント増えた。
use amount(go, 上がる, up);
> The fare went up five percent. => 運賃は5パーセント上がった。
use amount(go, 下がる, down);
> The rent went down ten percent. => 家賃は10パーセント下がった。
[en:VP delay:pos=v:* [1:NP] by [2:Span]] [ja:VP [1:NP] を:pos=particle [2:Span] 遅らせる:pos=v:*] @weight=0.33;
[en:VP extend:pos=v:* [1:NP] by [2:Span]] [ja:VP [1:NP] を:pos=particle [2:Span] 延長する:pos=v:*] @weight=0.33;
[en:VP:conjugation=predicative "delayed" by [1:Span]] [ja:VP [1:Span] 遅れる:pos=v:*] @weight=0.33;
> They delayed the meeting by an hour. => 彼らは会議を1時間遅らせた。
> They extended the deadline by two days. => 彼らは締め切りを2日延長した。
> The train was delayed by twenty minutes. => 電車は20分遅れた。

# What is brought or sent goes to a place.
template carried(verb, ja, sem)
  [en:VP $verb:pos=v:* [1:NP:sem=$sem] [2:There]] [ja:VP [1:NP] を:pos=particle [2:There] に:pos=particle $ja:pos=v:*] @weight=0.12;
end
use carried(bring, 連れてくる, animate);
> She brought her dog here. => 彼女は犬をここに連れてきた。
[en:VP bring:pos=v:* [1:NP:sem!=animate] [2:There]] [ja:VP [1:NP] を:pos=particle [2:There] に:pos=particle 持ってくる:pos=v:*] @weight=0.11;
> Bring the chair here. => 椅子をここに持ってきてください。
use carried(send, 送る);
> We sent the box there. => 私たちは箱をそこに送った。
[en:VP want:pos=v:* [1:NP:sem=person] [2:There]] [ja:VP [1:NP] に:pos=particle [2:There] に:pos=particle いる:pos=v てほしい:pos=aux:*] @weight=0.12;
> She wants Tom there. => 彼女はトムにそこにいてほしい。

# Someone is blamed, praised or persuaded about an action.
template objectGerund(verb, preposition, particle, tense, link, ja)
  [en:VP:closed=yes $verb:pos=v:* [1:NP:sem=person|group] $preposition [2:VP:conjugation=presentParticiple:gap!=anyParticle]]
  [ja:VP [2:VP:subjectSem=human:tense=$tense] $link [1:NP] $particle:pos=particle $ja:pos=v:*] @weight=0.15;
end
use objectGerund from "../words/object-gerunds.tsv";
> They accused him of breaking the window. => 彼らは窓を割ったとして彼を非難した。

# What someone is seen or left doing.
[en:VP:closed=yes find:pos=v:* [1:NP:sem=animate] [2:VP:conjugation=presentParticiple:gap!=anyParticle]]
[ja:VP [1:NP] が:pos=particle [2:VP] ている:pos=aux のを 見つける:pos=v:*];
> I found her reading a letter. => 私は彼女が手紙を読んでいるのを見つけた。
use event(feel, plain|presentParticiple, 感じる);
> She felt the floor shake. => 彼女は床が揺れるのを感じた。
[en:VP:closed=yes notice:pos=v:* [1:NP:sem=animate] [2:VP:conjugation=presentParticiple:gap!=anyParticle]]
[ja:VP [1:NP] が:pos=particle [2:VP] ている:pos=aux のに 気づく:pos=v:*];
> I noticed Tom crying. => 私はトムが泣いているのに気づいた。
template posture(verb, ja)
  [en:VP:closed=yes $verb:pos=v:conjugation!=plain:* [1:VP:conjugation=presentParticiple:gap!=anyParticle]] [ja:VP $ja [1:VP] ている:pos=aux:*] @weight=-0.3;
end
use posture(sit, 座って);
> She sat watching the sea. => 彼女は座って海を見ていた。
use posture(stand, 立って);
> He stood looking at the map. => 彼は立って地図を見ていた。
use posture(lie, 横になって);
> She lay reading a magazine. => 彼女は横になって雑誌を読んでいた。

# What someone or something is thought or made to be.
template judged(verb, ja)
  [en:VP:closed=yes $verb:pos=v:* [1:NP] to "be" [2:VP:conjugation=predicative:gap!=anyParticle]]
  [ja:VP [1:NP] は:pos=particle [2:VP:tense=present] と:pos=particle $ja:pos=v:*] @weight=0.1;
end
use judged(believe, 信じている);
> They believe the story to be true. => 彼らは話は本当だと信じている。
use judged(consider, 考える);
> We consider the plan to be dangerous. => 私たちは計画は危険だと考える。
use judged(find, 思う);
> I found him to be kind. => 私は彼は親切だと思った。
[en:VP:closed=yes consider:pos=v:* [1:NP] [2:AP]] [ja:VP [1:NP] は:pos=particle [2:AP:tense=present] と:pos=particle 考える:pos=v:*] @weight=-0.2;
[en:VP make:pos=v:* [1:NP:sem=person] [2:NP:sem=anySem:sem=person]] [ja:VP [1:NP] を:pos=particle [2:NP] に:pos=particle する:pos=v:*] @weight=-0.2;
[en:VP:closed=yes make:pos=v:* [1:NP] "look" [2:AP]] [ja:VP [1:NP] を:pos=particle [2:AP:subjectSem=human:inflection=attributive] ように 見せる:pos=v:*] @weight=0.1;
[en:VP:closed=yes make:pos=v:* me "want" to [1:VP:conjugation=plain:gap!=anyParticle]] [ja:VP [1:VP] たい:pos=aux 気持ちに させる:pos=v:*] @weight=0.1;
> Doctors consider the drug safe. => 医者は薬は安全だと考える。
> The book made her a millionaire. => 本は彼女を大富豪にした。
> This coat makes him look thin. => このコートは彼を痩せているように見せる。
> This song makes me want to dance. => この歌は踊りたい気持ちにさせる。

# More linking verbs.
[en:VP appear:pos=v:* [1:AP]] [ja:VP [1:AP:inflection=adverbial] 見える:pos=v:*] @weight=-0.1;
[en:VP:closed=yes prove:pos=v:* [1:AP]] [ja:VP [1:AP:tense=present] と:pos=particle わかる:pos=v:*] @weight=-0.1;
[en:VP seem:pos=v:* a [1:N]] [ja:VP [1:N] のよう だ:pos=aux:*] @weight=-0.1;
[en:VP:closed=yes seem:pos=v:* [1:VP:conjugation=predicative:gap!=anyParticle:closed=yes]] [ja:VP [1:VP] ようだ:pos=aux:*] @weight=-1.5;
[en:VP:closed=yes seem:pos=v:* not to [1:VP:conjugation=plain:gap!=anyParticle]] [ja:VP [1:VP:polarity=negative] ようだ:pos=aux:chain=stop:*];
> The driver appeared young. => 運転手は若く見えた。
> The test proved difficult. => テストは難しいとわかった。
> She seems a kind woman. => 彼女は親切な女性のようだ。
> She seems unable to sleep. => 彼女は寝ることができないようだ。
> He seems not to care. => 彼は気にしないようだ。

# A thing helps by being useful, and allows by making possible.
[en:VP:closed=yes help:pos=v:* [1:NP:pronoun=speaker|listener] [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP:subjectSem=art|medicine|abstract|activity|text|food|drink|machine|thing|sport|study [2:VP] のに 役立つ:pos=v:*]
[ja:VP [1:NP] が:pos=particle [2:VP] のを 手伝う:pos=v:*] @drop=1 @weight=0.05;
use cause(allow, to, plain, のおかげで, ことができる);
use cause(let, , plain, のおかげで, ことができる);
> Music helps me concentrate. => 音楽は集中するのに役立つ。
> This app allows students to record lectures. => このアプリのおかげで学生は講義を記録することができる。
> This machine lets people work quickly. => この機械のおかげで人は早く働くことができる。

# What is suggested or demanded is yet to be done.
template urged(verb, ja)
  [en:VP:closed=yes $verb:pos=v:* that [1:NP] [2:VP:conjugation=plain:gap!=anyParticle]]
  [ja:VP [1:NP] が:pos=particle [2:VP:subjectSem=human] ことを $ja:pos=v:*] @weight=0.6;
  [en:VP:closed=yes $verb:pos=v:* that [1:NP] should [2:VP:conjugation=plain:gap!=anyParticle]]
  [ja:VP [1:NP] が:pos=particle [2:VP:subjectSem=human] ことを $ja:pos=v:*] @weight=0.6;
end
use urged from "../words/object-urged.tsv";
> She suggested that we walk. => 彼女は私たちが歩くことを提案した。
> They insisted that she should stay home. => 彼らは彼女が家にいることを強く求めた。
template advised(verb)
  [en:Clause I "$verb" you [1:VP:conjugation=plain:gap!=anyParticle]] [ja:Clause [1:VP] たほうがいい:pos=aux と 思う:pos=v:*];
end
use advised(suggest);
> I suggest you take a taxi. => タクシーに乗ったほうがいいと思う。
use advised(recommend);
> I recommend you book a room. => 部屋を予約したほうがいいと思う。

# More verbs with a clause or a question after them.
use opener(I bet you, きっと);
use opener(I will bet you, きっと);
> I bet you that it will snow. => きっと雪が降る。
> I bet you she knows. => きっと彼女は知っている。
> I'll bet you that she wins. => きっと彼女は勝つ。
> I'll bet you he is asleep. => きっと彼は眠っている。
use questionVerb(consider, , , 検討する);
> We are considering which car to buy. => 私たちはどの車を買えばいいか検討している。
use questionVerb(specify, , , 指定する);
> Please specify which room you want. => どの部屋が欲しいか指定してください。
[en:VP:closed=yes show:pos=v:* me how to [1:VP:conjugation=plain:gap!=anyParticle]] [ja:VP [1:VP] 方法を 教える:pos=v:*] @weight=0.1;
> Show me how to fold the paper. => 紙を折る方法を教えてください。

# Taking care and trying, against an action.
template against(verb, rest, ja)
  [en:VP:closed=yes $verb:pos=v:* $rest not to [1:VP:conjugation=plain:gap!=anyParticle]] [ja:VP [1:VP:polarity=negative] $ja:pos=v:*] @weight=0.06;
end
use against(take, care, ように気をつける);
> Take care not to slip. => 滑らないように気をつけてください。
use against(try, hard, ように努力する);
> She tried hard not to cry. => 彼女は泣かないように努力した。
use against(remember, , ように気をつける);
> Remember not to touch the glass. => グラスに触らないように気をつけてください。
use against(agree, , ことに同意する);
> They agreed not to sell the land. => 彼らは土地を売らないことに同意した。
use against(prefer, , ほうがいい);
> I prefer not to drive. => 私は運転しないほうがいい。

# "It" stands for what causes a feeling.
[en:Clause it make:pos=v:tense={T} [1:NP:sem=person] [2:AP] to [3:VP:conjugation=plain:gap!=anyParticle]]
[ja:Clause [3:VP] と、 [1:NP] は:pos=particle [2:AP:subjectSem=human] なる:pos=aux:tense={T}:*] @weight=0.1;
[en:Clause it feel:pos=v:tense={T} good to [1:VP:conjugation=plain:gap!=anyParticle]] [ja:Clause [1:VP] のは 気持ちがいい:pos=adj:inflectionClass=ii:tense={T}:*];
[en:Clause it hurt:pos=v:tense={T} to [1:VP:conjugation=plain:gap!=anyParticle]] [ja:Clause [1:VP] と 痛い:pos=adj:tense={T}:*];
[en:Clause it make:pos=v no difference to [1:NP] [2:Whether]] [ja:Clause [2:Whether] は [1:NP] には どうでもいい:pos=adj:inflectionClass=ii:*];
> It makes me sad to hear the song. => 歌を聞くと、私は悲しくなる。
> It feels good to swim. => 泳ぐのは気持ちがいい。
> It hurts to walk. => 歩くと痛い。
> It makes no difference to me who wins. => 誰が勝つかは私にはどうでもいい。

# Idioms with a modal.
[en:VP:conjugation=present:closed=yes can not "reach" [1:NP:sem=anySem:sem=thing|machine|text]] [ja:VP [1:NP] に:pos=particle 手が届く:pos=v:polarity=negative:*];
[en:VP:conjugation=present can not "make" it] [ja:VP 都合がつく:pos=v:polarity=negative:*];
[en:Clause I would "appreciate" [1:NP:pronoun!=it]] [ja:Clause [1:NP] を:pos=particle いただけると ありがたい:pos=adj:*];
[en:Clause I "could" "use" [1:NP:sem=food|drink|money]] [ja:Clause [1:NP] が:pos=particle 欲しい:pos=adj:*];
[en:S would you "care" for [1:NP]] [ja:S [1:NP] はいかがですか];
[en:Clause [1:NP:sem=anySem:sem=thing|text|machine|place|food|drink|clothing|vehicle|when] will "do"] [ja:Clause [1:NP] で:pos=particle 間に合う:pos=v:*] @weight=-0.1;
> She can't reach the switch. => 彼女はスイッチに手が届かない。
> I can't make it on Friday. => 私は金曜日に都合がつかない。
> I would appreciate a quick reply. => 早い返事をいただけるとありがたい。
> I could use a cold drink. => 冷たい飲み物が欲しい。
> Would you care for some cake? => ケーキはいかがですか？
> This box will do. => この箱で間に合う。

# How something goes is how it is.
[en:Ask how be:pos=v:tense=present [1:NP:sem=event|activity|study|game|sport|abstract] "going"] [ja:Ask [1:NP] の 調子 は:pos=particle どう だ:pos=aux:*];
[en:Ask what happen:pos=v:conjugation=past to [1:NP]] [ja:Ask [1:NP] は:pos=particle どうする:pos=v:tense=past:*];
> How is your work going? => あなたの仕事の調子はどうなの？
> What happened to your bicycle? => あなたの自転車はどうしたの？

# Talking to oneself.
[en:Vi talk:pos=v:* to [1:Self]] [ja:Vi 独り言を言う:pos=v:*] @drop=1;
[en:VP make:pos=v:* [1:Self] "heard"] [ja:VP 声を 届かせる:pos=v:*] @drop=1;
> She often talks to herself. => 彼女はよく独り言を言う。
> He couldn't make himself heard. => 彼は声を届かせられなかった。

# A mind that has changed did so of itself.
[en:VP "changed":pos=v:* [1:Poss] mind] [ja:VP 気が変わる:pos=v:*] @drop=1;
> She changed her mind. => 彼女は気が変わった。
> Please don't change your mind tomorrow. => 明日考えを変えないでください。
