format: 1
name: Swaptions under stress
description: The engines must still agree when the curve, the volatility, the correlation or the dynamics change.
tags: [models, stress]
market:
  tenor: {every: 1Y, until: 4Y}
  forwards: [3%, 3.2%, 3.4%, 3.5%]
model: {volatility: 22%, correlation: {exponential: 0.1}}
products:
  low: {type: swaption, side: receiver, expiry: 2Y, end: 4Y, strike: atm - 25bp}
  atm: {type: swaption, expiry: 2Y, end: 4Y, strike: atm}
  high: {type: swaption, expiry: 2Y, end: 4Y, strike: atm + 50bp}
engines:
  mc: {method: monte-carlo, sampling: sobol, paths: 262144, steps: 2}
  pde: {method: pde}
stresses:
  up: {parallel: 100bp}
  down: {parallel: -100bp}
  steeper: {twist: 100bp}
  turbulent: {scale-volatility: 1.5}
  loose: {correlation: 0.2}
  normal: {dynamics: normal}
checks:
  - {type: inside-interval, engine: pde, interval: mc}
