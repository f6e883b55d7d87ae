package org.weldbench.calc.production;

import static org.weldbench.calc.CalcWords.WORDS;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.weldbench.calc.formula.Term;
import org.weldbench.calc.text.Names;
import org.weldbench.calc.units.Unit;

/**
 * How welds are laid, as far as their consumables and their time depend on it. A value that is null comes from the norms.
 *
 * @param brand of the electrodes; empty if none is named
 */
public record Welding(
        Arc process,
        boolean automatic,
        boolean alternating,
        String brand,
        @Nullable Double consumption,
        @Nullable Double currentA,
        @Nullable Double depositionGPerAh,
        @Nullable Double gasFlowLPerMin) {
    /** The arc processes. */
    public enum Arc {
        MANUAL_ARC,
        MAG_CO2,
        MAG_MIX,
        MIG,
        TIG,
        SUBMERGED_ARC
    }

    /**
     * One weld to be laid.
     *
     * @param leg of a fillet
     */
    public record Seam(
            String name,
            Figure area,
            double lengthMm,
            Optional<Term> leg,
            boolean squareEdges,
            boolean tee,
            boolean aluminium) {}

    /** What one weld takes. Its welding time is without the work on the piece as a whole. */
    public Amounts amounts(Seam seam, Norms norms) {
        String name = seam.name;
        Figure length = Figure.of(
                Item.WELD_LENGTH.symbol(name),
                seam.lengthMm / 1000,
                Unit.M,
                Item.WELD_LENGTH.title(),
                Term.Origin.GEOMETRY);
        Figure density = norms.get("ρ", Unit.ONE, "density", seam.aluminium ? "aluminium" : "steel");
        Figure metal = Item.DEPOSITED_METAL.formula(name, "{0} · {1} · {2} / 1000", seam.area, length, density);
        Item fillerItem = process == Arc.MANUAL_ARC ? Item.ELECTRODES : Item.WIRE;
        Figure filler = fillerItem.formula(name, "{0} · {1}", loss(norms), metal);
        Figure arc = Item.ARC_TIME.formula(
                name,
                "60000 · {0} / ({1} · {2})",
                metal,
                Figure.given(
                        "I",
                        currentA,
                        Unit.AMPERE,
                        WORDS.of("term.current"),
                        () -> byLeg("I", Unit.AMPERE, "current", seam, norms)),
                Figure.given(
                        "α_H",
                        depositionGPerAh,
                        Unit.GRAM_PER_AMPERE_HOUR,
                        WORDS.of("term.deposition"),
                        () -> byLeg("α_H", Unit.GRAM_PER_AMPERE_HOUR, "deposition", seam, norms)));
        String supply = process == Arc.SUBMERGED_ARC ? "submerged-arc" : alternating ? "alternating" : "direct";

        Map<Item, Figure> figures = new EnumMap<>(Item.class);
        figures.put(Item.WELD_LENGTH, length);
        figures.put(Item.DEPOSITED_METAL, metal);
        figures.put(fillerItem, filler);
        figures.put(
                Item.ENERGY, Item.ENERGY.formula(name, "{0} · {1}", norms.get("w", Unit.ONE, "energy", supply), metal));
        figures.put(Item.ARC_TIME, arc);
        figures.put(Item.WELDING_TIME, time(seam, arc, length, norms));
        if (process == Arc.SUBMERGED_ARC) {
            String row = (seam.tee ? "tee" : seam.squareEdges || seam.leg.isPresent() ? "square" : "bevelled")
                    + (automatic ? "-automatic" : "");
            figures.put(
                    Item.FLUX, Item.FLUX.formula(name, "{0} · {1}", norms.get("ψ_f", Unit.ONE, "flux", row), filler));
        } else if (process != Arc.MANUAL_ARC) {
            figures.put(Item.GAS, gas(name, filler, arc, norms));
        }
        return new Amounts(figures);
    }

    private Figure loss(Norms norms) {
        boolean ownRow = automatic && (process == Arc.TIG || process == Arc.SUBMERGED_ARC);
        return Figure.given(
                "ψ",
                consumption,
                Unit.ONE,
                WORDS.of("norm.consumption"),
                () -> process == Arc.MANUAL_ARC && !brand.isEmpty()
                        ? norms.get("ψ", Unit.ONE, "electrode", brand)
                        : norms.get("ψ", Unit.ONE, "consumption", Names.of(process) + (ownRow ? "-automatic" : "")));
    }

    /** The table of currents is for steel fillets in CO₂ alone. */
    private Figure byLeg(String symbol, Unit unit, String row, Seam seam, Norms norms) {
        return seam.leg
                .filter(leg -> process == Arc.MAG_CO2 && !seam.aluminium)
                .map(leg -> norms.get(symbol, unit, "fillet", row, Figure.of(leg)))
                .orElseGet(() -> Figure.missing(WORDS.of("gap.procedure", row)));
    }

    private Figure gas(String name, Figure wire, Figure arc, Norms norms) {
        if (process == Arc.MAG_CO2) {
            return Item.GAS.formula(name, "{0} · {1}", norms.get("ψ_g", Unit.ONE, "gas", "co2-per-wire"), wire);
        }
        return Item.GAS.formula(
                name,
                "{0} · {1} · {2} / 1000",
                Figure.given(
                        "q",
                        gasFlowLPerMin,
                        Unit.LITRE_PER_MINUTE,
                        WORDS.of("term.gasFlow"),
                        () -> Figure.missing(WORDS.of("gap.procedure", "gasFlow"))),
                arc,
                norms.get("ρ_g", Unit.ONE, "density", process == Arc.MAG_MIX ? "mix" : "argon"));
    }

    private static Figure time(Seam seam, Figure arc, Figure length, Norms norms) {
        return Item.WELDING_TIME.formula(
                seam.name,
                "({0} + ({1} + {2}) · {3} + {4}) · {5}",
                arc,
                norms.get("t_e", Unit.MINUTE, "seam", seam.squareEdges ? "edges-square" : "edges-bevelled"),
                norms.get("t_i", Unit.MINUTE, "seam", "inspection"),
                length,
                norms.get("t_m", Unit.MINUTE, "seam", "move"),
                norms.get("K_2", Unit.ONE, "allowance", "welding"));
    }
}
