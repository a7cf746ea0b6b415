format: 1
name: Trades as they are booked
description: Own dates, lags, fixings and notionals under Hull-White. The curve and the fixings are made up.
tags: [booked]
market:
  as-of: 2025-06-16
  index: SOFR
  curve: {file: ../../examples/front-office/curve.csv, holds: discount-factors}
  fixings: {file: fixings.csv}
model: {dynamics: hull-white, mean-reversion: 3%, volatility: 0.9%}
products:
  seasoned: {type: swap, start: 2025-03-19, length: 3Y, strike: 3.5%, lookback: 5, notionals: [3e7, 2e7, 1e7]}
  unpaid: {type: swap, start: 2025-03-13, length: 3M, strike: 4%, notional: 5e7}
  european: {type: swaption, expiry: 6M, length: 3Y, strike: atm, position: short, notional: 1e7}
  bermudan: {type: bermudan, start: 1Y, length: 3Y, exercise: {from: 1Y, to: 3Y}, notice: 22, strike: 3.6%, notional: 1e7}
  cap: {type: cap, start: 2025-04-15, length: 1Y, strike: 4%, notional: 1e8}
engines:
  pde: {method: pde}
  mc: {method: monte-carlo, paths: 65536, steps: 1, sampling: sobol}
  exact: {method: closed-form, types: [swap, swaption, cap]}
checks:
  - {type: inside-interval, engine: pde, interval: mc}
  - {type: close-to, engine: pde, reference: exact, relative: 0.05%}
