//! options: exclude=p.impl.
//! absent p/impl/A.html
package p.impl;

public class A {}
