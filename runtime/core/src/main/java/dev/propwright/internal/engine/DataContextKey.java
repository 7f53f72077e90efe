package dev.propwright.internal.engine;

import dev.propwright.DataContext;
import dev.propwright.annotations.Flavor;
import dev.propwright.internal.metadata.ClassMetadata;
import dev.propwright.internal.metadata.Declaration;
import dev.propwright.internal.metadata.UserMethod;
import dev.propwright.spi.MemberAccessor;
import org.jspecify.annotations.Nullable;

/** The attached property behind {@link DataContext}, which has no base to declare it. */
public final class DataContextKey {
    public static final Key<Object, @Nullable Object> INSTANCE = declareProperty();

    private DataContextKey() {}

    private static Key<Object, @Nullable Object> declareProperty() {
        MemberAccessor accessor = new MemberAccessor() {
            @Override
            public @Nullable Object callFunction(@Nullable Object target, int method, @Nullable Object value) {
                return null;
            }
        };
        Declaration model = new Declaration("model", Object.class, Declaration.NO_INDEX);
        model.attachedTo = Object.class;
        model.defaultField = new UserMethod(accessor, 0);
        model.inherits = true;
        model.comparesByIdentity = true;
        return new ClassMetadata(DataContext.class, DataContext.class, Flavor.PLAIN, accessor, null)
                .addDeclaration(model)
                .property
                .getKey();
    }
}
