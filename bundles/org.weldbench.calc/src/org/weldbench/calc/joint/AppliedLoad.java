package org.weldbench.calc.joint;

import org.weldbench.calc.formula.Term;

/** A load of one case at its point of application, in mm, with the factor that it has in a load state. */
public record AppliedLoad(Term factor, Wrench wrench, double x, double y, double z) {
    public Wrench aboutOrigin() {
        return wrench.times(factor.value()).actingAt(x, y, z);
    }
}
