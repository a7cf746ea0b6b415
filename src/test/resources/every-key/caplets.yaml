format: 1
name: Discount factors and caps
market:
  as-of: 2025-06-16
  index: ESTR
  tenor: [0, 1Y, 2027-06-16]
  curve: {file: discounts.csv, holds: discount-factors, terms-from: today, discounts-to: today, days: business}
model:
  correlation: 0.9
  volatility:
    calibrate: caplets
    strike: 2.5%
    quotes: {file: caps.csv, holds: black-volatilities, shift: 1%, instrument: caps}
products:
  cap: {type: cap, start: 0, end: 2Y, strike: 2%}
