package dev.propwright;

import static java.util.Objects.requireNonNull;

import dev.propwright.internal.binding.NumberConverter;
import java.text.NumberFormat;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Converts values between the source and the target of a binding. A converter runs on the binding's thread, and is also
 * called for null. If it throws, both ends keep their values and {@link PropertyBinding#error} holds the exception. If
 * a converter has dependency properties of its own, its bindings convert again when one of those changes.
 *
 * @param <S> the source's type
 * @param <T> the target's type
 */
@FunctionalInterface
public interface ValueConverter<S extends @Nullable Object, T extends @Nullable Object> {
    /**
     * Converts the source's value for the target.
     *
     * @param value the source's value, which may be null
     * @return the target's value, which may be null
     */
    T convert(S value);

    /**
     * Converts the target's value for the source. If you do not override this, the converted reference is read-only.
     *
     * @param value the target's value, which may be null
     * @return the source's value, which may be null
     * @throws UnsupportedOperationException unless overridden
     */
    default S convertBack(T value) {
        throw new UnsupportedOperationException(getClass().getName() + " does not convert back");
    }

    /**
     * Returns a converter that turns a {@code Boolean} into one of three values. Any of them may be null.
     *
     * @param <T> the type of the values
     * @param whenTrue the value for true
     * @param whenFalse the value for false
     * @param whenNull the value for null
     * @return a one-way converter
     */
    static <T extends @Nullable Object> ValueConverter<Boolean, T> choose(T whenTrue, T whenFalse, T whenNull) {
        return flag -> flag == null ? whenNull : flag ? whenTrue : whenFalse;
    }

    /**
     * Returns a two-way converter that calls two functions. They are also called for null.
     *
     * @param <S> the source's type
     * @param <T> the target's type
     * @param to converts the source's value for the target
     * @param back converts the target's value for the source
     * @return the converter
     */
    static <S extends @Nullable Object, T extends @Nullable Object> ValueConverter<S, T> of(
            Function<? super S, ? extends T> to, Function<? super T, ? extends S> back) {
        requireNonNull(to, "to");
        requireNonNull(back, "back");
        return new ValueConverter<S, T>() {
            @Override
            public T convert(S value) {
                return to.apply(value);
            }

            @Override
            public S convertBack(T value) {
                return back.apply(value);
            }
        };
    }

    /**
     * Returns a converter between numbers and text. It accepts spaces around the number, any kind of space where the
     * locale groups digits with one, and either minus sign. Blank text is null.
     *
     * <p>The converter throws a {@link NumberFormatException} that quotes the text if there are characters after the
     * number, or if the number is out of range, too precise for the type or grouped wrongly.
     *
     * @param <N> the type of the numbers
     * @param type a primitive's wrapper, {@code BigInteger} or {@code BigDecimal}
     * @param format the format, which is copied
     * @return a two-way converter that is safe from any thread
     * @throws IllegalArgumentException for another type
     */
    static <N extends Number> ValueConverter<N, String> number(Class<N> type, NumberFormat format) {
        return new NumberConverter<>(requireNonNull(type, "type"), requireNonNull(format, "format"));
    }
}
