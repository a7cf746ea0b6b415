Feature: The desk's own steps

  Scenario: A swaption's premium
    Given the desk's market
    And a payer swaption from 1Y to 3Y struck at atm on a notional of 1e6
    Then the PDE price is inside the Monte Carlo interval
    And the premium is under the limit of 5000

  Scenario: The desk's swap
    Given the desk's market
    And a payer swap from 1Y to 3Y struck at 3%
    When it is priced by the plug-in "desk"
    And it is priced by the PDE
    Then the plug-in price is within 0.01% of the PDE one
