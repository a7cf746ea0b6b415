package fmm.input.check;

import fmm.check.Quantity;
import fmm.engine.PricingRefusal;
import fmm.engine.Sensitivity;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.document.Suggestions;
import fmm.market.Tenor;
import fmm.model.Model;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads {@code of} and {@code sensitivities}. */
public final class Quantities {
    private static final Pattern SENSITIVITY =
            Pattern.compile("(delta|vega)(?:[\\s-]+R(\\d{1,9}))?", Pattern.CASE_INSENSITIVE);
    private static final List<String> SENSITIVITY_FORMS = List.of("delta", "delta R1", "vega", "vega R1");

    private Quantities() {}

    /** @param others the words that are allowed besides sensitivities */
    static Quantity of(Fields check, Tenor tenor, String... others) {
        Optional<Field> field = check.optional("of");
        if (field.isEmpty()) {
            return new Quantity.OfPrice();
        }
        Optional<Sensitivity> sensitivity = sensitivity(field.get(), tenor);
        if (sensitivity.isPresent()) {
            return new Quantity.OfSensitivity(sensitivity.get());
        }
        String word = field.get()
                .word(Stream.concat(Stream.of(others), SENSITIVITY_FORMS.stream())
                        .toList());
        return word.equals("price") ? new Quantity.OfPrice() : new Quantity.OfImpliedVolatility();
    }

    /** A bare {@code delta} or {@code vega} stands for the parallel one and that of every rate. */
    public static List<Sensitivity> listed(Field item, Model model) {
        Sensitivity named = sensitivity(item, model.tenor())
                .orElseThrow(() -> item.refuseText(
                        "which is not a sensitivity", Suggestions.among(item.text(), SENSITIVITY_FORMS)));
        List<Sensitivity> all = named.rate() == Sensitivity.ALL_RATES
                ? IntStream.rangeClosed(0, model.tenor().periods())
                        .mapToObj(rate -> new Sensitivity(named.kind(), rate))
                        .toList()
                : List.of(named);
        try {
            all.forEach(sensitivity -> sensitivity.admit(model));
        } catch (PricingRefusal refusal) {
            throw item.refuseText("but " + refusal.reason(), refusal.remedy());
        }
        return all;
    }

    private static Optional<Sensitivity> sensitivity(Field field, Tenor tenor) {
        Matcher matcher = SENSITIVITY.matcher(field.text());
        if (!matcher.matches()) {
            return Optional.empty();
        }
        Sensitivity.Kind kind = Sensitivity.Kind.valueOf(matcher.group(1).toUpperCase(Locale.ROOT));
        if (matcher.group(2) == null) {
            return Optional.of(new Sensitivity(kind, Sensitivity.ALL_RATES));
        }
        int rate = Integer.parseInt(matcher.group(2));
        if (rate < 1 || rate > tenor.periods()) {
            throw field.refuseText("but there is no such rate", "Name one from R1 to R" + tenor.periods() + ".");
        }
        return Optional.of(new Sensitivity(kind, rate));
    }
}
