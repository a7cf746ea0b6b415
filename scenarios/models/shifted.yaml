format: 1
name: Shifted-lognormal rates with volatility by period
description: A full correlation matrix, against exact formulas.
tags: [models]
market:
  tenor: {every: 1Y, until: 4Y}
  forwards: [-0.2%, 0.1%, 0.6%, 1%]
model:
  dynamics: shifted-lognormal
  shift: 3%
  volatility:
    by-period: [[20%], [18%, 22%], [16%, 19%, 23%], [15%, 17%, 20%, 24%]]
  correlation:
    - [1, 0.8, 0.6, 0.5]
    - [0.8, 1, 0.85, 0.7]
    - [0.6, 0.85, 1, 0.9]
    - [0.5, 0.7, 0.9, 1]
products:
  caplets: {type: cap, start: T0, end: T4, strike: 0}
  floorlets: {type: floor, looking: forward, start: T1, end: T4, strike: atm}
  one-period: {type: swaption, side: receiver, expiry: T3, end: T4, strike: atm}
  swap: {type: swap, start: T1, end: T4, strike: 0, notional: 1e7}
  bond: {type: bond, maturity: T4}
engines:
  exact: {method: closed-form}
  mc: {method: monte-carlo, sampling: sobol, paths: 131072, steps: 8}
  pde: {method: pde}
checks:
  - {type: close-to, engine: pde, reference: exact, relative: 1e-4}
  - {type: inside-interval, engine: exact, interval: mc}
  - {type: martingale}
  - {type: parity, engine: pde}
  - {type: backward-looking, engine: pde}
