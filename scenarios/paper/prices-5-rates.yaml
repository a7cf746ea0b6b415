format: 1
name: Price table, five rates
description: >-
  The paper's swaptions T1 x (T5 - T1). The PDE must lie inside our Monte Carlo interval and match independent
  reference prices (quadrature with a simulated drift correction).
tags: [paper, prices]
market: parts/market.yaml
model: parts/model.yaml
products:
  far-out: {type: swaption, expiry: T1, end: T5, strike: 1.2 atm}
  out: {type: swaption, expiry: T1, end: T5, strike: 1.1 atm}
  atm: {type: swaption, expiry: T1, end: T5, strike: atm}
  in: {type: swaption, expiry: T1, end: T5, strike: 0.9 atm}
  far-in: {type: swaption, expiry: T1, end: T5, strike: 0.8 atm}
engines:
  mc: {method: monte-carlo, paths: 4e6}
  pde: {method: pde, tolerance: 1e-5}
checks:
  - {type: inside-interval, engine: pde, interval: mc}
  - {type: close-to, engine: pde, product: far-out, value: 1.48459318e-5, relative: 3e-5}
  - {type: close-to, engine: pde, product: out, value: 1.14349894e-4, relative: 3e-5}
  - {type: close-to, engine: pde, product: atm, value: 5.35637917e-4, relative: 3e-5}
  - {type: close-to, engine: pde, product: in, value: 1.51584575e-3, relative: 3e-5}
  - {type: close-to, engine: pde, product: far-in, value: 2.87000033e-3, relative: 3e-5}
  - {type: convergence, engine: pde, product: atm, intervals: [32, 64, 128, 256]}
