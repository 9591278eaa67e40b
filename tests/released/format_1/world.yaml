format: 1
bounds: [-2, -2, 5, 3]
dock: [0, 0, 3.14]
places: {hall: [2, 0], Küche: [3, 1.5, 1.57]}
obstacles: [{circle: [2.5, -1, 0.1]}]
