package q;

public class Other {}
