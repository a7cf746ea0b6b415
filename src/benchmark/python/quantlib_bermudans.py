"""Times QuantLib's FdHullWhiteSwaptionEngine on the coarsest grid that prices each trade accurately enough.

Each line of input is a Bermudan on an annual tenor: first exercise, end, payer (1 or 0), strike, flat forward, mean reversion,
volatility, reference price and relative accuracy. Each line of output is the seconds taken and the grid's size.
"""
import math
import sys
import time

import QuantLib as ql

TODAY = ql.Date(2, 1, 2025)
DAY_COUNT = ql.Actual365Fixed()
BEST_OF = 3
# Steps in time, and as many nodes.
SIZES = [round(25 * 2 ** (n / 2)) for n in range(11)]


def bermudan(first, end, payer, strike, curve):
    dates = [TODAY + 365 * year for year in range(first, end + 1)]
    schedule = ql.Schedule(dates, ql.NullCalendar(), ql.Unadjusted)
    index = ql.IborIndex("flat", ql.Period(365, ql.Days), 0, ql.USDCurrency(), ql.NullCalendar(), ql.Unadjusted, False, DAY_COUNT, curve)
    side = ql.VanillaSwap.Payer if payer else ql.VanillaSwap.Receiver
    swap = ql.VanillaSwap(side, 1, schedule, strike, DAY_COUNT, schedule, index, 0, DAY_COUNT)
    return ql.Swaption(swap, ql.BermudanExercise(dates[:-1]))


def timed(swaption, model, size):
    swaption.setPricingEngine(ql.FdHullWhiteSwaptionEngine(model, size, size))
    started = time.perf_counter()
    price = swaption.NPV()
    return time.perf_counter() - started, price


def race(first, end, payer, strike, forward, reversion, volatility, reference, accuracy):
    curve = ql.YieldTermStructureHandle(ql.FlatForward(TODAY, math.log1p(forward), DAY_COUNT))
    swaption = bermudan(int(first), int(end), payer, strike, curve)
    model = ql.HullWhite(curve, reversion, volatility)
    for size in SIZES:
        seconds, price = timed(swaption, model, size)
        if abs(price / reference - 1) <= accuracy:
            return min(seconds, *(timed(swaption, model, size)[0] for _ in range(BEST_OF - 1))), size
    sys.exit(f"QuantLib's {price} is not the reference {reference}")


ql.Settings.instance().evaluationDate = TODAY
for line in sys.stdin:
    print(*race(*map(float, line.split())))
