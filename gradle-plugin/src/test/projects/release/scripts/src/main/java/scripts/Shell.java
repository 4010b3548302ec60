package scripts; /** A shell. */ public class Shell {}
