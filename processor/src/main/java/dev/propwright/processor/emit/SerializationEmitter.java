package dev.propwright.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.invoke.MethodHandles;
import javax.lang.model.element.Modifier;

/** Makes a base serialize its properties by name. */
final class SerializationEmitter {
    private SerializationEmitter() {}

    static void addTo(TypeSpec.Builder base, TypeSpec.Builder internals, Context context) {
        if (!context.surroundings.superclassIs("java.io.Serializable")) {
            base.addSuperinterface(Serializable.class);
        }
        ClassName holder = context.holder.name;
        internals.addField(
                FieldSpec.builder(TypeName.LONG, "serialVersionUID", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                        .initializer("1L")
                        .build());
        internals.addMethod(MethodSpec.methodBuilder("writeObject")
                .addModifiers(Modifier.PRIVATE)
                .addParameter(ObjectOutputStream.class, "out")
                .addException(IOException.class)
                .addStatement("out.defaultWriteObject()")
                .addStatement("$T.CLASS.writeProperties(this, out, $T.lookup())", holder, MethodHandles.class)
                .build());
        internals.addMethod(MethodSpec.methodBuilder("readObject")
                .addModifiers(Modifier.PRIVATE)
                .addParameter(ObjectInputStream.class, "in")
                .addException(IOException.class)
                .addException(ClassNotFoundException.class)
                .addStatement("in.defaultReadObject()")
                .addStatement("$T.CLASS.readProperties(this, in)", holder)
                .build());
        if (context.actsOnInstances()) {
            internals.addMethod(MethodSpec.methodBuilder("readObjectNoData")
                    .addModifiers(Modifier.PRIVATE)
                    .addStatement("$T.CLASS.readNoData(this)", holder)
                    .build());
        }
    }
}
