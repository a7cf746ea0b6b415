Feature: Frozen booked trades

  Scenario: A workbook's curve, with a stress and a challenger
    Given a SOFR market as of 2025-06-16
    And the discount factors in "curve.xlsx"
    And hull-white dynamics with a mean reversion of 3%
    And the normal volatilities in "swaptions.csv" are fitted for each trade with unit bp
    And a challenger "no reversion" with a mean reversion of 0
    And a stress "dearer" with quotes times 1.1 and recalibration
    And a payer swap from spot for 18M struck at 3% with a frequency of 6M, a fixed frequency of 1Y and a long-final stub
    And a payer swaption from 1Y for 1Y struck at atm with a short position
    When they are priced by the PDE
    And they are priced by Monte Carlo
    And they are priced by the market formula
    Then the PDE price is inside the Monte Carlo interval
    And the PDE price is within 0.1% or 0.1bp of notional of the market-formula one
