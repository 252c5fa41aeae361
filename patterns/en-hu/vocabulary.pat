# The vocabulary is kept in the sheets of words/, one row a sense. These templates turn rows into patterns.
# All of it is model-written. An empty cell takes the default. In every sheet:
#   en, verb  the English lemma. A noun or adjective of several words inflects on the last
#   hu        the Hungarian dictionary form (a verb's third person: megy, eszik), without its prefix
#   weight    parts two senses of the same English words: the usual one has none, the others -1, -2
#   topic     the subject field of a sense (law, finance, sport): with that topic on, it comes first
# Pronouns, determiners, numbers, prepositions, conjunctions, modals, titles, degree words (very, too), be, have, need,
# let and the direction words (home, away, back, in, out, up, down after a verb of motion) belong to the grammar.

# sem      human animal food drink vehicle place time language game instrument mass thing
# site     "on" if one is on it rather than in it: állomáson, egyetemen, Budapesten
# stem, harmony  only where the word comes out wrong without: see docs/hungarian.md
template noun(en, hu, sem=thing, site=in, stem, harmony, topic, weight)
  [en:N:sem=$sem:site=$site $en:pos=n:*] [hu:N $hu:pos=n:stem=$stem:harmony=$harmony:*] @topic=$topic @weight=$weight;
end
use noun from "words/nouns.tsv";

# Countries, cities, languages, days: what takes no article. People's names are carried over and need no row.
template name(en, hu, sem=place, site=in, stem, harmony, weight)
  [en:NP:sem=$sem:site=$site:personNum=3sg:definite=yes:shape=full "$en"] [hu:NP $hu:pos=n:stem=$stem:harmony=$harmony:*] @weight=$weight;
end
use name from "words/names.tsv";

# Participles that are used as adjectives (tired, boring, married) go here too. Comparison is automatic.
# manner   the form after "sound" and "dress": furcsán, jól
template adjective(en, hu, manner, stem, harmony, weight)
  [en:Adj $en:pos=adj:*] [hu:Adj:form=manner $hu:baseForm="$manner"]
  [hu:Adj $hu:pos=adj:stem=$stem:harmony=$harmony:*] @weight=$weight;
end
use adjective from "words/adjectives.tsv";

# An adverb or a fixed adverbial phrase (last night, on foot).
# kind     manner: takes the prefix's place (lassan ment el); time: before the verb (tegnap elment);
#          place: also follows "be" (itt van); sentence: before everything, nem included (talán, még, már)
template adverb(en, hu, kind=manner, weight)
  [en:Adv:kind=$kind "$en"] [hu:Adv "$hu"] @weight=$weight;
end
use adverb from "words/adverbs.tsv";

# What follows "be" and is no plain adjective in Hungarian: late (késik), in trouble (bajban van), lost (eltévedt).
# before   fixed words before the verb: bajban
# prefix   the verb's prefix: el
# done     "yes" if the English present is a Hungarian past: I am lost, eltévedtem
template predicate(en, before, prefix, hu=van, done, weight)
  [en:V:frame=alone:conjugation=bare:verb="$hu":prefix=$prefix:before="$before":done=$done "$en"] [hu:V $hu:pos=v:*] @weight=$weight;
end
use predicate from "words/predicates.tsv";

# The same with an object: afraid of (fél, abl), in love with.
template relation(en, before, prefix, hu=van, case=acc, weight)
  [en:V:frame=object:object=anything:conjugation=bare:verb="$hu":prefix=$prefix:before="$before":governs=$case "$en"] [hu:V $hu:pos=v:*] @weight=$weight;
end
use relation from "words/predicates-with-object.tsv";

# An adjective with an object: proud of (büszke, sub).
template quality(en, hu, case, weight)
  [en:AdjOf:governs=$case "$en"] [hu:AdjOf $hu:pos=adj:*] @weight=$weight;
end
use quality from "words/adjectives-with-object.tsv";

# What one "is" in English and "has" in Hungarian: right (igaz: igazam van), lucky (szerencse).
template owned(en, hu, stem, weight)
  [en:Owned "$en"] [hu:Owned $hu:pos=n:stem=$stem:*] @weight=$weight;
end
use owned from "words/predicates-owned.tsv";

# rest     a particle or any fixed words after the verb: up, a shower, married
# before   fixed Hungarian words before the verb: bocsánatot (kér)
# prefix   meg, el, ki ...
# self     the case of a reflexive pronoun that the verb needs: acc in "jól érzi magát"
# definite "yes" if the fixed words hold a definite object
template intransitive(verb, rest, before, prefix, hu, self, definite=no, stem, topic, weight)
  [en:V:frame=alone:verb="$hu":prefix=$prefix:before="$before":self=$self:definite=$definite $verb:pos=v:* "$rest"]
  [hu:V $hu:pos=v:stem=$stem:*] @topic=$topic @weight=$weight;
end
use intransitive from "words/intransitive.tsv";

# rest     a preposition or fixed words between verb and object: (look) for, (take) care of
# case     of the Hungarian object: acc dat ins cau tra ter ine ill ela sup sub del ade all abl
# object   the sem of the objects that this sense is for (know human|place: ismer). Give such a row the weight 1
# optional "yes" if the prefix only marks completion, and goes without a definite object: megitta a bort, bort ivott
template transitive(verb, rest, before, prefix, hu, case=acc, object=anything, optional, stem, topic, weight)
  [en:V:frame=object:verb="$hu":prefix=$prefix:before="$before":governs=$case:object=$object:optional=$optional:english=$verb $verb:pos=v:* "$rest"]
  [hu:V $hu:pos=v:stem=$stem:*] @topic=$topic @weight=$weight;
end
use transitive from "words/transitive.tsv";

# particle  a word or words that may stand after the object: pick it up, leave him alone
template separable(verb, particle, before, prefix, hu, case=acc, stem, topic, weight)
  [en:V:frame=object:verb="$hu":prefix=$prefix:before="$before":governs=$case:object=anything $verb:pos=v:* "$particle"]
  [hu:V $hu:pos=v:stem=$stem:*] @topic=$topic @weight=$weight;
  [en:V:frame=alone:verb="$hu":prefix=$prefix:before="$before":definite={D}:negative={G} $verb:pos=v:* [1:NP:definite={D}:negative={G}] "$particle"]
  [hu:V $hu:pos=v:stem=$stem:* [1:NP:case=$case]] @topic=$topic @weight=$weight;
end
use separable from "words/separable.tsv";

# Two objects: give him a book, give a book to him; ask him for money; sink money in it.
# link     the English word before the second object; empty for "give him a book", which also gives "a book to him"
# case, second  the Hungarian cases of the first and second English object: dat and acc with no link
# optional as for a transitive verb: odaadta a könyvet, adott egy könyvet
template ditransitive(verb, link=none, prefix, hu, case=dat, second=acc, stem, topic, weight, optional)
  [en:V:frame=objects:verb="$hu":prefix=$prefix:governs=$case:second=$second:link=$link:optional=$optional $verb:pos=v:*]
  [hu:V $hu:pos=v:stem=$stem:*] @topic=$topic @weight=$weight;
end
use ditransitive from "words/ditransitive.tsv";

# A verb with a Hungarian infinitive: want to go, like swimming.
# rest     "to" or other words before the English verb; empty before an -ing form
# takes    plain or presentParticiple
template infinitive(verb, rest, takes=plain, before, prefix, hu, weight)
  [en:V:frame=infinitive:verb="$hu":prefix=$prefix:before="$before":takes=$takes $verb:pos=v:* "$rest"] [hu:V $hu:pos=v:*] @weight=$weight;
end
use infinitive from "words/infinitives.tsv";

# A verb with a that-clause or an indirect question: think (azt hiszi: before azt, hu hisz), know, hope.
template reporting(verb, rest, before, prefix, hu, definite=yes, weight)
  [en:V:frame=clause:verb="$hu":prefix=$prefix:before="$before":definite=$definite $verb:pos=v:* "$rest"] [hu:V $hu:pos=v:*] @weight=$weight;
end
use reporting from "words/reporting.tsv";

# Someone is asked to do a thing: ask him to go (megkér, acc), tell him to go (mond, dat).
template urging(verb, prefix, hu, case=acc, weight)
  [en:V:frame=urging:verb="$hu":prefix=$prefix:governs=$case $verb:pos=v:*] [hu:V $hu:pos=v:*] @weight=$weight;
end
use urging from "words/urging.tsv";

# A greeting or other formula that never inflects. Write en in lower case, and neither side with its final mark.
template phrase(en, hu, weight)
  [en:Phrase "$en"] [hu:Phrase "$hu"] @weight=$weight;
end
use phrase from "words/phrases.tsv";
