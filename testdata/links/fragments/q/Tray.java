package q;

public class Tray {}
