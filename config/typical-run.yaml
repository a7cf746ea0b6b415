# The launcher runs this once after a build, to learn which classes are worth archiving for a quick start.
format: 1
name: Typical run
market:
  tenor: {every: 1Y, until: 3Y}
  forwards: 3%
model:
  volatility: 20%
  correlation: {exponential: 0.1}
products:
  european: {type: swaption, expiry: 1Y, end: 3Y, strike: atm}
  bermudan: {type: bermudan, exercise: {from: 1Y, to: 2Y}, end: 3Y, strike: atm}
engines:
  mc: {method: monte-carlo, paths: 256, steps: 1, training-paths: 256, dual-paths: 2, inner-paths: 2, sampling: sobol}
  pde: {method: pde, tolerance: 1%}
checks:
  - {type: band, engine: pde, low: 0, high: 1}
