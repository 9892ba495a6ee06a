package jref.internal;

/** Reads floating-point numbers, in the grammar of Double.valueOf. */
public final class Reals {
    private Reals() {}

    /** The nearest double, or the nearest float if single is set. */
    public static double parse(String original, boolean single) {
        String text = original.trim();
        if (text.isEmpty()) throw new NumberFormatException("empty String");
        String rest = text.startsWith("-") || text.startsWith("+") ? text.substring(1) : text;
        if (rest.equals("NaN")) return 0.0 / 0.0;
        double size = rest.equals("Infinity") ? 1.0 / 0.0 : finite(rest, single);
        if (size != size) throw new NumberFormatException("For input string: \"" + text + "\"");
        return text.startsWith("-") ? -size : size;
    }

    /** NaN if the text is malformed. */
    private static double finite(String text, boolean single) {
        if (!text.isEmpty() && "fFdD".indexOf(text.charAt(text.length() - 1)) >= 0) {
            text = text.substring(0, text.length() - 1);
        }
        if (text.startsWith("0x") || text.startsWith("0X")) return hexadecimal(text.toLowerCase(), single);
        int end = 0, points = 0;
        for (; end < text.length() && (text.charAt(end) == '.' || isDigit(text.charAt(end))); end++) {
            if (text.charAt(end) == '.' && ++points > 1) throw new NumberFormatException("multiple points");
        }
        if (end == points) return 0.0 / 0.0;
        if (end < text.length() && ((text.charAt(end) | 32) != 'e' || !isExponent(text.substring(end + 1)))) return 0.0 / 0.0;
        return single ? Natives.parseFloat(text) : Natives.parseDouble(text);
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isExponent(String text) {
        int first = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        for (int i = first; i < text.length(); i++) if (!isDigit(text.charAt(i))) return false;
        return text.length() > first;
    }

    private static double hexadecimal(String text, boolean single) {
        int end = text.indexOf('p'), point = text.indexOf('.');
        if (end < (point < 0 ? 3 : 4) || !isExponent(text.substring(end + 1))) return 0.0 / 0.0;
        long bits = 0;
        double exponent = Natives.parseDouble(text.substring(end + 1));
        for (int i = 2; i < end; i++) {
            if (i == point) continue;
            int digit = "0123456789abcdef".indexOf(text.charAt(i));
            if (digit < 0) return 0.0 / 0.0;
            if (point >= 0 && i > point) exponent -= 4;
            // Past 57 bits, all that matters is whether any further bit is set.
            if (bits < 1L << 57) bits = bits << 4 | digit;
            else {
                if (digit != 0) bits |= 1;
                exponent += 4;
            }
        }
        double result = round(bits, (int) Math.max(-9999, Math.min(9999, exponent)), single);
        return single ? (float) result : result;
    }

    /** Rounds bits * 2^exponent once, to even, so that scaling it is exact. */
    private static double round(long bits, int exponent, boolean single) {
        int excess = Math.max(Integers.bitLength(bits) - (single ? 24 : 53), (single ? -149 : -1074) - exponent);
        if (bits == 0 || excess > 62) return 0;
        if (excess <= 0) return bits * Natives.pow(2, exponent);
        bits = bits + (1L << excess - 1) - 1 + (bits >> excess & 1) >> excess;
        return bits * Natives.pow(2, exponent + excess);
    }
}
