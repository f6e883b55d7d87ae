package org.weldbench.model.io;

import org.xml.sax.SAXException;

/** Reading cannot go on. */
final class Unreadable extends SAXException {
    private final transient ReadProblem problem;

    Unreadable(ReadProblem.Kind kind, int line, String... details) {
        super(kind.name());
        problem = ReadProblem.fatal(kind, line, details);
    }

    ReadProblem problem() {
        return problem;
    }
}
