# Questions, direct and embedded. Model-written.

[en:S [1:Ask]]
[ja:S:politeness=polite [1:Ask:inflection=question:*] か:pos=particle]
[ja:S [1:Ask:inflection=nominal:*] の:pos=particle];

# Yes or no.
[en:Ask [1:Aux:inverts=yes:takes={F}:personNum={P}:*] [2:Subj:personNum={P}:sem={S}] [3:VP:conjugation={F}:gap!=anyParticle]]
[ja:Ask [2:Subj:role=question] [3:VP:subjectSem={S}:*] [1:Aux]];
[en:Ask [1:Aux:inverts=yes:takes=predicative:*] there [2:Exist]] [ja:Ask [2:Exist:*] [1:Aux]];

# Tags.
[en:S [1:Clause:gap!=anyParticle] , [2:Aux:inverts=yes] [3:Subj]] [ja:S [1:Clause:*] よね:pos=particle] @drop=2|3;
[en:S [1:Clause:gap!=anyParticle] , right] [ja:S [1:Clause:*] よね:pos=particle];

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
[en:Wh what [1:N:*]] [ja:Wh 何の [1:N]];
[en:Wh whose [1:N:*]] [ja:Wh 誰の [1:N]];
[en:Wh what kind of [1:N:*]] [ja:Wh どんな [1:N]];
[en:Wh how much [1:N:*]] [ja:Wh どのくらいの [1:N]];
[en:Wh how many [1:N:*]] [ja:Wh:sem=person 何人の [1:N]] [ja:Wh:sem=text 何冊の [1:N]] [ja:Wh いくつの [1:N]];

[en:Ask [1:Wh:sem={S}] [2:VP:conjugation=finite:gap!=anyParticle]] [ja:Ask [1:Wh] が:pos=particle [2:VP:subjectSem={S}:*]];
[en:Ask [1:Wh] [2:Aux:inverts=yes:takes={F}:personNum={P}:*] [3:Subj:personNum={P}] [4:VP:conjugation={F}:gap=anyParticle:gap={C}]]
[ja:Ask [3:Subj:role=question] [1:Wh] を:pos=particle:baseForm={C} [4:VP:*] [2:Aux]];
[en:Ask [1:Wh] be:pos=v:* [2:Subj]] [ja:Ask [2:Subj:role=question] [1:Wh] だ:pos=aux:*];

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

[en:Ask [1:WhAdv] [2:Aux:inverts=yes:takes={F}:personNum={P}:*] [3:Subj:personNum={P}:sem={S}] [4:VP:conjugation={F}:gap!=anyParticle]]
[ja:Ask [3:Subj:role=question] [1:WhAdv] [4:VP:subjectSem={S}:*] [2:Aux]];
[en:Ask where [1:Aux:inverts=yes:takes={F}:personNum={P}:*] [2:Subj:personNum={P}] go:pos=v:conjugation={F}]
[ja:Ask [2:Subj:role=question] どこに 行く:pos=v:* [1:Aux]];
[en:Ask where be:pos=v:* [1:Subj]] [ja:Ask [1:Subj:role=question] どこ だ:pos=aux:*];
[en:Ask when be:pos=v:* [1:Subj]] [ja:Ask [1:Subj:role=question] いつ だ:pos=aux:*];
[en:Ask how be:pos=v:* [1:Subj]] [ja:Ask [1:Subj:role=question] どう だ:pos=aux:*];
[en:Ask how old be:pos=v:* [1:Subj]] [ja:Ask [1:Subj:role=question] 何歳 だ:pos=aux:*];
[en:Ask what time be:pos=v:* [1:Subj]] [ja:Ask [1:Subj:role=question] 何時 だ:pos=aux:*];
[en:Ask how [1:AP] be:pos=v:* [2:Subj]] [ja:Ask [2:Subj:role=question] どのくらい [1:AP:*]];
[en:Ask how about [1:NP]] [ja:Ask [1:NP] は:pos=particle どう だ:pos=aux:*];
[en:Ask what about [1:NP]] [ja:Ask [1:NP] は:pos=particle どう だ:pos=aux:*];
[en:Ask how come [1:Clause:gap!=anyParticle]] [ja:Ask どうして [1:Clause:*]];

# Embedded questions.
[en:Whether if [1:Clause:gap!=anyParticle]] [ja:Whether [1:Clause:role=sub:inflection=question] かどうか] @weight=0.3;
[en:Whether whether [1:Clause:gap!=anyParticle]] [ja:Whether [1:Clause:role=sub:inflection=question] かどうか];
[en:Whether whether [1:Clause:gap!=anyParticle] or not] [ja:Whether [1:Clause:role=sub:inflection=question] かどうか];
[en:Whether [1:Wh] [2:VP:conjugation=finite:gap!=anyParticle]] [ja:Whether [1:Wh] が:pos=particle [2:VP:inflection=question] か];
[en:Whether [1:Wh] [2:Subj:personNum={P}] [3:VP:personNum={P}:conjugation=finite:gap=anyParticle:gap={C}]]
[ja:Whether [2:Subj:role=sub] [1:Wh] を:pos=particle:baseForm={C} [3:VP:inflection=question] か];
[en:Whether [1:WhAdv] [2:Subj:personNum={P}] [3:VP:personNum={P}:conjugation=finite:gap!=anyParticle]]
[ja:Whether [2:Subj:role=sub] [1:WhAdv] [3:VP:inflection=question] か];
[en:Whether [1:Wh] [2:Subj] be:pos=v] [ja:Whether [2:Subj:role=sub] [1:Wh] か];
[en:Whether where [1:Subj] be:pos=v] [ja:Whether [1:Subj:role=sub] どこか];
[en:Whether how [1:AP] [2:Subj] be:pos=v] [ja:Whether [2:Subj:role=sub] どれほど [1:AP:inflection=question] か];
[en:Whether [1:Wh] to [2:VP:conjugation=plain:gap=anyParticle:gap={C}]]
[ja:Whether [1:Wh] を:pos=particle:baseForm={C} [2:VP:inflection=conditional] いいか];
[en:Whether [1:WhAdv] to [2:VP:conjugation=plain:gap!=anyParticle]] [ja:Whether [1:WhAdv] [2:VP:inflection=conditional] いいか];
[en:Whether why] [ja:Whether なぜか];

[en:VP:closed=yes [1:Vs:*] [2:Whether]] [ja:VP [2:Whether] [1:Vs:*]];
[en:VP:closed=yes [1:Vd:*] [2:NP] [3:Whether]] [ja:VP [2:NP] に:pos=particle [3:Whether] [1:Vd:*]];
[en:VP:closed=yes ask:pos=v:* [1:Whether]] [ja:VP [1:Whether] 尋ねる:pos=v:*];
[en:VP:closed=yes have:pos=v:* no idea [1:Whether]] [ja:VP [1:Whether] 分かる:pos=v:polarity=negative:*];
[en:VP:closed=yes:conjugation=predicative sure [1:Whether]] [ja:VP [1:Whether] 分かる:pos=v:*];
