package dev.propwright.processor.read;

import dev.propwright.processor.diagnostic.Site;
import org.jspecify.annotations.Nullable;

/** A name cannot be resolved in this round. Another processor may yet write it. */
public final class UnresolvedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Site site;
    private final boolean compilerReports;

    UnresolvedException(String what, @Nullable Site site, boolean compilerReports) {
        super(what, null, false, false);
        this.site = site;
        this.compilerReports = compilerReports;
    }

    static UnresolvedException ofType(String name) {
        return new UnresolvedException("the type " + name, null, true);
    }

    /** Whether the name stays unknown once there is a base, so that the compiler's own error says it all. */
    public boolean compilerReports() {
        return compilerReports;
    }

    UnresolvedException at(Site place) {
        return site != null ? this : new UnresolvedException(String.valueOf(getMessage()), place, compilerReports);
    }

    public Site siteOr(Site fallback) {
        return site != null && site.type().equals(fallback.type()) ? site : fallback;
    }
}
