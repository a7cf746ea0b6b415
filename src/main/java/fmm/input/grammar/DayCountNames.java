package fmm.input.grammar;

import com.opengamma.strata.basics.date.DayCount;
import fmm.input.document.Field;
import fmm.input.document.Suggestions;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The one grammar of day counts. */
public final class DayCountNames {
    private static final List<String> DAY_COUNTS =
            List.of("Act/365F", "Act/360", "Act/Act ISDA", "Act/365.25", "30/360 ISDA", "30E/360");
    private static final Map<String, String> OTHER_NAMES = Map.of(
            "act365",
            "act365f",
            "act365fixed",
            "act365f",
            "actact",
            "actactisda",
            "30360",
            "30360isda",
            "30360bondbasis",
            "30360isda",
            "a360",
            "act360",
            "a365f",
            "act365f");

    private static final Map<String, DayCount> BY_PLAIN_NAME =
            DAY_COUNTS.stream().collect(Collectors.toUnmodifiableMap(DayCountNames::plain, DayCount::of));

    private DayCountNames() {}

    public static DayCount read(Field field) {
        return find(field.text())
                .orElseThrow(() -> field.refuseText("which is not known", Suggestions.among(field.text(), DAY_COUNTS)));
    }

    public static Optional<DayCount> find(String name) {
        String given = plain(name);
        return Optional.ofNullable(BY_PLAIN_NAME.get(OTHER_NAMES.getOrDefault(given, given)));
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replace("actual", "act").replaceAll("[^a-z0-9]", "");
    }
}
