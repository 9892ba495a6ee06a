import java.io.*;
import java.util.*;

class Tokens extends Cases {
    public static void main(String[] args) { new Tokens().runAll(); }

    static String tokens(StringTokenizer t) { return t.countTokens() + " " + Collections.list(t) + " "; }

    static String kinds(String text) {
        String kinds = "";
        for (Scanner s = new Scanner(text); s.hasNext(); kinds += s.next() + " ") {
            kinds += (s.hasNextInt() ? "i" : "") + (s.hasNextLong() ? "l" : "") + (s.hasNextDouble() ? "d" : "") + (s.hasNextBoolean() ? "b" : "") + ":";
        }
        return kinds;
    }

    Object run(int number) throws Exception {
        Scanner s = new Scanner(" 12 -7\n1,234 x3.5 2.5e1 TRUE\r\n\nlast");
        switch (number) {
            case 0: return s.nextInt() + " " + s.nextLong() + "[" + s.nextLine() + "]" + s.nextShort() + s.hasNextInt() + s.next() + s.nextDouble() + s.nextBoolean() + "[" + s.nextLine() + "][" + s.nextLine() + "]" + s.nextLine() + s.hasNextLine() + s.hasNext();
            case 1: return s.hasNextInt() + "[" + s.nextLine() + "]";
            case 2: Scanner word = new Scanner("  word rest"); try { word.nextInt(); } catch (InputMismatchException e) { show(e); } return "[" + word.nextLine() + "]";
            case 3: return "" + new Scanner("99999999999").nextInt();
            case 4: return "" + new Scanner("200").nextByte();
            case 5: return "" + new Scanner(" ").nextInt();
            case 6: return new Scanner("").nextLine();
            case 7: s.close(); return s.next();
            case 8: return new Scanner("ff").nextInt(16) + " " + new Scanner("11").useRadix(2).nextLong() + " " + new Scanner("1,000.5").nextFloat();
            case 9: return kinds("1 +1 - 1. .5 . 1e5 1e 1f 1,23 01,234 1,234,567 NaN -Infinity 0x1.8p1 0x1p1 false 3000000000 --1");
            case 10: Scanner in = new Scanner(System.in); return in.nextInt() + in.nextInt() + in.nextLine() + in.nextLine() + in.hasNext();
            case 11: return tokens(new StringTokenizer(" a  b\tc\n")) + tokens(new StringTokenizer("a,,b;", ",;", true)) + tokens(new StringTokenizer("", ",")) + tokens(new StringTokenizer("a b", ""));
            case 12: StringTokenizer pairs = new StringTokenizer("k=v w", "="); return pairs.nextToken() + "|" + pairs.nextToken(" ") + "|" + pairs.nextElement();
            case 13: return new StringTokenizer("  ").nextToken();
            default: return end();
        }
    }
}
