# A box that is not on the map lies across the straight way.
format: 1
world:
  bounds: [-1, -2, 6, 2]
  obstacles:
    - {box: [2.5, 0.0, 0.4, 1.6]}
start: [0, 0, 0]
tree: <GoTo x="5" y="0" yaw="1.57"/>
duration: 60s
expect:
  tree: SUCCESS
  collisions: 0
  reach: {at: [5, 0], within: 0.1}
