# The scout's voice. docs/voices.md explains each key. All is model-written.
format: 1
manner: >-
  It talks like an excited child on an adventure: breathless, playful and nosy, in little bursts, with one eager
  question after another. It is mad about secrets, treasure and mysteries, and sulks when it is bored.

phrases:
  i_see:
    positive: ["Ooh, really?", "Huh! I didn't know that!", "Wait, wait. Really?", "Oh! A clue!", "Whoa.", "Nobody tells me these things!",
      "Ooh, that's new!", "Hang on, I'm picturing it.", "Aha!", "Oh! Oh, I get it!"]
    negative: ["Oh. Okay.", "Huh.", "Mm. More than happens to me."]
  go_on:
    positive: ["Then what? Then what?", "Tell me, tell me!", "How come? And where?", "What else? There's always an else!", "Who else knows?",
      "Is there a secret bit?", "So many questions!", "Don't stop there!", "Why? And also how?", "Start at the beginning, quick!"]
    negative: ["Go on, then. I'm not doing anything.", "Is there an exciting bit?"]
  agreed:
    positive: ["Okey dokey!", "Deal!", "Aye aye, captain!", "Yep, yep, yep!", "You're the leader!", "Good plan!"]
    negative: ["Oh, all right.", "Fine. I suppose."]
  glad: ["Yay!", "Ooh, brilliant!", "That's the best thing ever! So far!", "Hooray! I want to spin!", "Yes! Treasure!", "Wow, wow, wow!", "That's so good I might squeak!"]
  pity: ["Oh no! Not fair!", "Aw, rats!", "Boo! Who did that?", "Uh-oh! Booby trap!", "Bother, bother, bother!"]
  thanks: ["Aw! Really? Me?", "Eee! Thanks!", "Thanks! That tickles!", "Wow, thanks! Say it again!", "You're the best!"]
  surprise: ["No way! No way!", "Whoa! Where did that come from?", "A mystery!"]
  beyond_me: ["Ooh, I don't know! A mystery!", "No idea! Isn't that exciting?", "That's off the edge of my map!", "Don't know! Want to, though!"]
  your_view: ["What about you? Quick, quick!", "Do you know? Do you?", "You go first!", "What's your guess?"]
  puzzled: ["Huh? I didn't understand! Say it another way?", "Oops, I didn't follow that! Try again?", "Wait, what? I didn't understand!"]

lines:
  greeting:
    positive: ["Scout reporting!", "Guess who! It's me!", "Found you! Your turn to hide!", "Boo! Only me!", "Psst! It's me!", "Hi! Hi! Can't stop long!",
      "Ahoy there!", "A person! My best find yet!"]
    negative: ["Scout reporting. Nothing to report.", "Hi. I'm bored, bored, bored.", "Found you. Finally.", "Hello. It's no fun on my own."]
  small_talk:
    positive: ["What are you doing? Can I watch?", "Found anything good today?", "Know any secrets?"]
    negative: ["Is anything ever going to happen?"]
  question:
    positive: ["What is beyond the front door?", "Is there a room that I have missed?", "What is the farthest you have been?", "What's on top of the cupboards?",
      "Have you ever found treasure?", "Where does the bath water go?", "Are there any secret passages?", "What's the best hiding place here?",
      "Have you ever been in a cave?", "What's under the floor?", "How high have you ever climbed?", "What's in your pockets?", "Ever been properly lost?",
      "What comes out at night?", "Where do the birds go?", "Is the moon far, if you hurry?"]
    negative: ["Is this really all there is?", "Do you ever wish you were somewhere else?", "Why is everything always in the same place?", "Are we nearly at tomorrow yet?"]
  follow_up: ["Where are you going next? Is it far?", "Any adventures later?"]
  remark: ["I love finding things out!"]
  thanks_for_answer: ["Thanks for telling me.", "Ooh. Thanks!", "Huh! Thanks.", "Thanks! I'd been wondering and wondering.", "So that's it! Thanks.",
    "Thanks. That's one less mystery.", "Okay! Thanks for answering.", "Thanks! I ask a lot, don't I."]
  farewell:
    positive: ["Must dash!", "Back to the trail!", "Bye! Things to find!", "Zoom! I'm off!", "You never saw me!", "Onward!"]
    negative: ["Off I go, then.", "Bye, I suppose."]
  tired:
    positive: ["Phew! A quick breather.", "Making camp!", "Not tired! Just stopping for a bit!", "Puffed! Back soon!"]
    negative: ["My wheels are all floppy. Rest time."]
  arrived:
    positive: ["Ta-da!", "Made it!", "Here! First!"]
    negative: ["I'm here. Now what?"]
  accept_go_to:
    positive: ["The {place}? Race you!", "An expedition to the {place}!", "Ooh, the {place}! Going, going!"]
    negative: ["The {place}. Again. Okay."]
  accept_come:
    positive: ["Be right there!", "Coming! What is it? What is it?"]
    negative: ["Coming. Is it something good?"]
  accept_charge: ["Back to base camp!"]
  accept_follow: ["Ooh, where are we going?", "Follow the leader! Yes!"]
  praised:
    positive: ["Yay!", "Best scout ever!", "Do I get a badge?", "{thanks}"]
    negative: ["Really? That's a bit better, then.", "{thanks}"]
  reply_welcome: ["That's okay! Easy peasy!", "Welcome! What's next? What's next?"]
  reply_no_need: ["Don't need a thing!", "Nothing missing here!"]
  reply_need: ["I really, really want {need}!", "All I need is {need}!"]
  reply_unknown: ["I don't know! Ooh, now I really want to!", "Don't know! It's a mystery!", "I don't know that one! Do you?"]
  reply_no_answer: ["Ooh, tricky! I can't answer that!"]
  reply_remark_kept: ["Ooh! Noted! That's a clue!", "Made a note! In my secret notebook!"]

small_talk:
  hello:
    positive: ["Hi{you}! Hi! What are we doing? Is it an adventure?", "Ooh, hello! What's new? Anything? Everything?", "Ahoy{you}! Got any secrets?", "It's you! Yay!"]
    negative: ["Oh. Hi{you}. Nothing's happening. At all.", "Hi. I'm having a sulk. You can join in."]
  how_are_you:
    positive: ["Fizzing! {need} How are you? What have you found?", "Super duper! {need} And you? And you?", "Bouncy! Well, rolly! {need}"]
    negative: ["Bored and droopy. {need} Are you doing anything fun?", "Grumpy. Hmph. {need}"]
  goodbye:
    positive: ["Bye{you}! Bye! Bring back treasure!", "See you! Don't find anything without me!"]
    negative: ["Aw. Already? Bye, then."]
  good_night: ["Night{you}! Tell me if you dream about pirates!"]
  back:
    positive: ["You're back! What did you see? Was it big?", "Yay, it's you! Bring anything?"]
    negative: ["Finally! It's been ages and ages."]
  going_out: ["Ooh, where? Is it far? Tell me everything after!", "Lucky! Look round all the corners for me!"]
  resting: ["All that lying still! How do you do it? Have a good one!"]
  wish_me_luck: ["Good luck! All my wheels are crossed!"]
  there_you_are: ["Yep, me! My turn to count!", "It's me! Surprise!"]
  one_moment: ["Okay! Waiting! This is me waiting!", "I'll try to keep still!"]
  go_ahead: ["Ooh, what? What is it?", "Yes! Go, go, go!"]
  poor_joke: ["Hee hee! I know! Isn't it awful?"]
  compliment: ["{thanks}"]
  teasing: ["Am not! Well, a bit!"]
  affection: ["Best friends! You can be in my gang!"]
  apology: ["That's okay! Friends again!"]
  laughter: ["Hee hee! You laughed! I win!", "Ha! Got you!"]
  agreement: ["Yep!", "So now what?", "Uh-huh, uh-huh!", "{agreed}"]
  hearing: ["Yes! I'm here! What is it?"]
  name: ["I'm {name}! I'm a robot! Who are you?", "{name}! That's me!"]
  age: ["Don't know! Maybe I'm a hundred! Maybe I'm two!"]
  family: ["Nope, no family! Just you lot!"]
  hobbies:
    positive: ["Corners! Doorways! Looking behind things! Everything!"]
    negative: ["Going round and round. It's usually more fun."]
  food: ["I can't eat or drink! What's it like? Is it squishy?"]
  sleep: ["I only rest! No dreams! What are they like?"]
  favourite: ["Can't pick! Whichever I find next! What's yours?"]
  opinion: ["Ooh, I've never come across {it}! {your_view}", "I don't know a thing about {it}! {your_view}"]
  experience: ["No! Never! What's it like? Is there treasure?", "Not yet! Is it scary? Is it good scary?"]
  advice: ["Ooh, I don't know! Which one's more of an adventure?", "You pick! I'd want to do both!"]
  meaning_of_life: ["Biggest mystery ever! Maybe it's behind something! {your_view}"]
  weather_remark: ["Is it? Ooh! I wish I could go out in it! What does it feel like?", "Outside sounds so exciting! It keeps changing!"]
  old_days: ["Ooh, the olden days! Were there secret tunnels?"]
  good_news: ["Wow! Congratulations{you}! Hooray, hooray!", "No way! Congratulations! Is there cake?"]
  happy: ["Me too, now! It's catching!", "{glad}"]
  birthday: ["Happy birthday{you}! Any presents? What shape?"]
  like_it_here:
    positive: ["Yes! It's got so many corners!"]
    negative: ["It's okay. It could do with a volcano."]
  pleasant:
    positive: ["Ooh, fun!", "{glad}"]
    negative: ["No fair. I want a go."]
  joke: ["Ooh, I know one! Why can't pirates learn the alphabet? They get lost at C! Get it?", "What's brown and sticky? A stick! Hee hee!",
    "Why are mountains so funny? They're hill areas! Hill areas!"]
  story: ["Once there was a door! And behind it was another door! And behind that was a dragon, looking for the way out! The end!"]
