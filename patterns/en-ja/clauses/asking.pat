# Questions with a preposition left at the end, with "do you think", and with a "how" or "what" of their own. Model-written.

# The preposition stays behind "be".
template stranded(en)
  [en:Ask [1:Wh:sem=anySem:sem=place|thing|vehicle|text|group|abstract] be:pos=v:* [2:Subj] $en]
  [ja:Ask:2.sem=animate [2:Subj:role=question] [1:Wh] に:pos=particle いる:pos=v:*]
  [ja:Ask [2:Subj:role=question] [1:Wh] に:pos=particle ある:pos=v:*] @weight=-0.5;
end
use stranded(on);
use stranded(in);
use stranded(at);
[en:Ask [1:Wh] be:pos=v:* [2:Subj] for] [ja:Ask [2:Subj:role=question] [1:Wh] のためのもの だ:pos=aux:*];
[en:Ask [1:Wh] be:pos=v:* [2:Subj] from] [ja:Ask [2:Subj:role=question] [1:Wh] から だ:pos=aux:*];
[en:Ask [1:Wh:sem=human] be:pos=v:* [2:Subj] with] [ja:Ask [2:Subj:role=question] [1:Wh] と一緒 だ:pos=aux:*];
[en:Ask whose side be:pos=v:* [1:Subj] on] [ja:Ask [1:Subj:role=question] 誰の味方 だ:pos=aux:*];
[en:Ask which side be:pos=v:* [1:Subj:sem=person] on] [ja:Ask [1:Subj:role=question] どちらの味方 だ:pos=aux:*];
[en:Ask where [1:Aux:inverts=yes:takes={F}:personNum={P}:*] [2:Subj:personNum={P}] [3:VP:conjugation={F}:gap!=anyParticle] from]
[ja:Ask [2:Subj:role=question] どこから [3:VP:*] [1:Aux]];
[en:Wh:personNum=3sg:sem=place what floor] [ja:Wh 何階];
[en:Wh:personNum=3sg:sem=place which floor] [ja:Wh 何階];
> What floor is the cafe on? => カフェは何階にあるの？
> Which floor is your office on? => あなたの事務所は何階にあるの？
> Which room is the doctor in? => 医者はどの部屋にいるの？
> Which hotel are they at? => 彼らはどのホテルにいるの？
> What is this switch for? => このスイッチは何のためのものなの？
> Who is the letter from? => 手紙は誰からなの？
> Who was she with? => 彼女は誰と一緒だったの？
> Whose side is the lawyer on? => 弁護士は誰の味方なの？
> Which side is he on? => 彼はどちらの味方なの？
> Where did the noise come from? => 音はどこから来たの？

# "Do you think" goes last.
[en:Ask [1:Wh] do you think [2:Subj:personNum={P}] [3:VP:personNum={P}:conjugation=finite:gap=anyParticle:gap={C}]]
[ja:Ask [2:Subj] [1:Wh] を:pos=particle:baseForm={C} [3:VP] と 思う:pos=v:*];
[en:Ask [1:WhAdv] do you think [2:Subj:personNum={P}:sem={S}] [3:VP:personNum={P}:conjugation=finite:gap!=anyParticle]]
[ja:Ask [2:Subj] [1:WhAdv] [3:VP:subjectSem={S}] と 思う:pos=v:*];
[en:Ask where do you think [1:Subj] [2:Goal:conjugation=finite]] [ja:Ask [1:Subj] どこに [2:Goal] と 思う:pos=v:*] @weight=1.7;
> What do you think she bought? => 彼女は何を買ったと思うの？
> When do you think the rain will stop? => 雨はいつやむと思うの？
> Where do you think she lives? => 彼女はどこに住んでいると思うの？

# The time, the day and the way.
[en:Ask what time be:pos=v:* it [1:Adv:kind=time|place]] [ja:Ask [1:Adv] 何時 だ:pos=aux:*];
[en:Ask what day be:pos=v:* it [1:Adv:kind=time]] [ja:Ask [1:Adv] は何曜日 だ:pos=aux:*];
[en:Ask what day be:pos=v:* [1:Subj]] [ja:Ask [1:Subj:role=question] 何曜日 だ:pos=aux:*];
[en:Ask which way be:pos=v:* [1:Subj]] [ja:Ask [1:Subj:role=question] どっち だ:pos=aux:*];
[en:WhAdv which way] [ja:WhAdv どっちに] @weight=0.1;
[en:Ask how many [1:Unit] be:pos=v:* there in [2:NP]] [ja:Ask [2:NP] は何 [1:Unit] ある:pos=v:*];
> What time was it then? => その時何時だったの？
> What day is it tomorrow? => 明日は何曜日なの？
> What day is the concert? => コンサートは何曜日なの？
> Which way is the beach? => ビーチはどっちなの？
> Which way did the dog run? => 犬はどっちに走ったの？
> How many days are there in April? => 4月は何日あるの？

# What is amiss, and what something is like.
[en:Ask what be:pos=v:tense=present wrong with [1:Subj]] [ja:Ask [1:Subj:role=question] どう する:pos=v:tense=past:*];
[en:Ask what be:pos=v:tense=present the matter with [1:Subj]] [ja:Ask [1:Subj:role=question] どう する:pos=v:tense=past:*];
[en:Ask be:pos=v:tense=present something wrong] [ja:Ask どうか する:pos=v:tense=past:*];
[en:Ask what be:pos=v:* [1:Subj] like [2:Adv:kind=time|place]] [ja:Ask [2:Adv] [1:Subj:role=question] どう だ:pos=aux:*];
[en:Ask what be:pos=v:* [1:Subj] like [2:PP]] [ja:Ask [2:PP:use=noun] [1:Subj:role=question] どう だ:pos=aux:*];
[en:Ask what do:pos=aux:* [1:Subj] "have" for [2:NP:sem=anySem:sem=food]]
[ja:Ask [1:Subj:role=question] [2:NP] に何を 食べる:pos=v:*];
> What is wrong with the printer? => プリンターはどうしたの？
> What's the matter with your leg? => あなたの足はどうしたの？
> Is something wrong? => どうかしたの？
> What was the sea like yesterday? => 昨日海はどうだったの？
> What is the food like in Spain? => スペインの食べ物はどうなの？
> What did she have for lunch? => 彼女は昼食に何を食べたの？

# "How" asks for a state or a source, and not only for a means.
[en:Ask how do:pos=aux:* [1:Subj:sem!=animate] go] [ja:Ask [1:Subj:role=question] どう だ:pos=aux:*];
[en:Ask how do:pos=aux:* [1:Subj] look] [ja:Ask [1:Subj:role=question] どう 見える:pos=v:*];
[en:Ask how do:pos=aux:* [1:Subj] feel] [ja:Ask [1:Subj:role=question] どんな気分 だ:pos=aux:*];
[en:Ask how do:pos=aux:* [1:Subj] taste] [ja:Ask [1:Subj:role=question] どんな味 だ:pos=aux:*];
[en:Ask how do:pos=aux:* [1:Subj:sem!=animate] work] [ja:Ask [1:Subj:role=question] どういう仕組み だ:pos=aux:*];
[en:Ask how do:pos=aux:* [1:Subj] know] [ja:Ask [1:Subj:role=question] どうして 分かる:pos=v:*];
[en:Ask how do:pos=aux:* [1:Subj] know [2:NP:sem!=person]] [ja:Ask [1:Subj:role=question] どうして [2:NP] が 分かる:pos=v:*];
[en:Ask how be:pos=v:* [1:Subj:sem=anySem:sem=person]] [ja:Ask [1:Subj:role=question] 元気:pos=adj:inflectionClass=na:*] @weight=0.05;
[en:Ask how much do:pos=aux:* [1:Subj] weigh]
[ja:Ask:1.sem=animate [1:Subj:role=question] 体重がどのくらい ある:pos=v:*]
[ja:Ask [1:Subj:role=question] どのくらいの重さ だ:pos=aux:*];
[en:Ask how much do I owe you] [ja:Ask いくら払えば いい:pos=adj:*];
[en:Ask where do:pos=aux:* it hurt] [ja:Ask どこが 痛い:pos=adj:*];
[en:Ask why should [1:Subj] [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:Ask [1:Subj:role=question] なぜ [2:VP] なければならない:pos=aux:*] @weight=0.07;
> How did the interview go? => 面接はどうだったの？
> How does this hat look? => この帽子はどう見えるの？
> How does she feel? => 彼女はどんな気分なの？
> How does the soup taste? => スープはどんな味なの？
> How does this lock work? => この鍵はどういう仕組みなの？
> How did she know? => 彼女はどうして分かったの？
> How did you know my address? => どうして私の住所が分かったの？
> How is your grandfather? => あなたの祖父は元気なの？
> How much does the baby weigh? => 赤ちゃんは体重がどのくらいあるの？
> How much does this bag weigh? => このかばんはどのくらいの重さなの？
> How much do I owe you? => いくら払えばいいの？
> Where did it hurt? => どこが痛かったの？
> Why should we pay? => 私たちはなぜ払わなければならないの？

# After "be" and a subject, a phrase describes that subject.
[en:Ask how be:pos=v:* [1:Subj:sem!=person] [2:Adv:kind=time|place]] [ja:Ask [2:Adv] [1:Subj:role=question] どう だ:pos=aux:*];
[en:Ask [1:Wh] be:pos=v:* [2:NP:pronoun!=speaker|listener|it:closed!=yes] [3:PP]]
[ja:Ask [3:PP:use=noun] [2:NP] は:pos=particle [1:Wh] だ:pos=aux:*] @weight=0.2;
[en:Ask where [1:Aux:inverts=yes:takes={F}:personNum={P}:*] [2:Subj:personNum={P}] [3:VP:conjugation={F}:gap!=anyParticle] to]
[ja:Ask [2:Subj:role=question] どこに [3:VP:*] [1:Aux]];
[en:Ask where do:pos=aux:* [1:Subj] lead to] [ja:Ask [1:Subj:role=question] どこに 通じている:pos=v:*];
[en:Ask how would [1:Subj] know] [ja:Ask [1:Subj:role=question] どうして 分かる:pos=v:*];
[en:S how would you like [1:NP:sem=anySem:sem=food|drink]] [ja:S [1:NP] はどのようにしましょうか];
> How was the beach yesterday? => 昨日ビーチはどうだったの？
> What is the fine for speeding? => スピード違反の罰金は何なの？
> Where did they send it to? => 彼らはどこにそれを送ったの？
> Where does this path lead to? => この小道はどこに通じているの？
> How would she know? => 彼女はどうして分かるの？
> How would you like the steak? => ステーキはどのようにしましょうか？

# A preference.
[en:Ask which do:pos=aux:* [1:Subj] prefer] [ja:Ask [1:Subj:role=question] どちらが 好き:pos=adj:*];
[en:Ask which would you rather "have"] [ja:Ask どちらが いい:pos=adj:*];
[en:Ask [1:Wh] would you rather [2:VP:conjugation=plain:gap=anyParticle:gap={C}]]
[ja:Ask [1:Wh] を:pos=particle:baseForm={C} [2:VP] たい:pos=aux:*];
[en:Ask would you rather [1:VP:conjugation=plain:gap!=anyParticle]] [ja:Ask [1:VP] ほうが いい:pos=adj:*];
> Which does she prefer, rice or bread? => ご飯とパンでは、彼女はどちらが好きなの？
> Which would you rather have, juice or milk? => ジュースと牛乳では、どちらがいいの？
> What would you rather eat? => 何を食べたいの？
> Would you rather walk? => 歩くほうがいいの？
