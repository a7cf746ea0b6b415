format: 1
name: A list of booked trades
market:
  as-of: 2025-06-16
  index: ESTR
  curve: {file: discounts.csv, holds: discount-factors}
  fixings: fixings.csv
  holidays: [2026-03-03]
model: {dynamics: normal, volatility: 80bp, correlation: {exponential: 0.1}}
products: book.csv
checks:
  - {type: inside-interval, engine: pde, interval: mc}
stresses:
  up: {parallel: 50bp}
