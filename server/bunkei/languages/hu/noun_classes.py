"""The stem classes of common nouns and adjectives (model-written). docs/hungarian.md shows each class."""

from bunkei.languages.hu.wordlists import WordList

CLASSES = WordList(
    low="""ház =ágy =ág =agy =ár =áll hal fal fog =had haj háj hát has hold héj díj =íj szíj láb láz lyuk máj =mell
    nyak nyál =ól olaj oldal sark szál száj szárny szarv =tál talp tárgy táj toll társ ujj vad vaj váll vár =vas váz
    vágy vád =zár gyár =árny =nyárs =kád =nád =máz =sál =fark =ív =alj =arany fonal vonal =hárs =sav föld fül könyv
    könny =öv szög hölgy völgy tölgy ügy =szügy =fürj fej férj tej hely =mély =szenny =méz =mén =íz =szíj =új =rossz
    magas =száraz =igaz =okos =gyors =zöld =hűs =vörös =egész =tág =száz =nyolc =tíz =húsz =hány =néhány =sok harminc
    negyven ötven hatvan hetven nyolcvan kilencven vízágy gyermekágy betegágy franciaágy faág iparág sportág
    tudományág vételár cipzár nyaköv égöv mentőöv szótár könyvtár raktár naptár pénztár éléstár""",
    short="""kéz víz tűz út kút nyúl =úr =nyár madár szamár bogár kosár pohár kanál levél kenyér =egér tehén szekér
    =tél =dél =ég jég =ész név =ér =légy =réz szél =tér =hét =fél =bél lúd rúd =sár híd =nyíl =ín =szűz =mész =nyél
    =dér fedél kötél gyökér kerék cserép szemét veréb tenyér fenék közép fazék mocsár sugár =agár darázs parázs =fonál
    nehéz kevés =egyéb =szén repülőtér játszótér háttér légtér színtér előtér élettér csatatér munkatér főtér
    ügyfél""",
    drop="""álom bokor dolog cukor majom malom torok gyomor =ökör tükör =iker eper =étek féreg méreg kéreg fészek
    titok sarok =marok =árok lövészárok vizesárok burok hurok =pocok =piszok tücsök kölyök köröm =üröm vödör gödör
    szobor bagoly fogoly =halom =barom =karom =korom =orom =járom ezer haszon torony =horony selyem terem =verem
    =berek =retek szatyor csokor =bodor pokol =jászol lepel =kebel öböl kapocs =izom szirom =ólom =tulok nyereg =vétek
    =átok =szurok =telek =veder meder =kapor =bögöly =ököl szívizom hasizom""",
    regular="""=nagy =fiatal =vak =boldog =gazdag =szabad =más =angol =orosz =olasz =magyar =török =görög =román
    =spanyol =holland =japán =lengyel =arab =portugál =horvát =szlovák =ukrán =bolgár =dán =ír sóhaj óhaj zsivaj
    tolvaj ricsaj lekvár bulvár""",
)

# Nouns with the ending of an adjective.
NOUNS_IN_DISGUISE = WordList(
    noun="""kocsi taxi bácsi néni buli csoki mozi bicikli kifli zokni hobbi süti fagyi nagyi =ovi suli cumi gumi maci
    nyuszi tepsi paci sámli nokedli spagetti szalámi brokkoli krumpli ribizli zacsi bikini szafari alibi kolibri rabbi
    nappali reggeli baki holmi fiú ágyú borjú varjú háború koszorú gyanú bosszú odú gyapjú aszú tanú hattyú szivattyú
    dugattyú sarkantyú fogantyú betű gyűrű kesztyű seprű hegedű fésű =tű billentyű ágynemű fehérnemű város orvos lakos
    gyilkos tulajdonos asztalos lakatos =utas hős ismerős kocsis vámos autós tudós villamos leves kakas farkas =sas
    =inas lovas =ős =kos mókus típus vírus ritmus kórus stílus politikus akadémikus kritikus matematikus fizikus
    mechanikus grafikus páciens kliens asszisztens docens bolt folt pult""",
)

# The stem before -k, the accusative, the superessive and the third person's possessive.
SPECIAL = {
    "ló": "lova lovat lovon lova",
    "kő": "köve követ kövön köve",
    "cső": "csöve csövet csövön csöve",
    "tő": "töve tövet tövön töve",
    "fű": "füve füvet füvön füve",
    "mű": "műve művet művön műve",
    "tó": "tava tavat tavon tava",
    "hó": "hava havat havon hava",
    "lé": "leve levet leven leve",
    "szó": "szava szót szón szava",
    "falu": "falva falut falun faluja",
    "tetű": "tetve tetvet tetűn tetve",
    "teher": "terhe terhet terhen terhe",
    "pehely": "pelyhe pelyhet pelyhen pelyhe",
    "kehely": "kelyhe kelyhet kelyhen kelyhe",
    "lélek": "lelke lelket lelken lelke",
    "három": "hárma hármat hármon hárma",
    "sátor": "sátra sátrat sátron sátra",
    "bátor": "bátra bátrat bátron bátra",
    "ajak": "ajka ajkat ajkon ajka",
    "vászon": "vászna vásznat vásznon vászna",
    "derék": "dereka derekat derékon dereka",
    "báty": "bátyá bátyot bátyon bátyja",
    "öcs": "öcsé öcsöt öcsön öccse",
    "férfi": "férfia férfit férfin férfija",
}
SPECIAL_ENDS = WordList(
    ló="=ló versenyló hintaló víziló csataló faló",
    kő="kő",
    cső="=cső távcső kémcső nyelőcső légcső vízcső gázcső kipufogócső",
    tő="=tő szótő szőlőtő rózsatő",
    fű="fű",
    mű="=mű jármű erőmű remekmű mestermű életmű közmű hajtómű vízmű gépjármű atomerőmű vízerőmű",
    tó="=tó halastó",
    hó="=hó",
    lé="=lé gyümölcslé narancslé almalé halászlé húslé citromlé",
    szó="=szó jelszó kulcsszó névszó kötőszó",
    falu="falu",
    tetű="tetű",
    teher="teher",
    pehely="pehely",
    kehely="kehely",
    lélek="lélek",
    három="három",
    sátor="sátor",
    bátor="=bátor",
    ajak="=ajak",
    vászon="vászon",
    derék="=derék",
    férfi="férfi",
    báty="báty",
    öcs="öcs",
)

# Whether the third person's possessive has a j, where the rule on the last consonant gets it wrong.
POSSESSIVE = WordList(
    j="""kalap nap pad bot kabát barát kert part pont film =tag =rab =pap =kar =sír hang lap =csap
    =park =bank =gól =sál =motor =telefon =papír =program =klub =diák =csomag =adag =rang
    =bár =pár =sajt =kád =vád =nád =vad =hold =föld =híd =kút =út =rúd =lúd =mag
    =hotel =laptop =gitár =zokni =blog =recept =cet =comb =farmer =pulóver
    =dollár =grafikon =modell =lift =ebéd =cseléd =család =csoport =sport =bőrönd""",
    noJ="""láb =ág =fog =nyak =hát =szomszéd =jog =ok =ország =világ =virág =dolog állat =ablak =alak
    =szak =újság =anyag =hivatal =áldozat =oldal =test =érték könyv =terv =nyelv =kedv
    =szerv =elv =érv =szarv =talp =fark =sark =mell =toll =váll =áll =ujj =orr =férj =cikk =arc =vers =est""",
)

# Stems that change before the third person's possessive, the -a or -e included.
POSSESSED = {
    "apa": "apja",
    "anya": "anyja",
    "atya": "atyja",
    "fiú": "fia",
    "ajtó": "ajtaja",
    "idő": "ideje",
    "erő": "ereje",
    "erdő": "erdeje",
    "mező": "mezeje",
    "tető": "teteje",
    "tüdő": "tüdeje",
    "velő": "veleje",
    "belső": "belseje",
    "külső": "külseje",
    "esztendő": "esztendeje",
    "borjú": "borja",
}

COMPARATIVES = {
    "jó": "jobb",
    "szép": "szebb",
    "sok": "több",
    "kevés": "kevesebb",
    "kicsi": "kisebb",
    "kis": "kisebb",
    "nagy": "nagyobb",
    "könnyű": "könnyebb",
    "hosszú": "hosszabb",
    "lassú": "lassabb",
    "ifjú": "ifjabb",
    "bő": "bővebb",
    "jól": "jobban",
    "sokat": "többet",
    "keveset": "kevesebbet",
    "rosszul": "rosszabbul",
    "nagyon": "jobban",
    "korán": "korábban",
    "későn": "később",
    "késő": "későbbi",
    "messze": "messzebb",
    "közel": "közelebb",
    "hamar": "hamarabb",
    "szépen": "szebben",
    "lassan": "lassabban",
    "gyakran": "gyakrabban",
    "ritkán": "ritkábban",
    "nehezen": "nehezebben",
    "könnyen": "könnyebben",
    "gazdag": "gazdagabb",
    "boldog": "boldogabb",
    "fiatal": "fiatalabb",
    "szabad": "szabadabb",
}
