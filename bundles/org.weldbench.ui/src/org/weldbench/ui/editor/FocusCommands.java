package org.weldbench.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.weldbench.ui.Ui;

/** Gives a control the workbench's Copy, Paste and like commands while it has the focus, so that text fields keep their own. */
final class FocusCommands {
    private FocusCommands() {}

    static void install(IWorkbenchPartSite site, Control control, Map<String, Runnable> byCommandId) {
        IHandlerService handlers = site.getService(IHandlerService.class);
        List<IHandlerActivation> active = new ArrayList<>();
        Listener release = event -> {
            handlers.deactivateHandlers(active);
            active.clear();
        };
        control.addListener(SWT.FocusIn, event -> {
            release.handleEvent(event);
            byCommandId.forEach((id, work) -> active.add(handlers.activateHandler(
                    id, new org.eclipse.jface.commands.ActionHandler(Ui.action("", null, work)))));
        });
        control.addListener(SWT.FocusOut, release);
        control.addListener(SWT.Dispose, release);
    }
}
