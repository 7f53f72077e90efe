package dev.propwright.examples.gallery;

import static com.google.common.truth.Truth.assertThat;

import dev.propwright.PropertyKey;
import dev.propwright.examples.controls.Gauge;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class InspectorTest {
    @Test
    void aValueIsEditedRefusedAndCleared() {
        List<String> problems = new ArrayList<>();
        PropertyRows rows = new PropertyRows(problems::add);
        Gauge gauge = new Gauge();
        rows.show(gauge);
        int thickness = PropertyKey.allOf(Gauge.class).indexOf(Gauge.THICKNESS_PROPERTY);

        rows.setValueAt("30", thickness, 1);
        rows.setValueAt("99", thickness, 1);
        assertThat(List.of(gauge.getThickness(), rows.getValueAt(thickness, 3))).containsExactly(30, "local");
        assertThat(problems.get(1)).contains("must be from 1 to 40");
        rows.clear(thickness);
        assertThat(rows.getValueAt(thickness, 1)).isEqualTo("12");
    }
}
