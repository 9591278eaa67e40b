format: 1
extends: rover
name: wide
base: {footprint: [0.42, 0.33], max_speed: 0.6}
lidar: {rays: 180}
