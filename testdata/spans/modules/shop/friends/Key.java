package shop.friends;

public class Key {}
