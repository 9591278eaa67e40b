format: 1
bounds: [-6, -5, 6, 5]
dock: [0, -4.5, -1.57]
places: {store: [-4, -3], room 1: [-4, 3], room 2: [4, 3], room 3: [4, -3]}
people:
  - {name: Maria, at: [-5, -3, 0], replies: {Are they on: "Yes."}}
  - {name: Tom, at: [-5, 3, 0], replies: {your towels: "Yes, thank you."}}
  - {name: Ines, at: [5, 3, 3.14], replies: {your towels: ["Hm?", "Yes."]}}
