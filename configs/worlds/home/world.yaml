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
dock: [0.45, 3.2, 3.14159]
door: [11.4, 4.9]
obstacles:                               # left lying about, and so not on the map
  - {box: [5.7, 2.9, 0.4, 0.3], height: 0.4}   # a low table
  - {circle: [2.6, 5.35, 0.15], height: 0.6}    # a post, with a button on top
things:
  - {at: [5.59, 2.97, 0.4], size: [0.05, 0.05, 0.09], mass: 0.25}
spots:                                   # for a robot with an arm
  button: {at: [2.6, 5.3, 0.6], stand: [2.6, 4.78, 1.5708]}
  table: {at: [5.81, 2.84, 0.4], stand: [5.73, 2.34, 1.5708]}
  drink: {at: [5.59, 2.97, 0.44], stand: [5.08, 2.97, 0.0]}
pictures:                                # from scikit-image's samples
  - {image: cat.jpg, at: [11.3, 2.4, 3.1416], width: 1.5}        # by Stefan van der Walt, CC0
  - {image: coffee.jpg, at: [0.0, 1.9, 0.0], width: 1.5}         # by Rachel Michetti at Pikolo Espresso Bar, CC0
  - {image: astronaut.jpg, at: [5.6, 5.65, -1.5708], width: 0.9} # Eileen Collins, by NASA, in the public domain
people:
  - {name: Ada, visits: [living room, kitchen, study], answers: 0.85, praises: 0.6}
  - {name: Ben, visits: [kitchen, living room, bedroom], answers: 0.65, praises: 0.35}
