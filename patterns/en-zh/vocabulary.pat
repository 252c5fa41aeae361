# The vocabulary is kept in the sheets of words/, one row a sense. These templates turn rows into patterns.
# All of it is model-written.

template noun(en, zh, sem=thing, measure=个)
  [en:N:sem=$sem:measure=$measure $en:pos=n] [zh:N $zh];
end
use noun from "words/nouns.tsv";

# What stands alone as a noun phrase: a name or a pronoun.
template name(en, zh, sem=human)
  [en:NP:sem=$sem $en] [zh:NP $zh];
end
use name from "words/names.tsv";
use name from "words/pronouns.tsv";

template title(en, zh)
  [en:NP:sem=human $en [1:NP:sem=human]] [zh:NP [1:NP] $zh];
end
use title from "words/titles.tsv";

# A container is a measure word: a cup of tea.
template container(en, zh)
  [en:N:measure=$zh $en:pos=n of [1:N:*]] [zh:N [1:N]];
end
use container from "words/containers.tsv";

# A determiner that takes no measure word. Those that take one are Num, in words/small-words.tsv.
template determiner(en, zh)
  [en:NP $en [1:N:*]] [zh:NP $zh [1:N]];
end
use determiner from "words/determiners.tsv";

template word(category, en, zh)
  [en:$category $en] [zh:$category $zh];
end
use word from "words/small-words.tsv";

# How well a thing is done, and its denial.
template result(en, zh, denied)
  [en:Result $en] [zh:Result:mood=negative $denied] [zh:Result $zh];
end
use result from "words/results.tsv";

template adjective(en, zh, joins=linked)
  [en:Adj:joins=$joins $en:pos=adj] [zh:Adj $zh];
end
use adjective from "words/adjectives.tsv";

# A verb that holds its own object is repeated before 得: 唱歌唱得很好.
template intransitive(verb, rest, zh, kind=event, repeated)
  [en:Vi:kind=$kind $verb:pos=v:* $rest] [zh:Vi:rated=yes $zh $repeated] [zh:Vi $zh];
end
use intransitive from "words/intransitive.tsv";

template transitive(verb, rest, zh, kind=event, passive=被)
  [en:Vt:kind=$kind:object=anything:passive=$passive $verb:pos=v:* $rest] [zh:Vt $zh];
end
use transitive from "words/transitive.tsv";

# A sense for one class of object. Its weight puts it above the general sense.
template sense(verb, object, zh, kind=event)
  [en:Vt:kind=$kind:object=$object $verb:pos=v:*] [zh:Vt $zh] @weight=1;
end
use sense from "words/senses.tsv";

# The object goes inside the translation: 给 him 打电话.
template frame(verb, rest, before, after, kind=event, past)
  [en:VP:kind=$kind $verb:pos=v:* $rest [1:NP]] [zh:VP:tense=past $before [1:NP] $past] [zh:VP $before [1:NP] $after];
end
use frame from "words/frames.tsv";

# Two objects, in either English order.
template giving(verb, zh)
  [en:VP:kind=event $verb:pos=v:* [1:NP:sem=person] [2:NP]]
  [zh:VP:tense=past $zh 了 [1:NP] [2:NP]] [zh:VP $zh [1:NP] [2:NP]] @weight=0.5;
  [en:VP:kind=event $verb:pos=v:* [1:NP] to [2:NP:sem=person]]
  [zh:VP:tense=past 把 [1:NP] $zh 了 [2:NP]] [zh:VP 把 [1:NP] $zh [2:NP]];
end
use giving from "words/giving.tsv";

# A thing is made into another, in the active and the passive.
template changing(verb, preposition, zh)
  [en:VP:kind=event $verb:pos=v:* [1:NP] $preposition [2:NP]]
  [zh:VP:tense=past 把 [1:NP] $zh 了 [2:NP]] [zh:VP 把 [1:NP] $zh [2:NP]];
  [en:Done:passive=由 $verb:pos=v:conjugation=pastParticiple $preposition [1:NP]] [zh:Done $zh [1:NP]];
end
use changing from "words/changing.tsv";

template infinitive(verb, zh)
  [en:VP:kind=state:open=yes $verb:pos=v:* to [1:VP:conjugation=plain]] [zh:VP $zh [1:VP]] @weight=0.2;
end
use infinitive from "words/infinitives.tsv";

template gerund(verb, zh)
  [en:VP:kind=state:open=yes $verb:pos=v:* [1:VP:conjugation=presentParticiple]] [zh:VP $zh [1:VP]];
end
use gerund from "words/gerunds.tsv";

template reporting(verb, zh)
  [en:VP:kind=state:open=yes $verb:pos=v:* [1:Clause]] [zh:VP $zh [1:Clause]] @weight=-0.25;
  [en:VP:kind=state:open=yes $verb:pos=v:* that [1:Clause]] [zh:VP $zh [1:Clause]] @weight=0.25;
end
use reporting from "words/reporting.tsv";

template modal(en, zh)
  [en:Aux:takes=plain:gives=present $en] [zh:Aux $zh];
end
use modal from "words/modals.tsv";

# Prepositions and conjunctions often have a part on each side: 在 the room 里, 当 it rains 时.
template preposition(en, object=anything, before, after, weight)
  [en:PP $en [1:NP:sem=$object]] [zh:PP $before [1:NP] $after] @weight=$weight;
end
use preposition from "words/prepositions.tsv";

template conjunction(en, before, after)
  [en:Sub $en [1:Clause]] [zh:Sub $before [1:Clause] $after];
end
use conjunction from "words/conjunctions.tsv";

> Ms. Wang lent me a dictionary. => 王女士借给了我一本词典。
> He sent the photo to his mother. => 他把照片寄给了他妈妈。
> She translated the novel into Japanese. => 她把小说翻译成了日语。
> I called the doctor. => 我给医生打了电话。
> We like reading novels. => 我们喜欢读小说。
> I think he is busy. => 我认为他很忙。
> She says that the exam is easy. => 她说考试很容易。
