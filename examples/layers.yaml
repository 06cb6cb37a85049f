about: Four flat layers under a spread of 48 receivers, with noise, the direct wave and multiples.
layers:
  - {velocity: 1500, thickness: 300}
  - {velocity: 2000, thickness: 280}
  - {velocity: 2600, thickness: 380}
  - {velocity: 3200, thickness: 500}
halfSpace: 4000
offsets: {first: 50, spacing: 40, count: 48}
interval: 0.004
duration: 1.8
frequency: 25
noise: 0.15
directWave: true
multiples: true
