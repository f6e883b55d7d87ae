package org.weldbench.calc.text;

import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Phrases from the {@code messages*.properties} files beside a class, with {@code {0}} for their arguments. */
public final class Phrasebook {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d+)}");
    private static final ResourceBundle.Control IGNORING_THE_HOST_LOCALE =
            ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);

    private final Class<?> owner;

    public Phrasebook(Class<?> owner) {
        this.owner = owner;
    }

    /** An argument may itself be a phrase; a {@code Double} is rounded for reading. */
    public Phrase of(String key, Object... arguments) {
        return presentation -> {
            String pattern = ResourceBundle.getBundle(
                            owner.getPackageName() + ".messages",
                            presentation.locale(),
                            owner.getClassLoader(),
                            IGNORING_THE_HOST_LOCALE)
                    .getString(key);
            return PLACEHOLDER
                    .matcher(pattern)
                    .replaceAll(match ->
                            Matcher.quoteReplacement(word(arguments[Integer.parseInt(match.group(1))], presentation)));
        };
    }

    /** The phrase for an enum constant: {@code LEAST_SIZE} with the prefix {@code limit} has the key {@code limit.least-size}. */
    public Phrase named(String prefix, Enum<?> constant, Object... arguments) {
        return of(prefix + "." + Names.of(constant), arguments);
    }

    private static String word(Object argument, Presentation presentation) {
        if (argument instanceof Phrase phrase) {
            return phrase.in(presentation);
        }
        return argument instanceof Double number ? Numbers.rounded(number) : argument.toString();
    }
}
