package dev.propwright.examples.gallery;

import com.formdev.flatlaf.FlatLightLaf;
import dev.propwright.examples.controls.Gauge;
import dev.propwright.examples.editor.Sensor;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.awt.Insets;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.UIManager;
import javax.swing.WindowConstants;

/** Writes the gallery's pictures, and opens it if there is a display. */
public final class Demo {
    private static final Dimension SIZE = new Dimension(1280, 620);

    private Demo() {}

    /** The one argument is the build's folder. */
    public static void main(String[] args) throws IOException, InterruptedException, InvocationTargetException {
        Path build = Path.of(args[0]);
        Path pictures = Files.createDirectories(build.resolve("demo"));
        EventQueue.invokeAndWait(() -> {
            setLookAndFeel();
            writePictures(pictures);
            if (!GraphicsEnvironment.isHeadless()) {
                openWindow();
            }
        });
        System.out.println("Generated source: " + build.resolve("generated-sources/annotations"));
        System.out.println("Pictures:         " + pictures);
    }

    private static void setLookAndFeel() {
        FlatLightLaf.setGlobalExtraDefaults(Map.of("@background", "#ffffff", "@accentColor", "#2563eb"));
        FlatLightLaf.setup();
        UIManager.put("defaultFont", UIManager.getFont("defaultFont").deriveFont(13f));
        UIManager.put("List.cellMargins", new Insets(2, 12, 2, 12));
        UIManager.put("Table.cellMargins", new Insets(2, 6, 2, 2));
    }

    private static void writePictures(Path folder) {
        Gauge gauge = Pages.gauge("before", 25);
        JPanel frame = Pages.grid(1, gauge);
        Pictures.write(frame, new Dimension(260, 260), folder.resolve("gauge-before.png"));
        gauge.setCaption("after");
        gauge.setValue(190);
        gauge.setMaximum(200);
        gauge.setThickness(22);
        Pictures.write(frame, new Dimension(260, 260), folder.resolve("gauge-after.png"));

        List<Page> pages = Pages.all(new Sensor());
        Gallery gallery = new Gallery(pages);
        for (Page page : pages) {
            gallery.pages.setSelectedValue(page, false);
            Pictures.write(
                    gallery,
                    SIZE,
                    folder.resolve(
                            "gallery-" + page.title().toLowerCase(Locale.ROOT).replace(' ', '-') + ".png"));
        }
    }

    private static void openWindow() {
        Sensor sensor = new Sensor();
        Gallery gallery = new Gallery(Pages.all(sensor));
        gallery.pickByClick();
        sensor.start();
        JFrame window = new JFrame("Propwright gallery");
        window.setDefaultCloseOperation(WindowConstants.EXIT_ON_CLOSE);
        window.setContentPane(gallery);
        window.setSize(SIZE);
        window.setLocationRelativeTo(null);
        window.setVisible(true);
    }
}
