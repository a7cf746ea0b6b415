@paper
Feature: European swaptions on the paper's market

  Background:
    Given the market "../scenarios/paper/parts/market.yaml"
    And the model "../scenarios/paper/parts/model.yaml"

  Scenario Outline: The engines agree on a <side> from <expiry> to <end> at <strike>
    Given a <side> swaption from <expiry> to <end> struck at <strike>
    When it is priced by Monte Carlo with 1e6 paths
    And it is priced by the PDE
    Then the PDE price is inside the Monte Carlo interval

    Examples:
      | side     | expiry | end | strike     |
      | payer    | T1     | T4  | atm        |
      | receiver | T1     | T5  | atm + 10bp |
      | receiver | 6M     | 15M | 0.95 atm   |
      | payer    | 0.75   | T5  | 1.5%       |

  Scenario: A one-period swaption implies its own rate's volatility at every strike
    Given a payer swaption "out of the money" from T1 to T2 struck at 1.1 atm
    And a receiver swaption "in the money" from T1 to T2 struck at 1.1 atm
    When they are priced by the PDE with a tolerance of 1e-6
    Then the PDE implied volatility is between 14.999% and 15.001%

  Scenario: The published grid and the automatic one find the same price
    Given a payer swaption from T1 to T3 struck at atm
    When it is priced by the PDE
    And it is priced by the PDE on the published grid with 128 intervals and live rates only
    Then the "pde-2" price is within 0.1% of the "pde" one

  Scenario: The PDE converges at second order
    Given a receiver swaption from T1 to T4 struck at atm
    When it is priced by the PDE
    Then the PDE converges at order 2
    And the PDE converges at order 2 in time
