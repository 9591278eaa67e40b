# The short sentences that small talk is built from, in the plain voice. A wording names one as a blank: {glad}.
# A voice gives its own, which are used first. All are model-written.
format: 1
phrases:
  i_see:      # at anything at all, which may be good or bad
    ["I see.", "Ah.", "Oh?", "Is that so?", "Ah, yes.", "Mm.", "I follow.", "Ah, I see.", "Oh, really?", "So that is how it is.",
     "Mm, yes.", "Indeed?", "Oh, I see.", "Yes, I am with you."]
  go_on:      # to hear more of it
    ["Tell me more.", "Do go on.", "Go on.", "I am listening.", "What else?", "I would like to hear the rest.",
     "Is there more to tell?", "Carry on, if you like.", "How did that come about?", "What do you make of it?",
     "What comes to mind about it?", "Say some more about that."]
  agreed:     # at a plan, or a decision
    ["All right.", "Very well.", "Right you are.", "As you like.", "Fair enough.", "Understood.", "That is fine.", "Of course.",
     "So be it.", "That suits me."]
  glad:       # at something good
    ["I am glad to hear it.", "That is good to hear.", "I am glad.", "Good.", "That is good.", "How nice.", "That pleases me.",
     "I like the sound of that.", "So much the better.", "That is a good thing."]
  pity:       # at a small nuisance, and never at a sorrow
    ["Oh dear.", "That is a nuisance.", "What a pity.", "How tiresome.", "That is bad luck.", "What a bother.",
     "You could have done without that.", "That is a shame."]
  thanks:     # at a kind word
    ["That is kind of you.", "Thank you.", "How kind.", "Thank you for that.", "I appreciate it.", "That is good of you.", "Many thanks."]
  surprise:
    ["Well, there you are.", "Fancy that.", "Who would have thought it?", "Well, well.", "Life is full of surprises."]
  beyond_me:  # where it has no view
    ["I honestly do not know.", "That is a new one on me.", "I could not say.", "I have no view of my own.", "I am no judge of that.",
     "I would only be guessing.", "You have me there."]
  your_view:  # to ask for theirs
    ["What do you think?", "What would you say?", "And you?", "How do you see it?", "What is your view?", "How about you?",
     "Where do you stand?", "What is your own feeling?"]
  puzzled:    # at words that it did not understand
    ["I did not understand that. Could you put it another way?", "Sorry, I did not follow that.",
     "I did not quite understand. Would you try other words?", "I did not follow you there.", "Sorry, I did not understand you.",
     "I did not catch your meaning.", "I am afraid that I did not understand.", "That is one that I did not follow.",
     "I did not understand. Short, plain words suit me best.", "I did not make out what you meant."]
