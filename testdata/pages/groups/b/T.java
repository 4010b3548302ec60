package b;

public class T {}
