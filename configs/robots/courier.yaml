# A rover that fetches and carries. docs/errands.md explains each key.
format: 1
extends: rover
name: courier
simple_gripper: {reach: 0.9, highest: 1.3, payload: 2.0, grasps_in: 3s, failures: 0.1}
thing_detector: {fov: 1.4, range: 2.5, height: 1.35, noise: 0.01, misses: 0.1, mistakes: 0.05}
person_detector: {describes: true, mistakes: 0.05}
recogniser: {range: 3.0, mistakes: 0.05}
