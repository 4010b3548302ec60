package p;

@java.lang.annotation.Documented
public @interface NullMarked {}
