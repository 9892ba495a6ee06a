package java.io;

import jref.internal.Bounds;
import jref.internal.Charsets;
import jref.internal.Decoder;

public class InputStreamReader extends Reader {
    private final InputStream in;
    private final int charset;
    private Decoder decoder;

    public InputStreamReader(InputStream in) { this(in, Charsets.UTF_8); }

    public InputStreamReader(InputStream in, String charset) throws UnsupportedEncodingException {
        this(in, Charsets.named(charset));
    }

    private InputStreamReader(InputStream in, int charset) {
        super(in);
        this.in = in;
        this.charset = charset;
        decoder = new Decoder(in, charset);
    }

    private Decoder open() throws IOException {
        if (decoder == null) throw new IOException("Stream closed");
        return decoder;
    }

    public String getEncoding() { return decoder == null ? null : Charsets.name(charset); }
    public int read() throws IOException { synchronized (lock) { return open().read(); } }
    public boolean ready() throws IOException { synchronized (lock) { return open().ready(); } }

    /** Waits for the first character only. */
    public int read(char[] buffer, int offset, int count) throws IOException {
        synchronized (lock) {
            Decoder source = open();
            Bounds.checkSlice(offset, count, buffer.length);
            int done = 0;
            for (int c; done < count && (done == 0 || source.ready()) && (c = source.read()) >= 0; done++) {
                buffer[offset + done] = (char) c;
            }
            return done == 0 && count > 0 ? -1 : done;
        }
    }

    public void close() throws IOException {
        synchronized (lock) {
            if (decoder == null) return;
            decoder = null;
            in.close();
        }
    }
}
