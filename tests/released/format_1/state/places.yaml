format: 1
places:
  window: [1.0, 2.0, 0.5]
