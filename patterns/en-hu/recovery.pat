# Used only when the ordinary patterns find no parse. An unknown word is carried over, and inflected if it is a noun.
-[en:N:sem=thing:site=in _:pos=n:*] [hu:N _:pos=n:*];
-[en:Adj _:pos=adj:*] [hu:Adj _] @weight=0.1;
-[en:Adv:kind=manner _:pos=adv] [hu:Adv _] @weight=-0.1;
-[en:V:frame=alone _:pos=v:*] [hu:V _] @weight=-0.2;
-[en:V:frame=object:governs=acc:object=anything _:pos=v:*] [hu:V _] @weight=-0.3;

> We see the florp. => Látjuk a florpot.
> Anna is very ostentatious. => Anna nagyon ostentatious.
> They work ostentatiously. => Ostentatiously dolgoznak.
> The dog will hibernate. => A kutya fog hibernate.
> They sterilized the room. => Sterilized a szobát.
