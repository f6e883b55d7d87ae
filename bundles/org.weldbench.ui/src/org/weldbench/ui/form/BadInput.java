package org.weldbench.ui.form;

import org.weldbench.calc.text.Phrase;
import org.weldbench.calc.text.Refusal;

/** What was typed cannot be the value of its field. */
public final class BadInput extends Refusal {
    public BadInput(Phrase reason) {
        super(reason);
    }
}
