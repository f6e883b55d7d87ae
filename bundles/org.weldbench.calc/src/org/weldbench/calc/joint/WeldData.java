package org.weldbench.calc.joint;

import static org.weldbench.calc.CalcWords.WORDS;

import java.util.OptionalDouble;
import org.weldbench.calc.formula.Term;
import org.weldbench.calc.geometry.Curve;
import org.weldbench.calc.units.Unit;

/**
 * One weld.
 *
 * @param leg of a fillet; for a butt weld, its throat
 * @param ownWallMm the thickness of the attached wall at this weld, if it is not the part's
 */
public record WeldData(
        String id, WeldKind kind, Term throat, Term leg, BeadSide side, Curve path, OptionalDouble ownWallMm) {
    public static WeldData filletByLeg(
            String id, double legMm, Term beta, BeadSide side, Curve path, OptionalDouble ownWallMm) {
        Term leg = Term.of("k_" + id, legMm, Unit.MM, WORDS.of("term.leg", id), Term.Origin.GIVEN);
        Term throat = Term.formula("a_" + id, Unit.MM, WORDS.of("term.throat", id), "{0} · {1}", beta, leg);
        return new WeldData(id, WeldKind.FILLET, throat, leg, side, path, ownWallMm);
    }

    public static WeldData filletByThroat(
            String id, double throatMm, Term beta, BeadSide side, Curve path, OptionalDouble ownWallMm) {
        Term throat = givenThroat(id, throatMm);
        Term leg = Term.formula("k_" + id, Unit.MM, WORDS.of("term.leg", id), "{0} / {1}", throat, beta);
        return new WeldData(id, WeldKind.FILLET, throat, leg, side, path, ownWallMm);
    }

    public static WeldData butt(String id, double throatMm, boolean partial, Curve path, OptionalDouble ownWallMm) {
        Term throat = givenThroat(id, throatMm);
        return new WeldData(
                id,
                partial ? WeldKind.PARTIAL_PENETRATION : WeldKind.FULL_PENETRATION,
                throat,
                throat,
                BeadSide.EITHER,
                path,
                ownWallMm);
    }

    public boolean fillet() {
        return kind == WeldKind.FILLET;
    }

    public WeldData withPath(Curve other) {
        return new WeldData(id, kind, throat, leg, side, other, ownWallMm);
    }

    private static Term givenThroat(String id, double throatMm) {
        return Term.of("a_" + id, throatMm, Unit.MM, WORDS.of("term.throat", id), Term.Origin.GIVEN);
    }
}
