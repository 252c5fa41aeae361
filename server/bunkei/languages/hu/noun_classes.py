"""The stem classes of common nouns and adjectives (model-written). docs/hungarian.md shows each class."""

from bunkei.languages.hu.wordlists import WordList

CLASSES = WordList(
    low="""ház =agy =ár =áll hal fal fog =had haj háj hát has hold héj díj =íj szíj láb láz lyuk máj =mell nyak nyál
    =ól olaj oldal sark szál száj szárny szarv talp tárgy táj toll társ ujj vad vaj váll vár =vas váz vágy vád gyár
    =nyárs =kád =nád =sál =fark =ív =arany fonal vonal =hárs föld fül könyv könny szög hölgy völgy tölgy ügy =szügy
    =fürj fej férj tej hely =szenny =méz =íz =új =rossz magas =száraz =igaz =okos =gyors =zöld =hűs =vörös =egész =tág
    =száz =nyolc =tíz =húsz =hány =néhány =sok harminc negyven ötven hatvan hetven nyolcvan kilencven vételár szörny
    szakáll jelölt menekült felnőtt ágy öv sav máz alj zár szár törzs =őz rügy gally tőgy =öl =báj =szűk fürdőkád
    hüvely árny =tál =tár levesestál salátástál szótár könyvtár raktár naptár pénztár éléstár gyógyszertár levéltár
    kincstár adattár fegyvertár szertár ruhatár magtár irattár képtár eszköztár ág kisagy =víg =híg
    nyáj csönd csend =vers""",
    short="""kéz víz tűz út kút nyúl =úr =nyár madár szamár bogár kosár pohár kanál levél kenyér tehén szekér =tél
    =dél =ég jég =ész név =ér szél hét lúd rúd =sár híd =ín =szűz =mész =dér fedél kötél gyökér kerék cserép szemét
    veréb tenyér fenék közép fazék mocsár sugár =agár darázs parázs =fonál nehéz kevés =egyéb háziúr tér szén réz egér
    nyél bél fél nyíl ütőér verőér hajszálér földesúr =légy =fűz""",
    drop="""álom bokor dolog cukor majom malom torok gyomor tükör eper =étek féreg méreg kéreg fészek titok sarok
    =marok árok burok hurok =pocok tücsök kölyök köröm =üröm vödör gödör szobor bagoly fogoly =halom =barom =karom
    =korom =orom =járom ezer haszon torony =horony selyem terem =berek szatyor csokor =bodor pokol =jászol lepel
    =kebel öböl kapocs szirom =ólom =tulok nyereg =vétek =átok =szurok =telek =veder meder =kapor =bögöly =ököl farok
    izom ökör piszok retek verem érem fodor horog sólyom fátyol csöbör üszök =vacok =bürök =lator =kazal =iker
    takony""",
    regular="""=nagy =fiatal =vak =boldog =gazdag =szabad =más =angol =orosz =olasz =magyar =török =görög =román
    =spanyol =holland =japán =lengyel =arab =portugál =horvát =szlovák =ukrán =bolgár =dán =ír sóhaj óhaj zsivaj
    tolvaj ricsaj lekvár bulvár huszár császár mészár bazár cézár éjfél ság virág világ ország nadrág konyak atoll""",
)

# Adjectives with no ending to show it, for a word that comes without `pos`.
BARE_ADJECTIVES = WordList(
    adjective="""vastag sovány vékony alacsony komoly vidám hamis ravasz torz tömör zord fanyar konok hanyag sivár
    szilárd halvány silány halk =tar =bús =dús =lágy falánk kopár kopasz sudár gonosz komor pazar zömök ingatag
    hallgatag hitvány =csúf =rút =nyúlánk abszurd absztrakt konkrét autonóm spontán profán humán tágas havas lankatag
    roskatag""",
)

# Nouns with the ending of an adjective.
NOUNS_IN_DISGUISE = WordList(
    noun="""kocsi taxi bácsi néni buli csoki mozi bicikli kifli zokni hobbi süti fagyi nagyi =ovi suli cumi gumi maci
    nyuszi tepsi paci sámli nokedli spagetti szalámi brokkoli krumpli ribizli zacsi bikini szafari alibi kolibri rabbi
    nappali reggeli baki holmi fiú ágyú borjú varjú háború koszorú gyanú bosszú odú gyapjú aszú tanú betű gyűrű seprű
    hegedű fésű =tű ágynemű fehérnemű város orvos lakos gyilkos tulajdonos asztalos lakatos =utas hős ismerős kocsis
    vámos autós tudós villamos leves kakas farkas =sas =inas lovas =ős =kos mókus típus vírus ritmus kórus stílus
    politikus akadémikus kritikus matematikus fizikus mechanikus grafikus páciens kliens asszisztens docens bolt folt
    pult fazekas kőműves kézműves ötvös kárpitos bádogos mészáros hentes fuvaros hajós táncos dobos kapus pénztáros
    könyvtáros portás postás pedagógus pszichológus biológus geológus technikus botanikus keselyű köszörű tabu zsalu
    kapu daru hamu bábu saru menü kenguru szusi kivi martini viszki pasi bugyi pacsi puszi mami papi tesi töri doki
    hapsi muki tacsi boci husi ruci szelfi rezsi graffiti konfetti makaróni ravioli pepperoni cukkini zombi jeti derbi
    rali hoki rögbi dzseki zsugori tyú tyű aszfalt fagylalt kobalt bazalt""",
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
    "varjú": "varja varjat varjún varja",
    "borjú": "borja borjat borjún borja",
    "derék": "dereka derekat derékon dereka",
    "báty": "bátyo bátyot bátyon bátyja",
    "öcs": "öcsö öcsöt öcsön öccse",
    "férfi": "férfia férfit férfin férfija",
}
# The stem before a possessive ending, where it is not that of the plural: öcsök, but öcsém.
OWNED = {"öcs": "öcsé", "báty": "bátyá", "falu": "falu", "varjú": "varjú"}
SPECIAL_ENDS = WordList(
    ló="=ló versenyló hintaló víziló csataló faló",
    kő="kő",
    cső="cső",
    none="lépcső bölcső nemű szemű elmű című ütemű zselé filé relé szuflé mellé felé",
    tő="=tő szótő szőlőtő rózsatő",
    fű="fű",
    mű="mű",
    tó="=tó halastó",
    hó="=hó",
    lé="lé",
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
    ajak="ajak",
    vászon="vászon",
    varjú="varjú",
    borjú="borjú",
    derék="=derék",
    férfi="férfi",
    báty="báty",
    öcs="öcs",
)

# Whether the third person's possessive has a j, where the rule on the last consonant gets it wrong.
POSSESSIVE = WordList(
    j="""kalap nap pad bot kabát barát kert part pont film =tag =rab =pap =kar =sír hang lap =csap =park =bank =gól
    =sál =motor =telefon =papír =program =klub =diák =csomag =adag =rang =bár =pár =sajt =kád =vád =nád =vad =hold
    =föld =híd =kút =út =rúd =lúd =mag =hotel =laptop =gitár =zokni =blog =recept =cet =comb =farmer =pulóver =dollár
    =grafikon =modell =lift =ebéd =cseléd =család =csoport =sport =bőrönd fotel mobil fájl radír patak csónak sisak
    barack""",
    noJ="""láb =szag =ág =fog =nyak =hát =szomszéd =jog =ok =ország =világ =virág =dolog állat =ablak =alak =szak =újság
    =anyag =hivatal =áldozat =oldal =test =érték könyv =terv =nyelv =kedv =szerv =elv =érv =szarv =talp =fark =sark
    =mell =toll =váll =áll =ujj =orr =férj =cikk =arc =vers =est beszéd térd tized század =tett sivatag húg""",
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
