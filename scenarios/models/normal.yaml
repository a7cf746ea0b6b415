format: 1
name: Normal rates below zero
description: Negative forwards and one factor, against exact formulas.
tags: [models]
market:
  tenor: {every: 6M, until: 2Y}
  forwards: [-0.5%, -0.3%, 0, 0.4%]
model:
  dynamics: normal
  volatility: [50bp, 60bp, 65bp, 70bp]
  correlation: 1
products:
  caplets: {type: cap, start: T0, end: T4, strike: -0.4%}
  floorlets: {type: floor, looking: forward, start: T1, end: T4, strike: atm}
  one-period: {type: swaption, side: receiver, expiry: T3, end: T4, strike: atm}
  swap: {type: swap, start: T1, end: T4, strike: -0.4%, notional: 1e7}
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
