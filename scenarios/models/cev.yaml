format: 1
name: CEV rates that can reach zero
description: Square-root dynamics, against the non-central chi-square formula.
tags: [models]
market:
  tenor: {every: 1Y, until: 4Y}
  forwards: 2%
model:
  dynamics: cev
  beta: 0.5
  volatility: 0.06
  correlation: 0.7
products:
  caplets: {type: cap, start: T0, end: T4, strike: 1.8%}
  floorlets: {type: floor, looking: forward, start: T1, end: T4, strike: atm}
  one-period: {type: swaption, side: receiver, expiry: T3, end: T4, strike: atm}
  swap: {type: swap, start: T1, end: T4, strike: 1.8%, notional: 1e7}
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
