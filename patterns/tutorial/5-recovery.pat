# Step 5: when nothing parses.
#
# bunkei.toml names this file as a recovery dictionary. It is tried only when the others find no parse, so a loose
# pattern here cannot spoil a good sentence. This one forgives a verb that does not agree.

[en:S [1:NP] [2:VP:*]] [ja:S [1:NP] は:pos=particle [2:VP:*]];

>! She play chess.
> She play chess. => 彼女はチェスをする。

# If that fails too, Bunkei translates the fragments that it knows and carries the other words over.

> She plays chess on Sundays.

# Try: make that sentence parse. You need a noun, and a pattern that builds a VP from a VP, "on" and an NP.
