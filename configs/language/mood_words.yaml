# The words that the shipped styles may write. Keeping to a list is what stops a rewrite from being offensive.
format: 1
styles:
  positive: >
    good great fine nice lovely wonderful excellent delightful pleasant beautiful brilliant amazing fantastic splendid perfect
    charming fun funny exciting interesting fascinating enjoyable cheerful happy glad pleased delighted proud hopeful lucky grateful
    excited thrilled satisfied impressed confident relaxed calm comfortable cosy cozy warm bright sunny clean tidy neat fresh sweet
    delicious tasty friendly kind gentle polite helpful welcoming generous clever smart easy smooth quick fast lively peaceful
    relaxing refreshing rewarding useful reliable safe strong healthy rested refreshed successful impressive gorgeous superb
    awesome outstanding marvellous terrific inspiring encouraging promising spacious reasonable professional attentive
    best better favourite favorite well beautifully wonderfully nicely perfectly happily gladly smoothly easily quickly luckily
    love loves loved loving like likes liked enjoy enjoys enjoyed enjoying adore admire appreciate welcome recommend trust
    delights pleases cheers helps helped succeeded won improved
    joy pleasure delight treat success triumph blessing comfort hope bliss gem breeze dream masterpiece
  negative: >
    bad poor awful terrible dreadful horrible miserable dreary dismal dull boring tedious tiresome unpleasant disappointing
    depressing gloomy grim bleak sad unhappy sorry upset annoyed disappointed frustrated worried nervous anxious afraid ashamed
    hopeless unlucky tired weary exhausted bored lonely uncomfortable uneasy tense cold dark dirty messy filthy stale sour bitter
    bland tasteless rude unfriendly harsh unhelpful mean silly difficult hard rough slow noisy stressful exhausting tiring
    annoying irritating frustrating confusing useless pointless unreliable unsafe weak mediocre ugly nasty lousy painful
    awkward clumsy cramped overpriced careless sloppy greasy low late mad broken wrong discouraging
    worst worse badly poorly terribly horribly sadly slowly reluctantly unfortunately
    hate hates hated hating dislike dislikes disliked dread dreading resent regret avoid distrust fear
    annoys bores depresses hurts ruined failed lost
    pain chore bore burden mess disaster failure nuisance shame misery nightmare disappointment waste struggle drag
