package dev.propwright.examples.javafx;

import static java.util.Objects.requireNonNull;

import java.awt.GraphicsEnvironment;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.fxml.FXMLLoader;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.CheckBox;
import javafx.scene.image.PixelFormat;
import javafx.stage.Stage;
import javax.imageio.ImageIO;

/** Writes the JavaFX examples as pictures, and opens them if there is a display. */
public final class FxDemo {
    private static final int WIDTH = 640;
    private static final int HEIGHT = 360;

    private FxDemo() {}

    /** The first argument is the build's folder; any second one keeps the window shut. */
    public static void main(String[] args) throws IOException {
        Path pictures = Files.createDirectories(Path.of(args[0], "demo"));
        boolean window = args.length == 1 && !GraphicsEnvironment.isHeadless();
        if (!window) {
            // Monocle serves until JavaFX has a platform of its own that needs no display.
            boolean builtIn =
                    Platform.class.getResource("/com/sun/glass/ui/headless/HeadlessPlatformFactory.class") != null;
            System.getProperties()
                    .putAll(Map.of(
                            "glass.platform",
                            builtIn ? "Headless" : "Monocle",
                            "monocle.platform",
                            "Headless",
                            "prism.order",
                            "sw"));
        }
        // JavaFX warns at start that it is on the class path.
        Logger log = Logger.getLogger("javafx");
        log.setLevel(Level.SEVERE);
        Platform.startup(() -> {});
        log.setLevel(null);
        try {
            CompletableFuture.runAsync(() -> show(pictures, window), Platform::runLater)
                    .join();
        } finally {
            if (!window) {
                Platform.exit();
            }
        }
        System.out.println("JavaFX pictures:  " + pictures);
    }

    static Scene load(boolean dark) throws IOException {
        Scene scene = new Scene(FXMLLoader.<Parent>load(resource("review.fxml")), WIDTH, HEIGHT);
        CheckBox toggle = (CheckBox) scene.lookup("#dark");
        toggle.setSelected(dark);
        toggle.selectedProperty()
                .subscribe(on -> scene.getStylesheets()
                        .setAll(
                                resource("controls.css").toString(),
                                resource(on ? "dark.css" : "light.css").toString()));
        return scene;
    }

    private static void show(Path pictures, boolean window) {
        try {
            write(load(false), pictures.resolve("javafx-light.png"));
            write(load(true), pictures.resolve("javafx-dark.png"));
            if (window) {
                Stage stage = new Stage();
                stage.setTitle("Propwright for JavaFX");
                stage.setScene(load(false));
                stage.show();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void write(Scene scene, Path file) throws IOException {
        int[] pixels = new int[WIDTH * HEIGHT];
        scene.snapshot(null)
                .getPixelReader()
                .getPixels(0, 0, WIDTH, HEIGHT, PixelFormat.getIntArgbInstance(), pixels, 0, WIDTH);
        BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, WIDTH, HEIGHT, pixels, 0, WIDTH);
        ImageIO.write(image, "png", file.toFile());
    }

    private static URL resource(String name) {
        return requireNonNull(FxDemo.class.getResource(name), name);
    }
}
