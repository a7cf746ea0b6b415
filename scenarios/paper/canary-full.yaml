format: 1
name: Canary table on the published grid
description: >-
  The paper's two columns at its 128 intervals, less the rates that only discount. It does not give its steps or
  its damping for this table, so its figures are matched to four or five digits and not to all seven.
tags: [paper, bermudan, slow]
market: parts/market.yaml
model: parts/model.yaml
products:
  canary-far-out: {type: bermudan, exercise: [T1, T2, T3], end: T4, strike: 1.8%}
  european-far-out: {type: swaption, expiry: T3, end: T4, strike: 1.8%}
  canary-out: {type: bermudan, exercise: [T1, T2, T3], end: T4, strike: 1.65%}
  european-out: {type: swaption, expiry: T3, end: T4, strike: 1.65%}
  canary-atm: {type: bermudan, exercise: [T1, T2, T3], end: T4, strike: 1.5%}
  european-atm: {type: swaption, expiry: T3, end: T4, strike: 1.5%}
  canary-in: {type: bermudan, exercise: [T1, T2, T3], end: T4, strike: 1.35%}
  european-in: {type: swaption, expiry: T3, end: T4, strike: 1.35%}
  canary-far-in: {type: bermudan, exercise: [T1, T2, T3], end: T4, strike: 1.2%}
  european-far-in: {type: swaption, expiry: T3, end: T4, strike: 1.2%}
engines:
  pde: {method: pde, grid: published, intervals: 128, max-rate: 4%, reduce: true}
checks:
  - {type: close-to, product: canary-far-out, value: 1.205543e-4, relative: 0.005%, pin: true}
  - {type: close-to, product: european-far-out, value: 1.075029e-4, relative: 0.005%, pin: true}
  - {type: close-to, product: canary-out, value: 2.355759e-4, relative: 0.005%, pin: true}
  - {type: close-to, product: european-out, value: 1.938612e-4, relative: 0.005%, pin: true}
  - {type: close-to, product: canary-atm, value: 4.483170e-4, relative: 0.005%, pin: true}
  - {type: close-to, product: european-atm, value: 3.317602e-4, relative: 0.005%, pin: true}
  - {type: close-to, product: canary-in, value: 8.331122e-4, relative: 0.005%, pin: true}
  - {type: close-to, product: european-in, value: 5.339683e-4, relative: 0.005%, pin: true}
  - {type: close-to, product: canary-far-in, value: 1.553333e-3, relative: 0.005%, pin: true}
  - {type: close-to, product: european-far-in, value: 8.032271e-4, relative: 0.005%, pin: true}
