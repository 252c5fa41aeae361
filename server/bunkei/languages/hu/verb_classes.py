"""The verbs whose stems spelling doesn't tell (model-written). Each is also found after a prefix."""

import re

PREFIX = re.compile(
    "(?:abba|agyon|alá|alább|át|be|bele|benn|egybe|egyet|együtt|el|elé|ellen|ellent|elő|előre|észre|fel|föl|félbe|félre"
    "|felül|fenn|fent|hátra|haza|helyre|hozzá|ide|jól|jóvá|keresztül|ketté|ki|körbe|körül|közbe|közre|közzé|külön|le"
    "|létre|meg|mellé|neki|oda|össze|rá|rajta|részt|széjjel|szembe|szét|tele|tönkre|tova|tovább|túl|újjá|újra|utána"
    "|végbe|végig|végre|vissza|kölcsön|rendbe|alul|számon|tudomásul|nyilván|véghez|közé)*"
)

# Stems for: the present before a vowel, the present before a consonant, the infinitive and conditional, the past,
# its third person, the imperative, the potential, the present participle and the adverbial participle.
IRREGULAR = {
    "van": "vagy van len volt volt legy lehet való lé",
    "lesz": "lesz lesz len lett lett legy lehet levő lé",
    "megy": "megy men men ment ment menj mehet menő men",
    "jön": "jöv jön jön jött jött jöjj jöhet jövő jö",
    "tesz": "tesz tesz ten tett tett tegy tehet tevő té",
    "vesz": "vesz vesz ven vett vett vegy vehet vevő vé",
    "visz": "visz visz vin vitt vitt vigy vihet vivő vi",
    "hisz": "hisz hisz hin hitt hitt higgy hihet hívő hí",
    "eszik": "esz esz en ett evett egy ehet evő é",
    "iszik": "isz isz in itt ivott igy ihat ivó í",
    "alszik": "alsz alsz alud aludt aludt aludj alhat alvó alud",
    "fekszik": "feksz feksz feküd feküdt feküdt feküdj fekhet fekvő fek",
    "nyugszik": "nyugsz nyugsz nyugod nyugodt nyugodott nyugodj nyugodhat nyugvó nyugod",
    "esküszik": "esküsz esküsz esküd esküdt esküdött esküdj esküdhet esküvő esküd",
    "alkuszik": "alkusz alkusz alkud alkudt alkudott alkudj alkudhat alkuvó alkud",
    "haragszik": "haragsz haragsz haragud haragudt haragudott haragudj haragudhat haragvó haragud",
    "emlékszik": "emléksz emléksz emlékez emlékezt emlékezett emlékezz emlékezhet emlékező emlékez",
    "igyekszik": "igyeksz igyeksz igyekez igyekezt igyekezett igyekezz igyekezhet igyekvő igyekez",
    "gyanakszik": "gyanaksz gyanaksz gyanakod gyanakodt gyanakodott gyanakodj gyanakodhat gyanakvó gyanakod",
    "játszik": "játsz játsz játsza játszott játszott játssz játszhat játszó játsz",
    "látszik": "látsz látsz látsza látszott látszott látssz látszhat látszó látsz",
    "tetszik": "tetsz tetsz tetsze tetszett tetszett tetssz tetszhet tetsző tetsz",
    "lő": "löv lő lő lőtt lőtt lőj lőhet lövő lő",
    "nő": "növ nő nő nőtt nőtt nőj nőhet növő nő",
    "sző": "szöv sző sző szőtt szőtt szőj szőhet szövő sző",
    "fő": "föv fő fő főtt főtt főj főhet fövő fő",
    "ró": "rov ró ró rótt rótt rój róhat rovó ró",
    "rí": "rív rí rí rítt rítt ríj ríhat rívó rí",
}

# Single forms, by mood or tense and person. `d` marks a definite object.
FORMS = {
    "van": {"present 2sg": "vagy", "present 3pl": "vannak", "present 2pl": "vagytok"},
    "megy": {"present 2sg": "mész", "present 1pl": "megyünk"},
    "jön": {
        "present 2sg": "jössz",
        "present 2pl": "jöttök",
        "imperative 2sg": "gyere",
        "imperative 2pl": "gyertek",
    },
    "lesz": {"imperative 2sg": "légy"},
    "tesz": {"imperative 2sg": "tegyél", "imperative 2sg d": "tedd"},
    "vesz": {"imperative 2sg": "vegyél", "imperative 2sg d": "vedd"},
    "visz": {"imperative 2sg": "vigyél", "imperative 2sg d": "vidd"},
    "hisz": {"imperative 2sg": "higgy", "imperative 2sg d": "hidd"},
    "eszik": {"imperative 2sg": "egyél", "imperative 2sg d": "edd"},
    "iszik": {"imperative 2sg": "igyál", "imperative 2sg d": "idd"},
}

_BACK = """ír hív bír sír nyit szid szív vív irt tilt indít bízik hízik iszik nyílik izzik illan siklik ring ing
    vívódik sikít visít virít simít tisztít ritkít pirít szít sipít nyír hígít csitít bíz hízlal rí ívik sivít vidít
    izzít irtózik céloz fingik rikít kínlódik"""
BACK = frozenset(_BACK.split())

# These lose their last vowel before an ending that begins with one: érez, érzek.
DROPPING = re.compile(
    r"(érez|őriz|végez|szerez|jegyez|céloz|kínoz|(?<!fény)képez|sebez|söpör|seper|sodor|tipor|gyötör|kotor|érdemel|ünnepel"
    r"|irigyel|éljenez"
    r"|túloz|hímez|jelez|ellenez|terem|(?:(?<!da)|(?<=oda))rabol|közöl|üdvözöl|töröl|pótol|[aeiouöüáéíóőúű](?:[rlzj]|ly)[oeö]g)$"
)

# Verbs in -lik, -rik and -zik whose stem gains a vowel before a consonant: ugrik, ugorj.
EPENTHETIC = re.compile(r"[^aáeéiíoóöőuúüű](?<![lrsz])l$|[gd]r$|(?<![sdz])(?<=[^aáeéiíoóöőuúüű])z$|(?<=sz)l$|fürd$")

# Verbs in -ad and -ed that take a bare -t in the third person of the past: maradt, but fogadott.
BARE_PAST = re.compile(
    r"(marad|szalad|fárad|halad|ébred|szakad|akad|ragad|olvad|árad|támad|ered|téved|reped|terjed|süllyed|ijed|reked"
    r"|dagad|szárad|borzad|lázad|izzad|hervad|riad|tapad|fakad|hasad|virrad|éled|mered|gyullad|fullad|rothad|apad"
    r"|sápad|lankad|duzzad|gerjed|görnyed|senyved|eped|csügged|dermed|poshad|sorvad|zsibbad|bágyad|szunnyad|lohad"
    r"|rohad|szörnyed)$"
)
