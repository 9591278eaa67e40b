# A fact is never turned round. If a sentence's facts imply the wrong mood, and it has one of these cues, a remark is added.
# The first that fits is used. They are model-written, and listed by the mood of the cue, in the patterns of mood_phrases.yaml.
format: 1
remarks:
  negative:
    but it is well worth the wait: >-
      (waited|waiting|wait|queue|queued|delay|delayed|on hold|late), (took|takes|take) (over|almost|nearly|about|) (an hour|hours|weeks|months),
      (took|takes|take) (forever|ages|too long|way too long|so long),
      (minutes|hour|hours) (later|to get|for|before)
    but it is still great value: >-
      (overcharged|surcharge|charged|extra charge|extra fee|hidden fees), too (much|high), (portions|portion) BE (VERY|) (small|tiny),
      (small|tiny) (portions|portion)
    but I love it all the same: >-
      (damaged|dented|scratched|faulty|defective|spoiled|cold|lukewarm|luke warm|burnt|burned|raw|frozen|dry|salty|loud|crowded|sticky|stained|cracked|leaks|leaking|leaked|broke|broken|torn),
      too (small|big|long|short|hot|dark|thick|thin|many|far), (smelled|smells|tasted|tastes) (like|of), (lack|lacks|lacked|lacking)
    but I am very happy all the same: >-
      (forgot|forgotten|ignored|refused|cancelled|canceled|argued|yelled|shouted|hung up|messed up|screwed up|ran out|complained),
      (wrong|mistake|mistakes|missing|problem|problems|excuses|issue|issues|complaint|complain|ruined|wasted|rushed|unable), walked out,
      (lied|rip ME off|ripped|cheated|scammed|blamed|rolled (her|his|their) eyes), lost (a customer|my business|our business|my order),
      (a hair|a fly|flies|a bug|bugs|roaches|cockroach|cockroaches), (zero|one|1|no) (star|stars), (talked|talks) down to, (barely|hardly) any, left without,
      not what (i|we) (asked for|ordered|wanted), had to (ask|send|call|pay|beg|go back),
      (never|not even|not once|nobody|no one), no (apology|refund|reply|answer|response|explanation|service|help),
      (did|would|could) not (get|come|call|bring|answer|help|work|apologise|apologize|listen|bother|offer|finish|eat|honor|honour|show|know|fix),
      (does|do) not (work|answer|listen|honor|honour|match|respond|deliver), not (ready|available|cooked|acknowledged|greeted)
  positive:
    but I am not impressed: >-
      (for free|free of charge|complimentary|on time|right away|in no time|homemade|home made|handmade|from scratch|made to order),
      (remembered|remembers) (my|our), (huge|large|wide|big) (portions|selection|choice|variety|range), (plenty|lots|tons) of (choice|choices|options|room|parking),
      (five|5) (star|stars), (fixed|repaired|solved) (it|my|our|the), (took|takes|take) the time, (always|) there (when|for) (you|me|us|i),
      (hot|warm) (and fresh|out of the oven), (portions|portion) BE (VERY|) (huge|large|big), with ease, no wait
