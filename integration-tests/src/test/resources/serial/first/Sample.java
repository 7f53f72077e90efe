package p;

import dev.propwright.ValueOrigin;
import dev.propwright.annotations.*;
import java.io.*;

/** The class as it was when format-1.ser was written. */
public class Sample extends SampleBase implements Serializable {
    private static final long serialVersionUID = 1L;

    @AttachedProperty static final String side = "none";

    @DependencyProperty double value;
    @DependencyProperty double maximum = 100;
    @DependencyProperty String label = "first";
    @DependencyProperty int thickness = 8;

    @Coerce(value = "value", dependsOn = "maximum")
    double clamp(double wanted) {
        return Math.min(wanted, maximum);
    }

    public static void main(String[] args) throws Exception {
        if (args[0].equals("write")) {
            Sample sample = new Sample();
            sample.setValue(150);
            sample.setLabel("mine");
            THICKNESS_PROPERTY.set(sample, 3, ValueOrigin.ANIMATION);
            setSide(sample, "left");
            try (ObjectOutputStream out = new ObjectOutputStream(new FileOutputStream(args[1]))) {
                out.writeObject(sample);
            }
        }
        try (ObjectInputStream in = new ObjectInputStream(new FileInputStream(args[1]))) {
            Sample read = (Sample) in.readObject();
            System.out.print(read.getValue() + " " + VALUE_PROPERTY.origin(read) + " ");
            read.setMaximum(200);
            System.out.print(read.getValue() + " | " + read.getLabel() + " " + LABEL_PROPERTY.defaultValue(read));
            System.out.print(" | " + read.getThickness() + " | " + getSide(read));
        }
    }
}
