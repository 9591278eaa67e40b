"""The words that facts are told in, as model-written lists, and the key under which each word is matched."""

from functools import cache, lru_cache

from ....configs.schemas.talk import read_language
from ..commands.words import word_set

BE = word_set("am is are was were be been being")
HAVE = word_set("have has had")
DO = word_set("do does did")
MODALS = word_set("will would shall should can could must may might")
AUXILIARIES = BE | HAVE | DO | MODALS
ARTICLES = word_set("a an the some any this that these those another")
POSSESSIVES = word_set("my our your his her their its")
DETERMINERS = ARTICLES | POSSESSIVES
SUBJECT_PRONOUNS = word_set("i we you he she it they")
PRONOUNS = SUBJECT_PRONOUNS | word_set("me us him her them myself mine this that these those there here")
PLACE_PREPOSITIONS = word_set(
    """in on at under underneath beneath behind beside by near inside outside above below between into onto opposite
    next-to to from down against"""
)
PREPOSITIONS = PLACE_PREPOSITIONS | word_set("with without for about as after before until till during than")
PLACE_ADVERBS = word_set("upstairs downstairs outside indoors outdoors home abroad away nearby")
ADVERBS = word_set(
    """not never no longer always usually normally often sometimes generally really just also still already only
    actually now very quite rather absolutely definitely simply all both too again anymore instead even ever back
    over round around up out off currently please though then so much severely badly terribly right last"""
)
JOINERS = word_set("and but or because so if when while since although unless that which who where")

RELATIVES = word_set(
    """aunt auntie aunty baby boss boyfriend brother brother-in-law carer caregiver child colleague cousin dad daddy
    daughter daughter-in-law family father father-in-law fiance fiancee flatmate friend girlfriend goddaughter godson
    gran granny grandad granddad grandchild granddaughter grandfather grandma grandmother grandpa grandparent grandson
    great-granddaughter great-grandson housemate husband kid lodger mam mate mom mother mother-in-law mum mummy nan nana
    neighbor neighbour nephew niece parent partner roommate sister sister-in-law son son-in-law stepdaughter stepson
    twin uncle wife"""
)
PETS = word_set("bird budgie canary cat dog goldfish hamster horse kitten parrot pet pony puppy rabbit tortoise")
TRADES = word_set(
    """accountant architect artist baker barber builder cardiologist chef chemist chiropodist cleaner consultant cook
    decorator dentist doctor driver electrician engineer farmer firefighter gardener gp hairdresser journalist landlady
    landlord lawyer lecturer librarian manager mechanic midwife musician nurse officer optician painter pharmacist
    physio physiotherapist pilot plumber podiatrist policeman policewoman postman priest professor programmer scientist
    secretary soldier solicitor specialist student surgeon teacher therapist vet vicar writer
    banker bricklayer butcher carpenter
    clerk docker fisherman headmaster headmistress joiner milkman miner sailor seamstress shopkeeper tailor typist
    waiter waitress welder"""
)
TITLES = word_set("mr mrs ms miss dr doctor nurse aunt auntie aunty uncle")
# Of each of these a person has one at a time, so that a new name replaces the old.
SOLE_ROLES = word_set("husband wife partner mother father doctor dentist boss landlord boyfriend girlfriend")
EVENTS = word_set(
    """anniversary appointment birthday checkup check-up choir christening class club concert date delivery exam flight
    funeral haircut holiday interview jab lesson match meeting operation party practice rehearsal scan session surgery
    taxi test train trip visit wedding bingo yoga physio collection day"""
)
ATTRIBUTES = word_set(
    """address age code combination email extension group hobby job name nickname number passcode password pin postcode
    registration size surname type username plate dose"""
)
CONDITIONS = word_set(
    """anaemic arthritis asthma asthmatic blind cancer coeliac deaf dementia diabetes diabetic eczema epilepsy epileptic
    glaucoma hayfever intolerant left-handed osteoporosis pacemaker parkinson pescatarian pregnant pressure retired
    right-handed teetotal vegan vegetarian widow widowed widower dead married allergy angina"""
)
MEDICINES = word_set(
    """antibiotic aspirin drop ibuprofen inhaler injection insulin metformin paracetamol pill statin vitamin warfarin"""
)
DIETS = word_set("pescatarian vegan vegetarian")
DRINKS = word_set(
    """ale beer brandy cider cocoa coffee coke cola gin juice lager lemonade milk port rum sherry smoothie squash stout
    tea vodka water whisky wine"""
)
FLOWERS = word_set("carnation daffodil dahlia daisy freesia lavender lily orchid peony poppy rose sunflower tulip")
INSTRUMENTS = word_set(
    "accordion bass cello clarinet cornet drum flute guitar harp oboe organ piano recorder saxophone trombone trumpet"
    " tuba ukulele viola violin"
)
SPORTS = word_set("badminton basketball bowl cricket football golf hockey netball rugby snooker soccer squash tennis")
NUMBER_WORDS = word_set(
    """zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen
    eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety hundred"""
)
# Adjectives and participles that are the relation itself, as in "allergic to".
PREDICATES = word_set("allergic called named born afraid scared frightened fond keen due cancelled canceled")
# First names that are everyday words too.
WORDLIKE_NAMES = word_set(
    """amber april art august basil bill bob carol chase cherry cliff daisy dawn don drew faith fern frank gene ginger
    grace grant guy hazel heather holly honey hope hunter iris ivy jack jade jasmine joy june lily mark mat max may
    miles nick olive pat patience pearl penny pepper poppy ray rich rob robin rod rose rosemary ruby sage sandy sue
    summer victor violet will willow"""
)

_VERBS = word_set(
    """adore arrive ask babysit bake begin belong book borrow break bring buy call change check clean close collect come
    cook cost dance deliver despise detest die dislike drink drive drop eat end enjoy expect expire fall feed feel fetch
    find finish fix fly forget get give go grow hang hate hear help hide hope hurt keep know land leave lend like listen
    live loathe lock look lose love make marry mean meet mend miss move need open owe own paint park pass pay phone pick
    place plant play pop prefer prune put read remember rent reschedule postpone retire return ride ring run say see
    seem sell send sing sit sleep smoke sound speak spend stand start stay stop store stash study suffer support swim
    take talk teach tell think travel try turn use visit volunteer wait wake walk want wash watch water wear weigh win
    wish wonder work write knit do have happen graduate"""
)
_PAST_FORMS = """began:begin begun:begin broke:break broken:break brought:bring bought:buy came:come drank:drink
    drove:drive ate:eat eaten:eat fell:fall fed:feed felt:feel found:find flew:fly forgot:forget got:get gave:give
    given:give went:go gone:go grew:grow hung:hang heard:hear hid:hide hidden:hide kept:keep knew:know left:leave
    lent:lend lost:lose made:make meant:mean met:meet paid:pay rode:ride rang:ring ran:run said:say saw:see seen:see
    sold:sell sent:send sang:sing sat:sit slept:sleep spoke:speak spent:spend stood:stand swam:swim took:take taken:take
    taught:teach told:tell thought:think woke:wake wore:wear won:win wrote:write written:write did:do done:do
    had:have"""
_PAST = {pair.partition(":")[0]: pair.partition(":")[2] for pair in _PAST_FORMS.split()}
_SYNONYM_GROUPS = """mother mum mom mummy mam, father dad daddy, grandmother grandma gran granny nan nana,
    grandfather grandpa grandad granddad, aunt auntie aunty, neighbour neighbor, child kid children, doctor gp dr,
    favourite favorite fav fave, colour color, spectacles glasses specs eyeglasses, pill tablet medicine medication med,
    phone telephone mobile cellphone cell, television tv telly, fridge refrigerator, sofa couch settee, wifi wi-fi,
    photo photograph picture pic, like love enjoy adore fond keen prefer, come visit arrive due, start begin,
    finish end, called named, afraid scared frightened, cancelled canceled, checkup check-up, email e-mail,
    bike bicycle, bin rubbish trash garbage, physio physiotherapist, have has own, person people, close shut,
    toilet loo lavatory restroom wc, lift elevator, call ring, film movie"""
_SYNONYMS = {word: group.split()[0] for group in _SYNONYM_GROUPS.split(",") for word in group.split()}
SMALL_WORDS = AUXILIARIES | DETERMINERS | PRONOUNS | PREPOSITIONS | ADVERBS | JOINERS
SMALL_WORDS = SMALL_WORDS - {"back"} | word_set("'s of what whose how why got")


def verb_of(word: str) -> str | None:
    """The base form, if the word is a form of a listed verb."""
    if word in _VERBS:
        return word
    if word in _PAST:
        return _PAST[word]
    for ending, restored in (("s", ""), ("es", ""), ("ies", "y"), ("ied", "y"), ("ying", "ie")):
        if word.endswith(ending) and (base := word.removesuffix(ending) + restored) in _VERBS:
            return base
    for ending in ("ed", "ing"):
        if word.endswith(ending):
            root = word.removesuffix(ending)
            undoubled = root[:-1] if root[-2:-1] == root[-1:] else root
            return next((base for base in (root, root + "e", undoubled) if base in _VERBS), None)
    return None


def is_past(verb: str) -> bool:
    return verb in _PAST or verb in ("was", "were") or (verb.endswith("ed") and verb not in _VERBS)


def third_person(verb: str) -> str:
    """As it goes with "she"."""
    irregular = {"am": "is", "are": "is", "were": "was", "have": "has", "do": "does", "go": "goes", "put": "put"}
    if verb in irregular or verb in AUXILIARIES or is_past(verb) or verb_of(verb) not in (None, verb):
        return irregular.get(verb, verb)
    if verb.endswith("y") and verb[-2:-1] not in "aeiou":
        return verb[:-1] + "ies"
    return verb + ("es" if verb.endswith(("s", "sh", "ch", "x")) else "s")


def singular(word: str) -> str:
    if len(word) < 4 or word.endswith(("ss", "us", "is")):
        return word
    if word.endswith("ies") and len(word) > 4:
        return word[:-3] + "y"
    return word[:-2] if word.endswith(("ches", "shes", "xes", "sses", "oes")) else word.removesuffix("s")


@lru_cache(maxsize=50_000)
def key_of(word: str) -> str:
    """The same for a word's forms, and for its plain synonyms."""
    if word in _SYNONYMS or word in PREDICATES:
        return _SYNONYMS.get(word, word)
    base = verb_of(word) or singular(word)
    return _SYNONYMS.get(base, base)


def is_one_of(word: str, nouns: frozenset[str]) -> bool:
    return word in nouns or singular(word) in nouns or key_of(word) in nouns or word.removesuffix("ren") in nouns


def is_role(word: str) -> bool:
    """Whether it is a word for someone who has a name: a relative, a pet, or a tradesperson."""
    return is_one_of(word, _ROLES)


def is_number(word: str) -> bool:
    return any(map(str.isdigit, word)) or word.partition("-")[0] in NUMBER_WORDS


def is_first_name(word: str) -> bool:
    return word in _first_names()


_ROLES = RELATIVES | PETS | TRADES


@cache
def _first_names() -> frozenset[str]:
    return frozenset(read_language("first_names.yaml")["names"].split())
