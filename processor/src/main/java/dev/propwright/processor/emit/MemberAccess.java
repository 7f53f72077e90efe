package dev.propwright.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.propwright.processor.diagnostic.Site;
import dev.propwright.processor.model.Member;
import dev.propwright.processor.model.Owner;
import dev.propwright.processor.model.PropertyNames;
import dev.propwright.processor.model.Type;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads, writes and calls the user's members: private ones through constant handles, the others directly. */
final class MemberAccess {
    /** Keeps each holder's static initializer within the size of a method. */
    private static final int MAX_HANDLES_PER_CLASS = 500;

    private final Owner owner;
    private final Scope scope;
    private final Holder metadata;
    private final Map<Site, Handle> handles = new HashMap<>();

    /** The first is the metadata class. */
    private final List<HandleGroup> fieldGroups = new ArrayList<>();

    /** These are classes of their own, so that the JVM creates the handles when the first private method is called. */
    private final List<HandleGroup> methodGroups = new ArrayList<>();

    private record Handle(Holder holder, String name) {}

    private record HandleGroup(Holder holder, List<FieldSpec> constants) {}

    MemberAccess(Owner owner, Scope scope, Holder metadata) {
        this.owner = owner;
        this.scope = scope;
        this.metadata = metadata;
    }

    /** A handle is called with the field's exact erased type, so that it needs no adapter. */
    CodeBlock readField(Member field, CodeBlock self, Location location) {
        if (!field.isPrivate()) {
            return CodeBlock.of("($L).$L", self, field.name());
        }
        Value value = new Value(CodeBlock.of("$L.get($L)", referTo(getFieldHandle(field), location), self), null);
        return value.castTo(
                location == Location.BASE ? field.type().plain() : field.type().reified());
    }

    /**
     * Reads a field where its handle may be declared further down. The call on a handle names no class, so an obfuscator may
     * rename them all.
     */
    CodeBlock readAsObject(Member field, CodeBlock object, TypeName ownerType) {
        return field.isPrivate()
                ? CodeBlock.of("$L.get($L)", referTo(getFieldHandle(field), Location.BASE), object)
                : CodeBlock.of("(($T) $L).$L", ownerType, object, field.name());
    }

    CodeBlock writeField(Member field, CodeBlock self, Value value, Location location) {
        return field.isPrivate()
                ? CodeBlock.of(
                        "$L.set($L, $L)",
                        referTo(getFieldHandle(field), location),
                        self,
                        castForHandle(value, field.type()))
                : CodeBlock.of(
                        "($L).$L = $L",
                        self,
                        field.name(),
                        value.castTo(field.type().plain()));
    }

    private static CodeBlock castForHandle(Value value, Type type) {
        return value.type() != null && value.type().plain().equals(type.plain())
                ? value.code()
                : value.castTo(type.reified());
    }

    CodeBlock readStaticField(Member field) {
        if (!field.isPrivate()) {
            return CodeBlock.of("$T.$L", owner.className(), field.name());
        }
        Handle access = new Handle(getOpenGroup(false).holder, "ACCESS");
        return CodeBlock.of(
                "$L.readConstant($S, $T.class)",
                referTo(access, Location.METADATA),
                field.name(),
                field.type().erased());
    }

    /** The arguments are cast to the parameters' own types, so that no overload is chosen in place of the method. */
    CodeBlock callMethod(Member method, CodeBlock self, List<Value> arguments, Location location) {
        List<CodeBlock> expressions =
                new ArrayList<>(method.isPrivate() && !method.isStatic() ? List.of(self) : List.of());
        for (int i = 0; i < arguments.size(); i++) {
            Type parameter = method.parameters().get(i);
            expressions.add(
                    method.isPrivate()
                            ? castForHandle(arguments.get(i), parameter)
                            : arguments.get(i).castTo(parameter.plain()));
        }
        CodeBlock argumentList = CodeBlock.join(expressions, ", ");
        if (!method.isPrivate()) {
            return method.isStatic()
                    ? CodeBlock.of("$T.$L($L)", owner.className(), method.name(), argumentList)
                    : CodeBlock.of("($L).$L($L)", self, method.name(), argumentList);
        }
        // In a switch rule ecj gives a void call the result type Object, which invokeExact would refuse.
        boolean isVoid = method.type().is("void");
        CodeBlock call = CodeBlock.of(
                "$L.$L($L)",
                referTo(getMethodHandle(method), location),
                isVoid && location == Location.METADATA ? "invoke" : "invokeExact",
                argumentList);
        return isVoid ? call : new Value(call, null).castTo(method.type().reified());
    }

    /** Declares the handles, and returns the classes that hold them, except the metadata class. */
    List<TypeSpec> finishHolders() {
        List<TypeSpec> classes = new ArrayList<>();
        Stream.concat(fieldGroups.stream(), methodGroups.stream()).forEach(group -> {
            group.holder.spec.addFields(group.constants);
            if (group.holder != metadata) {
                classes.add(group.holder.spec.build());
            }
        });
        return classes;
    }

    private CodeBlock referTo(Handle handle, Location location) {
        return handle.holder == metadata && location == Location.METADATA
                ? CodeBlock.of("$L", handle.name)
                : CodeBlock.of("$T.$L", handle.holder.name, handle.name);
    }

    private Handle getFieldHandle(Member field) {
        return getOrCreateHandle(
                field,
                CodeBlock.of(
                        "findField($S, $T.class)", field.name(), field.type().erased()));
    }

    private Handle getMethodHandle(Member method) {
        CodeBlock.Builder lookup = CodeBlock.builder()
                .add(
                        "$L($S, $T.class",
                        method.isStatic() ? "findStaticMethod" : "findMethod",
                        method.name(),
                        method.type().erased());
        method.parameters().forEach(parameter -> lookup.add(", $T.class", parameter.erased()));
        return getOrCreateHandle(method, lookup.add(")").build());
    }

    private Handle getOrCreateHandle(Member member, CodeBlock lookup) {
        Handle handle = handles.get(member.site());
        if (handle == null) {
            HandleGroup group = getOpenGroup(member.isMethod());
            String name = PropertyNames.constant(member.name()) + (member.isMethod() ? "" : "_FIELD");
            handle = new Handle(group.holder, group.holder.constant("member " + handles.size(), name));
            group.constants.add(Holder.field(
                    ClassName.get(member.isMethod() ? MethodHandle.class : VarHandle.class),
                    handle.name,
                    CodeBlock.of("ACCESS.$L", lookup)));
            handles.put(member.site(), handle);
        }
        return handle;
    }

    private HandleGroup getOpenGroup(boolean isForMethods) {
        List<HandleGroup> groups = isForMethods ? methodGroups : fieldGroups;
        if (groups.isEmpty() || groups.get(groups.size() - 1).constants.size() > MAX_HANDLES_PER_CLASS) {
            Holder holder = metadata;
            if (isForMethods || !groups.isEmpty()) {
                holder = new Holder(
                        owner,
                        scope.nested((isForMethods ? "PrivateMethods" : "PrivateFields")
                                + (groups.isEmpty() ? "" : groups.size())));
                holder.spec.addJavadoc(
                        "Handles for private $L of {@code $L}, created on first use.\n",
                        isForMethods ? "methods" : "fields",
                        owner.simpleName());
            }
            CodeBlock access = CodeBlock.of(
                    "new $T($T.lookup(), $T.class)", Names.PRIVATE_ACCESS, MethodHandles.class, owner.className());
            groups.add(new HandleGroup(
                    holder, new ArrayList<>(List.of(Holder.field(Names.PRIVATE_ACCESS, "ACCESS", access)))));
        }
        return groups.get(groups.size() - 1);
    }
}
