# Whole sentences. Of two patterns that could nest either way, the one written first goes outermost.

# A command ends in an exclamation mark. Any other final mark is kept as it is.
[en:S [1:Utterance:force!=question:*] .] [hu:S:1.force=command [1:Utterance] !] [hu:S [1:Utterance] .];
[en:S [1:Utterance]] [hu:S [1:Utterance]];
[en:Utterance [1:Clause:gap!=missing]] [hu:Utterance [1:Clause]];
[en:Utterance:force=question [1:Question:gap!=missing]] [hu:Utterance [1:Question]] @weight=0.01;
[en:Utterance:force=command [1:Command]] [hu:Utterance [1:Command]] @weight=-0.02;
+[en:Utterance [1:Phrase]] [hu:Utterance [1:Phrase]];

> The teacher arrived. => A tanár megérkezett.
> Is the teacher tired? => A tanár fáradt?
> Good morning! => Jó reggelt!

# What is said around a sentence.
[en:Utterance [1:Aside] , [2:Utterance:*]] [hu:Utterance [1:Aside] , [2:Utterance]] @weight=0.03;
[en:Utterance [1:Utterance:*] , [2:Aside]] [hu:Utterance [1:Utterance] , [2:Aside]] @weight=0.04;
[en:Utterance please [1:Utterance:force=command:*]] [hu:Utterance kérlek , [1:Utterance]] @weight=0.05;
[en:Utterance [1:Utterance:*] please] [hu:Utterance [1:Utterance] , kérlek];
[en:Aside [1:Name]] [hu:Aside [1:Name]] @weight=-0.06;
[en:Aside [1:N:sem=human:possessed!=yes]] [hu:Aside [1:N]] @weight=-0.07;
[en:Aside [1:Phrase]] [hu:Aside [1:Phrase]] @weight=-0.08;
+[en:Aside please] [hu:Aside kérlek];

> Anna, open the window, please. => Anna, nyisd ki az ablakot, kérlek!
> Please wait here. => Kérlek, várj itt!
> Wait here please. => Várj itt, kérlek!
> Good morning, children. => Jó reggelt, gyerekek.
> Good morning, I am the teacher. => Jó reggelt, én vagyok a tanár.

# Joined clauses.
template joined(en, hu)
  [en:Sub $en [1:Clause:gap!=missing]] [hu:Sub $hu [1:Clause]];
end
use joined from "small-words/conjunctions.tsv";
[en:Utterance [1:Utterance:*] [2:Sub]] [hu:Utterance [1:Utterance] , [2:Sub]] @weight=-0.11;
[en:Utterance [1:Utterance:*] , [2:Sub]] [hu:Utterance [1:Utterance] , [2:Sub]];
[en:Utterance [1:Sub] , [2:Utterance:*]] [hu:Utterance [1:Sub] , [2:Utterance]];
-[en:Utterance [1:Clause:gap!=missing] , [2:Utterance:*]] [hu:Utterance [1:Clause] , [2:Utterance]];

> We sing because we are happy. => Énekelünk, mert boldogok vagyunk. || Éneklünk, mert boldogok vagyunk.
> We waited, but they worked. => Vártunk, de dolgoztak.
> If you are tired, go home. => Ha fáradt vagy, menj haza!
> I work, you sleep. => Dolgozom, alszol.

# Commands, in the familiar singular.
[en:Command [1:Pred:conjugation=plain:gap!=missing]] [hu:Command [1:Pred:mode=command:personNum=2sg]];
[en:Command "do" not [1:Pred:conjugation=plain:gap!=missing]]
[hu:Command [1:Pred:mode=command:personNum=2sg:negative=yes]];
+[en:Command "let" us [1:Pred:conjugation=plain:gap!=missing]] [hu:Command [1:Pred:mode=command:personNum=1pl]];
+[en:Command "let" me [1:Pred:conjugation=plain:gap!=missing]] [hu:Command hadd [1:Pred:mode=command:personNum=1sg]];
[en:Command [1:Command] and [2:Command]] [hu:Command [1:Command] , és [2:Command]] @weight=-0.12;

> Don't close the door. => Ne csukd be az ajtót!
> Let's not wait. => Ne várjunk!
> Let me work. => Hadd dolgozzam! || Hadd dolgozzak!
> Go home and sleep. => Menj haza, és aludj!

# Exclamations, and phrases that stand alone.
[en:Utterance how [1:AP]] [hu:Utterance milyen [1:AP]];
[en:Utterance what a [1:N:possessed!=yes]] [hu:Utterance micsoda [1:N]];
[en:Utterance what an [1:N:possessed!=yes]] [hu:Utterance micsoda [1:N]];
+[en:Utterance here be:tense=present [1:NP]] [hu:Utterance itt [1:NP]];
[en:Utterance:force=question why [1:Pred:conjugation=plain:gap!=missing]]
[hu:Utterance miért [1:Pred:mode=wish:focus=yes:personNum=1pl]];
[en:Utterance:force=question how about [1:NP]] [hu:Utterance mit szólsz [1:NP:case=all]];
[en:Utterance:force=question what about [1:NP]] [hu:Utterance mi van [1:NP:case=ins]];
-[en:Utterance [1:NP]] [hu:Utterance [1:NP]] @weight=-3;
-[en:Utterance [1:AP]] [hu:Utterance [1:AP]] @weight=-3.1;
-[en:Utterance [1:PP]] [hu:Utterance [1:PP]] @weight=-3.2;
-[en:Utterance [1:Adv]] [hu:Utterance [1:Adv]] @weight=-3.3;

> How expensive! => Milyen drága!
> What a city! => Micsoda város!
> What an apple! => Micsoda alma!
> Here is your book. => Itt a könyved.
> Why wait? => Miért várjunk?
> How about a beer? => Mit szólsz egy sörhöz?
> What about the dog? => Mi van a kutyával?
> A red car. => Egy piros autó.
> Very expensive. => Nagyon drága.
> In the garden. => A kertben.
> Tomorrow. => Holnap.
