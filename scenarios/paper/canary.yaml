format: 1
name: Canary table
description: >-
  The paper's Bermudans, exercisable at T1, T2 or T3 into the swap ending at T4. The PDE must lie between the
  Monte Carlo bounds and match independent finite-difference prices, which are good to 2e-5.
tags: [paper, bermudan]
market: parts/market.yaml
model: parts/model.yaml
products:
  far-out: &canary {type: bermudan, exercise: [T1, T2, T3], end: T4, strike: 1.8%}
  out: {<<: *canary, strike: 1.65%}
  atm: {<<: *canary, strike: 1.5%}
  in: {<<: *canary, strike: 1.35%}
  far-in: {<<: *canary, strike: 1.2%}
engines:
  mc: {method: monte-carlo, paths: 4e6, steps: 1}
  pde: {method: pde, tolerance: 8e-5}
checks:
  - {type: inside-interval, engine: pde, interval: mc}
  - {type: bermudan-bounds, engine: pde}
  - {type: close-to, engine: pde, product: far-out, value: 1.205120e-4, relative: 1.2e-4}
  - {type: close-to, engine: pde, product: out, value: 2.356110e-4, relative: 1.2e-4}
  - {type: close-to, engine: pde, product: atm, value: 4.483420e-4, relative: 1.2e-4}
  - {type: close-to, engine: pde, product: in, value: 8.331170e-4, relative: 1.2e-4}
  - {type: close-to, engine: pde, product: far-in, value: 1.553312e-3, relative: 1.2e-4}
