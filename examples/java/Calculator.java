import java.util.HashMap;
import java.util.Map;

/**
 * A calculator with variables, functions and exact fractions. Each argument is a line to evaluate:
 *
 *     jref run examples/java/Calculator.java -- "x = 1/3" "x + 1/6"
 */
public class Calculator {
    private static final String[] DEMONSTRATION = {
        "1 + 2 * 3", "third = 1 / 3", "third + 1 / 6", "(2 / 3) ^ -3", "abs(third - 1)", "floor(-22 / 7)",
        "1 / (3 * third - 1)", "2 * (3 + ", "fourth",
    };

    static class Mistake extends Exception {
        Mistake(String message) { super(message); }
    }

    /** A fraction in lowest terms, with a positive denominator. */
    static final class Fraction {
        final long above, below;

        Fraction(long above, long below) {
            if (below == 0) throw new ArithmeticException("division by zero");
            long common = gcd(Math.abs(above), Math.abs(below)) * (below < 0 ? -1 : 1);
            this.above = above / common;
            this.below = below / common;
        }

        private static long gcd(long a, long b) { return b == 0 ? a : gcd(b, a % b); }

        Fraction plus(Fraction other) {
            return new Fraction(above * other.below + other.above * below, below * other.below);
        }

        Fraction times(Fraction other) { return new Fraction(above * other.above, below * other.below); }

        Fraction negated() { return new Fraction(-above, below); }

        Fraction inverse() { return new Fraction(below, above); }

        Fraction power(long exponent) {
            if (exponent < 0) return inverse().power(-exponent);
            if (exponent == 0) return new Fraction(1, 1);
            Fraction half = power(exponent / 2), square = half.times(half);
            return exponent % 2 == 0 ? square : square.times(this);
        }

        public String toString() { return below == 1 ? "" + above : above + "/" + below; }
    }

    interface Function {
        Fraction of(Fraction x);
    }

    /** Each name stands for a Fraction or a Function. */
    private final Map names = new HashMap();

    {
        names.put("abs", new Function() {
            public Fraction of(Fraction x) { return x.above < 0 ? x.negated() : x; }
        });
        names.put("floor", new Function() {
            public Fraction of(Fraction x) {
                return new Fraction(x.above / x.below - (x.above % x.below < 0 ? 1 : 0), 1);
            }
        });
    }

    /** Evaluates one expression, by recursive descent. */
    private class Parser {
        private final String text;
        private int at;

        Parser(String text) { this.text = text; }

        private char peek() { return at < text.length() ? text.charAt(at) : '\n'; }

        private char next() {
            while (peek() == ' ') at++;
            return peek();
        }

        private boolean takes(char wanted) {
            if (next() != wanted) return false;
            at++;
            return true;
        }

        /** A sum, and then the character that ends it. */
        Fraction sum(char end) throws Mistake {
            Fraction value = product();
            while (!takes(end)) {
                if (takes('+')) value = value.plus(product());
                else if (takes('-')) value = value.plus(product().negated());
                else throw new Mistake("expected an operator at column " + (at + 1));
            }
            return value;
        }

        private Fraction product() throws Mistake {
            for (Fraction value = factor(); ; ) {
                if (takes('*')) value = value.times(factor());
                else if (takes('/')) value = value.times(factor().inverse());
                else return value;
            }
        }

        private Fraction factor() throws Mistake {
            if (takes('-')) return factor().negated();
            Fraction base = atom();
            if (!takes('^')) return base;
            Fraction exponent = factor();
            if (exponent.below != 1) throw new Mistake("the exponent " + exponent + " is not whole");
            return base.power(exponent.above);
        }

        private Fraction atom() throws Mistake {
            if (takes('(')) return sum(')');
            int start = at;
            while (Character.isLetterOrDigit(peek())) at++;
            if (at == start) throw new Mistake("expected a value at column " + (at + 1));
            String word = text.substring(start, at);
            Object meaning = names.get(word);
            if (meaning instanceof Function) return ((Function) meaning).of(atom());
            try {
                return meaning != null ? (Fraction) meaning : new Fraction(Long.parseLong(word), 1);
            } catch (NumberFormatException unknown) {
                throw new Mistake("nothing is called " + word);
            }
        }
    }

    Fraction evaluate(String line) throws Mistake {
        int equals = line.indexOf('=');
        Fraction value = new Parser(line.substring(equals + 1)).sum('\n');
        if (equals >= 0) names.put(line.substring(0, equals).trim(), value);
        return value;
    }

    public static void main(String[] args) {
        Calculator calculator = new Calculator();
        String[] lines = args.length > 0 ? args : DEMONSTRATION;
        for (int i = 0; i < lines.length; i++) {
            System.out.print(lines[i] + "  =>  ");
            try {
                System.out.println(calculator.evaluate(lines[i]));
            } catch (Mistake mistake) {
                System.out.println(mistake.getMessage());
            } catch (ArithmeticException failure) {
                System.out.println(failure.getMessage());
            }
        }
    }
}
