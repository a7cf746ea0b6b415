format: 1
name: Printed digits, three rates
description: >-
  The published grid gives the paper's PDE prices to their last printed digit. The paper truncates, so each
  band runs from the printed figure to the next.
tags: [paper, prices, slow]
market: parts/market.yaml
model: parts/model.yaml
products:
  far-out: {type: swaption, expiry: T1, end: T3, strike: 1.2 atm}
  atm: {type: swaption, expiry: T1, end: T3, strike: atm}
engines:
  pde: {method: pde, grid: published, intervals: 256, steps: 512, max-rate: 4%}
checks:
  - {type: band, product: far-out, low: 5.020028e-6, high: 5.020029e-6, pin: true}
  - {type: band, product: atm, low: 2.364758e-4, high: 2.364759e-4, pin: true}
