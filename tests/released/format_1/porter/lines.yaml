format: 1
lines:
  arrived: {positive: [Here I stand.], negative: Here at last.}
