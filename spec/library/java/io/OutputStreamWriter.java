package java.io;

import jref.internal.Bounds;
import jref.internal.Charsets;

public class OutputStreamWriter extends Writer {
    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
    private final String name;
    private OutputStream out;
    private int charset;
    /** A high surrogate that waits for its low one, or nothing. */
    private String held = "";

    public OutputStreamWriter(OutputStream out) { this(out, Charsets.UTF_8); }

    public OutputStreamWriter(OutputStream out, String charset) throws UnsupportedEncodingException {
        this(out, Charsets.named(charset));
    }

    private OutputStreamWriter(OutputStream out, int charset) {
        super(out);
        this.out = out;
        this.charset = charset;
        name = Charsets.name(charset);
    }

    private void checkOpen() throws IOException {
        if (out == null) throw new IOException("Stream closed");
    }

    public String getEncoding() { return out == null ? null : name; }

    public void write(char[] chars, int offset, int count) throws IOException {
        synchronized (lock) {
            checkOpen();
            Bounds.checkSlice(offset, count, chars.length);
            if (count == 0) return;
            String text = held + new String(chars, offset, count);
            int whole = text.length() - (Character.isHighSurrogate(chars[offset + count - 1]) ? 1 : 0);
            held = text.substring(whole);
            if (whole > 0) encode(text.substring(0, whole));
        }
    }

    private void encode(String text) throws IOException {
        pending.write(Charsets.encode(text, charset));
        if (charset == Charsets.UTF_16) charset = Charsets.UTF_16BE; // one byte-order mark is enough
        if (pending.size() > 8192) drain();
    }

    /** Passes on the bytes, without flushing the stream. */
    void drain() throws IOException {
        if (pending.size() > 0) pending.writeTo(out);
        pending.reset();
    }

    public void flush() throws IOException {
        synchronized (lock) {
            checkOpen();
            drain();
            out.flush();
        }
    }

    public void close() throws IOException {
        synchronized (lock) {
            OutputStream stream = out;
            if (stream == null) return;
            try {
                encode(held);
                drain();
                stream.flush();
            } finally {
                out = null;
                stream.close();
            }
        }
    }
}
