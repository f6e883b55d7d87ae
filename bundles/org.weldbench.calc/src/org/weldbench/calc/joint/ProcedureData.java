package org.weldbench.calc.joint;

/** A welding procedure. */
public record ProcedureData(Method method, Ductility filler, PropertySet properties) {
    /** The welding processes, as far as the strength rules tell them apart. */
    public enum Method {
        MANUAL_ARC,
        GAS_SHIELDED,
        SUBMERGED_ARC,
        RESISTANCE
    }

    /** Whether an electrode is of the ductile kind that GOST marks with the suffix A. */
    public enum Ductility {
        HIGH,
        ORDINARY,
        UNKNOWN
    }
}
