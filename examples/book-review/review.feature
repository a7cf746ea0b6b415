# The same review as review.yaml, as a feature.
Feature: The front office's prices

  Scenario: SOFR book against the front office
    Given a SOFR market as of 2025-06-16
    And the discount factors in "curve.csv"
    And the fixings in "fixings.csv"
    And hull-white dynamics with a mean reversion of 3%
    And the normal volatilities in "swaption-vols.csv" are fitted for each trade with unit bp
    And the normal volatilities in "cap-vols.csv" are quoted too with unit bp
    And a challenger "no-reversion" with a mean reversion of 0
    And a challenger "multi-factor" with normal dynamics and an exponential correlation of 0.05
    And the trades in "trades.csv"
    When they are priced externally in "front-office.csv"
    And they are priced by the market formula for swaps, swaptions, caps and floors only
    And they are priced by the PDE for swaptions, Bermudans, caps and floors only
    And they are priced by Monte Carlo for swaptions, Bermudans, caps and floors only with 65536 paths, 1 step and Sobol sampling
    Then the PDE price is inside the Monte Carlo interval
    And the external price is within 0.5% or 0.1bp of notional of the market-formula one
    Given the next checks are about Bermudans only
    Then the external price is within 0.5% of the PDE one
    And the external price is within 0.5% of the PDE range over the challengers
    And every outside price is covered
