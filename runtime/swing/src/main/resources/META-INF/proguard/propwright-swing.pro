# Streams name this class.
-keep class dev.propwright.swing.internal.AttachedValues { *; }
