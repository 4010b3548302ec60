package q;

public class Tool {}
