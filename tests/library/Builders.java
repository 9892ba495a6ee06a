class Builders extends Cases {
    public static void main(String[] args) { new Builders().runAll(); }

    Object run(int number) throws Exception {
        StringBuffer f = new StringBuffer("abc");
        StringBuilder b = new StringBuilder("abc");
        char[] chars = {'x', 'y', 'z'};
        switch (number) {
            case 0: return f.append(1).append(2L).append('c').append(true).append(.5f).append(.25).append(chars).append(chars, 1, 1).append((String) null).append((Object) b);
            case 1: return b.append(1).append(2L).append('c').append(true).append(.5f).append(.25).append(chars).append(f).append((CharSequence) "pqr", 1, 2).append(b);
            case 2: return f.insert(0, 1).insert(1, 'c').insert(2, true).insert(0, 2.5).insert(3, chars).insert(0, chars, 1, 2).insert(0, (Object) null).insert(1, 7L);
            case 3: return b.insert(3, "end").insert(0, (CharSequence) f).insert(0, f, 1, 2).insert(1, (String) null).insert(0, 1.5f);
            case 4: return f.capacity() + " " + new StringBuffer().capacity() + " " + f.append("01234567890123456").capacity() + " " + b.append("x".repeat(99)).capacity();
            case 5: b.trimToSize(); f.ensureCapacity(20); return b.capacity() + " " + f.capacity();
            case 6: return f.delete(1, 99) + " " + b.deleteCharAt(0) + " " + b.replace(0, 1, "long") + " " + b.replace(4, 9, "") + " " + b.reverse();
            case 7: return "" + new StringBuffer("a\uD83D\uDE00b").reverse().toString().equals("b\uD83D\uDE00a") + b.appendCodePoint(0x1F600).codePointAt(3);
            case 8: f.setLength(1); f.setLength(3); f.setCharAt(2, '!'); return f.length() + " " + (int) f.charAt(1) + f.charAt(2);
            case 9: return b.indexOf("c") + " " + b.indexOf("a", 1) + " " + f.lastIndexOf("b") + " " + f.substring(1) + b.substring(0, 1) + b.subSequence(1, 2) + new String(f) + new String(b);
            case 10: b.getChars(1, 3, chars, 0); return new String(chars) + f.equals(new StringBuffer("abc")) + b.compareTo(new StringBuilder("abd"));
            case 11: return "" + f.charAt(3);
            case 12: return "" + b.charAt(-1);
            case 13: b.setCharAt(3, 'x'); return b;
            case 14: return b.deleteCharAt(3);
            case 15: return b.delete(2, 1);
            case 16: return f.delete(4, 9);
            case 17: return b.replace(-1, 2, "x");
            case 18: return b.insert(4, "x");
            case 19: return f.insert(-1, 'x');
            case 20: return b.insert(0, chars, 2, 2);
            case 21: return b.append(chars, 2, 2);
            case 22: return b.append("pq", 1, 3);
            case 23: return f.substring(2, 4);
            case 24: f.setLength(-1); return f;
            case 25: b.getChars(0, 3, chars, 1); return b;
            case 26: return new StringBuffer(-1);
            case 27: return new StringBuilder((String) null);
            default: return end();
        }
    }
}
