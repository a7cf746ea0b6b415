format: 1
name: Convergence at full size, two rates
description: >-
  The paper's two error tables in full, against its own reference grid of 2048 intervals and 2048 steps.
tags: [paper, convergence, slow]
market: parts/market.yaml
model: parts/model.yaml
products:
  atm: {type: swaption, expiry: T1, end: T2, strike: atm}
engines:
  sinh: {method: pde, grid: published, intervals: 256, steps: 2048, max-rate: 4%}
  uniform: {method: pde, grid: uniform, intervals: 256, steps: 2048, max-rate: 4%, cell-averaging: false}
checks:
  - type: error-table
    engine: sinh
    intervals: [4, 8, 16, 32, 64, 128, 256, 512, 1024]
    against: 2048
    rms: [4.53e-5, 3.76e-6, 4.00e-7, 1.07e-7, 2.59e-8, 6.72e-9, 1.67e-9, 3.97e-10, 7.93e-11]
    max: [1.02e-4, 1.04e-5, 1.07e-6, 2.71e-7, 6.45e-8, 1.68e-8, 4.15e-9, 9.87e-10, 1.97e-10]
    relative: 2%
  - type: error-table
    engine: uniform
    intervals: [4, 8, 16, 32, 64, 128, 256, 512, 1024]
    against: 2048
    rms: [4.30e-6, 5.53e-6, 3.87e-6, 1.13e-6, 3.21e-7, 6.91e-8, 1.98e-8, 4.13e-9, 1.15e-9]
    max: [8.33e-6, 1.57e-5, 1.23e-5, 5.00e-6, 1.95e-6, 3.03e-7, 1.13e-7, 1.88e-8, 6.79e-9]
    relative: 2%
