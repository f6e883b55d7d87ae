package org.weldbench.calc.mechanics;

import static org.weldbench.calc.CalcWords.WORDS;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.weldbench.calc.formula.Derivation;
import org.weldbench.calc.formula.Sum;
import org.weldbench.calc.formula.Term;
import org.weldbench.calc.geometry.Axis;
import org.weldbench.calc.geometry.Range;
import org.weldbench.calc.geometry.Vec;
import org.weldbench.calc.joint.AppliedLoad;
import org.weldbench.calc.joint.JointData;
import org.weldbench.calc.joint.Layout;
import org.weldbench.calc.joint.LoadState;
import org.weldbench.calc.joint.Wrench;
import org.weldbench.calc.text.Names;
import org.weldbench.calc.text.Phrase;
import org.weldbench.calc.units.Unit;

/** The cross-section of an attached plate beside its welds. */
public final class PlateSection {
    private final JointData joint;
    private final Axis widthAxis;
    private final double widthMm;
    private final Term width;

    /** A load state on one cut through the plate, with the greatest equivalent stress there. */
    public record Cut(LoadState state, Vec centre, double stressMPa) {}

    /** @param width the width that counts */
    public PlateSection(JointData joint, Term width) {
        this.joint = joint;
        this.width = width;
        widthMm = width.value();
        widthAxis = joint.lap() ? Axis.Y : joint.layout().longAxis();
    }

    /** The cut and the state with the greatest stress; empty if nothing loads the plate. */
    public Optional<Cut> worst() {
        return joint.states().stream().flatMap(this::cuts).max(Comparator.comparingDouble(Cut::stressMPa));
    }

    /** A force along the plate, through the middle of its section. */
    public AppliedLoad axial(Term forceN) {
        Vec middle = middle();
        return new AppliedLoad(
                forceN,
                joint.lap() ? new Wrench(1, 0, 0, 0, 0, 0) : new Wrench(0, 0, 1, 0, 0, 0),
                middle.x(),
                middle.y(),
                0);
    }

    public Term area() {
        return Term.formula("A_p", Unit.MM2, WORDS.of("term.plateArea"), "{0} · {1}", width, thickness());
    }

    private Vec middle() {
        return new Vec(
                joint.layout().extent(Axis.X).middle(),
                joint.layout().extent(Axis.Y).middle());
    }

    /** A lapped plate is cut at each end of the welds, where it carries the loads that act on that side. */
    private Stream<Cut> cuts(LoadState state) {
        Vec middle = middle();
        if (!joint.lap()) {
            return Stream.of(cut(state, middle));
        }
        Range xs = joint.layout().extent(Axis.X);
        return Stream.of(-1, 1).flatMap(side -> {
            List<AppliedLoad> loads = state.loads().stream()
                    .filter(load -> side * (load.x() - middle.x()) >= -Layout.TOUCH_MM)
                    .toList();
            return loads.isEmpty()
                    ? Stream.empty()
                    : Stream.of(
                            cut(LoadState.of(state.id(), loads), new Vec(side < 0 ? xs.min() : xs.max(), middle.y())));
        });
    }

    private Cut cut(LoadState state, Vec centre) {
        Wrench w = state.resultant().about(centre);
        List<Double> f = inPlateAxes(List.of(w.fx(), w.fy(), w.fz(), w.mx(), w.my(), w.mz()));
        double t = joint.attached().thicknessMm();
        double longer = Math.max(widthMm, t);
        double shorter = Math.min(widthMm, t);
        double sigma =
                (Math.abs(f.get(0)) + 6 * Math.abs(f.get(3)) / widthMm + 6 * Math.abs(f.get(4)) / t) / (widthMm * t);
        double tau = (Math.hypot(f.get(1), f.get(2)) + Math.abs(f.get(5)) * (3 + 1.8 * shorter / longer) / shorter)
                / (widthMm * t);
        return new Cut(state, centre, Measures.VON_MISES.of(sigma, tau, 0));
    }

    /** From Fx … Mz to the axial force, two shears, the strong and the weak moment, and the torque. */
    private <T> List<T> inPlateAxes(List<T> load) {
        IntStream order = joint.lap()
                ? IntStream.of(0, 1, 2, 5, 4, 3)
                : widthAxis == Axis.X ? IntStream.of(2, 0, 1, 4, 3, 5) : IntStream.of(2, 1, 0, 3, 4, 5);
        return order.mapToObj(load::get).toList();
    }

    public Derivation explain(Cut cut, Term strength, Phrase clause) {
        Term x = SectionTerms.measured("x_p", cut.centre().x(), Unit.MM, WORDS.of("term.plateCentre"));
        Term y = SectionTerms.measured("y_p", cut.centre().y(), Unit.MM, WORDS.of("term.plateCentre"));
        LoadTerms load = LoadTerms.reduce(cut.state().loads(), x, y);
        List<Term> f = inPlateAxes(load.all());
        Term t = thickness();
        Term area = area();
        boolean flat = widthMm >= t.value();
        Term sigma = new Sum()
                .addProduct("|{0}| / {1}", f.get(0), area)
                .addProduct("6 · |{0}| / ({1} · {2})", f.get(3), area, width)
                .addProduct("6 · |{0}| / ({1} · {2})", f.get(4), area, t)
                .as("σ", Unit.MPA, WORDS.of("term.plateSigma"));
        // The torsion term is Roark's approximation for a rectangle.
        Term tau = new Sum()
                .add("√({0}² + {1}²) / {2}", f.get(1), f.get(2), area)
                .addProduct(
                        "|{0}| · (3 + 1.8 · {1} / {2}) / ({3} · {1})",
                        f.get(5), flat ? t : width, flat ? width : t, area)
                .as("τ", Unit.MPA, WORDS.of("term.plateTau"));
        Term demand = Measures.VON_MISES.explain(new Measure.Stresses(sigma, tau, tau, tau));
        return new Derivation.Builder()
                .chapter(
                        WORDS.of("chapter.plate", joint.attached().id()),
                        List.of(WORDS.of("remark.plate", Names.of(widthAxis))),
                        List.of(area))
                .chapter(WORDS.of("chapter.plateLoads", cut.state().id()), List.of(), load.all())
                .chapter(WORDS.of("chapter.stress", joint.attached().id()), List.of(), List.of(demand))
                .verdict(demand, strength, clause);
    }

    private Term thickness() {
        return Term.of(
                "t",
                joint.attached().thicknessMm(),
                Unit.MM,
                WORDS.of("term.thickness", joint.attached().id()),
                Term.Origin.GIVEN);
    }
}
