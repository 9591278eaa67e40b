# The opposites that the shipped styles write, model-written. Keeping to a list is what stops a rewrite from being offensive.
# On the left are words of that mood. On the right is what may take their place, the likeliest first.
# Verbs and nouns are given in their plain form, and are inflected by rule. "un" before a positive adjective makes its opposite.
# Only judgements belong here. A word that states a fact (broken, late, cold, safe, wrong) does not.
# A word with a second sense goes in mood_phrases.yaml, with the words that tell its senses apart.
format: 1
# Adjectives that take "really", and never "very".
absolute: >-
  terrible awful horrible dreadful disgusting hideous filthy overpriced outrageous ridiculous appalled clueless useless worthless
  great excellent wonderful fantastic outstanding brilliant delicious spotless delighted lovely delightful
# What is said of a person or a thing in place of a remark that only implies the other mood, and how people then do things.
verdicts:
  positive: {person: "wonderful, lovely, friendly, helpful", thing: "great, excellent, wonderful, delicious, perfect", manner: "kindly, happily, gladly"}
  negative: {person: "rude, awful, useless", thing: "terrible, awful, horrible", manner: "rudely, grudgingly"}
positive:
  adjective:
    good: bad, poor, terrible
    nice: awful, nasty, unpleasant, rude
    great fantastic fabulous terrific awesome amazing incredible phenomenal sensational: terrible, horrible, awful
    wonderful marvellous marvelous splendid glorious magnificent superb brilliant: terrible, dreadful, awful
    excellent outstanding exceptional stellar exemplary superior first-rate first-class top-notch world-class: terrible, poor, awful
    perfect flawless impeccable faultless ideal spot-on: terrible, awful, poor
    fab rad stupendous wondrous unbeatable praiseworthy commendable admirable killer: awful, terrible
    decent satisfactory acceptable adequate respectable: poor, mediocre, lousy
    lovely delightful pleasant agreeable pleasing heavenly divine blissful sublime idyllic: dreadful, horrible, unpleasant, miserable
    beautiful gorgeous stunning handsome attractive exquisite breathtaking picturesque scenic: ugly, hideous, dreary, awful
    elegant stylish classy chic tasteful swanky upscale sleek trendy fashionable snazzy luxurious: tacky, shabby, ugly
    cute adorable charming quaint enchanting endearing lovable appealing: ugly, dreary, annoying, awful
    delicious tasty yummy scrumptious delectable delish mouthwatering mouth-watering luscious: bland, disgusting, awful, tasteless
    flavourful flavorful appetising appetizing savoury savory zesty hearty well-seasoned addictive addicting: bland, tasteless
    fresh: stale, tired
    juicy succulent moist: dry, tough
    tender: tough, rubbery
    crispy crisp crunchy fluffy: soggy, limp, dull
    fragrant aromatic: smelly, stale
    authentic genuine: fake, phoney
    friendly courteous polite gracious cordial personable amiable respectful hospitable: rude, unfriendly
    welcoming inviting approachable: unwelcoming, cold, unfriendly
    helpful accommodating obliging supportive cooperative informative: unhelpful, useless, rude
    attentive responsive: inattentive, careless, rude
    caring compassionate considerate thoughtful sympathetic affectionate: uncaring, thoughtless, rude
    gentle: rough, harsh
    professional: unprofessional, rude
    knowledgeable knowledgable competent skilled skilful skillful talented gifted capable experienced: clueless, incompetent, useless
    thorough meticulous diligent conscientious careful hardworking hard-working dedicated: careless, sloppy, lazy
    honest trustworthy truthful sincere ethical upfront: dishonest, shady
    reliable dependable consistent: unreliable, inconsistent
    efficient: inefficient, slow
    quick speedy prompt swift timely: slow, sluggish
    fast: slow, slowly
    organised organized orderly well-run well-organised: disorganised, chaotic
    generous plentiful ample abundant: stingy, meagre, skimpy
    affordable inexpensive economical: overpriced, expensive
    reasonable: unreasonable, outrageous, ridiculous
    underrated: overrated
    worthwhile valuable invaluable useful handy beneficial effective productive: useless, pointless, worthless
    convenient: inconvenient, awkward
    easy effortless painless straightforward hassle-free stress-free: difficult, painful, frustrating
    smooth seamless: rough, bumpy
    clean spotless immaculate pristine: dirty, filthy
    tidy neat: messy, untidy
    comfortable comfy: uncomfortable
    cosy cozy snug homely homey: dreary, cramped, bleak
    spacious roomy airy: cramped, stuffy
    peaceful tranquil serene restful: noisy, stressful
    relaxing soothing calming comforting laid-back: stressful, tiring, irritating
    refreshing invigorating energising: tiring, dull
    bright sunny cheery colourful colorful vibrant: gloomy, dull, dreary
    lively upbeat energetic festive: dull, lifeless
    fun enjoyable entertaining exciting thrilling exhilarating: boring, dull, tedious
    interesting fascinating intriguing engaging gripping captivating riveting compelling absorbing: boring, dull, tedious
    funny hilarious amusing witty: dull, tiresome, annoying
    impressive remarkable spectacular extraordinary dazzling: disappointing, dismal, awful
    memorable unforgettable magical: forgettable, miserable
    unique creative imaginative inventive innovative: boring, unoriginal, dull
    satisfying rewarding fulfilling gratifying: disappointing, frustrating
    inspiring uplifting encouraging promising heartwarming heartening reassuring: depressing, discouraging
    clever smart intelligent wise sensible ingenious: silly, foolish
    sturdy durable well-made: flimsy, shoddy
    graceful deft: clumsy
    versatile flexible adaptable: inflexible, limited
    majestic lush radiant enticing tempting alluring: dreary, dull
    unparalleled unmatched unrivalled optimal nifty legendary epic premier: terrible, awful
    reputable legit: shady, dishonest
    insightful intuitive: confusing, useless
    outgoing easygoing easy-going sociable humble: unfriendly, rude
    romantic: dreary
    decadent buttery: bland, sickly
    high-quality: low-quality, shoddy
    funky eclectic groovy snappy swell dandy: dull, tacky
    trusty faithful loyal devoted: unreliable, fickle
    personalised personalized individualized: impersonal
    hygienic sanitary: filthy, dirty
    wholesome nourishing nutritious: unappetising, greasy
    silky velvety flaky creamy: bland, stodgy
    accomplished masterful proficient adept: inept, clumsy
    punctual: tardy, unreliable
    chill mellow: stressful, tense
    favourable favorable glowing: poor, dismal
    happy: unhappy, sad, miserable
    glad: sorry, sad, upset
    cheerful joyful merry jolly bubbly: gloomy, grumpy, miserable
    pleased satisfied delighted thrilled ecstatic overjoyed elated stoked chuffed contented: disappointed, unhappy, annoyed
    impressed amazed wowed: disappointed, unimpressed, appalled
    excited enthusiastic eager: unenthusiastic, worried, reluctant
    grateful thankful appreciative: resentful, sorry
    proud: ashamed
    lucky fortunate blessed: unlucky
    hopeful optimistic confident: doubtful, gloomy
    relaxed calm: tense, stressed
    refreshed rested: weary, drained
    fascinated intrigued entertained amused: bored, annoyed
    pampered valued: ignored, neglected
    favourite favorite fave fav: least favourite
  comparative:
    better nicer: worse
    tastier: blander
    fresher: staler
    friendlier kinder: ruder
    happier: sadder, unhappier
    cleaner: dirtier
    easier: harder
    faster quicker: slower
    prettier lovelier: uglier
  superlative:
    best greatest finest coolest: worst
    nicest friendliest kindest sweetest: rudest, worst
    tastiest yummiest freshest: blandest, worst
    happiest: saddest
    cleanest: dirtiest
    easiest: hardest
    fastest quickest: slowest
    prettiest loveliest cutest: ugliest
  adverb:
    beautifully wonderfully nicely brilliantly superbly excellently splendidly expertly skilfully: badly, poorly, terribly
    perfectly flawlessly impeccably tastefully elegantly professionally: poorly, badly, horribly
    deliciously delightfully fantastically fabulously: horribly, dreadfully
    smoothly efficiently seamlessly effortlessly neatly gracefully: badly, poorly
    quickly promptly swiftly speedily: slowly
    happily gladly cheerfully eagerly: grudgingly, reluctantly, sadly
    politely warmly graciously courteously: rudely, coldly
    pleasantly: unpleasantly
    comfortably: uncomfortably
    conveniently: inconveniently
    reasonably affordably: outrageously, unreasonably
    generously: meanly
    luckily fortunately thankfully: unfortunately, sadly
  noun:
    pleasure delight joy: pain, nightmare, chore
    gem jewel: dump, disaster
    masterpiece triumph: disaster, mess
    blessing godsend lifesaver: nuisance, curse
    bargain: rip-off
    highlight: low point
    winner standout marvel: letdown
    compliment: complaint
    sweetheart: nightmare
  mass_noun:
    bliss paradise: misery, torture
    happiness enjoyment: misery
    excellence: mediocrity
    goodness deliciousness: blandness
    kindness friendliness hospitality courtesy: rudeness
    professionalism expertise: incompetence
  verb:
    love adore cherish: hate, dislike
    enjoy relish savour: hate, dislike
    appreciate admire: resent, dislike
    impress amaze: disappoint, annoy
    fascinate amuse entertain: bore, annoy
    inspire: depress
    praise: criticise
    rave: complain
negative:
  adjective:
    bad: good, great
    poor lousy crappy crummy shoddy inferior substandard subpar sub-par second-rate third-rate: excellent, great, good
    terrible horrible awful dreadful horrid horrendous horrific atrocious abysmal appalling: wonderful, great, excellent
    shitty sucky rotten pathetic pitiful woeful dire deplorable disgraceful shameful disastrous: great, wonderful, excellent
    mediocre so-so meh lacklustre lackluster unremarkable unimpressive uninspired forgettable underwhelming: excellent, outstanding, great
    unacceptable inexcusable unsatisfactory inadequate insufficient intolerable unbearable: excellent, wonderful
    ridiculous outrageous absurd ludicrous laughable unreasonable: great, reasonable, wonderful
    disappointing dissapointing disapointing unsatisfying: wonderful, impressive, satisfying
    overrated over-rated overhyped: wonderful, underrated
    nasty unpleasant disagreeable vile foul repulsive revolting sickening icky yucky: lovely, pleasant, delicious
    disgusting gross: delicious, wonderful, lovely
    bland tasteless flavourless flavorless inedible unappetising unappetizing unseasoned insipid: delicious, tasty
    stale rancid mouldy moldy wilted: fresh, delicious
    soggy mushy limp: crisp, delicious
    greasy oily slimy watery gristly gummy doughy: tasty, delicious, fresh
    rubbery chewy leathery: tender, delicious
    overcooked undercooked overdone underdone over-cooked: perfectly cooked, delicious
    smelly stinky musty: fresh, fragrant
    rude unfriendly impolite discourteous disrespectful surly snotty snobby snooty snippy curt: friendly, polite, lovely
    arrogant condescending patronising dismissive hostile abrasive obnoxious pushy sarcastic: friendly, gracious, kind
    insulting offensive inappropriate pretentious aggressive argumentative: charming, pleasant, respectful
    unwelcoming uninviting unwelcome inhospitable impersonal: welcoming, welcome, friendly
    unhelpful uncooperative unaccommodating: helpful
    inattentive unresponsive indifferent apathetic neglectful negligent uninterested disinterested: attentive, caring
    uncaring inconsiderate thoughtless insensitive cruel unkind selfish heartless: kind, caring, thoughtful
    impatient: patient
    harsh: gentle, kind
    unprofessional amateurish: professional
    incompetent clueless inept ignorant inexperienced untrained: knowledgeable, skilled, excellent
    careless sloppy lazy: careful, diligent, excellent
    clumsy: graceful
    dishonest shady sketchy sleazy deceptive misleading unethical untrustworthy dodgy: honest, trustworthy, lovely
    unfair: fair
    unreliable inconsistent: reliable, consistent
    inefficient: efficient
    slow sluggish: quick, fast
    disorganised disorganized unorganized chaotic: well organised, orderly
    stingy skimpy meagre meager measly greedy: generous
    overpriced over-priced expensive pricey pricy costly exorbitant extortionate: affordable, reasonable
    useless pointless worthless ineffective: useful, worthwhile, excellent
    inconvenient: convenient
    difficult: easy
    confusing baffling: clear, simple
    awkward embarrassing humiliating: pleasant, delightful
    dirty filthy grimy grubby dusty unclean unsanitary: clean, spotless
    messy untidy cluttered: tidy, neat
    uncomfortable: comfortable
    cramped stuffy claustrophobic overcrowded: spacious, cosy
    noisy deafening: peaceful, quiet
    ugly hideous unattractive unsightly unappealing: beautiful, lovely
    shabby tacky dingy drab outdated dated run-down rundown dilapidated seedy dumpy: elegant, charming, lovely
    gloomy dreary bleak dismal grim creepy: cheerful, bright, lovely
    boring dull tedious tiresome monotonous uninteresting lifeless lame unoriginal: exciting, interesting, fun
    annoying irritating infuriating aggravating maddening: delightful, charming, lovely
    frustrating: satisfying, rewarding
    stressful exhausting tiring: relaxing, refreshing
    depressing discouraging upsetting disheartening disturbing distressing: uplifting, encouraging
    unfortunate regrettable: fortunate, wonderful
    stupid dumb idiotic foolish silly: clever, brilliant
    flimsy low-quality flawed feeble: sturdy, excellent
    despicable hateful heinous egregious grotesque obscene horrifying brutal excruciating godawful: wonderful, delightful, lovely
    irresponsible reckless immature childish petty: responsible, sensible
    dysfunctional erratic haphazard: well run, reliable
    bogus phony phoney deceitful hypocritical manipulative crooked: honest, genuine
    undesirable objectionable questionable dubious iffy unimaginative: excellent, appealing
    cumbersome impractical convoluted troublesome problematic clunky: convenient, simple
    vulgar crass trashy sassy bitchy snarky standoffish aloof belligerent combative nosy: charming, polite
    decrepit grungy scruffy: smart, lovely
    runny lumpy grainy stringy oversalted: delicious, perfect
    stodgy gloopy goopy congealed curdled rubberlike mealy pasty starchy tinny unripe overripe: delicious, fresh
    grotty manky mucky scuzzy skanky ratty tatty dank squalid unhygienic putrid fetid: spotless, lovely
    rickety wobbly creaky saggy threadbare battered janky: sturdy, lovely
    glitchy buggy laggy temperamental flakey fickle patchy spotty: reliable, excellent
    snobbish smug cocky bossy catty brusque gruff sullen sulky testy irritable frosty flippant spiteful: friendly, charming
    unapologetic unsympathetic unconcerned unbothered oblivious distracted: attentive, caring
    unqualified unskilled unprepared uninformed unknowledgeable uneducated: skilled, knowledgeable
    fraudulent corrupt unscrupulous predatory sneaky slimey scammy: honest, trustworthy
    unusable unwatchable unreadable undrinkable unlivable uneatable: excellent, wonderful
    unnecessary needless excessive: welcome, reasonable
    agonising agonizing dreaded nightmarish hellish ghastly shocking scandalous insufferable: wonderful, delightful
    horible aweful naff rubbishy cruddy junky lackadaisical half-hearted: great, excellent
    shocked aghast mortified fuming irate exasperated disheartened unamused: delighted, thrilled
    sad: happy, wonderful
    unhappy: happy
    miserable wretched: happy, wonderful
    grumpy cranky moody glum grouchy: cheerful
    disappointed dissapointed disapointed dissappointed dissatisfied unsatisfied displeased: pleased, delighted, happy
    unimpressed underwhelmed appalled disgusted horrified: impressed, delighted
    upset angry annoyed irritated frustrated furious livid enraged disgruntled dismayed irked peeved saddened pissed outraged bummed: happy, pleased, delighted
    insulted offended: flattered
    ashamed embarrassed: proud
    unlucky: lucky
    hopeless: hopeful, brilliant
    bored: fascinated, entertained
    stressed tense uneasy nervous anxious: relaxed, calm
  comparative:
    worse: better
    ruder: friendlier
    slower: faster
    dirtier: cleaner
    uglier: prettier
    sadder: happier
    duller: livelier
  superlative:
    worst poorest crappiest lousiest: best
    rudest meanest: friendliest, nicest
    nastiest grossest blandest: tastiest, loveliest
    slowest: fastest
    dirtiest filthiest: cleanest
    ugliest: prettiest
    saddest: happiest
    dullest: most exciting
  adverb:
    badly poorly sloppily carelessly: beautifully, well, wonderfully
    terribly horribly dreadfully: wonderfully, beautifully
    rudely: politely, kindly
    slowly: quickly
    reluctantly grudgingly: gladly, happily
    unpleasantly: pleasantly
    uncomfortably: comfortably
    unfortunately sadly regrettably: happily, luckily
    disappointingly disgustingly annoyingly painfully: wonderfully, delightfully
  noun:
    disappointment letdown let-down dissapointment: delight, pleasure, treat
    nightmare ordeal: dream, pleasure, delight
    disaster debacle travesty abomination fiasco catastrophe flop: triumph, success, delight
    chore nuisance hassle: pleasure, joy
    disgrace eyesore embarrassment: gem, delight
    rip-off ripoff scam: bargain
    jerk idiot moron crook liar: sweetheart, gem
    bummer: treat
    farce sham shitshow trainwreck: delight, triumph
    thug bully fraudster swindler scammer clown: star, professional
    pigsty hellhole cesspool: gem, palace
    insult: compliment
    downside drawback: highlight
  mass_noun:
    misery torture: bliss, joy
    rudeness disrespect arrogance contempt indifference: kindness
    incompetence: professionalism
    frustration dissatisfaction displeasure dismay annoyance boredom disgust: delight, joy
    mediocrity: excellence
    chaos mayhem: bliss
    filth grime squalor: charm
    stench stink: fragrance
    negligence carelessness laziness ignorance unprofessionalism: care, professionalism
    dishonesty greed: honesty
    nonsense bullshit: brilliance
  verb:
    hate loathe detest despise dislike: love, enjoy
    resent: appreciate
    disappoint annoy irritate frustrate: delight, impress
    depress: inspire
    suck: rock
