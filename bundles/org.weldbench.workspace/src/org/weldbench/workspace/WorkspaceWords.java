package org.weldbench.workspace;

import org.weldbench.calc.text.Phrasebook;

/** The wording of this bundle. */
final class WorkspaceWords {
    static final Phrasebook WORDS = new Phrasebook(WorkspaceWords.class);

    private WorkspaceWords() {}
}
