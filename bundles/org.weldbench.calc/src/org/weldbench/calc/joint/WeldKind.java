package org.weldbench.calc.joint;

/** What a weld is, for the rules that apply to it. */
public enum WeldKind {
    FILLET,
    FULL_PENETRATION,
    PARTIAL_PENETRATION
}
