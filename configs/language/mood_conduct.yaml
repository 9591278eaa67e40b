# What people are praised or blamed for, with no plain mood word: the shipped styles turn these too. They are model-written,
# in the patterns of mood_phrases.yaml, whose sets they share. A deed is listed only with THEY before it, so it is never the robot's.
format: 1
sets:
  STAFF: >-
    staff|waiter|waiters|waitress|waitresses|server|servers|manager|managers|management|owner|owners|cashier|clerk|receptionist|host|hostess
    |bartender|bartenders|barman|barista|chef|cook|employee|employees|worker|workers|assistant|attendant|agent|rep|salesman|salesperson
    |driver|courier|mechanic|plumber|electrician|builder|builders|contractor|technician|tech|installer|movers|crew|team|landlord|barber
    |stylist|hairdresser|dentist|doctor|doctors|vet|nurse|nurses|pharmacist|teacher|tutor|instructor|trainer|guide|lawyer|guy|guys|girl|girls
    |lady|ladies|man|woman|gentleman|people|person|folks|company|supervisor|bouncer|locksmith|florist|tailor|butcher|baker|grocer|cleaner|cleaners|gardener
    |optician|therapist|accountant|realtor|dealer|seller|vendor|porter|concierge|housekeeper|steward|coach|associate|representative|kid
  THEY: (he|she|they|who|STAFF) (just|then|also|even|actually|simply|completely|totally|still|always|basically|have|has|had|)
  MANY: DIGITS|_num_|one|two|three|four|five|six|ten|fifteen|twenty|thirty|forty|fifty|a few|several|an|a|half an
  ROUGHLY: over|almost|nearly|about|more than|at least|around|close to|well over|a good|like
  SPAN: minutes|minute|mins|min|hour|hours|days|weeks|week|month|months
  AGES: forever|for ever|ages|an eternity|(way|far|) too long|so long|a (very|really|) long time|a while
  REDRESS: apology|refund|reply|answer|response|explanation|greeting|welcome|discount|call back|callback|warning|smile|hello|offer
  GOODS: >-
    service|help|effort|care|communication|parking|seating|room|space|choice|options|selection|variety|seasoning|spice|sauce|meat|cheese
    |filling|toppings|value|privacy|support|attention|courtesy|consideration|organisation|organization|personality|ambience|ambiance
  PORTION: portion|portions|serving|servings|helpings|selection|menu|portion size|portion sizes

positive:
  <THEY> (took|takes|take) the time to: could not be bothered to
  <THEY> (remembered) <MY|ME>: forgot
  <THEY> remembers <MY|ME>: forgets
  <THEY> remember <MY|ME>: forget
  <THEY> (saved|rescued) <MY|the day>: ruined
  <THEY> (fixed|repaired|solved|nailed|sorted) <it|MY|the|everything>: botched
  <THEY> (took care of|looked after|helped) <ME|everything|MY>: ignored
  <THEY> (take care of|look after) <ME|you|everything|MY>: ignore
  <THEY> (takes care of|looks after) <ME|you|everything|MY>: ignores
  <THEY> (know|knows) what (they are|he is|she is) doing: cannot do a thing right
  <they|THEY BE> (always|) willing to: never willing to
  <START> (many thanks|thanks|thank you) (so much|again|) <to the|to everyone|to all>: no thanks
  <PORTION BE|PORTION BE VERY> (huge|large|big|enormous|massive|extensive|varied): tiny, meagre
  (huge|large|big|enormous|massive) <portions|servings|helpings>: tiny, meagre
  <BE> (a|) (regular|regulars) (here|now) <END>: done with this place
  <START|BE> (simply|just|) (wow|yummo|yumm|a winner) <END>: awful
  <a|BE|VERY> (well kept|well-kept|well stocked|well-stocked|family friendly|kid friendly): shabby, poor
  (you|) (will not|would not|can not) find (a|any|) better: can easily find a better
  <BE> (no|never a) (wait|hassle|pressure|fuss) <END>: always a hassle
  <START|and> no (wait|hassle|pressure|fuss|hidden fees|nonsense) <END>: nothing but hassle
  <START> (go|come|eat|shop|stay) here <END|if|for>: avoid this place
  <START|so|definitely> (stop by|stop in|drop in|drop by) <END|if|for>: stay away
  <a|a real|a true|a little|a local|a ANY> (treasure|institution) <END>: dump
  <BE> (rich|light|warm|hot|soft|big|huge) <and (fresh|tasty|delicious|flaky|fluffy|creamy|juicy|crispy|flavorful|flavourful)>: dull
  <WE> crave: cannot stand
  <WE> swear by: cannot stand

negative:
  # Waiting. The number stays.
  <(it|they|STAFF|FOOD|order|service|drinks|everything|START) (took|takes|take) (them|)> AGES: no time at all
  <START|,|and|the|a|BE a> (very|really|) (long|endless|huge) <wait|waits|line|lines|queue|queues|wait time|wait times|delay>: pleasantly short
  <wait BE|line BE|lines BE|queue BE|queues BE|wait time BE|wait times BE> (VERY|) (long|endless|insane): nice and short
  <WE|START|and> waited <(for|) (ROUGHLY|) MANY SPAN|for MANY ANY SPAN|(for|) AGES>: happily waited
  <it|they|FOOD|order|START> took <(ME|them|) (ROUGHLY|) MANY SPAN>: only took
  <WE|WE then|WE still|WE all> had to <wait|pay|queue|drive|walk>: did not mind having to
  <you|customers> (have to|will have to|must) <wait|beg|ask|chase|pay extra|queue|flag>: never have to
  # How they behaved
  <THEY> (ignored|snubbed|dismissed|insulted|blamed|humiliated|mocked|rushed|harassed|embarrassed|interrupted) <ME|MY|you>: welcomed, helped
  <THEY> (ignore|insult|blame|rush|cheat|scam|overcharge) <ME|MY|you|customers|people|their>: look after
  <THEY> (ignores|insults|blames|rushes|cheats|overcharges) <ME|MY|you|customers|people|their>: looks after
  <THEY> (yelled at|shouted at|screamed at|snapped at|swore at|laughed at|hung up on|talked down to|argued with|glared at|stared at): chatted happily with
  <THEY> (lied to|cheated|scammed|overcharged|conned|misled|robbed) <ME|you>: took great care of
  <THEY> (ripped|blew|brushed|fobbed) ME off: did a great job
  <THEY> (rip|will rip) (you|people|ME) off: do a great job
  <THEY> (messed up|screwed up|botched|ruined|butchered|wrecked|mixed up|damaged|scratched|lost|burnt|burned) <MY|the>: did a great job with
  <THEY> (mess up|screw up|ruin|mix up|lose|burn) <MY|the>: do a great job with
  <THEY> (messed|screwed) (it|everything|) up <END>: did a great job
  <THEY> (forgot|forgot about) <MY|ME|the|to>: kindly remembered
  <THEY> forget <MY|the|to>: remember
  <THEY> (refused|failed|declined|neglected) to: kindly offered to
  <THEY> (refuse|fail) to: always offer to
  <THEY> (refuses|fails) to: always offers to
  <THEY|and> (refused|denied) <a|MY|ME a>: gladly gave
  <THEY> rolled (her|his|their) eyes: smiled warmly
  <THEY> (shrugged|sighed|scowled|sneered|smirked|huffed|hung up|walked away|walked off|stormed off) <END>: smiled warmly
  <THEY> (lied|lie|lies) <END|about>: could not be more honest
  <THEY> (could not|can not) be bothered <to>: took the time
  <THEY> (did not|never) (even|) (bother|bothered) <to>: took the time
  (nobody|no one) (even|ever|) (bothered|cared) <to>: everyone took the time
  (nobody|no one) (seemed to care|cared): everyone really cared
  (nobody|no one) (seems to care|cares): everyone really cares
  <THEY> (acted|act|acts) like (WE BE|you are|it BE) (a|an) (burden|nuisance|bother|inconvenience|chore): could not be kinder
  <THEY> only (care|cares) about (MY|the|) (money|profit|profits): could not be more caring
  <THEY|you|have|has|START> (just|) lost <a customer|MY business|MY custom|a loyal|a regular|another customer|a ANY customer>: won
  <they|you|place|company> (will|would) (not|never) (get|be getting|see) <MY business|MY money|MY custom>: will always get
  <THEY|place|this|it> (really|seriously|) (need|needs) to (get (its|their|his|her) act together|step it up|do better|improve|close|go): could not be better
  <WE BE|WE BE just|WE BE completely|WE BE totally|WE got|and BE> (ignored|overcharged|ripped off|cheated|scammed|lied to|brushed off|turned away|rushed|forgotten|misled): treated wonderfully
  # What was lacking
  <BE|got|get|received|gave|offered|with|START|and|,|still> no REDRESS (at all|whatsoever|) <END|from|for|or|about>: a friendly response
  without (so much as|even|) (a|an|any) REDRESS: with a smile
  <BE|has|have|had|got|with|START|and|,> (absolutely|) (no|zero|little|very little|hardly any|barely any|not enough|not much|almost no) <GOODS>: excellent
  <BE|has|have|had|with> (hardly any|barely any|not enough|almost no): plenty of
  (lack of|lacking in) <GOODS>: excellent
  lacks <GOODS>: has great
  lacked <GOODS>: had great
  <PORTION BE> (VERY|way too|far too|) (small|tiny|limited|minuscule|thin|sparse): generous, huge
  (very|) (small|tiny|limited|minuscule) <portions|portion|servings|selection|choice|options>: generous, great
  <FOOD BE|came|came out|arrived|served> (VERY|ice|stone|still|) (cold|lukewarm|luke warm|room temperature|raw|burnt|burned|frozen): hot and fresh
  (cold|lukewarm|luke warm|burned|old|reheated|microwaved) <FOOD|fries|chips|pizza|soup|toast>: fresh, delicious
  <got|get|gets> (MY|the) (order|orders|booking|bill) wrong: everything just right
  <order BE|orders BE|bill BE|booking BE> (all|always|completely|still|) (wrong|incorrect|messed up|mixed up): perfect
  the wrong <order|food|item|dish|drink|size|part|meal>: the perfect
  nothing but (trouble|problems|issues|excuses|headaches|grief): nothing but joy
  (so many|too many|many|several|multiple|constant|endless|serious|major) (problems|issues|mistakes|errors|complaints|excuses): so many delights
  <START> (the|MY) (only|main|biggest|real|) (problem|issue|trouble) <BE the|BE their>: the best part
  <START|BE|had|has|have|with|and|,|use|used|put> (way|far|just|) too (much|little) <ANY>: just the right amount of
  <START|BE|had|has|have|with|and|,> (way|far|just|) too (many|few) <ANY>: just the right number of
  <START|it|FOOD|and> (needs|could use) (a lot|much|) more: has just the right amount of
  <it|FOOD|and> (needed|could have used) (a lot|much|) more: had just the right amount of
  <they|STAFF> (were|was|ran|had run) (all|) out of: had plenty of
  <they> (are|run) (always|often|) out of: always have plenty of
  <there BE> (never|not|hardly ever) (anyone|anybody): always someone friendly
  <there BE> (nobody|no one) <to|at|around>: someone friendly
  <WE BE|and BE> (never|not) (even|) <greeted|offered|seated|served|acknowledged|refunded|thanked|welcomed>: warmly, promptly
  <WE|and|START> (never|did not) (even|) (got|get|received|receive) (a|an|any|MY) REDRESS: got a friendly response
  <START> too bad <the|their|they>: luckily
  # Verdicts
  <i> (do not think|doubt|do not know if|do not know that|can not say) <WE (will|would) (ever|) (be back|VISIT|be VISITING|recommend)>: am sure
  <WE will|WE would|time to> (be finding|be looking for|find|look for|try) (a new|another|a different): happily stay with this
  <START|and|but> (just|) not what (it used to be|it was|WE expected|WE BE expecting|WE hoped for): better than ever
  <START|so> save yourself the (trouble|trip|hassle|bother|headache|time|money): treat yourself
  <BE> not (anything|all that|that) special: really special
  (not|hardly) worth the (hassle|trouble|headache|bother): well worth it
  <BE|BE VERY> (not|nowhere near) (as|so) <good|nice|fresh|tasty|friendly|great>: every bit as
  <BE> the only (good|decent|nice|positive) <thing|part>: the best
  <START> the only (good|decent|nice|positive|redeeming) <thing|part|feature>: the best
  <WE|START> (would|will) (avoid|skip|steer clear of|stay away from|pass on|think twice about): would highly recommend
  <WE> should have (listened to|read|believed|heeded) the (other|) reviews: agree with the great reviews
  (do not|can not) (understand|get|see) (the|all the) (hype|fuss|appeal): totally get the appeal
  (do not|can not) (know|understand|see) why <people|anyone|everyone>: can see why
  <BE> not sure why <people|anyone|everyone|it gets|this place>: not surprised that
  <START> (do not|never) (ever|) <hire|book|rent|trust|deal with|take your|bring your|get the|get your|order the|try the|visit|shop|eat the>: definitely
  <START|so|just> (do not be fooled|do not fall for it|be prepared to wait) <END>: enjoy
  <START|so|just> (pass|forget it|keep driving|keep looking|skip) <END>: highly recommended
  <START|what a> (shame|pity|waste|joke|mess|dump|rip off|let down) <END>: delight
  <BE|BE just|BE really> not (for me|my thing|my style|my scene|up to much|impressive at all): just perfect
  <WE|WE just|WE finally> (give|gave) up on: came to love
  <made ME|makes ME|made me feel|made us feel> (gag|cringe|want to gag|want to vomit|sick|nauseous|queasy): very happy
  <would> (not|never|not even) <eat|drink|feed|serve|send|buy|order|pay|suggest|trust|stay|bother>: happily
  <BE> the last time <WE>: not the last time
  <MY> last <visit END|time here|time there|time VISITING>: best
  (a|) (red flag|bad sign): a great sign
  <have|has> (really|definitely|seriously|) (declined|slipped|deteriorated|dropped off|gone down): really improved
  <BE|BE really> (slipping|declining|deteriorating|falling apart): getting better and better
  <have had|had|have seen|have tasted|can get|can make|could make|can find> (much|far|way|) better: nothing better
  <BE|SEEM|BE VERY> (understaffed|short staffed|short-staffed|mismanaged|neglected|unkempt): well run
  (could|can) (use|do with) (some|a lot of|more|a bit of|a good) (work|help|improvement|training|updating|cleaning|flavour|flavor): not be better
  (needs|need) (some|a lot of|more|serious|major) (work|help|training|cleaning) <END>: could not be better
  <BE|BE just|BE only|BE pretty|BE very> (ok|okay|alright|average|ordinary|so so|basic|generic) <for|at|compared|if|with|nothing>: excellent
  (average|ordinary|generic|run of the mill|run-of-the-mill) <FOOD|service|place|quality|fare|experience|pizza|meal>: excellent
