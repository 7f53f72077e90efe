/** The annotations that declare dependency properties. */
module dev.propwright.annotations {
    requires static org.jspecify;

    exports dev.propwright.annotations;
}
