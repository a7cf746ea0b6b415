# All figures in this folder are made up. Two front-office prices are wrong on purpose; docs/tutorial.md finds them.
format: 1
name: SOFR book against the front office
market:
  as-of: 2025-06-16
  index: SOFR
  curve: {file: curve.csv, holds: discount-factors}
  fixings: {file: fixings.csv}
model:
  dynamics: hull-white
  mean-reversion: 3%
  volatility: &fitted
    calibrate: each-trade
    quotes:
      - {file: swaption-vols.csv, holds: normal-volatilities, unit: bp}
      - {file: cap-vols.csv, holds: normal-volatilities, unit: bp}
challengers:
  no-reversion: {dynamics: hull-white, mean-reversion: 0, volatility: *fitted}
  multi-factor: {dynamics: normal, correlation: {exponential: 0.05}, volatility: *fitted}
products: trades.csv
engines:
  front-office: {method: external, file: front-office.csv}
  market: {method: market-formula, types: [swap, swaption, cap, floor]}
  pde: {method: pde, types: [swaption, bermudan, cap, floor]}
  mc: {method: monte-carlo, types: [swaption, bermudan, cap, floor], paths: 65536, steps: 1, sampling: sobol}
checks:
  - {type: inside-interval, engine: pde, interval: mc}
  - {type: close-to, engine: front-office, reference: market, relative: 0.5%, of-notional: 0.1bp}
  - {type: close-to, engine: front-office, reference: pde, types: [bermudan], relative: 0.5%}
  - {type: model-range, engine: front-office, reference: pde, types: [bermudan], relative: 0.5%}
  - {type: coverage}
