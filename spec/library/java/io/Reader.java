package java.io;

public abstract class Reader implements Closeable {
    protected Object lock;

    protected Reader() { lock = this; }

    protected Reader(Object lock) {
        if (lock == null) throw new NullPointerException();
        this.lock = lock;
    }

    public abstract int read(char[] buffer, int offset, int count) throws IOException;

    public abstract void close() throws IOException;

    public int read() throws IOException {
        char[] one = new char[1];
        return read(one, 0, 1) == -1 ? -1 : one[0];
    }

    public int read(char[] buffer) throws IOException { return read(buffer, 0, buffer.length); }

    public long skip(long count) throws IOException {
        if (count < 0) throw new IllegalArgumentException("skip value is negative");
        char[] buffer = new char[(int) Math.min(count, 8192)];
        long left = count;
        synchronized (lock) {
            for (int part; left > 0 && (part = read(buffer, 0, (int) Math.min(left, 8192))) != -1; ) left -= part;
        }
        return count - left;
    }

    public boolean ready() throws IOException { return false; }
    public boolean markSupported() { return false; }
    public void mark(int limit) throws IOException { throw new IOException("mark() not supported"); }
    public void reset() throws IOException { throw new IOException("reset() not supported"); }
}
