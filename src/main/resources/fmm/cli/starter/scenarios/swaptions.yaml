# yaml-language-server: $schema=../scenario.schema.json
format: 1
name: A swaption and its Bermudan
market:
  tenor: {every: 1Y, until: 4Y}
  forwards: [3%, 3.2%, 3.4%, 3.5%]
model:
  dynamics: lognormal
  volatility: 20%
  correlation: {exponential: 0.1}
products:
  european: {type: swaption, side: payer, expiry: 2Y, end: 4Y, strike: atm}
  bermudan: {type: bermudan, side: payer, exercise: [2Y, 3Y], end: 4Y, strike: atm}
engines:
  mc: {method: monte-carlo, paths: 1e6}
  pde: {method: pde}
checks:
  # Each PDE price lies in the interval of an independent simulation.
  - {type: inside-interval, engine: pde, interval: mc}
  # Halving the mesh width quarters the error.
  - {type: convergence, product: european, order: 2}
  # Your own expectation. Narrow it or move it to see a run fail.
  - {type: band, product: european, engine: pde, of: implied-volatility, low: 19%, high: 20%}
