package org.weldbench.calc.production;

import static org.weldbench.calc.CalcWords.WORDS;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.weldbench.calc.formula.Term;
import org.weldbench.calc.text.Phrase;
import org.weldbench.calc.units.Unit;

/** What a weld, a joint or an assembly takes. An item that does not apply, such as flux in manual welding, is absent. */
public record Amounts(Map<Item, Figure> figures) {
    public static Amounts of(Item item, Figure figure) {
        return new Amounts(Map.of(item, figure));
    }

    /** Nothing is known. */
    public static Amounts missing(Phrase reason) {
        Figure missing = Figure.missing(reason);
        return new Amounts(Stream.of(Item.values()).collect(Collectors.toMap(item -> item, item -> missing)));
    }

    public static Amounts sum(String owner, List<Amounts> parts) {
        Map<Item, Figure> sums = new EnumMap<>(Item.class);
        for (Item item : Item.values()) {
            List<Figure> summands = parts.stream()
                    .map(part -> part.figures.get(item))
                    .filter(Objects::nonNull)
                    .toList();
            if (!summands.isEmpty()) {
                sums.put(item, Figure.sum(item.symbol(owner), item.unit(), item.title(), summands));
            }
        }
        return new Amounts(sums);
    }

    public Amounts times(String owner, int quantity) {
        Figure count = Figure.of("n", quantity, Unit.ONE, WORDS.of("term.pieces"), Term.Origin.GIVEN);
        return quantity == 1 ? this : map((item, one) -> item.formula(owner + "×" + quantity, "{0} · {1}", count, one));
    }

    public Amounts about(String element) {
        return map((item, figure) -> figure.about(element));
    }

    public Amounts map(BiFunction<Item, Figure, Figure> change) {
        Map<Item, Figure> changed = new EnumMap<>(Item.class);
        figures.forEach((item, figure) -> changed.put(item, change.apply(item, figure)));
        return new Amounts(changed);
    }

    /** Zero for an item that does not apply. */
    public Figure get(Item item) {
        Figure figure = figures.get(item);
        return figure != null ? figure : Figure.sum(item.symbol(""), item.unit(), item.title(), List.of());
    }

    /** The items that apply, in their order. */
    public List<Item> items() {
        return figures.keySet().stream().sorted().toList();
    }
}
