package fmm.gherkin;

import fmm.input.document.Node;

/** How a Then step names the engines that it is about. */
final class EngineWords {
    static final String ENGINE = "(PDE|Monte Carlo|closed-form|market-formula|external|plug-in|\"[^\"]+\")";

    /** The start of a step about one engine. */
    static final String THE_ENGINE = "^(?i)the " + ENGINE + " ";

    private EngineWords() {}

    /** A check that so far has only its {@code engine}. */
    static Node.Mapping checkOn(String words, Draft draft) {
        return draft.mapping().with("engine", engines(words, draft));
    }

    static Node engines(String words, Draft draft) {
        return words.startsWith("\"")
                ? draft.text(words.substring(1, words.length() - 1))
                : draft.engines().using(Phrases.lower(words).replace(' ', '-'));
    }
}
