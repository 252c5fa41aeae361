# Everyday verbs and adjectives in frames that Japanese turns another way. Model-written.

# An order to be a certain way is an order to act.
template conduct(en, ja)
  [en:Order $en] [ja:Order $ja:pos=v てください:pos=aux] @weight=0.03;
end
use conduct from "../words/predicate-orders.tsv";
> Please be specific. => 具体的に言ってください。
template misconduct(en, ja)
  [en:Order "do" not "be" $en] [ja:Order $ja:pos=v ないで:pos=aux ください] @weight=0.03;
end
use misconduct(afraid, 怖がる);
> Ken, don't be afraid. => ケン、怖がらないでください。
use misconduct(scared, 怖がる);
> Ken, don't be scared. => ケン、怖がらないでください。
use misconduct(sad, 悲しむ);
> Ken, don't be sad. => ケン、悲しまないでください。
use misconduct(rude, 失礼なことをする);
> Ken, don't be rude. => ケン、失礼なことをしないでください。

# A state of mind begins, rather than being a goal that one goes to.
template cameTo(verb, particle, ja)
  [en:VP come:pos=v:* to "$verb" [1:NP]] [ja:VP [1:NP] $particle:pos=particle $ja:pos=v ように なる:pos=v:*] @weight=0.05;
end
use cameTo(love, を, 愛する);
> She came to love the town. => 彼女は町を愛するようになった。
use cameTo(understand, が, わかる);
> I came to understand his feelings. => 私は彼の気持ちがわかるようになった。
use cameTo(hate, を, 嫌う);
> He came to hate the job. => 彼は仕事を嫌うようになった。
[en:VP:closed=yes come:pos=v:* to [1:Vs:conjugation=plain:particle=と] [2:Clause:gap!=anyParticle]]
[ja:VP [2:Clause] と:pos=particle [1:Vs] ように なる:pos=v:*] @weight=0.05;
> She came to think that money is important. => 彼女はお金は重要だと思うようになった。

# What is wanted or brought along.
[en:VP want:pos=v:* to "have" [1:NP:sem=anySem:sem=kin]] [ja:VP [1:NP] が:pos=particle 欲しい:pos=adj:*];
[en:VP bring:pos=v:* [1:NP:sem!=animate] with [2:NP:pronoun=speaker|listener]] [ja:VP [1:NP] を:pos=particle 持ってくる:pos=v:*] @drop=2;
[en:VP bring:pos=v:* [1:NP:sem=anySem:sem=animate] with [2:NP:sem=person]] [ja:VP [1:NP] を:pos=particle 連れてくる:pos=v:*] @drop=2 @weight=0.21;
[en:VP:conjugation=predicative "staying" with [1:NP:sem=anySem:sem=person]] [ja:VP [1:NP] のところに 泊まっている:pos=v:*];
[en:VP:conjugation=predicative "staying" [1:There]] [ja:VP [1:There] に:pos=particle 滞在している:pos=v:*];
[en:VP:conjugation=predicative "staying"] [ja:VP 滞在している:pos=v:*];
> They want to have a daughter. => 彼らは娘が欲しい。
> Bring your passport with you. => パスポートを持ってきてください。
> She brought her brother with her. => 彼女は兄を連れてきた。
> They are staying here. => 彼らはここに滞在している。
> She is staying until Monday. => 彼女は月曜日まで滞在している。
> My cousin is staying with us. => 私のいとこは私たちのところに泊まっている。

# A request with no object.
[en:Order "show" me] [ja:Order 見せる:pos=v てください:pos=aux];
[en:Order "tell" me] [ja:Order 教える:pos=v てください:pos=aux];
> Please show me. => 見せてください。
> Please tell me. => 教えてください。

# What is remembered or explained.
[en:VP:closed=yes remember:pos=v:* [1:NP:sem=person] [2:VP:conjugation=presentParticiple:gap!=anyParticle]]
[ja:VP [1:NP] が:pos=particle [2:VP:tense=past] のを 覚えている:pos=v:*];
[en:VP:closed=yes explain:pos=v:* to [1:NP:sem=person] [2:Whether]] [ja:VP [2:Whether] [1:NP] に:pos=particle 説明する:pos=v:*];
[en:VP:closed=yes find:pos=v:* [1:Self] [2:VP:conjugation=presentParticiple:gap!=anyParticle]]
[ja:VP 気がつくと [2:VP] ている:pos=aux:*] @drop=1;
[en:VP:closed=yes keep:pos=v:* from [1:VP:conjugation=presentParticiple:gap!=anyParticle]] [ja:VP [1:VP] のを こらえる:pos=v:*];
[en:VP:closed=yes plead:pos=v:* with [1:NP] to [2:VP:conjugation=plain:gap!=anyParticle]] [ja:VP [1:NP] に:pos=particle [2:VP] ように 懇願する:pos=v:*];
[en:VP:closed=yes press:pos=v:* [1:NP:sem=anySem:sem=person|group] to [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [1:NP] に:pos=particle [2:VP] ように 迫る:pos=v:*];
[en:VP:closed=yes push:pos=v:* [1:NP:sem=anySem:sem=person|group] to [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [1:NP] に:pos=particle [2:VP] ように 迫る:pos=v:*];
> I remember my father singing this song. => 私は父がこの歌を歌ったのを覚えている。
> She explained to us why she was late. => 彼女はなぜ遅れたか私たちに説明した。
> I found myself smiling. => 私は気がつくと微笑んでいた。
> He couldn't keep from laughing. => 彼は笑うのをこらえられなかった。
> She pleaded with him to stay home. => 彼女は彼に家にいるように懇願した。
> They pressed him to answer. => 彼らは彼に答えるように迫った。
> They pushed her to resign. => 彼らは彼女に辞職するように迫った。
> Press the button to open the door. => ドアを開けるためにボタンを押してください。

# Kindness is what someone does for one.
template gracious(en)
  [en:Clause it be:pos=v:tense={T} $en of [1:NP:sem=person:pronoun!=listener] to [2:VP:conjugation=plain:gap!=anyParticle]]
  [ja:Clause [2:VP:inflection=te] くれるとは [1:NP] は:pos=particle 親切 だ:pos=aux:tense={T}:*] @weight=0.3;
end
use gracious(kind);
> It was kind of her to wait. => 待ってくれるとは彼女は親切だった。
use gracious(nice);
> It is nice of him to come. => 来てくれるとは彼は親切だ。

# What becomes known, and what stands to reason.
[en:Clause it become:pos=v:tense={T} [1:AP] that [2:Clause:gap!=anyParticle]]
[ja:Clause [2:Clause:role=sub:inflection=nominal] ことが [1:AP] なる:pos=aux:tense={T}:*];
[en:Clause it be:pos=v:tense={T} natural that [1:Clause:gap!=anyParticle]] [ja:Clause [1:Clause:role=sub:inflection=nominal] のは 当然 だ:pos=aux:tense={T}:*];
[en:VP:conjugation=predicative:closed=yes worried that [1:Clause:gap!=anyParticle]]
[ja:VP [1:Clause:role=sub:inflection=nominal] のではないかと 心配している:pos=v:*];
> It became clear that the map was wrong. => 地図が間違っていたことが明らかになった。
> It is natural that she is tired. => 彼女が疲れているのは当然だ。
> She is worried that the train will be late. => 彼女は電車が遅れるのではないかと心配している。

# A clock is fast or slow by so much.
[en:VP:conjugation=predicative [1:Span] fast] [ja:VP [1:Span] 進んでいる:pos=v:*];
[en:VP:conjugation=predicative [1:Span] slow] [ja:VP [1:Span] 遅れている:pos=v:*];
> This clock is two minutes fast. => この時計は2分進んでいる。
> My watch is three minutes slow. => 私の腕時計は3分遅れている。

# Points are scored, and a match is won by them.
[en:VP score:pos=v:* [1:Num] goal:pos=n] [ja:VP [1:Num] 点 決める:pos=v:*];
> He scored three goals. => 彼は3点決めた。
template beaten(verb, ja)
  [en:VP $verb:pos=v:* [1:NP:sem=person|group] [2:Num] to [3:Num]] [ja:VP [1:NP] に:pos=particle [2:Num] 対 [3:Num] で:pos=particle $ja:pos=v:*];
end
use beaten(beat, 勝つ);
> Our team beat them 4 to 2. => 私たちのチームは彼らに4対2で勝った。

# What costs a lot.
[en:VP:closed=yes cost:pos=v:* a lot of money to [1:VP:conjugation=plain:gap!=anyParticle]] [ja:VP [1:VP] のに お金がたくさん かかる:pos=v:*];
[en:VP:closed=yes cost:pos=v:* a lot to [1:VP:conjugation=plain:gap!=anyParticle]] [ja:VP [1:VP] のに お金が かかる:pos=v:*];
> It costs a lot of money to keep a horse. => 馬を飼うのにお金がたくさんかかる。
> It costs a lot to travel abroad. => 海外旅行をするのにお金がかかる。

# What a food is rich or poor in.
template content(en, ja)
  [en:VP:conjugation=predicative $en in [1:NP:sem=anySem:sem=food|material|medicine|unit]] [ja:VP [1:NP] が:pos=particle $ja:pos=adj:*];
end
use content(high, 多い);
> This sauce is high in salt. => このソースは塩が多い。
use content(low, 少ない);
> This drink is low in sugar. => この飲み物は砂糖が少ない。

# Help with someone's own work names the owner once.
[en:VP help:pos=v:* [1:NP:sem=person] with [2:Poss] [3:N]] [ja:VP [1:NP] の [3:N] を:pos=particle 手伝う:pos=v:*] @drop=2 @weight=0.2;
> She helped me with my homework. => 彼女は私の宿題を手伝った。

# One looks like a kind of person without resembling anyone.
[en:VP look:pos=v:* like a [1:N:sem=anySem:sem=human]] [ja:VP [1:N] のように 見える:pos=v:*];
[en:Order "do" not "look" so [1:AP]] [ja:Order そんなに [1:AP:subjectSem=human:inflection=attributive] 顔を する:pos=v ないで:pos=aux ください];
> He looks like a sailor. => 彼は船員のように見える。
> Don't look so serious. => そんなに真面目な顔をしないでください。

# Weather that is coming is nobody's intention.
[en:Clause we be:pos=v:tense=present "going" to "have" a [1:N:sem=anySem:sem=weather]] [ja:Clause [1:N] に:pos=particle なる:pos=v そうだ:pos=aux:*];
> We are going to have a blizzard. => 吹雪になりそうだ。

# More idioms with an object or an amount inside them.
[en:NP:personNum=3sg:sem=abstract:closed=yes how to "get" to [1:NP:sem=anySem:sem=place]] [ja:NP [1:NP] への行き方];
[en:VP:closed=yes have:pos=v:* no alternative but to [1:VP:conjugation=plain:gap!=anyParticle]] [ja:VP [1:VP] しかない:pos=adj:inflectionClass=i:*];
[en:VP put:pos=v:* [1:NP] out of [2:Poss] mind] [ja:VP [1:NP] を:pos=particle 忘れる:pos=v:*] @drop=2;
[en:VP get:pos=v:* [1:NP] out of [2:Poss] mind] [ja:VP [1:NP] を:pos=particle 忘れる:pos=v:*] @drop=2;
[en:VP make:pos=v:* [1:Num] copy:pos=n of [2:NP]] [ja:VP [2:NP] を:pos=particle [1:Num] 部 コピーする:pos=v:*];
[en:VP give:pos=v:* [1:NP:sem=person] a hand with [2:NP]] [ja:VP [1:NP] の [2:NP] を:pos=particle 手伝う:pos=v:*];
[en:VP take:pos=v:* [1:NP:sem=anySem:sem=vehicle] to work] [ja:VP [1:NP] で:pos=particle 通勤する:pos=v:*];
[en:VP leave:pos=v:* [1:NP] behind [2:Place]] [ja:VP [1:NP] を:pos=particle [2:Place] に:pos=particle 置き忘れる:pos=v:*];
[en:VP get:pos=v:* [1:Span] off] [ja:VP [1:Span] 休みを もらう:pos=v:*];
[en:VP keep:pos=v:* for [1:Span]] [ja:VP [1:Span] もつ:pos=v:*];
> Please tell me how to get to the zoo. => 動物園への行き方を教えてください。
> They had no alternative but to sell the farm. => 彼らは農場を売るしかなかった。
> Put the accident out of your mind. => 事故を忘れてください。
> I can't get the song out of my mind. => 私は歌を忘れられない。
> Make two copies of this letter. => この手紙を2部コピーしてください。
> She gave Tom a hand with the cooking. => 彼女はトムの料理を手伝った。
> She takes the subway to work. => 彼女は地下鉄で通勤する。
> He left his hat behind in the restaurant. => 彼は帽子をレストランに置き忘れた。
> We got three days off. => 私たちは3日休みをもらった。
> This cheese keeps for a month. => このチーズは1ヶ月もつ。

# Making a thing by oneself is not making it in time.
[en:VP make:pos=v:* it [1:Self]] [ja:VP 自分で それを 作る:pos=v:*] @drop=1;
[en:VP make:pos=v:* it by [1:Self]] [ja:VP 一人で それを 作る:pos=v:*] @drop=1;
> She made it herself. => 彼女は自分でそれを作った。
> Did he make it by himself? => 彼は一人でそれを作ったの？

# One grew up somewhere, and will grow up to be an adult.
[en:Vi grow:pos=v:* up] [ja:Vi:tense=past 育つ:pos=v:*];
> She grew up near the sea. => 彼女は海の近くで育った。

# What brings someone is why they come.
[en:Ask what bring:pos=v:conjugation=finite you [1:There]] [ja:Ask どうして [1:There] に:pos=particle 来る:pos=v:tense=past:*];
[en:Ask what bring:pos=v:conjugation=finite you to [1:NP]] [ja:Ask どうして [1:NP] に:pos=particle 来る:pos=v:tense=past:*];
> What brought you here? => どうしてここに来たの？
> What brings you to Kyoto? => どうして京都に来たの？

# Phrases of business letters.
[en:Clause we "regret" to "inform" you that [1:Clause:gap!=anyParticle]] [ja:Clause 残念ながら [1:Clause:*]];
> We regret to inform you that the tour was canceled. => 残念ながらツアーは中止になった。
[en:Order "find" attached [1:NP]] [ja:Order 添付の [1:NP] をご確認ください];
> Please find attached the invoice. => 添付の請求書をご確認ください。
