package dev.propwright.spi;

/** A property of JavaFX or of a bean, as a link of a {@link PropertyPath}. The toolkit modules create instances. */
public interface ExternalProperty {}
