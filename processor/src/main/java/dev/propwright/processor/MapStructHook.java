package dev.propwright.processor;

import com.google.auto.service.AutoService;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.mapstruct.ap.spi.AstModifyingAnnotationProcessor;

/**
 * Has MapStruct wait for a class's base. It would otherwise find no accessors, and its questions would leave javac with
 * a stale supertype. Only MapStruct loads this class.
 */
@AutoService(AstModifyingAnnotationProcessor.class)
public final class MapStructHook implements AstModifyingAnnotationProcessor {
    /** For MapStruct. */
    public MapStructHook() {}

    @Override
    public boolean isTypeComplete(TypeMirror type) {
        TypeMirror level = type;
        while (level.getKind() == TypeKind.DECLARED) {
            level = ((TypeElement) ((DeclaredType) level).asElement()).getSuperclass();
        }
        return level.getKind() != TypeKind.ERROR;
    }
}
