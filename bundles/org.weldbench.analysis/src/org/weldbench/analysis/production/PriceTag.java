package org.weldbench.analysis.production;

import static org.weldbench.analysis.AnalysisWords.WORDS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.weldbench.analysis.result.Estimate;
import org.weldbench.calc.joint.JointData;
import org.weldbench.calc.joint.WeldData;
import org.weldbench.calc.production.Amounts;
import org.weldbench.calc.production.Figure;
import org.weldbench.calc.production.Item;
import org.weldbench.calc.production.PriceList;
import org.weldbench.calc.text.Numbers;
import org.weldbench.calc.text.Phrase;
import org.weldbench.model.Joint;

/** What a change of welds costs: "+0.04 kg, +0.6 min". It holds only the parts that are known in full. */
public final class PriceTag {
    private PriceTag() {}

    /** Of making one weld {@code scale} times its size. */
    public static Phrase ofScaling(Shop shop, Joint joint, JointData data, WeldData weld, double scale) {
        return between(
                joint, shop.amounts(joint, data, weld, 1), shop.amounts(joint, data, weld, scale), shop.prices());
    }

    /** Of an edit to one joint. */
    public static Phrase ofEdit(Joint joint, Estimate before, Estimate after) {
        Function<Estimate, Amounts> share = estimate -> estimate.joints().stream()
                .filter(candidate -> candidate.id().equals(joint.getId()))
                .findFirst()
                .orElseThrow()
                .amounts();
        return between(joint, share.apply(before), share.apply(after), after.prices());
    }

    private static Phrase between(Joint joint, Amounts before, Amounts after, Optional<PriceList> prices) {
        List<Phrase> parts = new ArrayList<>();
        // A section that is given does not follow the size.
        if (joint.getWelds().stream().allMatch(weld -> weld.getArea() == null)) {
            for (Item item : List.of(Item.DEPOSITED_METAL, Item.WELDING_TIME)) {
                difference(before.get(item), after.get(item))
                        .ifPresent(change -> parts.add(signed(
                                change, item.unit().of(Double.parseDouble(Numbers.rounded(Math.abs(change), 2))))));
            }
            prices.ifPresent(list -> difference(list.total(before), list.total(after))
                    .ifPresent(change -> parts.add(signed(change, Phrase.verbatim(list.money(Math.abs(change)))))));
        }
        return parts.isEmpty() ? WORDS.of("price.unknown") : Phrase.joined(", ", parts);
    }

    private static Optional<Double> difference(Figure before, Figure after) {
        return before.complete() && after.complete()
                ? Optional.of(after.value().orElseThrow() - before.value().orElseThrow())
                : Optional.empty();
    }

    private static Phrase signed(double change, Phrase size) {
        return presentation -> (change < 0 ? "−" : "+") + size.in(presentation);
    }
}
