# Nouns that are plural only in English. As a subject one stays plural, since the verb agrees with the English number.
# subject  the word for that plural, if it is another: rendőrök, not rendőrségek
template plural(en, hu, sem=thing, subject)
  [en:N:sem=$sem:site=in:personNum=3pl "$en"]
  [hu:N:case=missing $hu:pos=n:personNum=3sg:*] [hu:N $hu:pos=n:baseForm=$subject:*] @weight=0.15;
end
use plural from "words/plural-nouns.tsv";

> I lost my glasses. => Elvesztettem a szemüvegemet. || Elveszítettem a szemüvegemet.
> The police came. => A rendőrök jöttek.
