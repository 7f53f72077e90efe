package dev.propwright.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.propwright.processor.model.Member;
import dev.propwright.processor.model.Owner;
import dev.propwright.processor.model.Surroundings;
import java.util.ArrayList;
import java.util.List;

/** What all emitters share while one base is written. */
final class Context {
    final Owner owner;
    final Surroundings surroundings;
    final Scope scope;
    final MemberIndexes indexes;
    final Holder holder;
    final MemberAccess access;
    final CallbackIndex index;
    final FlavorEmitter flavor;

    Context(Owner owner, Surroundings surroundings) {
        this.owner = owner;
        this.surroundings = surroundings;
        this.scope = new Scope(owner, surroundings);
        this.holder = new Holder(owner, scope.nested("Metadata"));
        this.indexes = new MemberIndexes(scope.nested("MemberIndex"), owner.instanceProperties());
        this.access = new MemberAccess(owner, scope, holder);
        this.index = new CallbackIndex(owner);
        this.flavor = switch (owner.flavor()) {
            case PLAIN -> new FlavorEmitter() {};
            case BEANS, SWING -> new BeansEmitter(owner, surroundings, scope, holder, index);
            case JAVAFX -> new JavaFxEmitter(owner, surroundings, scope, holder, access);
        };
    }

    /** Whether the class has a say in its instances' properties, or listens to them. */
    boolean actsOnInstances() {
        return !owner.instanceProperties().isEmpty()
                || !index.customised().isEmpty()
                || owner.members().callbacks().stream()
                        .flatMap(callback -> callback.properties().stream())
                        .anyMatch(use -> !owner.members().subjects().containsKey(use.name()));
    }

    /** The engine's {@code target}, as the annotated class. */
    Value self() {
        return new Value(CodeBlock.of("($T) target", owner.type().plain()), owner.type());
    }

    TypeName baseType() {
        return owner.base().typeVariables().isEmpty()
                ? owner.base().name()
                : ParameterizedTypeName.get(
                        owner.base().name(), owner.base().typeVariables().toArray(new TypeName[0]));
    }

    /** The engine's {@code target}, as the base and ready for a dot. */
    CodeBlock base() {
        return CodeBlock.of("(($T) target)", baseType());
    }

    /** The call of a change callback from the metadata class. */
    CodeBlock emitCallbackCall(Member method, boolean isAttached) {
        List<Value> arguments =
                selectArguments(method, isAttached, Value.untyped("oldValue"), Value.untyped("newValue"));
        return access.callMethod(method, self().code(), arguments, Location.METADATA);
    }

    /** A change callback takes no value, the new value, or both. That of an attached property takes the target first. */
    static List<Value> selectArguments(Member method, boolean isAttached, Value oldValue, Value newValue) {
        List<Value> arguments = new ArrayList<>(isAttached ? List.of(Value.untyped("target")) : List.of());
        int valueCount = method.parameters().size() - arguments.size();
        arguments.addAll(List.of(oldValue, newValue).subList(2 - valueCount, 2));
        return arguments;
    }
}
