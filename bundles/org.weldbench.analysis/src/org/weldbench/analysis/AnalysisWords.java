package org.weldbench.analysis;

import org.weldbench.calc.text.Phrasebook;

/** The wording of this bundle. */
public final class AnalysisWords {
    public static final Phrasebook WORDS = new Phrasebook(AnalysisWords.class);

    private AnalysisWords() {}
}
