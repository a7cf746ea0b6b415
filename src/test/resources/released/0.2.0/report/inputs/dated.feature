Feature: Frozen steps for market data

  Scenario: A listed book
    Given a SONIA market as of 2025-06-16 every 1Y until 3Y
    And the zero rates in "curve.csv" with annual compounding and unit percent
    And normal dynamics
    And a correlation of 0.9
    And the normal volatilities in "quotes.csv" are fitted by co-terminal swaptions with unit bp
    And the trades in "trades.csv"
    When they are priced externally in "prices.csv"
    And they are priced by the PDE
    Then the external price is within 0.5% or 0.1bp of notional of the PDE one
