format: 1
name: Frozen dated market
market:
  as-of: 2025-06-16
  index: SONIA
  tenor: {every: 1Y, until: 3Y}
  curve: {file: curve.csv, holds: zero-rates, compounding: annual, unit: percent}
model:
  dynamics: normal
  correlation: {exponential: 0.05}
  volatility:
    calibrate: coterminal
    quotes: {file: quotes.csv, holds: normal-volatilities, unit: bp}
products: trades.csv
engines:
  outside: {method: external, file: prices.csv}
  pde: {method: pde}
  mc: {method: monte-carlo, paths: 65536, steps: 1, sampling: sobol}
sensitivities: [delta R3]
checks:
  - {type: inside-interval, engine: pde, interval: mc}
  - {type: close-to, engine: outside, reference: pde, relative: 0.5%, of-notional: 0.1bp}
  - {type: calibration, absolute: 0.1bp}
stresses:
  up: {parallel: 50bp, scale-volatility: 1.2}
