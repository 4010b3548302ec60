package tools;

public class Tool {}
