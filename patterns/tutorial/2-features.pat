# Step 2: features.
#
# A phrase gets the features of its head, so "drinks cocoa" is third person singular, as "drinks" is.
# {P} is a variable: the subject and the verb must have a personNum in common.

[en:S [1:NP:personNum={P}] [2:VP:personNum={P}:tense=present|past:*]]
[ja:S [1:NP] は:pos=particle [2:VP:*]];

> She drinks cocoa. => 彼女はココアを飲む。

# >! says that a sentence must not parse.

>! She drink cocoa.

# A variable also carries a value to the target side. Here the tense of "do" goes to the Japanese verb.

[en:S [1:NP:personNum={P}] do:pos=aux:personNum={P}:tense={T} not [2:VP:conjugation=plain:*]]
[ja:S [1:NP] は:pos=particle [2:VP:tense={T}:polarity=negative:*]];

> I didn't drink the cocoa. => 私はココアを飲まなかった。

# After a category on the left, a feature is given to the phrase. On a child, it is a condition.
# "animate" is a group, from features.fdt.

[en:N:sem=animal goat:pos=n:*] [ja:N ヤギ:pos=n:*];
[en:VP chase:pos=v:* [1:NP:sem=animate]] [ja:VP [1:NP] を:pos=particle 追いかける:pos=v:*];

> I chased the goat. => 私はヤギを追いかけた。
>! I chased the piano.

# Try: misspell sem or animal above.
# Try: take sem out of NP in features.fdt. Which patterns can no longer match?
