format: 1
name: Trades from ORE and FpML
market:
  as-of: 2025-06-16
  index: SOFR
  curve: {file: discounts.csv, holds: discount-factors}
model: {dynamics: hull-white, mean-reversion: 3%, volatility: 0.8%}
products: {file: xml, party: Our bank, ore-version: 1.8.16, ignore: [Gearings]}
checks:
  - {type: inside-interval, engine: pde, interval: mc}
