dynamics: lognormal
volatility: [20%, 15%, 25%, 26%, 27%]
correlation: 0.5
