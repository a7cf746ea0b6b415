format: 1
name: A calibrated SOFR market
description: A dated market on the worked example's curve and quotes. The expected values are Bachelier's formula at the quotes.
tags: [market]
market:
  as-of: 2025-06-16
  index: SOFR
  tenor: {every: 1Y, until: 6Y}
  curve: {file: ../../examples/front-office/curve.csv, holds: discount-factors}
model:
  dynamics: normal
  correlation: {exponential: 0.05}
  volatility:
    calibrate: coterminal
    quotes: {file: ../../examples/front-office/swaption-vols.csv, holds: normal-volatilities, unit: bp}
products:
  payer: {type: swaption, expiry: 2028-06-16, end: 6Y, strike: 4%}
  receiver: {type: swaption, side: receiver, expiry: 4Y, end: 6Y, strike: 3.75%}
engines:
  mc: {method: monte-carlo, paths: 131072, steps: 2, sampling: sobol}
  pde: {method: pde}
checks:
  - {type: inside-interval, engine: pde, interval: mc}
  - {type: close-to, product: receiver, engine: pde, value: 118.8445bp, relative: 0.05%}
  - {type: close-to, product: payer, engine: pde, of: implied-volatility, value: 101.2bp, absolute: 0.05bp}
  - {type: calibration, relative: 0.3%}
