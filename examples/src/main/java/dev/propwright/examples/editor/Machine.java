package dev.propwright.examples.editor;

import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.Validate;
import java.time.LocalDate;

/** The editor's model: a plain object. */
public class Machine extends MachineBase {
    /** What a machine works on. */
    public enum Material {
        WOOD,
        METAL,
        PLASTIC
    }

    /** When it runs. */
    public enum Shift {
        DAY,
        NIGHT
    }

    /** What the workshop calls it. */
    @DependencyProperty
    private String name;

    /** In revolutions a minute. */
    @DependencyProperty
    private int speed;

    /** When it is next serviced. */
    @DependencyProperty
    private LocalDate service;

    /** What it works on. */
    @DependencyProperty
    private Material material;

    /** When it runs. */
    @DependencyProperty
    private Shift shift = Shift.DAY;

    /** Whether it is running. */
    @DependencyProperty
    private boolean online = true;

    Machine(String name, int speed, LocalDate service, Material material) {
        this.name = name;
        this.speed = speed;
        this.service = service;
        this.material = material;
    }

    @Validate(value = "name", message = "must not be blank")
    private static boolean isGiven(String name) {
        return !name.isBlank();
    }

    @Validate(value = "speed", message = "must be 0 to 3000")
    private static boolean isSafe(int speed) {
        return speed >= 0 && speed <= 3000;
    }

    @Override
    public String toString() {
        return name;
    }
}
