public class Initialisation {
    static int say(String text) {
        System.out.println(text);
        return 1;
    }

    interface Constants {
        int LAZY = say("Constants");
    }

    static class Base {
        static int base = say("Base sees " + Derived.derived);
    }

    static class Derived extends Base implements Constants {
        static int derived = say("Derived") + 1;

        static void take(int argument) {}
    }

    static class Broken {
        static int zero;
        static int value = 1 / zero;
    }

    static class Heir extends Broken {
        static int own = say("never");
    }

    static class Fatal {
        static {
            if (true) throw new AssertionError("kept");
        }
    }

    public static void main(String[] args) {
        say("array " + new Derived[1].length + " " + Derived.class.getName());
        Derived.take(say("argument"));
        say("lazy " + Derived.LAZY);
        for (int attempt = 0; attempt < 3; attempt++) {
            try {
                say("" + (attempt < 2 ? Heir.own : Broken.value));
            } catch (ExceptionInInitializerError error) {
                error.printStackTrace(System.out);
            } catch (NoClassDefFoundError error) {
                say(error.toString());
            }
        }
        new Fatal();
    }
}
