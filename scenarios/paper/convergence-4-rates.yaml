format: 1
name: Convergence, four rates
description: >-
  The published grid converges in space. Single orders are irregular, here as in the paper, because the kink
  crosses the grid obliquely.
tags: [paper, convergence]
market: parts/market.yaml
model: parts/model.yaml
products:
  atm: {type: swaption, expiry: T1, end: T4, strike: atm}
engines:
  pde: {method: pde, grid: published, intervals: 16, steps: 32, max-rate: 4%}
checks:
  - {type: convergence, intervals: [8, 16, 32]}
