# Annotated members are reached by name when they are private, and streams hold fields by name.
-keepclassmembers class * {
    @dev.propwright.annotations.* <fields>;
    @dev.propwright.annotations.* <methods>;
}

# A private final field at the start of a path has no annotation, and is also reached by name.
-keepclassmembers class * extends @dev.propwright.spi.GeneratedBase * { private final <fields>; }

# ProGuard does not rename the classes in a call on a handle.
-keepclasseswithmembernames,includedescriptorclasses class * { @dev.propwright.annotations.* private <fields>; }
-keepclasseswithmembernames,includedescriptorclasses class * { @dev.propwright.annotations.* private <methods>; }

# A base is recognised by its annotation, and its nested classes declare the properties.
-keepattributes RuntimeVisibleAnnotations,InnerClasses,EnclosingMethod
-keep @interface dev.propwright.spi.GeneratedBase { *; }
-keepclassmembers @dev.propwright.spi.GeneratedBase class * {
    private static final long serialVersionUID;
    private void writeObject(java.io.ObjectOutputStream);
    private void readObject(java.io.ObjectInputStream);
    private void readObjectNoData();
}

# With two optimization passes, ProGuard 7.7 writes invalid stack maps for a loop around a try statement. A nested write
# also recognises the engine and the generated setters by their frames, so neither may be inlined into another class.
-keep,includecode,allowshrinking,allowobfuscation class dev.propwright.** { <methods>; }
-keep,allowshrinking,allowobfuscation @dev.propwright.spi.GeneratedBase class * { <methods>; }

# Serialization finds this method by its name.
-keep,allowshrinking interface dev.propwright.internal.serial.SerializationPlaceholder$Replaceable
-keepclassmembers interface dev.propwright.internal.serial.SerializationPlaceholder$Replaceable { *; }
-keep class * implements dev.propwright.internal.toolkit.Toolkit { <init>(); }
-keepnames class dev.propwright.internal.toolkit.Toolkit
-keepclassmembers enum dev.propwright.** { *; }
-keepclassmembers class * implements dev.propwright.ValueConverter { *** convertBack(...); }
-keepclassmembers interface dev.propwright.ValueConverter { *** convertBack(...); }

# Calls on handles have no fixed signature, and nullness annotations are not needed at run time.
-dontwarn java.lang.invoke.VarHandle
-dontwarn java.lang.invoke.MethodHandle
-dontwarn org.jspecify.annotations.**
