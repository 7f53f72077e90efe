package dev.propwright.examples.gallery;

import dev.propwright.PropertyStyle;
import dev.propwright.PropertyTransition;
import dev.propwright.examples.controls.Chip;
import dev.propwright.examples.controls.DockPanel;
import dev.propwright.examples.controls.Gauge;
import dev.propwright.examples.controls.Theme;
import dev.propwright.swing.SwingRefs;
import java.awt.Color;
import java.time.Duration;
import java.util.List;
import javax.swing.JCheckBox;
import javax.swing.JPanel;

/** Transitions and live styles, on controls that know of neither. */
final class MotionPage {
    private static final Duration GLIDE = Duration.ofMillis(400);
    private static final Duration FLASH = Duration.ofMillis(150);

    private static final PropertyStyle<Chip> CHIP = PropertyStyle.builder(Chip.class)
            .when(
                    SwingRefs::hovered,
                    then -> then.follow(
                            Chip.FILL_PROPERTY,
                            chip -> Theme.ACCENT_PROPERTY.of(chip).map(MotionPage::pale)))
            .when(SwingRefs::focused, then -> then.set(Chip.RING_PROPERTY, 3f))
            .build();

    private MotionPage() {}

    static Page create() {
        DockPanel page = new DockPanel();
        JCheckBox warm = new JCheckBox("Warm theme");
        Theme.ACCENT_PROPERTY
                .of(page)
                .follow(SwingRefs.selected(warm).map(isWarm -> new Color(isWarm ? 0xea580c : 0x0d9488)));
        PropertyTransition.of(Theme.ACCENT_PROPERTY, GLIDE).applyTo(page);

        JCheckBox busy = new JCheckBox("Full load");
        Gauge gauge = Pages.gauge("glides to each value", 0);
        Gauge.VALUE_PROPERTY.of(gauge).follow(SwingRefs.selected(busy).map(isBusy -> isBusy ? 85.0 : 20.0));

        JPanel controls = new JPanel();
        for (String text : List.of("Point at me", "Or tab to me")) {
            Chip chip = new Chip(text);
            CHIP.applyTo(chip);
            PropertyTransition.of(Chip.FILL_PROPERTY, FLASH).applyTo(chip);
            PropertyTransition.of(Chip.RING_PROPERTY, FLASH).applyTo(chip);
            controls.add(chip);
        }
        controls.add(busy);
        controls.add(warm);
        page.dock(controls, DockPanel.Side.BOTTOM);
        page.add(gauge);
        return new Page(
                "Motion", "The value glides, the theme fades, and a style alone lights the chips.", page, gauge);
    }

    private static Color pale(Color accent) {
        return new Color(191 + accent.getRed() / 4, 191 + accent.getGreen() / 4, 191 + accent.getBlue() / 4);
    }
}
