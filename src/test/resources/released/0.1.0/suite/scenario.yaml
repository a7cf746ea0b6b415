format: 1
name: Frozen products and checks
description: As a user of 0.1.0 wrote it.
tags: [frozen]
false-alarm: 0.1%
market: market.yaml
model:
  dynamics: shifted-lognormal
  shift: 1%
  volatility: {abcd: [0.05, 0.2, 0.9, 0.12]}
  correlation: {exponential: 0.1, floor: 0.2}
  decay: {power: 2}
products:
  swaption: &option {type: swaption, side: receiver, expiry: T1, end: T3, strike: atm + 10bp, notional: 1e6}
  payer: {<<: *option, side: payer, strike: 0.9 atm}
  bermudan: {type: bermudan, exercise: {from: 6M, to: 1}, end: 1Y6M, strike: atm}
  cap: {type: cap, start: 0, end: T3, strike: 3%, looking: forward}
  floor: {type: floor, start: 0.5, end: 1.5, strike: 330bp}
  swap: {type: swap, start: T1, end: T3, strike: 0.03}
  bond: {type: bond, maturity: T3}
engines:
  mc: {method: monte-carlo, paths: 65536, steps: 2, seed: 1, sampling: sobol, training-paths: 8192, dual-paths: 512, inner-paths: 64}
  pde: {method: pde, tolerance: 1e-3}
checks:
  - {type: inside-interval, engine: pde, interval: mc, resolution: 3%}
  - {type: close-to, product: swaption, engine: pde, reference: mc, of: delta R2, relative: 2%}
  - {type: close-to, product: bond, engine: pde, value: 0.9539659, absolute: 1e-6}
  - {type: band, product: cap, engine: pde, of: implied-volatility, low: 15%, high: 25%}
  - {type: convergence, product: payer, intervals: [16, 32, 64], order: 2}
  - {type: martingale}
  - {type: parity, product: floor, engine: pde}
  - {type: bermudan-bounds, engine: pde}
  - {type: backward-looking, product: floor, engine: pde}
  - {type: strike-shape, product: payer, engine: pde, strikes: [0.9 atm, atm, 1.1 atm]}
