import java.io.*;
import java.util.*;

class Throwables {
    public static void main(String[] args) {
        Throwable cause = new Error("cause");
        Throwable[] all = {
            new EOFException(), new EOFException("m"),
            new FileNotFoundException(), new FileNotFoundException("m"),
            new IOException(), new IOException("m"), new IOException("m", cause), new IOException(cause),
            new InterruptedIOException(), new InterruptedIOException("m"),
            new UnsupportedEncodingException(), new UnsupportedEncodingException("m"),
            new AbstractMethodError(), new AbstractMethodError("m"),
            new ArithmeticException(), new ArithmeticException("m"),
            new ArrayIndexOutOfBoundsException(), new ArrayIndexOutOfBoundsException("m"), new ArrayIndexOutOfBoundsException(7),
            new ArrayStoreException(), new ArrayStoreException("m"),
            new AssertionError(), new AssertionError("m", cause), new AssertionError(7),
            new ClassCastException(), new ClassCastException("m"),
            new ClassCircularityError(), new ClassCircularityError("m"),
            new ClassFormatError(), new ClassFormatError("m"),
            new ClassNotFoundException(), new ClassNotFoundException("m"), new ClassNotFoundException("m", cause),
            new CloneNotSupportedException(), new CloneNotSupportedException("m"),
            new Error(), new Error("m"), new Error("m", cause), new Error(cause),
            new Exception(), new Exception("m"), new Exception("m", cause), new Exception(cause),
            new ExceptionInInitializerError(), new ExceptionInInitializerError("m"), new ExceptionInInitializerError(cause),
            new IllegalAccessError(), new IllegalAccessError("m"),
            new IllegalAccessException(), new IllegalAccessException("m"),
            new IllegalArgumentException(), new IllegalArgumentException("m"), new IllegalArgumentException("m", cause), new IllegalArgumentException(cause),
            new IllegalMonitorStateException(), new IllegalMonitorStateException("m"),
            new IllegalStateException(), new IllegalStateException("m"), new IllegalStateException("m", cause), new IllegalStateException(cause),
            new IllegalThreadStateException(), new IllegalThreadStateException("m"),
            new IncompatibleClassChangeError(), new IncompatibleClassChangeError("m"),
            new IndexOutOfBoundsException(), new IndexOutOfBoundsException("m"), new IndexOutOfBoundsException(7),
            new InstantiationError(), new InstantiationError("m"),
            new InstantiationException(), new InstantiationException("m"),
            new InternalError(), new InternalError("m"), new InternalError("m", cause), new InternalError(cause),
            new InterruptedException(), new InterruptedException("m"),
            new LinkageError(), new LinkageError("m"), new LinkageError("m", cause),
            new NegativeArraySizeException(), new NegativeArraySizeException("m"),
            new NoClassDefFoundError(), new NoClassDefFoundError("m"),
            new NoSuchFieldError(), new NoSuchFieldError("m"),
            new NoSuchFieldException(), new NoSuchFieldException("m"),
            new NoSuchMethodError(), new NoSuchMethodError("m"),
            new NoSuchMethodException(), new NoSuchMethodException("m"),
            new NullPointerException(), new NullPointerException("m"),
            new NumberFormatException(), new NumberFormatException("m"),
            new OutOfMemoryError(), new OutOfMemoryError("m"),
            new ReflectiveOperationException(), new ReflectiveOperationException("m"), new ReflectiveOperationException("m", cause), new ReflectiveOperationException(cause),
            new RuntimeException(), new RuntimeException("m"), new RuntimeException("m", cause), new RuntimeException(cause),
            new SecurityException(), new SecurityException("m"), new SecurityException("m", cause), new SecurityException(cause),
            new StackOverflowError(), new StackOverflowError("m"),
            new StringIndexOutOfBoundsException(), new StringIndexOutOfBoundsException("m"), new StringIndexOutOfBoundsException(7),
            new ThreadDeath(),
            new UnknownError(), new UnknownError("m"),
            new UnsatisfiedLinkError(), new UnsatisfiedLinkError("m"),
            new UnsupportedClassVersionError(), new UnsupportedClassVersionError("m"),
            new UnsupportedOperationException(), new UnsupportedOperationException("m"), new UnsupportedOperationException("m", cause), new UnsupportedOperationException(cause),
            new VerifyError(), new VerifyError("m"),
            new ConcurrentModificationException(), new ConcurrentModificationException("m"), new ConcurrentModificationException("m", cause), new ConcurrentModificationException(cause),
            new EmptyStackException(),
            new InputMismatchException(), new InputMismatchException("m"),
            new NoSuchElementException(), new NoSuchElementException("m"), new NoSuchElementException("m", cause), new NoSuchElementException(cause),
            new AssertionError(cause), new AssertionError((Object) null), new AssertionError(2.5f), new AssertionError(true),
        };
        for (int i = 0; i < all.length; i++) {
            String text = all[i] + " < " + all[i].getClass().getSuperclass().getName() + ", cause " + all[i].getCause();
            try {
                all[i].initCause(null);
            } catch (IllegalStateException e) {
                text += ", fixed";
            }
            System.out.println(text);
        }
    }
}
