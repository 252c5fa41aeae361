import pytest
from hypothesis import given
from hypothesis import strategies as st

from bunkei.languages import Leaf, language
from bunkei.model.features import Features

HU = language("hu")
PERSONS = ("1sg", "2sg", "3sg", "1pl", "2pl", "3pl")


def leaf(text, features="", **flags):
    return Leaf(text, Features.named(**dict(pair.split("=") for pair in features.split())), **flags)


def form(text, features="", **flags):
    return HU.inflect([leaf(text, features, **flags)])[0]


def test_every_case():
    assert [form("ház", f"case={case}") for case in HU.synthesiser_features["case"]] == [
        *("ház", "házat", "háznak", "házzal", "házért", "házzá", "házig", "házként", "házban", "házba", "házból"),
        *("házon", "házra", "házról", "háznál", "házhoz", "háztól", "házkor", "házul"),
    ]


@pytest.mark.parametrize(
    "row",
    [
        "alma almák almát almával almája",
        "kert kertek kertet kerttel kertje",
        "gyümölcs gyümölcsök gyümölcsöt gyümölccsel gyümölcse",
        "pénz pénzek pénzt pénzzel pénze",
        "vers versek verset verssel verse",
        "orr orrok orrot orral orra",
        "toll tollak tollat tollal tolla",
        "híd hidak hidat híddal hídja",
        "ásványvíz ásványvizek ásványvizet ásványvízzel ásványvize",
        "rózsabokor rózsabokrok rózsabokrot rózsabokorral rózsabokra",
        "malom malmok malmot malommal malma",
        "jutalom jutalmak jutalmat jutalommal jutalma",
        "ló lovak lovat lóval lova",
        "lépcső lépcsők lépcsőt lépcsővel lépcsője",
        "idő idők időt idővel ideje",
        "nagypapa nagypapák nagypapát nagypapával nagypapája",
        "város városok várost várossal városa",
        "unokaöcs unokaöcsök unokaöcsöt unokaöccsel unokaöccse",
        "báty bátyok bátyot báttyal bátyja",
        "húg húgok húgot húggal húga",
        "kanadai kanadaiak kanadait kanadaival kanadaija",
    ],
)
def test_stem_classes(row):
    lemma, *forms = row.split()
    assert [form(lemma, f"pos=n {each}") for each in ("personNum=3pl", "case=acc", "case=ins", "owner=3sg")] == forms


@pytest.mark.parametrize(
    ("lemma", "features", "forms"),
    [
        ("ház", "pos=n", "házam házad háza házunk házatok házuk"),
        ("könyv", "pos=n", "könyvem könyved könyve könyvünk könyvetek könyvük"),
        ("anya", "pos=n", "anyám anyád anyja anyánk anyátok anyjuk"),
        ("fiú", "pos=n", "fiam fiad fia fiunk fiatok fiuk"),
        ("öcs", "pos=n", "öcsém öcséd öccse öcsénk öcsétek öccsük"),
        ("öcs", "personNum=3pl", "öcséim öcséid öccsei öcséink öcséitek öccseik"),
        ("nagybáty", "pos=n", "nagybátyám nagybátyád nagybátyja nagybátyánk nagybátyátok nagybátyjuk"),
        ("falu", "pos=n", "falum falud faluja falunk falutok falujuk"),
        ("autó", "personNum=3pl", "autóim autóid autói autóink autóitok autóik"),
        ("szülő", "personNum=3pl", "szüleim szüleid szülei szüleink szüleitek szüleik"),
        ("mellett", "pos=prep", "mellettem melletted mellette mellettünk mellettetek mellettük"),
        ("maga", "case=acc", "magamat magadat magát magunkat magatokat magukat"),
        ("van", "mood=infinitive", "lennem lenned lennie lennünk lennetek lenniük"),
    ],
)
def test_owners(lemma, features, forms):
    assert [form(lemma, f"{features} owner={person}") for person in PERSONS] == forms.split()


@pytest.mark.parametrize(
    ("lemma", "features", "forms"),
    [
        ("vár", "", "várok vársz vár várunk vártok várnak"),
        ("olvas", "definite=yes", "olvasom olvasod olvassa olvassuk olvassátok olvassák"),
        ("küld", "", "küldök küldesz küld küldünk küldötök küldenek"),
        ("dolgozik", "", "dolgozom dolgozol dolgozik dolgozunk dolgoztok dolgoznak"),
        ("megír", "tense=past", "megírtam megírtál megírt megírtunk megírtatok megírtak"),
        ("érez", "definite=yes", "érzem érzed érzi érezzük érzitek érzik"),
        ("tanít", "mood=imperative definite=yes", "tanítsam tanítsd tanítsa tanítsuk tanítsátok tanítsák"),
        ("ül", "mood=conditional", "ülnék ülnél ülne ülnénk ülnétek ülnének"),
        ("van", "", "vagyok vagy van vagyunk vagytok vannak"),
        ("van", "tense=future", "leszek leszel lesz leszünk lesztek lesznek"),
        ("van", "potential=yes", "lehetek lehetsz lehet lehetünk lehettek lehetnek"),
        ("elmegy", "", "elmegyek elmész elmegy elmegyünk elmentek elmennek"),
        ("jön", "", "jövök jössz jön jövünk jöttök jönnek"),
        ("iszik", "tense=past", "ittam ittál ivott ittunk ittatok ittak"),
        ("alszik", "", "alszom alszol alszik alszunk alszotok alszanak"),
        ("tesz", "mood=imperative definite=yes", "tegyem tedd tegye tegyük tegyétek tegyék"),
    ],
)
def test_conjugation(lemma, features, forms):
    assert [form(lemma, f"pos=v {features} personNum={person}") for person in PERSONS] == forms.split()


@pytest.mark.parametrize(
    ("lemma", "features", "expected"),
    [
        ("szeret", "personNum=1sg definite=you", "szeretlek"),
        ("megy", "prefix=haza tense=past personNum=1sg", "hazamentem"),
        ("fektet", "prefix=be prefixPlace=after", "fektet be"),
        ("fektet", "prefix=be prefixPlace=none", "fektet"),
        ("megy", "mood=conditional tense=past", "ment volna"),
        ("nincs", "pos=v personNum=3pl", "nincsenek"),
        ("ír", "participle=future", "írandó"),
        ("lő", "mood=imperative personNum=2sg definite=yes", "lődd"),
        ("magas", "pos=adj personNum=3pl", "magasak"),
        ("jó", "pos=adj degree=superlative case=ine", "legjobban"),
        ("nehéz", "pos=adj degree=comparative", "nehezebb"),
        ("gyorsan", "pos=adv degree=comparative", "gyorsabban"),
        ("én", "case=acc", "engem"),
        ("ti", "case=dat", "nektek"),
        ("mi", "personNum=1pl case=ins", "velünk"),
        ("mi", "personNum=3sg case=ins", "mivel"),
        ("ez", "case=ins", "ezzel"),
        ("az", "case=ine", "abban"),
        ("semmi", "case=ill", "semmibe"),
        ("Anglia", "case=ine", "Angliában"),
        ("kg", "case=ins", "kg-mal"),
        ("blam", "stem=low case=acc", "blamat"),
        ("blim", "harmony=back case=dat", "blimnak"),
    ],
)
def test_single_forms(lemma, features, expected):
    assert form(lemma, features) == expected


@pytest.mark.parametrize(
    "row",
    [
        *("Gerber Gerberrel Gerbert", "Bordeaux Bordeaux-val Bordeaux-t", "Smith Smithszel Smitht"),
        *("Mike Mike-kal Mike-ot", "Jim Jimmel Jimet", "Anna Annával Annát", "Scott Scott-tal Scottot"),
        *("Leroux Leroux-val Leroux-t", "Peugeot Peugeot-val Peugeot-t", "Dumas Dumas-val Dumas-t"),
        *("Tóth Tóthtal Tóthot", "Kiss Kiss-sel Kisst"),
        *("Blake Blake-kel Blake-et", "Wright Wrighttal Wrightot", "Clyde Clyde-dal Clyde-ot"),
        *("Kovács Kováccsal Kovácsot", "Max Maxszal Maxot", "Stone Stone-nal Stone-t", "Mary Maryvel Maryt"),
        *("EAMT EAMT-vel EAMT-t", "NATO NATO-val NATO-t", "5 5-tel 5-öt", "3 3-mal 3-at", "2000 2000-rel 2000-et"),
    ],
)
def test_names_follow_their_sound(row):
    name, *forms = row.split()
    assert [form(name, f"case={case}", carried=True) for case in ("ins", "acc")] == forms


def test_a_carried_ordinal_is_written_with_a_dot():
    assert [form("101st", f"pos=num case={case}", carried=True) for case in ("nom", "ine")] == ["101.", "101.-ben"]


def test_only_the_last_word_inflects_and_a_quoted_one_never():
    assert form("Ms. Gerber", "case=ins", carried=True) == "Ms. Gerberrel"
    assert form("ház", "case=ins", fixed=True) == "ház"


@pytest.mark.parametrize(
    "phrase", ["az alma", "a ház", "az EAMT", "az FBI", "a NATO", "a BBC", "az 5", "az 1000", "a 10", "az 50"]
)
def test_the_article(phrase):
    assert " ".join(HU.inflect([leaf("a"), leaf(phrase.split()[1])])) == phrase


def test_joining():
    assert HU.join(['"', "itt", "van", '"', ",", "mondta", "stb.", "."], sentence=True) == "„Itt van”, mondta stb."


@given(
    st.text(max_size=8) | st.text("aeiíöklszgyt.-5A", max_size=8),
    st.fixed_dictionaries({}, optional={name: st.sampled_from(v) for name, v in HU.synthesiser_features.items()}),
    st.booleans(),
)
def test_any_word_with_any_features_is_spelt(text, features, carried):
    (spelt,) = HU.inflect([Leaf(text, Features.named(**features), carried=carried)])
    assert bool(spelt.strip()) == bool(text.strip())


@pytest.mark.parametrize(
    ("word", "features", "expected"),
    [
        ("liberális", "pos=n personNum=3pl", "liberálisak"),
        ("hatalmas", "pos=n personNum=3pl", "hatalmasak"),
        ("kiskorú", "pos=n personNum=3pl", "kiskorúak"),
        ("koszorú", "pos=n personNum=3pl", "koszorúk"),
        ("lakatos", "pos=n personNum=3pl", "lakatosok"),
        ("vers", "pos=n case=acc", "verset"),
        ("irigyel", "pos=v personNum=1sg definite=yes", "irigylem"),
    ],
)
def test_stems_that_an_ending_or_a_list_tells(word, features, expected):
    assert form(word, features) == expected
