package org.weldbench.calc.joint;

import org.weldbench.calc.text.Phrase;
import org.weldbench.calc.text.Refusal;

/** A check cannot be worked out: an input is missing, or the code has no rule for the case. */
public final class NotCheckable extends Refusal {
    public NotCheckable(Phrase reason) {
        super(reason);
    }
}
