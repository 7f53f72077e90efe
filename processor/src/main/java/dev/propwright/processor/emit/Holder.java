package dev.propwright.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.propwright.processor.model.Owner;
import dev.propwright.processor.model.PropertyNames;
import dev.propwright.processor.model.Subject;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** A class nested in the base that holds constants. It is ready on first use, even before the base's own are. */
final class Holder {
    final ClassName name;
    final TypeSpec.Builder spec;
    private final NameAllocator names = new NameAllocator();
    private final Map<String, String> given = new HashMap<>();

    Holder(Owner owner, ClassName name) {
        this.name = name;
        this.spec = TypeSpec.classBuilder(name)
                .addAnnotation(Names.GENERATED_CODE)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL);
        // A constant must not obscure a class that is named in capitals.
        Stream.of(
                        "CLASS",
                        "ACCESS",
                        "STYLES",
                        owner.className().topLevelClassName().simpleName())
                .forEach(taken -> names.newName(taken, new Object()));
    }

    /** The name of a constant, which is the same for each purpose. */
    String constant(String purpose, String wanted) {
        return given.computeIfAbsent(purpose, key -> names.newName(wanted, key));
    }

    String handleName(Subject subject) {
        return constant("property " + subject.name(), PropertyNames.constant(subject.name()));
    }

    /** As the base refers to a property's handle. */
    CodeBlock handle(Subject subject) {
        return CodeBlock.of("$T.$L", name, handleName(subject));
    }

    static FieldSpec field(TypeName type, String name, CodeBlock value) {
        return FieldSpec.builder(type, name, Modifier.STATIC, Modifier.FINAL)
                .initializer(value)
                .build();
    }
}
