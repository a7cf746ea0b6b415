format: 1
name: Zero rates, co-terminals, a trade list and outside prices
market:
  as-of: 2025-06-16
  date-order: day-first
  index: SONIA
  tenor: {every: 1Y, until: 3Y, end-of-month: false}
  curve: {file: zeros.csv, column: SONIA, holds: zero-rates, compounding: annual, day-count: Act/360, unit: percent, decimal: comma, date-order: day-first, ignore: [Zurich]}
model:
  dynamics: cev
  beta: 0.5
  correlation: 0.9
  volatility:
    calibrate: coterminal
    quotes: {file: swaptions.csv, holds: normal-volatilities, unit: bp, extrapolate: flat, ignore: [Zurich]}
products: {file: trades.csv, unit: percent, ignore: [Desk], columns: {type: Type}, decimal: point, date-order: day-first}
engines:
  outside: {method: external, file: prices.csv, column: Clean, columns: {product: Product}, decimal: point, date-order: day-first, ignore: [Clean]}
  pde: {method: pde}
checks:
  - {type: close-to, engine: outside, reference: pde, of-notional: 1bp}
  - {type: calibration, engine: pde, absolute: 1bp}
  - {type: close-to, engine: outside, reference: pde, relative: 1%, absolute: GBP 2.5k}
  - {type: coverage}
