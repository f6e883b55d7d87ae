package org.weldbench.calc.text;

/** Something cannot be done with the user's input, for a reason that the user can act on. */
public abstract class Refusal extends Exception {
    private final transient Phrase reason;

    protected Refusal(Phrase reason) {
        super(null, null, false, false);
        this.reason = reason;
    }

    public Phrase reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return reason.english();
    }
}
