package dev.propwright.processor.diagnostic;

/** One error or warning, worded and placed. */
public record Problem(Site site, String text, boolean isError) {}
