package dev.propwright.internal.style;

import static dev.propwright.internal.util.Unset.UNSET;
import static java.util.Objects.requireNonNull;

import dev.propwright.Registration;
import dev.propwright.internal.engine.BaseValues;
import dev.propwright.internal.engine.Priority;
import dev.propwright.internal.engine.Property;
import dev.propwright.internal.engine.SideData;
import dev.propwright.internal.engine.Slot;
import dev.propwright.internal.engine.ValueResolver;
import dev.propwright.internal.metadata.PropertyDefinition;
import dev.propwright.internal.util.Exceptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The styles of one object, which between them decide the {@code STYLE} value of each property that they name. Only a
 * rule that follows a reference refers to the object, which may be held only by a weak index.
 */
public final class StyleStack {
    private static final SideData<StyleStack> STACKS = new SideData<>(StyleStack::new);

    /** Added to a trigger's rank, since any trigger beats every plain setter. */
    private static final long TRIGGER = 1L << 62;

    private final Map<PropertyDefinition, Styled> styled = new HashMap<>();
    private final Map<PropertyDefinition, Watched> watched = new HashMap<>();
    private long applied;

    /** The rules that follow references. Their bindings live as long as something holds them. */
    private final Set<Applied> live = new HashSet<>();

    /** A rule on this object. The highest rank wins. */
    private static final class Applied {
        final StyleRule rule;
        final long rank;

        @Nullable
        LiveValue followed;

        @Nullable
        LiveValue trigger;

        Applied(StyleRule rule, long rank) {
            this.rule = rule;
            this.rank = rank;
        }

        @Nullable
        Object value() {
            return followed == null ? rule.value() : followed.value;
        }

        /** A followed null gives way if the property cannot hold it, as behind a null link. */
        boolean holdsOn(Object target) {
            StyleRule.Condition condition = rule.condition();
            boolean isTriggered = trigger != null
                    ? Boolean.TRUE.equals(trigger.value)
                    : condition == null || condition.holdsOn(target);
            return isTriggered && value() != UNSET && (value() != null || rule.styled().definition.allowsNull);
        }
    }

    /** The rules for one property that hold now. */
    private static final class Styled {
        final Property property;
        final TreeMap<Long, Applied> holding = new TreeMap<>();

        @Nullable
        Applied inForce;

        /** The value that the rule in force had when it was written. */
        @Nullable
        Object written;

        /** How many applied rules name the property, whether or not they hold. */
        int rules;

        /** The {@code STYLE} value that was written by hand before any rule. */
        @Nullable
        Object beneath = UNSET;

        Styled(Property property) {
            this.property = property;
        }
    }

    /** The triggers on one property, by rank, which share a listener. */
    private record Watched(Map<Long, Applied> triggers, Registration listener) {}

    private StyleStack() {}

    public static Registration apply(Object target, List<StyleRule> rules) {
        for (StyleRule rule : rules) {
            rule.styled().definition.requireTarget(target);
            StyleRule.Condition condition = rule.condition();
            if (condition != null) {
                condition.watched().definition.requireTarget(target);
            }
        }
        StyleStack stack = STACKS.getOrCreate(target);
        List<Applied> open = new ArrayList<>();
        try {
            rules.forEach(rule -> open.add(stack.add(target, rule)));
            open.forEach(rule -> stack.followReferences(target, rule));
            Exceptions.throwIfAny(stack.refresh(target, open));
        } catch (Throwable failure) {
            Exceptions.throwIfAny(stack.remove(target, open, failure));
        }
        return () -> Exceptions.throwIfAny(stack.remove(target, open, null));
    }

    private Applied add(Object target, StyleRule rule) {
        StyleRule.Condition condition = rule.condition();
        Applied added = new Applied(rule, applied++ + (rule.trigger() == null ? 0 : TRIGGER));
        styled.computeIfAbsent(rule.styled().definition, property -> new Styled(rule.styled())).rules++;
        if (condition != null) {
            watched.computeIfAbsent(condition.watched().definition, property -> watch(target, condition.watched()))
                    .triggers
                    .put(added.rank, added);
        }
        return added;
    }

    private void followReferences(Object target, Applied applied) {
        Property property = applied.rule.styled();
        if (applied.rule.source() != null || applied.rule.trigger() instanceof StyleRule.WhileTrue) {
            live.add(applied);
        }
        Runnable changed = () -> Exceptions.throwIfAny(refresh(target, List.of(applied)));
        if (applied.rule.source() != null) {
            applied.followed = new LiveValue(
                    "The style of " + property,
                    value -> {
                        if (value != null || property.definition.allowsNull) {
                            ValueResolver.validate(property.peekSlot(target), value);
                        }
                    },
                    changed);
            applied.followed.start(applied.rule.source().apply(target));
        }
        if (applied.rule.trigger() instanceof StyleRule.WhileTrue whileTrue) {
            applied.trigger = new LiveValue("The trigger of " + property, any -> {}, changed);
            applied.trigger.start(whileTrue.reference().apply(target));
        }
    }

    private Watched watch(Object target, Property property) {
        Map<Long, Applied> triggers = new LinkedHashMap<>();
        Consumer<Object> refresh = changed -> Exceptions.throwIfAny(refresh(changed, List.copyOf(triggers.values())));
        return new Watched(triggers, property.getSlot(target).addChangeAction(refresh));
    }

    private @Nullable Throwable refresh(Object target, List<Applied> rules) {
        for (Applied each : rules) {
            if (each.holdsOn(target)) {
                styledBy(each).holding.put(each.rank, each);
            } else {
                styledBy(each).holding.remove(each.rank);
            }
        }
        return write(target, rules, null);
    }

    private @Nullable Throwable remove(Object target, List<Applied> open, @Nullable Throwable failure) {
        List<Applied> rules = List.copyOf(open);
        open.clear();
        for (Applied each : rules) {
            Stream.of(each.followed, each.trigger).filter(Objects::nonNull).forEach(LiveValue::close);
            live.remove(each);
            styledBy(each).holding.remove(each.rank);
            StyleRule.Condition condition = each.rule.condition();
            if (condition != null) {
                Watched source = requireNonNull(watched.get(condition.watched().definition));
                source.triggers.remove(each.rank);
                if (source.triggers.isEmpty()) {
                    source.listener.close();
                    watched.remove(condition.watched().definition);
                }
            }
        }
        Throwable thrown = write(target, rules, failure);
        // A property that no style names any more must not keep its class loaded.
        for (Applied each : rules) {
            if (--styledBy(each).rules == 0) {
                styled.remove(each.rule.styled().definition);
            }
        }
        return thrown;
    }

    private Styled styledBy(Applied rule) {
        return requireNonNull(styled.get(rule.rule.styled().definition));
    }

    private @Nullable Throwable write(Object target, List<Applied> rules, @Nullable Throwable earlier) {
        Throwable failure = earlier;
        for (Styled each : rules.stream().map(this::styledBy).distinct().toList()) {
            try {
                Exceptions.throwIfAny(write(target, each));
            } catch (Throwable thrown) {
                failure = Exceptions.add(failure, thrown);
            }
        }
        return failure;
    }

    private static @Nullable Throwable write(Object target, Styled styled) {
        Applied winner =
                styled.holding.isEmpty() ? null : styled.holding.lastEntry().getValue();
        Applied before = styled.inForce;
        Object value = winner == null ? null : winner.value();
        Object valueBefore = styled.written;
        if (winner == before && value == valueBefore) {
            return null;
        }
        Property property = styled.property;
        Slot slot = property.getSlot(target);
        Object present = BaseValues.getValue(slot, Priority.STYLE);
        Object beneath =
                before != null && property.definition.areEqual(present, valueBefore) ? styled.beneath : present;
        // Noted before the write, since that may set off a trigger for the same property.
        styled.inForce = winner;
        styled.written = value;
        styled.beneath = winner == null ? UNSET : beneath;
        try {
            return slot.writeValue(Priority.STYLE, winner == null ? beneath : value);
        } catch (RuntimeException refused) {
            styled.inForce = before;
            styled.written = valueBefore;
            styled.beneath = beneath;
            throw refused;
        }
    }
}
