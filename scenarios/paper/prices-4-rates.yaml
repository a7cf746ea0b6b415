format: 1
name: Price table, four rates
description: >-
  The paper's swaptions T1 x (T4 - T1). The PDE must lie inside our Monte Carlo interval and match independent
  reference prices (quadrature with a simulated drift correction).
tags: [paper, prices]
market: parts/market.yaml
model: parts/model.yaml
products:
  far-out: {type: swaption, expiry: T1, end: T4, strike: 1.2 atm}
  out: {type: swaption, expiry: T1, end: T4, strike: 1.1 atm}
  atm: {type: swaption, expiry: T1, end: T4, strike: atm}
  in: {type: swaption, expiry: T1, end: T4, strike: 0.9 atm}
  far-in: {type: swaption, expiry: T1, end: T4, strike: 0.8 atm}
engines:
  mc: {method: monte-carlo, paths: 4e6}
  pde: {method: pde, tolerance: 1e-5}
checks:
  - {type: inside-interval, engine: pde, interval: mc}
  - {type: close-to, engine: pde, product: far-out, value: 9.48512919e-6, relative: 3e-5}
  - {type: close-to, engine: pde, product: out, value: 7.78514667e-5, relative: 3e-5}
  - {type: close-to, engine: pde, product: atm, value: 3.80092747e-4, relative: 3e-5}
  - {type: close-to, engine: pde, product: in, value: 1.09553059e-3, relative: 3e-5}
  - {type: close-to, engine: pde, product: far-in, value: 2.08212096e-3, relative: 3e-5}
  - {type: convergence, engine: pde, product: atm, intervals: [32, 64, 128, 256]}
