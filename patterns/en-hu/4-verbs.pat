# Verbs and what they take. An object makes its verb definite or not, and a negative one asks for nem.

# The verb with its prefix and fixed words, in each of the three orders. ∅ holds the place of what a verb may lack.
+[en:Verb [1:V:prefix={P}:before={B}:*]]
 [hu:Verb:optional=yes:aspect=open:order=split [1:V:prefixPlace=none:postGen=landing:*]]
 [hu:Verb:optional=yes:aspect=open [1:V:prefixPlace=none:*]]
 [hu:Verb:optional=yes:conjugation=presentParticiple [1:V:prefixPlace=none:*]]
 [hu:Verb:order=split ∅:baseForm={B} ∅:baseForm={P} [1:V:prefixPlace=none:postGen=landing:*]]
 [hu:Verb:order=inverted [1:V:prefixPlace=after:*] ∅:baseForm={B}]
 [hu:Verb ∅:baseForm={B} [1:V:*]];

[en:VP [1:Verb:frame=alone:self={C}:*]]
[hu:VP:1.self=acc:personNum={P} [1:Verb:definite=yes:*] maga:pos=pron:case=acc:owner={P}]
[hu:VP:1.self=oblique:personNum={P} [1:Verb:*] maga:pos=pron:case={C}:owner={P}]
[hu:VP:1.done=yes:mood=indicative [1:Verb:tense=past:*]]
[hu:VP [1:Verb:*]];

# An object with no article stands where a prefix would: kenyeret eszik.
[en:VP:definite={D}:negative={G} [1:Verb:frame=object:governs=acc:object={S}:*] [2:NP:sem={S}:definite={D}:negative={G}:shape!=asking]]
[hu:VP:2.shape=bare:order=neutral [2:NP:case=acc] [1:Verb:aspect=open:order=inverted:*]]
[hu:VP:2.shape=bare:order=split [2:NP:case=acc] [1:Verb:aspect=open:*]]
[hu:VP:2.definite=no:2.shape!=pronoun [1:Verb:aspect=open:*] [2:NP:case=acc]]
[hu:VP:2.definite=you:2.shape=pronoun:2.personNum=2sg:personNum=1sg:mood!=infinitive [1:Verb:*]]
[hu:VP [1:Verb:*] [2:NP:case=acc]] @drop=2 @weight=0.031;
[en:VP:definite=no:negative={G} [1:Verb:frame=object:governs=oblique:governs={C}:object={S}:*] [2:NP:sem={S}:negative={G}:shape!=asking]]
[hu:VP:2.shape=bare [1:Verb:*] [2:NP:slot=generic:case={C}]]
[hu:VP [1:Verb:*] [2:NP:case={C}]] @weight=0.032;
# What is liked or hated in general has the article.
+[en:VP:definite=yes [1:Verb:frame=object:english=like|love|hate|enjoy:object={S}:governs=acc:*] [2:NP:sem={S}:shape=bare]]
 [hu:VP [1:Verb:*] [2:NP:slot=generic:case=acc]];
+[en:VP:definite=yes [1:Verb:frame=object:governs={C}:*] [2:Self]]
 [hu:VP:1.governs=acc:personNum={P} [1:Verb:*] maga:pos=pron:case=acc:owner={P}]
 [hu:VP:personNum={P} [1:Verb:definite=no:*] maga:pos=pron:case={C}:owner={P}] @drop=2;
# The object is a question word, is understood, or is the subject of a passive.
[en:VP:definite=no:gap={C} [1:Verb:frame=object:object=thing:governs={C}:*]] [hu:VP [1:Verb:aspect=open:*]] @weight=0.033;
-[en:VP:definite=yes [1:Verb:frame=object:object=thing:governs=acc:*]] [hu:VP [1:Verb:*]] @weight=-0.034;
-[en:VP:definite=no [1:Verb:frame=object:object=thing:governs=oblique:*]] [hu:VP [1:Verb:*]] @weight=-0.035;
-[en:VP:conjugation=bare:subject=acc [1:Verb:frame=object:object=thing:governs=acc:conjugation=pastParticiple:*]]
 [hu:VP:mood=indicative [1:Verb:tense=past:*]] [hu:VP [1:Verb:*]] @weight=0.5;

# A verb whose translation goes by its subject.
[en:V:frame=alone:definite=no work:pos=v:*]
[hu:V:actor=thing|vehicle|instrument működik:pos=v:*] [hu:V dolgozik:pos=v:*] @weight=0.5;

template reflexive(en)
  [en:Self $en] [hu:Self];
end
use reflexive from "small-words/reflexives.tsv";

> We are eating bread. => Kenyeret eszünk.
> I see a house. => Látok egy házat.
> I see you. => Látlak.
> I met Ms. Gerber. => Találkoztam Ms. Gerberrel.
> I met Mrs. Bordeaux. => Találkoztam Mrs. Bordeaux-val.
> The car doesn't work. => Az autó nem működik.
> We love horses. => Szeretjük a lovakat.
> They saw themselves. => Látták magukat.
> We will invite. => Meg fogjuk hívni.
> They trust. => Bíznak. || Megbíznak.

# Two objects.
[en:VP:definite={D}:negative={G} [1:Verb:frame=objects:link=none:governs={C}:second={E}:*] [2:NP:sem=human|animal:shape!=bare|asking] [3:NP:definite={D}:negative={G}]]
[hu:VP:3.definite=no [1:Verb:aspect=open:*] [2:NP:case={C}] [3:NP:case={E}]]
[hu:VP [1:Verb:*] [2:NP:case={C}] [3:NP:case={E}]] @weight=0.041;
[en:VP:definite={D}:negative={G} [1:Verb:frame=objects:link=none:governs={C}:second={E}:*] [2:NP:definite={D}:negative={G}] to [3:NP]]
[hu:VP:2.definite=no [1:Verb:aspect=open:*] [2:NP:case={E}] [3:NP:case={C}]]
[hu:VP [1:Verb:*] [2:NP:case={E}] [3:NP:case={C}]] @weight=0.042;
+[en:VP:definite={D}:negative={G} [1:Verb:frame=objects:link={L}:governs={C}:second={E}:*] [2:NP:definite={D}:negative={G}] [3:Link:link={L}] [4:NP:negative={G}]]
 [hu:VP:1.governs=acc [1:Verb:*] [2:NP:case=acc] [4:NP:case={E}]]
 [hu:VP [1:Verb:definite=no:*] [2:NP:case={C}] [4:NP:case={E}]] @drop=3;
template link(en)
  +[en:Link:link=$en $en] [hu:Link];
end
use link from "small-words/links.tsv";

> Anna gave us a book. => Anna adott nekünk egy könyvet.
> We sent a letter to Anna. => Küldtünk egy levelet Annának.
> Jim does not sink money in anything. => Jim nem fektet be pénzt semmibe.

# Infinitives and clauses. The object of an infinitive makes the finite verb definite.
[en:VP:definite={D}:negative={G}:gap={X} [1:Verb:frame=infinitive:takes={C}:*] [2:VP:conjugation={C}:definite={D}:negative={G}:gap={X}]]
[hu:VP:verb=akar:order=neutral:mood=indicative|conditional:personNum={P} [1:Verb:postGen=host:*] [2:VP:mood=infinitive:personNum={P}:order=split]]
[hu:VP:personNum={P} [1:Verb:*] [2:VP:mood=infinitive:personNum={P}:order=neutral]] @weight=0.051;
template errand(en, hu, form)
  [en:VP:definite=no $en:pos=v:conjugation=$form:* [1:VP:conjugation=presentParticiple|plain:gap!=missing]]
  [hu:VP:order=neutral:personNum={P} [1:VP:mood=infinitive:personNum={P}:order=neutral] $hu:pos=v:*]
  [hu:VP:personNum={P} $hu:pos=v:* [1:VP:mood=infinitive:personNum={P}:order=neutral]] @weight=-0.552;
end
use errand(go, megy);
use errand(come, jön, plain);
template witnessing(en, hu)
  [en:VP:definite={D} $en:pos=v:* [1:NP:definite={D}] [2:VP:conjugation=plain|presentParticiple:gap!=missing]]
  [hu:VP $hu:pos=v:* [1:NP:case=acc] [2:VP:mood=infinitive:order=neutral]] @weight=-0.055;
end
use witnessing(see, lát);
use witnessing(hear, hall);
use witnessing(watch, néz);
[en:VP:definite=no help:pos=v:* [1:NP] [2:VP:conjugation=plain:gap!=missing]]
[hu:VP segít:pos=v:* [1:NP:case=dat] [2:VP:mood=infinitive:order=neutral]];
[en:VP [1:Verb:frame=clause:*] [2:Content]] [hu:VP [1:Verb:*] , [2:Content]] @weight=-0.053;
[en:VP [1:Verb:frame=clause:*] so] [hu:VP [1:Verb:*] , hogy igen];
[en:VP [1:Verb:frame=clause:*] not] [hu:VP [1:Verb:*] , hogy nem];
[en:VP [1:VP:conjugation=bare:role!=topic|stressed:gap!=missing:*] [2:Content]] [hu:VP [1:VP:*] , [2:Content]] @weight=-1.5;
[en:VP:definite={D} [1:Verb:frame=urging:governs={C}:*] [2:NP:personNum={P}:definite={D}] to [3:Pred:conjugation=plain:gap!=missing]]
[hu:VP:1.governs=acc [1:Verb:*] [2:NP:case=acc] , hogy [3:Pred:mode=wish:personNum={P}]]
[hu:VP [1:Verb:definite=yes:*] [2:NP:case={C}] , hogy [3:Pred:mode=wish:personNum={P}]] @weight=0.054;
[en:VP:definite={D} try:pos=v:* not to [1:VP:conjugation=plain:definite={D}:gap!=missing]]
[hu:VP:personNum={P} próbál:pos=v:* nem [1:VP:mood=infinitive:personNum={P}:order=neutral]];
+[en:VP:definite=yes want:pos=v:* [1:NP:personNum={P}] to [2:Pred:conjugation=plain:gap!=missing]]
 [hu:VP:order=neutral azt akar:pos=v:* , hogy [1:NP:slot=subject] [2:Pred:mode=wish:personNum={P}]]
 [hu:VP akar:pos=v:* , hogy [1:NP:slot=subject] [2:Pred:mode=wish:personNum={P}]];
[en:VP:definite=yes let:pos=v:* [1:NP:personNum={P}] [2:Pred:conjugation=plain:gap!=missing]]
[hu:VP hagy:pos=v:* , hogy [1:NP:slot=subject] [2:Pred:mode=wish:personNum={P}]];
+[en:VP:definite={D} let:pos=v:* [1:NP:definite={D}] [2:Direction:prefix={P}]]
 [hu:VP:order=inverted enged:pos=v:prefix={P}:prefixPlace=after:* [1:NP:case=acc]]
 [hu:VP enged:pos=v:prefix={P}:* [1:NP:case=acc]] @drop=2;
+[en:Tensed:definite={D}:personNum=anyone would like to [1:VP:conjugation=plain:definite={D}:gap!=missing]]
 [hu:Tensed:personNum={P} szeret:pos=v:mood=conditional:* [1:VP:mood=infinitive:personNum={P}:order=neutral]];
+[en:Tensed:definite={D}:personNum=anyone would like [1:NP:definite={D}]]
 [hu:Tensed szeret:pos=v:mood=conditional:* [1:NP:case=acc]];

template obliged(verb, rest=to)
  +[en:VP:subject=dat:verb=van:gap={X} $verb:pos=v:* $rest [1:VP:conjugation=plain:gap={X}]]
  [hu:VP:order=neutral:personNum={P} kell:pos=v:personNum=3sg:postGen=host:* [1:VP:mood=infinitive:personNum={P}:owner={P}:order=split]]
  [hu:VP:personNum={P} kell:pos=v:personNum=3sg:* [1:VP:mood=infinitive:personNum={P}:owner={P}:order=neutral]];
end
use obliged(have);
use obliged(need);
use obliged(have, got to);

> We want to open the window. => Ki akarjuk nyitni az ablakot.
> We went voting. => Szavazni mentünk.
> Come dance. => Gyere táncolni!
> We asked Anna to wait. => Megkértük Annát, hogy várjon.
> We tried not to cry. => Próbáltunk nem sírni.
> We hope so. => Reméljük, hogy igen.
> She hopes not. => Reméli, hogy nem.
> It is good that you came. => Jó, hogy jöttél.
> I want you to wait. => Azt akarom, hogy várj.
> He lets Anna sleep. => Hagyja, hogy Anna aludjon.
> We heard Anna singing. => Hallottuk Annát énekelni.
> We saw Anna dance. => Láttuk Annát táncolni.
> We watched the children play. => Néztük a gyerekeket játszani.
> We have got to sleep. => Aludnunk kell.
> Help us cook. => Segíts nekünk főzni!
> Let the dog out. => Engedd ki a kutyát!
> We would like to sleep. => Szeretnénk aludni.
> We would like a room. => Szeretnénk egy szobát.
> We had to go home. => Haza kellett mennünk.
> You don't need to wait. => Nem kell várnod.

# A direction is the prefix of a verb of motion, and is passed up to it as a string.
+[en:V:prefix={P}:definite=no [1:Motion:frame=alone:*] [2:Direction:prefix={P}]] [hu:V [1:Motion:*]] @drop=2;
+[en:V:prefix={P}:frame=alone:definite={D} [1:Motion:frame=object:*] [2:NP:definite={D}] [3:Direction:prefix={P}]]
 [hu:V [1:Motion:*] [2:NP:case=acc]] @drop=3;
template motion(en, hu, frame=alone)
  [en:Motion:frame=$frame $en:pos=v:*] [hu:Motion $hu:pos=v:*];
end
use motion from "small-words/motion.tsv";
template direction(en, prefix)
  [en:Direction:prefix=$prefix "$en"] [hu:Direction];
end
use direction from "small-words/directions.tsv";

> The children ran upstairs. => A gyerekek felfutottak.
> We didn't carry the table downstairs. => Nem vittük le az asztalt.

# Where one goes is not where one is: valahova, and not valahol.
template going(en, hu)
  +[en:V:frame=alone:definite=no:negative={G} $en:pos=v:* [1:Goal:negative={G}]] [hu:V $hu:pos=v:* [1:Goal]];
end
use going(go, megy);
use going(travel, utazik);
use going(move, költözik);
template goal(en, hu, negative, mark)
  +[en:Goal:negative=$negative $en] [hu:Goal $hu:postGen=$mark];
end
use goal(somewhere, valahova);
use goal(anywhere, valahova, , any);
use goal(nowhere, sehova, yes);
use goal(everywhere, mindenhova);
use goal(elsewhere, máshova);

> We didn't go anywhere. => Nem mentünk sehova.
> They travel nowhere. => Nem utaznak sehova.
> We moved somewhere. => Költöztünk valahova.
> I go everywhere. => Megyek mindenhova.
> Go elsewhere. => Menj máshova!
