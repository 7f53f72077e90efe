package dev.propwright.it.paths;

import static com.google.common.truth.Truth.assertThat;
import static dev.propwright.it.support.Checks.copy;
import static dev.propwright.it.support.Checks.fails;

import dev.propwright.PropertyKey;
import dev.propwright.annotations.Affects;
import dev.propwright.annotations.Coerce;
import dev.propwright.annotations.ComputedProperty;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.OnChanged;
import dev.propwright.it.support.Log;
import dev.propwright.swing.BeanRefs;
import java.awt.ComponentOrientation;
import java.beans.PropertyChangeListener;
import java.beans.PropertyChangeSupport;
import java.io.Serializable;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Group;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javax.swing.JPanel;
import org.junit.jupiter.api.Test;

/** Callbacks on paths, the start of paths at an object's first use, and updates that reach many objects. */
class PathObserverTest {
    private final Log log = new Log();

    static class Stock extends PathObserverTest_StockBase implements Serializable {
        private static final long serialVersionUID = 1;

        @DependencyProperty
        int available = 10;
    }

    static class Monitor extends PathObserverTest_MonitorBase implements Serializable {
        private static final long serialVersionUID = 1;
        final ArrayList<String> calls = new ArrayList<>();

        @DependencyProperty
        Stock stock;

        @DependencyProperty
        transient Map<String, Stock> stocks = Map.of();

        @DependencyProperty
        transient Optional<Stock> selection = Optional.empty();

        Monitor(Stock stock) {
            this.stock = stock;
            initializeProperties();
        }

        @OnChanged({"stock.available", "selection.available"})
        void onAvailableChanged(int oldValue, int newValue) {
            calls.add(oldValue + ">" + newValue);
        }

        @OnChanged("stocks.available")
        void onAnyChanged() {
            calls.add("any");
        }
    }

    @Test
    void onChanged_withPath_receivesValuesAndZeroForNullLink() {
        Stock stock = new Stock();
        Monitor monitor = new Monitor(stock);
        stock.setAvailable(4);
        monitor.setStock(new Stock());
        stock.setAvailable(5);
        monitor.setStock(new Stock());
        monitor.setStock(null);
        monitor.setSelection(Optional.of(stock));
        monitor.setSelection(Optional.empty());
        monitor.setStocks(Map.of("a", stock));
        stock.setAvailable(6);
        assertThat(monitor.calls)
                .containsExactly("10>4", "4>10", "10>0", "0>5", "5>0", "any", "any")
                .inOrder();
        assertThat(PropertyKey.allOf(Monitor.class)).hasSize(3);
    }

    @Test
    void onChanged_withPathAfterDeserialization_runsForLaterChangesOnly() throws Exception {
        Monitor monitor = copy(new Monitor(new Stock()));
        monitor.stock.setAvailable(3);
        assertThat(monitor.calls).containsExactly("10>3");
    }

    @DependencyObject(extending = JPanel.class)
    @SuppressWarnings("serial")
    static class Badge extends PathObserverTest_BadgeBase {
        @DependencyProperty
        Stock stock = new Stock();

        @DependencyProperty
        int reserved;

        @DependencyProperty
        String title = "";

        int repaintCount;

        Badge() {}

        Badge(int reserved) {
            setTitle("used before the assignment");
            this.reserved = reserved;
        }

        @ComputedProperty(
                dependsOn = {"stock.available", "reserved"},
                affects = Affects.RENDER)
        int computeFree() {
            return stock.getAvailable() - reserved;
        }

        @ComputedProperty(dependsOn = "stock.available")
        int computeDouble() {
            return 2 * stock.getAvailable();
        }

        @Override
        public void repaint() {
            repaintCount++;
        }
    }

    @Test
    void affects_afterComponentJoinsParent_followsPathWithoutRead() {
        Badge badge = new Badge();
        new JPanel().add(badge);
        badge.repaintCount = 0;
        badge.stock.setAvailable(3);
        assertThat(badge.repaintCount).isEqualTo(1);
        assertThat(badge.getHierarchyListeners()).isEmpty();
    }

    @Test
    void firstUse_inConstructor_cachesNoValueThatLaterAssignmentOutdates() {
        assertThat(new Badge(4).getFree()).isEqualTo(6);
    }

    @Test
    void beanListener_addedWhileValueIsInvalid_receivesNextChange() {
        Badge badge = new Badge();
        badge.getDouble();
        Stock stock = new Stock();
        badge.setStock(stock);
        stock.setAvailable(3);
        badge.addPropertyChangeListener("double", event -> log.add(event.getOldValue() + ">" + event.getNewValue()));
        stock.setAvailable(4);
        log.expect("6>8");
    }

    @DependencyObject(extending = Region.class)
    static class Shelf extends PathObserverTest_ShelfBase {
        final List<String> calls = new ArrayList<>();

        void addChild(Pane child) {
            getChildren().add(child);
        }

        @OnChanged("children.opacity")
        void onOpacityChanged() {
            calls.add("opacity");
        }

        @OnChanged("parent.opacity")
        void onParentOpacityChanged(double newValue) {
            calls.add("parent " + newValue);
        }
    }

    @Test
    void onChanged_withPathFromToolkit_needsNoFirstUse() {
        Shelf shelf = new Shelf();
        Pane child = new Pane();
        shelf.addChild(child);
        child.setOpacity(0.5);
        new Group(shelf).setOpacity(0.25);
        assertThat(shelf.calls)
                .containsExactly("opacity", "opacity", "parent 1.0", "parent 0.25")
                .inOrder();
    }

    /** Its accessors are those that a lookup by name at run time would miss. */
    static class Bean<T> {
        final PropertyChangeSupport support = new PropertyChangeSupport(this);
        T value;
        Boolean active = false;
        int xOffset;

        void addPropertyChangeListener(PropertyChangeListener listener) {
            support.addPropertyChangeListener(listener);
        }

        T getValue() {
            return value;
        }

        Boolean isActive() {
            return active;
        }

        int getXOffset() {
            return xOffset;
        }
    }

    static class Summary extends PathObserverTest_SummaryBase {
        final Bean<String> bean;

        Summary(Bean<String> bean) {
            this.bean = bean;
        }

        @ComputedProperty(dependsOn = {"bean.value", "bean.active", "bean.xOffset"})
        String computeText() {
            return bean.getValue() + " " + bean.isActive() + " " + bean.getXOffset();
        }
    }

    @Test
    void path_throughUnusualBeanProperties_followsEach() {
        Bean<String> bean = new Bean<>();
        Summary summary = new Summary(bean);
        Summary.TEXT_PROPERTY.listen(summary, (target, oldValue, newValue) -> log.add(newValue));
        bean.value = "a";
        bean.support.firePropertyChange("value", null, "a");
        bean.active = true;
        bean.support.firePropertyChange("active", false, true);
        bean.xOffset = 1;
        bean.support.firePropertyChange("xOffset", 0, 1);
        bean.xOffset = 2;
        bean.support.firePropertyChange("XOffset", 1, 2);
        log.expect("a false 0", "a true 0", "a true 1", "a true 2");
        Reference.reachabilityFence(summary);
    }

    @Test
    void beanRefs_withPropertiesThatComponentBeanInfoOmits_readsAndWrites() {
        JPanel panel = new JPanel();
        BeanRefs.of(panel, "locale", Locale.class).set(Locale.KOREAN);
        BeanRefs.of(panel, "componentOrientation", ComponentOrientation.class).set(ComponentOrientation.RIGHT_TO_LEFT);
        assertThat(panel.getLocale()).isEqualTo(Locale.KOREAN);
        assertThat(panel.getComponentOrientation().isLeftToRight()).isFalse();
    }

    static class Item extends PathObserverTest_ItemBase {
        final Region rate;

        Item(Region rate) {
            this.rate = rate;
        }

        @ComputedProperty(dependsOn = "rate.prefWidth")
        double computePrice() {
            return rate.getPrefWidth();
        }
    }

    static class Basket extends PathObserverTest_BasketBase {
        @DependencyProperty
        List<Item> items = List.of();

        @ComputedProperty(dependsOn = "items.price")
        double computeTotal() {
            return items.stream().mapToDouble(Item::getPrice).sum();
        }
    }

    @Test
    void write_toSharedJavaFxProperty_notifiesTotalOnce() {
        Region rate = new Region();
        rate.setPrefWidth(1);
        Basket basket = new Basket();
        basket.setItems(List.of(new Item(rate), new Item(rate), new Item(rate)));
        Basket.TOTAL_PROPERTY.listen(basket, log.listener("total"));
        rate.setPrefWidth(2);
        log.expect("total 3.0>6.0");
        Reference.reachabilityFence(basket);
    }

    static class Posting extends PathObserverTest_PostingBase {
        final Posting previous;

        @DependencyProperty
        int divisor = 1;

        @DependencyProperty
        int ceiling = Integer.MAX_VALUE;

        Posting(Posting previous) {
            this.previous = previous;
        }

        @ComputedProperty(dependsOn = {"divisor", "previous.balance"})
        int computeBalance() {
            return 100 / divisor + (previous == null ? 0 : previous.getBalance());
        }

        @Coerce(value = "ceiling", dependsOn = "previous.ceiling")
        int limitCeiling(int requested) {
            return previous == null ? requested : Math.min(requested, previous.getCeiling());
        }
    }

    private static List<Posting> createChain() {
        return Stream.iterate(new Posting(null), Posting::new).limit(30_000).toList();
    }

    @Test
    void longChain_readFirstAtItsEnd_computesFailsAndRecoversWithoutRecursion() {
        List<Posting> chain = createChain();
        Posting last = chain.get(chain.size() - 1);
        Posting.BALANCE_PROPERTY.listen(last, log.listener("balance"));
        fails(ArithmeticException.class, () -> chain.get(0).setDivisor(0));
        fails(ArithmeticException.class, last::getBalance);
        chain.get(0).setDivisor(2);
        log.expect("balance 3000000>2999950");
    }

    @Test
    void longChainOfCoercers_firstUsedAtItsEnd_coercesWithoutRecursion() {
        List<Posting> chain = createChain();
        Posting last = chain.get(chain.size() - 1);
        chain.get(0).setCeiling(7);
        assertThat(last.getCeiling()).isEqualTo(7);
        chain.get(0).setCeiling(9);
        assertThat(last.getCeiling()).isEqualTo(9);
    }

    static class Stage extends PathObserverTest_StageBase implements Serializable {
        private static final long serialVersionUID = 1;

        @DependencyProperty
        Stock stock = new Stock();

        /** It closes a cycle, so that the stream can start at either object. */
        Display display;

        @ComputedProperty(dependsOn = "stock.available")
        int computeCount() {
            return stock.getAvailable();
        }
    }

    static class Display extends PathObserverTest_DisplayBase implements Serializable {
        private static final long serialVersionUID = 1;
        final Stage stage = new Stage();
        int shownCount;

        Display() {
            stage.display = this;
            initializeProperties();
        }

        @OnChanged("stage.count")
        void showCount(int newValue) {
            shownCount = newValue;
        }
    }

    @Test
    void deserialization_fromEitherEnd_followsPathThroughUnobservedValue() throws Exception {
        for (Display display : List.of(copy(new Display()), copy(new Display().stage).display)) {
            display.stage.stock.setAvailable(3);
            assertThat(display.shownCount).isEqualTo(3);
        }
    }

    @DependencyObject(extending = JPanel.class)
    @SuppressWarnings("serial")
    static class Banner extends PathObserverTest_BannerBase {
        final Stock stock;
        int shownCount;

        Banner() {
            setOpaque(false);
            stock = new Stock();
        }

        @ComputedProperty(
                dependsOn = {"opaque", "stock.available"},
                affects = Affects.RENDER)
        boolean computeShown() {
            return isOpaque() && stock.getAvailable() > 0;
        }

        @OnChanged("stock.available")
        void showCount(int newValue) {
            shownCount = newValue;
        }
    }

    @Test
    void toolkitChange_inConstructorBeforeLinkIsAssigned_isNoFirstUse() {
        Banner banner = new Banner();
        new JPanel().add(banner);
        banner.stock.setAvailable(3);
        assertThat(banner.shownCount).isEqualTo(3);
    }
}
