format: 1
name: Twenty-rate Bermudan
description: Exercisable every quarter from year five into the swap that ends in year ten.
tags: [many-rates, bermudan, slow]
market:
  tenor: {every: 3M, until: 10Y}
  forwards: 4%
model:
  volatility: 25%
  correlation: {exponential: 0.1}
products:
  atm: {type: bermudan, exercise: {from: 5Y, to: 9.75}, end: 10Y, strike: atm}
engines:
  mc: {method: monte-carlo, steps: 1}
  pde: {method: pde}
checks:
  - {type: inside-interval, engine: pde, interval: mc}
  - {type: bermudan-bounds, engine: pde}
