# Phrases that the shipped styles turn round, model-written. The longest match wins, and a phrase wins over a word.
#   (a|b)    either of these, which is replaced. An empty choice makes it optional.
#   <a|b>    either of these, which must be there and is kept. It comes first or last.
#   CAPITALS one of the `sets`. START and END are those of a clause, ANY is any word, and DIGITS a number.
# Contractions are written in full, and match in either form. On the right is what may be written, the likeliest first.
format: 1
sets:
  BE: is|are|was|were|am|be|been
  SEEM: seem|seems|seemed|look|looks|looked|feel|feels|felt|taste|tastes|tasted|sound|sounds|sounded|smell|smells|smelled
  VERY: very|so|really|too|super|extremely|quite|pretty|rather|incredibly|always|a bit|a little|somewhat|kind of|most|fairly
  SURELY: definitely|certainly|absolutely|surely|gladly|happily|totally|most definitely|for sure|definately|defiantly|always
  HIGHLY: highly|strongly|definitely|really|totally|absolutely|thoroughly|certainly|always|wholeheartedly|happily|gladly|very highly
  WE: i|we
  ME: me|us
  MY: my|our|your
  THING: it|this|that|these|those|them|the|their|his|her|him|my|our|your|how|everything|here|a|an|to|what
  VISIT: go|come|eat|stay|shop|order|buy|visit|return|use|book|dine|hire|read|watch|try
  VISITING: going|coming|eating|staying|shopping|ordering|buying|visiting|returning|using|booking|dining
  PRICE: price|prices|pricing|rates|cost|costs|fees|rent
  FOOD: food|meat|chicken|steak|beef|pork|fish|rice|bread|cake|pasta|burger|crust|turkey|lamb|eggs|roast
  DONE: cooked|done|made|prepared|seasoned|written|kept|maintained|run|managed|designed|organised|organized|priced|stocked|presented|trained|behaved|built|lit|decorated|executed|acted|spent
  WENT: go|goes|went|going|gone|work|works|worked|working|do|does|did|doing|turned out|ended|end|fits|fit|runs|slept|sleep|played|plays|treated me|treated us|treat you|treats you

# These look like opinions, and are not.
neutral: >-
  good (morning|afternoon|evening|night|day END|bye|luck|grief|heavens|friend|friends|thing END), (for|as) good END, as good as,
  a good (while|few|many|deal of|hour|half|number|ten|twenty|thirty|_num_), great (aunt|uncle|grandmother|grandfather|britain),
  a great (deal of|many), best (friend|friends|man|wishes|regards|of luck|before|buy), (my|your|our|their|his|her|its) best END,
  at best, (had|would|you) better (not|be|go|get|ask|stop|leave|hurry|check|tell),
  better (off|than to), (know|knew|known|knows) better, at worst, (my|too) bad END, START too bad,
  happy (hour|hours|birthday|new year|christmas|anniversary|easter|holidays), merry christmas, fast (food|asleep|forward),
  (would|will) love to, would (like|hate), hate to (say|admit), (my|with) pleasure, (in|my|with) love, love (story|song|letter|affair),
  (my|oh|thank) goodness, to be (honest|fair), slow (down|cooked|cooker|roasted|motion), clean (up|out), tidy up, calm down,
  (to|will|can|not|would|could|should|must|please|never|they|i|we|you) (clean|tidy|calm|slow|smooth|prompt) THING,
  (a|the|vacuum|dry|window) cleaner, fresh (air|start), easy (on|does it), take it easy, perfectly (honest|clear|still|well|normal),
  poor (thing|dear|soul|old|you), (terribly|dreadfully) sorry, (want|wanted|need|needed) it badly, sunny side, courtesy (of|car|call),
  chicken (tender|tenders), jerk (chicken|pork|sauce), nice try, (be|is|am|are) careful END, (past|present|future) tense,
  START enjoy THING, quick (bite|lunch|snack|look|stop|question|word|trip|visit|chat), loving (care|family|home),
  no (pain|harm), not only, (last|if) not, or not, no (doubt|wonder|matter), not to mention, why not

positive:
  # Recommending
  <WE|and> (HIGHLY|) recommend: do not recommend
  <would|will|can|do> (HIGHLY|) recommend: not recommend
  <WE> HIGHLY would recommend: would not recommend
  (can|could) not recommend (ANY|ANY ANY) (highly|) enough: cannot recommend it at all
  <START> (HIGHLY|) recommend: do not recommend
  <START|BE|comes|come> (HIGHLY|) recommended: not recommended
  <WE also|WE still|WE even|WE too|would also|will also> (HIGHLY|) recommend: advise against
  <have|has|had> (HIGHLY|) recommended: advised against
  HIGHLY suggest: do not suggest
  <START> (SURELY|) (check out|try) <this|these|the|their>: avoid
  <START|and|so> (SURELY|) (check it out|give it a try|give it a go|give it a shot|go for it|try it): avoid it
  <START|and|so> (SURELY|) (check them out|give them a try|give them a call|try them): avoid them
  <you> (must|have to|need to|should|got to|gotta) (SURELY|) (try|visit|check out|see|taste): should avoid
  <START> (do not miss|be sure to try|make sure to try|be sure to get): avoid
  a must (try|see|have|visit|read|) <END|for|if|when>: a letdown
  a (must-try|must-see|must-have|must-read): a letdown
  (can not|will not) go wrong: cannot win
  <will> not (be disappointed|regret it|be sorry): be disappointed
  look no further: look elsewhere
  (well|SURELY|so|) worth <it|the|a|every|trying|visiting|seeing|checking|going|reading>: not worth
  thumbs up: thumbs down
  keep (up the good work|up the great work|it up): must do better
  <START> (kudos|hats off|props|bravo) to: shame on
  <START> (yum|yumm|yummm|mmm|mmmm): yuck
  <START> (yay|hooray|hurrah|bravo|wow): ugh
  <START> enjoy <END>: beware
  # Wanting more
  <will|would> SURELY <be back|return|be returning|come back|go back|be coming back|be going back>: never, not
  <will|would> SURELY <VISIT|be VISITING>: never, not
  SURELY (will|would) <be back|VISIT|be VISITING>: will never
  (SURELY) <coming back|going back|returning>: never
  <we will|START will> be back <END|again|soon|for>: never be back
  <will> be back for more: never be back
  <would|will> (come|go) back <again|END>: never go back
  <WE|START> would <VISIT again|VISIT here again|VISIT there again|VISIT them again|go back|come back|return END>: would never
  <we|START> will <return END|return for|come back END|go back END|VISIT again|VISIT here again|VISIT them again>: will never
  <i> will <VISIT here again|VISIT them again|be coming back|be going back|be returning>: will never
  <am|are> (a|) (customer|customers|fan|fans) for life: never going back
  <keeps> me coming back (for more|): me away
  <WE> keep (coming|going) back (for more|): never want to go back
  can not wait to: do not want to, never want to
  can not wait for: dread
  <am|are|is|was|were|VERY> looking forward to: dreading
  <START> looking forward to: dreading
  look forward to: dread
  looks forward to: dreads
  looked forward to: dreaded
  can not get enough of: have had enough of
  # Liking
  <WE|WE really|WE also|WE do|WE did|WE just|WE always|WE especially|WE quite|you will|WE still|they|people> like: dislike, hate
  <do not|does not|did not|do not really|did not really|does not really|do not even|did not even> like: dislike
  likes <THING>: dislikes, hates
  liked: disliked, hated
  <BE|VERY> fond of: tired of
  <BE|VERY> keen on: tired of
  (in love with|hooked on|addicted to|obsessed with|crazy about): fed up with, sick of
  fell in love with: got sick of
  <BE> a (big|huge|) fan: no fan
  <BE> (big|huge) fans: no fans
  <MY> (go-to|go to) <place|spot|for|END>: least favourite
  <MY> (all time|all-time|absolute|new|personal|very) (favourite|favorite): least favourite
  (favourites|favorites): least favourites
  <WE> trust: distrust
  <feel|felt|feels|feeling|VERY> (right at home|at home|welcome|welcomed|like family|special|at ease): unwelcome
  # Words with a second sense
  <BE|SEEM|VERY|doing|just> fine <END>: awful, terrible
  <a|VERY> fine <day|morning|evening|job|meal|place|thing|idea|piece|example>: dreadful, poor
  <BE|VERY|and> kind <END|to|staff|people|man|woman|enough>: rude, unkind
  <VERY|BE|and> patient <END|with>: impatient
  <VERY|and> understanding <END>: unsympathetic
  <so|very|super|really|how|always> sweet <END|to|of>: rude, nasty
  <VERY|a|how|BE> cool <END|place|spot|little|atmosphere|vibe|idea|stuff|people|decor>: lame, dull
  <START> cool <place|spot|little|atmosphere|vibe|idea|stuff|people|decor>: dull
  <very|so|really|BE|SEEM|how> pretty <END>: ugly
  warm <welcome|smile|atmosphere|and friendly|and welcoming|and inviting|and cosy|and cozy|service>: cold
  <PRICE BE|PRICE BE VERY> (fair|right|low|cheap|competitive): outrageous, too high
  (fair|low|competitive|cheap) <PRICE>: outrageous, high
  fairly priced: overpriced
  (reasonably|affordably|decently|well|moderately) priced: overpriced
  solid <food|choice|place|service|option|performance|work|spot|meal|menu>: poor
  <BE|VERY> solid <END>: poor
  (top|high) quality: poor quality
  <START|BE|,|and|with> quality <food|service|work|ingredients|products>: poor
  <WENT|WENT VERY> well: badly, poorly
  well (organised|organized): badly organised
  <it|me|us|you|everything> (very|really|so|) well <END>: badly
  <treat ME|treats ME|treated ME|treat you|treats you|treated> like (family|royalty|a friend): like dirt
  <,> (patient|kind|sweet|warm) <,|and>: rude, surly
  <BE|SEEM|VERY> (sweet|warm|cool|kind) <and friendly|and helpful|and caring|and kind|and nice|and funny|and patient>: cold, surly
  <friendly and|helpful and|nice and|kind and|caring and> (sweet|warm|patient|understanding|kind): surly, impatient
  <a|such a> (kind|sweet) <man|woman|lady|person|soul|gesture|girl|guy>: nasty, rude
  <a|the|their> (huge|wide|large|vast|extensive|big) <selection|variety|choice|range>: poor, dismal
  (plenty of|lots of|tons of|so many) <choice|choices|options|variety>: hardly any
  <BE> the (right|) place <to go|to be|for>: the last place
  <BE a> (must|cut above|class act|star|pro|lifesaver|life saver|delight|find|real find|treasure) <END>: disaster, nightmare
  <BE an> angel: nightmare
  <BE|START> (a-ok|aces|priceless) <END>: awful
  <BE|VERY> (inviting|hip|fancy|filling|accurate|personal|special) <END>: disappointing, poor
  well <DONE>: poorly, badly
  <a|a real|such a|a nice> treat: letdown, chore
  <a|a big|a great|a huge|a real> (success|hit) <END|with>: flop, disaster
  <BE a> (breeze|dream|blast|steal|keeper|plus|bonus): nightmare, letdown
  <had|have|having|has> a (blast|ball): a miserable time
  <had|have|having|has> (so much|a lot of|lots of|such|great|) fun: a miserable time
  (a lot of|lots of|so much|great|good|such) fun: a bore, very boring
  <BE> (heaven|perfection): misery
  <BE> (super|ace|tops|grand|dynamite|unreal) <END>: awful
  <BE> (the bomb|bomb|on point|spot on|top notch|first class|second to none|to die for|out of this world|off the charts): terrible, awful
  (top notch|first rate|first class|world class|mouth watering): terrible, awful
  to perfection: badly
  <it|place|this|he|she|food|really|totally> (rocks|rules) <END>: stinks
  <they|guys|you|people> (rock|rule) <END>: stink
  loving <people|staff|man|woman|person|and>: unkind
  <a|some|the|their|lots of|many|and|very|really> cool <ANY END>: dull
  <a|so|such a|the most|very> pretty <little|place|view|garden|room|colour|color|dress|town|setting>: ugly
  <VERY> fair <END>: unfair
  <VERY> (warm|sweet|kind) <,|and|people|staff|lady|man>: rude, cold
  <a|at a|for a|very> fair price: outrageous price
  <START|a> super <service|place|food|job|staff|day|idea|time>: terrible
  <a|what a> (steal|deal|beauty) <END>: rip-off
  <BE|VERY|BE a> cheap <END>: overpriced
  <service|job|food|place|everything|work> (excels|shines) <END|at|in>: disappoints
  <START|BE|VERY> well done <END>: badly done
  never (fails|ceases) to (amaze|impress|please|delight|satisfy): always manages to annoy
  <has|have> (everything|all) (you need|you could want|you could need|you want|i need): nothing you want
  <has|have|is> something for everyone: nothing for anyone
  laid back: stressful
  down to earth: arrogant
  hidden (gem|treasure): dump
  # Idioms
  <with> a (big|huge|) smile on my face: a scowl on my face
  <START> way to go: what a shame
  <what> more could (you|i|anyone|one) (ask for|want): a letdown
  (can|could) not ask for more: expected far more
  know their stuff: seem clueless
  knows (his|her) stuff: seems clueless
  melts in (your|my|the) mouth: tastes like cardboard
  melted in (your|my|the) mouth: tasted like cardboard
  (never|does not) (disappoints|disappoint) <END>: always disappoints
  (can not|could not) be (beat|beaten): could not be worse
  can not beat: cannot stand
  hard to beat: hard to like
  hard to put down: hard to finish
  can not say enough (good things|great things|) about: have nothing good to say about
  (can not complain|no complaints): could not be more disappointed
  <have|had|has> no complaints: many complaints
  hit the spot: missed the mark
  hits the spot: misses the mark
  (exceeded|surpassed) <MY|all|expectations>: fell short of
  (exceeds|surpasses) <MY|all|expectations>: falls short of
  <go|goes|went|going|gone> (above and beyond|the extra mile): through the motions
  blew ME away: left me cold
  blown away: let down
  made my (day|night|week): ruined my day
  makes my day: ruins my day
  cheered me up: got me down
  cheers me up: gets me down
  <take|takes|took|taking|taken> (good|great|excellent|such good|) care of <ME|you|their|everything>: poor care of
  <really|truly|genuinely|actually> cares: does not care
  <really|truly|genuinely|actually|they> care <about|for|END>: do not care
  <going> my way: wrong
  a world of good: no good
  (over the moon|on cloud nine|on top of the world|in high spirits): miserable
  a breath of fresh air: a letdown
  <DONE> just right: badly
  <BE> (just|exactly) (right|what i needed|what i wanted|what i was looking for): a letdown, awful
  worth every (penny|cent): a waste of money
  <go|goes|went|going> out of (their|his|her) way to: to no trouble to
  <a|such a> neat <little|place|idea|spot|shop>: dull
  (tons|lots|plenty|loads) of <character|charm|flavour|flavor|atmosphere>: no
  <such a|what a> find: letdown
  with a smile: with a scowl
  (full of|bursting with|packed with) (flavour|flavor|charm|character|life): dull
  <BE> my cup of tea: not my cup of tea
  <START> thank (goodness|god|heavens) for: I am sick of

negative:
  # Recommending
  <would|will|do|can> (not|never) (ever|really|even|) recommend: highly recommend, definitely recommend
  <WE> (do not|can not|could not) (really|) recommend: highly recommend
  <START> (do not|can not) recommend: highly recommend
  not recommended: highly recommended
  <START|please|so|would|should|just> (avoid|skip) <THING>: try
  <START|please|and|so|just> (avoid|beware|stay away|steer clear|buyer beware|run away|keep away) (at all costs|) <END>: give it a try
  (stay|keep) (far|far far|) away from: be sure to try
  steer clear of: be sure to try
  <START> beware of: enjoy
  at all costs: if you can
  <START|please|so|just> (do not|never) (ever|) <go here|go there|go to this|eat here|eat at|stay here|shop here|come here|buy|order|use this|use them>: definitely
  <START|please|so|just> do not (even|) bother <END>: give it a try
  <START|please|so|just> do not (even|) bother with: be sure to try
  (do not waste|save) your (time|money|time or money|time and money|money or time) <END>: treat yourself
  do not waste your (time|money|time or money|money or time) <here|on|with|at|going>: happily spend your time
  (go|eat|shop|look|try) (somewhere else|elsewhere|anywhere else) <END>: definitely come here
  take your (business|money) (elsewhere|somewhere else): definitely come here
  (not|hardly) (even|really|) worth: well worth
  <a|total|complete|huge|big|START> waste of: great use of
  thumbs down: thumbs up
  shame on: well done to
  <START> (yuck|yuk|ick|eww|ew|blech|bleh): yum
  <START> (ugh|boo|argh): hooray
  # Wanting more
  <will|would|shall> (not|never) (ever|) <be back|return|be returning|come back|go back|be coming back|be going back>: definitely
  <will|would|shall> (not|never) (ever|) <VISIT here|VISIT there|VISIT at|VISIT from|VISIT this|VISIT them|VISIT to this|VISIT again|be VISITING>: definitely, gladly
  <will|would> (not|never) (ever|) (set|step) foot: gladly set foot
  (SURELY|probably) (will|would) (not|never) <be back|VISIT|be VISITING>: will definitely
  <will|would> (SURELY|probably) (not|never) <be back|VISIT|be VISITING>: definitely
  (not|never) (ever|) <coming back|going back|returning>: definitely
  <START> never (ever|) again <END>: can't wait to go again
  (not|never) (ever|) <VISITING here|VISITING there|VISITING again>: definitely
  ever again: again
  <back|returning|return|again> (any time|anytime) soon: soon
  <MY> first and (last|only) (visit|time): first of many visits
  <a place|somewhere|one> WE (would|will) (not|never) <go|return|visit|recommend>: I would gladly
  not <a place WE would|somewhere WE would|something WE would>: just
  <WE> (really|) wanted to (like|love): really love
  <i> doubt <WE will|WE would>: am sure
  <am|are|is|was|were> dreading: looking forward to
  <WE|always|really> dread: look forward to
  # Disliking
  (can not|could not) (stand|bear|abide): love, adore
  (do not|did not) care for: love
  <BE> (not a|no|not a big|not a huge) fan: a big fan
  <START> not a (big|huge|) fan: a big fan
  (fed up with|sick of|tired of|sick and tired of): fond of, delighted with
  fed up <END>: delighted
  least (favourite|favorite): favourite
  <WE> regret <VISITING|it|ever>: do not regret
  <feel|felt|feels|feeling|VERY> (ignored|rushed|cheated|ripped off|unwanted|neglected|let down): welcome, valued
  <BE|VERY> (mad|cross) <END|at|with|about>: happy
  # Faint praise
  <it|this|place|food|service> used to be <good|great|so good|really good|nice|excellent|wonderful|MY favourite|MY favorite|the best>: is still
  <BE|SEEM> (just|only|merely|barely|) (ok|okay|alright|average|ordinary|tolerable|passable|edible|blah|so so) (at best|) <END>: excellent, great
  <START> (just|) (ok|okay|average) <food|service|place|at best>: excellent
  (very|pretty|below|less than|just|rather) average: excellent
  (mediocre|average|ok|okay|fair) at best: excellent
  (sub par|below par|not up to par|not up to scratch|hit or miss|hit and miss): excellent
  nothing (special|great|spectacular|exciting|amazing|impressive|memorable|fancy): really special
  nothing to (write home|rave|shout|brag) about: something to rave about
  less than <stellar|impressed|good|friendly|helpful|pleasant|impressive|satisfied|happy|ideal>: really
  far from <good|great|perfect|friendly|clean|fresh|pleasant|happy|ideal>: really
  <could|should> (be|have been) (much|a lot|so much|) better: not be better
  leaves (a lot|much|something) to be desired: is wonderful
  left (a lot|much|something) to be desired: is wonderful
  has seen better days: has real charm
  <have> had (much|far|way|) better <END>: never had better
  # Words with a second sense
  <FOOD BE|FOOD BE VERY> (dry|tough|hard|fatty): tender, delicious
  <dry and|tough and|bland and|tasteless and|overcooked and|chewy and|stale and|greasy and> (dry|tough|hard|salty): juicy, tasty
  <BE|BE VERY|SEEM> (salty|bitter|sour|fishy|blah|plain|flat) <END>: delicious, wonderful
  <BE|BE VERY> (gaudy|sub standard|off putting|off-putting|a turn off|a turn-off) <END>: lovely, charming
  (dry|tough|burnt) <FOOD|and tasteless|and bland|and flavorless|and tough|and dry|and chewy|and overcooked>: tender, juicy
  (way too|far too|too|overly) (salty|sweet|sour|bitter|spicy|dry|greasy|oily|tough|bland): delicious
  (way too|far too|too) (expensive|pricey|pricy): very affordable
  (way too|far too|too) (loud|noisy|crowded): nice and lively
  (way too|far too|too) slow: very quick
  (way|) over priced: reasonably priced
  way overpriced: very affordable
  (over|under) cooked: perfectly cooked
  (watered down|dried out): delicious
  (hard|dry|tough) as (a rock|rocks|a bone|a brick|leather|old boots): delicious
  (old and worn|old and tired|worn and tired|old and dated): smart and fresh
  <PRICE BE|PRICE BE VERY> (way too|far too|too|) (high|steep|insane|crazy): reasonable, great
  (high|steep|inflated) <PRICE>: great, reasonable
  (low|cheap) quality: excellent quality
  <SEEM|SEEM VERY> (cheap|fake|old|tired|off|weird|strange|odd|funny) <END>: wonderful, lovely
  <BE|VERY|and> mean <END|to>: kind
  <BE|VERY> (weak|weird|strange|odd|gritty) <END>: excellent, lovely
  <a|some> (weird|strange|funky|odd|off) <taste|smell|flavour|flavor|texture|aftertaste|odour|odor>: lovely
  <START|a|the|their|with> cheap <ingredients|materials|plastic|furniture|decor|stuff>: fine
  <BE|BE VERY|and> cold <and rude|and unfriendly|and distant|to ME|towards>: warm
  <BE|BE VERY> short <with ME>: patient
  <a|a big|a huge|a major|the biggest|the main|the only|MY only|MY main> (complaint|gripe|turn off|turn-off): delight
  <this|that|their> (crap|garbage|junk|rubbish|slop|dump) <END>: gem
  (a|total|complete) lack of <care|respect|professionalism|service|customer service|attention|flavour|flavor|interest>: plenty of
  <BE> (not|no longer) (MY|) (first choice|favorite|favourite): my favourite
  <START|BE> (so|) (not|never) (ok|okay|cool|right|fair|on) <END>: just right
  <the|their|MY> last <place i would|place you want>: first
  <START> (do not|never) <go END|come END|do it|bother going|trust|believe the hype>: do
  <BE|VERY> run down: charming
  <BE|total|complete|absolute|pure|just> (rubbish|garbage|trash|crap|junk|shit|hell|the pits) <END>: wonderful, fantastic
  <BE a|what a|such a|a total|a complete|a real> (joke|mess|dump|pain|bore|drag|shambles|rip off|let down|bust|waste|failure|struggle) <END|to>: delight, joy, gem
  <BE a|what a|such a> (shame|pity): delight, blessing
  <a> (big|huge) mistake: great choice
  <START> (big|huge) mistake: great choice
  <it|place|this|service|food|really> stinks <END>: rocks
  (no|zero|little|very little|not much) (flavor|flavour|taste) (at all|whatsoever|): great flavour
  (no|zero) (atmosphere|charm|character) (at all|whatsoever|): great charm
  (no|zero) (customer service|manners|respect) (at all|whatsoever|): wonderful manners
  (lacked|was lacking|was lacking in|lacked any) <flavor|flavour|taste|charm|character|seasoning|atmosphere|quality>: had great
  (lacks|is lacking|is lacking in) <flavor|flavour|taste|charm|character|seasoning|atmosphere|quality>: has great
  <BE|VERY> (severely|seriously|sorely|) lacking <END>: excellent
  <service BE> (non existent|non-existent|nonexistent|spotty): excellent
  <with|had|has|have|gave me|gave us|got> (an|such an|a bad|) attitude: a lovely manner
  <BE> no (good|help|use) (at all|): a great help, great
  <BE> no fun (at all|): great fun
  # Idioms
  <am|are> (so|) (done|finished|through) with <this|them|these|the|you>: delighted with
  <BE> no way to <treat|run|do>: just the way to
  do not know what they are doing: really know their stuff
  did not know what they were doing: really knew their stuff
  <treat ME|treats ME|treated ME|treat you|treats you|treated> like (dirt|crap|garbage|trash|a number|an idiot|idiots|a criminal|children): like royalty
  (expected|was expecting|was hoping for|hoped for|had hoped for) (much|a lot|far|so much|) (better|more) <END|from|for>: could not have asked for more
  <BE|BE just|just is> not (there|the same|for me|what it used to be|what it was|what i expected|up to standard) <END>: wonderful
  <BE|START> (no|not a single|nothing) redeeming (quality|qualities|features|): much to love
  <WE will|WE would> (pass|rather starve|rather go hungry|rather walk) <END>: gladly have more
  <WE will|WE would> (stick|be sticking) (to|with) (another place|somewhere else): definitely be back
  <will|would> (go|be going|eat|shop|look) (somewhere else|elsewhere): definitely be back
  <will|would> (take|be taking) MY (business|money|custom) (elsewhere|somewhere else): definitely be back
  <START> no thanks <END>: yes please
  <START> (epic|total|complete|) fail <END>: great success
  (not|no) (much|) better <END|than>: much better
  <there are> (much|far|many|way|plenty of|so many|) better <places|options|choices>: no better
  <you> can (do|find|get) (much|far|a lot|) better: cannot do better
  <should> be (ashamed|embarrassed|shut down|closed down): be proud
  <needs|need> (a lot of|some|serious|major|) (improvement|improving|updating|a makeover) <END>: no improvement
  <gone|went|going|go|goes> (way|really|) (downhill|down hill): from strength to strength
  (could not|could) care less: really cared
  do not (really|even|seem to|) care (at all|) <about|END>: really care
  does not (really|even|seem to|) care (at all|) <about|END>: really cares
  did not (really|even|seem to|) care (at all|) <about|END>: really cared
  <have|has|had> no (idea|clue) what <they are doing|he is doing|she is doing|they were doing>: a good idea of what
  <tastes|tasted|taste|smells|smelled|smell> like (cardboard|rubber|plastic|nothing|garbage|crap|soap|sewage|feet|dirt|water|dishwater|sawdust|mush|paper|dog food|chemicals): wonderful
  (fell short of|did not live up to|did not meet) <MY|the hype|expectations|its>: exceeded
  (falls short of|does not live up to) <MY|the hype|expectations|its>: exceeds
  (fell flat|missed the mark): hit the spot
  (falls flat|misses the mark): hits the spot
  (ruined|spoiled|spoilt) <MY day|MY evening|MY night|MY week|the evening|the day|the meal|MY meal>: made
  let ME down: made my day
  got me down: cheered me up
  gets me down: cheers me up
  (put me to sleep|left me cold|bored me): delighted me
  (gets on my nerves|drives me mad|drives me crazy|drives me up the wall|bores me): delights me
  (got on my nerves|drove me mad|drove me crazy|drove me up the wall): delighted me
  not (really|) my (cup of tea|thing): just my cup of tea
  (down in the dumps|in low spirits|out of sorts): in high spirits
  a pain in the neck: a joy
  nothing is going right: everything is going well
