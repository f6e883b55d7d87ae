package org.weldbench.calc.joint;

/** A fact about a joint that some rule asks for. */
public enum Trait {
    /** Transfers no working load, and gets no stress check. */
    BINDING,
    INSPECTED,
    SITE,
    TAPERED,
    STIFFENER,
    EQUAL_STRENGTH
}
