# The same review as review.yaml, as a feature.
Feature: The front office's prices

  Scenario: SOFR book against the front office
    Given a SOFR market as of 2025-06-16 every 1Y until 6Y
    And the discount factors in "curve.csv"
    And normal dynamics
    And an exponential correlation of 0.05
    And the normal volatilities in "swaption-vols.csv" are fitted by co-terminal swaptions with unit bp
    And the trades in "trades.csv"
    When they are priced externally in "front-office.csv"
    And they are priced by the PDE
    And they are priced by Monte Carlo with 262144 paths, 2 steps and Sobol sampling
    Then the PDE price is inside the Monte Carlo interval
    And the external price is within 1% or 0.5bp of notional of the PDE one
