# A preposition is a case or a postposition.

# "on" is the case for places that one is on, such as állomás and Budapest.
template case(en, object=anything, case, on, weight)
  [en:PP:negative={G} "$en" [1:NP:sem=$object:negative={G}:shape!=asking]]
  [hu:PP:1.site=on [1:NP:case=$on]] [hu:PP [1:NP:case=$case]] @weight=$weight;
end
use case from "small-words/cases.tsv";

# After a pronoun, a postposition takes its person instead: mellettem.
template postposition(en, hu)
  [en:PP:negative={G} "$en" [1:NP:personNum={P}:negative={G}:shape!=asking]]
  [hu:PP:1.shape=pronoun $hu:pos=prep:owner={P}] [hu:PP [1:NP] $hu] @drop=1;
end
use postposition from "small-words/postpositions.tsv";
[en:Pred [1:Pred:*] like [2:NP]]
[hu:Pred úgy [1:Pred:*] , mint [2:NP:role=stressed]] @weight=-0.6;
+[en:PP at [1:Num]] [hu:PP [1:Num:case=tem]];
+[en:PP at [1:Num] o'clock] [hu:PP [1:Num] órakor];

# One left behind by a question word.
template stranded(en, case)
  [en:Stranded:gap=$case $en] [hu:Stranded];
end
use stranded from "small-words/stranded.tsv";

> We are at the station. => Az állomáson vagyunk.
> The dog is behind us. => A kutya mögöttünk van.
> You slept like a dog. => Úgy aludtál, mint egy kutya.
> Come at five. => Gyere ötkor!
> Come at two o'clock. => Gyere két órakor!
