/// a^b, hash1^seed and x^y^z are exclusive ors; 2^n, x^2, (a+b)^n, e^-x and n^(k) are powers.
public class Carets {}
//! all #class-description sup => n | 2 | n | -x | k
//! file Carets.html => a^b, hash1^seed and x^y^z are
