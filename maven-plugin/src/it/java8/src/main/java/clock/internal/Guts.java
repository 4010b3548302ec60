package clock.internal;

/// No lint sees [this.Reference], as the package is not exported.
public class Guts {}
