# The arm is hit in the middle of a press. It lifts off, says so, and finishes the press when all is calm.
format: 1
robot: arm
world:
  obstacles: [{box: [0.45, 0.0, 0.2, 0.2], height: 0.3, stiffness: 5000}]
tree: <Press at="0.45;0;0.3" direction="0;0;-1" force="19.61" seconds="2"/>
duration: 40s
events:
  - {at: 7s, push: {link: link4, force: [0, 30, 0], for: 0.1s}}
expect: {tree: SUCCESS, collisions: 0, said: my arm}
