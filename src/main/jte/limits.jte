<section>
  <h2>Limits of the method</h2>
  <ul>
    <li>Agreement shows that the engines compute the stated model correctly. It does not show that the model, or its
      parameters, suit the market. A wrong input gives the same wrong price in every engine.</li>
    <li>Volatility is deterministic. For a booked trade, so are the basis to the discount curve and the effects of a payment
      lag, a lookback and a lockout: today's cash flows are exact, and their small convexity is left out. Each booked trade
      has the model on its own periods. The engines share its schedule and its coupons that are fixed already, so only an
      outside price, or <code>cashflows.csv</code>, checks those.</li>
    <li>A calibrated model matches the market at its own quotes only. The engines and the market's formula share how those
      are read and interpolated. A range among challengers is as wide as the models chosen, and no bound on model risk.</li>
    <li>A grid's error and a simulation's time-step bias are estimates, not bounds. With many rates, the PDE reaches less
      precision; an engine that misses its tolerance says so, and no check passes on that price.</li>
    <li>A Monte Carlo interval relies on its mean being nearly normal, so at least 100 paths must pay. A Bermudan's
      simulated price is a lower bound, and its interval reaches past an upper one.</li>
    <li>A check cannot see a mistake that is smaller than its threshold, or one in a price that it does not look at.
      <code>fmm mutate</code> measures what a suite can see.</li>
    <li>This report is evidence for a validation. It is not an approval, and implies no regulatory compliance.</li>
  </ul>
</section>
