# A small review on one shared tenor. All figures in this folder are made up, and the price of SWO-203 is wrong on purpose.
format: 1
name: SOFR book against the front office
market:
  as-of: 2025-06-16
  index: SOFR
  tenor: {every: 1Y, until: 6Y}
  curve: {file: curve.csv, holds: discount-factors}
model:
  dynamics: normal
  correlation: {exponential: 0.05}
  volatility:
    calibrate: coterminal
    quotes: {file: swaption-vols.csv, holds: normal-volatilities, unit: bp}
products: trades.csv
engines:
  front-office: {method: external, file: front-office.csv}
  pde: {method: pde}
  mc: {method: monte-carlo, paths: 262144, steps: 2, sampling: sobol}
checks:
  - {type: inside-interval, engine: pde, interval: mc}
  - {type: close-to, engine: front-office, reference: pde, relative: 1%, of-notional: 0.5bp}
