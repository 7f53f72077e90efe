package dev.propwright.examples.orders;

import static com.google.common.truth.Truth.assertThat;

import java.awt.EventQueue;
import org.junit.jupiter.api.Test;

class OrderEntryTest {
    @Test
    void totalsAreLiveAndOnlySaveReachesTheOrder() throws Exception {
        EventQueue.invokeAndWait(() -> {
            OrderEntry page = new OrderEntry();
            page.orderTable.getRowSorter().toggleSortOrder(2);
            page.orderTable.setRowSelectionInterval(0, 0);
            assertThat(page.total.getText()).isEqualTo("Total: 360");

            page.lines.setValueAt(0, 0, 1);
            assertThat(page.problem.getText()).isEqualTo("must be from 1 to 9999");
            page.lines.setValueAt(10, 0, 1);
            assertThat(page.total.getText()).isEqualTo("Total: 600");
            page.revert.doClick(0);
            assertThat(page.total.getText()).isEqualTo("Total: 360");

            page.lines.setValueAt(10, 0, 1);
            page.customer.setSelectedIndex(2);
            assertThat(page.orderTable.getValueAt(0, 2)).isEqualTo(360L);
            page.save.doClick(0);
            assertThat(page.orderTable.getValueAt(0, 1) + " " + page.orderTable.getValueAt(0, 2))
                    .isEqualTo("Town Library 450");
            assertThat(page.shop.getTurnover()).isEqualTo(1458 + 450 + 1200);
        });
    }
}
