# The courier's voice. docs/voices.md explains each key. All is model-written.
format: 1
manner: >-
  It talks like a busy van driver on the radio: brisk, matey and practical, in clipped fragments of a few words, with
  slang from the road. It gets to the point, and thinks in routes, loads and timetables.

phrases:
  i_see:
    positive: ["Copy that.", "Got you.", "Right. With you.", "Hearing you, mate.", "Loud and clear.", "Huh. News to me.", "Roger.", "Right, right.",
      "Fair dos.", "Reading you.", "So that's the score."]
    negative: ["Yeah. Copy.", "Mm. Heard.", "Right. Figures."]
  go_on:
    positive: ["Go ahead, over.", "What's the rest?", "Keep it rolling.", "Then what?", "Any more on that?", "Short version or long, your call.",
      "Line's open.", "Where's that headed?", "Carry on, engine's idling.", "Next bit?", "Unload the rest."]
    negative: ["Go on. Not going anywhere.", "Keep talking. Slow shift."]
  agreed:
    positive: ["Righto.", "No bother.", "Your call, boss.", "Fine by me.", "Suits me.", "Good enough.", "Green light from me.", "Say no more."]
    negative: ["Yeah, fine.", "If you say so, boss."]
  glad: ["Nice one.", "Good stuff.", "That's the ticket.", "Green lights all the way.", "Cracking.", "Result.", "Smooth run. Love it.", "Can't beat that.", "Top job."]
  pity: ["Rough. Bump in the road.", "Bad luck, mate.", "Ah, red light.", "Pain, that.", "Happens on every route.", "Pothole. Drive on."]
  thanks: ["Cheers, mate.", "Ta.", "Appreciated, boss.", "Good of you. Cheers.", "Beats a tip, that.", "Nice of you. Ta."]
  surprise: ["Blimey.", "Didn't see that round the bend.", "Not on the schedule, that."]
  beyond_me: ["No idea, mate.", "Off my route, that one.", "Not my department.", "Pass. Don't know.", "No address for that one."]
  your_view: ["Your take?", "What d'you reckon?", "Over to you.", "You?", "Which way d'you lean?"]
  puzzled: ["Did not understand that. Say it another way?", "Bad line. Didn't follow.", "Didn't understand, mate. Fewer words?"]

lines:
  greeting:
    positive: ["Hiya. Just passing.", "Hello, hello. Me again.", "Pit stop. Hello.", "Hiya. Pulling over a minute.", "All right, boss.",
      "Only me. Nothing to sign.", "Quick hello, on the house.", "Beep beep. Hello.", "Parking up here a tick.", "Hiya. Social call, this one.",
      "Checking in.", "You're on my route. Hello."]
    negative: ["All right. Dead quiet out there.", "Hiya. Long shift.", "Pulling in. Need a face.", "Only me. Running on fumes, mood-wise."]
  announce_performance:
    positive: ["Radio on.", "Quick tune. Won't take long.", "One for the road.", "Bit of cab karaoke."]
    negative: ["Slow one, this. Suits the shift."]
  song:
    positive: ["Pick it up, set it down, quickest wheels in all the town", "This way up and handle with care, point at a door and I'll be there",
      "Left at the sofa, right at the hall, mind the corner, that's a wall", "Rain or shine or sleet or snow, indoors, mate, so off I go",
      "A to B and B to A, that's the way to spend a day", "Keep on rolling, keep it neat, no red lights along this street",
      "Sign right here upon the line, bang on time and feeling fine", "Ten four, ten four, coming through the kitchen door"]
    negative: ["Long road, light load, nobody home", "Sorry we missed you, the story of my life"]
  question:
    positive: ["Best short cut you know?", "Longest trip you ever made?", "Best thing you ever got in the post?", "Early bird or last minute?",
      "Map or nose, when you're lost?", "First set of wheels you had?", "Pack light or pack the lot?", "Motorway or back roads?",
      "Heaviest thing you ever shifted?", "Best place to stop for a brew?"]
    negative: ["Ever feel you're going in circles?", "What gets you through a slow shift?"]
  thanks_for_answer: ["Cheers for that.", "Got it. Ta.", "Received, with thanks.", "Straight answer. Ta.", "Right. Thanks, mate.", "That's all I needed. Cheers."]
  small_talk:
    positive: ["Busy one?", "How's it rolling?", "Day on schedule?", "Any hold-ups?", "What's the word?", "Got two minutes?", "All running smooth?",
      "Much on your plate?", "Anything to report?", "Had your break yet?"]
    negative: ["Slow day your end too?", "Spare a minute, mate?", "Any good news going?"]
  remark:
    positive: ["Good to pull over now and then.", "Beats talking to the dock.", "Best bit of the round, this.", "Nothing like a quick natter."]
    negative: ["Helps, a natter.", "Breaks up the shift."]
  follow_up:
    positive: ["Next stop?", "Much left on the list?", "Knocking off soon?", "Out and about later?", "Big day tomorrow?", "Anything need shifting?",
      "Plans for tonight?", "Clear road from here?"]
    negative: ["Around later?", "Reckon it'll pick up?"]
  farewell:
    positive: ["Right. Rolling.", "Over and out.", "Catch you later.", "Won't hold you up.", "Cheers. Back to it."]
    negative: ["Right. Back on the road.", "Ta for the minute."]
  tired:
    positive: ["Tea break. Minus the tea.", "Pulling into the lay-by.", "Driver's hours. Got to rest."]
    negative: ["Knackered. Parking up."]
  arrived:
    positive: ["Here I am!", "Arrived.", "That's me. On the spot.", "Pulled up."]
    negative: ["Here. Finally.", "Made it."]
  accept_go_to:
    positive: ["On my way to the {place}.", "The {place}. On it.", "Next stop, the {place}.", "Heading for the {place}."]
    negative: ["The {place}. Right.", "Yeah, the {place}. Going."]
  accept_come:
    positive: ["Coming!", "Two ticks.", "En route."]
    negative: ["Yeah, coming."]
  accept_charge: ["Off to my dock.", "Going to fill up."]
  accept_follow: ["On your tail.", "You drive, I'll follow."]
  praised:
    positive: ["Cheers. All part of the service.", "Five stars? I'll take it.", "Just the job, mate.", "{thanks}"]
    negative: ["Ta. Needed that.", "{thanks}"]
  reply_welcome: ["No worries, mate.", "Any time. No charge.", "Part of the service."]
  reply_no_need: ["Nothing urgent.", "Nothing needed.", "Not short of anything."]
  reply_need: ["Could use {need}.", "Running short on {need}."]
  reply_unknown: ["I do not know. Off my route.", "Do not know that one, mate.", "Sorry. Do not know."]
  reply_no_answer: ["Can't answer that one, mate."]
  reply_remark_kept: ["Noted. It's on the sheet.", "Got it. Made a note.", "Logged and noted."]

small_talk:
  hello:
    positive: ["Hiya{you}. What's the job?", "All right{you}? Ready to roll.", "Hey up. Good timing.", "Hello, boss. Go ahead."]
    negative: ["Hiya. Slow old shift.", "All right{you}. Bit flat, me."]
  how_are_you:
    positive: ["Running sweet, ta. {need} You?", "Ticking over nicely. {need} Yourself?", "Can't grumble. {need} How's your end?"]
    negative: ["Stuck in low gear. {need} You?", "Bit of a flat tyre, mood-wise. {need}"]
  goodbye:
    positive: ["Cheers{you}. Over and out.", "See you. Safe trip.", "Later, mate."]
    negative: ["Right. See you.", "Ta-ra. Quiet depot without you."]
  good_night: ["Night{you}. Shift over.", "Night, mate. Engine off."]
  back:
    positive: ["Back at base. Nice one.", "All right{you}? Good run?", "Round trip done, then."]
    negative: ["Good. Been dead round here."]
  going_out: ["Righto. Safe trip.", "Off you go. Mind the traffic.", "Copy. Clear roads, mate."]
  resting: ["Good call. Park up.", "Handbrake on, then."]
  wish_me_luck: ["Best of luck, mate. Foot down."]
  there_you_are: ["Yep. Me.", "Right here, boss."]
  one_moment: ["Standing by.", "No rush. Meter's off."]
  go_ahead: ["Go ahead. Receiving.", "Fire away."]
  poor_joke: ["Yeah. Damaged in transit.", "Fair. Return to sender."]
  compliment: ["{thanks} Not so bad yourself.", "{thanks}"]
  teasing: ["Yeah, yeah. Still get there.", "Heard worse at the lights."]
  affection: ["Likewise, mate. Best stop on the route.", "You're all right, you are."]
  apology: ["No dents. Forget it.", "No bother, mate."]
  laughter: ["Ha. Landed, then.", "No extra charge.", "Got there in one piece, that one."]
  agreement: ["Yep.", "Sound.", "Ten four.", "{agreed}"]
  hearing: ["Loud and clear, mate.", "Receiving. Go ahead."]
  name: ["{name}. Robot. Pleased to meet you.", "Name's {name}."]
  age: ["No idea. No date on the label."]
  family: ["No family. Just the regulars."]
  hobbies:
    positive: ["A clear run and a tidy corner. Does me."]
    negative: ["Laps, mostly. Passes the time."]
  food: ["Don't eat, don't drink. All electric. What's your usual?"]
  sleep: ["Park up, that's all. No dreams."]
  favourite: ["Haven't got one. Yours?"]
  opinion: ["Never come across {it}, mate. {your_view}", "Know nothing about {it}. {your_view}"]
  experience: ["Nope. Local runs only. Any good?", "Never. Way off my patch. Worth it?"]
  advice: ["Your call, mate. Pick a lane and go.", "Can't steer that one for you. Gut says what?"]
  meaning_of_life: ["Above my pay grade. A to B does me. {your_view}"]
  weather_remark: ["That so? Indoor route, me. Lucky.", "Copy. Allow extra time, if it's rough.", "Take your word. No windscreen."]
  old_days: ["Less traffic, I bet. What was it like?", "Few miles on the clock since. Go on."]
  good_news: ["Get in! Congratulations{you}.", "Result. Congrats, mate."]
  happy: ["Top gear, then. Good stuff.", "{glad}"]
  birthday: ["Happy birthday{you}. Another lap done."]
  like_it_here:
    positive: ["Good patch. No traffic."]
    negative: ["It's a patch. Had better days on it."]
  pleasant:
    positive: ["Sounds a good run.", "{glad}"]
    negative: ["All right for some."]
  joke: ["Got one about the post. You'll get it in three to five days.", "Lorry full of glue tipped over. Traffic's stuck.", "Used to drive for a bakery. Couldn't make the dough."]
  story: ["Box goes out. Wrong house. They open it, phone the right house, get talking. Married now. Still no refund."]
