package org.weldbench.ui;

import java.util.Objects;
import java.util.function.IntBinaryOperator;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.weldbench.analysis.result.Severity;
import org.weldbench.calc.text.Names;
import org.weldbench.calc.text.Phrase;
import org.weldbench.calc.text.Phrasebook;
import org.weldbench.model.provider.WeldEditPlugin;
import org.weldbench.workspace.Settings;

/** Wording, icons and error reports, as all of the workbench uses them. */
public final class Ui {
    public static final String BUNDLE = "org.weldbench.ui";

    private static final Phrasebook PHRASES = new Phrasebook(Ui.class);

    private Ui() {}

    /** A message of this bundle. */
    public static String say(String key, Object... arguments) {
        return say(phrase(key, arguments));
    }

    public static Phrase phrase(String key, Object... arguments) {
        return PHRASES.of(key, arguments);
    }

    public static String say(Phrase phrase) {
        return phrase.in(Settings.presentation());
    }

    public static String label(EClass type) {
        return WeldEditPlugin.INSTANCE.getString("_UI_" + type.getName() + "_type");
    }

    public static String label(EStructuralFeature feature) {
        return WeldEditPlugin.INSTANCE.getString(
                "_UI_" + feature.getEContainingClass().getName() + "_" + feature.getName() + "_feature");
    }

    public static String label(Enumerator literal) {
        return WeldEditPlugin.INSTANCE.getString(
                "_UI_" + literal.getClass().getSimpleName() + "_" + literal.getName() + "_literal");
    }

    public static ImageDescriptor descriptor(String icon) {
        return ImageDescriptor.createFromURL(FrameworkUtil.getBundle(Ui.class).getEntry("icons/" + icon + ".png"));
    }

    /** An image that lives as long as the display. */
    public static Image image(ImageDescriptor descriptor) {
        return (Image) JFaceResources.getResources().get(descriptor);
    }

    public static Image image(String icon) {
        return image(descriptor(icon));
    }

    public static Image image(Severity severity) {
        return image(Names.of(severity));
    }

    public static Action action(String text, @Nullable String icon, Runnable work) {
        var action = new Action(text) {
            @Override
            public void run() {
                work.run();
            }
        };
        action.setImageDescriptor(icon == null ? null : descriptor(icon));
        return action;
    }

    /** A colour between a control's text and its background, so that it suits any theme. */
    public static Color muted(Control control, double shareOfText) {
        RGB text = control.getForeground().getRGB();
        RGB paper = control.getBackground().getRGB();
        IntBinaryOperator mix = (a, b) -> (int) Math.round(a * shareOfText + b * (1 - shareOfText));
        return new Color(
                mix.applyAsInt(text.red, paper.red),
                mix.applyAsInt(text.green, paper.green),
                mix.applyAsInt(text.blue, paper.blue));
    }

    public static Color color(int rgb) {
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }

    /** Puts text on the system's clipboard. */
    public static void copy(String text) {
        var clipboard = new Clipboard(Display.getCurrent());
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    /** Runs on the UI thread, later, unless the workbench has closed by then. */
    public static void later(Runnable work) {
        Display display = PlatformUI.getWorkbench().getDisplay();
        if (!display.isDisposed()) {
            display.asyncExec(work);
        }
    }

    public static IWorkbenchPage page() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        return Objects.requireNonNullElseGet(
                        workbench.getActiveWorkbenchWindow(), () -> workbench.getWorkbenchWindows()[0])
                .getActivePage();
    }

    public static Shell shell() {
        return page().getWorkbenchWindow().getShell();
    }

    /** Tells the user that something failed, and why. */
    public static void report(String what, Exception cause) {
        Throwable reason =
                cause instanceof java.lang.reflect.InvocationTargetException wrapper ? wrapper.getCause() : cause;
        StatusManager.getManager()
                .handle(
                        Status.error(what + "\n" + (reason == null ? "" : reason.getMessage()), reason),
                        StatusManager.SHOW | StatusManager.LOG);
    }

    public static void showView(String id) {
        try {
            page().showView(id);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }
}
