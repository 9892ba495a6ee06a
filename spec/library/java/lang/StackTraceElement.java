package java.lang;

/** One line of a stack trace. */
public final class StackTraceElement implements java.io.Serializable {
    private final String owner;
    private final String method;
    private final String file;
    private final int line;

    public StackTraceElement(String owner, String method, String file, int line) {
        if (owner == null) throw new NullPointerException("Declaring class is null");
        if (method == null) throw new NullPointerException("Method name is null");
        this.owner = owner;
        this.method = method;
        this.file = file;
        this.line = line;
    }

    public String getClassName() {
        return owner;
    }

    public String getMethodName() {
        return method;
    }

    public String getFileName() {
        return file;
    }

    public int getLineNumber() {
        return line;
    }

    public boolean isNativeMethod() {
        return line == -2;
    }

    public String toString() {
        return owner + "." + method + "(" + place() + ")";
    }

    private String place() {
        if (isNativeMethod()) return "Native Method";
        if (file == null) return "Unknown Source";
        return line < 0 ? file : file + ":" + line;
    }

    public boolean equals(Object object) {
        if (!(object instanceof StackTraceElement)) return false;
        StackTraceElement other = (StackTraceElement) object;
        return line == other.line && owner.equals(other.owner) && method.equals(other.method)
            && (file == null ? other.file == null : file.equals(other.file));
    }

    public int hashCode() {
        int ofNames = 31 * owner.hashCode() + method.hashCode();
        return 31 * (31 * ofNames + (file == null ? 0 : file.hashCode())) + line;
    }
}
