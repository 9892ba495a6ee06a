package java.io;

import jref.internal.Bounds;

public class BufferedInputStream extends FilterInputStream {
    protected volatile byte[] buf;
    protected int count, pos, markpos = -1, marklimit;

    public BufferedInputStream(InputStream in) { this(in, 8192); }

    public BufferedInputStream(InputStream in, int size) {
        super(in);
        if (size <= 0) throw new IllegalArgumentException("Buffer size <= 0");
        buf = new byte[size];
    }

    private InputStream open() throws IOException {
        if (buf == null || in == null) throw new IOException("Stream closed");
        return in;
    }

    /** Whether a byte is buffered, after reading more if need be. What follows the mark is kept. */
    private boolean fill() throws IOException {
        InputStream source = open();
        if (pos < count) return true;
        if (markpos == 0 && pos >= buf.length && buf.length >= marklimit) markpos = -1;
        if (markpos < 0) pos = 0;
        else if (pos >= buf.length) {
            byte[] kept = markpos > 0 ? buf : new byte[Math.min(2 * pos, marklimit)];
            System.arraycopy(buf, markpos, kept, 0, pos -= markpos);
            buf = kept;
            markpos = 0;
        }
        count = pos;
        count += Math.max(0, source.read(buf, pos, buf.length - pos));
        return pos < count;
    }

    public synchronized int read() throws IOException { return fill() ? buf[pos++] & 0xFF : -1; }

    public synchronized int read(byte[] buffer, int offset, int length) throws IOException {
        open();
        Bounds.checkSlice(offset, length, buffer.length);
        int done = 0;
        while (done < length && (done == 0 || available() > 0) && fill()) {
            int part = Math.min(length - done, count - pos);
            System.arraycopy(buf, pos, buffer, offset + done, part);
            pos += part;
            done += part;
        }
        return done == 0 && length > 0 ? -1 : done;
    }

    public synchronized long skip(long length) throws IOException {
        open();
        if (length <= 0) return 0;
        if (pos >= count && markpos < 0) return in.skip(length);
        int part = fill() ? (int) Math.min(length, count - pos) : 0;
        pos += part;
        return part;
    }

    public synchronized int available() throws IOException { return open().available() + count - pos; }
    public boolean markSupported() { return true; }
    public synchronized void mark(int limit) { marklimit = limit; markpos = pos; }

    public synchronized void reset() throws IOException {
        open();
        if (markpos < 0) throw new IOException("Resetting to invalid mark");
        pos = markpos;
    }

    public void close() throws IOException {
        InputStream source = in;
        buf = null;
        in = null;
        if (source != null) source.close();
    }
}
