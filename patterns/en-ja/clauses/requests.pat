# Imperatives, requests, offers and suggestions. Model-written.

[en:S [1:Order]] [ja:S [1:Order:*]] @weight=-0.3;

[en:Order [1:VP:conjugation=plain:gap!=anyParticle]] [ja:Order [1:VP] てください:pos=aux];
[en:Order do not [1:VP:conjugation=plain:gap!=anyParticle]] [ja:Order [1:VP] ないで:pos=aux ください];
[en:Order never [1:VP:conjugation=plain:gap!=anyParticle]] [ja:Order 決して [1:VP] てはいけない:pos=aux:*];
[en:Order "be" [1:AP]] [ja:Order [1:AP:inflection=adverbial] してください];
[en:Order please [1:Order]] [ja:Order [1:Order:*]];
[en:S [1:S] , please] [ja:S [1:S:*]];
[en:S [1:S] please] [ja:S [1:S:*]];
[en:S [1:NP] , please] [ja:S [1:NP] を:pos=particle お願いします] @weight=-0.09;
[en:S let me [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP] せる:pos=aux てください:pos=aux];

[en:S let us [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP:inflection=volitional:*]];
[en:S let us not [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP] のは やめる:pos=v:inflection=volitional:*];
[en:S shall we [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP:inflection=volitional:*] か:pos=particle];
[en:S shall I [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP:inflection=volitional:politeness=polite] か:pos=particle];
[en:S why do not we [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP:polarity=negative:politeness=polite] か:pos=particle];
[en:S why do not you [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP:inflection=tara] どう];

# Asking a favour, or for leave, is polite in either style.
[en:S could you [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP:inflection=te] いただけますか];
[en:S would you [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP:inflection=te] くれませんか];
[en:S will you [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP:inflection=te] くれますか];
[en:S can you please [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP:inflection=te] くれますか];
[en:S could you please [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP:inflection=te] いただけますか];
[en:S would you please [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP:inflection=te] いただけませんか];
[en:S will you please [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP:inflection=te] くれませんか];
[en:S would you mind [1:VP:conjugation=presentParticiple:gap!=anyParticle]] [ja:S [1:VP:inflection=te] いただけませんか];
[en:S would you like to [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP:polarity=negative:politeness=polite] か:pos=particle];
[en:S would you like [1:NP]] [ja:S [1:NP] は:pos=particle いかがですか];
[en:S may I [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP:inflection=te] もいいですか];
[en:S can I [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP:inflection=te] もいいですか];
[en:S could I [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP:inflection=te] もいいですか];

[en:S thank you for [1:NP]] [ja:S [1:NP] を:pos=particle ありがとう];
[en:S thank you for [1:VP:conjugation=presentParticiple:gap!=anyParticle]] [ja:S [1:VP:inflection=te] くれてありがとう];
[en:S "thanks" for [1:NP]] [ja:S [1:NP] を:pos=particle ありがとう];
[en:S "thanks" for [1:VP:conjugation=presentParticiple:gap!=anyParticle]] [ja:S [1:VP:inflection=te] くれてありがとう];
