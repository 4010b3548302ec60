package c;

public class T {}
