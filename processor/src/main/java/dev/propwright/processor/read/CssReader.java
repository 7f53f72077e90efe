package dev.propwright.processor.read;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import dev.propwright.processor.diagnostic.Site;
import dev.propwright.processor.model.CssConverter;
import dev.propwright.processor.model.Flaw;
import dev.propwright.processor.model.Marker;
import dev.propwright.processor.model.Member;
import dev.propwright.processor.model.NameUse;
import dev.propwright.processor.model.Property;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads a field's CSS annotations, and finds its converter. */
final class CssReader {
    private final Compilation compilation;
    private final TypeElement owner;
    private final TypeReader types;
    private final Element field;
    private final Member member;
    private final List<Flaw> flaws;

    CssReader(
            Compilation compilation,
            TypeElement owner,
            TypeReader types,
            Element field,
            Member member,
            List<Flaw> flaws) {
        this.compilation = compilation;
        this.owner = owner;
        this.types = types;
        this.field = field;
        this.member = member;
        this.flaws = flaws;
    }

    @Nullable
    NameUse pseudoClass() {
        Attributes attributes = compilation.attributes(field, Marker.CSS_PSEUDO_CLASS);
        return attributes == null
                ? null
                : new NameUse(
                        attributes.string("value"),
                        siteOf(Marker.CSS_PSEUDO_CLASS).attribute("value"));
    }

    /** Reads {@code @Css}, given the field's initial value as the source spells it, if that is known. */
    Property.@Nullable Css css(@Nullable String initial) {
        Attributes attributes = compilation.attributes(field, Marker.CSS);
        if (attributes == null) {
            return null;
        }
        TypeMirror given = attributes.type("converter");
        CssConverter converter = null;
        // Without JavaFX the annotation is refused as a whole.
        if (compilation.findFrom(owner, CssConverter.SUPERCLASS) != null) {
            converter = given == null || given.getKind() == TypeKind.VOID ? byType() : given(given);
        }
        return new Property.Css(
                new NameUse(attributes.string("value"), siteOf(Marker.CSS).attribute("value")),
                converter,
                initial == null ? null : constant(initial));
    }

    /** Null if the base cannot name the value. */
    private Property.@Nullable Constant constant(String spelled) {
        if (!SourceVersion.isName(spelled)) {
            return spelled.equals("null") || spelled.contains("\n") ? null : new Property.Constant(null, spelled);
        }
        int dot = spelled.lastIndexOf('.');
        TypeElement declarer = dot < 0 ? null : new DocLinks(compilation, owner).findType(spelled.substring(0, dot));
        String name = spelled.substring(dot + 1);
        return declarer != null
                        && !declarer.equals(owner)
                        && Mirrors.is(declarer, Modifier.PUBLIC)
                        && compilation.membersNamed(declarer, name).stream()
                                .anyMatch(found -> Mirrors.is(found, Modifier.PUBLIC))
                ? new Property.Constant(types.className(declarer), name)
                : null;
    }

    private @Nullable CssConverter byType() {
        TypeMirror type = types.mirrorOf(member.type());
        String builtIn = CssConverter.builtInFor(member.type().erasure());
        if (builtIn != null && type.getKind() != TypeKind.TYPEVAR) {
            return new CssConverter(javaFx(builtIn), CssConverter.Source.GET_INSTANCE);
        }
        if (type.getKind() == TypeKind.DECLARED && Mirrors.element(type).getKind() == ElementKind.ENUM) {
            return new CssConverter(javaFx(CssConverter.SUPERCLASS), CssConverter.Source.ENUM);
        }
        flaws.add(Flaw.Kind.NO_CSS_CONVERTER.at(
                siteOf(Marker.CSS), member.name(), member.type().display()));
        return null;
    }

    private @Nullable CssConverter given(TypeMirror converter) {
        Ancestor converts = converter.getKind() == TypeKind.DECLARED
                ? compilation.hierarchy.asSuper((DeclaredType) converter, CssConverter.SUPERCLASS)
                : null;
        if (converts == null) {
            return refuse(converter, Flaw.Kind.CONVERTER_NOT_A_CONVERTER);
        }
        TypeMirror result = requireNonNull(
                converts.arguments().get(converts.element().getTypeParameters().get(1)));
        TypeElement element = Mirrors.element(converter);
        if (element.getTypeParameters().isEmpty() && !fits(result)) {
            return refuse(converter, Flaw.Kind.CONVERTER_OF_OTHER_TYPE, TypeReader.display(result));
        }
        if (types.isHidden(element)) {
            return refuse(converter, Flaw.Kind.CONVERTER_HIDDEN);
        }
        for (Element candidate : element.getEnclosedElements()) {
            if (candidate.getSimpleName().contentEquals("getInstance")
                    && Mirrors.is(candidate, Modifier.STATIC)
                    && isCallable(candidate)
                    && ((ExecutableElement) candidate).getReturnType() instanceof DeclaredType made
                    && compilation.hierarchy.asSuper(made, CssConverter.SUPERCLASS) != null) {
                return new CssConverter(types.className(element), CssConverter.Source.GET_INSTANCE);
            }
        }
        boolean concrete = !Mirrors.is(element, Modifier.ABSTRACT) && !Mirrors.isInner(element);
        if (concrete
                && ElementFilter.constructorsIn(element.getEnclosedElements()).stream()
                        .anyMatch(this::isCallable)) {
            return new CssConverter(
                    types.className(element),
                    element.getTypeParameters().isEmpty()
                            ? CssConverter.Source.CONSTRUCTOR
                            : CssConverter.Source.GENERIC_CONSTRUCTOR);
        }
        return refuse(converter, Flaw.Kind.CONVERTER_WITHOUT_INSTANCE);
    }

    private boolean fits(TypeMirror result) {
        TypeMirror wanted = compilation.types.erasure(types.mirrorOf(member.type()));
        if (wanted.getKind().isPrimitive()) {
            wanted = compilation.types.boxedClass((PrimitiveType) wanted).asType();
        }
        return (CssConverter.isNumber(Mirrors.erasure(result))
                        && CssConverter.isNumber(member.type().erasure()))
                || compilation.hierarchy.isSubtype(compilation.types.erasure(result), wanted);
    }

    private boolean isCallable(Element candidate) {
        if (Mirrors.isVisible(candidate, Mirrors.packageOf(owner))
                && candidate instanceof ExecutableElement call
                && call.getParameters().isEmpty()
                && call.getThrownTypes().isEmpty()) {
            types.noteDeprecation(call);
            return true;
        }
        return false;
    }

    private @Nullable CssConverter refuse(TypeMirror converter, Flaw.Kind kind, String... more) {
        List<String> names = new ArrayList<>(List.of(
                TypeReader.display(converter), member.name(), member.type().display()));
        names.addAll(List.of(more));
        flaws.add(new Flaw(kind, siteOf(Marker.CSS).attribute("converter"), names));
        return null;
    }

    private ClassName javaFx(String name) {
        return types.className(requireNonNull(compilation.findFrom(owner, name), name));
    }

    private Site siteOf(Marker marker) {
        return member.site().annotation(marker.qualifiedName());
    }
}
