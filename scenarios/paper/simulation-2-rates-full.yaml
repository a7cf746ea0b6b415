format: 1
name: Full-size simulation, two rates
description: >-
  The paper's own Monte Carlo run: ten million paths of a hundred log-Euler steps.
tags: [paper, prices, slow]
market: parts/market.yaml
model: parts/model.yaml
products:
  far-out: {type: swaption, expiry: T1, end: T2, strike: 1.2 atm}
  out: {type: swaption, expiry: T1, end: T2, strike: 1.1 atm}
  atm: {type: swaption, expiry: T1, end: T2, strike: atm}
  in: {type: swaption, expiry: T1, end: T2, strike: 0.9 atm}
  far-in: {type: swaption, expiry: T1, end: T2, strike: 0.8 atm}
engines:
  mc: {method: monte-carlo, scheme: log-euler, paths: 1e7, steps: 100}
  pde: {method: pde, tolerance: 1e-5}
checks:
  - {type: inside-interval, engine: pde, interval: mc}
