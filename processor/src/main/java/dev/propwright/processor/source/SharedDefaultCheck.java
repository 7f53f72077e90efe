package dev.propwright.processor.source;

import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.propwright.processor.diagnostic.Message;
import dev.propwright.processor.model.Marker;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Warns of a default that all targets share and any of them could change. */
final class SharedDefaultCheck extends BodyCheck {
    private static final Pattern MUTABLE_CLASS = Pattern.compile(
            "java\\.util\\.(concurrent\\.)?\\w*(List|Set|Map|Deque|Queue|Vector|Stack|Hashtable|Properties|Date|Calendar)"
                    + "|java\\.util\\.concurrent\\.atomic\\..*|java\\.lang\\.StringB(uilder|uffer)"
                    + "|java\\.awt\\.(Insets|Dimension|Point|Rectangle|GridBagConstraints|geom\\..*)");

    private static final Pattern MUTABLE_FACTORY = Pattern.compile(
            "javafx\\.collections\\.FXCollections\\.observable.*|java\\.util\\.(EnumSet\\..*|Arrays\\.asList)");

    SharedDefaultCheck(Trees trees) {
        super(trees);
    }

    @Override
    public @Nullable Void visitVariable(VariableTree field, @Nullable Void unused) {
        if (field.getInitializer() != null
                && !field.getModifiers().getAnnotations().isEmpty()) {
            Element element = trees.getElement(getCurrentPath());
            boolean isShared = Declared.annotation(element, Marker.ATTACHED_PROPERTY) != null
                    || Declared.annotation(element, Marker.OVERRIDE_PROPERTY) != null;
            if (isShared && isMutable(new TreePath(getCurrentPath(), field.getInitializer()))) {
                report(Diagnostic.Kind.WARNING, getCurrentPath(), Message.SHARED_DEFAULT.text(field.getName()));
            }
        }
        return super.visitVariable(field, null);
    }

    private boolean isMutable(TreePath value) {
        if (value.getLeaf() instanceof NewArrayTree array) {
            return array.getInitializers() == null
                    ? !array.getDimensions().get(0).toString().equals("0")
                    : !array.getInitializers().isEmpty();
        }
        if (!(trees.getElement(value) instanceof ExecutableElement maker)) {
            return false;
        }
        String type = String.valueOf(maker.getEnclosingElement());
        return maker.getKind() == ElementKind.CONSTRUCTOR
                ? MUTABLE_CLASS.matcher(type).matches()
                : MUTABLE_FACTORY.matcher(type + "." + maker.getSimpleName()).matches();
    }
}
