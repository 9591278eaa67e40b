# A flat of 12 x 9 m. Walls and furniture are on the map.
format: 1
map: map.yaml
places:
  living room: [3.4, 2.3]
  kitchen: [8.6, 2.4, 0.0]
  hall: [7.0, 4.9]
  bedroom: [3.3, 7.0]
  study: [6.8, 7.0]
  bathroom: [10.2, 7.0]
rooms:
  living room: [0.0, 0.0, 7.0, 4.1]
  kitchen: [7.0, 0.0, 12.0, 4.1]
  hall: [0.0, 4.1, 12.0, 5.7]
  bedroom: [0.0, 5.7, 5.05, 9.0]
  study: [5.05, 5.7, 8.95, 9.0]
  bathroom: [8.95, 5.7, 12.0, 9.0]
furniture:
  sofa: {box: [2.4, 0.45, 2.4, 0.9], height: 0.45}
  armchair: {box: [5.05, 0.425, 0.9, 0.85], height: 0.45}
  coffee table: {box: [2.4, 1.525, 1.0, 0.45], height: 0.45, keeps: [remote, snack]}
  tv stand: {box: [2.2, 3.85, 1.6, 0.4], height: 0.5}
  sideboard: {box: [6.225, 3.875, 1.45, 0.35], height: 0.8, keeps: fruit}
  fridge: {box: [7.425, 0.35, 0.75, 0.7], height: 1.8, holds_things: false}
  counter: {box: [11.675, 2.025, 0.65, 4.05], height: 0.9, keeps: drink}
  sink: {box: [10.475, 3.75, 1.75, 0.6], height: 0.9, keeps: dish}
  cupboard: {box: [0.25, 4.9, 0.5, 1.5], height: 2.0, holds_things: false}
  hall table: {box: [11.05, 4.275, 0.9, 0.25], height: 0.8, keeps: keys}
  bed: {box: [1.05, 7.4, 2.1, 1.6], height: 0.5}
  bedside table: {box: [0.225, 6.275, 0.45, 0.45], height: 0.55, keeps: glasses}
  wardrobe: {box: [4.1, 8.7, 1.8, 0.6], height: 2.0, holds_things: false}
  cabinet: {box: [5.35, 6.125, 0.5, 0.75], height: 0.7}
  desk: {box: [6.75, 8.65, 1.7, 0.7], height: 0.75, keeps: stationery}
  bookshelf: {box: [8.725, 7.4, 0.35, 2.4], height: 1.1, keeps: book}
  washbasin: {box: [11.75, 6.5, 0.5, 0.6], height: 0.85, keeps: medicine}
  bath: {box: [11.15, 8.625, 1.7, 0.75], height: 0.55, holds_things: false}
kinds:
  drink: [cola, milk, juice, glass of water]
  fruit: [apple, banana, orange]
  snack: [biscuits, crisps]
  dish: [cup, bowl, plate]
  book: [book]
  medicine: [pills]
  stationery: [pen, notebook]
dock: [0.45, 3.2, 3.14159]
door: [11.4, 4.9]
obstacles:                               # left lying about, and so not on the map
  - {box: [5.7, 2.9, 0.4, 0.3], height: 0.4}   # a low table
  - {circle: [2.6, 5.35, 0.15], height: 0.6}    # a post, with a button on top
things:
  - {name: glass of water, at: [5.59, 2.97, 0.4], size: [0.05, 0.05, 0.09], mass: 0.25}
  - {name: cola, on: counter, size: [0.06, 0.06, 0.12], mass: 0.35, colour: red}
  - {name: milk, on: counter, size: [0.07, 0.07, 0.2], mass: 1.0, colour: white}
  - {name: juice, on: counter, size: [0.06, 0.06, 0.16], mass: 0.5, colour: yellow}
  - {name: apple, on: sideboard, size: [0.07, 0.07, 0.07], mass: 0.18, colour: green}
  - {name: banana, on: sideboard, size: [0.16, 0.04, 0.04], mass: 0.12, colour: yellow}
  - {name: biscuits, on: coffee table, size: [0.14, 0.06, 0.06], mass: 0.25, colour: brown}
  - {name: remote, on: sofa, size: [0.05, 0.16, 0.03], mass: 0.12, colour: black}
  - {name: cup, on: desk, size: [0.08, 0.08, 0.09], mass: 0.25, colour: red}
  - {name: cup, on: sink, size: [0.08, 0.08, 0.09], mass: 0.25, colour: blue}
  - {name: glasses, on: desk, size: [0.13, 0.04, 0.04], mass: 0.03, colour: black}
  - {name: keys, on: hall table, size: [0.07, 0.04, 0.02], mass: 0.06}
  - {name: book, on: bookshelf, size: [0.13, 0.2, 0.03], mass: 0.4, colour: blue}
  - {name: pills, on: washbasin, size: [0.04, 0.04, 0.07], mass: 0.05, colour: white}
spots:                                   # for a robot with an arm
  button: {at: [2.6, 5.3, 0.6], stand: [2.6, 4.78, 1.5708]}
  table: {at: [5.81, 2.84, 0.4], stand: [5.73, 2.34, 1.5708]}
  drink: {at: [5.59, 2.97, 0.44], stand: [5.08, 2.97, 0.0]}
pictures:                                # from scikit-image's samples
  - {image: cat.jpg, at: [11.3, 2.4, 3.1416], width: 1.5}        # by Stefan van der Walt, CC0
  - {image: coffee.jpg, at: [0.0, 1.9, 0.0], width: 1.5}         # by Rachel Michetti at Pikolo Espresso Bar, CC0
  - {image: astronaut.jpg, at: [5.6, 5.65, -1.5708], width: 0.9} # Eileen Collins, by NASA, in the public domain
people:
  - {name: Ada, wears: red shirt, visits: [living room, kitchen, study], answers: 0.85, praises: 0.6}
  - {name: Ben, wears: blue sweater, visits: [kitchen, living room, bedroom], answers: 0.65, praises: 0.35}
