package org.weldbench.calc.text;

/** The units in which quantities are shown. Files and calculations always use SI. */
public enum UnitSystem {
    SI,
    KGF_CM,
    US
}
