package java.lang;

/** Only what tells nothing about the host. */
public class Runtime {
    private static final Runtime CURRENT = new Runtime();

    private Runtime() {}

    public static Runtime getRuntime() { return CURRENT; }
    public void exit(int status) { System.exit(status); }
    public void gc() {}
    public void runFinalization() {}
}
