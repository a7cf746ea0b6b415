format: 1
name: Every key of a market without dates
description: To be read, and never priced.
tags: [one, two]
false-alarm: 0.1%
market: {tenor: [0, 1, 2, 3], forwards: [3%, 3.1%, 3.2%]}
model:
  dynamics: shifted-lognormal
  shift: 1%
  volatility: {abcd: [0.05, 0.2, 0.9, 0.18]}
  correlation: {exponential: 0.1, floor: 0.2}
  decay: {power: 2}
products:
  swaption: {type: swaption, side: receiver, expiry: T2, end: T3, strike: atm + 50bp, notional: 10}
  bermudan: {type: bermudan, side: payer, exercise: {from: T2, to: T2}, end: T3, strike: 1.1 atm}
  cap: {type: cap, start: 0, end: 2Y, strike: 3%, looking: forward}
  floor: {type: floor, start: 1, end: 3, strike: atm}
  swap: {type: swap, side: payer, start: T1, end: T3, strike: 300bp}
  bond: {type: bond, maturity: 36M}
engines:
  mc: {method: monte-carlo, paths: 1000, steps: 2, seed: 3, sampling: sobol, scheme: log-euler, training-paths: 100, dual-paths: 10, inner-paths: 10}
  pde: {method: pde, grid: auto, tolerance: 0.1%}
  grid: {method: pde, grid: published, intervals: [8, 8, 8], steps: 4, max-rate: 30%, cell-averaging: false, reduce: true}
  exact: {method: closed-form}
sensitivities: [delta R2, vega]
checks:
  - {type: inside-interval, product: [swap, cap], engine: pde, interval: mc, confidence: 95%, resolution: 2%, of: delta}
  - {type: band, product: cap, engine: pde, low: 1%, high: 50%, of: implied-volatility, pin: true}
  - {type: close-to, product: bond, value: 0.9, absolute: 0.1}
  - {type: close-to, engine: pde, reference: exact, relative: 1%, of-notional: 1bp}
  - {type: convergence, product: swaption, engine: pde, in: space, intervals: [8, 16, 32], order: 2, tolerance: 0.3}
  - {type: convergence, product: swaption, engine: grid, in: time, steps: [2, 4, 8]}
  - {type: error-table, product: swaption, engine: grid, intervals: [4, 8], against: 16, rms: [0.1, 0.01], max: [0.2, 0.02], relative: 5%}
  - {type: sampling-error, product: cap, paths: [16, 64, 256]}
  - {type: martingale, engine: mc, resolution: 2%}
  - {type: parity, engine: exact}
  - {type: bermudan-bounds, engine: exact}
  - {type: backward-looking, engine: exact}
  - {type: strike-shape, product: cap, engine: exact, strikes: [2%, atm, 4%]}
stresses:
  curve: {parallel: 10bp, twist: -5bp, scale-volatility: 1.2}
  model: {dynamics: cev, beta: 0.5, volatility: {by-period: [[3%], [3%, 4%], [3%, 4%, 5%]]}, decay: linear, correlation: [[1, 0.5, 0.4], [0.5, 1, 0.5], [0.4, 0.5, 1]]}
