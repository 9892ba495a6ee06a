package java.lang;

public class ClassNotFoundException extends ReflectiveOperationException {
    public ClassNotFoundException(String message, Throwable cause) {
        super(message, cause);
    }

    public ClassNotFoundException() {
        super((Throwable) null);
    }

    public ClassNotFoundException(String message) {
        super(message, null);
    }

    public Throwable getException() {
        return getCause();
    }
}
