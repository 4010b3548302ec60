package core.internal; public class Secret {}
