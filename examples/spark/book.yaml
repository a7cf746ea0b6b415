# The tutorial's made-up book, with a stress and a challenger. docs/spark.md runs it on two executors.
format: 1
name: SOFR book on a cluster
market:
  as-of: 2025-06-16
  index: SOFR
  curve: {file: ../book-review/curve.csv, holds: discount-factors}
  fixings: {file: ../book-review/fixings.csv}
model:
  dynamics: normal
  correlation: {exponential: 0.05}
  volatility: &fitted
    calibrate: each-trade
    quotes:
      - {file: ../book-review/swaption-vols.csv, holds: normal-volatilities, unit: bp}
      - {file: ../book-review/cap-vols.csv, holds: normal-volatilities, unit: bp}
stresses:
  down: {parallel: -25bp}
challengers:
  hull-white: {dynamics: hull-white, mean-reversion: 3%, volatility: *fitted}
products: ../book-review/trades.csv
engines:
  pde: {method: pde}
  mc: {method: monte-carlo, types: [swaption, bermudan, cap, floor]}
  exact: {method: closed-form, types: [swap]}
checks:
  - {type: inside-interval, engine: pde, interval: mc}
  - {type: close-to, engine: pde, reference: exact, relative: 0.05%, of-notional: 0.05bp}
