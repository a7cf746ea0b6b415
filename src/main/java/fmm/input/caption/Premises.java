package fmm.input.caption;

import com.opengamma.strata.basics.date.DayCount;
import fmm.market.RateIndex;
import fmm.market.Schedule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a file or a column is taken for. A caption that says otherwise is held against it. */
public final class Premises {
    /** A file may be dated by the morning on which it was made, after a long weekend. */
    private static final int DAYS_TO_MAKE_A_FILE = 4;

    private static final List<Sense> USUAL = List.of(
            Sense.IN_FULL,
            Sense.A_YEAR,
            Sense.TODAY,
            Sense.BOTH_LEGS,
            Sense.OUR_VIEW,
            Sense.MID,
            Sense.DIRTY,
            Sense.BASE_CASE,
            Sense.THE_VALUE,
            Sense.LIVE);

    private final @Nullable Schedule market;
    private final Map<Topic, Sense> taken;
    private final Set<Topic> moot;
    private final @Nullable DayCount dayCount;

    private Premises(@Nullable Schedule market, Map<Topic, Sense> taken, Set<Topic> moot, @Nullable DayCount dayCount) {
        this.market = market;
        this.taken = taken;
        this.moot = moot;
        this.dayCount = dayCount;
    }

    /** @param market null if it has no dates, and so no currency and no index either */
    public static Premises on(@Nullable Schedule market) {
        return new Premises(market, Map.of(), Set.of(), null).taking(USUAL.toArray(Sense[]::new));
    }

    public Premises taking(Sense... senses) {
        Map<Topic, Sense> more = new HashMap<>(taken);
        Set<Topic> left = new HashSet<>(moot);
        for (Sense sense : senses) {
            more.put(sense.topic(), sense);
            left.remove(sense.topic());
        }
        return new Premises(market, more, left, dayCount);
    }

    public Premises counting(DayCount days) {
        return new Premises(market, taken, moot, days);
    }

    /** Where these have no bearing, or the reader honours them itself. */
    public Premises whatever(Topic... topics) {
        return new Premises(
                market, taken, Stream.concat(moot.stream(), Stream.of(topics)).collect(Collectors.toSet()), dayCount);
    }

    public Premises only(Topic... topics) {
        return whatever(Stream.of(Topic.values())
                .filter(topic -> !List.of(topics).contains(topic))
                .toArray(Topic[]::new));
    }

    /** Its unknown words, and those that speak of something that the reader does not. */
    public List<String> unread(Caption caption) {
        return Stream.of(
                        caption.unknown.stream(),
                        caption.senses.stream()
                                .filter(said -> !moot.contains(said.meaning().topic())
                                        && !taken.containsKey(said.meaning().topic()))
                                .map(Mention::words),
                        caption.dayCounts.stream()
                                .filter(said -> dayCount == null && !moot.contains(Topic.DAY_COUNT))
                                .map(Mention::words))
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }

    /** One at most for each topic. */
    public List<Objection> objections(Caption caption) {
        List<Objection> found = new ArrayList<>();
        if (market != null) {
            found.addAll(toTheMarket(caption, market));
        }
        if (dayCount != null) {
            against(Topic.DAY_COUNT, caption.dayCounts, dayCount::equals, "rates are read as " + dayCount.getName())
                    .ifPresent(found::add);
        }
        caption.senses.stream()
                .map(said -> said.meaning().topic())
                .distinct()
                .forEach(topic -> Optional.ofNullable(taken.get(topic))
                        .flatMap(sense -> against(topic, caption.on(topic), sense::equals, sense.reading()))
                        .ifPresent(found::add));
        found.removeIf(objection -> moot.contains(objection.topic()));
        return found;
    }

    private static List<Objection> toTheMarket(Caption caption, Schedule market) {
        RateIndex index = market.index();
        List<Mention<String>> currencies = Stream.concat(
                        caption.currencies.stream(),
                        caption.indices.stream()
                                .map(said -> new Mention<>(said.meaning().currency(), said.words())))
                .toList();
        List<Mention<Boolean>> rates = Stream.concat(
                        caption.indices.stream().map(said -> new Mention<>(said.meaning() == index, said.words())),
                        caption.otherRates.stream().map(words -> new Mention<>(false, words)))
                .toList();
        return Stream.of(
                        against(
                                        Topic.CURRENCY,
                                        currencies,
                                        index.currency()::equals,
                                        "the market is in " + index.currency())
                                .or(() -> against(
                                        Topic.INDEX, rates, Boolean::booleanValue, "the market's index is " + index)),
                        toTheDate(caption, market))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Objection> toTheDate(Caption caption, Schedule market) {
        String reading = "the market is as of " + market.asOf();
        boolean confirmed =
                caption.days.stream().anyMatch(said -> said.meaning().include(market));
        return caption.days.stream()
                .filter(said -> !said.meaning().include(market))
                .filter(said -> !(said.meaning().ofExport() && said.meaning().follow(market.asOf(), Long.MAX_VALUE)))
                .map(said -> new Objection(
                        Topic.DATE,
                        said.words(),
                        reading,
                        !confirmed
                                && !said.meaning().ofExport()
                                && (said.meaning().ofValuation()
                                        || !said.meaning().follow(market.asOf(), DAYS_TO_MAKE_A_FILE))))
                .max(Comparator.comparing(Objection::certain))
                .or(() -> against(Topic.DATE, caption.months, market.asOf().getMonth()::equals, reading));
    }

    private static <T> Optional<Objection> against(
            Topic topic, List<Mention<T>> said, Predicate<T> fits, String reading) {
        return said.stream()
                .filter(each -> !fits.test(each.meaning()))
                .findFirst()
                .map(each -> new Objection(
                        topic,
                        each.words(),
                        reading,
                        said.stream().map(Mention::meaning).noneMatch(fits)));
    }
}
