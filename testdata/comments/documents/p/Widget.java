package p;

/** <img src="doc-files/box.svg" alt="box"> <img src="doc-files/lost.png" alt="lost"> <a href="doc-files/notes.html#why">why</a> <a href="doc-files/more.md">more</a> */
public class Widget {}
//! warn broken-url at «doc-files/lost.png»: does not have
//! has img[src=doc-files/box.svg]
//! has .text => lost why more
//! link why => p/doc-files/notes.html#why
//! link more => p/doc-files/more.html
