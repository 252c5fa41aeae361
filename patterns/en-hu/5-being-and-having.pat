# What follows "be" is a VP of the form "bare", so that "be" can be an auxiliary like the others.
# A van marked as the copula is left out in the third person of the present.

+[en:VP:conjugation={C} be:pos=v:conjugation=plain|pastParticiple|presentParticiple:conjugation={C} [1:VP:conjugation=bare|presentParticiple:*]]
 [hu:VP [1:VP:*]];
[en:VP:conjugation=bare:verb=van [1:AP]]
[hu:VP:order=split:owner=anyone:personNum={P} [1:AP:personNum={P}:case=dat] van:pos=v:postGen=landing:*]
[hu:VP:order=split:personNum={P} [1:AP:personNum={P}] van:pos=v:postGen=landing:*]
[hu:VP:order=inverted:personNum={P} van:pos=v:postGen=copula:* [1:AP:personNum={P}]]
[hu:VP:personNum={P} [1:AP:personNum={P}] van:pos=v:postGen=copula:*] @weight=0.061;
[en:VP:conjugation=bare:verb=van:role=topic:negative={G} [1:NP:definite=no:negative={G}:shape!=pronoun|asking]]
[hu:VP:1.personNum=3pl:personNum=2sg:order=inverted van:pos=v:personNum=2pl:* [1:NP:slot=unspecific]]
[hu:VP:1.personNum=3pl:personNum=2sg:order=neutral [1:NP:slot=predicate] van:pos=v:personNum=2pl:*]
[hu:VP:order=inverted van:pos=v:postGen=copula:* [1:NP:slot=unspecific]]
[hu:VP:order=split:owner=anyone [1:NP:slot=predicate:case=dat] van:pos=v:postGen=landing:*]
[hu:VP:order=split [1:NP:slot=predicate] van:pos=v:postGen=landing:*]
[hu:VP [1:NP:slot=predicate] van:pos=v:postGen=copula:*] @weight=-0.062;
[en:VP:conjugation=bare:verb=van:role=stressed [1:NP:definite=yes:shape!=pronoun]] [hu:VP van:pos=v:postGen=copula:* [1:NP]] @weight=-0.063;
[en:VP:conjugation=bare:verb=van [1:NP:shape=pronoun:personNum={P}]]
[hu:VP [1:NP:role=stressed] van:pos=v:personNum={P}:postGen=copula:*] @weight=-0.064;
[en:VP:conjugation=bare:verb=van [1:PP]]
[hu:VP:order=inverted van:pos=v:* [1:PP]] [hu:VP [1:PP] van:pos=v:postGen=landing:*] @weight=-0.065;
[en:VP:conjugation=bare:verb=van [1:Adv:kind=place]]
[hu:VP:order=inverted van:pos=v:* [1:Adv]] [hu:VP [1:Adv] van:pos=v:postGen=landing:*] @weight=-0.066;
[en:VP:conjugation=bare:verb=van [1:AdjOf:governs={C}] [2:NP]]
[hu:VP:order=inverted:personNum={P} van:pos=v:postGen=copula:* [1:AdjOf:personNum={P}] [2:NP:case={C}]]
[hu:VP:personNum={P} [1:AdjOf:personNum={P}] van:pos=v:postGen=copula:* [2:NP:case={C}]] @weight=0.067;
+[en:VP:conjugation=bare:verb=van:subject=dat [1:Owned]]
 [hu:VP:order=inverted:personNum={P} van:pos=v:personNum=3sg:* [1:Owned:owner={P}]]
 [hu:VP:personNum={P} [1:Owned:owner={P}] van:pos=v:personNum=3sg:*];
[en:VP:conjugation=bare:verb=van [1:AP] to [2:VP:conjugation=plain:gap!=missing]]
[hu:VP:order=inverted:personNum={P} van:pos=v:postGen=copula:* [1:AP:personNum={P}] [2:VP:mood=infinitive:order=neutral]]
[hu:VP:personNum={P} [1:AP:personNum={P}] van:pos=v:postGen=copula:* [2:VP:mood=infinitive:order=neutral]];
+[en:Clause [1:NP:sem=human:personNum={P}] be:tense={T} [2:Num]]
 [hu:Clause [1:NP:slot=subject] [2:Num] éves:pos=adj:personNum={P} van:pos=v:postGen=copula:mood=indicative:tense={T}:personNum={P}];
+[en:VP:conjugation=bare:verb=van "cold"]
 [hu:VP:actor=human|animal fázik:pos=v:*]
 [hu:VP:order=inverted:personNum={P} van:pos=v:postGen=copula:* hideg:pos=adj:personNum={P}]
 [hu:VP:personNum={P} hideg:pos=adj:personNum={P} van:pos=v:postGen=copula:*];
use predicate(back home, újra itthon);
+[en:VP:conjugation=pastParticiple "been" to [1:NP:sem=place]]
 [hu:VP:1.site=on jár:pos=v:* [1:NP:case=sup]] [hu:VP jár:pos=v:* [1:NP:case=ine]];
+[en:VP:conjugation=bare:verb=van "time" to [1:VP:conjugation=plain:gap!=missing]]
 [hu:VP ideje van:pos=v:postGen=copula:* [1:VP:mood=infinitive:order=neutral]];

> I want to be a doctor. => Orvos akarok lenni.
> We are cold. => Fázunk.
> We are back home. => Újra itthon vagyunk.
> We have been to Hungary. => Jártunk Magyarországon.
> You are teachers. => Tanárok vagytok.
> Anna is tired. => Anna fáradt.
> We were not tired. => Nem voltunk fáradtak.
> You must be strong. => Erősnek kell lenned.
> My brother is a teacher. => A testvérem tanár. || A bátyám tanár.
> I am the teacher. => Én vagyok a tanár.
> It was me. => Én voltam.
> The dog is not in the house. => A kutya nincs a házban.
> The children are here. => A gyerekek itt vannak.
> We are proud of Anna. => Büszkék vagyunk Annára.
> Anna was right. => Annának igaza volt.
> It is easy to swim. => Könnyű úszni.
> We were twenty. => Húsz évesek voltunk.
> It is time to sleep. => Ideje aludni.

# Other verbs with an adjective.
[en:VP:definite=no:verb=van [1:Becoming:*] [2:AP]]
[hu:VP:order=inverted:personNum={P} [1:Becoming:*] [2:AP:personNum={P}]]
[hu:VP:personNum={P} [2:AP:personNum={P}] [1:Becoming:*]] @weight=0.071;
[en:VP:definite=no:verb=van become:pos=v:* [1:NP]]
[hu:VP:order=inverted lesz:pos=v:* [1:NP:slot=unspecific]] [hu:VP [1:NP:slot=unspecific] lesz:pos=v:*];
template becoming(en, hu)
  +[en:Becoming $en:pos=v:*] [hu:Becoming $hu:pos=v:*];
end
use becoming from "small-words/becoming.tsv";
template seeming(en, hu, case, form, weight=0.072)
  [en:VP:definite=no $en:pos=v:* [1:AP]]
  [hu:VP:order=inverted $hu:pos=v:* [1:AP:case=$case:form=$form]]
  [hu:VP [1:AP:case=$case:form=$form] $hu:pos=v:postGen=landing:*] @weight=$weight;
end
use seeming(look, tűnik, dat);
use seeming(seem, tűnik, dat);
use seeming(appear, tűnik, dat);
use seeming(sound, hangzik, , manner);
use seeming(act, viselkedik, , manner);
[en:VP:definite=yes feel:pos=v:* [1:AP]]
[hu:VP:order=inverted:personNum={P} érez:pos=v:* maga:pos=pron:case=acc:owner={P} [1:AP:form=manner]]
[hu:VP:personNum={P} [1:AP:form=manner] érez:pos=v:postGen=landing:* maga:pos=pron:case=acc:owner={P}] @weight=0.073;
template sensed(en, noun)
  [en:VP:subject=dat:verb=van $en:pos=v:* [1:AP]]
  [hu:VP:order=inverted:personNum={P} van:pos=v:personNum=3sg:* [1:AP] $noun:pos=n:stem=noJ:owner={P}]
  [hu:VP:personNum={P} [1:AP] $noun:pos=n:stem=noJ:owner={P} van:pos=v:personNum=3sg:*] @weight=0.074;
end
use sensed(smell, szag);
use sensed(taste, íz);
[en:VP:definite={D} make:pos=v:* [1:NP:definite={D}] [2:AP]]
[hu:VP:order=inverted tesz:pos=v:* [1:NP:case=acc] [2:AP:case=tra]]
[hu:VP [2:AP:case=tra] tesz:pos=v:postGen=landing:* [1:NP:case=acc]] @weight=0.075;

> The children stayed healthy. => A gyerekek egészségesek maradtak.
> Anna became a doctor. => Anna orvos lett.
> The house seems empty. => A ház üresnek tűnik.
> We feel strange. => Furcsán érezzük magunkat.
> You look tired. => Fáradtnak tűnsz.
> They appear calm. => Nyugodtnak tűnnek.
> The music sounds strange. => A zene furcsán hangzik.
> They acted strange. => Furcsán viselkedtek.
> The soup smells strange. => A levesnek furcsa szaga van.
> The wine tastes sweet. => A bornak édes íze van.
> The work made Anna rich. => A munka gazdaggá tette Annát.

# One has a thing when it exists with one's ending: Annának van egy kutyája.
[en:VP:subject=dat:verb=van:negative={G} have:pos=v:* [1:NP:personNum={Q}:negative={G}:shape!=asking]]
[hu:VP:owner=anyone:personNum={P}:1.definite=no van:pos=v:owner=3sg:postGen=landing:* [1:NP:owner={P}:case=dat]]
[hu:VP:owner=anyone van:pos=v:owner=3sg:postGen=landing:* [1:NP:case=dat]]
[hu:VP:1.definite=yes:order=inverted van:pos=v:personNum={Q}:* meg [1:NP]]
[hu:VP:1.definite=yes van:pos=v:prefix=meg:personNum={Q}:* [1:NP]]
[hu:VP:1.shape=counted:personNum={P} van:pos=v:personNum=3sg:* [1:NP:owner={P}]]
[hu:VP:order=inverted:mood=indicative:personNum={P} van:pos=v:personNum={Q}:* [1:NP:owner={P}:slot=unspecific]]
[hu:VP:mood=imperative:1.sem=drink iszik:pos=v:* [1:NP:case=acc]]
[hu:VP:mood=imperative:1.sem=food eszik:pos=v:* [1:NP:case=acc]]
[hu:VP:personNum={P} van:pos=v:personNum={Q}:* [1:NP:owner={P}]] @weight=0.081;
+[en:VP:definite={D} want:pos=v:* to have [1:NP:definite={D}]] [hu:VP akar:pos=v:* [1:NP:case=acc]];
[en:VP:subject=dat:verb=van:negative={G} need:pos=v:* [1:NP:negative={G}:shape!=asking]]
[hu:VP:order=inverted:personNum={P} van:pos=v:personNum=3sg:* szükség:pos=n:owner={P} [1:NP:case=sub]]
[hu:VP:1.definite=no:personNum={P} [1:NP:case=sub] van:pos=v:personNum=3sg:* szükség:pos=n:owner={P}]
[hu:VP:personNum={P} szükség:pos=n:owner={P} van:pos=v:personNum=3sg:* [1:NP:case=sub]] @weight=0.082;
[en:VP:subject=dat:verb=van:gap=sub need:pos=v:*] [hu:VP:personNum={P} van:pos=v:personNum=3sg:* szükség:pos=n:owner={P}];
+[en:Question [3:NP:shape=asking] [1:Aux:takes=plain:tense={T}:mode!=modal:negative!=yes] [2:NP:personNum={P}] have]
 [hu:Question [3:NP:owner={P}] van:pos=v:tense={T}:personNum=3sg [2:NP:slot=subject:case=dat]] @drop=1;
+[en:Tensed:subject=dat:personNum={P} have:pos=aux:tense=present:personNum={P} "got" [1:NP:personNum={Q}:definite=no:negative!=yes:shape!=counted]]
 [hu:Tensed:personNum={R} van:pos=v:personNum={Q} [1:NP:owner={R}]];

> Anna has a dog. => Annának van egy kutyája.
> We don't have a car. => Nincs autónk.
> I had three cats. => Volt három macskám.
> We need a doctor. => Egy orvosra van szükségünk.
> What does Anna need? => Mire van szüksége Annának?
> What did you have? => Mid volt?
> We want to have a dog. => Akarunk egy kutyát.
> We have got a garden. => Van egy kertünk.
