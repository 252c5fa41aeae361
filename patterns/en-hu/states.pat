# A state that is a verb in Hungarian keeps its degree. Before a verb, "so" is annyira and not olyan.
[en:VP:conjugation=bare [1:Degree] [2:Verb:frame=alone:conjugation=bare:done!=yes:*]] [hu:VP [1:Degree] [2:Verb:*]] @weight=-0.31;
[en:VP:conjugation=bare "so" [1:Verb:frame=alone:conjugation=bare:done!=yes:*]] [hu:VP annyira [1:Verb:*]] @weight=-0.21;

> I am very afraid. => Nagyon félek.
> We are so worried. => Annyira aggódunk.

# Phrases that are an adjective in Hungarian, and so drop their van in the third person.
+[en:AP "in love"] [hu:AP szerelmes:pos=adj:*];
+[en:AP "too late"] [hu:AP túl késő:pos=adj:*];
+[en:AP "for sale"] [hu:AP eladó:pos=adj:*];

> They are in love. => Szerelmesek.
> It was too late. => Túl késő volt.
> The house is for sale. => A ház eladó.
