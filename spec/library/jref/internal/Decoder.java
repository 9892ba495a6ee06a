package jref.internal;

import java.io.IOException;
import java.io.InputStream;

/** Reads characters from bytes. A malformed sequence is U+FFFD. */
public final class Decoder {
    private static final int NONE = -2, MALFORMED = 0xFFFD;

    private final InputStream in;
    private int charset;
    /** A byte that ended a malformed sequence, and the second half of a surrogate pair. */
    private int unread = NONE, low = NONE;

    public Decoder(InputStream in, int charset) {
        this.in = in;
        this.charset = charset;
    }

    public boolean ready() throws IOException {
        return low != NONE || unread >= 0 || in.available() > 0;
    }

    /** The next character, or -1 at the end. */
    public int read() throws IOException {
        if (low != NONE) {
            int second = low;
            low = NONE;
            return second;
        }
        int first = unread == NONE ? in.read() : unread;
        unread = NONE;
        if (first < 0) return -1;
        if (charset >= Charsets.UTF_16) return utf16(first);
        if (first < 0x80 || charset == Charsets.LATIN_1) return first;
        return charset == Charsets.ASCII ? MALFORMED : utf8(first);
    }

    private int utf8(int first) throws IOException {
        if (first < 0xC2 || first > 0xF4) return MALFORMED;
        int more = first < 0xE0 ? 1 : first < 0xF0 ? 2 : 3, c = first & 0x3F >> more;
        // The second byte rules out overlong forms and what lies beyond U+10FFFF.
        int least = first == 0xE0 ? 0xA0 : first == 0xF0 ? 0x90 : 0x80, most = first == 0xF4 ? 0x8F : 0xBF;
        for (; more > 0; more--, least = 0x80, most = 0xBF) {
            int next = in.read();
            if (next < least || next > most) {
                unread = next;
                return MALFORMED;
            }
            c = c << 6 | next & 0x3F;
        }
        if (c <= 0xFFFF) return c >= 0xD800 && c <= 0xDFFF ? MALFORMED : c;
        low = Character.lowSurrogate(c);
        return Character.highSurrogate(c);
    }

    private int utf16(int first) throws IOException {
        int unit = unit(first);
        if (charset == Charsets.UTF_16) {
            charset = unit == 0xFFFE ? Charsets.UTF_16LE : Charsets.UTF_16BE;
            if (unit == 0xFFFE || unit == 0xFEFF) return read();
        }
        if (unit < 0xD800 || unit > 0xDFFF) return unit;
        int second = unit < 0xDC00 ? unit(in.read()) : MALFORMED;
        if (second < 0xDC00 || second > 0xDFFF) return MALFORMED;
        low = second;
        return unit;
    }

    private int unit(int first) throws IOException {
        int second = first < 0 ? -1 : in.read();
        if (second < 0) return MALFORMED;
        return charset == Charsets.UTF_16LE ? second << 8 | first : first << 8 | second;
    }
}
