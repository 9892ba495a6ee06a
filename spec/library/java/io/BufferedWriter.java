package java.io;

import jref.internal.Bounds;

public class BufferedWriter extends Writer {
    private final char[] chars;
    private Writer out;
    private int count;

    public BufferedWriter(Writer out) { this(out, 8192); }

    public BufferedWriter(Writer out, int size) {
        super(out);
        if (size <= 0) throw new IllegalArgumentException("Buffer size <= 0");
        this.out = out;
        chars = new char[size];
    }

    private void checkOpen() throws IOException {
        if (out == null) throw new IOException("Stream closed");
    }

    private void drain() throws IOException {
        checkOpen();
        if (count > 0) out.write(chars, 0, count);
        count = 0;
    }

    public void write(char[] text, int offset, int length) throws IOException {
        synchronized (lock) {
            checkOpen();
            Bounds.checkSlice(offset, length, text.length);
            if (length < chars.length) add(new String(text, offset, length), 0, length);
            else {
                drain();
                out.write(text, offset, length);
            }
        }
    }

    private void add(String text, int from, int end) throws IOException {
        checkOpen();
        while (from < end) {
            int part = Math.min(end - from, chars.length - count);
            text.getChars(from, from += part, chars, count);
            count += part;
            if (count == chars.length) drain();
        }
    }

    public void write(int c) throws IOException { synchronized (lock) { add("" + (char) c, 0, 1); } }

    public void write(String text, int offset, int length) throws IOException {
        synchronized (lock) { add(text, offset, offset + length); }
    }

    public void newLine() throws IOException { write("\n"); }
    public void flush() throws IOException { synchronized (lock) { drain(); out.flush(); } }

    public void close() throws IOException {
        synchronized (lock) {
            Writer target = out;
            if (target == null) return;
            try {
                drain();
            } finally {
                out = null;
                target.close();
            }
        }
    }
}
