format: 1
personality: .
world: hotel.yaml
events:
  - {at: 1s, task: {id: first, steps: [{do: deliver, to: room 1, count: 2}]}}
  - {at: 2s, say: take three towels to room 2, by: Maria}
  - {at: 3s, task: {id: nobody_in, say: take a towel to room 3}}
  - {at: 30s, restart: 20s}
expect:
  tasks: {first: done, nobody_in: failed}
  said: [{text: "room 1, please", to: Maria, times: 1}, {text: your towels, to: Ines}]
  collisions: 0
