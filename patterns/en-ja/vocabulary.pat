# The vocabulary is kept in the sheets of words/, one row a sense. These templates turn rows into patterns.
# All of it is model-written.

template noun(en, ja, sem, weight)
  [en:N $en:pos=n:sem=$sem:*] [ja:N $ja:pos=n:*] @weight=$weight;
end

template adjective(en, ja, pos=adj, class, weight)
  [en:Adj $en:pos=adj:*] [ja:Adj $ja:pos=$pos:inflectionClass=$class:*] @weight=$weight;
end

# What can follow "be": in trouble.
template predicate(en, ja, pos=adj, class, weight)
  [en:VP:conjugation=predicative $en] [ja:VP $ja:pos=$pos:inflectionClass=$class:*] @weight=$weight;
end

template adjectiveFrame(adjective, preposition, ja, pos=adj, particle, weight)
  [en:AdjT:particle=$particle $adjective:pos=adj $preposition] [ja:AdjT $ja:pos=$pos:*] @weight=$weight;
end

template adjectiveInfinitive(adjective, ja, weight)
  [en:Aux:conjugation=predicative:takes=plain $adjective to] [ja:Aux $ja:pos=aux] @weight=$weight;
end

template adverb(en, ja, kind=manner, polarity, weight)
  [en:Adv:kind=$kind:polarity=$polarity $en] [ja:Adv $ja:pos=adv] @weight=$weight;
end

template intransitive(verb, rest, ja, pos=v, weight)
  [en:Vi $verb:pos=v:* $rest] [ja:Vi $ja:pos=$pos:*] @weight=$weight;
end

# A sense for one class of subject. It needs a general sense of the same weight, whose sheet is used after its own.
template intransitiveSense(verb, rest, subject, ja, pos=v, weight)
  [en:Vi $verb:pos=v:* $rest] [ja:Vi:subjectSem=$subject $ja:pos=$pos:*] @weight=$weight;
end

template predicateSense(en, subject, ja, pos=adj, class)
  [en:VP:conjugation=predicative $en] [ja:VP:subjectSem=$subject $ja:pos=$pos:inflectionClass=$class:*];
end

template withPossessive(verb, rest, ja, pos=v, weight)
  [en:Vi $verb:pos=v:* [1:Poss] $rest] [ja:Vi $ja:pos=$pos:*] @drop=1 @weight=$weight;
end

template reflexive(verb, rest, ja, pos=v, weight)
  [en:Vi $verb:pos=v:* [1:Self] $rest] [ja:Vi $ja:pos=$pos:*] @drop=1 @weight=$weight;
end

template transitive(verb, rest, ja, pos=v, particle=を, object, weight)
  [en:Vt:particle=$particle:object=$object $verb:pos=v:* $rest] [ja:Vt $ja:pos=$pos:*] @weight=$weight;
end

template separable(verb, adverb, ja, particle=を, weight)
  [en:Vt:particle=$particle $verb:pos=v:* $adverb] [ja:Vt $ja:pos=v:*] @weight=$weight;
  [en:VP $verb:pos=v:* [1:NP] $adverb] [ja:VP [1:NP] $particle:pos=particle $ja:pos=v:*] @weight=$weight;
end

template ditransitive(verb, ja, weight)
  [en:Vd $verb:pos=v:*] [ja:Vd $ja:pos=v:*] @weight=$weight;
end

template clausal(verb, rest, ja, link=と, weight)
  [en:Vs:particle=$link $verb:pos=v:* $rest] [ja:Vs $ja:pos=v:*] @weight=$weight;
end

template objectControl(verb, ja, weight)
  [en:Vo $verb:pos=v:*] [ja:Vo $ja:pos=v:*] @weight=$weight;
end

# A verb that Japanese says with an auxiliary: want to.
template catenative(verb, rest, form=plain, ja, weight)
  [en:Aux:takes=$form $verb:pos=v:* $rest] [ja:Aux $ja:pos=aux] @weight=$weight;
end

template formula(en, ja, weight)
  [en:Formula $en] [ja:Formula $ja] @weight=$weight;
end

use noun from "words/nouns-people.tsv";
use noun from "words/nouns-nature.tsv";
use noun from "words/nouns-food.tsv";
use noun from "words/nouns-things.tsv";
use noun from "words/nouns-places.tsv";
use noun from "words/nouns-culture.tsv";
use noun from "words/nouns-measures.tsv";
use noun from "words/nouns-ideas.tsv";
use adjective from "words/adjectives.tsv";
use predicateSense from "words/predicate-senses.tsv";
use predicate from "words/predicates.tsv";
use adjectiveFrame from "words/adjective-frames.tsv";
use adjectiveInfinitive from "words/adjective-infinitives.tsv";
use adverb from "words/adverbs.tsv";
use intransitiveSense from "words/intransitive-senses.tsv";
use intransitive from "words/intransitive.tsv";
use withPossessive from "words/with-possessive.tsv";
use reflexive from "words/reflexive.tsv";
use transitive from "words/transitive.tsv";
use separable from "words/separable.tsv";
use ditransitive from "words/ditransitive.tsv";
use clausal from "words/clausal.tsv";
use objectControl from "words/object-control.tsv";
use catenative from "words/catenative.tsv";
use formula from "words/set-phrases.tsv";

> The medicine worked. => 薬は効いた。
> The snow stopped. => 雪はやんだ。
> The concert began. => コンサートは始まった。
> Your umbrella is upstairs. => あなたの傘は上の階にある。
