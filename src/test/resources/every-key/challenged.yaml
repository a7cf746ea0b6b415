format: 1
name: Each trade fitted to a cube, with challengers
market:
  as-of: 2025-06-16
  index: ESTR
  curve: {file: par.csv, holds: par-rates, column: Mid, unit: percent}
model:
  dynamics: shifted-lognormal
  shift: calibrate
  correlation: 0.9
  volatility:
    calibrate: each-trade
    quotes:
      - {file: swaptions.csv, holds: normal-volatilities, unit: bp}
      - {file: wing.csv, holds: normal-volatilities, unit: bp, offset: 300bp, smile: spreads}
      - {file: smile.csv, holds: normal-volatilities, unit: bp, strike-unit: bp, strikes: offsets, extrapolate: flat}
challengers:
  one-factor:
    dynamics: hull-white
    mean-reversion: 3%
    volatility: {calibrate: each-trade, fit-to: trade, quotes: {file: swaptions.csv, holds: normal-volatilities, unit: bp}}
products:
  swaption: {type: swaption, expiry: 1Y, length: 1Y, strike: atm + 10bp}
  cap: {type: cap, length: 1Y, strike: 2%}
engines:
  market: {method: market-formula, quotes: {file: swaptions.csv, holds: normal-volatilities, unit: bp}}
  exact: {method: closed-form}
sensitivities: [quote-vega]
stresses:
  dearer: {scale-quotes: 1.1, shift-quotes: 5bp, recalibrate: true}
checks:
  - {type: close-to, engine: market, reference: exact, relative: 5%}
  - {type: model-range, engine: market, reference: exact, relative: 1%, of-notional: 0.1bp}
