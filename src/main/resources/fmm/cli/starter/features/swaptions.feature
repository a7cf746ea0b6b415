# 'fmm steps' lists all the steps.
Feature: Swaptions

  Background:
    Given the forward rates
      | end | forward | volatility |
      | 1Y  | 3%      | 20%        |
      | 2Y  | 3.2%    | 22%        |
      | 3Y  | 3.4%    | 21%        |
    And a correlation of 0.8

  Scenario Outline: The engines agree at <strike>
    Given a payer swaption from 1Y to 3Y struck at <strike>
    When it is priced by Monte Carlo
    And it is priced by the PDE
    Then the PDE price is inside the Monte Carlo interval
    And the PDE prices satisfy put-call parity

    Examples:
      | strike     |
      | atm        |
      | atm - 50bp |
