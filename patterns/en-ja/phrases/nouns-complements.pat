# Nouns and pronouns whose sense depends on what follows them. Model-written.

# A noun with its own preposition. After "to" or "for", a person is more likely the verb's.
template nounFrame(noun, preposition, ja, sem=abstract, weight)
  [en:N:modified=yes:sem=$sem $noun:pos=n:* $preposition [1:NP]] [ja:N [1:NP] $ja:pos=n:*] @weight=$weight;
end
template nounFrameOfClass(noun, preposition, ja, sem=abstract, of, weight)
  [en:N:modified=yes:sem=$sem $noun:pos=n:* $preposition [1:NP:sem=$of]] [ja:N [1:NP] $ja:pos=n:*] @weight=$weight;
end
use nounFrame from "../words/nouns-frames.tsv";
use nounFrameOfClass from "../words/nouns-frames-by-class.tsv";
> [NP] a story about a fox => キツネについての話
> [NP] the way to the museum => 博物館への道
> [NP] the answer to this question => この質問の答え

# A noun with an infinitive or a clause that tells its content.
template nounInfinitive(noun, ja, sem=abstract)
  [en:N:modified=yes:sem=$sem $noun:pos=n:* to [1:VP:conjugation=plain:gap!=anyParticle]]
  [ja:N [1:VP:inflection=attributive] $ja:pos=n:*] @weight=-0.21;
end
use nounInfinitive from "../words/nouns-infinitives.tsv";
[en:N:modified=yes:sem=abstract:personNum=3pl "things" to [1:VP:conjugation=plain:gap=anyParticle]]
[ja:N [1:VP:inflection=attributive] こと];
[en:N:modified=yes:sem=abstract:personNum=3sg "chance" that [1:Clause:gap!=anyParticle]]
[ja:N [1:Clause:role=sub:inflection=attributive] 可能性] @weight=0.11;
[en:N:modified=yes:sem=abstract:personNum=3sg "chance" [1:Clause:gap!=anyParticle]]
[ja:N [1:Clause:role=sub:inflection=attributive] 可能性];
[en:N:modified=yes:sem=abstract:personNum=3sg good "chance" that [1:Clause:gap!=anyParticle]]
[ja:N [1:Clause:role=sub:inflection=attributive] 十分な可能性];
[en:NP:sem=abstract:personNum=3sg:closed=yes the [1:AP:closed!=yes] "way" to [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:NP [2:VP:inflection=attributive] [1:AP:inflection=attributive] 方法];
[en:NP:sem=abstract:personNum=3pl:closed=yes a lot of "things" to [1:VP:conjugation=plain:gap=anyParticle]]
[ja:NP [1:VP:inflection=attributive] ことが たくさん:postGen=mo];
template nounGerund(noun, ja)
  [en:N:modified=yes:sem=abstract $noun:pos=n:* of [1:VP:conjugation=presentParticiple:gap!=anyParticle]]
  [ja:N [1:VP:inflection=attributive] $ja:pos=n:*] @weight=-0.22;
end
use nounGerund from "../words/nouns-gerunds.tsv";
> [NP] a good chance that she will come => 彼女が来る十分な可能性
> [NP] the best way to learn French => フランス語を勉強する一番いい方法
> We have a lot of things to discuss. => 私たちは話し合うことがたくさんある。
> [NP] the hope of finding gold => 金を見つける望み
> [NP] the courage to speak => 話す勇気
> [NP] things to learn => 学ぶこと
> [NP] the chance that he will win => 彼が勝つ可能性
> [NP] a chance he will win => 彼が勝つ可能性

# A possessive goes before the whole phrase.
[en:NP:closed=yes [1:Poss] [2:N:sem=abstract|feeling|activity|text|art:*] of [3:NP]] [ja:NP [1:Poss] [3:NP] の [2:N:*]];
[en:NP [1:Adv:kind=time] 's:pos=particle [2:N:*]] [ja:NP [1:Adv] の [2:N:*]] @weight=-0.2;
> [NP] her knowledge of history => 彼女の歴史の知識
> [NP] last night's concert => 昨夜のコンサート

# "The one" who does something is a person.
template someone(en, before, ja, number=3sg, polarity, mark)
  [en:NP:personNum=$number:sem=human:closed=yes:polarity=$polarity $en [1:VP:conjugation=finite:gap!=anyParticle]]
  [ja:NP $before [1:VP:inflection=attributive:subjectSem=human] $ja:postGen=$mark] @weight=0.12;
end
use someone from "../words/nouns-antecedents.tsv";
[en:NP:personNum=3sg|3pl:sem=human:closed=yes the first [1:N:sem=person] to [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:NP 最初に [2:VP:tense=past:inflection=attributive] [1:N]];
[en:NP:personNum=3sg|3pl:sem=human:closed=yes the first "one" to [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:NP 最初に [1:VP:tense=past:inflection=attributive] 人];
[en:NP:personNum=3sg|3pl:sem=human:closed=yes the last "one" to [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:NP 最後に [1:VP:tense=past:inflection=attributive] 人];
> [NP] the one who broke the vase => 花瓶を割った人
> [NP] the only one who laughed => 笑った唯一の人
> [NP] the first woman to climb the mountain => 最初に山に登った女性
> [NP] the first one to arrive => 最初に着いた人
> [NP] the last one to arrive => 最後に着いた人

# An indefinite pronoun that a clause describes becomes a noun.
template described(en, ja, sem=abstract, polarity, mark=matter, before)
  [en:NP:personNum=3sg:sem=$sem:closed=yes:polarity=$polarity $en [1:Clause:gap=anyParticle]]
  [ja:NP $before [1:Clause:role=sub:inflection=attributive] $ja:postGen=$mark] @weight=-0.45;
end
use described from "../words/nouns-described.tsv";
[en:NP:personNum=3sg:sem=human:closed=yes someone to [1:VP:conjugation=plain:gap=anyParticle]]
[ja:NP [1:VP:inflection=attributive] 相手] @weight=0.13;
[en:NP:personNum=3sg:sem=human:closed=yes:polarity=negative no "one" to [1:VP:conjugation=plain:gap=anyParticle]]
[ja:NP [1:VP:inflection=attributive] 相手が 誰も:postGen=mo] @weight=0.13;
> [NP] something I forgot => 私が忘れたこと
> [NP] everything she said => 彼女が言ったことすべて
> [NP] someone to talk to => 話す相手
> I have no one to talk to. => 私は話す相手が誰もいない。

# With some adjectives, "something" is a matter and not an object.
template matter(en, ja)
  [en:NP:personNum=3sg:sem=abstract something "$en"] [ja:NP 何か $ja:pos=n];
  [en:NP:personNum=3sg:sem=abstract anything "$en"] [ja:NP 何か:postGen=anythingSuch $ja:pos=n];
end
use matter from "../words/nouns-matters.tsv";
> [NP] something strange => 何か変なこと
> Did I say anything rude? => 何か失礼なことを言ったの？
> I didn't say anything rude. => 私は何も失礼なことを言わなかった。

# Exceptions and comparisons.
[en:NP:closed=yes:personNum=3sg:sem=human everyone but [1:NP:closed!=yes]] [ja:NP [1:NP] 以外のみんな];
[en:NP:closed=yes:personNum=3sg:sem=abstract anything but [1:NP:closed!=yes]] [ja:NP [1:NP] 以外なら 何でも:postGen=mo];
[en:NP:closed=yes:personNum=3sg:sem=abstract something like "that"] [ja:NP そんなこと];
[en:NP:closed=yes:personNum=3sg:sem=abstract something like "this"] [ja:NP こんなこと];
[en:NP:closed=yes:personNum=3sg:sem=abstract anything like "that"] [ja:NP そんなこと];
[en:NP:closed=yes:personNum=3sg:sem=abstract anything like "this"] [ja:NP こんなもの];
[en:N:modified=yes [1:N:sem=person|place|abstract|time:*] like "that"] [ja:N そんな [1:N:*]] @weight=-0.14;
[en:N:modified=yes [1:N:sem=person|place|abstract|time:*] like "this"] [ja:N こんな [1:N:*]] @weight=-0.14;
[en:NP:closed=yes the same [1:N:*] as [2:NP] be:pos=v] [ja:NP [2:NP] と同じ [1:N:*]];
[en:NP:closed=yes the same [1:N:*] as [2:NP] do:pos=v] [ja:NP [2:NP] と同じ [1:N:*]];
> [NP] everyone but Ken => ケン以外のみんな
> [NP] anything but fish => 魚以外なら何でも
> [NP] something like that => そんなこと
> [NP] something like this => こんなこと
> [NP] anything like that => そんなこと
> [NP] anything like this => こんなもの
> [NP] a town like that => そんな町
> [NP] a day like this => こんな日
> [NP] the same height as he is => 彼と同じ高さ
> [NP] the same bag as she does => 彼女と同じかばん

# "Some do" says that there are those who do.
[en:Clause some [1:N:personNum=3pl:sem=animate] [2:VP:conjugation=present|plain:gap!=anyParticle]]
[ja:Clause [2:VP:inflection=attributive:subjectSem=human] [1:N] も:pos=particle いる:pos=v:*];
[en:Clause some [1:N:personNum=3pl:sem=person] [2:VP:conjugation=past:gap!=anyParticle]]
[ja:Clause 何人かの [1:N] が:pos=particle [2:VP:subjectSem=human:*]];
> Some guests laughed. => 何人かの客が笑った。
> Some children hate milk. => 牛乳が嫌いな子供もいる。
> Some birds can't fly. => 飛べない鳥もいる。

# What is bought, eaten or washed is no person.
template ofThings(verb, ja)
  [en:VP $verb:pos=v:* "them"] [ja:VP それら を:pos=particle $ja:pos=v:*];
end
use ofThings from "../words/nouns-them.tsv";
> She washed them. => 彼女はそれらを洗った。

# After "be", a nationality is a person, a product or a language, as the subject is.
template nationality(en, country, other)
  [en:VP:conjugation=predicative "$en"]
  [ja:VP:subjectSem=person ${country}人 だ:pos=aux:*]
  [ja:VP:subjectSem=vehicle|machine|food|drink|clothing|group ${country}のもの だ:pos=aux:*]
  [ja:VP $other だ:pos=aux:*] @weight=0.27;
end
use nationality from "../words/nouns-nationalities.tsv";
> My wife is Italian. => 私の妻はイタリア人だ。
