"""The words that no spelling rule inflects."""


def words(text: str) -> frozenset[str]:
    return frozenset(text.split())


# lemma:past:participle, the usual spelling first. The participle is left out where it is the past, and both are
# where they are the lemma. Compounds (outrun, foresee, understand) follow their last part.
_VERBS = """
    abide:abided/abode arise:arose:arisen awake:awoke/awaked:awoken/awaked bear:bore:borne/born beat:beat:beaten/beat
    begin:began:begun bend:bent bereave:bereaved/bereft beseech:besought/beseeched bet:bet/betted
    bid:bid/bade:bid/bidden bind:bound bite:bit:bitten bleed:bled bless:blessed/blest blow:blew:blown
    break:broke:broken breed:bred bring:brought build:built burn:burned/burnt burst bust:busted/bust buy:bought cast
    catch:caught chide:chided/chid:chided/chidden choose:chose:chosen cleave:cleaved/cleft/clove:cleaved/cleft/cloven
    cling:clung clothe:clothed/clad come:came:come cost creep:crept cut deal:dealt dig:dug dive:dived/dove:dived
    do:did:done draw:drew:drawn dream:dreamed/dreamt drink:drank:drunk drive:drove:driven dwell:dwelt/dwelled
    eat:ate:eaten fall:fell:fallen feed:fed feel:felt fight:fought find:found fit:fitted/fit flee:fled fling:flung
    fly:flew:flown forbid:forbade/forbad:forbidden forget:forgot:forgotten/forgot forsake:forsook:forsaken
    freeze:froze:frozen get:got:gotten/got beget:begot/begat:begotten gild:gilded/gilt gird:girded/girt
    give:gave:given go:went:gone grind:ground grow:grew:grown hang:hung/hanged have:had hear:heard heave:heaved/hove
    hew:hewed:hewn/hewed hide:hid:hidden hit hold:held hurt keep:kept kneel:knelt/kneeled knit:knitted/knit
    know:knew:known lade:laded:laden/laded lay:laid lead:led lean:leaned/leant leap:leaped/leapt learn:learned/learnt
    leave:left lend:lent let lie:lay/lied:lain/lied light:lit/lighted lose:lost make:made mean:meant meet:met
    mow:mowed:mowed/mown pay:paid plead:pleaded/pled prove:proved:proved/proven put quit:quit/quitted read rend:rent
    rid ride:rode:ridden ring:rang/ringed:rung/ringed rise:rose:risen run:ran:run saw:sawed:sawed/sawn say:said
    see:saw:seen seek:sought sell:sold send:sent set sew:sewed:sewn/sewed shake:shook:shaken
    shave:shaved:shaved/shaven shear:sheared:shorn/sheared shed shine:shone/shined shit:shit/shat shoe:shod/shoed
    shoot:shot show:showed:shown/showed shrink:shrank/shrunk:shrunk/shrunken shrive:shrove:shriven shut sing:sang:sung
    sink:sank/sunk:sunk/sunken sit:sat slay:slew/slayed:slain/slayed sleep:slept slide:slid sling:slung slink:slunk
    slit smell:smelled/smelt smite:smote:smitten sneak:sneaked/snuck sow:sowed:sown/sowed speak:spoke:spoken
    speed:sped/speeded spell:spelled/spelt spend:spent spill:spilled/spilt spin:spun spit:spat/spit split
    spoil:spoiled/spoilt spread spring:sprang/sprung:sprung stand:stood stave:staved/stove steal:stole:stolen
    stick:stuck sting:stung stink:stank/stunk:stunk strew:strewed:strewn/strewed stride:strode:stridden
    strike:struck:struck/stricken string:strung strive:strove/strived:striven/strived swear:swore:sworn
    sweat:sweated/sweat sweep:swept swell:swelled:swollen/swelled swim:swam:swum swing:swung take:took:taken
    teach:taught tear:tore:torn tell:told think:thought thrive:thrived/throve:thrived/thriven throw:threw:thrown thrust
    tread:trod:trodden/trod wake:woke/waked:woken/waked wear:wore:worn weave:wove/weaved:woven/weaved wed:wed/wedded
    weep:wept wet:wet/wetted win:won wind:wound wring:wrung write:wrote:written partake:partook:partaken
"""

VERBS = {
    parts[0]: (tuple(parts[:2][-1].split("/")), tuple(parts[-1].split("/")))
    for parts in (entry.split(":") for entry in _VERBS.split())
}
"""The past forms and the past participles of each irregular verb."""

PREFIXES = words(
    """after auto back be by co counter cross de dis down en for fore hyper in inter mis multi non off on out over post
    pre re self semi sub super trans un under up with"""
)

PLURALS = {
    "child": "children",
    "foot": "feet",
    "goose": "geese",
    "knife": "knives",
    "leaf": "leaves",
    "louse": "lice",
    "man": "men",
    "mouse": "mice",
    "person": "people",
    "shelf": "shelves",
    "tooth": "teeth",
    "wife": "wives",
    "wolf": "wolves",
    "woman": "women",
}
"""The irregular nouns that end compounds."""

SAME_IN_PLURAL = words(
    """aircraft barracks bison carp chassis cod corps crossroads deer elk fish goldfish headquarters hovercraft
    jellyfish means moose offspring reindeer salmon series sheep shellfish shrimp spacecraft species squid swine trout
    tuna yen yuan data media staff dice chinese japanese portuguese swiss vietnamese"""
)
ONLY_PLURAL = words(
    """binoculars cattle clergy clothes jeans outskirts pajamas pants people pliers police pyjamas scissors trousers
    tweezers vermin"""
)
SINGULAR_IN_S = words("billiards diabetes measles mumps news rabies")

COMPARISONS = {
    "badly": ("worse", "worst"),
    "ill": ("worse", "worst"),
    "late": ("later", "latest"),
    "little": ("less", "least"),
    "many": ("more", "most"),
}
"""What the lexicon lacks."""

NAMES = words("art bob chase drew frank grant may mark pat rich rob sandy sue wade will")
"""First names that would otherwise be read only as ordinary words."""
