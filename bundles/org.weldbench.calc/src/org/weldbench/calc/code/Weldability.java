package org.weldbench.calc.code;

import static org.weldbench.calc.CalcWords.WORDS;

import org.jspecify.annotations.Nullable;
import org.weldbench.calc.formula.Term;
import org.weldbench.calc.text.Phrase;
import org.weldbench.calc.units.Unit;

/** The groups of weldability by the lecture's carbon equivalent. */
public enum Weldability {
    GOOD,
    FAIR,
    LIMITED,
    POOR;

    /** Contents are in per cent; an element that is not given is taken as absent. */
    public static Term carbonEquivalent(
            double carbon,
            @Nullable Double manganese,
            @Nullable Double nickel,
            @Nullable Double chromium,
            @Nullable Double molybdenum,
            @Nullable Double vanadium) {
        return Term.formula(
                "CE",
                Unit.PERCENT,
                WORDS.of("term.carbonEquivalent"),
                "{0} + 0.05 · {1} + 0.067 · {2} + 0.1 · ({3} + {4} + {5})",
                content("C", carbon),
                content("Mn", manganese),
                content("Ni", nickel),
                content("Cr", chromium),
                content("Mo", molybdenum),
                content("V", vanadium));
    }

    public static Weldability of(Term carbonEquivalent) {
        double percent = Math.round(carbonEquivalent.value() * 1e9) / 1e9;
        if (percent < 0.39) {
            return percent < 0.25 ? GOOD : FAIR;
        }
        return percent <= 0.5 ? LIMITED : POOR;
    }

    private static Term content(String symbol, @Nullable Double percent) {
        return Term.given(symbol, percent, 0, Unit.PERCENT, Phrase.verbatim(symbol));
    }
}
