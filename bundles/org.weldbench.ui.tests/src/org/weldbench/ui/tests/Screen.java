package org.weldbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;

/** Finds and works the workbench's controls as a user would, on the UI thread. */
final class Screen {
    private static final Duration PATIENCE = Duration.ofSeconds(40);

    private Screen() {}

    static void until(String what, BooleanSupplier condition) {
        Instant end = Instant.now().plus(PATIENCE);
        while (!condition.getAsBoolean()) {
            assertThat(Instant.now()).as("waiting until " + what).isBefore(end);
            pause(20);
        }
    }

    static void pause(int milliseconds) {
        Display display = Display.getCurrent();
        var over = new AtomicBoolean();
        display.timerExec(milliseconds, () -> over.set(true));
        while (!over.get()) {
            if (!display.readAndDispatch()) {
                display.sleep();
            }
        }
    }

    static <T extends Control> Stream<T> all(Control root, Class<T> type) {
        Stream<T> below = root instanceof Composite composite
                ? Stream.of(composite.getChildren()).flatMap(child -> all(child, type))
                : Stream.empty();
        return type.isInstance(root) && root.isVisible() ? Stream.concat(Stream.of(type.cast(root)), below) : below;
    }

    static <T extends Control> T find(Control root, Class<T> type, Predicate<T> wanted) {
        until("a " + type.getSimpleName() + " is shown", () -> all(root, type).anyMatch(wanted));
        return all(root, type).filter(wanted).findFirst().orElseThrow();
    }

    static Control field(Control root, String key) {
        return find(root, Control.class, control -> key.equals(control.getData("field")));
    }

    static String value(Control root, String key) {
        Control control = field(root, key);
        return control instanceof Combo combo ? combo.getText() : ((Text) control).getText();
    }

    /** Types into a field or picks from its list, and waits for the pause after which that takes effect. */
    static void enter(Control root, String key, String text) {
        Control control = field(root, key);
        if (control instanceof Combo combo) {
            combo.setText(text);
            combo.notifyListeners(SWT.Selection, new Event());
        } else {
            ((Text) control).setText(text);
            control.notifyListeners(SWT.FocusOut, new Event());
        }
        pause(450);
    }

    static void press(Control root, String label) {
        find(root, Button.class, button -> button.getText().replace("&", "").equals(label))
                .notifyListeners(SWT.Selection, new Event());
    }

    static String labels(Control root) {
        return all(root, Label.class).map(Label::getText).collect(Collectors.joining("\n"));
    }

    static List<List<String>> rows(Table table) {
        return Stream.of(table.getItems())
                .map(item -> IntStream.range(0, table.getColumnCount())
                        .mapToObj(item::getText)
                        .toList())
                .toList();
    }

    /** Runs something that opens a dialog with that title, and answers the dialog. */
    static void inDialog(String title, Runnable opens, Consumer<Shell> answer) {
        Display display = Display.getCurrent();
        var answered = new CompletableFuture<Boolean>();
        Runnable look = new Runnable() {
            @Override
            public void run() {
                Optional<Shell> dialog = Stream.of(display.getShells())
                        .filter(shell -> shell.isVisible() && shell.getText().equals(title))
                        .findFirst();
                if (dialog.isEmpty()) {
                    display.timerExec(50, this);
                    return;
                }
                try {
                    answer.accept(dialog.get());
                    answered.complete(true);
                } catch (RuntimeException | AssertionError e) {
                    answered.completeExceptionally(e);
                    dialog.get().close();
                }
            }
        };
        display.timerExec(50, look);
        try {
            opens.run();
            until("the dialog " + title + " is answered", answered::isDone);
        } finally {
            display.timerExec(-1, look);
        }
        answered.join();
    }
}
