# What the robot asks about things that it sees. {it} is "the dog", or "the dog on the left" if there are several.
# A thing's own questions come first, and then those of its kinds. None may take anything else to be there.
# `also` has other names by which people, or the picture model, may speak of a thing.
format: 1
things:
  person: {kinds: [person], many: people, also: [human]}
  bicycle: {also: [bike], kinds: [vehicle, owned, coloured], ask: ["How long did it take to learn to balance on {it}?", "Has {it} ever had a puncture?"]}
  car: {kinds: [vehicle, coloured], ask: ["Does {it} run on petrol or on electricity?", "Is {it} hard to park?"]}
  motorcycle: {also: [motorbike, motor bike], kinds: [vehicle, owned, coloured], ask: ["How loud is {it} when it starts?", "Is {it} frightening to ride?"]}
  airplane: {called: aeroplane, also: [plane, aircraft], kinds: [vehicle, transport], ask: ["How high can {it} fly?", "Does flying in {it} make your ears pop?"]}
  bus: {many: buses, kinds: [vehicle, transport, coloured], ask: ["Which route does {it} take?", "Could a robot get on {it}?"]}
  train: {kinds: [vehicle, transport, coloured], ask: ["Which stations does {it} call at?", "Does {it} carry passengers or goods?"]}
  truck: {also: [lorry], kinds: [vehicle, coloured], ask: ["What does {it} carry?", "Does it take a special licence to drive {it}?"]}
  boat: {kinds: [vehicle, owned], ask: ["Does {it} have a name?", "Would {it} make me seasick?"]}
  traffic light: {kinds: [street], ask: ["How long does {it} keep everyone waiting?", "What happens when {it} breaks down?"]}
  fire hydrant: {kinds: [street, coloured], ask: ["Has {it} ever been needed for a fire?", "Where does the water in {it} come from?"]}
  stop sign: {kinds: [street], ask: ["Does everyone obey {it}?", "What danger does {it} warn of?"]}
  parking meter: {kinds: [street], ask: ["What does an hour cost at {it}?", "Does {it} still take coins?"]}
  bench: {many: benches, kinds: [street, seat], ask: ["What is the view like from {it}?"]}
  bird: {kinds: [animal, wild], ask: ["What species is {it}?", "Does {it} fly away for the winter?"]}
  cat: {kinds: [pet, animal], ask: ["Does {it} purr when it is stroked?", "Is {it} any good at hunting?"]}
  dog: {kinds: [pet, animal], ask: ["Does {it} know any tricks?", "How often does {it} need a walk?"]}
  horse: {kinds: [farm, animal], ask: ["Does anyone ride {it}?", "How fast can {it} gallop?"]}
  sheep: {many: sheep, kinds: [farm, animal], ask: ["When is {it} shorn?", "What is made from the wool of {it}?"]}
  cow: {kinds: [farm, animal], ask: ["Does {it} give milk?", "Does {it} really lie down before rain?"]}
  elephant: {kinds: [wild, animal], ask: ["What can {it} do with its trunk?", "Is it true that {it} never forgets?"]}
  bear: {kinds: [wild, animal], ask: ["Does {it} hibernate?", "Can {it} climb?"]}
  zebra: {kinds: [wild, animal], ask: ["Why does {it} have stripes?", "Could {it} be tamed?"]}
  giraffe: {kinds: [wild, animal], ask: ["How tall is {it}?", "How does {it} manage to drink?"]}
  backpack: {kinds: [bag, owned, coloured], ask: ["Has {it} been on any long hikes?"]}
  umbrella: {kinds: [owned, coloured], ask: ["Is {it} for rain or for shade?", "Has the wind ever turned {it} inside out?"]}
  handbag: {kinds: [bag, owned, coloured], ask: ["Is {it} real leather?"]}
  tie: {kinds: [owned, coloured], ask: ["Is {it} for a special occasion?", "How is {it} knotted?"]}
  suitcase: {kinds: [bag, owned, coloured], ask: ["Which countries has {it} been to?", "Has {it} ever gone missing on a journey?"]}
  frisbee: {kinds: [sport, coloured], ask: ["How far can {it} be thrown?", "What keeps {it} in the air?"]}
  skis: {called: pair of skis, many: pairs of skis, kinds: [sport, owned], ask: ["How does anyone stop on {it}?", "Which mountains has {it} been down?"]}
  snowboard: {kinds: [sport, owned], ask: ["How does one steer {it}?", "What sort of snow is best for {it}?"]}
  sports ball: {called: ball, kinds: [sport, coloured], ask: ["Which game is {it} for?", "How high does {it} bounce?"]}
  kite: {kinds: [sport, coloured], ask: ["How much wind does {it} need?", "Has {it} ever got tangled?"]}
  baseball bat: {kinds: [sport, owned], ask: ["Has {it} ever hit a home run?", "Is {it} wood or metal?"]}
  baseball glove: {kinds: [sport, owned], ask: ["Does a catch still sting through {it}?", "Why is {it} so big?"]}
  skateboard: {kinds: [sport, owned], ask: ["Which tricks can be done on {it}?", "Would {it} bear a robot?"]}
  surfboard: {kinds: [sport, owned], ask: ["How big a wave can {it} take?", "How does anyone stand up on {it}?"]}
  tennis racket: {kinds: [sport, owned], ask: ["How often does {it} need new strings?", "Has {it} won any matches?"]}
  bottle: {kinds: [vessel], ask: ["Will {it} be recycled?", "Is {it} glass or plastic?"]}
  wine glass: {many: wine glasses, kinds: [vessel, tableware], ask: ["Is {it} out for a celebration?", "Why does {it} need a stem?"]}
  cup: {also: [mug], kinds: [vessel, tableware, owned, coloured], ask: ["Is {it} for tea or for coffee?"]}
  fork: {kinds: [tableware], ask: ["Which hand should hold {it}?"]}
  knife: {many: knives, kinds: [tableware], ask: ["How sharp is {it}?"]}
  spoon: {kinds: [tableware], ask: ["Is {it} for stirring or for eating?"]}
  bowl: {kinds: [vessel, tableware, coloured], ask: ["Is {it} used at breakfast?"]}
  banana: {kinds: [produce, food], ask: ["How long until {it} goes brown?"]}
  apple: {kinds: [produce, food], ask: ["Which variety is {it}?"]}
  sandwich: {many: sandwiches, kinds: [dish, food], ask: ["What is the filling in {it}?"]}
  orange: {kinds: [produce, food], ask: ["Is {it} easy to peel?"]}
  broccoli: {called: piece of broccoli, many: pieces of broccoli, kinds: [produce, food], ask: ["Is {it} better raw or cooked?"]}
  carrot: {kinds: [produce, food], ask: ["Would {it} really help anyone to see in the dark?"]}
  hot dog: {kinds: [dish, food], ask: ["Does {it} need mustard?"]}
  pizza: {kinds: [dish, food], ask: ["Which toppings are on {it}?"]}
  donut: {called: doughnut, kinds: [dish, food], ask: ["How much sugar is in {it}?"]}
  cake: {kinds: [dish, food], ask: ["Is {it} for a birthday?"]}
  chair: {kinds: [seat, furniture, coloured], ask: ["Does {it} wobble?"]}
  couch: {called: sofa, kinds: [seat, furniture, coloured], ask: ["Does anyone ever nap on {it}?", "What has been lost down the back of {it}?"]}
  potted plant: {called: plant, kinds: [], ask: ["What species is {it}?", "How often does {it} need water?", "Does {it} ever flower?",
    "Who looks after {it}?", "Does {it} like sun or shade?", "Was {it} grown from seed?", "How big will {it} get?"]}
  bed: {kinds: [furniture, coloured], ask: ["Who sleeps in {it}?", "Is {it} soft or firm?", "Does {it} get made every morning?"]}
  dining table: {called: table, kinds: [furniture], ask: ["How many can eat at {it}?", "What was the best meal ever served at {it}?"]}
  toilet: {kinds: [fixture], ask: ["How does {it} flush?", "Where do the pipes from {it} lead?"]}
  tv: {called: screen, also: [television, telly, monitor], kinds: [device], ask: ["What do you like to watch on {it}?", "Is the picture on {it} sharp?"]}
  laptop: {kinds: [device, owned], ask: ["Is {it} for work or for play?", "Does the battery in {it} last longer than mine?"]}
  mouse: {called: computer mouse, many: computer mice, kinds: [device], ask: ["Is {it} wireless?"]}
  remote: {called: remote control, kinds: [device], ask: ["What does {it} switch on?", "How often does {it} get lost?"]}
  keyboard: {kinds: [device], ask: ["How fast can you type on {it}?", "What was last written with {it}?"]}
  cell phone: {called: phone, also: [mobile, mobile phone], kinds: [device, owned], ask: ["Who rings {it} most?", "Does {it} take good pictures?"]}
  microwave: {kinds: [appliance], ask: ["What gets warmed up in {it}?"]}
  oven: {kinds: [appliance], ask: ["What was last baked in {it}?", "Is {it} gas or electric?"]}
  toaster: {kinds: [appliance], ask: ["Does {it} ever burn the breakfast?"]}
  sink: {kinds: [fixture], ask: ["How long does the water in {it} take to run hot?", "Does {it} ever get blocked?"]}
  refrigerator: {called: fridge, kinds: [appliance], ask: ["What is kept in {it}?", "Does the light in {it} really go off?"]}
  book: {kinds: [owned], ask: ["What is {it} about?", "Who wrote {it}?", "Would you read {it} to me?"]}
  clock: {kinds: [ornament], ask: ["Does {it} keep good time?", "Does {it} chime?", "Does {it} have to be wound?"]}
  vase: {kinds: [ornament, coloured], ask: ["Which flowers suit {it} best?", "Was {it} made by hand?"]}
  scissors: {called: pair of scissors, many: pairs of scissors, kinds: [owned], ask: ["What does {it} cut?", "Would {it} suit a left hand?"]}
  teddy bear: {kinds: [owned, coloured], ask: ["Does {it} have a name?", "Does {it} get many hugs?", "Does {it} come along on holidays?"]}
  hair drier: {called: hair dryer, kinds: [appliance], ask: ["How hot does {it} blow?"]}
  toothbrush: {many: toothbrushes, kinds: [owned, coloured], ask: ["How often is {it} replaced?"]}
kinds:
  person: ["Who is {it}?", "What is {it} doing?", "How do you think {it} feels?", "Have you ever met {it}?",
    "What might {it} do for a living?", "Where is {it} going next?", "Would {it} like to meet a robot?",
    "What would you ask {it}, if you could?", "Does {it} live nearby?", "What makes {it} laugh?"]
  pet: ["What is {it} called?", "Who does {it} belong to?", "What breed is {it}?", "Does {it} get into mischief?",
    "Does {it} have a favourite game?"]
  animal: ["What does {it} eat?", "How old is {it}?", "Would {it} be afraid of a robot?", "Where does {it} sleep?",
    "What sound does {it} make?", "Is {it} male or female?", "How clever is {it}?", "How much does {it} weigh?"]
  wild: ["Does {it} live in the wild?", "Is it safe to go near {it}?", "Which part of the world is {it} from?",
    "Is {it} rare?", "Does {it} have any enemies?"]
  farm: ["Who looks after {it}?", "Does {it} stay out in winter?", "Does {it} mind being touched?"]
  vehicle: ["Where is {it} going?", "How fast can {it} go?", "Have you ever travelled on anything like {it}?",
    "Who mends {it} when it breaks down?", "When was {it} built?", "What is the longest trip that {it} has made?"]
  transport: ["What does a ticket for {it} cost?", "Is {it} usually on time?", "Does {it} get crowded?", "Does {it} run at night?"]
  street: ["Which town is {it} in?", "Who decided to put {it} there?", "Do you often pass {it}?", "How does {it} stand up to the weather?",
    "Would anyone miss {it} if it were gone?", "Who keeps {it} in repair?", "Can {it} be seen in the dark?",
    "Has anything ever bumped into {it}?"]
  seat: ["Is {it} comfortable?", "Who usually sits on {it}?"]
  furniture: ["Where did {it} come from?", "What is {it} made of?", "Has {it} always stood there?", "Would I fit underneath {it}?",
    "Was {it} hard to put together?"]
  bag: ["What is inside {it}?", "Is {it} heavy to carry?", "Does {it} keep the rain out?", "Is it hard to find things in {it}?"]
  sport: ["Are you any good with {it}?", "How much practice does {it} take?", "Has anyone been hurt using {it}?",
    "Is {it} used in competitions?", "Where is {it} kept out of season?"]
  vessel: ["What goes in {it}?", "How much does {it} hold?", "Would {it} break if it fell?", "Who used {it} last?"]
  tableware: ["Who washes {it} up?", "Is {it} part of a set?", "Is {it} for every day, or kept for best?", "Where is {it} put away?"]
  food: ["What does {it} taste like?", "Who is going to eat {it}?", "Is {it} good for you?", "What would you drink with {it}?",
    "Does {it} smell nice?", "How long will {it} keep?", "What time of day is best for eating {it}?"]
  produce: ["Where was {it} grown?", "How can you tell when {it} is ripe?", "Which recipe would you use {it} in?"]
  dish: ["Is {it} home-made?", "How long does {it} take to make?", "Is {it} for sharing?"]
  device: ["How many hours a day is {it} in use?", "Could you manage for a week without {it}?", "Has {it} ever stopped working?",
    "Which company made {it}?", "Do you think that {it} and I are related?"]
  appliance: ["How often is {it} used?", "Does {it} take much electricity?", "Is {it} hard to clean?", "Is {it} noisy?",
    "Has {it} ever needed mending?"]
  fixture: ["Who has to clean {it}?", "How much water does {it} use?", "Has {it} ever leaked?", "When was {it} fitted?",
    "Should a robot keep away from {it}?", "What is {it} made of?", "Is there ever a queue for {it}?",
    "What would you change about {it}?"]
  ornament: ["Is {it} an antique?", "Is there a story behind {it}?", "Why was {it} put just there?", "Is {it} valuable?"]
  owned: ["Whose is {it}?", "Was {it} a present?", "Is {it} new?", "Was {it} expensive?", "Could {it} be lent to a friend?"]
  coloured: ["Did someone choose {colour} for {it} on purpose?"]
several:
  person: ["Do the {count} {many} know each other?", "What brought the {many} together?"]
  animal: ["Are the {count} {many} one family?", "How can you tell the {many} apart?"]
  other: ["I count {count} {many}. Why is there more than one?", "Which of the {many} do you like best?"]
relations:   # by how {it} lies to {other}, and then by their kinds
  "on":
    animal furniture: ["Is {it} allowed on {other}?"]
    person seat: ["How long has {it} been on {other}?"]
    food furniture: ["Who left {it} on {other}?"]
    vessel furniture: ["Does {it} always stand on {other}?"]
    device furniture: ["Is {other} the usual place for {it}?"]
  near:
    person animal: ["Do {it} and {other} get on well?"]
    person vehicle: ["Is {it} travelling with {other}?"]
    person sport: ["Who taught {it} to use {other}?"]
    person owned: ["Does {other} belong to {it}?"]
    person food: ["Is {other} meant for {it}?"]
    animal animal: ["Are {it} and {other} friends?"]
    animal any: ["Is {it} interested in {other}?"]
    any any: ["Why is {it} so close to {other}?"]
scene: ["Where is this?", "Does this view bring back any memories?", "What would I hear in this place?"]
unsure: "I cannot quite make it out. Is that {thing}?"
# Things beyond those labels, by any name that the picture model gives and then confirms. A name is of the kind that has
# the example most `like` it. {is}, {was}, {has} and {does} agree with the name. A kind with no questions is passed over.
# One that is `called` something goes by that word, since the model cannot tell a lake from a river.
named:
  building:
    like: [building, house, tower, church, shop, barn, castle, hut, bridge, shed]
    ask: ["What {is} {it} used for?", "How old {is} {it}?", "Have you ever seen {it} from close by?", "Who built {it}?",
      "Could a robot find its way to {it}?"]
  structure:
    like: [wall, fence, roof, pillar, pole, railing, stairs, ceiling, barrier, arch, post]
    ask: ["What {is} {it} made of?", "Who put {it} up?", "{does} {it} ever need repairs?", "How long {has} {it} been there?",
      "Would the place look better without {it}?"]
  opening:
    like: [window, door, gate]
    ask: ["What is on the other side of {it}?", "{is} {it} often open?", "{does} {it} keep the noise out?", "Who cleans {it}?",
      "When {was} {it} put in?"]
  flooring:
    like: [floor, carpet, tiles, rug, mat]
    ask: ["{is} {it} hard to keep clean?", "Would my wheels slip on {it}?", "Who laid {it}?", "Would you choose {it} for your own home?"]
  way:
    like: [road, street, path, pavement, sidewalk, railway track, runway]
    ask: ["Where {does} {it} lead?", "When {is} {it} busiest?", "Have you ever been along {it}?", "Would {it} be safe for a robot?",
      "Who keeps {it} in good repair?"]
  land:
    like: [hill, mountain, field, beach, valley, island]
    ask: ["Have you ever been for a walk near {it}?", "{does} {it} look the same all year?", "What lies beyond {it}?",
      "Which wild animals come to {it}?"]
  terrain:
    like: [ground, rocks, sand, snow, dirt, stones, gravel]
    ask: ["Could a robot get across {it}?", "What {does} {it} feel like underfoot?", "What happens to {it} when it rains?"]
  greenery:
    like: [tree, grass, plants, bush, flowers, leaves, forest, hedge, branch]
    ask: ["{does} {it} change with the seasons?", "Does anyone look after {it}?", "{does} {it} get enough water?",
      "How fast {does} {it} grow?", "Do insects like {it}?", "What {does} {it} smell like?"]
  water:
    called: water
    like: [water, sea, lake, river, pond, waves, pool]
    ask: ["How cold {is} {it}?", "Does anything live in {it}?", "Would you swim in {it}?"]
  sky:
    like: [sky, clouds, fog, sunset]
    ask: ["What can you tell about the weather from {it}?", "{does} {it} often look like that?", "Do you ever stop to watch {it}?"]
  clothing:
    is_worn: true
    is_coloured: true
    like: [shirt, t-shirt, jacket, dress, hat, cap, helmet, shoes, trousers, shorts, scarf, necklace, gloves, glasses, suit, uniform]
    ask: ["{is} {it} comfortable to wear?", "{is} {it} for every day, or for an occasion?", "Where {was} {it} bought?",
      "Would {it} suit you?", "Would {it} look good on a robot?"]
  fabric:
    is_coloured: true
    like: [curtain, blanket, pillow, cushion, towel, cloth, napkin, sheet]
    ask: ["Who chose {it}?", "{is} {it} soft?", "How often {is} {it} washed?", "What fabric {is} {it} made from?",
      "Where did {it} come from?"]
  storage:
    like: [shelf, cabinet, cupboard, drawer, box, basket, bucket, bin, rack, jar, bag, pot, container]
    ask: ["What {is} {it} meant to hold?", "{is} {it} big enough?", "Who uses {it} most?", "{has} {it} always been in that spot?",
      "{does} {it} ever get cleared out?"]
  surface:
    like: [desk, counter, countertop, stand, stool, workbench]
    ask: ["What usually gets left on {it}?", "{is} {it} sturdy?", "Who keeps {it} tidy?"]
  display:
    like: [sign, sign board, poster, banner, flag, painting, photo frame, advertisement, graffiti, statue, label]
    ask: ["What {is} {it} meant to tell us?", "Who put {it} there?", "Do people stop to look at {it}?", "Who designed {it}?"]
  lighting:
    like: [lamp, lights, street light, candle, lantern]
    ask: ["When {is} {it} lit?", "{is} {it} bright enough?", "Would it be very dark without {it}?",
      "{does} {it} use much power?"]
  plumbing:
    like: [pipe, tap, shower, bathtub, drain, hose, faucet]
    ask: ["{has} {it} ever leaked?", "Who fitted {it}?", "Should a robot keep away from {it}?", "How much water goes through {it} in a day?"]
  food:
    like: [food, bread, fruit, vegetables, meat, salad, cheese, rice, soup, sauce, lemon, dessert]
    ask: ["What {does} {it} taste like?", "Who is going to eat {it}?", "{is} {it} good for you?"]
  drink:
    like: [tea, coffee, juice, wine, beer, milk, drink]
    ask: ["Who is going to drink {it}?", "How strong {is} {it}?", "What goes well with {it}?"]
  tableware:
    like: [plate, saucer, tray, pan, jug, kettle, glass, lid]
    ask: ["Who washes {it} up?", "{is} {it} used every day?", "Where {is} {it} put away?"]
  equipment:
    like: [camera, tripod, speaker, computer, printer, machine, fan, radio, cable, tool, stove, rocket, mirror, paper, toy]
    ask: ["Who uses {it}?", "What {is} {it} needed for?", "{was} {it} expensive?", "Could I learn to use {it}?"]
  place:
    like: [room, bathroom, kitchen, garden, park, stadium, restaurant, office, zoo, farm, city, airport, platform, market]
    ask: ["Do you spend much time at {it}?", "When {is} {it} quietest?", "What do you like about {it}?"]
  person:       # the detector knows these better
    like: [man, woman, boy, girl, lady, child, baby, crowd, player, spectators, fans, referee, couple]
    ask: []
  vague:        # and these add nothing to what it has named
    like: [vehicle, animal, herd, flock, furniture, drawing, border, match, game, words, letters, number]
    ask: []
  part:
    like: [hand, face, head, hair, leg, eye, tail, fur, wheel, handle, wing, button]
    ask: []
  other:        # a name that is like no example
    like: []
    ask: ["What can you tell me about {it}?", "Is there a story behind {it}?"]
