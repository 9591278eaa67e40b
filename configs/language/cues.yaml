# The router always has a nearest topic, however far it is. These topics are believed only if the words also have a cue.
# Each is a regular expression in verbose form, which is looked for from the start of any word.
format: 1
cues:
  time: time|clock|hour|late\b|early|noon|midnight|watch
  time.date: date|day|month|year|week|tomorrow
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
    |point|go\b|reach|travel|distance|located|guide|map|gps|take\ me|about\b
  status.battery: ^(?!.*\b(?:my|his|her)\b).*(?:batter|charg|power|juice|energy|run\ out|running|plug|dock|last)
  status.where: (?:you|we|us|your|robot)\b|am\ i\b|room\ is\ this|location
  status.doing: (?:you|your|robot)\b|status|report|everything|task|progress|going\ on|systems?\b
  status.needs: (?:you|your|robot)\b
  why: you|reason|explain|for\b|that\b|how\ come$|why\ not$
  why.mood: you|so\b|matter|wrong|face|mood
  related: more|else|relat|similar|connect|like|next|other|further|goes\ with|link|associat|topics?\b|subjects?\b
  music: >-
    play|music|song|tune|track|record|album|listen|hear|radio|shuffle|mix|skip|jazz|rock|pop|classical|blues|country|rap|band
    |put\ on|turn\ on|stick\ on|next|beat|jam
  music.stop: music|song|track|playing|tune|record|radio|racket|noise
  music.list: music|song|track|playing|tune|record|album|singing
  photo: see|look|camera|view|front|this|watch|eyes|describe|visible|spot|notice|around|sight
  photo.take: photo|pic|snap|selfie|shot|image|portrait
  repeat: again|repeat|pardon|say|said|catch|hear|what\ was|once\ more
  chat.birthday: (?:it's|it\ is|today\ is)\ my\ (?:\w+\ )?birthday(?!\ (?:on|in|next|tomorrow))|my\ birthday\ today|i\ (?:turn|am)\ \w+\ today
  chat.good_news: passed|got\b|won|promot|baby|married|engaged|finished|clear|accepted|pregnant|graduat
  chat.back: back|home|miss\ me|got\ in|again|returned
  chat.hungry: hungry|thirst|starv|peckish|snack|should\ i\ (?:have|eat|cook|make)
  chat.weather_remark: day|morning|evening|afternoon|outside|out\b|weather|rain|pouring
  chat.laughter: ha|lol|funny|he+he|laugh|good\ one|hilarious|lmao
  chat.apology: sorry|apolog|didn't\ mean|mistake|forgive|my\ (?:bad|fault)
  chat.joke: joke|funny|laugh|pun|amus|cheer|humou?r|giggle|riddle|hilari|funniest|smile
  chat.fun_fact: fact|trivia|interesting|surprise|teach|something
  chat.story: story|stories|poem|secret|tale

# And these only if they have no other words, bar small ones, numbers and a town. "What time is lunch?" is about lunch.
only:
  time: >-
    time clock hour late early noon midnight watch current currently exact exactly right moment day need want like give got
    check look read reading zone timezone standard eastern central mountain pacific over here local happen wonder idea o dear
    robot hey hi hello excuse sorry mind telling let yet already morning afternoon evening night make mean thanks so ok oh m d ll
  time.date: >-
    date day month year week weekday weekend today tomorrow yesterday tonight current currently exact full next last ago after
    before need want like give got let check look calendar happen wonder idea remind reckon dear robot hey hi hello excuse sorry
    mind thanks so ok oh m d ll going fall monday tuesday wednesday thursday friday saturday sunday number lost track forgotten
