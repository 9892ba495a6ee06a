package java.io;

import jref.internal.Bounds;

public class FilterOutputStream extends OutputStream {
    protected OutputStream out;
    private boolean closed;

    public FilterOutputStream(OutputStream out) { this.out = out; }

    public void write(int value) throws IOException { out.write(value); }
    public void flush() throws IOException { out.flush(); }

    public void write(byte[] bytes, int offset, int count) throws IOException {
        Bounds.checkSlice(offset, count, bytes.length);
        super.write(bytes, offset, count);
    }

    public void close() throws IOException {
        if (closed) return;
        closed = true;
        try {
            flush();
        } finally {
            out.close();
        }
    }
}
