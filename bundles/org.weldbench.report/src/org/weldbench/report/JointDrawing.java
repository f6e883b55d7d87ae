package org.weldbench.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.weldbench.analysis.result.Check;
import org.weldbench.analysis.result.JointResult;
import org.weldbench.analysis.result.StressProfile;
import org.weldbench.analysis.result.Subject;
import org.weldbench.calc.geometry.Axis;
import org.weldbench.calc.geometry.Range;
import org.weldbench.calc.geometry.Vec;
import org.weldbench.calc.joint.AppliedLoad;
import org.weldbench.calc.joint.BeadSide;
import org.weldbench.calc.joint.JointData;
import org.weldbench.calc.joint.Layout;
import org.weldbench.calc.joint.LoadState;
import org.weldbench.calc.joint.WeldData;
import org.weldbench.calc.mechanics.WorstPoint;
import org.weldbench.calc.text.Numbers;
import org.weldbench.calc.text.Phrase;
import org.weldbench.calc.units.Unit;

/** A joint's welds to scale, with axes, dimensions, centroid, loads, and the utilisation along each weld as colour and as height. */
public final class JointDrawing {
    private static final double ORDINATE = 20;
    private static final double MARGIN = 46;
    private static final int CURVE_POINTS = 48;

    private final JointData joint;
    private final Optional<LoadState> state;
    private final Optional<StressProfile> profile;
    private final Range xs;
    private final Range ys;

    /** What lies under the pointer. */
    public record Hit(WeldData weld, Optional<StressProfile.Station> station) {}

    /** @param stateId empty, or unknown, for the state that governs */
    public JointDrawing(JointResult result, Optional<String> stateId) {
        Subject subject = result.subject().orElseThrow();
        joint = subject.joint();
        Optional<String> governing = Check.governing(
                        result.checks().stream().filter(check -> check.kind() == Check.Kind.WELD))
                .map(Check::state);

        state = stateId.flatMap(this::state)
                .or(() -> governing.flatMap(this::state))
                .or(() -> joint.states().stream().findFirst());
        profile = governing.isPresent() ? state.flatMap(chosen -> StressProfile.of(subject, chosen)) : Optional.empty();
        xs = joint.layout().extent(Axis.X);
        ys = joint.layout().extent(Axis.Y);
    }

    private Optional<LoadState> state(String id) {
        return joint.states().stream()
                .filter(candidate -> candidate.id().equals(id))
                .findFirst();
    }

    /** The view that shows the welds, and the loads unless they are so far off that the welds would shrink to nothing. */
    public Viewport fit(double width, double height, double lineHeight) {
        double reach = 2 * Math.max(xs.size(), ys.size());
        Range wide = xs;
        Range high = ys;
        for (AppliedLoad load : state.map(LoadState::loads).orElse(List.of())) {
            if (Math.hypot(load.x() - xs.middle(), load.y() - ys.middle()) < reach) {
                wide = wide.union(new Range(load.x(), load.x()));
                high = high.union(new Range(load.y(), load.y()));
            }
        }
        double top = 2 * lineHeight + MARGIN / 2;
        double bottom = 2.5 * lineHeight + MARGIN;
        double left = MARGIN + 3 * lineHeight;
        double scale = Math.min(
                Math.max(40, width - left - MARGIN) / Math.max(1, wide.size()),
                Math.max(40, height - top - bottom) / Math.max(1, high.size()));
        return new Viewport(
                scale,
                new Vec(
                        (width + left - MARGIN) / 2 - scale * wide.middle(),
                        (height + top - bottom) / 2 + scale * high.middle()));
    }

    public List<Mark> draw(
            Viewport view, double width, double height, double lineHeight, Optional<String> selectedWeld) {
        var pen = new Pen();
        axes(pen, view, width, height - 1.5 * lineHeight, lineHeight);
        dimensions(pen, view, lineHeight);
        for (WeldData weld : joint.welds()) {
            Vec[] points = IntStream.rangeClosed(0, CURVE_POINTS)
                    .mapToObj(i -> view.toPixels(weld.path().at((double) i / CURVE_POINTS)))
                    .toArray(Vec[]::new);
            if (selectedWeld.filter(weld.id()::equals).isPresent()) {
                pen.line(Mark.Ink.SELECTION, width(weld, view) + 4, points);
            }
            pen.line(Mark.Ink.FAINT, width(weld, view), points);
        }
        profile.ifPresent(stresses -> stresses(pen, view, stresses));
        joint.welds().stream()
                .filter(weld -> weld.path().lengthMm() * view.pixelsPerMm() > 2.5 * lineHeight)
                .forEach(weld -> label(pen, view, weld));
        state.ifPresent(loads -> LoadArrows.draw(pen, loads, view, new Vec(4, 2), lineHeight));
        profile.ifPresent(stresses -> legend(pen, new Vec(6, height - lineHeight / 2 - 3), Math.min(110, width / 3)));
        return pen.marks;
    }

    public Optional<Hit> hit(Viewport view, Vec pixel) {
        Vec point = view.toMm(pixel);
        return joint.welds().stream()
                .min(Comparator.comparingDouble(weld -> weld.path().distanceMm(point)))
                .filter(weld ->
                        weld.path().distanceMm(point) * view.pixelsPerMm() < width(weld, view) / 2 + ORDINATE / 2)
                .map(weld -> new Hit(
                        weld,
                        profile.stream()
                                .flatMap(stresses -> stresses.traces().stream())
                                .filter(trace -> trace.strip().weld().equals(weld))
                                .flatMap(trace -> trace.stations().stream())
                                .min(Comparator.comparingDouble(
                                        station -> station.point().minus(point).length()))));
    }

    private static double width(WeldData weld, Viewport view) {
        return Math.max(3, weld.throat().value() * view.pixelsPerMm());
    }

    private static void axes(Pen pen, Viewport view, double width, double bottom, double lineHeight) {
        Vec origin = view.origin();
        double top = 2 * lineHeight + 4;
        pen.dashed(new Vec(0, origin.y()), new Vec(width - 6, origin.y()));
        pen.dashed(new Vec(origin.x(), bottom), new Vec(origin.x(), top));
        pen.head(new Vec(width - 2, origin.y()), new Vec(1, 0), Mark.Ink.FAINT);
        pen.head(new Vec(origin.x(), top), new Vec(0, -1), Mark.Ink.FAINT);
        pen.text(Phrase.verbatim("x"), new Vec(width - 3, origin.y() + 2), new Vec(-1, 1), Mark.Ink.FAINT);
        pen.text(Phrase.verbatim("y"), new Vec(origin.x() + 5, top - 4), new Vec(1, 1), Mark.Ink.FAINT);
    }

    private void dimensions(Pen pen, Viewport view, double lineHeight) {
        Vec low = view.toPixels(new Vec(xs.min(), ys.min()));
        Vec high = view.toPixels(new Vec(xs.max(), ys.max()));
        double off = ORDINATE
                + lineHeight
                + joint.welds().stream()
                        .mapToDouble(weld -> width(weld, view) / 2)
                        .max()
                        .orElse(0);
        if (xs.size() > Layout.TOUCH_MM) {
            pen.dimension(
                    new Vec(low.x(), low.y() + off),
                    new Vec(high.x(), low.y() + off),
                    new Vec(0, 1),
                    Unit.MM.of(xs.size()));
        }
        if (ys.size() > Layout.TOUCH_MM) {
            pen.dimension(
                    new Vec(low.x() - off, low.y()),
                    new Vec(low.x() - off, high.y()),
                    new Vec(-1, 0),
                    Unit.MM.of(ys.size()).bare());
        }
    }

    /** The side of a weld, on the screen, on which its diagram goes: that of its bead, or else away from the middle. */
    private Vec outwards(WeldData weld, Vec tangent) {
        boolean left = weld.side() == BeadSide.EITHER
                ? weld.path().tangent(0.5).left().dot(weld.path().at(0.5).minus(new Vec(xs.middle(), ys.middle()))) >= 0
                : weld.side() == BeadSide.LEFT;
        return Viewport.direction(tangent.left().times(left ? 1 : -1));
    }

    private void stresses(Pen pen, Viewport view, StressProfile stresses) {
        double perUtilisation = ORDINATE
                / Math.max(
                        1,
                        stresses.governing().map(WorstPoint.Found::utilisation).orElse(1.0));
        for (StressProfile.Trace trace : stresses.traces()) {
            WeldData weld = trace.strip().weld();
            double half = width(weld, view) / 2;
            BiFunction<StressProfile.Station, Double, Vec> offset = (station, pixels) -> view.toPixels(station.point())
                    .plus(outwards(weld, station.tangent()).times(pixels));
            for (int i = 1; i < trace.stations().size(); i++) {
                StressProfile.Station from = trace.stations().get(i - 1);
                StressProfile.Station to = trace.stations().get(i);
                Mark.Ink ink = UtilisationScale.ink(Math.max(from.utilisation(), to.utilisation()));
                Vec[] bead = {
                    offset.apply(from, -half), offset.apply(to, -half), offset.apply(to, half), offset.apply(from, half)
                };
                pen.patch(ink, 1, bead);
                pen.line(ink, 1, bead[1], bead[2]);
                pen.patch(
                        ink,
                        0.35,
                        bead[3],
                        bead[2],
                        offset.apply(to, half + perUtilisation * to.utilisation()),
                        offset.apply(from, half + perUtilisation * from.utilisation()));
            }
        }
        Vec centroid = view.toPixels(stresses.section().centroid());
        pen.ring(centroid, 4, Mark.Ink.TEXT, 1);
        pen.line(Mark.Ink.TEXT, 1, centroid.plus(new Vec(-7, 0)), centroid.plus(new Vec(7, 0)));
        pen.line(Mark.Ink.TEXT, 1, centroid.plus(new Vec(0, -7)), centroid.plus(new Vec(0, 7)));
        stresses.governing().ifPresent(found -> {
            Vec at = view.toPixels(found.point());
            Vec side = outwards(found.strip().weld(), found.tangent());
            double distance = ORDINATE + width(found.strip().weld(), view) / 2;
            Vec fromMiddle = at.minus(view.toPixels(new Vec(xs.middle(), ys.middle())));
            // Inside the section the number would run into other welds' names.
            if (side.dot(fromMiddle) < 0 && fromMiddle.x() != 0) {
                side = new Vec(Math.signum(fromMiddle.x()), 0);
                distance = ORDINATE / 2;
            }
            pen.ring(at, 7, Mark.Ink.TEXT, 2);
            pen.marks.add(new Mark.Caption(
                    Phrase.verbatim(Numbers.percent(found.utilisation())),
                    at.plus(side.times(distance)),
                    side,
                    Mark.Ink.TEXT,
                    true));
        });
    }

    private void label(Pen pen, Viewport view, WeldData weld) {
        double fraction = weld.path().closed() ? 0.375 : 0.3;
        Vec side = outwards(weld, weld.path().tangent(fraction));
        Vec at = view.toPixels(weld.path().at(fraction)).plus(side.times(width(weld, view) / 2 + 2));
        pen.text(Phrase.verbatim(weld.id()), at, side, Mark.Ink.TEXT);
    }

    private static void legend(Pen pen, Vec at, double length) {
        int steps = 20;
        Vec start = at.plus(new Vec(12, 0));
        pen.text(Phrase.verbatim("0"), at, new Vec(1, 0), Mark.Ink.TEXT);
        for (int i = 0; i < steps + 3; i++) {
            Vec from = start.plus(new Vec(length * i / steps, 0));
            pen.line(UtilisationScale.ink((i + 0.5) / steps), 8, from, from.plus(new Vec(length / steps + 0.5, 0)));
        }
        pen.text(
                Phrase.verbatim("> 100 %"),
                start.plus(new Vec(length * (steps + 3) / steps + 4, 0)),
                new Vec(1, 0),
                Mark.Ink.TEXT);
    }
}
