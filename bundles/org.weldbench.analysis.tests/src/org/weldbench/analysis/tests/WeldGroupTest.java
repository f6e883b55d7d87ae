package org.weldbench.analysis.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weldbench.analysis.Extensions;
import org.weldbench.analysis.result.Check;
import org.weldbench.analysis.result.Rule;
import org.weldbench.analysis.result.Verdict;
import org.weldbench.calc.geometry.Vec;

/** Faults that weld calculators have had, and what must not change a result. */
class WeldGroupTest {
    @Test
    void anLShapedGroupNeedsItsProductOfInertia() {
        Check check = Sample.allowable()
                .fillet("throat=4", 0, 0, 80, 0)
                .fillet("throat=4", 0, 0, 0, 80)
                .load("mx=1")
                .governing(Check.Kind.WELD);
        assertThat(check.demand().value() * 4).isCloseTo(703.1, within(0.1));
    }

    @Test
    void oneFilletCarriesAForceAlongItself() {
        assertThat(Sample.allowable()
                                .fillet("throat=4", 0, 0, 120, 0)
                                .load("fx=12")
                                .governing(Check.Kind.WELD)
                                .demand()
                                .value()
                        * 4)
                .isCloseTo(100, within(1e-9));
    }

    @Test
    void oneFilletCarriesAMomentAcrossItself() {
        // 6 M / (a L²) = 6e6 / (4 · 100²), on a line at 3 : 4.
        assertThat(Sample.allowable()
                        .fillet("throat=4", 0, 0, 60, 80)
                        .load("mx=0.8 my=-0.6")
                        .governing(Check.Kind.WELD)
                        .demand()
                        .value())
                .isCloseTo(150, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mx=0.1", "fy=1 z=20 x=60", "fz=5 y=3 x=60"})
    void aMomentAboutOneFilletsOwnLineIsAnErrorOnThatWeld(String load) {
        Sample sample = Sample.allowable().fillet("leg=6", 0, 0, 120, 0).load(load);
        assertThat(sample.finding(Rule.CANNOT_CARRY).element()).isEqualTo("J1/W1");
        assertThat(sample.check().verdict()).isEqualTo(Verdict.FAIL);
        assertThat(sample.joint().utilisation()).isEmpty();
    }

    @Test
    void combinationsReplaceTheCasesAndUseTheirOwnFactors() {
        Check check = Sample.allowable()
                .set("L1", "factor=9")
                .inAssembly("<loadCase id=\"L2\"/>")
                .inAssembly(
                        "<combination id=\"C1\"><term case=\"L1\"/></combination><combination id=\"C2\"><term case=\"L1\" factor=\"1.2\"/><term case=\"L2\" factor=\"-1.5\"/></combination>")
                .twoFillets("throat=5", 100)
                .load("fz=10")
                .load("fz=10")
                .load("case=L2 fz=-20")
                .governing(Check.Kind.WELD);
        assertThat(check.state()).isEqualTo("C2");
        assertThat(check.demand().value()).isCloseTo((1.2 * 20 + 1.5 * 20), within(1e-9));
    }

    @Test
    void aCircleTakesParallelShearOnTwiceItsDiameter() {
        assertThat(Sample.allowable()
                        .weld("type=fillet throat=5", "<circle d=\"100\"/>")
                        .load("fy=10")
                        .governing(Check.Kind.WELD)
                        .demand()
                        .value())
                .isCloseTo(10, within(1e-9));
    }

    @Test
    void aCircleIsTheSameAsItsArcs() {
        String load = "fx=10 fy=-7 fz=30 mx=1 my=2 mz=3";
        Sample arcs = Sample.allowable()
                .weld("type=fillet leg=6", "<arc d=\"100\" start=\"17\" sweep=\"200\"/>")
                .weld("type=fillet leg=6", "<arc d=\"100\" start=\"17\" sweep=\"-160\"/>");
        assertThat(arcs.load(load).utilisation())
                .isCloseTo(
                        Sample.allowable()
                                .weld("type=fillet leg=6", "<circle d=\"100\"/>")
                                .load(load)
                                .utilisation(),
                        within(1e-9));
    }

    @Test
    void onlyFreeEndsAreDeducted() {
        // Two 5 mm ends off a split line, and none at the split: 21 kN on 2 · 4.2 · 100 mm².
        Sample sample = Sample.allowable()
                .set("design", "ends=deduct")
                .fillet("leg=6", -55, 5, 0, 5)
                .fillet("leg=6", 0, 5, 55, 5)
                .fillet("leg=6", -55, -5, 55, -5)
                .load("fz=21");
        assertThat(sample.governing(Check.Kind.WELD).demand().value()).isCloseTo(25, within(1e-9));
    }

    static Stream<Arguments> seedsAndCodes() {
        return IntStream.range(0, 36)
                .mapToObj(seed -> Arguments.of(
                        seed * 104_729L, Extensions.installed().codeIds().get(seed % 6)));
    }

    /** A chain of welds with one load, which can be written down moved, mirrored, turned, reversed or split. */
    private record Group(Sample base, String weld, List<Vec> corners, List<Double> load) {
        static Group random(long seed, String code, String shear) {
            var random = new Random(seed);
            List<Vec> corners = new ArrayList<>(List.of(new Vec(0, 0)));
            for (int i = 0; i < 3; i++) {
                corners.add(
                        corners.get(i).plus(Vec.polar(random.nextDouble(60, 200), 1.3 * i + random.nextDouble(0.7))));
            }
            Sample base = Sample.under(code).set("design", "shear=" + shear).set("P1", "process=manual-arc filler=E42");
            return new Group(
                    base,
                    random.nextBoolean() ? "type=fillet leg=6" : "type=butt throat=10",
                    corners,
                    random.doubles(9, -5, 5).boxed().toList());
        }

        double utilisation(double radians, int mirror, Vec shift, boolean reversed, boolean split) {
            UnaryOperator<Vec> turn = v -> Vec.polar(v.x(), radians)
                    .plus(Vec.polar(mirror * v.y(), radians).left());
            List<Vec> points = new ArrayList<>(corners.stream()
                    .map(corner -> turn.apply(corner).plus(shift))
                    .toList());
            if (split) {
                points.add(2, points.get(1).times(0.3).plus(points.get(2).times(0.7)));
            }
            Sample sample = base;
            for (int i = 1; i < points.size(); i++) {
                int end = reversed ? points.size() - i : i;
                sample = sample.line(
                        weld + (mirror > 0 ? " side=left" : " side=right"),
                        points.get(end - 1).x(),
                        points.get(end - 1).y(),
                        points.get(end).x(),
                        points.get(end).y());
            }
            Vec force = turn.apply(new Vec(10 * load.get(0), 10 * load.get(1)));
            Vec moment = turn.apply(new Vec(load.get(3), load.get(4))).times(mirror);
            Vec at = turn.apply(new Vec(20 * load.get(6), 20 * load.get(7))).plus(shift);
            return sample.load("fx=" + force.x() + " fy=" + force.y() + " fz=" + 10 * load.get(2) + " mx=" + moment.x()
                            + " my=" + moment.y() + " mz=" + mirror * load.get(5) + " x=" + at.x() + " y=" + at.y()
                            + " z="
                            + 20 * load.get(8))
                    .utilisation();
        }
    }

    @ParameterizedTest
    @MethodSource("seedsAndCodes")
    void movingMirroringTurningReorderingAndSplittingChangeNothing(long seed, String code) {
        var origin = new Vec(0, 0);
        for (String shear : List.of("uniform", "parallel")) {
            Group group = Group.random(seed, code, shear);
            double radians = shear.equals("uniform") ? seed % 628 / 100.0 : (1 + seed % 3) * Math.PI / 2;
            Percentage close = withinPercentage(1e-6);
            double plain = group.utilisation(0, 1, origin, false, false);
            assertThat(group.utilisation(0, 1, new Vec(12_345, -678), false, false))
                    .isCloseTo(plain, close);
            assertThat(group.utilisation(0, -1, origin, false, false)).isCloseTo(plain, close);
            assertThat(group.utilisation(radians, 1, origin, false, false)).isCloseTo(plain, close);
            assertThat(group.utilisation(0, 1, origin, true, false)).isCloseTo(plain, close);
            assertThat(group.utilisation(0, 1, origin, false, true)).isCloseTo(plain, close);
        }
    }
}
