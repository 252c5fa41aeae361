# Questions, direct and embedded. Model-written.

# A question ends in か if it is polite, and otherwise in の.
[en:S [1:Ask]]
[ja:S:politeness=polite [1:Ask:inflection=question:*] か:pos=particle]
[ja:S [1:Ask:inflection=nominal:*] の:pos=particle];
> Is the room clean? => 部屋はきれいなの？

# Yes or no.
[en:Ask [1:Aux:inverts=yes:takes={F}:personNum={P}:*] [2:Subj:personNum={P}:sem={S}]
    [3:VP:conjugation={F}:gap!=anyParticle]]
[ja:Ask [2:Subj:role=question] [3:VP:subjectSem={S}:*] [1:Aux]];
[en:Ask [1:Aux:inverts=yes:takes=predicative:*] there [2:Exist]] [ja:Ask [2:Exist:*] [1:Aux]];
[en:Ask [1:Aux:inverts=yes:takes={F}:personNum={P}:*] [2:NP:personNum={P}:sem={S}]
    [3:VP:conjugation={F}:gap!=anyParticle] , too]
[ja:Ask [2:NP] も [3:VP:subjectSem={S}:*] [1:Aux]];
[en:Ask be:pos=v:* you all [1:VP:conjugation=predicative:gap!=anyParticle]] [ja:Ask みんな [1:VP:subjectSem=human:*]];
[en:Ask be:pos=v that why [1:Subj] [2:VP:conjugation=finite:gap!=anyParticle]]
[ja:Ask だから [1:Subj:role=question] [2:VP:*]];
> Did your sister buy a car? => あなたの姉は車を買ったの？
> Is there a cat in the garden? => 庭に猫がいるの？
> Are you a doctor, too? => あなたも医者なの？
> Are you all busy? => みんな忙しいの？
> Is that why you sold the car? => だから車を売ったの？

# A choice is two questions in a row.
[en:S be:pos=v:tense={T} [1:Subj] [2:AP] or [3:AP]]
[ja:S [1:Subj:role=question] [2:AP:tense={T}:inflection=nominal] の、それとも
    [3:AP:tense={T}:inflection=nominal] の] @weight=0.41;
[en:S be:pos=v:tense={T} [1:Subj] [2:NP] or [3:NP]]
[ja:S [1:Subj:role=question] [2:NP] 、それとも [3:NP] だ:pos=aux:tense={T}:inflection=nominal の] @weight=0.23;
[en:S [1:Ask] or [2:Ask]] [ja:S [1:Ask:inflection=nominal] の、それとも [2:Ask:inflection=nominal] の];
[en:S [1:Ask] , or [2:Ask]] [ja:S [1:Ask:inflection=nominal] の、それとも [2:Ask:inflection=nominal] の];
[en:S [1:Ask] , [2:NP] or [3:NP]] [ja:S [2:NP] と [3:NP] では、 [1:Ask:inflection=nominal] の];
[en:Ask which do you like "better"] [ja:Ask どちらが 好き:pos=adj:*];
> Is the box big or small? => 箱は大きいの、それとも小さいの？
> Is he a doctor or a teacher? => 彼は医者、それとも先生なの？
> Did you walk or did you run? => 歩いたの、それとも走ったの？
> Is he busy, or is he sick? => 彼は忙しいの、それとも彼は病気なの？
> Which do you like better, cats or dogs? => 猫と犬では、どちらが好きなの？

# Tags.
[en:S [1:Clause:gap!=anyParticle] , [2:Aux:inverts=yes] [3:Subj]] [ja:S [1:Clause:*] よね:pos=particle] @drop=2|3;
[en:S [1:Clause:gap!=anyParticle] , right] [ja:S [1:Clause:*] よね:pos=particle];
> The room is clean, isn't it? => 部屋はきれいだよね？
> She bought a car, right? => 彼女は車を買ったよね？

# Who and what: the subject, the object, or the complement of "be".
[en:Wh:personNum=3sg:sem=human who] [ja:Wh 誰];
[en:Wh:personNum=3sg:sem=human whom] [ja:Wh 誰];
[en:Wh:personNum=3sg:sem=thing what] [ja:Wh 何];
[en:Wh:personNum=3sg:sem=thing what else] [ja:Wh 他に何];
[en:Wh:personNum=3sg:sem=thing which] [ja:Wh どれ];
[en:Wh:personNum=3sg:sem=thing which one] [ja:Wh どちら];
[en:Wh:personNum=3sg:sem=money how much] [ja:Wh いくら];
[en:Wh:personNum=3pl:sem=thing how many] [ja:Wh いくつ];
[en:Wh which [1:N:*]] [ja:Wh どの [1:N]];
[en:Wh what [1:N:sem!=human:*]] [ja:Wh:sem=place|group|vehicle どの [1:N]] [ja:Wh 何の [1:N]];
-[en:Wh what [1:N:sem=human:*]] [ja:Wh どんな [1:N]];
[en:Wh whose [1:N:*]] [ja:Wh 誰の [1:N]];
[en:Wh what kind of [1:N:*]] [ja:Wh どんな [1:N]];
[en:Wh how much [1:N:*]] [ja:Wh どのくらいの [1:N]];
[en:Wh how many [1:N:*]] [ja:Wh:sem=person 何人の [1:N]] [ja:Wh:sem=text 何冊の [1:N]] [ja:Wh いくつの [1:N]];
[en:Wh:personNum=3sg:sem=human who else] [ja:Wh 他に誰];
[en:Wh:personNum=3pl:sem=human how many "people"] [ja:Wh 何人] @weight=0.21;
[en:Wh:personNum=3sg:sem=color what color] [ja:Wh 何色];
[en:Wh which of [1:NP:*]] [ja:Wh:sem=person [1:NP] のうち誰] [ja:Wh [1:NP] のうちどれ];
[en:Ask [1:Wh:sem={S}] [2:VP:conjugation=finite:gap!=anyParticle]]
[ja:Ask [1:Wh] が:pos=particle [2:VP:subjectSem={S}:*]];
[en:Ask [1:Wh] [2:Aux:inverts=yes:takes={F}:personNum={P}:*] [3:Subj:personNum={P}]
    [4:VP:conjugation={F}:gap=anyParticle:gap={C}]]
[ja:Ask [3:Subj:role=question] [1:Wh] を:pos=particle:baseForm={C} [4:VP:*] [2:Aux]];
[en:Ask [1:Wh] be:pos=v:* [2:Subj]] [ja:Ask [2:Subj:role=question] [1:Wh] だ:pos=aux:*] @weight=0.33;
[en:Ask [1:Wh] be:pos=v:* [2:Subj] [3:Adv:kind=time]]
[ja:Ask [3:Adv] [2:Subj:role=question] [1:Wh] だ:pos=aux:*] @weight=0.19;
[en:Ask [1:Wh] do you think [2:VP:conjugation=finite:gap!=anyParticle]]
[ja:Ask [1:Wh] が:pos=particle [2:VP] と 思う:pos=v:*];
> Who opened the box? => 誰が箱を開けたの？
> Whom did she invite? => 彼女は誰を招待したの？
> What did the boy eat? => 男の子は何を食べたの？
> What else did she buy? => 彼女は他に何を買ったの？
> Which is your bag? => あなたのかばんはどれなの？
> Which one is your car? => あなたの車はどちらなの？
> How much is this hat? => この帽子はいくらなの？
> How many broke? => いくつが壊れたの？
> Which book did she read? => 彼女はどの本を読んだの？
> What book did he buy? => 彼は何の本を買ったの？
> What singer do you like? => どんな歌手が好きなの？
> Whose bag is this? => これは誰のかばんなの？
> What kind of bread did you buy? => どんなパンを買ったの？
> How much water did he drink? => 彼はどのくらいの水を飲んだの？
> How many students came? => 何人の学生が来たの？
> Who else came? => 他に誰が来たの？
> How many people swam? => 何人が泳いだの？
> What color is her bag? => 彼女のかばんは何色なの？
> Which of these books did you read? => これらの本のうちどれを読んだの？
> What's her job? => 彼女の仕事は何なの？
> Who's that boy? => その男の子は誰なの？
> Who is the teacher today? => 今日先生は誰なの？
> Who do you think opened the box? => 誰が箱を開けたと思うの？

# After a question word, 's and a noun phrase are "is" and its subject.
[en:Ask [1:Wh] "'s" [2:Subj]] [ja:Ask [2:Subj:role=question] [1:Wh] だ:pos=aux:*] @weight=2.6;
> What's your hobby? => あなたの趣味は何なの？

# When, where, why and how.
[en:WhAdv when] [ja:WhAdv いつ];
[en:WhAdv where] [ja:WhAdv どこで];
[en:WhAdv why] [ja:WhAdv なぜ];
[en:WhAdv how] [ja:WhAdv どうやって];
[en:WhAdv what time] [ja:WhAdv 何時に];
[en:WhAdv how long] [ja:WhAdv どのくらい];
[en:WhAdv how much] [ja:WhAdv どのくらい] @weight=-1;
[en:WhAdv how often] [ja:WhAdv どのくらいの頻度で];
[en:WhAdv how many "times"] [ja:WhAdv 何回];
[en:WhAdv how many [1:Unit]] [ja:WhAdv 何 [1:Unit]];
[en:WhAdv how [1:Adv:kind=manner|time]] [ja:WhAdv どのくらい [1:Adv]];

[en:Ask [1:WhAdv] [2:Aux:inverts=yes:takes={F}:personNum={P}:*] [3:Subj:personNum={P}:sem={S}]
    [4:VP:conjugation={F}:gap!=anyParticle]]
[ja:Ask [3:Subj:role=question] [1:WhAdv] [4:VP:subjectSem={S}:*] [2:Aux]];
[en:WhAdv how far] [ja:WhAdv どこまで] @weight=0.13;
[en:WhAdv since when] [ja:WhAdv いつから];
> When did she buy the car? => 彼女はいつ車を買ったの？
> Where did he swim? => 彼はどこで泳いだの？
> Why did she cry? => 彼女はなぜ泣いたの？
> How did you open the box? => どうやって箱を開けたの？
> What time did he get up? => 彼は何時に起きたの？
> How long did she wait? => 彼女はどのくらい待ったの？
> How much did it rain? => どのくらい雨が降ったの？
> How often do you swim? => どのくらいの頻度で泳ぐの？
> How many times did he sing? => 彼は何回歌ったの？
> How many days did she wait? => 彼女は何日待ったの？
> How fast did he run? => 彼はどのくらい速く走ったの？
> How far did she walk? => 彼女はどこまで歩いたの？
> Since when is he a doctor? => 彼はいつから医者なの？

# A goal, and the place where something stays, take に.
[en:Goal go:pos=v:*] [ja:Goal 行く:pos=v:*];
[en:Goal live:pos=v:*] [ja:Goal 住んでいる:pos=v:*];
[en:Goal stay:pos=v:*] [ja:Goal 泊まる:pos=v:*];
[en:Goal sit:pos=v:*] [ja:Goal 座る:pos=v:*];
[en:Goal put:pos=v:* [1:NP]] [ja:Goal [1:NP] を:pos=particle 置く:pos=v:*];
[en:Goal hide:pos=v:* [1:NP]] [ja:Goal [1:NP] を:pos=particle 隠す:pos=v:*];
[en:Goal want:pos=v:* to [1:Goal:conjugation=plain]] [ja:Goal [1:Goal] たい:pos=aux:*];
[en:Goal [1:Goal:*] [2:Adv:kind=time]] [ja:Goal [2:Adv] [1:Goal:*]];
[en:Ask where [1:Aux:inverts=yes:takes={F}:personNum={P}:*] [2:Subj:personNum={P}] [3:Goal:conjugation={F}]]
[ja:Ask [2:Subj:role=question] どこに [3:Goal:*] [1:Aux]] @weight=1.7;
[en:Ask where be:pos=v:* [1:Subj] "going"] [ja:Ask [1:Subj:role=question] どこに 行く:pos=v:*];
[en:Ask where [1:Aux:inverts=yes:takes={F}:personNum={P}:*] [2:Subj:personNum={P}] get:pos=v:conjugation={F}
    [3:NP]]
[ja:Ask [2:Subj:role=question] どこで [3:NP] を:pos=particle 手に入れる:pos=v:* [1:Aux]];
[en:Ask where be:pos=v:* [1:Subj] from] [ja:Ask [1:Subj:role=question] どこの出身 だ:pos=aux:*];
> Where did she go yesterday? => 彼女はどこに昨日行ったの？
> Where does your uncle live? => あなたの叔父はどこに住んでいるの？
> Where did they stay? => 彼らはどこに泊まったの？
> Where do you want to sit? => どこに座りたいの？
> Where did he put the box? => 彼はどこに箱を置いたの？
> Where did she hide the key? => 彼女はどこに鍵を隠したの？
> Where is the boy going? => 男の子はどこに行くの？
> Where did he get this hat? => 彼はどこでこの帽子を手に入れたの？
> Where is your teacher from? => あなたの先生はどこの出身なの？

# With "be" alone, the question word is the predicate.
[en:Ask where be:pos=v:* [1:Subj]] [ja:Ask [1:Subj:role=question] どこ だ:pos=aux:*];
[en:Ask where be:pos=v:* [1:Subj:sem=animate] [2:Adv:kind=time]]
[ja:Ask [1:Subj:role=question] [2:Adv] どこに いる:pos=v:*];
[en:Ask when be:pos=v:* [1:Subj]] [ja:Ask [1:Subj:role=question] いつ だ:pos=aux:*];
[en:Ask how be:pos=v:* [1:Subj]] [ja:Ask [1:Subj:role=question] どう だ:pos=aux:*];
[en:Ask how old be:pos=v:* [1:Subj]] [ja:Ask [1:Subj:role=question] 何歳 だ:pos=aux:*];
[en:Ask what time be:pos=v:* [1:Subj]] [ja:Ask [1:Subj:role=question] 何時 だ:pos=aux:*];
[en:Ask how [1:AP] be:pos=v:* [2:Subj]] [ja:Ask [2:Subj:role=question] どのくらい [1:AP:*]];
[en:Ask how about [1:NP]] [ja:Ask [1:NP] は:pos=particle どう だ:pos=aux:*];
[en:Ask what about [1:NP]] [ja:Ask [1:NP] は:pos=particle どう だ:pos=aux:*];
[en:Ask how come [1:Clause:gap!=anyParticle]] [ja:Ask どうして [1:Clause:*]];
[en:Ask what be:pos=v:* [1:Subj] like] [ja:Ask [1:Subj:role=question] どんな感じ だ:pos=aux:*];
[en:Ask when be:pos=v the last time [1:Subj] [2:VP:conjugation=finite:gap!=anyParticle]]
[ja:Ask [1:Subj:role=question] 最後に [2:VP:inflection=nominal] のはいつ だ:pos=aux:*];
> Where is the bank? => 銀行はどこなの？
> Where was your father yesterday? => お父さんは昨日どこにいたの？
> When is the party? => パーティーはいつなの？
> How was the concert? => コンサートはどうだったの？
> How old is your dog? => あなたの犬は何歳なの？
> What time is the meeting? => 会議は何時なの？
> How deep is this river? => この川はどのくらい深いの？
> How about Friday? => 金曜日はどうなの？
> What about the dog? => 犬はどうなの？
> How come she cried? => どうして彼女は泣いたの？
> What is your school like? => あなたの学校はどんな感じなの？
> When was the last time you swam? => 最後に泳いだのはいつなの？

# Number, distance and duration.
[en:Ask how many [1:N] be:pos=v:* there] [ja:Ask [1:N] はいくつ ある:pos=v:*];
[en:Ask how many [1:N] be:pos=v:* there [2:Place]] [ja:Ask [2:Place] に [1:N] はいくつ ある:pos=v:*];
[en:Ask how many [1:N:sem=person] be:pos=v:* there [2:Place]] [ja:Ask [2:Place] に [1:N] は何人 いる:pos=v:*] @weight=0.1;
[en:Ask how many [1:N:sem=person] do:pos=aux:* [2:Subj] "have"]
[ja:Ask [2:Subj:role=question] [1:N] が何人 いる:pos=v:*];
[en:Ask how far be:pos=v:* [1:Subj]] [ja:Ask [1:Subj:role=question] どのくらい 遠い:pos=adj:*] @weight=0.1;
[en:Ask how far be:pos=v:* [1:NP] from [2:Spot]] [ja:Ask [1:NP] は [2:Spot] からどのくらいの距離 だ:pos=aux:*];
[en:Ask how far be:pos=v:* it to [1:NP]] [ja:Ask [1:NP] までどのくらいの距離 だ:pos=aux:*];
[en:Ask how far be:pos=v:* it from [1:Spot] to [2:NP]] [ja:Ask [1:Spot] から [2:NP] までどのくらいの距離 だ:pos=aux:*];
[en:Spot here] [ja:Spot ここ] @weight=0.1;
[en:Spot [1:NP]] [ja:Spot [1:NP]];
[en:Ask how long [1:Aux:inverts=yes:takes=plain:*] it take to [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:Ask [2:VP:inflection=nominal] のにどのくらい かかる:pos=v:* [1:Aux]];
[en:Ask how long have:pos=aux [1:Subj:sem={S}] "been" [2:VP:conjugation=predicative:gap!=anyParticle]]
[ja:Ask [1:Subj:role=question] いつから [2:VP:subjectSem={S}:*]] @weight=0.6;
> How many rooms are there? => 部屋はいくつあるの？
> How many eggs are there in the box? => 箱に卵はいくつあるの？
> How many boys are there in the room? => 部屋に男の子は何人いるの？
> How many cousins does she have? => 彼女はいとこが何人いるの？
> How far is the lake? => 湖はどのくらい遠いの？
> How far is the lake from here? => 湖はここからどのくらいの距離なの？
> How far is it to the park? => 公園までどのくらいの距離なの？
> How far is it from the school to the park? => 学校から公園までどのくらいの距離なの？
> How long does it take to read this book? => この本を読むのにどのくらいかかるの？
> How long has she been sick? => 彼女はいつから病気なの？

# Opinions take どう.
[en:Ask what do:pos=aux:* [1:Subj] think of [2:NP]] [ja:Ask [1:Subj:role=question] [2:NP] をどう 思う:pos=v:*];
[en:Ask what do:pos=aux:* [1:Subj] think about [2:NP]] [ja:Ask [1:Subj:role=question] [2:NP] についてどう 思う:pos=v:*];
[en:Ask what do:pos=aux:* [1:Subj] think] [ja:Ask [1:Subj:role=question] どう 思う:pos=v:*];
[en:Ask how do:pos=aux:* [1:Subj] feel about [2:NP]] [ja:Ask [1:Subj:role=question] [2:NP] についてどう 思う:pos=v:*];
[en:Ask how do:pos=aux:* you like [1:NP]] [ja:Ask [1:NP] はどう だ:pos=aux:*];
[en:Ask what do:pos=aux:* [1:Subj] mean] [ja:Ask [1:Subj:role=question] どういう意味 だ:pos=aux:*];
> What do you think of this song? => この歌をどう思うの？
> What did she think about the plan? => 彼女は計画についてどう思ったの？
> What does your father think? => お父さんはどう思うの？
> How does he feel about the plan? => 彼は計画についてどう思うの？
> How did you like the concert? => コンサートはどうだったの？
> What does this sentence mean? => この文はどういう意味なの？

# Asking for advice takes ばいい.
[en:Advice should:pos=aux I] [ja:Advice];
[en:Advice should:pos=aux we] [ja:Advice];
[en:Advice "am" I "supposed" to] [ja:Advice];
[en:Ask what [1:Advice] "do"] [ja:Ask どうすれば いい:pos=adj:*] @drop=1;
[en:Ask [1:Wh] [2:Advice] [3:VP:conjugation=plain:gap=anyParticle:gap={C}]]
[ja:Ask [1:Wh] を:pos=particle:baseForm={C} [3:VP:inflection=conditional] いい:pos=adj:*] @drop=2;
[en:Ask [1:WhAdv] [2:Advice] [3:VP:conjugation=plain:gap!=anyParticle]]
[ja:Ask [1:WhAdv] [3:VP:inflection=conditional] いい:pos=adj:*] @drop=2;
[en:Ask where [1:Advice] [2:Goal:conjugation=plain]]
[ja:Ask どこに [2:Goal:inflection=conditional] いい:pos=adj:*] @drop=1 @weight=1.7;
[en:Ask how do I [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:Ask どうやって [1:VP:inflection=conditional] いい:pos=adj:*];
[en:Ask how can I [1:VP:conjugation=plain:gap!=anyParticle]] [ja:Ask どうすれば [1:VP] える:pos=aux:*];
[en:Ask how do I get to [1:NP]] [ja:Ask [1:NP] にはどう行けば いい:pos=adj:*];
[en:Ask how can I get to [1:NP]] [ja:Ask [1:NP] にはどう行けば いい:pos=adj:*];
> What should we do? => どうすればいいの？
> What am I supposed to buy? => 何を買えばいいの？
> When should I come? => いつ来ればいいの？
> Where should I put the box? => どこに箱を置けばいいの？
> How do I open this box? => どうやってこの箱を開ければいいの？
> How can I sell this car? => どうすればこの車を売れるの？
> How do I get to the zoo? => 動物園にはどう行けばいいの？
> How can I get to the lake? => 湖にはどう行けばいいの？

# "Would" needs no word in a question.
[en:Ask what would [1:Subj] "do"] [ja:Ask [1:Subj:role=question] どう する:pos=v:*];
[en:Ask what would [1:Subj] "do" if [2:Clause:gap!=anyParticle]]
[ja:Ask もし [2:Clause:role=sub:inflection=tara] 、 [1:Subj:role=question] どう する:pos=v:*];
[en:Ask [1:Wh] would [2:Subj] [3:VP:conjugation=plain:gap=anyParticle:gap={C}]]
[ja:Ask [2:Subj:role=question] [1:Wh] を:pos=particle:baseForm={C} [3:VP:*]] @weight=-0.17;
[en:Ask [1:Wh] would you like to [2:VP:conjugation=plain:gap=anyParticle:gap={C}]]
[ja:Ask [1:Wh] を:pos=particle:baseForm={C} [2:VP] たい:pos=aux:*];
[en:Ask [1:Wh] would you like] [ja:Ask [1:Wh] が いい:pos=adj:*];
[en:Ask [1:WhAdv] would [2:Subj] [3:VP:conjugation=plain:gap!=anyParticle]]
[ja:Ask [2:Subj:role=question] [1:WhAdv] [3:VP:*]] @weight=-0.17;
[en:Ask [1:WhAdv] would you like to [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:Ask [1:WhAdv] [2:VP] たい:pos=aux:*];
> What would your father do? => お父さんはどうするの？
> What would she do if it rained? => もし雨が降ったら、彼女はどうするの？
> What would he buy? => 彼は何を買うの？
> What would you like to read? => 何を読みたいの？
> Which one would you like? => どちらがいいの？
> Why would she sell the car? => 彼女はなぜ車を売るの？
> When would you like to swim? => いつ泳ぎたいの？

# Embedded yes or no.
[en:Whether if [1:Clause:gap!=anyParticle]] [ja:Whether [1:Clause:role=sub:inflection=question] かどうか] @weight=0.3;
[en:Whether whether [1:Clause:gap!=anyParticle]] [ja:Whether [1:Clause:role=sub:inflection=question] かどうか];
[en:Whether whether [1:Clause:gap!=anyParticle] or not] [ja:Whether [1:Clause:role=sub:inflection=question] かどうか];
> Do you know if she came? => 彼女が来たかどうか知っているの？
> Do you know whether he swims? => 彼が泳ぐかどうか知っているの？
> Do you know whether she came or not? => 彼女が来たかどうか知っているの？

# An embedded question word. "Be" hands its tense to the Japanese predicate, and a reported "would" is a plain future.
[en:Whether [1:Wh] [2:VP:conjugation=finite:gap!=anyParticle]]
[ja:Whether [1:Wh] が:pos=particle [2:VP:inflection=question] か];
[en:Whether [1:Wh] [2:Subj:personNum={P}] [3:VP:personNum={P}:conjugation=finite:gap=anyParticle:gap={C}]]
[ja:Whether [2:Subj:role=sub] [1:Wh] を:pos=particle:baseForm={C} [3:VP:inflection=question] か];
[en:Whether [1:WhAdv] [2:Subj:personNum={P}] [3:VP:personNum={P}:conjugation=finite:gap!=anyParticle]]
[ja:Whether [2:Subj:role=sub] [1:WhAdv] [3:VP:inflection=question] か];
[en:Whether [1:WhAdv] [2:Subj] would [3:VP:conjugation=plain:gap!=anyParticle]]
[ja:Whether [2:Subj:role=sub] [1:WhAdv] [3:VP:inflection=question] か];
[en:Whether where [1:Subj] [2:Goal:conjugation=finite]]
[ja:Whether [1:Subj:role=sub] どこに [2:Goal:inflection=question] か] @weight=1.7;
[en:Whether [1:Wh] [2:Subj] be:pos=v:tense={T}]
[ja:Whether [2:Subj:role=sub] [1:Wh] だ:pos=aux:tense={T}:inflection=question か];
[en:Whether where [1:Subj] be:pos=v:tense={T}] [ja:Whether [1:Subj:role=sub] どこに ある:pos=v:tense={T} か];
[en:Whether where [1:Subj:sem=anySem:sem=animate] be:pos=v:tense={T}]
[ja:Whether [1:Subj:role=sub] どこに いる:pos=v:tense={T} か] @weight=0.1;
[en:Whether how [1:AP] [2:Subj] be:pos=v:tense={T}]
[ja:Whether [2:Subj:role=sub] どれほど [1:AP:tense={T}:inflection=question] か];
[en:Whether how old [1:Subj] be:pos=v] [ja:Whether [1:Subj:role=sub] 何歳か];
[en:Whether why] [ja:Whether なぜか];
> Do you know who opened the box? => 誰が箱を開けたか知っているの？
> Do you know what she bought? => 彼女が何を買ったか知っているの？
> Do you know why he cried? => 彼がなぜ泣いたか知っているの？
> She asked when he would come. => 彼女は彼がいつ来るか尋ねた。
> Do you know where she lives? => 彼女がどこに住んでいるか知っているの？
> Do you know who the boy was? => 男の子が誰だったか知っているの？
> Do you know where the bank is? => 銀行がどこにあるか知っているの？
> Do you know where the boy was? => 男の子がどこにいたか知っているの？
> Do you know how deep the river was? => 川がどれほど深かったか知っているの？
> Do you know how old the dog is? => 犬が何歳か知っているの？
> Do you know why? => なぜか知っているの？

# With an infinitive.
[en:Whether [1:Wh] to [2:VP:conjugation=plain:gap=anyParticle:gap={C}]]
[ja:Whether [1:Wh] を:pos=particle:baseForm={C} [2:VP:inflection=conditional] いいか];
[en:Whether [1:WhAdv] to [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:Whether [1:WhAdv] [2:VP:inflection=conditional] いいか];
[en:Whether what to "do"] [ja:Whether どうすればいいか];
[en:Whether where to [1:Goal:conjugation=plain]] [ja:Whether どこに [1:Goal:inflection=conditional] いいか] @weight=1.7;
> She asked what to buy. => 彼女は何を買えばいいか尋ねた。
> He asked when to come. => 彼はいつ来ればいいか尋ねた。
> She asked what to do. => 彼女はどうすればいいか尋ねた。
> He asked where to sit. => 彼はどこに座ればいいか尋ねた。

# The verbs that take an embedded question.
[en:VP:closed=yes [1:Vs:*] [2:Whether]] [ja:VP [2:Whether] [1:Vs:*]];
[en:VP:closed=yes [1:Vd:*] [2:NP] [3:Whether]] [ja:VP [2:NP] に:pos=particle [3:Whether] [1:Vd:*]];
[en:VP:closed=yes ask:pos=v:* [1:Whether]] [ja:VP [1:Whether] 尋ねる:pos=v:*];
[en:VP:closed=yes have:pos=v:* no idea [1:Whether]] [ja:VP [1:Whether] 分かる:pos=v:polarity=negative:*];
[en:VP:closed=yes:conjugation=predicative sure [1:Whether]] [ja:VP [1:Whether] 分かる:pos=v:*];
> She forgot who came. => 彼女は誰が来たか忘れた。
> She told the boy who came. => 彼女は男の子に誰が来たか教えた。
> He asked who came. => 彼は誰が来たか尋ねた。
> I have no idea who came. => 私は誰が来たか分からない。
> I'm not sure who came. => 私は誰が来たか分からない。

[en:Ask whose be:pos=v:* [1:Subj]] [ja:Ask [1:Subj:role=question] 誰の だ:pos=aux:*];
[en:WhAdv about how long] [ja:WhAdv だいたいどのくらい];

> Whose is this hat? => この帽子は誰のなの？
> About how long did you wait? => だいたいどのくらい待ったの？

[en:Wh how many "kinds" of [1:N:*]] [ja:Wh 何種類の [1:N]];

> How many kinds of tea did you buy? => 何種類のお茶を買ったの？
