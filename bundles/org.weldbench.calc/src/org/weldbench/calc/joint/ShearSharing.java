package org.weldbench.calc.joint;

/** Which welds take a force in their plane. */
public enum ShearSharing {
    /** Those that run along the force. */
    PARALLEL,
    /** All, by area. */
    UNIFORM
}
