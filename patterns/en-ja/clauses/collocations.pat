# Verbs whose sense or particles depend on the words that follow them. Model-written.

# What may stand before the noun of a collocation.
[en:Lead the] [ja:Lead];
[en:Lead a] [ja:Lead];
[en:Lead an] [ja:Lead];
[en:Lead [1:Poss]] [ja:Lead [1:Poss]];
[en:Lead:polarity={N} [1:Det:polarity={N}]] [ja:Lead [1:Det]];
[en:Lead [1:NP:sem=person:closed!=yes:pronoun!=speaker|listener|it] 's:pos=particle] [ja:Lead [1:NP] の];

# A verb's sense for one noun, where the noun's class is too coarse: a window is 割る, and a door is 壊す.
# `except` bars a form of the verb: "have" leaves "has" to a row of its own, so that "it's a dream" is not "has".
template collocation(verb, rest, ja, noun, object, particle=を, pos=v, except)
  [en:Vi $verb:pos=v:conjugation!=$except:* $rest $noun:pos=n] [ja:Vi $object:pos=n $particle:pos=particle $ja:pos=$pos:*] @weight=-0.37;
  [en:Vi $verb:pos=v:conjugation!=$except:* $rest [1:Lead:polarity!=negative] $noun:pos=n]
  [ja:Vi [1:Lead] $object:pos=n $particle:pos=particle $ja:pos=$pos:*] @weight=-0.37;
  [en:Vi $verb:pos=v:conjugation!=$except:* $rest [1:AP:closed!=yes] $noun:pos=n]
  [ja:Vi [1:AP:inflection=attributive] $object:pos=n $particle:pos=particle $ja:pos=$pos:*] @weight=-0.3701;
  [en:Vi $verb:pos=v:conjugation!=$except:* $rest [1:Lead:polarity!=negative] [2:AP:closed!=yes] $noun:pos=n]
  [ja:Vi [1:Lead] [2:AP:inflection=attributive] $object:pos=n $particle:pos=particle $ja:pos=$pos:*] @weight=-0.37;
end
use collocation from "../words/collocations.tsv";
> The boy broke the vase. => 男の子は花瓶を割った。
> She won a big prize. => 彼女は大きい賞を取った。
> He gave an easy example. => 彼は簡単な例を挙げた。
> Tom took my advice. => トムは私のアドバイスに従った。
> She plays this flute. => 彼女はこのフルートを吹く。
> He broke Mary's mirror. => 彼はメアリーの鏡を割った。

# A phrasal verb's sense for one class of object, in either order.
template separableSense(verb, adverb, ja, particle=を, object, weight)
  [en:Vt:particle=$particle:object=$object $verb:pos=v:* $adverb] [ja:Vt $ja:pos=v:*] @weight=$weight;
  [en:VP $verb:pos=v:* [1:NP:sem=anySem:sem=$object] $adverb]
  [ja:VP [1:NP] $particle:pos=particle $ja:pos=v:*] @weight=1.47;
end
use separableSense from "../words/separable-senses.tsv";
> He put his boots on. => 彼はブーツを履いた。

# An object and a phrase that the verb chooses. The columns `object` and `other` limit the class of each.
template objectFrame(verb, preposition, ja, first, second, object, other)
  [en:VP $verb:pos=v:* [1:NP:sem=$object:polarity={N}] $preposition [2:NP:sem=$other]]
  [ja:VP [1:NP] $first:pos=particle [2:NP] $second:pos=particle $ja:pos=v:polarity={N}:*] @weight=0.143;
end
use objectFrame from "../words/object-frames.tsv";
> She decorated the room with flowers. => 彼女は部屋を花で飾った。

# A goal or a source comes before the object.
template goalFrame(verb, preposition, ja, particle, object, other)
  [en:VP $verb:pos=v:* [1:NP:sem=$object:polarity={N}] $preposition [2:NP:sem=$other]]
  [ja:VP [2:NP] $particle:pos=particle [1:NP] を:pos=particle $ja:pos=v:polarity={N}:*] @weight=0.143;
end
use goalFrame from "../words/goal-frames.tsv";
> She poured milk into the cup. => 彼女はカップに牛乳を注いだ。

# A reflexive or a possessive that Japanese leaves out, and then an object.
template ownFrame(verb, owner, rest, ja, particle=を, weight=0.113)
  [en:Vt:particle=$particle $verb:pos=v:* [1:$owner] $rest] [ja:Vt $ja:pos=v:*] @drop=1 @weight=$weight;
end
use ownFrame from "../words/own-frames.tsv";
> She devoted herself to music. => 彼女は音楽に専念した。
> He turned his back on Tom. => 彼はトムに背を向けた。

# An idiom with a possessive after the verb's adverb or preposition.
template ownPhrase(verb, rest, noun, ja)
  [en:Vi $verb:pos=v:* $rest [1:Poss] $noun] [ja:Vi $ja:pos=v:*] @drop=1 @weight=-0.027;
end
use ownPhrase from "../words/own-phrases.tsv";
> She made up her mind. => 彼女は決心した。

# A verb whose passive has a sense of its own.
template passiveSense(participle, rest, ja)
  [en:VP:conjugation=predicative "$participle" $rest] [ja:VP $ja:pos=v:*] @weight=-0.023;
end
use passiveSense from "../words/passives.tsv";
> The concert was held yesterday. => コンサートは昨日行われた。

# Frames that one verb has to itself.
[en:VP have:pos=v:* [1:NP:sem!=person:polarity={N}] "left"]
[ja:VP [1:NP] が:pos=particle 残っている:pos=v:polarity={N}:*] @weight=0.213;
[en:VP cost:pos=v:* [1:NP:sem=person] [2:NP:sem=money|unit]] [ja:VP [2:NP] かかる:pos=v:*] @drop=1 @weight=0.213;
[en:VP cost:pos=v:* [1:NP:sem=anySem:sem=unit]] [ja:VP [1:NP] かかる:pos=v:*] @weight=0.213;
[en:VP come:pos=v:* pick [1:NP:sem=person] up] [ja:VP [1:NP] を:pos=particle 迎えに来る:pos=v:*] @weight=0.213;
[en:VP come:pos=v:* to pick [1:NP:sem=person] up] [ja:VP [1:NP] を:pos=particle 迎えに来る:pos=v:*] @weight=0.213;
[en:VP:closed=yes make:pos=v:* up [1:Poss] mind to [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [2:VP] ことを 決心する:pos=v:*] @drop=1 @weight=0.213;
> We have some rice left. => 私たちはご飯が残っている。
> The repair cost me 90 dollars. => 修理は90ドルかかった。
> The repair cost 90 dollars. => 修理は90ドルかかった。
> She came to pick Tom up. => 彼女はトムを迎えに来た。
> Please come pick Mary up. => メアリーを迎えに来てください。
> She made up her mind to buy a horse. => 彼女は馬を買うことを決心した。

# What one gives by saying it is 教える.
template told(noun, ja)
  [en:VP give:pos=v:* [1:NP:sem=person] [2:Lead:polarity!=negative] $noun:pos=n]
  [ja:VP [1:NP] に:pos=particle [2:Lead] $ja:pos=n を:pos=particle 教える:pos=v:*] @weight=0.213;
end
use told(address, 住所);
> She gave Tom the address. => 彼女はトムに住所を教えた。
use told(phone number, 電話番号);
> She gave Tom the phone number. => 彼女はトムに電話番号を教えた。
use told(email address, メールアドレス);
> She gave Tom the email address. => 彼女はトムにメールアドレスを教えた。
use told(name, 名前);
> She gave Tom the name. => 彼女はトムに名前を教えた。

# Paper is stuck to a wall.
[en:VP put:pos=v:* [1:NP:sem=anySem:sem=text|art] on the wall] [ja:VP [1:NP] を:pos=particle 壁に 貼る:pos=v:*];
> She put a map on the wall. => 彼女は地図を壁に貼った。
