# The router always has a nearest topic, however far it is. These topics are believed only if the words also have a cue.
# Each is a regular expression in verbose form, which is looked for from the start of any word.
format: 1
cues:
  time: time|clock|hour|late\b|early|noon|midnight|watch|morning|evening|night
  time.date: date|day|month|year|week|tomorrow|season
  lookup: >-
    what|who|when|where|why|how|which|tell|look|search|find|defin|mean|explain|know|learn|info|curious|wonder|describe|about|word
    |^(?:is|are|was|were|do|does|did|can|could)\b|^\S+(?:\ \S+)?$
  news: news\b|headline|happen|stories|story|events|latest|going\ on|briefing|bulletin|current\ affairs|new\ in|papers?\ say
  weather: >-
    weather|forecast|rain|snow|sun|cloud|wind|storm|hot\b|cold|warm|chill|cool|freez|frost|fog|hail|sleet|thunder|humid|temp
    |degrees|umbrella|coat|jacket|outside|out\b|outdoors|conditions|high|low|dry|wet|icy|climate|precip|shower|mild|about\b
  directions.places: places|rooms|map|locations|where\ (?:can|could)\ you|where\ you\ can
  directions: >-
    where|way|route|direction|get\ (?:to|there|downtown|home|me)|getting|far|long|find|look|navigat|road|near|clos|drive|walk|lost
    |point|go\b|reach|travel|distance|located|guide|map|gps|take\ me|toilet|about\b
  status.battery: ^(?!.*\b(?:my|his|her)\b).*(?:batter|charg|power|juice|energy|run\ out|running|plug|dock|last)
  status.where: (?:you|we|us|your|robot)\b|am\ i\b|room\ is\ this|location
  status.doing: >-
    status|report|everything|task|progress|going\ on|systems?\b|doing|up\ to|busy|occupied|work|finish|done|going|off\ to|heading|there
    |stuck|broken|wrong|waiting|following|job|free|available|operational|running|state|happening|arrive
  status.needs: >-
    (?=.*\b(?:you|your|robot)\b).*\b(?:need|want(?!ed)|tired|lonely|bored|mood|happy|sad|feel|rest|content|sleepy|curious|spirits|wish
    |grumpy|cheerful|upset|cross|weary|like\ right|anything\ i\ can)
  why: you|reason|explain|for\b|that\b|how\ come$|why\ not$
  why.mood: so\b|matter|wrong|face|mood|sad|happy|grump|cheer|low\b|feel|upset|down|glum|cross|miser|quiet|gloom|sulk
  related: more|else(?!\ (?:can|do)\ you\ do)|relat|similar|connect|like|next|other|further|goes\ with|link|associat|topics?\b|subjects?\b
  music: >-
    play|music|song|tune|track|record|album|listen|hear|radio|shuffle|mix|skip|jazz|rock|pop|classical|blues|country|rap|band
    |put\ on|turn\ on|stick\ on|next|beat|jam
  music.stop: music|song|track|playing|tune|record|radio|racket|noise
  music.list: music|song|track|playing|tune|record|album|singing
  photo: see|look|camera|view|front|(?:is|are|'s)\ (?:this|these)|watch|eyes|describe|visible|spot|notice|around|sight
  photo.take: photo|pic|snap|selfie|shot|image|portrait
  repeat: >-
    (?:say|tell|come|ask|run|that|it|me|name|time)\ (?:\w+\ ){0,3}again|repeat|pardon|(?:did\ you|you)\ (?:just\ )?(?:say|said)|catch|hear
    |what\ was|once\ more|one\ more\ time|missed
  go_to: >-
    kitchen|go\b|going|head|drive|mov|walk|roll|pop|nip|way|return|enter|reach|navigat|proceed|approach|near|towards?\b|into|visit|get\ to
    |travel|(?:take|lead|meet|guide)\ (?:me|us)|run\b|come|position|stand|park
  come: come|coming|here|closer|nearer|to\ me|join|with\ me|company|find\ me|see\ me|back\b|approach|my\ (?:side|way)|where\ i
  perform: danc|sing|song|tune|perform|show|entertain|trick|moves?\b|routine|twirl|boogie|jig|number|serenade|spin|groove|wiggle|act\b
  forget: forget\b|eras|delet|wip|remov|clear|stop\ remember|scrub|purge|drop|rid\ of|unlearn|discard
  chat.birthday: (?:it's|it\ is|today\ is)\ my\ (?:\w+\ )?birthday(?!\ (?:on|in|next|tomorrow))|my\ birthday\ today|i\ (?:turn|am)\ \w+\ today
  chat.good_news: passed|got\b|won|promot|baby|married|engaged|finished|clear|accepted|pregnant|graduat|become
  chat.back: back|home|miss\ me|got\ in|again|returned|awake|up$
  chat.hungry: hungry|thirst|starv|peckish|snack|should\ i\ (?:have|eat|cook|make)
  chat.weather_remark: day|morning|evening|afternoon|outside|out\b|weather|rain|pouring|sun|snow|gale|wind|cold|nights
  chat.laughter: ha|lol|funny|he+he|laugh|good\ one|hilarious|lmao
  chat.apology: sorry|apolog|didn't\ mean|mistake|forgive|pardon|joking|kidding|my\ (?:bad|fault)
  chat.joke: joke|funny|laugh|pun|amus|cheer|humou?r|giggle|riddle|hilari|funniest|smile
  chat.fun_fact: fact|trivia|interesting|surprise|teach|something
  chat.story: story|stories|poem|me\ a\ secret|tale
  chat.despair: >-
    die\b|dead|death|dying|kill|suicid|hurt\ myself|harm|end\ (?:it|my|things)|without\ me|disappear|born|going\ on|go\ on|alive|live\b
    |living|wake\ up|no\ point|life|gone\b|exist
  chat.wish_me_luck: luck|fingers|cross|touch\ wood|here\ (?:we\ )?go|root\ for|vibes|for\ the\ best|think\ of\ me|wish\ me|hop(?:e|ing)\ (?:i|my|it)\b
  chat.am_i_a_bother: ^(?!(?:you\ are|you're)\ (?:\w+\ )*(?:annoy|bother|disturb|bor|bugg|irritat)ing\ (?:me|us))
  chat.food: (?:you|your)\b
  chat.age: (?:you|your)\b
  chat.telephone: call|ring|phone|text|message|mail|dial|whatsapp|facetime|skype|contact|let\ (?:\w+\ )+know
  chat.secret: secret|tell|between|trust|yourself|private
  chat.wishes: merry|happy|greeting|have\ a|bless|luck|best|well|dreams|look\ after|enjoy|take\ care

# And these only if they have no other words, bar small ones, numbers and a town. "What time is lunch?" is about lunch.
only:
  time: >-
    time clock hour late early noon midnight watch current currently exact exactly right moment day need want like give got
    check look read reading zone timezone standard eastern central mountain pacific over here local happen wonder idea o dear
    robot hey hi hello excuse sorry mind telling let yet already morning afternoon evening night still nearly make mean thanks so ok oh m d ll
  time.date: >-
    date day month year week weekday weekend today tomorrow yesterday tonight current currently exact full next last ago after
    before need want like give got let check look calendar happen wonder idea remind reckon dear robot hey hi hello excuse sorry
    mind thanks so ok oh m d ll going fall monday tuesday wednesday thursday friday saturday sunday season number lost track forgotten
