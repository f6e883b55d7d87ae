package org.weldbench.calc;

import org.weldbench.calc.text.Phrasebook;

/** The wording of this bundle. */
public final class CalcWords {
    public static final Phrasebook WORDS = new Phrasebook(CalcWords.class);

    private CalcWords() {}
}
