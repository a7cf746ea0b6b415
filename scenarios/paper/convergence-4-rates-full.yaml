format: 1
name: Convergence at full size, four rates
description: >-
  The published grid converges in space. Single orders are irregular, here as in the paper, because the kink
  crosses the grid obliquely.
tags: [paper, convergence, slow]
market: parts/market.yaml
model: parts/model.yaml
products:
  atm: {type: swaption, expiry: T1, end: T4, strike: atm}
engines:
  pde: {method: pde, grid: published, intervals: 32, steps: 128, max-rate: 4%}
checks:
  - {type: convergence, intervals: [8, 16, 32, 64]}
