//! has h1 => Class B
package p.impl.spi;

public class B {}
