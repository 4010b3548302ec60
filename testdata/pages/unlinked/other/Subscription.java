package other;

public interface Subscription {}
