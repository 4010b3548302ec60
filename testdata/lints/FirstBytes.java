///[Zzz]
public class FirstBytes {}
//! warn broken-link at «Zzz»
