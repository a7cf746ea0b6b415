package fmm.spark;

import com.opengamma.strata.basics.date.HolidayCalendar;
import fmm.market.DailyCurve;
import fmm.market.FixingDays;
import fmm.market.Fixings;
import fmm.quote.QuoteSet;
import java.util.List;

/** The large objects that many tasks share. They travel once, and a task names them by number. */
interface MarketData {
    List<Class<?>> TYPES =
            List.of(DailyCurve.class, FixingDays.class, Fixings.class, QuoteSet.class, HolidayCalendar.class);

    /** In place of a number, for an object that is written out where it stands. */
    long UNNUMBERED = -1;

    MarketData NONE = new MarketData() {
        @Override
        public long numberOf(Object data) {
            return UNNUMBERED;
        }

        @Override
        public Object get(long number) {
            throw new IllegalStateException("no market data has the number " + number);
        }
    };

    long numberOf(Object data);

    Object get(long number);
}
