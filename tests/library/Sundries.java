import java.io.*;
import java.math.BigInteger;
import java.util.*;

class Sundries extends Cases {
    public static void main(String[] args) { new Sundries().runAll(); }

    /** Digits of all ones and all zeros make the hardest divisions. */
    static BigInteger drawn(Random random) {
        String[] digits = {"0000", "ffff", "8000", "0001", "7fff", "c0de"};
        String text = random.nextBoolean() ? "-1" : "1";
        for (int count = random.nextInt(7); count > 0; count--) text += digits[random.nextInt(digits.length)];
        return new BigInteger(text, 16);
    }

    static class Source extends Observable implements Observer {
        final String name;

        Source(String name) { this.name = name; }

        void change() { setChanged(); }
        public void update(Observable source, Object argument) { show(name + argument); }
    }

    Object run(int number) throws Exception {
        BigInteger big = new BigInteger("-123456789012345678901234567890"), seven = BigInteger.valueOf(7);
        DataInputStream data = new DataInputStream(new ByteArrayInputStream("ab\r\ncd\ref\n\ng".getBytes()));
        switch (number) {
            case 0: return big.pow(3) + " " + big.mod(seven) + big.remainder(seven) + " " + big.gcd(BigInteger.valueOf(900));
            case 1: return big.longValue() + " " + big.intValue() + " " + big.doubleValue() + " " + big.toString(36);
            case 2: return BigInteger.valueOf(Long.MIN_VALUE) + " " + big.add(big.abs()) + big.max(seven) + new BigInteger("-00");
            case 3: return big.divide(BigInteger.ZERO);
            case 4: return new BigInteger("12345678901x3");
            case 5: return new BigInteger("1-");
            case 6: return new BigInteger("");
            case 7:
                Random random = new Random(1);
                int digest = 0;
                for (int i = 0; i < 60; i++) {
                    BigInteger a = drawn(random), b = drawn(random);
                    Object[] all = {a.add(b), a.subtract(b), a.multiply(b), a.divide(b), a.remainder(b), "" + a.compareTo(b)};
                    digest = 31 * digest + Arrays.asList(all).hashCode();
                }
                return "" + digest;
            case 8: return data.readLine() + data.readLine() + data.readLine() + data.readLine() + data.readLine() + data.readLine();
            case 9: return data.readInt() + " " + data.readChar() + data.readByte();
            case 10: return data.readLong() + " " + data.readLong();
            case 11:
                final ThreadLocal local = new ThreadLocal() {
                    protected Object initialValue() { return "first"; }
                };
                local.set("main");
                Thread other = new Thread() {
                    public void run() { show(local.get()); local.set(null); show(local.get()); }
                };
                other.start();
                other.join();
                show(local.get());
                local.remove();
                return local.get();
            case 12:
                Source source = new Source("");
                source.addObserver(new Source("a"));
                source.addObserver(new Source("b"));
                source.notifyObservers("0");
                source.change();
                source.notifyObservers("1");
                return source.hasChanged() + " " + source.countObservers();
            case 13: return (Runtime.getRuntime() == Runtime.getRuntime()) + " " + (getClass().getName() == "Sundries");
            default: return end();
        }
    }
}
