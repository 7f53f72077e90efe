package dev.propwright.migrate.shapes;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.MethodTree;
import dev.propwright.migrate.source.Syntax;
import java.util.Set;
import javax.lang.model.element.Modifier;

/**
 * A hand-written accessor.
 *
 * @param isPlain whether its body does only what the generated one will
 * @param isDecorated whether its access, modifiers or annotations differ from the generated one's
 */
public record Accessor(MethodTree method, boolean isPlain, boolean isDecorated) {
    private static final Set<String> CARRIED_OVER = Set.of("Override", "SuppressWarnings", "Nullable");

    static Accessor of(MethodTree method, boolean isPlain, boolean isGeneratedPublic) {
        Set<Modifier> modifiers = method.getModifiers().getFlags();
        boolean accessDiffers = isGeneratedPublic ? !modifiers.contains(Modifier.PUBLIC) : Syntax.isApi(modifiers);
        boolean isDecorated = accessDiffers
                || modifiers.contains(Modifier.SYNCHRONIZED)
                || Syntax.all(method, AnnotationTree.class).stream()
                        .anyMatch(annotation -> !CARRIED_OVER.contains(Syntax.name(annotation.getAnnotationType())));
        if (modifiers.contains(Modifier.PRIVATE) && (isDecorated || !isPlain)) {
            throw Reason.ACCESSOR.because(method.getName() + " is private, so it cannot override the generated one");
        }
        if (modifiers.contains(Modifier.STATIC)
                || method.getBody() == null
                || !method.getTypeParameters().isEmpty()
                || !method.getThrows().isEmpty()) {
            throw Reason.ACCESSOR.because(
                    method.getName() + " is static, abstract or generic, or declares an exception");
        }
        return new Accessor(method, isPlain, isDecorated);
    }

    public boolean isApi() {
        return Syntax.isApi(method.getModifiers().getFlags());
    }

    public boolean isFinal() {
        return Syntax.has(method.getModifiers(), Modifier.FINAL);
    }

    /** Whether the class keeps it, as an override of the generated one. */
    public boolean stays(boolean isOverridable) {
        return !isPlain || isDecorated || (isApi() && isFinal() == isOverridable);
    }
}
