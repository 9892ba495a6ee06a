package java.io;

import jref.internal.Bounds;

public abstract class InputStream implements Closeable {
    public InputStream() {}

    public abstract int read() throws IOException;

    public int read(byte[] buffer) throws IOException { return read(buffer, 0, buffer.length); }

    public int read(byte[] buffer, int offset, int count) throws IOException {
        Bounds.checkRange(offset, count, buffer.length);
        int done = 0;
        try {
            for (int next; done < count && (next = read()) != -1; done++) buffer[offset + done] = (byte) next;
        } catch (IOException failure) {
            if (done == 0) throw failure;
        }
        return done == 0 && count > 0 ? -1 : done;
    }

    public long skip(long count) throws IOException {
        long done = 0;
        while (done < count && read() != -1) done++;
        return done;
    }

    public int available() throws IOException { return 0; }
    public void close() throws IOException {}
    public boolean markSupported() { return false; }
    public void mark(int limit) {}
    public void reset() throws IOException { throw new IOException("mark/reset not supported"); }
}
