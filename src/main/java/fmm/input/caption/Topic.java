package fmm.input.caption;

import java.util.EnumSet;
import java.util.Set;

/** Something that a file can say of its numbers, and that changes what they mean. */
public enum Topic {
    CURRENCY("Correct the market, or name its file."),
    INDEX("Correct the market, or name its file."),
    DATE("Correct 'as-of', or name that day's file."),
    SCALE("Give them in full, or put their unit in their column's heading, as in '(USD millions)'."),
    UNIT("Correct 'unit', or give the numbers as they are read."),
    CONTENT("Correct 'holds', or name another file or sheet."),
    COMPOUNDING("State a curve's 'compounding' as the file has it, or convert the rates."),
    DAY_COUNT("State a curve's 'day-count' as the file has it, or convert the rates."),
    VOLATILITY("Correct 'holds', or export only that kind."),
    HORIZON("Give volatilities and rates for a year."),
    OPTIONS("Correct 'instrument', or name another file or sheet."),
    DATE_ORDER("Correct 'date-order', or the file."),
    TIME_UNIT("Convert the column, and correct its heading."),
    DIRECTION("Correct one of the two."),
    DAY("Name today's file or column."),
    LEG("Give the whole trade's figure, or name the column's key under 'columns'."),
    VIEW("Give them from our side."),
    QUOTE("Give mids."),
    ACCRUED("Give prices with accrued interest."),
    CASE("Give the figures without a shock."),
    MEASURE("Name the column with the values themselves."),
    STATE("Leave out what is not live, and export again what failed."),
    STRUCTURE("Value such trades apart.");

    private static final Set<Topic> OPEN_TO_CHOICE =
            EnumSet.of(INDEX, DAY, LEG, VIEW, QUOTE, ACCRUED, CASE, MEASURE, STATE, STRUCTURE, CONTENT);

    private final String remedy;

    Topic(String remedy) {
        this.remedy = remedy;
    }

    String remedy() {
        return remedy;
    }

    /** Whether a scenario that names such a column or sheet may well mean it. */
    boolean isOpenToChoice() {
        return OPEN_TO_CHOICE.contains(this);
    }
}
