# Adverbial clauses, conditionals, coordination and relative clauses. Model-written.

[en:S [1:Sub] , [2:S]] [ja:S [1:Sub] 、 [2:S:*]];
[en:S [1:Sub] [2:S]] [ja:S [1:Sub] 、 [2:S:*]] @weight=-0.5;
[en:S [1:S] , [2:Sub]] [ja:S [2:Sub] 、 [1:S:*]];
[en:VP:closed=yes [1:VP:*] [2:Sub]] [ja:VP [2:Sub] [1:VP:*]];

[en:Sub if [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause:role=sub:inflection=tara]];
[en:Sub even if [1:Clause:gap!=anyParticle]] [ja:Sub たとえ [1:Clause:role=sub:inflection=te] も];
[en:Sub unless [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause:role=sub:polarity=negative:inflection=conditional]];
[en:Sub when [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause:role=sub:inflection=attributive] とき];
[en:Sub whenever [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause:role=sub:inflection=attributive] ときはいつでも];
[en:Sub while [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause:role=sub:tense=present:inflection=attributive] 間に];
[en:Sub before [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause:role=sub:tense=present:inflection=attributive] 前に];
[en:Sub after [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause:role=sub:tense=past] 後で];
[en:Sub until [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause:role=sub:tense=present] まで];
[en:Sub till [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause:role=sub:tense=present] まで];
[en:Sub since [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause:role=sub:inflection=te] から];
[en:Sub because [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause:role=sub:inflection=nominal] ので];
[en:Sub as [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause:role=sub:inflection=nominal] ので];
[en:Sub although [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause] が];
[en:Sub though [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause] が];
[en:Sub even though [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause:inflection=nominal] のに];
[en:Sub as soon as [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause:role=sub:tense=present] とすぐに];
[en:Sub as long as [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause:role=sub:inflection=attributive] 限り];
[en:Sub as if [1:Clause:gap!=anyParticle]] [ja:Sub まるで [1:Clause:role=sub:inflection=question] かのように];
[en:Sub so that [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause:role=sub:tense=present:inflection=attributive] ように];
[en:Sub without [1:VP:conjugation=presentParticiple:gap!=anyParticle]] [ja:Sub [1:VP] ずに:pos=aux];
[en:Sub while [1:VP:conjugation=presentParticiple:gap!=anyParticle]] [ja:Sub [1:VP] ながら:pos=aux];
[en:Sub before [1:VP:conjugation=presentParticiple:gap!=anyParticle]] [ja:Sub [1:VP] 前に];
[en:Sub after [1:VP:conjugation=presentParticiple:gap!=anyParticle]] [ja:Sub [1:VP:tense=past] 後で];
[en:Sub by [1:VP:conjugation=presentParticiple:gap!=anyParticle]] [ja:Sub [1:VP:inflection=te]];
-[en:Sub [1:VP:conjugation=presentParticiple:gap!=anyParticle]] [ja:Sub [1:VP:inflection=te]];

# Coordination.
[en:S [1:S] , but [2:S]] [ja:S [1:S] けど、 [2:S:*]];
[en:S [1:S] but [2:S]] [ja:S [1:S] けど、 [2:S:*]];
[en:S [1:Clause:gap!=anyParticle] , and [2:S]] [ja:S [1:Clause:inflection=te] 、 [2:S:*]];
[en:S [1:Clause:gap!=anyParticle] and [2:S]] [ja:S [1:Clause:inflection=te] 、 [2:S:*]] @weight=-0.4;
[en:S [1:Clause:gap!=anyParticle] , so [2:S]] [ja:S [1:Clause:inflection=nominal] ので、 [2:S:*]];
[en:S [1:Clause:gap!=anyParticle] so [2:S]] [ja:S [1:Clause:inflection=nominal] ので、 [2:S:*]];
[en:S [1:Order] , or [2:S]] [ja:S [1:Order] 。さもないと [2:S:*]];
[en:S [1:Order] , and [2:S]] [ja:S [1:Order] 。そうすれば [2:S:*]];
[en:S but [1:S]] [ja:S でも [1:S:*]];
[en:S and [1:S]] [ja:S そして [1:S:*]];
[en:S so [1:S]] [ja:S だから [1:S:*]] @weight=-1;
[en:VP:closed=yes [1:VP:conjugation={F}:gap!=anyParticle] and [2:VP:conjugation={F}:gap!=anyParticle:*]] [ja:VP [1:VP:inflection=te] [2:VP:*]] @weight=-0.6;
[en:VP:closed=yes [1:VP:conjugation={F}:gap!=anyParticle] or [2:VP:conjugation={F}:gap!=anyParticle:*]] [ja:VP [1:VP:inflection=question] か [2:VP:*]] @weight=-0.6;
[en:VP:closed=yes [1:VP:conjugation={F}:gap!=anyParticle] , but [2:VP:conjugation={F}:gap!=anyParticle:*]] [ja:VP [1:VP] が、 [2:VP:*]];

# Relative clauses and their like go before the noun.
[en:NP:closed=yes [1:NP:pronoun!=speaker|listener|it:*] [2:Rel]] [ja:NP [2:Rel] [1:NP:*]] @weight=-0.5;
[en:Rel who [1:VP:conjugation=finite:gap!=anyParticle]] [ja:Rel [1:VP:inflection=attributive:subjectSem=human]];
[en:Rel that [1:VP:conjugation=finite:gap!=anyParticle]] [ja:Rel [1:VP:inflection=attributive]];
[en:Rel which [1:VP:conjugation=finite:gap!=anyParticle]] [ja:Rel [1:VP:inflection=attributive]];
[en:Rel who [1:Clause:gap=anyParticle]] [ja:Rel [1:Clause:role=sub:inflection=attributive]];
[en:Rel that [1:Clause:gap=anyParticle]] [ja:Rel [1:Clause:role=sub:inflection=attributive]];
[en:Rel which [1:Clause:gap=anyParticle]] [ja:Rel [1:Clause:role=sub:inflection=attributive]];
[en:Rel [1:Clause:gap=anyParticle]] [ja:Rel [1:Clause:role=sub:inflection=attributive]] @weight=-0.5;
[en:Rel where [1:Clause:gap!=anyParticle]] [ja:Rel [1:Clause:role=sub:inflection=attributive]];
[en:Rel why [1:Clause:gap!=anyParticle]] [ja:Rel [1:Clause:role=sub:inflection=attributive]];
-[en:Rel that [1:Clause:gap!=anyParticle]] [ja:Rel [1:Clause:role=sub] という];
[en:Rel to [1:VP:conjugation=plain:gap=anyParticle]] [ja:Rel [1:VP]];
[en:Rel to [1:VP:conjugation=plain:gap!=anyParticle]] [ja:Rel [1:VP]] @weight=-1;
-[en:Rel [1:VP:conjugation=presentParticiple:gap!=anyParticle]] [ja:Rel [1:VP] ている:pos=aux] @weight=1;
-[en:Rel [1:VP:conjugation=pastParticiple:gap=anyParticle:closed!=yes]] [ja:Rel [1:VP] れる:pos=aux:tense=past];
[en:NP:personNum=3sg:sem=abstract:closed=yes what [1:Clause:gap=anyParticle]] [ja:NP [1:Clause:role=sub:inflection=attributive] こと];
-[en:NP:personNum=3sg:sem=abstract:closed=yes what [1:VP:conjugation=finite:gap!=anyParticle]] [ja:NP [1:VP:inflection=attributive] こと];
[en:NP:personNum=3sg:sem=abstract:closed=yes all [1:Clause:gap=anyParticle]] [ja:NP [1:Clause:role=sub:inflection=attributive] ことすべて];
[en:NP:personNum=3sg:sem=abstract:closed=yes the way [1:Clause:gap!=anyParticle]] [ja:NP [1:Clause:role=sub:inflection=attributive] やり方];
[en:NP:personNum=3sg:sem=abstract:closed=yes how to [1:VP:conjugation=plain:gap!=anyParticle]] [ja:NP [1:VP] 方法];
