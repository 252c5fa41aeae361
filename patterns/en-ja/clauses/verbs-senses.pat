# Verbs and adjectives whose sense depends on the subject, or on an object that stands elsewhere. Model-written.

# A transitive verb's sense for one class of subject. It joins the row of transitive.tsv with the same particle and object.
template transitiveSense(verb, rest, subject, ja, particle=を, object, pos=v)
  [en:Vt:particle=$particle:object=$object $verb:pos=v:* $rest] [ja:Vt:subjectSem=$subject $ja:pos=$pos:*];
end
use transitiveSense from "../words/object-subjects.tsv";
> This hall holds 500 people. => このホールは500人を収容できる。

# verbs-displaced.postgen.xml chooses the sense for an object that is asked about or described.
> Which bus did you take? => どのバスに乗ったの？
> This is the picture I took. => これは私が撮った写真だ。
> I like the shoes she is wearing. => 私は彼女が履いている靴が好きだ。
> What instrument do you play? => 何の楽器を演奏するの？
> The mistake he made was serious. => 彼がした間違いは深刻だった。

# Where the past is spelled like the present, what people say of themselves or of others is taken as past.
[en:Clause:gap={G} [1:Subj:personNum=1sg|1pl|3pl:personNum={P}:sem=anySem:sem=person:sem={S}:polarity={N}] [2:VP:personNum={P}:conjugation=past:gap={G}]]
[ja:Clause:role=sub [1:Subj:role=sub] [2:VP:subjectSem={S}:polarity={N}:*]]
[ja:Clause [1:Subj] [2:VP:subjectSem={S}:polarity={N}:*]] @weight=0.0001;
> I cut my finger. => 私は指を切った。

# With a word of habit it is the present.
[en:VP:closed=yes [1:Adv:kind=frequency:polarity={N}] [2:VP:conjugation=plain|present:*]] [ja:VP [1:Adv] [2:VP:polarity={N}:*]] @weight=0.001;
template habit(en, ja)
  [en:VP [1:VP:conjugation=plain|present:closed!=yes:gap!=anyParticle:*] every $en] [ja:VP $ja [1:VP:*]];
end
use habit(day, 毎日);
use habit(morning, 毎朝);
use habit(night, 毎晩);
> I always put milk in my tea. => 私はいつも牛乳をお茶に入れる。
> We read the news every day. => 私たちは毎日ニュースを読む。
> I set the table every morning. => 私は毎朝食卓の用意をする。
> I shut the gate every night. => 私は毎晩門を閉める。

# These present forms are also the past of a rare verb.
template presentOnly(verb, particle, ja, sem)
  [en:VP $verb:pos=v:conjugation=plain|present:* [1:NP:sem=anySem:sem=$sem]] [ja:VP [1:NP] $particle:pos=particle $ja:pos=v:*];
end
use presentOnly(feed, に, 餌をやる, animal);
use presentOnly(rent, を, 借りる, place|vehicle);
> I feed the rabbits. => 私はウサギに餌をやる。
> We rent a cabin every summer. => 私たちは毎年夏に小屋を借りる。

# One has food and drink in store, unless it is had for a meal.
template inStore(determiner, polarity)
  [en:VP have:pos=v:conjugation!=presentParticiple:* $determiner [1:N:sem=anySem:sem=food|drink|medicine]]
  [ja:VP [1:N] が:pos=particle ある:pos=v:polarity=$polarity:*] @weight=0.05;
end
use inStore(any);
use inStore(no, negative);
[en:VP have:pos=v:* enough [1:N:sem=anySem:sem=food|drink|medicine]] [ja:VP [1:N] が:pos=particle 十分 ある:pos=v:*] @weight=0.05;
[en:VP have:pos=v:* plenty of [1:N:sem=anySem:sem=food|drink|medicine]] [ja:VP [1:N] が:pos=particle たくさん ある:pos=v:*] @weight=0.05;
[en:Ask "do" you "have" [1:NP:sem=anySem:sem=food|drink|medicine:closed!=yes]] [ja:Ask [1:NP] は:pos=particle ある:pos=v:*] @weight=0.05;
[en:Ask "do" you "have" any [1:N:sem=anySem:sem=food|drink|medicine]] [ja:Ask [1:N] は:pos=particle ある:pos=v:*] @weight=0.05;
[en:Clause we "do" not "have" [1:N:sem=anySem:sem=food|drink|medicine]] [ja:Clause [1:N] は:pos=particle ある:pos=v:polarity=negative:*] @weight=0.05;
> I don't have any butter. => 私はバターがない。
> We have no rice. => 私たちはご飯がない。
> We have enough bread. => 私たちはパンが十分ある。
> They have plenty of wine. => 彼らはワインがたくさんある。
> Do you have green tea? => 緑茶はあるの？
> Do you have any aspirin? => アスピリンはあるの？
> We don't have salt. => 塩はない。

# A dream that one has now is a hope.
[en:Clause I "have" a dream] [ja:Clause 私には夢が ある:pos=v:*];
> Now I have a dream. => 今私には夢がある。

# An adjective's sense for one noun, where the noun's class is too coarse: traffic is not 重い.
template adjectiveNoun(adjective, noun, subject, ja, pos=adj, class)
  [en:Clause [1:Lead:polarity!=negative] $noun:pos=n be:pos=v:tense={T} "$adjective"]
  [ja:Clause [1:Lead] $subject:pos=n は:pos=particle $ja:pos=$pos:inflectionClass=$class:tense={T}:*];
  [en:Clause [1:Lead:polarity!=negative] $noun:pos=n be:pos=v:tense={T} very "$adjective"]
  [ja:Clause [1:Lead] $subject:pos=n は:pos=particle とても $ja:pos=$pos:inflectionClass=$class:tense={T}:*];
  [en:Clause [1:Lead:polarity!=negative] $noun:pos=n be:pos=v:tense={T} too "$adjective"]
  [ja:Clause [1:Lead] $subject:pos=n は:pos=particle $ja:pos=$pos:inflectionClass=$class すぎる:pos=aux:tense={T}:*];
end
use adjectiveNoun from "../words/adjective-nouns.tsv";
> The traffic was heavy. => 交通量は多かった。
> Her voice is very deep. => 彼女の声はとても低い。
> That sauce was too hot. => そのソースは辛すぎた。

# People are close by affection, and a ticket is good for a time.
[en:VP:conjugation=predicative close to [1:NP:sem=anySem:sem=kin|group]]
[ja:VP:subjectSem=person [1:NP] と:pos=particle 仲がいい:pos=adj:inflectionClass=ii:*]
[ja:VP [1:NP] に:pos=particle 近い:pos=adj:*] @weight=0.05;
[en:VP:conjugation=predicative good for [1:Span]] [ja:VP [1:Span] 有効:pos=adj:inflectionClass=na:*] @weight=0.6;
[en:VP:conjugation=predicative valid for [1:Span]] [ja:VP [1:Span] 有効:pos=adj:inflectionClass=na:*] @weight=0.6;
[en:VP:conjugation=predicative good for [1:NP:pronoun=speaker|listener]]
[ja:VP:subjectSem=when [1:NP] には 都合がいい:pos=adj:inflectionClass=ii:*]
[ja:VP:subjectSem=food|drink|activity|sport 体に いい:pos=adj:inflectionClass=ii:*]
[ja:VP [1:NP] に:pos=particle いい:pos=adj:inflectionClass=ii:*] @drop=1 @weight=0.05;
[en:VP work:pos=v:* for [1:NP:pronoun=speaker|listener]]
[ja:VP:subjectSem=when [1:NP] には 都合がいい:pos=adj:inflectionClass=ii:*]
[ja:VP:subjectSem=person [1:NP] の下で 働く:pos=v:*]
[ja:VP:subjectSem=medicine [1:NP] には 効く:pos=v:*]
[ja:VP [1:NP] には 合う:pos=v:*] @weight=0.05;
[en:VP agree:pos=v:* with "me"]
[ja:VP:subjectSem=food|drink|weather|medicine 私の体に 合う:pos=v:*]
[ja:VP 私に 賛成する:pos=v:*];
[en:VP:conjugation=predicative "dying" for [1:NP:sem!=person|place|group]] [ja:VP [1:NP] が:pos=particle 欲しくてたまらない:pos=adj:inflectionClass=i:*];
[en:VP:conjugation=predicative "killing" me] [ja:VP:subjectSem=body ひどく 痛い:pos=adj:*] [ja:VP とても つらい:pos=adj:*];
> She is close to her grandmother. => 彼女は祖母と仲がいい。
> This coupon is good for two weeks. => このクーポンは2週間有効だ。
> The visa is valid for a year. => ビザは1年有効だ。
> Vegetables are good for you. => 野菜は体にいい。
> Tuesday works for me. => 火曜日は私には都合がいい。
> Milk doesn't agree with me. => 牛乳は私の体に合わない。
> I'm dying for a cup of tea. => 私は一杯のお茶が欲しくてたまらない。
> My knees are killing me. => 私の膝はひどく痛い。

# What a text says is written in it.
[en:Clause [1:NP:sem=anySem:sem=text] say:pos=v:conjugation=finite:tense={T} [2:Clause:gap!=anyParticle]]
[ja:Clause [1:NP] には [2:Clause] と:pos=particle 書いてある:pos=v:tense={T}:*] @weight=0.05;
[en:Clause [1:NP:sem=anySem:sem=text] say:pos=v:conjugation=finite:tense={T} that [2:Clause:gap!=anyParticle]]
[ja:Clause [1:NP] には [2:Clause] と:pos=particle 書いてある:pos=v:tense={T}:*] @weight=0.05;
[en:Vs:particle=と say:pos=v:* here] [ja:Vs ここに 書いてある:pos=v:*];
> The letter says he is well. => 手紙には彼は元気だと書いてある。
> The article said that prices rose. => 記事には物価は上がったと書いてあった。
> It says here that the tour is free. => ツアーは無料だとここに書いてある。

# What one can see or hear is visible or audible.
template perceived(verb, ja, except)
  [en:VP:conjugation=present can "$verb" [1:NP:closed!=yes:sem!=$except:polarity={N}]] [ja:VP [1:NP] が:pos=particle $ja:pos=v:polarity={N}:*] @weight=0.04;
  [en:VP:conjugation=present:polarity=negative can not "$verb" [1:NP:closed!=yes:sem!=$except]] [ja:VP [1:NP] が:pos=particle $ja:pos=v:*] @weight=0.04;
  [en:VP:conjugation=past:tense=past "could" "$verb" [1:NP:closed!=yes:sem!=$except:polarity={N}]] [ja:VP [1:NP] が:pos=particle $ja:pos=v:polarity={N}:*] @weight=0.04;
  [en:VP:conjugation=past:tense=past:polarity=negative "could" not "$verb" [1:NP:closed!=yes:sem!=$except]] [ja:VP [1:NP] が:pos=particle $ja:pos=v:*] @weight=0.04;
  [en:Ask "can" you "$verb" [1:NP:closed!=yes:sem!=$except]] [ja:Ask [1:NP] が:pos=particle $ja:pos=v:*] @weight=0.04;
end
use perceived(see, 見える, person|art|event|game|sport|activity|group);
> We can see the lake from here. => 私たちはここから湖が見える。
> The pilot can't see anything. => パイロットは何も見えない。
> She could see the stars. => 彼女は星が見えた。
> They couldn't see the road. => 彼らは道が見えなかった。
> Can you see the tower? => 塔が見えるの？
[en:VP:conjugation=present:polarity=negative can not "see" a thing] [ja:VP 何も 見える:pos=v:*];
> I can't see a thing in here. => 私はこの中で何も見えない。
[en:VP:conjugation=past:tense=past:polarity=negative "could" not "see" a thing] [ja:VP 何も 見える:pos=v:*];
> The driver couldn't see a thing. => 運転手は何も見えなかった。
use perceived(hear, 聞こえる, person|event|activity|group);
> I can hear a piano. => 私はピアノが聞こえる。
> I can't hear the radio. => 私はラジオが聞こえない。
> We could hear the music. => 私たちは音楽が聞こえた。
> She couldn't hear anything. => 彼女は何も聞こえなかった。
> Can you hear the bell? => ベルが聞こえるの？

# A phrasal verb's sense for one noun, which stands before the adverb.
template splitCollocation(verb, noun, adverb, object, ja)
  [en:Vi $verb:pos=v:* [1:Lead:polarity!=negative] $noun:pos=n $adverb] [ja:Vi [1:Lead] $object:pos=n を:pos=particle $ja:pos=v:*] @weight=2;
end
use splitCollocation from "../words/separable-nouns.tsv";
> She put her glasses on. => 彼女は眼鏡をかけた。
