format: 1
personality: ..
world: ../../world.yaml
tree: ../trees/rounds.xml
duration: 1min
events: [{at: 2s, fault: lidar.zeros, for: 1s}]
expect: {tree: SUCCESS, collisions: 0, said: Room 2 is well, reach: {place: Küche, within: 0.3}}
