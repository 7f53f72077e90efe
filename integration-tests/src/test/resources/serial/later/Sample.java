package p;

import dev.propwright.annotations.*;
import java.io.*;

/** A later form: properties are added and reordered, and a field is renamed. */
public class Sample extends SampleBase implements Serializable {
    private static final long serialVersionUID = 1L;

    @DependencyProperty int thickness = 4;
    @DependencyProperty String added;
    @DependencyProperty(name = "label") String caption = "later";
    @AttachedProperty static final int rank = 0;
    @DependencyProperty double maximum = 100;
    @DependencyProperty double value;
    @AttachedProperty static final String side = "none";

    @Coerce(value = "value", dependsOn = "maximum")
    double clamp(double wanted) {
        return Math.min(wanted, maximum);
    }

    public static void main(String[] args) throws Exception {
        try (ObjectInputStream in = new ObjectInputStream(new FileInputStream(args[1]))) {
            Sample read = (Sample) in.readObject();
            System.out.print(read.getValue() + " " + VALUE_PROPERTY.origin(read) + " ");
            read.setMaximum(200);
            System.out.print(read.getValue() + " | " + read.getLabel() + " " + LABEL_PROPERTY.defaultValue(read));
            System.out.print(" | " + read.getThickness() + " | " + getSide(read));
        }
    }
}
