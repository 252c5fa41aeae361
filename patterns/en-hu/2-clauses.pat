# Subjects and questions. The verb takes the subject's person, so a pronoun can be left out.
# The predicate says which case its subject has: Annának mennie kell. A passive is turned round: Annát meghívták.

[en:Clause:gap={X} [1:NP:personNum={P}:sem={S}:negative={G}:focus={F}] [2:Tensed:personNum={P}:subject={K}:role={R}:gap={X}]]
[hu:Clause:2.subject=acc:1.definite=yes [1:NP:slot=subject:role=topic:case=acc] [2:Tensed:personNum=3pl:definite=yes]]
[hu:Clause:2.subject=acc [1:NP:slot=subject:case=acc] [2:Tensed:personNum=3pl:definite=no:negative={G}:focus={F}]]
[hu:Clause:focus=yes [2:Tensed:personNum={P}:focus=yes:negative={G}] [1:NP:slot=subject:case={K}]]
[hu:Clause:1.shape=counted [1:NP:case={K}] [2:Tensed:personNum=3sg]]
[hu:Clause [1:NP:slot=subject:role={R}:case={K}] [2:Tensed:personNum={P}:actor={S}:negative={G}:focus={F}]];
[en:Clause [1:Adv:kind=time|sentence:negative!=yes] [2:Clause:*]] [hu:Clause [1:Adv] [2:Clause:*]] @weight=-0.13;
template likewise(before, comma, after)
  +[en:Clause [1:NP:personNum={P}] $before [2:Tensed:personNum={P}:subject={K}:gap!=missing] "$comma" "$after"]
  [hu:Clause [1:NP:role=stressed:case={K}] is [2:Tensed:personNum={P}]];
end
use likewise(also);
use likewise(, ",", too);
use likewise(, , too);
use likewise(, , as well);
use likewise(, , either);
+[en:Clause [1:Adv:kind=time] be:tense={T} [2:NP:sem=time]] [hu:Clause [1:Adv] [2:NP] van:pos=v:personNum=3sg:tense={T}];
+[en:Clause it be:tense={T} [1:NP:sem=time:shape=full|bare]] [hu:Clause [1:NP:slot=predicate] van:pos=v:personNum=3sg:tense={T}];
+[en:Clause it be:tense={T} [1:Num] o'clock] [hu:Clause [1:Num] óra van:pos=v:personNum=3sg:tense={T}];
[en:Clause [1:Adv:kind=place] [2:NP:shape=pronoun:personNum={P}] be:tense={T}]
[hu:Clause [1:Adv] van:pos=v:tense={T}:personNum={P} [2:NP:slot=subject]];
[en:Clause [1:PP] , [2:Clause:*]] [hu:Clause [1:PP] [2:Clause:*]];

> We see the house. => Látjuk a házat.
> Two children are sleeping. => Két gyerek alszik.
> Who opened the door? => Ki nyitotta ki az ajtót?
> Nobody went home. => Senki nem ment haza.
> Anna was robbed. => Annát kirabolták.
> I work, too. => Én is dolgozom.
> Anna also sings. => Anna is énekel.
> We are tired too. => Mi is fáradtak vagyunk.
> They swim as well. => Ők is úsznak.
> We don't swim either. => Mi sem úszunk.
> Here they are. => Itt vannak.
> Today is Friday. => Ma péntek van.
> It was Friday. => Péntek volt.
> It is two o'clock. => Két óra van.
> Yesterday we worked. => Tegnap dolgoztunk.
> In the garden, we worked. => A kertben dolgoztunk.

# A yes-no question has the order of a statement. After a question word, the subject follows the verb.
[en:Question:gap={X} [1:Aux:takes={C}:tense={T}:mode={M}:subject={K}:negative={G}] [2:NP:personNum={P}:sem={S}:negative={G}]
    [3:Pred:conjugation={C}:subject={K}:role={R}:gap={X}]]
[hu:Question:3.subject=acc:2.definite=yes [3:Pred:tense={T}:mode={M}:personNum=3pl:definite=yes:negative={G}:*] [2:NP:slot=subject:case=acc]]
[hu:Question:3.subject=acc [3:Pred:tense={T}:mode={M}:personNum=3pl:definite=no:negative={G}:*] [2:NP:slot=subject:case=acc]]
[hu:Question:focus=yes [3:Pred:tense={T}:mode={M}:personNum={P}:actor={S}:negative={G}:force=question:*] [2:NP:slot=subject:case={K}]]
[hu:Question [2:NP:slot=subject:role={R}:case={K}] [3:Pred:tense={T}:mode={M}:personNum={P}:actor={S}:negative={G}:force=question]]
@drop=1;
[en:Question [1:Wh] [2:Question:gap!=missing]] [hu:Question [1:Wh] [2:Question:focus=yes]];
[en:Question [1:NP:shape=asking:definite={D}] [2:Question:gap=missing:gap={X}]] [hu:Question:2.gap=acc [1:NP:case=acc] [2:Question:focus=yes:definite={D}]]
[hu:Question [1:NP:case={X}] [2:Question:focus=yes]];

> Did you close the window? => Becsuktad az ablakot?
> Why did Anna close the window? => Miért csukta be az ablakot Anna?
> What are you reading? => Mit olvasol?
> Which book are you reading? => Melyik könyvet olvasod?
> Who are you waiting for? => Kire vársz?

# Questions that have only "be".
+[en:Question [1:NP:shape=asking] be:tense={T} [2:NP:personNum={P}:shape!=asking|bare]]
 [hu:Question [1:NP:personNum={P}] van:pos=v:postGen=copula:mood=indicative:tense={T}:personNum={P} [2:NP:slot=subject:role=topic]];
[en:Question [1:Wh] be:tense={T} [2:NP:personNum={P}]]
[hu:Question [1:Wh] van:pos=v:tense={T}:personNum={P} [2:NP:slot=subject]];
+[en:Question how be:tense={T} [1:NP:personNum={P}:sem!=human|animal]]
 [hu:Question milyen van:pos=v:postGen=copula:mood=indicative:tense={T}:personNum={P} [1:NP:slot=subject]];
[en:Question how [1:AP] be:tense={T} [2:NP:personNum={P}]]
[hu:Question milyen [1:AP:personNum={P}] van:pos=v:postGen=copula:mood=indicative:tense={T}:personNum={P} [2:NP:slot=subject]];
+[en:Question how old be:tense={T} [1:NP:personNum={P}]]
 [hu:Question hány éves:pos=adj:personNum={P} van:pos=v:postGen=copula:mood=indicative:tense={T}:personNum={P} [1:NP:slot=subject]];
+[en:Question [1:NP:shape=asking] be:tense={T} [2:NP:personNum={P}] [3:Stranded:gap={X}]]
 [hu:Question [1:NP:case={X}] van:pos=v:tense={T}:personNum={P} [2:NP:slot=subject]] @drop=3;
+[en:Question what be:tense={T} [1:NP:personNum={P}] like]
 [hu:Question milyen:pos=adj:personNum={P} van:pos=v:postGen=copula:mood=indicative:tense={T}:personNum={P} [1:NP:slot=subject]];
[en:Question [1:Wh] will [2:NP:personNum={P}] "be"] [hu:Question [1:Wh] van:pos=v:tense=future:personNum={P} [2:NP:slot=subject]];
[en:Question [1:Wh] be:tense={T} [2:NP:personNum={P}] [3:Adv:kind=time]]
[hu:Question [1:Wh] van:pos=v:tense={T}:personNum={P} [3:Adv] [2:NP:slot=subject]];
[en:Question where be:tense=present|past [1:NP:personNum={P}] from]
[hu:Question honnan jön:pos=v:tense=past:personNum={P} [1:NP:slot=subject]];

> Who was your teacher? => Ki volt a tanárod?
> Where are the children? => Hol vannak a gyerekek?
> How was the soup? => Milyen volt a leves?
> How big is the garden? => Milyen nagy a kert?
> How old is your dog? => Hány éves a kutyád?
> What was the city like? => Milyen volt a város?
> Where will you be? => Hol leszel?
> Where were you yesterday? => Hol voltál tegnap?
> Who were you with? => Kivel voltál?
> Where is Anna from? => Honnan jött Anna?

template asking(en, hu)
  [en:Wh "$en"] [hu:Wh "$hu"];
end
use asking from "small-words/question-words.tsv";
+[en:Question where [1:Aux:takes={C}:tense={T}:mode!=modal:negative!=yes] [2:NP:personNum={P}] [3:Motion:frame=alone:conjugation={C}]]
 [hu:Question hova [3:Motion:tense={T}:personNum={P}] [2:NP:slot=subject]] @drop=1;

> Where did Anna go? => Hova ment Anna?

# There is.
+[en:Clause there [1:Aux:takes=bare:tense={T}] [2:NP:personNum={P}]]
 [hu:Clause:2.negative=yes nem van:pos=v:mood=indicative:tense={T}:personNum={P} [2:NP]]
 [hu:Clause:1.negative=yes nem van:pos=v:mood=indicative:tense={T}:personNum={P} [2:NP:slot=unspecific]]
 [hu:Clause:2.shape=counted van:pos=v:tense={T}:personNum=3sg [2:NP]]
 [hu:Clause van:pos=v:tense={T}:personNum={P} [2:NP]] @drop=1;
+[en:Clause there be:tense={T} [1:NP:personNum={P}] [2:PP]]
 [hu:Clause:1.negative=yes nem van:pos=v:mood=indicative:tense={T}:personNum={P} [1:NP] [2:PP]]
 [hu:Clause:1.shape=counted [1:NP] van:pos=v:tense={T}:personNum=3sg [2:PP]]
 [hu:Clause van:pos=v:tense={T}:personNum={P} [1:NP] [2:PP]];
+[en:Clause there be:tense={T} not [1:NP:personNum={P}] [2:PP]]
 [hu:Clause nem van:pos=v:mood=indicative:tense={T}:personNum={P} [1:NP:slot=unspecific] [2:PP]];
+[en:Question be:tense={T} there [1:NP:personNum={P}] [2:PP]] [hu:Question van:pos=v:tense={T}:personNum={P} [1:NP] [2:PP]];
+[en:Question be:tense={T} there [1:NP:personNum={P}]] [hu:Question van:pos=v:tense={T}:personNum={P} [1:NP]];

> There isn't any milk. => Nincs tej.
> There is no milk. => Nincs tej.
> There was a cat in the garden. => Volt egy macska a kertben.
> There wasn't a bed in the room. => Nem volt ágy a szobában.
> Is there a bed in the room? => Van egy ágy a szobában?
> Is there any bread? => Van kenyér?

# What is said, known or asked.
[en:Content [1:Clause:gap!=missing]] [hu:Content hogy [1:Clause]] @weight=-0.14;
+[en:Content that [1:Clause:gap!=missing]] [hu:Content hogy [1:Clause]];
[en:Content [1:Wh] [2:Clause:gap!=missing]] [hu:Content [1:Wh] [2:Clause:focus=yes]] @weight=0.15;
[en:Content [1:NP:shape=asking] [2:Clause:gap=missing:gap={X}]] [hu:Content [1:NP:case={X}] [2:Clause:focus=yes]];
[en:Content [1:Wh] [2:NP:personNum={P}] be:tense={T}] [hu:Content [1:Wh] van:pos=v:tense={T}:personNum={P} [2:NP:slot=subject]];
[en:Content [1:NP:shape=asking] [2:NP:personNum={P}] be:tense={T}]
[hu:Content [1:NP] van:pos=v:postGen=copula:mood=indicative:tense={T}:personNum={P} [2:NP:slot=subject:role=topic]];
[en:Content [1:Wh]] [hu:Content [1:Wh]];

> I know you are tired. => Tudom, hogy fáradt vagy.
> We know that Anna works. => Tudjuk, hogy Anna dolgozik.
> I know why you went home. => Tudom, miért mentél haza.
> I know what you are reading. => Tudom, mit olvasol.
> I don't know where the dog is. => Nem tudom, hol van a kutya.
> We know who you are. => Tudjuk, ki vagy.
> We don't know when. => Nem tudjuk, mikor.
