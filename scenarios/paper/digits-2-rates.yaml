format: 1
name: Printed digits, two rates
description: >-
  The published grid gives the paper's PDE prices to their last printed digit. The paper truncates, so each
  band runs from the printed figure to the next. Its table says 1024 intervals; the figures come from 256.
tags: [paper, prices]
market: parts/market.yaml
model: parts/model.yaml
products:
  far-out: {type: swaption, expiry: T1, end: T2, strike: 1.2 atm}
  out: {type: swaption, expiry: T1, end: T2, strike: 1.1 atm}
  atm: {type: swaption, expiry: T1, end: T2, strike: atm}
  in: {type: swaption, expiry: T1, end: T2, strike: 0.9 atm}
  far-in: {type: swaption, expiry: T1, end: T2, strike: 0.8 atm}
engines:
  pde: {method: pde, grid: published, intervals: 256, steps: 512, max-rate: 4%}
checks:
  - {type: band, product: far-out, low: 6.610817e-7, high: 6.610818e-7, pin: true}
  - {type: band, product: out, low: 1.230812e-5, high: 1.230813e-5, pin: true}
  - {type: band, product: atm, low: 9.666517e-5, high: 9.666518e-5, pin: true}
  - {type: band, product: in, low: 3.314849e-4, high: 3.314850e-4, pin: true}
  - {type: band, product: far-in, low: 6.463699e-4, high: 6.463700e-4, pin: true}
