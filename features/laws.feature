@models
Feature: What holds in any model without arbitrage

  Background:
    Given a flat curve at 3% every 6M until 2Y
    And cev dynamics with a beta of 0.7
    And an abcd volatility of 0.01, 0.05, 1 and 0.08
    And an exponential correlation of 0.2 with a floor of 0.3

  Scenario: The simulation is a martingale and its error falls as it should
    Given a payer swap from 6M to 2Y struck at atm on a notional of 1e6
    And a bond maturing at 2Y
    When they are priced by Monte Carlo with 2e5 paths and 2 steps
    And they are priced in closed form
    Then the closed-form price is inside the Monte Carlo interval
    And the Monte Carlo bonds reprice the curve
    And the Monte Carlo error falls as the root of the paths over 256, 1024, 4096 and 16384 paths

  Scenario Outline: Options priced by <engine> obey parity and are convex
    Given a payer swaption from 1Y to 2Y struck at atm + 25bp
    And a forward-looking floor from 6M to 2Y struck at 3%
    When they are priced by <pricing>
    Then the <engine> prices satisfy put-call parity
    And the <engine> price is monotone and convex in the strike
    And the <engine> prices looking backward are at least those looking forward

    Examples:
      | engine      | pricing                                          |
      | PDE         | the PDE                                          |
      | Monte Carlo | Monte Carlo with Sobol sampling and 131072 paths |

  Scenario: A Bermudan lies between its bounds
    Given a receiver Bermudan exercisable from 6M to 18M ending at 2Y struck at atm
    When it is priced by the PDE
    And it is priced by Monte Carlo with 2 steps
    Then the PDE price is inside the Monte Carlo interval
    And the PDE price lies between its best European and the floor

  Scenario: The engines agree on sensitivities
    Given a payer swaption from 1Y to 2Y struck at atm
    When it is priced by the PDE
    And it is priced by Monte Carlo with Sobol sampling, 131072 paths and 2 steps
    Then the PDE delta to R3 is inside the Monte Carlo interval
    And the PDE vega is inside the Monte Carlo interval
    And the PDE vega to R4 is within 1% of the Monte Carlo one
