package dev.propwright.it.forms;

import dev.propwright.BindingMode;
import dev.propwright.PropertyBinding;
import dev.propwright.PropertyRef;
import dev.propwright.ValueConverter;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** One kind of component in a random form. Each shows a small whole number. */
final class Editor {
    final String name;
    final Object component;
    final BiFunction<PropertyRef<Integer>, BindingMode, PropertyBinding> binder;

    /** What the user sees, as text. */
    final Supplier<Object> shown;

    /** Chooses a value, which counts at once; null if the component only takes text. */
    IntConsumer choose;

    /** Types a text, which waits; null if the component takes none. */
    Consumer<String> type;

    /** Ways to confirm the text, such as Enter and leaving the field. */
    List<Runnable> confirms = List.of();

    /** Whether typed text counts as soon as the event is over. */
    boolean confirmsItself;

    /** Ways to give the component new items, a new range or a new model, which offer the numbers up to a limit. */
    List<IntConsumer> refills = List.of();

    /** The one of them whose first step cannot be told from a choice, if any. */
    IntConsumer refillThatStartsLikeAChoice;

    /** Whether it may overwrite a value that one of its own listeners has given it. */
    boolean overrulesListeners;

    boolean isComposite;

    /** Whether a choice may count only when its event is over. */
    boolean choosesLate;

    Editor(
            String name,
            Object component,
            BiFunction<PropertyRef<Integer>, BindingMode, PropertyBinding> binder,
            Supplier<Object> shown) {
        this.name = name;
        this.component = component;
        this.binder = binder;
        this.shown = shown;
    }

    static Editor of(String name, Object component, PropertyRef<Integer> ref) {
        return new Editor(name, component, ref::bind, ref::get);
    }

    static Editor ofText(String name, Object component, PropertyRef<String> ref) {
        return new Editor(name, component, (source, mode) -> ref.bind(source.convert(number()), mode), ref::get);
    }

    static ValueConverter<Integer, String> number() {
        return ValueConverter.number(Integer.class, NumberFormat.getInstance(Locale.US));
    }

    static List<Integer> upTo(int limit) {
        return IntStream.rangeClosed(0, limit).boxed().toList();
    }

    /** Chooses a value, or else types and confirms it. */
    void enter(int value) {
        if (choose != null) {
            choose.accept(value);
        } else {
            type.accept(String.valueOf(value));
            confirms.stream().limit(1).forEach(Runnable::run);
        }
    }

    Editor choosing(IntConsumer action) {
        choose = action;
        return this;
    }

    Editor typing(Consumer<String> action, Runnable... ways) {
        type = action;
        confirms = List.of(ways);
        confirmsItself = ways.length == 0;
        return this;
    }

    Editor refilling(IntConsumer... ways) {
        refills = List.of(ways);
        return this;
    }

    Editor refillStartsLikeAChoice(int index) {
        refillThatStartsLikeAChoice = refills.get(index);
        return this;
    }

    Editor overrulingListeners() {
        overrulesListeners = true;
        return this;
    }

    Editor choosingLate(boolean isLate) {
        choosesLate = isLate;
        return this;
    }

    Editor composite() {
        isComposite = true;
        return this;
    }
}
