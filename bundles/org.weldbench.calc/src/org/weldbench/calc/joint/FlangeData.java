package org.weldbench.calc.joint;

import static org.weldbench.calc.CalcWords.WORDS;

import java.util.List;
import java.util.OptionalDouble;
import org.weldbench.calc.formula.Term;
import org.weldbench.calc.geometry.Range;
import org.weldbench.calc.units.Unit;

/**
 * The base as an unstiffened flange that spans along x, and bends away from the welds except near its webs.
 *
 * @param boxWidthMm the outer width of a box; empty for an I-section
 */
public record FlangeData(double centreXMm, double webMm, OptionalDouble boxWidthMm) {
    public Term web() {
        return Term.of("t_w", webMm, Unit.MM, WORDS.of("term.web"), Term.Origin.GIVEN);
    }

    /** The strips of the flange that are stiff enough to count. */
    public List<Range> stiffStrips(double effectiveWidthMm) {
        if (boxWidthMm.isEmpty()) {
            return List.of(Range.around(centreXMm, effectiveWidthMm));
        }
        Range box = Range.around(centreXMm, boxWidthMm.getAsDouble());
        double each = effectiveWidthMm / 2;
        return effectiveWidthMm >= box.size()
                ? List.of(box)
                : List.of(new Range(box.min(), box.min() + each), new Range(box.max() - each, box.max()));
    }
}
