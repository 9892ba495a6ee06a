package jref.internal;

import java.io.IOException;

/** Standard input. */
public final class ConsoleInput extends java.io.InputStream {
    private boolean closed;

    public int read() throws IOException {
        if (closed) throw new IOException("Stream closed");
        return Natives.read();
    }

    /** Waits for the first byte only. */
    public int read(byte[] buffer, int offset, int count) throws IOException {
        int ready = available();
        Bounds.checkSlice(offset, count, buffer.length);
        return super.read(buffer, offset, count <= 1 || count <= ready ? count : ready > 0 ? ready : 1);
    }

    public int available() throws IOException {
        if (closed) throw new IOException("Stream closed");
        return Natives.available();
    }

    public void close() {
        closed = true;
    }
}
