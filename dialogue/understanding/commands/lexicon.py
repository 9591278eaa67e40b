"""The nouns that the parser knows: the names in the robot's world, and model-written lists of everyday ones."""

from collections.abc import Collection
from typing import NamedTuple

from .words import NounKind, Word, Words, text_of, tokenise, word_at, word_set

CLOTHES = word_set(
    """apron belt blazer blouse boot bra cap cardigan clothes clothing coat dress glove gown hat helmet hoodie
    jacket jeans jersey jumper mask mitten nightie outfit overalls pajamas pants pullover pyjamas raincoat robe
    sandal scarf shawl shirt shoe shorts skirt slipper sneaker sock suit sweater sweatshirt t-shirt tee tie tights
    top trainer trousers tshirt underwear uniform vest waistcoat"""
)
COLOURS = word_set("red orange yellow green blue purple pink brown black white grey gray beige gold silver violet")
DEVICES = word_set(
    """aircon blender boiler charger computer conditioner conditioning console cooker dishwasher dryer fan faucet
    freezer fridge gas grill heater heating hob hoover iron kettle lamp laptop light machine maker microwave mixer
    monitor oven pc phone player printer projector radiator radio refrigerator router screen shower speaker stereo
    stove tablet tap telly television thermostat toaster torch tv vacuum washer water"""
)
OPENABLE = word_set("blind curtain door gate hatch lid shade shutter window")
TRADES = word_set("accountant attorney dentist doctor electrician lawyer mechanic plumber therapist vet")
# These can be found, and not carried.
BULKY = word_set(
    """bath bathtub bed bicycle bike bookcase bookshelf car cat couch cupboard dishwasher dog door fridge horse
    kitten motorbike oven pet piano puppy refrigerator scooter sink sofa stove toilet truck van wall wardrobe
    wheelchair window"""
)
FOOD = word_set("""ale apple apricot avocado bacon bagel banana bean beer berry beverage biscuit bread breakfast
    broccoli burger butter cabbage cake candy cappuccino carrot cereal champagne cheese cherry chicken chip
    chocolate cider cocoa coffee coke cola cookie corn cornflakes cracker cream crisp croissant cucumber dessert
    dinner donut doughnut drink egg espresso fanta fish flour food fruit garlic gin grape grapefruit groceries gum
    ham honey ice jam jello jelly juice ketchup kiwi latte lemon lemonade lettuce lime lunch mango mayo mayonnaise
    meal meat melon milk mint muffin mushroom mustard noodle nut oil olive onion orange pasta peach peanut pear
    pepper pepsi pie pineapple pizza plum popcorn potato pretzel pringles pudding raisin rice salad salt sandwich
    sauce sausage smoothie snack soda soup spaghetti spice sprite steak strawberry sugar supper sweet tea toast
    tomato tuna vegetable vinegar water watermelon whisky whiskey wine yoghurt yogurt""")
_HOUSEHOLD = """aid album aspirin backpack bag ball balloon bandage baseball basket battery bear binder blanket
    bleach block book bottle bowl box bracelet briefcase broom brush bucket bulb cable calculator camera can candle
    cane carafe card carton case catalogue cd cellphone cigarette cleaner cleanser clock cloth coaster coin comb
    comic container control controller corkscrew cover crayon crutch cube cup cushion cutlery dentures deodorant
    detergent diaper diary dice dictionary dish document doll drill dustpan duvet dvd earbud earphone earring
    envelope eraser eyeglasses flashlight flask flower folder fork frame garbage gift glass glue guitar hairbrush
    hairdryer hammer handbag handkerchief hanger headphone headset inhaler ipad iphone item jar journal jug key
    keyboard kindle kit knife knitting ladle laundry lead leash letter lighter lipstick litter lotion luggage
    magazine mail marker mat matches medication medicine meds mobile mop mouse mug napkin nappy necklace needle
    newspaper notebook notepad novel object opener pack package packet pad painkiller pan paper paperback parcel
    passport pen pencil perfume pill pillow pitcher plant plaster plate pliers plug pocket
    post pot present purse puzzle quilt rag razor remote ring rope rubbish rucksack rug ruler saucepan saucer
    scissors screwdriver shampoo sheet shopping smartphone soap spanner spatula spectacles specs sponge spoon spray
    stapler stick stuff suitcase sunglasses supply syringe tape teacup teapot teaspoon teddy telephone textbook
    thermometer thermos thing tin tissue tool toothbrush toothpaste towel toy trash tray tube umbrella utensil vase
    violin vitamin walker wallet watch wipe wrench yarn bicycle bike car cat dog horse kitten motorbike pet puppy
    scooter truck van wheelchair painting poster ashtray boiler cactus cookbook crockery dishcloth drawing figurine
    flowerpot grater joystick mattress placemat plaid silverware statue socket tablecloth telescope whisk"""
_FURNITURE = """armchair bar basin bath bathtub bed bedside bench bin board bookcase bookshelf bureau cabinet carpet
    cart chair chest closet coatrack cooker cot couch counter countertop crib cupboard desk dishwasher door drawer
    dresser dryer dustbin fireplace floor freezer fridge hamper hob hook island ledge locker machine
    mantelpiece microwave mirror nightstand ottoman oven piano rack radiator recliner refrigerator seat settee shelf
    shower sideboard sill sink sofa stand stool stove table toilet trashbin trashcan trolley tub wall wardrobe
    washbasin washer wastebasket window windowsill workbench worktop"""
_PLACES = """apartment area attic balcony basement bathroom bedroom cafeteria canteen cellar charger cloakroom
    conservatory corner corridor deck den diningroom dock doorway downstairs driveway elevator entrance entry
    entryway exit flat foyer garage garden hall hallway house indoors kitchen kitchenette lab laboratory landing
    larder lavatory livingroom lobby loft loo lounge nursery office outside pantry parlour passage patio playroom
    porch reception restroom room shed staircase stairs storage storeroom studio study terrace upstairs veranda ward
    washroom workshop yard"""
_PEOPLE = """adult aunt baby boss boy boyfriend brother caregiver carer chap child colleague courier cousin customer
    dad daddy daughter family father fellow flatmate friend gentleman girl girlfriend gran grandad granddaughter
    grandfather grandma grandmother grandpa grandson granny guest guy host housemate human husband individual kid
    lady mailman mama man mom mommy mother mum mummy neighbor neighbour nephew niece nurse operator owner papa
    parent partner patient people person postman receptionist resident roommate sister son student teenager uncle
    visitor waiter wife woman"""
_ABSTRACT = """access account action address advantage advice agenda air airline alert amount answer app application
    appointment approval article assistance attention attitude audio availability average balance benefit bet
    birthday blame bluetooth booking break breath budget business call calorie capital care career cause challenge
    chance channel chapter charge chat choice class clue code command comment company comparison compliment concert
    conclusion confirmation connection contact conversation cost coupon courage course credit cure data date day
    deal debt definition degree description detail diet difference direction discount distance dream effect effort
    email employment end energy episode error estimate event evidence example excuse exercise explanation fact faith
    fare fault favor favour fee feedback feeling flight forecast freedom fun fund future goal god gossip grade grip
    guess guidance habit happiness headline health heart heaven hell help highlight hint history hobby holiday hope
    hour hug humidity idea income info information ingredient initiative inspiration instruction insurance interest
    internet inventory investment issue job joke joy justice kiss knowledge language law lesson level lie life lift
    limit line link loan location look love luck lyrics market meaning meeting memory method mile mind minute
    mistake mode moment month mood mortgage motivation move movie music name nap news night notice notification
    number offence offer opinion option order overview pain password patience pause pay payment peace percentage
    permission place plan playlist podcast poem point policy power pressure price privacy problem process program
    programme progress promise proof purpose quality question quiz quote rain raise rate rating reason
    recommendation refund regards relationship relief reminder reply request research reservation respect response
    responsibility rest result review rhyme riddle ride risk root route rule rundown salary sale schedule score
    screenshot second security selfie sense service setting show signal silence site situation size sleep solution
    song sound space speech speed spelling sport stat statement statistic status step stock story strength stroll
    subject subscription suggestion sum summary support survey symptom synonym task tax temperature test text
    thought time timer tip title topic total tour track traffic transaction translation trend trip trivia trouble
    truth tune turn tutorial update vacation value view voice volume vote walk warning way weather web website week
    weight wifi wisdom word work workout world year electricity performance pic snap go try shot nothing self myself
    yourself"""
_EITHER = """alarm calendar cash change contract dollar essay euro file film form game homework list map menu money note
    page recipe record report script tab ticket video"""
# Real enough, but not to be found indoors.
_ELSEWHERE = """airport amazon atm bank beach bus cab cafe church cinema city clinic college
    country dealership ebay facebook google gym hospital hotel instagram lyft mall
    moon motel museum netflix online park pharmacy plane pub restaurant school shop spotify state
    station store subway supermarket taxi theater theatre town train twitter uber university wikipedia
    youtube zoo"""

_KINDS = {
    word: kind
    for kind, words in (  # the later kind wins
        (NounKind.ABSTRACT, word_set(f"{_ABSTRACT} {_ELSEWHERE}")),
        (NounKind.EITHER, word_set(_EITHER)),
        (NounKind.PLACE, word_set(_PLACES)),
        (NounKind.THING, word_set(_HOUSEHOLD) | FOOD | CLOTHES | DEVICES | OPENABLE),
        (NounKind.FURNITURE, word_set(_FURNITURE)),
        (NounKind.PERSON, word_set(_PEOPLE)),
    )
    for word in words
}
# Nouns and first names that are nearly always one or the other. Any other may be either.
_CALLED_HE = word_set(
    """boy boyfriend brother chap dad daddy father gentleman grandad grandfather grandpa grandson husband man mr mr.
    nephew papa postman son uncle adam alan albert alfred andrew anthony arthur ben benjamin bernard bert bill bob
    brian carlos charles colin daniel dave david dennis derek donald edward eric ernest frank fred gary geoffrey george
    gordon graham harold harry henry hugh ian jack jacob james jeff jim joe john jose joseph keith ken kenneth kevin
    larry leonard luke mark martin matthew michael mike mohammed nigel norman oliver patrick paul peter philip ralph
    raymond richard robert roger ron ronald roy simon stanley stephen steve steven ted thomas tim tom tony trevor
    victor walter william"""
)
_CALLED_SHE = word_set(
    """aunt auntie daughter girl girlfriend gran granddaughter grandma grandmother granny lady mama miss mom mother mrs
    mrs. ms ms. mum mummy niece sister wife woman ada agnes alice amy ann anna anne audrey barbara beryl betty brenda
    carol catherine charlotte claire clara diana doris dorothy edith edna eileen eleanor elizabeth ella ellen elsie
    emily emma ethel eva fatima fiona florence gladys grace hannah helen hilda irene iris isabel jane janet jennifer
    jenny jessica joan joyce judith julia julie karen kate laura lily linda lisa louise lucy mabel margaret maria
    marie marjorie martha mary maud maureen mavis mia molly nancy nora olive olivia pamela patricia peggy phyllis
    rachel rebecca rita rose ruth sally sandra sarah sheila sophie sue susan sylvia vera wendy"""
)
_IRREGULAR = {"men": "man", "women": "woman", "children": "child", "gentlemen": "gentleman", "mice": "mouse"}


def singulars(word: str) -> list[str]:
    """The word, and each that it may be the plural of."""
    if word in _IRREGULAR:
        return [word, _IRREGULAR[word]]
    endings = (("s", ""), ("es", ""), ("ies", "y"), ("ves", "f"), ("ves", "fe"))
    stems = [word.removesuffix(plural) + single for plural, single in endings if word.endswith(plural)]
    return [word, *(stem for stem in stems if len(stem) > 1)]


def is_among(word: str, nouns: frozenset[str]) -> bool:
    """Whether it, or the last word of a longer name, is one of those nouns."""
    return not nouns.isdisjoint(singulars(word.rpartition(" ")[2]))


def is_listed(word: str) -> bool:
    """Whether it is an everyday noun in that very form."""
    return word in _KINDS


def kind_of(word: Word) -> NounKind:
    if word.known_as:
        return word.known_as
    forms = singulars(word) + singulars(word.rpartition("-")[2])
    return next((_KINDS[form] for form in forms if form in _KINDS), NounKind.UNKNOWN)


def pronoun_for(person: Words) -> str:
    """Either "he" or "she", or nothing where the words do not show which."""
    for word in person:
        first = word.partition(" ")[0]
        if first in _CALLED_HE or first in ("he", "him", "his", "himself"):
            return "he"
        if first in _CALLED_SHE or first in ("she", "hers", "herself") or person == ["her"]:
            return "she"
        if word in ("with", "to", "near", "beside", "behind", "by", "of"):
            break
    return ""


class Lexicon(NamedTuple):
    """The names in the robot's world. With none, nothing is grounded. `things` has their kinds too."""

    places: Collection[str] = ()
    furniture: Collection[str] = ()
    things: Collection[str] = ()
    people: Collection[str] = ()


def first_names_in(words: Words) -> list[str]:
    """The common first names that are written as names. At the start, "Mark the page" has none."""
    return [
        word.written
        for index, word in enumerate(words)
        if word.written.istitle() and word.isalpha() and pronoun_for([word]) and kind_of(word) == NounKind.UNKNOWN
        if word not in ("he", "him", "his", "she", "her", "hers", "mr", "mrs", "ms", "miss")
        if index or word_at(words, 1) not in ("the", "a", "my", "it")
    ]


def with_names_marked(words: Words, lexicon: Lexicon) -> Words:
    """Each name becomes one word that knows its kind. The longest name wins, and plurals count."""
    kinds = _kinds_by_name(lexicon)
    longest = max((name.count(" ") + 1 for name in kinds), default=0)
    marked: Words = []
    start = 0
    while start < len(words):
        spans = (words[start : start + length] for length in range(min(longest, len(words) - start), 0, -1))
        found = ((span, kinds[form]) for span in spans for form in singulars(" ".join(span)) if form in kinds)
        span, kind = next(found, ([words[start]], None))
        marked.append(Word(" ".join(span), text_of(span), span[0].is_glued, kind) if kind else span[0])
        start += len(span)
    return marked


def _kinds_by_name(lexicon: Lexicon) -> dict[str, NounKind]:
    kinds: dict[str, NounKind] = {}
    for kind, names in (  # the later kind wins
        (NounKind.THING, lexicon.things),
        (NounKind.PLACE, lexicon.places),
        (NounKind.FURNITURE, lexicon.furniture),
        (NounKind.PERSON, lexicon.people),
    ):
        for name in names:
            plain = name.lower() if name.isalpha() else " ".join(tokenise(name.replace("_", " ")))
            kinds[plain.removeprefix("the ")] = kind
    return kinds
