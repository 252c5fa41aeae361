"""The stem classes of common nouns and adjectives (model-written). docs/hungarian.md shows each class."""

from bunkei.languages.hu.wordlists import WordList

CLASSES = WordList(
    low="""ház =ágy =ág =agy =ár =áll =hal fal fog =had haj háj hát has ház híd hold =héj díj =íj szíj láb láz
    lyuk máj =mell =nyak nyál =ól =olaj olaj oldal sark szál száj szárny =szarv =tál talp tárgy táj toll társ
    =ujj ujj vad =vaj váll =vár =vas váz vágy vád =zár gyár =árny =nyárs =kád =nád =máz =lak =fark =ív
    föld fül könyv könny =öv hölgy völgy tölgy ügy =rügy =szügy =fürj =díj =alj =arany
    fonal vonal =mag =fej =hárs =férj =tej
    =új =rossz =más =vastag magas =száraz =igaz =okos =gyors =zöld =hűs =vörös
    =száz =nyolc =hány =néhány =sok harminc hatvan nyolcvan =milyen =ahány =valahány =egész =tág
    vízágy gyermekágy betegágy faág iparág sportág üzletág tudományág vételár cipzár lakóvár homokvár
    aranyhal tonhal cethal kardhal tintahal mogyoróvaj nyaköv égöv mentőöv""",
    short="""kéz víz tűz =út =kút =nyúl =úr =nyár madár =szamár bogár =kosár pohár kanál levél kenyér =egér =tehén
    szekér =tél =dél =ég jég =ész név =ér =légy =réz szél =tér =hét =fél =bél =lúd =rúd =sár =híd =nyíl =ín =szűz =tíz
    =húsz =mész =nyél =dér fedél kötél gyökér kerék =cserép szemét =veréb tenyér fenék közép =fazék mocsár
    sugár =agár =darázs =parázs =fonál =nehéz =kevés =egyéb =szén =fűz =nyúl vasút körút kiút autóút főút gyalogút
    tejút sétaút földút szökőkút benzinkút alagút repülőtér játszótér háttér légtér színtér előtér élettér csatatér
    hadszíntér munkatér kosár függőhíd""",
    drop="""álom bokor dolog cukor majom malom =torok gyomor =ökör tükör =ajak =iker =eper =étek féreg méreg kéreg
    =lélek =fészek =titok =sarok =marok =árok =burok =hurok =pocok =piszok =tücsök =bürök kölyök =köröm öröm
    =üröm vödör gödör csöbör =szobor =sátor =bagoly fogoly =halom =barom =karom =korom =orom =járom =három =ezer
    =haszon =vászon =torony =horony =selyem =terem =verem =berek =retek =tegez =szatyor =csokor =fodor =bodor =pokol
    =jászol =lepel =kebel =öböl =kapocs =bátor =izom =szirom =ólom =tulok =nyereg =kazal =vétek =átok =szurok
    =telek =veder =meder =cseber =koboz =vacok =marok =kapor =bögöly =ököl =hatalom
    tanterem étterem váróterem díszterem tornaterem műterem osztályterem hálóterem bálterem tárgyalóterem rémálom
    hadititok államtitok világítótorony templomtorony szívizom hasizom lövészárok virágcsokor mellszobor""",
    regular="""=nagy =fiatal =vak =boldog =gazdag =szabad =angol =orosz =olasz =magyar =török =görög =román
    =svéd =spanyol =holland =japán =lengyel =arab =portugál =horvát =szlovák =ukrán =bolgár =dán =ír kalauz asztal
    sóhaj óhaj zsivaj robaj kacaj moraj tolvaj karaj paraj tutaj talaj baj zaj faj raj diadal
    viadal hajnal angyal fiatal ravatal szolgálat tavasz""",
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
    "férfi": "férfia férfit férfin férfija",
}
SPECIAL_ENDS = WordList(
    ló="=ló versenyló hintaló víziló csataló faló",
    kő="kő",
    cső="cső",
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
    "báty": "bátyja",
    "öcs": "öccse",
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
