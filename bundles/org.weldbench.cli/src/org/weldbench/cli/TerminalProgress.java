package org.weldbench.cli;

import org.weldbench.calc.text.Phrase;
import org.weldbench.calc.text.Progress;

/** Shows long work on one line of standard error, if a person is watching. Ctrl+C cancels. */
final class TerminalProgress implements Progress {
    private final Output output;

    TerminalProgress(Output output) {
        this.output = output;
    }

    @Override
    public boolean cancelled() {
        return false;
    }

    @Override
    @SuppressWarnings("SystemConsoleNull") // Java 17 has no other way to tell a terminal from a pipe.
    public void show(Phrase activity) {
        if (System.console() != null) {
            // The cursor goes back to the start, so that the next output replaces the line.
            output.commandLine().getErr().printf("%-70s\r", activity.in(output.presentation()));
        }
    }
}
