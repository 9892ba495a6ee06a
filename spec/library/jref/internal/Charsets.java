package jref.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UnsupportedEncodingException;

/** The six charsets that every Java platform has, as numbers. The default is UTF-8. */
public final class Charsets {
    public static final int UTF_8 = 0, LATIN_1 = 1, ASCII = 2, UTF_16 = 3, UTF_16BE = 4, UTF_16LE = 5;

    /** The names of each charset, the historical one first. */
    private static final String[][] NAMES = {
        {"UTF8", "UTF-8"},
        {"ISO8859_1", "ISO-8859-1", "ISO_8859_1", "ISO8859-1", "8859_1", "latin1"},
        {"ASCII", "US-ASCII"},
        {"UTF-16", "UTF_16", "UTF16", "Unicode"},
        {"UnicodeBigUnmarked", "UTF-16BE", "UTF_16BE"},
        {"UnicodeLittleUnmarked", "UTF-16LE", "UTF_16LE"},
    };

    private Charsets() {}

    public static int named(String name) throws UnsupportedEncodingException {
        for (int charset = 0; charset < NAMES.length; charset++) {
            for (int i = 0; i < NAMES[charset].length; i++) if (name.equalsIgnoreCase(NAMES[charset][i])) return charset;
        }
        throw new UnsupportedEncodingException(name);
    }

    public static String name(int charset) {
        return NAMES[charset][0];
    }

    public static String decode(byte[] bytes, int offset, int count) {
        return decode(bytes, offset, count, UTF_8);
    }

    public static String decode(byte[] bytes, int offset, int count, int charset) {
        if ((offset | count) < 0 || offset > bytes.length - count) throw Bounds.offsetCount(offset, count, bytes.length);
        Decoder decoder = new Decoder(new ByteArrayInputStream(bytes, offset, count), charset);
        char[] chars = new char[count];
        int length = 0;
        try {
            for (int c = decoder.read(); c >= 0; c = decoder.read()) chars[length++] = (char) c;
        } catch (IOException impossible) {
            throw new InternalError(impossible);
        }
        return new String(chars, 0, length);
    }

    /** What the charset cannot hold becomes '?', or U+FFFD in UTF-16. */
    public static byte[] encode(String text, int charset) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(text.length());
        if (charset == UTF_16 && !text.isEmpty()) writeUnit(bytes, 0xFEFF, charset);
        for (int i = 0; i < text.length(); i++) {
            int c = text.codePointAt(i);
            if (c >= 0xD800 && c <= 0xDFFF) c = charset >= UTF_16 ? 0xFFFD : '?';
            if (charset == UTF_8) writeUtf8(bytes, c);
            else if (charset < UTF_16) bytes.write(c <= (charset == ASCII ? 0x7F : 0xFF) ? c : '?');
            else if (c <= 0xFFFF) writeUnit(bytes, c, charset);
            else for (int half = 0; half < 2; half++) writeUnit(bytes, text.charAt(i + half), charset);
            if (c > 0xFFFF) i++;
        }
        return bytes.toByteArray();
    }

    private static void writeUnit(ByteArrayOutputStream bytes, int unit, int charset) {
        bytes.write(charset == UTF_16LE ? unit : unit >> 8);
        bytes.write(charset == UTF_16LE ? unit >> 8 : unit);
    }

    private static void writeUtf8(ByteArrayOutputStream bytes, int c) {
        int more = c < 0x80 ? 0 : c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
        bytes.write(more == 0 ? c : 0xFF80 >> more | c >> 6 * more);
        while (--more >= 0) bytes.write(0x80 | c >> 6 * more & 0x3F);
    }
}
