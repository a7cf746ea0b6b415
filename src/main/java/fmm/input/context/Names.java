package fmm.input.context;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Looks up what the user has named. */
public final class Names<T> {
    private final Function<T, String> name;
    private final Map<String, List<T>> byLowerCase;

    public Names(List<T> all, Function<T, String> name) {
        this.name = name;
        byLowerCase = all.stream()
                .collect(Collectors.groupingBy(each -> name.apply(each).toLowerCase(Locale.ROOT)));
    }

    /** The one with this name, or else the only one that has it in another letter case. */
    public Optional<T> find(String wanted) {
        List<T> alike = byLowerCase.getOrDefault(wanted.toLowerCase(Locale.ROOT), List.of());
        return alike.stream()
                .filter(each -> alike.size() == 1 || name.apply(each).equals(wanted))
                .findFirst();
    }
}
