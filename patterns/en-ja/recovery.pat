# Tried only when a sentence has no ordinary parse. Model-written.

# A subject that does not agree with its verb.
-[en:S [1:NP:sem={S}] [2:VP:tense=present|past:*]] [ja:S [1:NP] は:pos=particle [2:VP:subjectSem={S}:*]];

>! He drink tea.
> He drink tea. => 彼はお茶を飲む。

# A noun that no dictionary has is carried over. The weight leaves capitalised ones to the pattern for names.
-[en:N _:pos=n:*] [ja:N _:*] @weight=-1;

> I bought a harmonica. => 私はharmonicaを買った。

# A heading or a short answer.
-[en:S [1:NP:*]] [ja:S [1:NP:*]] @weight=-1;

> A red flower. => 赤い花。
