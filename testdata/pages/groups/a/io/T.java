package a.io;

public class T {}
