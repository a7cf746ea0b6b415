format: 1
name: Convergence, two rates
description: >-
  The paper's error tables on the sinh and the uniform mesh, up to 64 intervals. The uniform table was made without
  cell averaging, and the sinh table's maximum at 8 intervals is 1.04e-5, misprinted there as 1.04e-6.
tags: [paper, convergence]
market: parts/market.yaml
model: parts/model.yaml
products:
  atm: {type: swaption, expiry: T1, end: T2, strike: atm}
engines:
  sinh: {method: pde, grid: published, intervals: 128, steps: 256, max-rate: 4%}
  uniform: {method: pde, grid: uniform, intervals: 128, steps: 256, max-rate: 4%, cell-averaging: false}
checks:
  - type: error-table
    engine: sinh
    intervals: [4, 8, 16, 32, 64]
    against: 512
    rms: [4.53e-5, 3.76e-6, 4.00e-7, 1.07e-7, 2.59e-8]
    max: [1.02e-4, 1.04e-5, 1.07e-6, 2.71e-7, 6.45e-8]
    relative: 2%
  - type: error-table
    engine: uniform
    intervals: [4, 8, 16, 32, 64]
    against: 512
    rms: [4.30e-6, 5.53e-6, 3.87e-6, 1.13e-6, 3.21e-7]
    max: [8.33e-6, 1.57e-5, 1.23e-5, 5.00e-6, 1.95e-6]
    relative: 2%
  - {type: convergence, engine: sinh, intervals: [32, 64, 128, 256]}
  - {type: convergence, engine: uniform, intervals: [32, 64, 128, 256]}
  - {type: convergence, engine: sinh, in: time, steps: [32, 64, 128, 256]}
