@import fmm.check.Verdict
@param Verdict verdict
<span class="verdict ${verdict.label()}">${verdict.symbol()} ${verdict.label()}</span>
