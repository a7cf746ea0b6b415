@frozen
Feature: Frozen steps

  Scenario: The paper's swaption
    Given the forward rates
      | end  | forward | volatility |
      | 0.25 | 1%      | 20%        |
      | 0.5  | 1.3%    | 15%        |
      | 0.75 | 1.4%    | 25%        |
    And a correlation of 0.5
    And a payer swaption "atm" from T1 to T3 struck at atm
    When it is priced by Monte Carlo with 5e5 paths, 1 step and seed 1
    And it is priced by the PDE
    Then the PDE price is inside the Monte Carlo interval
    And the PDE price is between 2.36bp and 2.37bp

  Scenario Outline: A cap under <dynamics>
    Given the market "market.yaml"
    And <dynamics>
    And a volatility of <volatility>
    And an exponential correlation of 0.1
    And a cap from T1 to T3 struck at atm on a notional of 100
    When it is priced by the PDE
    And it is priced in closed form
    Then the PDE price is within 0.1% of the closed-form one

    Examples:
      | dynamics                        | volatility |
      | normal dynamics                 | 80bp       |
      | cev dynamics with a beta of 0.5 | 4%         |
