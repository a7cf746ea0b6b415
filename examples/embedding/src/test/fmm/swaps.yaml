format: 1
name: The desk's swaps
market: {tenor: {every: 1Y, until: 3Y}, forwards: [3%, 3.2%, 3.4%]}
model: {volatility: 20%, correlation: 0.8}
products:
  payer: {type: swap, start: 1Y, end: 3Y, strike: 3%}
  receiver: {type: swap, side: receiver, start: 0, end: 2Y, strike: 3.5%}
engines:
  desk: {method: plug-in}
  mc: {method: monte-carlo}
checks:
  - {type: inside-interval, engine: desk, interval: mc}
stresses:
  up: {parallel: 100bp}
