@tagged
Feature: Steps of each kind

  Background:
    Given the forward rates
      | end | forward | volatility |
      | 1Y  | 3%      | 20%        |
      | 2Y  | 3.2%    | 22%        |
    And the correlation matrix
      | 1   | 0.8 |
      | 0.8 | 1   |

  Scenario Outline: At <strike>
    Given a stress "up" with a parallel shift of 50bp and volatility times 1.2
    And a payer swaption "one" from 1Y to 2Y struck at <strike> on a notional of 1e6
    And a receiver Bermudan exercisable at T0 and T1 ending at T2 struck at 3%
    When they are priced by Monte Carlo with 1e4 paths, 2 steps and seed 3
    And they are priced by the PDE on the uniform grid with 16 intervals
    Then the PDE price is inside the Monte Carlo interval with 95% confidence
    And the PDE delta to R2 is within 1% of the Monte Carlo one
    And the PDE converges at order 2 over 8, 16 and 32 intervals

    Examples:
      | strike |
      | atm    |
