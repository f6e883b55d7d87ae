package org.weldbench.calc.text;

import java.util.Locale;
import java.util.Set;

/** The language and the units that a reader wants. */
public record Presentation(Locale locale, UnitSystem units) {
    public static final Presentation ENGLISH_SI = new Presentation(Locale.ENGLISH, UnitSystem.SI);

    /** Whether a comma in a number can only be the decimal sign. */
    public boolean commaIsDecimal() {
        return Set.of("ru", "uk").contains(locale.getLanguage());
    }
}
