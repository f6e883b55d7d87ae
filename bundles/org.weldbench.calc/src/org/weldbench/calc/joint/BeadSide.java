package org.weldbench.calc.joint;

/** Where a bead lies, looking down from +z along its path. */
public enum BeadSide {
    LEFT,
    RIGHT,
    /** Not stated: the worse side is taken. */
    EITHER
}
