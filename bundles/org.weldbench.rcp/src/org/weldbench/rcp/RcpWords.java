package org.weldbench.rcp;

import org.weldbench.calc.text.Phrasebook;

/** The wording of this bundle. */
final class RcpWords {
    static final Phrasebook WORDS = new Phrasebook(RcpWords.class);

    private RcpWords() {}
}
