package org.weldbench.ui.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.weldbench.analysis.template.Templates;
import org.weldbench.calc.code.DesignCode;
import org.weldbench.calc.fatigue.FatigueData;
import org.weldbench.model.Design;
import org.weldbench.model.Joint;
import org.weldbench.model.JointType;
import org.weldbench.model.Material;
import org.weldbench.model.Procedure;
import org.weldbench.model.Template;
import org.weldbench.model.Weld;
import org.weldbench.model.WeldType;
import org.weldbench.model.io.Format;
import org.weldbench.ui.Ui;

/** Rows under one heading; the heading may be empty. */
public record FormGroup(String title, List<FormRow> rows) {
    private static final String GROOVE = "groove angle gap face cap";

    /** The form of an element. A row that does not apply is left out, unless it holds a value. */
    public static List<FormGroup> of(EditSession session, EObject element) {
        List<FormGroup> groups = new ArrayList<>(withoutFatigue(session, element));
        if (element instanceof Joint || element instanceof Weld) {
            groups.add(
                    element instanceof Weld ? 1 : groups.size(),
                    new FormGroup(
                            Ui.say("group.fatigue"),
                            fields(
                                    session,
                                    element,
                                    element instanceof Weld
                                            ? "form detail shearDetail notch"
                                            : "toe toeDetail toeNotch")));
        }
        return groups.stream().filter(group -> !group.rows().isEmpty()).toList();
    }

    /** Whether a value is one that only some fatigue methods use, and the joint's is not among them. */
    private static boolean ofAnotherMethod(Field field) {
        Predicate<FatigueData.Method> uses = switch (field.key()) {
            case "form", "toe" -> method -> true;
            case "detail", "shearDetail", "toeDetail", "gammaMf" -> FatigueData.Method::sumsDamage;
            case "notch", "toeNotch" -> method -> method.column().equals("notch");
            case "constants" -> FatigueData.Method.REDUCTION_FACTOR::equals;
            case "fatigueSafety", "k1", "k2", "kD", "kF" -> FatigueData.Method.SAFETY_FACTOR::equals;
            default -> null;
        };
        return uses != null && Choices.fatigueMethod(field).filter(uses).isEmpty();
    }

    private static List<FormGroup> withoutFatigue(EditSession session, EObject element) {
        if (element instanceof Joint joint) {
            return Stream.concat(
                            shape(session, joint).stream(),
                            Stream.of(
                                    new FormGroup(
                                            Ui.label(joint.eClass()),
                                            fields(
                                                    session,
                                                    joint,
                                                    "id name type attached base procedure role quantity")),
                                    new FormGroup(
                                            Ui.say("group.conditions"),
                                            fields(
                                                    session,
                                                    joint,
                                                    "inspected site equalStrength tapered stiffener overlap note"))))
                    .toList();
        }
        if (element instanceof Weld weld) {
            var shape = new PathRow(session, weld);
            List<FormRow> path = new ArrayList<>(List.of(shape));
            shape.path().ifPresent(found -> path.addAll(fields(session, found)));
            return List.of(
                    new FormGroup("", fields(session, weld, "id type leg throat partial side")),
                    new FormGroup(shape.label(), path),
                    new FormGroup(Ui.say("group.groove"), fields(session, weld, GROOVE)),
                    new FormGroup(Ui.say("group.more"), fields(session, weld, "thickness area name note")));
        }
        if (element instanceof Procedure) {
            return List.of(
                    new FormGroup(
                            "",
                            fields(
                                    session,
                                    element,
                                    "id name process filler strength resistance shearFactor jointFactor beta betaZ note")),
                    new FormGroup(
                            Ui.say("group.consumables"),
                            fields(
                                    session,
                                    element,
                                    "automatic alternating brand consumption current deposition gasFlow")),
                    new FormGroup(Ui.say("group.groove"), fields(session, element, GROOVE)));
        }
        if (element instanceof Material) {
            return List.of(
                    new FormGroup(
                            "",
                            fields(
                                    session,
                                    element,
                                    "id name grade metal yieldStrength ultimate allowable betaW note")),
                    new FormGroup(
                            Ui.say("group.composition"),
                            fields(session, element, "carbon manganese nickel chromium molybdenum vanadium")));
        }
        return List.of(new FormGroup("", fields(session, element)));
    }

    /** The dimensions of a joint's template, those that it takes from its part included, and its legs. */
    public static Optional<FormGroup> shape(EditSession session, Joint joint) {
        List<FormRow> rows = new ArrayList<>();
        Template template = joint.getTemplate();
        var legs = new LegsRow(session, joint);
        if (legs.fillets().findAny().isPresent()) {
            rows.add(legs);
        }
        if (template != null) {
            Templates.dimensions(template.getKind())
                    .forEach(dimension -> rows.add(new Field(session, template, dimension)));
            session.scope()
                    .resolve(joint.getAttached())
                    .filter(part -> Templates.isPlate(template.getKind()))
                    .ifPresent(part -> rows.addAll(fields(session, part, "width thickness")));
        }
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(new FormGroup(template == null ? "" : Ui.label(template.getKind()), rows));
    }

    /** The attributes with these names. */
    public static List<FormRow> fields(EditSession session, EObject element, String names) {
        return fields(session, element, Stream.of(names.split(" ")).map(element.eClass()::getEStructuralFeature));
    }

    public static List<FormRow> fields(EditSession session, EObject element) {
        return fields(session, element, Format.attributes(element.eClass()).values().stream());
    }

    private static List<FormRow> fields(EditSession session, EObject element, Stream<EStructuralFeature> features) {
        return features.map(feature -> new Field(session, element, feature))
                .filter(field -> field.value() != null || applies(field))
                .map(FormRow.class::cast)
                .toList();
    }

    private static boolean applies(Field field) {
        String name = field.feature().getName();
        if (ofAnotherMethod(field)) {
            return false;
        }
        if (field.owner() instanceof Weld weld) {
            return !(weld.getType() == WeldType.BUTT
                                    ? Set.of("leg", "side")
                                    : Set.of("partial", "groove", "angle", "gap", "face", "cap"))
                            .contains(name)
                    && !(name.equals("side") && weld.getCircle() != null);
        }
        if (field.owner() instanceof Joint joint) {
            return !Map.of("overlap", JointType.LAP, "tapered", JointType.BUTT, "stiffener", JointType.TEE)
                    .entrySet()
                    .stream()
                    .anyMatch(only -> only.getKey().equals(name) && only.getValue() != joint.getType());
        }
        if (field.owner() instanceof Template template) {
            return name.equals("kind")
                    || Templates.dimensions(template.getKind()).contains(field.feature());
        }
        if (field.owner() instanceof Design) {
            String code = Choices.code(field).map(DesignCode::id).orElse("");
            return switch (name) {
                case "method", "edition" -> !Choices.closed(field).orElseThrow().isEmpty();
                case "safetyFactor" -> code.equals("allowable-stress");
                case "gammaC", "gammaN" -> code.equals("limit-state");
                case "gammaM" -> !code.equals("allowable-stress") && !code.startsWith("aisc");
                default -> true;
            };
        }
        return true;
    }
}
