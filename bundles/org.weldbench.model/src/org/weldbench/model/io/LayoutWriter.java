package org.weldbench.model.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.weldbench.model.Assembly;
import org.weldbench.model.Element;
import org.weldbench.model.WeldPackage;

/** Writes the model as XML. What was read keeps its text, so a one-value edit is a one-line difference. */
final class LayoutWriter {
    private static final Pattern TAG_NAME = Pattern.compile("<([^\\s/>]+)");
    private static final Pattern ATTRIBUTE = Pattern.compile("\\s+([^\\s=]+)\\s*=\\s*(\"[^\"]*\"|'[^']*')");
    private static final Pattern ENTITY = Pattern.compile("&(#x?)?(\\w+);");
    private static final Map<String, String> ENTITIES =
            Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'");

    private final StringBuilder out = new StringBuilder();
    private final String newline;

    private record Placed(Element element, int position) {}

    private LayoutWriter(Assembly root) {
        newline = root.getSpan() != null && root.getSpan().text().contains("\r\n") ? "\r\n" : "\n";
    }

    static String write(Assembly root) {
        var writer = new LayoutWriter(root);
        if (root.getSpan() == null) {
            writer.out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
        }
        writer.write(root, "");
        return writer.out.append(root.getSpan() == null ? writer.newline : "").toString();
    }

    private void write(Element element, String defaultIndent) {
        SourceSpan span = element.getSpan();
        List<Element> children = ordered(element);
        String indent = span == null ? defaultIndent : indentOf(span, defaultIndent);
        String tag = span == null ? freshTag(element) : span.startTag();
        boolean selfClosing = span == null || span.selfClosing();
        out.append(span == null ? newline + indent : span.text().substring(span.lead(), span.start()));
        String patched = patch(tag, element);
        out.append(selfClosing && !children.isEmpty() ? patched.replaceFirst("\\s*/>\\z", ">") : patched);
        String childIndent = children.stream()
                .map(Element::getSpan)
                .filter(Objects::nonNull)
                .findFirst()
                .map(first -> indentOf(first, indent + "  "))
                .orElse(indent + "  ");
        children.forEach(child -> write(child, childIndent));
        if (selfClosing && !children.isEmpty()) {
            out.append(newline)
                    .append(indent)
                    .append("</")
                    .append(TAG_NAME.matcher(tag)
                            .results()
                            .findFirst()
                            .orElseThrow()
                            .group(1))
                    .append('>');
        }
        if (span != null) {
            out.append(span.text(), span.closing(), span.end());
        }
    }

    private static String freshTag(Element element) {
        return element instanceof Assembly
                ? "<weld:assembly xmlns:weld=\"" + WeldPackage.eNS_URI + "\"/>"
                : "<" + Format.tag(element) + "/>";
    }

    private static String indentOf(SourceSpan span, String otherwise) {
        String lead = span.text().substring(span.lead(), span.start());
        String lastLine = lead.substring(lead.lastIndexOf('\n') + 1);
        return lead.contains("\n") && lastLine.isBlank() ? lastLine : otherwise;
    }

    /** Children keep the places that their kind had in the text; a new one follows its neighbour. */
    private static List<Element> ordered(Element parent) {
        List<Placed> placed = new ArrayList<>();
        int afterEarlierKinds = -1;
        for (EStructuralFeature feature : Format.children(parent.eClass()).values()) {
            List<Element> children = Format.contents(parent, feature).stream()
                    .map(Element.class::cast)
                    .toList();
            int[] places = children.stream()
                    .map(Element::getSpan)
                    .filter(Objects::nonNull)
                    .mapToInt(SourceSpan::start)
                    .sorted()
                    .toArray();
            int next = 0;
            int position = places.length == 0 ? afterEarlierKinds : places[0];
            for (Element child : children) {
                position = child.getSpan() == null ? position : places[next++];
                placed.add(new Placed(child, position));
            }
            afterEarlierKinds = Math.max(afterEarlierKinds, position);
        }
        return placed.stream()
                .sorted(Comparator.comparingInt(Placed::position))
                .map(Placed::element)
                .toList();
    }

    /** Rewrites the attributes whose value has changed, drops those that are unset, and appends the new ones. */
    private static String patch(String tag, Element element) {
        Map<String, EStructuralFeature> pending = new LinkedHashMap<>(Format.attributes(element.eClass()));
        Matcher attribute = ATTRIBUTE.matcher(tag);
        int done = TAG_NAME.matcher(tag).results().findFirst().orElseThrow().end();
        var result = new StringBuilder(tag.substring(0, done));
        while (attribute.find(done)) {
            done = attribute.end();
            EStructuralFeature feature = pending.remove(attribute.group(1));
            if (feature == null || unchanged(element, feature, attribute.group(2))) {
                result.append(attribute.group());
            } else {
                Format.text(element, feature)
                        .ifPresent(value -> result.append(tag, attribute.start(), attribute.start(2))
                                .append(quoted(value)));
            }
        }
        pending.forEach((name, feature) -> Format.text(element, feature)
                .ifPresent(value -> result.append(' ').append(name).append('=').append(quoted(value))));
        return result.append(tag, done, tag.length()).toString();
    }

    private static boolean unchanged(Element element, EStructuralFeature feature, String quoted) {
        Optional<String> now = feature.getEType().getInstanceClass() == boolean.class
                ? Optional.of(element.eGet(feature).toString())
                : Format.text(element, feature);
        return Format.parse(feature, unquoted(quoted)).map(Format::text).equals(now);
    }

    /** The value as an XML parser reads it. */
    private static String unquoted(String quoted) {
        String spaced = quoted.substring(1, quoted.length() - 1)
                .replace("\r\n", " ")
                .replace('\n', ' ')
                .replace('\r', ' ')
                .replace('\t', ' ');
        return ENTITY.matcher(spaced)
                .replaceAll(match -> Matcher.quoteReplacement(
                        match.group(1) == null
                                ? ENTITIES.getOrDefault(match.group(2), "")
                                : Character.toString(Integer.parseInt(
                                        match.group(2), match.group(1).equals("#") ? 10 : 16))));
    }

    private static String quoted(String value) {
        var quoted = new StringBuilder("\"");
        value.codePoints()
                .forEach(c -> quoted.append(
                        switch (c) {
                            case '&' -> "&amp;";
                            case '<' -> "&lt;";
                            case '"' -> "&quot;";
                            case '\t', '\n', '\r' -> "&#" + c + ";";
                            // XML cannot hold these at all, and a file with one would not open again.
                            default ->
                                c < ' ' || c == 0xFFFE || c == 0xFFFF || (c >= 0xD800 && c <= 0xDFFF)
                                        ? "\uFFFD"
                                        : Character.toString(c);
                        }));
        return quoted.append('"').toString();
    }
}
