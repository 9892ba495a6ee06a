package java.io;

import jref.internal.Bounds;

public class StringReader extends Reader {
    private String text;
    private int next, mark;

    public StringReader(String text) { this.text = text.toString(); }

    private int left() throws IOException {
        if (text == null) throw new IOException("Stream closed");
        return text.length() - next;
    }

    public synchronized int read() throws IOException { return left() > 0 ? text.charAt(next++) : -1; }

    public synchronized int read(char[] buffer, int offset, int count) throws IOException {
        int part = Math.min(count, left());
        Bounds.checkRange(offset, count, buffer.length);
        text.getChars(next, next += part, buffer, offset);
        return part == 0 && count > 0 ? -1 : part;
    }

    public synchronized long skip(long count) throws IOException {
        long part = left() == 0 ? 0 : Math.max(-next, Math.min(count, left()));
        next += part;
        return part;
    }

    public synchronized void mark(int limit) throws IOException {
        if (limit < 0) throw new IllegalArgumentException("Read-ahead limit < 0");
        left();
        mark = next;
    }

    public synchronized boolean ready() throws IOException { return left() >= 0; }
    public boolean markSupported() { return true; }
    public synchronized void reset() throws IOException { left(); next = mark; }
    public synchronized void close() { text = null; }
}
