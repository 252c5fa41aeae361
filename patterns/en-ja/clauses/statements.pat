# Statements: the subject, and what may stand around a clause. Model-written.

[en:S [1:Clause:gap!=anyParticle]] [ja:S [1:Clause:*]];

[en:Clause:gap={G} [1:Subj:personNum={P}:sem={S}:polarity={N}] [2:VP:personNum={P}:conjugation=finite:gap={G}]]
[ja:Clause:role=sub [1:Subj:role=sub] [2:VP:subjectSem={S}:polarity={N}:*]]
[ja:Clause [1:Subj] [2:VP:subjectSem={S}:polarity={N}:*]];

> I play the piano. => 私はピアノを弾く。
>! She play the piano.

# The subject takes は in a main clause and が in a subordinate one. "It" is left out, and so are the speaker and the
# listener wherever they go without saying.
[en:Subj [1:NP:*]]
[ja:Subj:pronoun=it]
[ja:Subj:pronoun=speaker|listener:role=sub|question]
[ja:Subj:role=sub [1:NP] が:pos=particle]
[ja:Subj [1:NP] は:pos=particle] @drop=1;

[en:Subj [1:NP:personNum=1pl|2pl|3pl:*] all] [ja:Subj [1:NP] は:pos=particle みんな];
[en:Subj [1:NP:personNum=1pl|2pl|3pl:*] both] [ja:Subj [1:NP] は:pos=particle 二人とも];
[en:Subj:personNum=3sg:sem=abstract [1:VP:conjugation=presentParticiple:gap!=anyParticle]]
[ja:Subj [1:VP:inflection=nominal] の は:pos=particle];
-[en:Subj:personNum=3sg:sem=abstract to [1:VP:conjugation=plain:gap!=anyParticle]]
 [ja:Subj [1:VP:inflection=attributive] こと は:pos=particle];

# Adverbs and phrases before and after a sentence.
[en:S [1:Adv:kind=time|sentence|frequency|place] [2:S]] [ja:S [1:Adv] [2:S:*]] @weight=-0.5;
[en:S [1:Adv:kind!=degree] , [2:S]] [ja:S [1:Adv] 、 [2:S:*]] @weight=-0.02;
[en:S [1:PP] , [2:S]] [ja:S [1:PP] 、 [2:S:*]];
-[en:S [1:PP] [2:S]] [ja:S [1:PP] [2:S:*]];
[en:S [1:S] , [2:Adv:kind=sentence|time|frequency]] [ja:S [2:Adv] [1:S:*]];

# Set phrases and names of address.
[en:S [1:Formula]] [ja:S [1:Formula]];
[en:S [1:Formula] , [2:S]] [ja:S [1:Formula] 、 [2:S:*]] @weight=-0.01;
[en:S [1:NP:sem=person] , [2:S]] [ja:S [1:NP] 、 [2:S:*]] @weight=-0.3;
[en:S [1:S] , [2:NP:sem=person]] [ja:S [2:NP] 、 [1:S:*]] @weight=-0.4;

# "Too" and "either" turn the subject's は into も.
[en:S [1:NP:personNum={P}] [2:VP:personNum={P}:conjugation=finite:gap!=anyParticle] , too] [ja:S [1:NP] も [2:VP:*]];
[en:S [1:NP:personNum={P}] [2:VP:personNum={P}:conjugation=finite:gap!=anyParticle] too] [ja:S [1:NP] も [2:VP:*]];
[en:S [1:NP:personNum={P}] [2:VP:personNum={P}:conjugation=finite:gap!=anyParticle] , either] [ja:S [1:NP] も [2:VP:*]];
[en:S [1:NP:personNum={P}] [2:VP:personNum={P}:conjugation=finite:gap!=anyParticle] either] [ja:S [1:NP] も [2:VP:*]];

# There is.
[en:Exist [1:NP:polarity={N}:*]]
[ja:Exist:sem=animate [1:NP] が:pos=particle いる:pos=v:polarity={N}:*]
[ja:Exist [1:NP] が:pos=particle ある:pos=v:polarity={N}:*];
[en:Exist [1:Exist:*] [2:Place]] [ja:Exist [2:Place] に:pos=particle [1:Exist:*]];
[en:Exist [1:Exist:*] [2:PP]] [ja:Exist [2:PP] [1:Exist:*]];
[en:Exist [1:Exist:*] [2:Adv:kind=time|place]] [ja:Exist [2:Adv] [1:Exist:*]] @weight=-0.022;
[en:Exist [1:Adv:kind=frequency:polarity={N}] [2:Exist:*]] [ja:Exist [1:Adv] [2:Exist:polarity={N}:*]];
[en:Clause there [1:Aux:takes=predicative:inverts=yes:tense={T}:polarity={N}] [2:Exist]]
[ja:Clause [2:Exist:tense={T}:polarity={N}:*] [1:Aux]];
[en:Clause there [1:Aux:takes=plain|pastParticiple:tense={T}:polarity={N}] be [2:Exist]]
[ja:Clause [2:Exist:tense={T}:polarity={N}:*] [1:Aux]];
[en:Clause here be:pos=v [1:NP]] [ja:Clause ここに [1:NP] が:pos=particle ある:pos=v:*];

# Exclamations.
[en:S what a [1:N]] [ja:S なんて [1:N] なんだ];
[en:S what an [1:N]] [ja:S なんて [1:N] なんだ];
[en:S what a [1:N] [2:Subj] be:pos=v] [ja:S [2:Subj] なんて [1:N] なんだろう];
[en:S how [1:AP]] [ja:S なんて [1:AP:inflection=nominal] んだ];
[en:S how [1:AP] [2:Subj] be:pos=v] [ja:S [2:Subj] なんて [1:AP:inflection=nominal] んだろう];
