package a.xml;

public class T {}
