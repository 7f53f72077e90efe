package dev.propwright.internal.binding;

import dev.propwright.ValueConverter;
import dev.propwright.internal.util.Boxes;
import dev.propwright.internal.util.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.Arrays;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** See {@link ValueConverter#number}. */
public final class NumberConverter<N extends Number> implements ValueConverter<N, String> {
    /** More digits than any form has room for, and few enough that no text makes arithmetic slow. */
    private static final int LARGEST_EXPONENT = 10_000;

    private static final String SPACES = "[\\s\\p{Z}]";

    private final Class<?> type;
    private final Function<BigDecimal, Number> narrowing;
    private final NumberFormat writer;
    private final NumberFormat reader;

    public NumberConverter(Class<N> type, NumberFormat format) {
        this.type = Boxes.toBoxedType(type);
        Function<BigDecimal, Number> narrowing = Decimals.findNarrowing(this.type);
        if (narrowing == null) {
            throw new IllegalArgumentException(
                    "Cannot read a " + type.getName() + ": use a primitive's wrapper, BigInteger or BigDecimal");
        }
        this.narrowing = narrowing;
        this.writer = (NumberFormat) format.clone();
        this.reader = (NumberFormat) format.clone();
        reader.setParseIntegerOnly(false);
        if (reader instanceof DecimalFormat decimal) {
            decimal.setParseBigDecimal(true);
            decimal.setGroupingUsed(decimal.getGroupingSize() > 0);
            decimal.setPositivePrefix(plain(decimal.getPositivePrefix()));
            decimal.setPositiveSuffix(plain(decimal.getPositiveSuffix()));
            decimal.setNegativePrefix(plain(decimal.getNegativePrefix()));
            decimal.setNegativeSuffix(plain(decimal.getNegativeSuffix()));
        }
    }

    @Override
    public synchronized String convert(@Nullable N value) {
        // A float's own digits, and not those of the double nearest to it.
        Object number =
                value instanceof Float single && Float.isFinite(single) ? new BigDecimal(single.toString()) : value;
        return number == null ? "" : writer.format(number);
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // The function was chosen by the type, and blank is null.
    public synchronized N convertBack(@Nullable String text) {
        String typed = text == null ? "" : plain(text).strip();
        if (typed.isEmpty()) {
            return null;
        }
        BigDecimal number = parse(typed, text);
        boolean floating = type == Double.class || type == Float.class;
        if (!floating && type != BigDecimal.class && number.stripTrailingZeros().scale() > 0) {
            throw refusal(text, "is not a whole number");
        }
        Number result;
        try {
            result = narrowing.apply(number);
        } catch (ArithmeticException e) {
            throw refusal(text, "is out of range");
        }
        if (floating && Double.isInfinite(result.doubleValue())) {
            throw refusal(text, "is out of range");
        }
        if (floating && !keepsDigits(number, result)) {
            throw refusal(text, "has too many digits");
        }
        return (N) result;
    }

    private static boolean keepsDigits(BigDecimal typed, Number result) {
        MathContext digits = new MathContext(typed.stripTrailingZeros().precision());
        return new BigDecimal(result.toString()).compareTo(typed) == 0
                || new BigDecimal(result.doubleValue()).round(digits).compareTo(typed) == 0;
    }

    private BigDecimal parse(String typed, @Nullable String text) {
        String signless = typed.startsWith("+")
                        && !(reader instanceof DecimalFormat decimal
                                && decimal.getPositivePrefix().startsWith("+"))
                ? typed.substring(1)
                : typed;
        String candidate = reader instanceof DecimalFormat decimal ? ungrouped(signless, decimal, text) : signless;
        Number number = parseWhole(reader, candidate);
        // People leave out a currency or percent sign.
        if (number == null && reader instanceof DecimalFormat decimal) {
            DecimalFormat bare = (DecimalFormat) decimal.clone();
            bare.setPositivePrefix("");
            bare.setPositiveSuffix("");
            bare.setNegativePrefix("-");
            bare.setNegativeSuffix("");
            number = parseWhole(bare, candidate);
        }
        if (number == null || (number instanceof Double special && !Double.isFinite(special))) {
            throw refusal(text, "is not a number");
        }
        BigDecimal exact = number instanceof BigDecimal decimal ? decimal : new BigDecimal(number.toString());
        if (Math.abs((long) exact.scale()) > LARGEST_EXPONENT) {
            throw refusal(text, "is out of range");
        }
        return exact;
    }

    private static @Nullable Number parseWhole(NumberFormat format, String text) {
        ParsePosition position = new ParsePosition(0);
        try {
            Number number = format.parse(text, position);
            return position.getIndex() == text.length() ? number : null;
        } catch (NumberFormatException | ArithmeticException exponentTooLarge) {
            return null;
        }
    }

    /** Takes out the separators between digits. A format would accept them anywhere, and so read 1,5 as 15. */
    private static String ungrouped(String typed, DecimalFormat format, @Nullable String text) {
        DecimalFormatSymbols symbols = format.getDecimalFormatSymbols();
        String separator = Pattern.quote(plain(String.valueOf(symbols.getGroupingSeparator())));
        Matcher grouped =
                Pattern.compile("\\p{Nd}+(?:" + separator + "\\p{Nd}+)+").matcher(typed);
        String result = typed;
        if (grouped.find()) {
            String[] groups = grouped.group().split(separator, -1);
            int point = typed.indexOf(symbols.getDecimalSeparator());
            boolean inFraction = point >= 0 && point == grouped.start() - 1;
            if (inFraction || !areRegular(groups, format.getGroupingSize() > 0 ? format.getGroupingSize() : 3)) {
                throw refusal(text, "is grouped wrongly");
            }
            result = typed.substring(0, grouped.start()) + String.join("", groups) + typed.substring(grouped.end());
        }
        String withoutAffixes = result.replace(format.getPositivePrefix(), "").replace(format.getPositiveSuffix(), "");
        if (withoutAffixes.indexOf(symbols.getGroupingSeparator()) >= 0) {
            throw refusal(text, "is grouped wrongly");
        }
        return result;
    }

    private static boolean areRegular(String[] groups, int size) {
        return groups[0].length() <= size
                && Character.digit(groups[0].charAt(0), 10) != 0
                && Arrays.stream(groups).skip(1).allMatch(group -> group.length() == size);
    }

    /** With what a keyboard has in place of what a locale prints. */
    private static String plain(String text) {
        return text.replaceAll(SPACES, " ")
                .replaceAll("\\p{Cf}", "")
                .replace('\u2212', '-')
                .replace('\u2019', '\'');
    }

    private static NumberFormatException refusal(@Nullable String text, String reason) {
        return new NumberFormatException('"' + text + "\" " + reason);
    }
}
