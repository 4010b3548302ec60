package inner;

public class Paper implements lib.Record {}
