package dev.propwright.processor.read;

import java.util.Set;

/**
 * Where the JDK's {@code @BeanProperty} annotations differ from the events that its setters fire. The lists come from
 * setting each property of each stock component while listening for an event of its name.
 */
final class SwingEvents {
    private static final Set<String> FIRED_THOUGH_UNMARKED = names("""
            Component.background Component.componentOrientation Component.focusable
            Component.focusTraversalKeysEnabled Component.font Component.foreground Component.locale
            Component.maximumSize Component.minimumSize Component.name Component.preferredSize
            Container.focusCycleRoot Container.focusTraversalPolicy Container.focusTraversalPolicyProvider
            Dialog.title Frame.iconImage Frame.resizable Frame.title Window.alwaysOnTop
            Window.focusableWindowState JLayer.glassPane JLayer.layerEventMask JLayer.view
            JProgressBar.indeterminate""");

    private static final Set<String> SILENT_THOUGH_MARKED = names("""
            AbstractButton.label JComponent.alignmentX JComponent.alignmentY JInternalFrame.iconifiable
            JMenu.selected JTable.cellEditor JToolBar.rollover JToolTip.tipText""");

    private SwingEvents() {}

    static boolean isFired(String declarer, String property, boolean markedBound) {
        String name = declarer + "." + property;
        // A file chooser names its events "SelectedFileChangedProperty" and the like.
        return FIRED_THOUGH_UNMARKED.contains(name)
                || (markedBound && !SILENT_THOUGH_MARKED.contains(name) && !declarer.equals("JFileChooser"));
    }

    private static Set<String> names(String list) {
        return Set.of(list.split("\\s+"));
    }
}
