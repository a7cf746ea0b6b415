format: 1
name: Booked trades with every convention
market:
  as-of: 2025-06-16
  index: ESTR
  date-order: day-first
  curve: {file: discounts.csv, holds: discount-factors}
  discount-curve: {file: discounts.csv, holds: discount-factors}
  fixings: {file: fixings.csv, column: Rate, unit: percent, decimal: point, date-order: day-first, ignore: Zurich}
  payments-today: exclude
  holidays: {file: holidays.csv}
model: {dynamics: hull-white, mean-reversion: 3%, volatility: 0.8%}
products:
  swap:
    type: swap
    side: receiver
    start: 2025-06-12
    end: 2026-09-12
    strike: 2%
    notional: 3e6
    notionals: [3e6, 2e6]
    frequency: 6M
    fixed-frequency: 1Y
    fixed-day-count: 30/360 ISDA
    payment-lag: 2
    stub: long-final
    end-of-month: false
    adjustment: following
    calendar: EUTA+GBLO
    lookback: 2
    observation-shift: true
    lockout: 1
    averaging: compounded
    spread: 5bp
  swaption: {type: swaption, expiry: 6M, length: 2Y, strike: atm, position: short}
  bermudan: {type: bermudan, start: 6M, length: 2Y, exercise: {from: 6M, to: 18M}, notice: 5, strike: 2%}
  cap: {type: cap, length: 1Y, strike: 2%, looking: forward}
  bond: {type: bond, maturity: 2Y}
engines:
  pde: {method: pde}
  exact: {method: closed-form, types: [swap, swaption, cap, bond]}
sensitivities: [vega, delta 2026-06-16]
checks:
  - {type: close-to, engine: pde, reference: exact, of-notional: 0.1bp, types: [swap, cap]}
