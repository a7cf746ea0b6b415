package fmm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressLogTest {
    @Test
    void isSilentOnQuickWorkAndSparingOnLongWork() {
        StringWriter text = new StringWriter();
        AtomicLong seconds = new AtomicLong();
        ProgressLog log = new ProgressLog(new PrintWriter(text), () -> seconds.get() * 1_000_000_000L);
        log.start("big");
        for (; seconds.get() <= 6; seconds.incrementAndGet()) {
            log.report("paths", seconds.get() / 10.0);
        }
        assertThat(text.toString().lines()).containsExactly("... big: paths, 20% (2 s)", "... big: paths, 50% (5 s)");
    }

    @Test
    void aBookShowsItsTradesAndTheTimeLeft() {
        StringWriter text = new StringWriter();
        AtomicLong seconds = new AtomicLong();
        ProgressLog log = new ProgressLog(new PrintWriter(text), () -> seconds.get() * 1_000_000_000L);
        log.start("book");
        log.trades("pricing", 0, 1000);
        seconds.set(60);
        log.trades("pricing", 200, 1000);
        assertThat(text.toString().lines())
                .containsExactly("... book: pricing, 200 of 1,000 trades, about 4 min left (60 s)");
    }
}
