# Tense, aspect, voice, modals and negation. Model-written.
#
# An Aux says which form of verb phrase it `takes`. Its Japanese, if it has any, follows the verb, and its tense and
# polarity go to that verb, from where they land on the end of the chain.

[en:VP:closed=yes:gap={G} [1:Aux:takes={F}:*] [2:VP:conjugation={F}:gap={G}]] [ja:VP [2:VP:*] [1:Aux]];

[en:Aux:polarity=negative [1:Aux:inverts=yes:polarity!=negative:*] not] [ja:Aux [1:Aux]];

[en:Aux:takes=plain:inverts=yes do:pos=aux:conjugation=finite:*] [ja:Aux];
[en:Aux:takes=predicative:inverts=yes be:pos=aux:*] [ja:Aux];

# The perfect is a past, unless it tells of experience or of something that still goes on.
[en:Aux:takes=pastParticiple:inverts=yes:tense=past have:pos=aux:*] [ja:Aux] @weight=-0.2;
[en:Aux:takes=experience:inverts=yes have:pos=aux:*] [ja:Aux] @weight=0.2;
[en:VP:conjugation=experience:closed=yes ever [1:VP:conjugation=pastParticiple:*]]
[ja:VP [1:VP] たことがある:pos=aux:*] @weight=0.1;
[en:VP:conjugation=experience:closed=yes never [1:VP:conjugation=pastParticiple:*]]
[ja:VP [1:VP] たことがある:pos=aux:polarity=negative:*];
[en:VP:conjugation=experience:closed=yes:gap={G} "been" [1:VP:conjugation=presentParticiple:gap={G}]]
[ja:VP ずっと [1:VP] ている:pos=aux:*];
[en:VP:conjugation=pastParticiple "been" to [1:NP]] [ja:VP [1:NP] に:pos=particle 行く:pos=v:*];
[en:VP:conjugation=experience "been" to [1:NP]] [ja:VP [1:NP] に:pos=particle 行ったことがある:pos=v:*];
[en:Aux:takes=plain have:pos=aux:* "got" to] [ja:Aux なければならない:pos=aux];
[en:Vt:particle=を have:pos=aux:conjugation=plain|thirdSingular:* "got"] [ja:Vt 持っている:pos=v:*];

# The progressive and the passive follow "be".
[en:VP:conjugation=predicative:closed=yes [1:VP:conjugation=presentParticiple:*]] [ja:VP [1:VP] ている:pos=aux:*] @weight=-0.3;
[en:VP:conjugation=predicative [1:VP:conjugation=pastParticiple:gap=anyParticle:closed!=yes]]
[ja:VP [1:VP] れる:pos=aux:*] @weight=-0.4;
[en:Aux:takes=predicative get:pos=v:*] [ja:Aux] @weight=-2;

# The future needs no word of its own.
[en:Aux:takes=plain:inverts=yes:conjugation=present will:pos=aux] [ja:Aux];
[en:Aux:takes=plain:conjugation=predicative "going" to] [ja:Aux つもりだ:pos=aux];
[en:Aux:takes=plain:inverts=yes:conjugation=present would:pos=aux] [ja:Aux だろう:pos=aux] @weight=-0.1;

# Modals.
[en:Aux:takes=plain:inverts=yes:conjugation=present can:pos=aux] [ja:Aux える:pos=aux];
[en:Aux:takes=plain:inverts=yes:conjugation=present:tense=past could:pos=aux] [ja:Aux える:pos=aux];
[en:Aux:takes=plain:inverts=yes:conjugation=present may:pos=aux] [ja:Aux かもしれない:pos=aux];
[en:Aux:takes=plain:inverts=yes:conjugation=present might:pos=aux] [ja:Aux かもしれない:pos=aux];
[en:Aux:takes=plain:inverts=yes:conjugation=present should:pos=aux] [ja:Aux べきだ:pos=aux];
[en:Aux:takes=plain:conjugation=present ought to] [ja:Aux べきだ:pos=aux];
[en:Aux:takes=plain:inverts=yes:conjugation=present must:pos=aux] [ja:Aux なければならない:pos=aux];
[en:Aux:takes=plain:conjugation=present must not] [ja:Aux てはいけない:pos=aux];
[en:Aux:takes=predicative:conjugation=present must "be"] [ja:Aux に違いない:pos=aux];
[en:Aux:takes=pastParticiple:conjugation=present:tense=past must have] [ja:Aux に違いない:pos=aux] @weight=-0.079;
[en:Aux:takes=pastParticiple:conjugation=present:tense=past should have] [ja:Aux べきだ:pos=aux] @weight=-0.043;
[en:Aux:takes=plain have:pos=v:* to] [ja:Aux なければならない:pos=aux];
[en:Aux:takes=plain:polarity=negative do:pos=aux:* not "have" to] [ja:Aux 必要はある:pos=aux];
[en:Aux:takes=plain:conjugation=present need not] [ja:Aux 必要はない:pos=aux];
[en:Aux:takes=plain:conjugation=past:tense=past "used" to] [ja:Aux ている:pos=aux];
[en:Aux:takes=plain:conjugation=present have:pos=aux:conjugation=past "better"] [ja:Aux たほうがいい:pos=aux];
[en:Aux:takes=plain:conjugation=present have:pos=aux:conjugation=past "better" not] [ja:Aux ないほうがいい:pos=aux];
[en:Aux:takes=plain:conjugation=present would like to] [ja:Aux たい:pos=aux];
[en:Aux:takes=plain:conjugation=present would love to] [ja:Aux たい:pos=aux];
[en:Aux:takes=plain:conjugation=present would rather] [ja:Aux たい:pos=aux];
[en:Vt:particle=が:conjugation=present would like] [ja:Vt 欲しい:pos=adj:*];
