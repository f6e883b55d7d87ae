package org.weldbench.calc.joint;

/** How the attached part meets the base. */
public enum JointKind {
    BUTT,
    TEE,
    LAP,
    CORNER
}
