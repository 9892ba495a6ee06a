class Strings extends Cases {
    public static void main(String[] args) { new Strings().runAll(); }

    static String hex(byte[] bytes) {
        String text = "";
        for (int i = 0; i < bytes.length; i++) text += Integer.toHexString(bytes[i] & 0xFF) + ".";
        return text + " ";
    }

    Object run(int number) throws Exception {
        String s = "hello world", wide = "a\u20ACb\uD83D\uDE00";
        char[] chars = {'a', 'b', 'c'};
        switch (number) {
            case 0: return s.length() + " " + s.isEmpty() + " \t".isBlank() + s.charAt(4) + s.hashCode() + " " + wide.hashCode();
            case 1: return "" + s.charAt(11);
            case 2: return "" + s.charAt(-1);
            case 3: return "" + wide.charAt(5);
            case 4: return wide.codePointAt(3) + " " + wide.codePointAt(4) + " " + wide.indexOf(0x1F600) + " " + wide.lastIndexOf(0x1F600);
            case 5: return "" + s.codePointAt(20);
            case 6: return s.substring(6) + s.substring(0, 4) + s.subSequence(2, 3) + (s.substring(0) == s) + (s.substring(3, 3) == "");
            case 7: return s.substring(12);
            case 8: return s.substring(3, 2);
            case 9: return new String(chars) + new String(chars, 1, 2) + new String() + String.valueOf(chars, 2, 1) + String.copyValueOf(chars);
            case 10: return new String(chars, 2, 2);
            case 11: String copy = new String(chars); chars[0] = 'x'; copy.toCharArray()[1] = 'y'; return copy;
            case 12: s.getChars(1, 3, chars, 1); return new String(chars);
            case 13: s.getChars(1, 4, chars, 1); return "";
            case 14: return s.indexOf('o') + " " + s.indexOf('o', 5) + " " + s.indexOf('z') + " " + s.lastIndexOf('o') + " " + s.lastIndexOf('o', 6) + " " + s.indexOf('h', -3);
            case 15: return s.indexOf("wor") + " " + s.indexOf("") + " " + s.indexOf("", 99) + " " + s.indexOf("d!") + " " + s.lastIndexOf("l") + " " + s.lastIndexOf("") + " " + s.lastIndexOf("h", -1);
            case 16: return s.startsWith("hell") + " " + s.startsWith("wo", 6) + s.startsWith("", 12) + s.endsWith("ld") + s.endsWith(" " + s) + s.contains("o w");
            case 17: return s.regionMatches(6, "a world", 2, 5) + " " + s.regionMatches(true, 0, "HELLO", 0, 5) + s.regionMatches(0, "x", 0, -1) + s.regionMatches(9, "ldx", 0, 3);
            case 18: return "a".compareTo("c") + " " + "ab".compareTo("a") + " " + "a".compareToIgnoreCase("B") + " " + String.CASE_INSENSITIVE_ORDER.compare("Z", "y");
            case 19: return "" + ((Comparable) s).compareTo(new Object());
            case 20: return s.equals(new String(s)) + " " + s.equals(null) + s.equalsIgnoreCase("HELLO World") + s.equalsIgnoreCase(null) + s.contentEquals(new StringBuffer(s));
            case 21: return (new String(s) == s) + " " + (new String(s).intern() == s) + (s.concat("") == s) + (s.toLowerCase() == s) + (s.trim() == s) + (s.replace('z', 'y') == s);
            case 22: return s.replace('l', 'L') + s.replace("l", "") + "abc".replace("", "-") + "aaa".replace("aa", "b") + "".replace("", "x");
            case 23: return "[" + " \t x y\n".trim() + "][" + "\u2003x\u00A0".strip().length() + "]" + "ab".repeat(5) + "x".repeat(0) + s.concat("!");
            case 24: return "x".repeat(-1);
            case 25: return "Stra\u00DFe".toUpperCase() + "\u00C9COLE".toLowerCase().equals("\u00E9cole") + "\u039F\u03A3".toLowerCase().endsWith("\u03C2");
            case 26: return String.valueOf(true) + String.valueOf('c') + String.valueOf(1) + String.valueOf(2L) + String.valueOf(.5f) + String.valueOf(1e10) + String.valueOf((Object) null);
            case 27: return hex(wide.getBytes("UTF-8")) + hex(wide.getBytes("latin1")) + hex("\u00E9\uD800".getBytes("US-ASCII")) + hex("a".getBytes());
            case 28: return hex(wide.getBytes("UTF-16")) + hex(wide.getBytes("UTF-16LE")) + hex("\uD800".getBytes("UTF-16BE"));
            case 29: return new String(wide.getBytes("UTF-8"), "utf8").equals(wide) + " " + new String(wide.getBytes("UTF-16"), "UTF-16").equals(wide) + new String(new byte[] {104, 105});
            case 30: return hex(new String(new byte[] {-61, 65, -30, -126, -64, -128, -19, -96, -128, -16, -97}, "UTF-8").getBytes("UTF-16BE"));
            case 31: return s.getBytes("no-such-charset");
            case 32: return new String(new byte[2], 1, 2);
            default: return end();
        }
    }
}
