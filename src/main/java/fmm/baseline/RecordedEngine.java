package fmm.baseline;

import fmm.engine.external.PlugInEngine;
import fmm.input.document.Field;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/**
 * An engine in a results document.
 *
 * @param method as a scenario file has it; a plug-in's also names the pricer
 */
record RecordedEngine(String method, String settings) {
    /** By name. */
    static Map<String, RecordedEngine> of(Field scenario) {
        Map<String, RecordedEngine> all = new LinkedHashMap<>();
        for (Field engine : Recorded.list(scenario, "engines")) {
            String settings = Recorded.text(engine, "settings");
            all.put(Recorded.text(engine, "name"), new RecordedEngine(method(settings), settings));
        }
        return all;
    }

    /** Every release starts an engine's settings with its method, in words. */
    private static String method(String settings) {
        String method = settings.split("[:;]", 2)[0].toLowerCase(Locale.ROOT).replace(' ', '-');
        return method.equals(PlugInEngine.METHOD) ? settings.replaceFirst("; only for [a-z, ]+$", "") : method;
    }
}
