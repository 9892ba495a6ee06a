class Characters extends Cases {
    public static void main(String[] args) { new Characters().runAll(); }

    /** A checksum of every property of some characters. */
    static String describe(int from, int to, int step) {
        long sum = 0;
        for (int i = from; i < to; i += step) {
            char c = (char) i;
            boolean[] is = {
                Character.isDigit(c), Character.isLetter(c), Character.isLetterOrDigit(c), Character.isLowerCase(c),
                Character.isUpperCase(c), Character.isTitleCase(c), Character.isWhitespace(c), Character.isSpaceChar(c),
                Character.isISOControl(c), Character.isJavaIdentifierStart(c), Character.isJavaIdentifierPart(c),
                Character.isIdentifierIgnorable(c), Character.isDefined(c), Character.isSurrogate(c),
            };
            for (int j = 0; j < is.length; j++) sum = 3 * sum + (is[j] ? 1 : 0);
            sum = 31 * (31 * sum + Character.getType(c)) + Character.digit(c, 36);
            sum = 31 * (31 * sum + Character.toUpperCase(c)) + Character.toLowerCase(c);
        }
        return Long.toHexString(sum);
    }

    Object run(int number) throws Exception {
        switch (number) {
            case 0: return describe(0, 0x180, 1);
            case 1: return describe(0x180, 0x10000, 97);
            case 2: return describe(0x1FF0, 0x2070, 1) + " " + describe(0x2150, 0x2190, 1) + " " + describe(0xFF00, 0xFF60, 1);
            case 3: return Character.forDigit(11, 16) + " " + (int) Character.forDigit(11, 10) + " " + Character.digit('7', 7) + " " + Character.digit('\u0967', 10) + " " + Character.digit('a', 37);
            case 4: return Character.toChars(0x10000).length + " " + Character.toCodePoint('\uD83D', '\uDE00') + " " + Character.charCount(65) + Character.toString('x') + new Character('y').charValue();
            case 5: return Character.toChars(0x110000);
            default: return end();
        }
    }
}
