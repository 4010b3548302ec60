package q;

public class Third {}
