format: 1
name: Lognormal rates with abcd volatility
description: Uneven periods and a quadratic decay, against exact formulas.
tags: [models]
market:
  tenor: [0, 0.5, 1, 2, 3.5]
  forwards: [3%, 3.4%, 3.7%, 4.1%]
model:
  volatility: {abcd: [0.05, 0.2, 0.9, 0.18]}
  correlation: {exponential: 0.15, floor: 0.2}
  decay: {power: 2}
products:
  caplets: {type: cap, start: T0, end: T4, strike: 3.2%}
  floorlets: {type: floor, looking: forward, start: T1, end: T4, strike: atm}
  one-period: {type: swaption, side: receiver, expiry: T3, end: T4, strike: atm}
  swap: {type: swap, start: T1, end: T4, strike: 3.2%, notional: 1e7}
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
