package org.weldbench.calc.mechanics;

import org.weldbench.calc.formula.Term;
import org.weldbench.calc.geometry.Curve;
import org.weldbench.calc.geometry.Segment;
import org.weldbench.calc.joint.WeldData;

/**
 * A piece of the throat section: what counts of a weld, or of a part of it.
 *
 * @param name the weld's id, numbered if the weld counts in several pieces
 * @param throat the throat that counts
 * @param length the length that counts
 */
public record Strip(String name, WeldData weld, Curve path, Term throat, Term length) {
    public double areaMm2() {
        return throat.value() * path.lengthMm();
    }

    /** The width that has its own inertia: that of a butt weld on a line. Fillets and rings are thin. */
    public double widthMm() {
        return !weld.fillet() && path instanceof Segment ? throat.value() : 0;
    }

    double inertiaAlongMm4() {
        return throat.value() * path.spreadAlong();
    }

    double inertiaAcrossMm4() {
        return throat.value() * path.spreadAcross() + areaMm2() * widthMm() * widthMm() / 12;
    }
}
