# Tense, modals, negation and adverbs. An English auxiliary has no translation: it hands its features to the verb.

+[en:Tensed [1:Pred:tense=present|past:*]] [hu:Tensed [1:Pred:*]];
+[en:Tensed:personNum={P}:tense={T}:mode={M}:subject={K}:negative={G}
     [1:Aux:takes={C}:personNum={P}:tense={T}:mode={M}:subject={K}:negative={G}] [2:Pred:conjugation={C}:subject={K}:*]]
 [hu:Tensed [2:Pred:*]] @drop=1;
[en:Tensed [1:Adv:kind=time|sentence:negative!=yes] [2:Tensed:*]] [hu:Tensed [1:Adv] [2:Tensed:*]] @weight=-0.16;
[en:Tensed [1:Tensed:*] and [2:Tensed]] [hu:Tensed:personNum={P} [1:Tensed:*] és [2:Tensed:personNum={P}]] @weight=-0.17;
+[en:Tensed:tense=past:personNum=anyone "used" to [1:Pred:conjugation=plain:*]] [hu:Tensed régen [1:Pred:*]] @weight=0.18;
+[en:Tensed:tense=past:personNum=anyone must have:conjugation=plain [1:Pred:conjugation=pastParticiple:*]]
 [hu:Tensed biztosan [1:Pred:*]];
# A short answer.
-[en:Tensed:personNum={P} [1:Aux:takes=plain:personNum={P}:mode=can]] [hu:Tensed:1.negative=yes nem tud:pos=v:*] [hu:Tensed tud:pos=v:*] @drop=1;

+[en:Aux:takes=plain do:pos=aux:tense=present|past:*] [hu:Aux];
+[en:Aux:takes=bare|presentParticiple be:pos=aux:conjugation=present|thirdSingular|past:*] [hu:Aux];
[en:Aux:takes=pastParticiple:tense=past have:pos=aux:tense=present|past:*] [hu:Aux];
+[en:Aux:negative=yes [1:Aux:negative!=yes:*] not] [hu:Aux [1:Aux]];
+[en:Aux:takes=pastParticiple:tense=past [1:Aux:takes=plain:mode=would|should|could|may:*] have:conjugation=plain] [hu:Aux [1:Aux]];
+[en:Aux:mode=can [1:Aux:mode=future:*] "be" able to] [hu:Aux [1:Aux]];
+[en:Pred:conjugation=bare:mode=future "going" to [1:Pred:conjugation=plain:*]] [hu:Pred [1:Pred:*]];
+[en:Pred:conjugation=bare:mode=can able to [1:Pred:conjugation=plain:*]] [hu:Pred [1:Pred:*]];

template modal(en, mode, subject, weight)
  +[en:Aux:takes=plain:tense=present:personNum=anyone:mode=$mode:subject=$subject "$en"] [hu:Aux] @weight=$weight;
end
use modal(will, future);
use modal('ll, future);
use modal('d, would);
use modal(shall, command, , -1);
use modal(can, can);
use modal(could, could);
use modal(may, may);
use modal(might, may);
use modal(would, would);
use modal(must, must, dat);
use modal(should, should, dat);
use modal(ought to, should, dat);
use modal(had better, should, dat);

> I have gone home. => Hazamentem.
> They didn't go home. => Nem mentek haza.
> We are going to wait. => Várni fogunk.
> She was able to swim. => Tudott úszni.
> I would have waited. => Vártam volna.
> I really can't swim. => Tényleg nem tudok úszni.
> We won't be able to sleep. => Nem tudunk aludni.
> They must have slept. => Biztosan aludtak.
> We used to swim. => Régen úsztunk.
> They eat and sleep. => Esznek és alszanak.
> We can't. => Nem tudunk.

# Adverbs. One of manner or place is the focus, and takes the prefix's place unless something else has it.
[en:Pred:negative={G} [1:Pred:*] [2:Adv:kind=time|sentence:negative={G}]]
[hu:Pred:mode=command [1:Pred:*] [2:Adv]] [hu:Pred:focus=yes [1:Pred:*] [2:Adv]] [hu:Pred [2:Adv] [1:Pred:*]] @weight=0.021;
[en:Pred:negative={G} [1:Adv:negative={G}] [2:Pred:*]] [hu:Pred:focus=yes [2:Pred:*] [1:Adv]] [hu:Pred [1:Adv] [2:Pred:*]] @weight=-0.022;
[en:Pred:negative={G} [1:Pred:*] [2:Adv:kind=manner|place:negative={G}]]
[hu:Pred:mode=command [1:Pred:*] [2:Adv]] [hu:Pred:focus=yes [1:Pred:*] [2:Adv]] [hu:Pred:negative=yes [1:Pred:*] [2:Adv]]
[hu:Pred [2:Adv] [1:Pred:focus=yes:*]] @weight=0.023;
[en:Pred:negative={G} [1:Pred:*] [2:PP:negative={G}]]
[hu:Pred:mode=command|wish [1:Pred:*] [2:PP]] [hu:Pred:focus=yes [1:Pred:*] [2:PP]] [hu:Pred:negative=yes [1:Pred:*] [2:PP]]
[hu:Pred:verb=van [1:Pred:*] [2:PP]] [hu:Pred:definite=yes|you [1:Pred:*] [2:PP]] [hu:Pred [2:PP] [1:Pred:focus=yes:*]] @weight=-0.024;
[en:Pred:gap={X} [1:Pred:gap!=missing:*] [2:Stranded:gap={X}]] [hu:Pred [1:Pred:*]] @drop=2 @weight=-0.025;
-[en:Pred:negative=yes not [1:Pred:conjugation=plain|bare|presentParticiple:negative!=yes:*]] [hu:Pred [1:Pred:*]];
+[en:Pred all [1:Pred:*]] [hu:Pred mind [1:Pred:*]];
+[en:Pred both [1:Pred:*]] [hu:Pred mindketten [1:Pred:*]];

# To stop is not to do any longer.
template stopping(en)
  [en:Pred:negative=yes:conjugation={C}:tense={T}:personNum={P} $en:pos=v:conjugation={C}:tense={T}:personNum={P}
    [1:Pred:conjugation=presentParticiple:*]]
  [hu:Pred [1:Pred:*] tovább] @weight=0.026;
end
use stopping(stop);
use stopping(quit);
[en:Pred:conjugation={C}:tense={T}:personNum={P} keep:pos=v:conjugation={C}:tense={T}:personNum={P}
    [1:Pred:conjugation=presentParticiple:*]]
[hu:Pred:mode=command [1:Pred:*] tovább] [hu:Pred folyton [1:Pred:*]] @weight=0.027;
# "get" can stand for "be" before a participle.
[en:Pred:conjugation={C}:tense={T}:personNum={P} get:pos=v:conjugation={C}:tense={T}:personNum={P}
    [1:Pred:conjugation=bare:subject=acc:*]]
[hu:Pred [1:Pred:*]] @weight=0.028;

> We will go home tomorrow. => Holnap haza fogunk menni.
> They never go home. => Soha nem mennek haza.
> She closed the door slowly. => Lassan csukta be az ajtót.
> We are working in the garden. => A kertben dolgozunk.
> Who do you work with? => Kivel dolgozol?
> We all went home. => Mind hazamentünk.
> We are both tired. => Mindketten fáradtak vagyunk.
> Keep singing. => Énekelj tovább!
> We got robbed. => Kiraboltak.
> Quit singing. => Ne énekelj tovább!
> Stop crying. => Ne sírj tovább!

# Nem and ne are a focus too. A negative word anywhere in the clause asks for them.
+[en:Pred [1:Fin:*]]
 [hu:Pred:negative=yes:mode=command|wish ne [1:Fin:focus=yes:*]]
 [hu:Pred:negative=yes nem [1:Fin:focus=yes:*]]
 [hu:Pred [1:Fin:*]];

# The finite verb. With no focus an auxiliary splits its infinitive, as word-order.postgen.xml arranges.
+[en:Fin [1:VP:*]]
 [hu:Fin:mode=command [1:VP:mood=imperative:tense=present:order=inverted:*]]
 [hu:Fin:mode=wish:focus=yes [1:VP:mood=imperative:tense=present:order=inverted:*]]
 [hu:Fin:mode=wish [1:VP:mood=imperative:tense=present:order=neutral:*]]
 [hu:Fin:mode=future:verb=van:focus=yes [1:VP:mood=indicative:tense=future:order=inverted:*]]
 [hu:Fin:mode=future:verb=van [1:VP:mood=indicative:tense=future:order=neutral:*]]
 [hu:Fin:mode=future:focus=yes:personNum={P}:actor={S} fog:pos=v:* [1:VP:mood=infinitive:actor={S}:personNum={P}:order=neutral]]
 [hu:Fin:mode=future:personNum={P}:actor={S} fog:pos=v:postGen=host:* [1:VP:mood=infinitive:actor={S}:personNum={P}:order=split]]
 [hu:Fin:mode=can|could|may:verb=van:focus=yes [1:VP:mood=indicative:potential=yes:order=inverted:*]]
 [hu:Fin:mode=can|could:verb=van [1:VP:mood=indicative:potential=yes:order=neutral:*]]
 [hu:Fin:mode=can|could:force=question:personNum=1sg|1pl:focus=yes [1:VP:mood=indicative:potential=yes:order=inverted:*]]
 [hu:Fin:mode=can|could:force=question:personNum=1sg|1pl [1:VP:mood=indicative:potential=yes:order=neutral:*]]
 [hu:Fin:mode=could:negative=yes:personNum={P}:actor={S} tud:pos=v:tense=past:* [1:VP:mood=infinitive:actor={S}:personNum={P}:order=neutral]]
 [hu:Fin:mode=could:focus=yes:personNum={P}:actor={S} tud:pos=v:mood=conditional:* [1:VP:mood=infinitive:actor={S}:personNum={P}:order=neutral]]
 [hu:Fin:mode=could:personNum={P}:actor={S} tud:pos=v:mood=conditional:postGen=light:* [1:VP:mood=infinitive:actor={S}:personNum={P}:order=split]]
 [hu:Fin:mode=can:focus=yes:personNum={P}:actor={S} tud:pos=v:* [1:VP:mood=infinitive:actor={S}:personNum={P}:order=neutral]]
 [hu:Fin:mode=can:personNum={P}:actor={S} tud:pos=v:postGen=light:* [1:VP:mood=infinitive:actor={S}:personNum={P}:order=split]]
 [hu:Fin:mode=may:focus=yes [1:VP:mood=indicative:potential=yes:order=inverted:*]]
 [hu:Fin:mode=may [1:VP:mood=indicative:potential=yes:order=neutral:*]]
 [hu:Fin:mode=must:negative=yes:personNum={P}:actor={S} szabad [1:VP:mood=infinitive:actor={S}:personNum={P}:owner={P}:order=neutral]]
 [hu:Fin:mode=must:focus=yes:personNum={P}:actor={S} kell [1:VP:mood=infinitive:actor={S}:personNum={P}:owner={P}:order=neutral]]
 [hu:Fin:mode=must:personNum={P}:actor={S} kell:postGen=host [1:VP:mood=infinitive:actor={S}:personNum={P}:owner={P}:order=split]]
 [hu:Fin:mode=should:focus=yes:personNum={P}:actor={S}
     kell:pos=v:mood=conditional:personNum=3sg:definite=no:* [1:VP:mood=infinitive:actor={S}:personNum={P}:owner={P}:order=neutral]]
 [hu:Fin:mode=should:personNum={P}:actor={S}
     kell:pos=v:mood=conditional:personNum=3sg:definite=no:postGen=host:* [1:VP:mood=infinitive:actor={S}:personNum={P}:owner={P}:order=split]]
 [hu:Fin:mode=would:focus=yes [1:VP:mood=conditional:order=inverted:*]]
 [hu:Fin:mode=would [1:VP:mood=conditional:order=neutral:*]]
 [hu:Fin:focus=yes [1:VP:mood=indicative:order=inverted:*]]
 [hu:Fin [1:VP:mood=indicative:order=neutral:*]];

> Anna will close the door. => Anna be fogja csukni az ajtót.
> Anna won't close the door. => Anna nem fogja becsukni az ajtót.
> You will be tired. => Fáradt leszel.
> Can you open the window? => Ki tudod nyitni az ablakot?
> Can we go home? => Hazamehetünk?
> We'll wait. => Várni fogunk.
> We'd wait. => Várnánk.
> Shall we dance? => Táncoljunk?
> They might wait. => Várhatnak.
> You ought to sleep. => Aludnod kellene.
> You had better sleep. => Aludnod kellene.
> You may wait. => Várhatsz.
> Anna must go home. => Annának haza kell mennie.
> You mustn't wait. => Nem szabad várnod.
> We should work. => Dolgoznunk kellene.
> They couldn't sleep. => Nem tudtak aludni.
