package jref.internal;

/** Standard output or standard error. */
public final class ConsoleOutput extends java.io.OutputStream {
    public final int stream;

    public ConsoleOutput(int stream) {
        this.stream = stream;
    }

    public void write(int value) {
        Natives.writeByte(stream, value);
    }
}
