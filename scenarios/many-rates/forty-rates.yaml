format: 1
name: Forty-rate European
description: A five-year option on a ten-year quarterly swap.
tags: [many-rates]
market:
  tenor: {every: 3M, until: 15Y}
  forwards: 4%
model:
  volatility: 25%
  correlation: {exponential: 0.1}
products:
  atm: {type: swaption, expiry: 5Y, end: 15Y, strike: atm}
engines:
  mc: {method: monte-carlo, sampling: sobol, paths: 65536, steps: 1}
  pde: {method: pde}
checks:
  - {type: inside-interval, engine: pde, interval: mc}
