/** A small project, clean as it stands. */
export const PROJECT = {
  "bunkei.toml": 'source = "en"\ntarget = "ja"\n',
  "table.fdt": `S = { };
VP = { personNum tense conjugation };
NP = { personNum sem };
feature sem = human | animal | drink | vehicle;
group animate = human | animal;
`,
  "words.pat": `[en:S [1:NP] [2:VP:*]] [ja:S [1:NP] は:pos=particle [2:VP:*]];

[en:NP:sem=human Aki] [ja:NP アキ];
[en:NP:sem=drink tea:pos=n:*] [ja:NP お茶:pos=n:*];
[en:NP:sem=drink medicine:pos=n:*] [ja:NP 薬:pos=n:*];
[en:NP:sem=vehicle the train:pos=n:*] [ja:NP 電車:pos=n:*];
`,
  "verbs.pat": `# The object decides what "take" means.
[en:VP take:pos=v:* [1:NP:sem=vehicle]]
[ja:VP [1:NP] に:pos=particle 乗る:pos=v:*];

[en:VP take:pos=v:* [1:NP:sem=drink]]
[ja:VP [1:NP] を:pos=particle 飲む:pos=v:*];

[en:VP meet:pos=v:* [1:NP:sem=human]]
[ja:VP [1:NP] に:pos=particle 会う:pos=v:*];

> Aki takes the train.
> Aki took medicine.
`,
};
