//! options: group=Core: the basics:a group=Extras:a.x*,b;Extras:b
package a;

public class A {}
//! page: index.html
//! all h2 => Core: the basics | Extras | Other packages
//! all .rows:nth-of-type(1) dt => a | a.io
//! all .rows:nth-of-type(2) dt => a.xml | b
//! all .rows:nth-of-type(3) dt => c
