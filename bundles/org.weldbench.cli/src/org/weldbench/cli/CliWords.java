package org.weldbench.cli;

import org.weldbench.calc.text.Phrasebook;

/** The wording of this bundle. */
final class CliWords {
    static final Phrasebook WORDS = new Phrasebook(CliWords.class);

    private CliWords() {}
}
