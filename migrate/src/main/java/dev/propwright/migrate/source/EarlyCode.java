package dev.propwright.migrate.source;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** The code that may run on an object before its class's own initialisers do. */
public final class EarlyCode {
    /**
     * What no toolkit's constructor calls, because it needs a scene, a window or a caller from outside. A constructor
     * without source is taken to call every other method that a class overrides.
     */
    private static final Pattern CALLED_LATER = Pattern.compile(
            "(compute|layout|paint|print|process|execute|query|dispose|install|uninstall|handle|fire|create(DefaultSkin|ToolTip)|start|cancel|commit|update(Item|Selected)).*"
                    + "|get(Preferred|Minimum|Maximum|Scrollable|Baseline|ContentBias|UserAgentStylesheet|ToolTip|Accessible|Styleable).*"
                    + "|get(Control)?CssMetaData|.*Property|doLayout|resize|isResizable|contains|(add|remove)Notify|show|hide|toString|paramString|equals|hashCode");

    /** Their constructors call nothing that a subclass can override. */
    private static final Set<String> QUIET_CLASSES =
            Set.of("java.lang.Object", "java.awt.Component", "java.awt.Container", "javax.swing.JComponent");

    private final Program program;
    private final Map<TypeElement, Set<Element>> byClass = new HashMap<>();
    private @Nullable List<Reach> installers;

    EarlyCode(Program program) {
        this.program = program;
    }

    /** What the superclasses' constructors may touch, in an object of the class or of any subclass. */
    public Set<Element> touchedBefore(TypeElement type) {
        return byClass.computeIfAbsent(type, this::find);
    }

    private Set<Element> find(TypeElement type) {
        Set<Element> found = new HashSet<>();
        for (TypeElement actual : Stream.concat(Stream.of(type), program.subclasses(type).stream())
                .toList()) {
            Reach reach = new Reach(program, actual);
            for (TypeElement above : program.superclasses(type)) {
                if (!(program.declaration(above) instanceof ClassTree source)) {
                    addOverridesOf(above, actual, reach);
                    break;
                }
                source.getMembers().stream()
                        .filter(member -> Syntax.isConstructor(member) || Reach.isInitialiser(member))
                        .forEach(reach::add);
            }
            if (reach.elements.stream()
                    .anyMatch(called -> called.getSimpleName().contentEquals("setUI"))) {
                addDelegates(actual, reach);
            }
            found.addAll(reach.elements);
        }
        return found;
    }

    private void addOverridesOf(TypeElement compiled, TypeElement actual, Reach reach) {
        if (QUIET_CLASSES.contains(compiled.toString())) {
            return;
        }
        Stream.concat(Stream.of(actual), program.superclasses(actual).stream())
                .filter(level -> program.declaration(level) != null)
                .flatMap(level -> ElementFilter.methodsIn(level.getEnclosedElements()).stream())
                .filter(method -> !CALLED_LATER.matcher(method.getSimpleName()).matches())
                .filter(method ->
                        ElementFilter.methodsIn(program.members(
                                        compiled, method.getSimpleName().toString()))
                                .stream()
                                .anyMatch(above -> program.elements.overrides(method, above, actual)))
                .forEach(reach::call);
    }

    /** Adds what Swing's UI delegates do while they are installed, where they know the component's class. */
    private void addDelegates(TypeElement component, Reach reach) {
        for (Reach installer : installers()) {
            List<ExecutableElement> calls = ElementFilter.methodsIn(installer.elements).stream()
                    .filter(method -> program.declaration(method) != null
                            && program.isA(component, requireNonNull(method.getEnclosingElement())))
                    .toList();
            if (!calls.isEmpty()) {
                calls.forEach(reach::call);
                reach.elements.addAll(installer.elements);
            }
        }
    }

    private List<Reach> installers() {
        if (installers == null) {
            installers = new ArrayList<>();
            for (ClassTree delegate : program.classes) {
                if (program.isA(program.element(delegate).asType(), "javax.swing.plaf.ComponentUI")) {
                    Reach reach = new Reach(program, program.element(delegate));
                    Syntax.members(delegate, MethodTree.class).stream()
                            .filter(method -> method.getName().toString().startsWith("install"))
                            .forEach(reach::add);
                    installers.add(reach);
                }
            }
        }
        return installers;
    }
}
