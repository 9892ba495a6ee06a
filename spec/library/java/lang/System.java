package java.lang;

import java.io.InputStream;
import java.io.PrintStream;
import jref.internal.ConsoleInput;
import jref.internal.ConsoleOutput;
import jref.internal.Natives;

public final class System {
    public static final InputStream in = new ConsoleInput();
    public static final PrintStream out = new PrintStream(new ConsoleOutput(1));
    public static final PrintStream err = new PrintStream(new ConsoleOutput(2));

    private System() {}

    public static void exit(int status) { Natives.exit(status); }
    public static void gc() {}
    public static void runFinalization() {}
    public static long currentTimeMillis() { return Natives.currentTimeMillis(); }
    public static long nanoTime() { return Natives.nanoTime(); }
    public static int identityHashCode(Object object) { return Natives.identityHashCode(object); }
    public static String lineSeparator() { return "\n"; }
    public static String getProperty(String key) { return getProperty(key, null); }

    public static void arraycopy(Object source, int from, Object target, int to, int count) {
        Natives.arraycopy(source, from, target, to, count);
    }

    /** Only the properties that tell nothing about the host are set. */
    public static String getProperty(String key, String otherwise) {
        if (key == null) throw new NullPointerException("key can't be null");
        if (key.isEmpty()) throw new IllegalArgumentException("key can't be empty");
        if (key.equals("line.separator")) return "\n";
        if (key.equals("file.separator")) return "/";
        if (key.equals("path.separator")) return ":";
        return key.equals("file.encoding") ? "UTF-8" : otherwise;
    }
}
