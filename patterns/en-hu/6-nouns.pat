# Noun phrases. The case and the owner's ending go down to the noun.

# Two patterns turn a possessive chain of any length round. The first stores the owner, and the second writes it where
# the article would be. The last owner of a chain is in the dative: Anna barátja házának az ajtaja.
[en:N:owned={O}:possessed=yes:chain={C} [1:N:possessed!=yes:*] of [2:NP:subtree={O}:possessed={C}:shape!=pronoun]]
[hu:N [1:N:owner=3sg:*]];
[en:NP:definite=yes:shape=full the [1:N:owned={O}:*]]
[hu:NP:1.chain=yes:slot!=owner [{O}:NP:case=dat:slot=owner] a [1:N:*]]
[hu:NP:1.possessed=yes [{O}:NP:slot=owner] [1:N:*]]
[hu:NP a [1:N:*]];

> [NP] the tenth conference of the EAMT => az EAMT tizedik konferenciája
> [NP] the door of the house of the teacher => a tanár házának az ajtaja
> [NP] the color of the door of the house of the teacher => a tanár háza ajtajának a színe

# Other owners.
[en:NP:definite=yes:shape=full [1:Owner:owner={P}] [2:N:possessed!=yes:*]] [hu:NP a [2:N:owner={P}:*]] @drop=1;
[en:NP:definite=yes:shape=full:possessed=yes [1:NP:shape=full|bare|counted] 's:pos=particle [2:N:possessed!=yes:*]]
[hu:NP:1.possessed=yes:slot!=owner [1:NP:case=dat:slot=owner] a [2:N:owner=3sg:*]]
[hu:NP [1:NP:slot=owner] [2:N:owner=3sg:*]];
template owner(en, person, alone, hu)
  [en:Owner:owner=$person "$en"] [hu:Owner];
  [en:NP:definite=yes:shape=full:personNum=3sg:sem=thing "$alone"] [hu:NP a $hu:pos=n:*] @weight=0.1;
  +[en:N [1:N:possessed!=yes:*] of "$alone"] [hu:N [1:N:owner=$person:*]];
end
use owner from "small-words/owners.tsv";
[en:Owner:owner=3sg "its"] [hu:Owner];
[en:NP:definite=yes:shape=full the [1:N:possessed!=yes:*] of [2:NP:shape=pronoun:personNum=3sg:sem=thing]]
[hu:NP a [1:N:owner=3sg:*]] @drop=2;
+[en:NP:definite=yes:shape=full:personNum=3sg one of [1:Owner:owner={P}] [2:N:personNum=3pl:possessed!=yes:*]]
 [hu:NP az egyik [2:N:personNum=3sg:owner={P}:*]] @drop=1;
+[en:NP:definite=yes:shape=full:personNum=3sg one of the [1:N:personNum=3pl:owned={O}:*]]
 [hu:NP:1.possessed=yes [{O}:NP:slot=owner] egyik [1:N:personNum=3sg:*]]
 [hu:NP az egyik [1:N:personNum=3sg:*]];

> We found our keys. => Megtaláltuk a kulcsainkat.
> [NP] Anna's friend's dog => Anna barátjának a kutyája
> [NP] its color => a színe
> [NP] the teachers' room => a tanárok szobája
> [NP] the door of it => az ajtaja
> [NP] a friend of ours => egy barátunk
> One of my friends arrived. => Az egyik barátom megérkezett.
> [NP] one of the windows of the house => a ház egyik ablaka

# Determiners. After a number or a quantity, a noun is singular. An owner with ez or az is in the dative, as a chain is.
template article(en)
  [en:NP:definite=no:shape=full "$en" [1:N:personNum=3sg:owned={O}:*]]
  [hu:NP:slot=predicate:sem=human [{O}:NP:slot=owner] [1:N:*]] [hu:NP:slot=unspecific [{O}:NP:slot=owner] [1:N:*]]
  [hu:NP [{O}:NP:slot=owner] egy [1:N:*]];
end
use article(a);
use article(an);
[en:NP:definite=no:shape=bare [1:N:possessed!=yes:*]] [hu:NP:slot=subject|generic|owner a [1:N:*]] [hu:NP [1:N:*]] @weight=-0.2;
[en:NP:definite=yes:shape=full:possessed=yes [1:Demonstrative:personNum={P}] [2:N:personNum={P}:owned={O}:*]]
[hu:NP:case={C} [{O}:NP:case=dat:slot=owner] [1:Demonstrative:case={C}] a [2:N:*]];
[en:NP:definite=yes:shape=full:sem=thing [1:Demonstrative:*]] [hu:NP [1:Demonstrative:*]] @weight=-0.09;
[en:NP:definite={D}:negative={G}:shape={H}:focus={F} [1:Quantity:definite={D}:negative={G}:shape={H}:focus={F}] [2:N:owned={O}:*]]
[hu:NP [{O}:NP:slot=owner] [1:Quantity] [2:N:personNum=3sg:*]];
[en:NP:definite=yes:shape=counted all the [1:N:owned={O}:*]]
[hu:NP:1.possessed=yes [{O}:NP:slot=owner] összes [1:N:personNum=3sg:*]]
[hu:NP az összes [1:N:personNum=3sg:*]];
[en:NP:definite=no:shape=full:negative=yes no [1:N:possessed!=yes:*]] [hu:NP [1:N:*]];
[en:NP:definite=no:shape=full any [1:N:possessed!=yes:*]] [hu:NP [1:N:*]];
[en:NP:definite=yes:shape=asking:focus=yes whose [1:N:possessed!=yes:*]] [hu:NP kinek a [1:N:owner=3sg:*]];
+[en:NP:personNum=1pl:shape=full [1:NP:shape!=asking:*] and "I"] [hu:NP [1:NP:role=stressed] és én];
[en:NP:personNum=3pl:shape=full [1:NP:shape!=asking:*] and [2:NP:shape!=asking]]
[hu:NP:case={C} [1:NP:role=stressed:case={C}] és [2:NP:role=stressed:case={C}]] @weight=-0.091;
+[en:NP:shape=full [1:NP:shape=pronoun:personNum=3pl:*] all] [hu:NP [1:NP:*] mind];
-[en:NP:personNum=3sg:definite=yes:shape=full:sem=thing what [1:Clause:gap=missing:gap={X}]]
 [hu:NP az:pos=pron:* , ami:pos=pron:case={X} [1:Clause]];
+[en:NP:shape=full all of [1:NP:shape=pronoun|full:*]] [hu:NP [1:NP:*] mind];
[en:NP:shape=full even [1:NP:shape=pronoun|full:*]] [hu:NP még [1:NP:role=stressed:*] is] @weight=0.6;
[en:NP:focus=yes:shape=full only [1:NP:focus!=yes:*]] [hu:NP csak [1:NP:role=stressed:*]] @weight=0.3;

template demonstrative(en, hu, number)
  [en:Demonstrative:personNum=$number "$en"] [hu:Demonstrative $hu:pos=pron:*];
end
use demonstrative(this, ez, 3sg);
use demonstrative(that, az, 3sg);
use demonstrative(these, ez, 3pl);
use demonstrative(those, az, 3pl);
template quantity(en, hu, definite=no, shape=counted, focus)
  [en:Quantity:definite=$definite:shape=$shape:focus=$focus "$en"] [hu:Quantity "$hu"];
end
use quantity from "small-words/quantities.tsv";
[en:Quantity:definite=no:shape=counted [1:Num]] [hu:Quantity [1:Num]];
[en:N [1:Measure] of [2:N:possessed!=yes:*]] [hu:N [1:Measure] [2:N:personNum=3sg:*]] @weight=0.4;
template measure(en, hu)
  +[en:Measure $en:pos=n] [hu:Measure $hu];
end
use measure from "small-words/measures.tsv";

> We live in this city. => Ebben a városban élünk. || Ebben a városban lakunk.
> That house is mine. => Az a ház az enyém.
> These are apples. => Ezek almák.
> We see an apple. => Látunk egy almát.
> I see those. => Látom azokat.
> Horses run. => A lovak futnak.
> Whose dog is this? => Kinek a kutyája ez?
> We saw Anna and Peter. => Láttuk Annát és Petert.
> I see them all. => Látom őket mind.
> Anna and I are friends. => Anna és én barátok vagyunk.
> This is what we want. => Ez az, amit akarunk.
> All of us waited. => Mind vártunk.
> Even the teacher laughed. => Még a tanár is nevetett.
> Only Anna went home. => Csak Anna ment haza.
> [NP] the door of this house => ennek a háznak az ajtaja
> [NP] all the windows of the house => a ház összes ablaka
> [NP] a glass of milk => egy pohár tej

# A number after a determiner. It may be an ordinal in digits, which the generator writes with a dot.
[en:Counted [1:Num] [2:N:*]] [hu:Counted [1:Num] [2:N:personNum=3sg:*]] @weight=-0.3;
[en:Counted [1:Ordinal] [2:Counted:*]] [hu:Counted [1:Ordinal] [2:Counted:*]];
[en:Counted "last" [1:Counted:*]] [hu:Counted utolsó [1:Counted:*]];
[en:NP:definite=yes:shape=counted the [1:Counted:owned={O}:*]]
[hu:NP:1.chain=yes:slot!=owner [{O}:NP:case=dat:slot=owner] a [1:Counted:*]]
[hu:NP:1.possessed=yes [{O}:NP:slot=owner] [1:Counted:*]]
[hu:NP a [1:Counted:*]];
[en:NP:definite=yes:shape=counted [1:Owner:owner={P}] [2:Counted:possessed!=yes:*]]
[hu:NP a [2:Counted:owner={P}:*]] @drop=1;
[en:NP:definite=yes:shape=counted:possessed=yes [1:NP:shape=full|bare|counted] 's:pos=particle [2:Counted:possessed!=yes:*]]
[hu:NP:1.possessed=yes:slot!=owner [1:NP:case=dat:slot=owner] a [2:Counted:owner=3sg:*]]
[hu:NP [1:NP:slot=owner] [2:Counted:owner=3sg:*]];
[en:NP:definite=yes:shape=counted:possessed=yes [1:Demonstrative:personNum={P}] [2:Counted:personNum={P}:owned={O}:*]]
[hu:NP:case={C} [{O}:NP:case=dat:slot=owner] [1:Demonstrative:personNum=3sg:case={C}] a [2:Counted:*]];

> My two dogs are sleeping. => A két kutyám alszik.
> We see these three books. => Látjuk ezt a három könyvet.
> [NP] Anna's three dogs => Anna három kutyája
> [NP] the first two days of the week => a hét első két napja
> [NP] the last two days => az utolsó két nap
> [NP] the 250th anniversary of the city => a város 250. évfordulója

# Adjectives and numbers.
[en:N [1:AP] [2:N:*]] [hu:N [1:AP] [2:N:*]] @weight=-0.092;
[en:N [1:Ordinal] [2:N:*]] [hu:N [1:Ordinal] [2:N:*]] @weight=0.093;
-[en:N [1:N:personNum=3sg:possessed!=yes:sem!=human] [2:N:*]] [hu:N [1:N] [2:N:*]] @weight=-2;
+[en:AP [1:Adj:*]]
 [hu:AP:1.conjugation=comparative [1:Adj:degree=comparative:*]]
 [hu:AP:1.conjugation=superlative [1:Adj:degree=superlative:*]]
 [hu:AP [1:Adj:*]];
+[en:AP "more" [1:Adj:*]] [hu:AP [1:Adj:degree=comparative:*]];
+[en:AP "most" [1:Adj:*]] [hu:AP [1:Adj:degree=superlative:*]];
+[en:AP [1:Degree] [2:AP:*]] [hu:AP [1:Degree] [2:AP:*]];
[en:AP [1:AP:*] enough] [hu:AP elég [1:AP:*]];
[en:AP [1:AP:*] and [2:AP]] [hu:AP:personNum={P} [1:AP:*] és [2:AP:personNum={P}]] @weight=0.094;
[en:AP [1:AP:*] than [2:NP]] [hu:AP [2:NP:case=ade] [1:AP:*]];
[en:AP as [1:AP:*] as [2:NP]] [hu:AP olyan [1:AP:*] , mint [2:NP:role=stressed]];
+[en:AP [1:Num] "years" old] [hu:AP [1:Num] éves:pos=adj:*];
[en:NP:definite=yes:shape=full:personNum=3sg:sem=thing the [1:AP] one] [hu:NP a [1:AP:*]];
-[en:NP:definite=yes:shape=full:personNum=3sg:sem=thing the [1:AP]] [hu:NP a [1:AP:*]];
-[en:NP:definite=yes:shape=full:personNum=3sg:sem=thing the [1:Ordinal]] [hu:NP a [1:Ordinal:*]] @weight=-0.1;
[en:NP:definite=no:shape=counted:personNum=3sg|3pl:sem=thing [1:Num]] [hu:NP [1:Num:*]] @weight=-0.5;
-[en:Adv:kind=manner [1:Adj:conjugation=plain]] [hu:Adv [1:Adj:form=manner]] @weight=-4;
[en:Adv [1:Degree] [2:Adv:kind=manner:*]] [hu:Adv [1:Degree] [2:Adv]] @weight=0.095;
template degree(en, hu)
  [en:Degree "$en"] [hu:Degree "$hu"];
end
use degree from "small-words/degrees.tsv";
template number(en, hu, alone, nth, ordinal, short, digits)
  [en:Num "$en"] [hu:Num:case=nom|missing $alone:pos=num:*] [hu:Num $hu];
  [en:Ordinal "$nth"] [hu:Ordinal $ordinal:pos=num:*];
  [en:Ordinal "$short"] [hu:Ordinal "$digits"];
end
use number from "small-words/numbers.tsv";
-[en:Num _:pos=num:*] [hu:Num _:*];

> Anna is taller than Peter. => Anna Peternél magasabb.
> This is the most expensive car. => Ez a legdrágább autó.
> The car is more expensive. => Az autó drágább.
> The room is big enough. => A szoba elég nagy.
> They are young and strong. => Fiatalok és erősek.
> Anna is as tall as you. => Anna olyan magas, mint te.
> I am 30 years old. => 30 éves vagyok.
> I see the red one. => Látom a pirosat.
> Anna is the youngest. => Anna a legfiatalabb.
> I see the tenth. => Látom a tizediket.
> I see two. => Látok kettőt.
> They play rough. => Durván játszanak.
> They work very slowly. => Nagyon lassan dolgoznak.
> [NP] the gold table => az arany asztal

# Pronouns. One is left out where the verb's ending says it all.
template personal(en, hu, person, definite, role=stressed)
  [en:NP:shape=pronoun:sem=human:personNum=$person:definite=$definite "$en"]
  [hu:NP:role=$role $hu:pos=pron:*] [hu:NP:slot=subject] [hu:NP $hu:pos=pron:*];
end
use personal from "small-words/personal-pronouns.tsv";
[en:NP:shape=pronoun:sem=thing:personNum=3sg:definite=yes it]
[hu:NP:role=stressed|topic ez:pos=pron:*] [hu:NP:slot=subject] [hu:NP:case=acc] [hu:NP az:pos=pron:*];
template pronoun(en, hu, sem=thing, negative, shape=full, focus, mark, definite=no)
  [en:NP:personNum=3sg:definite=$definite:sem=$sem:negative=$negative:shape=$shape:focus=$focus "$en"]
  [hu:NP $hu:pos=pron:postGen=$mark:*];
end
use pronoun from "small-words/pronouns.tsv";
+[en:Adv:kind=time:negative=yes never] [hu:Adv soha];
+[en:Adv:kind=place:negative=yes nowhere] [hu:Adv sehol];
+[en:Adv:kind=place anywhere] [hu:Adv valahol:postGen=any];

> He opened it. => Kinyitotta.
> We don't ever swim. => Soha nem úszunk.
> We saw nobody. => Nem láttunk senkit.
> We work nowhere. => Nem dolgozunk sehol.
> They don't work anywhere. => Nem dolgoznak sehol.

# Names are carried over, and inflect as they are pronounced.
-[en:Name _:pos=n:letterCase=capital:personNum=3sg] [hu:Name _:pos=n:*];
-[en:Name _:pos=n:letterCase=capital _:pos=n:letterCase=capital] [hu:Name _ _:pos=n:*] @weight=-5;
+[en:Name [1:Title] _:letterCase=capital] [hu:Name [1:Title] _:pos=n:*];
+[en:Name [1:Title] _:letterCase=capital _:letterCase=capital] [hu:Name [1:Title] _ _:pos=n:*];
+[en:Name [1:Title] [2:NamePart] _:letterCase=capital] [hu:Name [1:Title] [2:NamePart] _:pos=n:*];
+[en:NP:definite=yes:shape=full:personNum=3pl:sem=human:site=in [1:Title] and [2:Title] _:letterCase=capital]
 [hu:NP [1:Title] és [2:Title] _:pos=n:*];
+[en:NP:definite=yes:shape=full:personNum=3sg:sem=human:site=in [1:Name]] [hu:NP [1:Name:*]];
-[en:N:sem=thing:site=in:personNum=3sg _:pos=n:letterCase=upper] [hu:N _:pos=n:*];
+[en:Name "Professor" _:letterCase=capital] [hu:Name _ professzor:pos=n:*] @weight=1;
# A first name that is also an English word would otherwise be translated.
template forename(en)
  +[en:Name "$en"] [hu:Name $en:pos=n:*];
end
use forename from "small-words/forenames.tsv";
template title(en, hu)
  [en:Title "$en"] [hu:Title "$hu"];
end
use title from "small-words/titles.tsv";
template namePart(en)
  [en:NamePart "$en"] [hu:NamePart "$en"];
end
use namePart from "small-words/name-parts.tsv";

> We met Professor Gerber. => Találkoztunk Gerber professzorral.
> Bill met Mark. => Bill találkozott Markkal.
> We saw Anna Kovacs. => Láttuk Anna Kovacsot.
> They met Dr. Anna Gerber. => Találkoztak Dr. Anna Gerberrel.
> We saw Mrs. van Dijk. => Láttuk Mrs. van Dijket.
> We met Mr. and Mrs. Brown. => Találkoztunk Mr. és Mrs. Brownnal.
