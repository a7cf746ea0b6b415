# yaml-language-server: $schema=../scenario.schema.json
format: 1
name: A SOFR cap against its exact price and the desk's
market:
  as-of: 2025-06-16
  index: SOFR
  tenor: {every: 6M, until: 2Y}
  # Or from your own file: curve: {file: curve.csv, holds: discount-factors}
  forwards: [4.2%, 3.9%, 3.6%, 3.5%]
model:
  dynamics: normal
  volatility: 100bp
  correlation: 0.9
products:
  cap: {type: cap, start: 0, end: 2Y, strike: 4%, notional: 1e6}
engines:
  mc: {method: monte-carlo}
  pde: {method: pde}
  exact: {method: closed-form}
  desk: {method: external, file: desk-prices.csv}
checks:
  - {type: close-to, engine: pde, reference: exact, relative: 0.02%}
  - {type: inside-interval, engine: exact, interval: mc}
  - {type: close-to, engine: desk, reference: exact, relative: 0.5%, absolute: USD 25}
  # Fails if no check compares one of the desk's prices, or if a row of its file is passed over.
  - {type: coverage}
