public class Traces {
    static class Own extends RuntimeException {
        Own(Throwable cause) {
            super("wrapped", cause);
        }

        public String getMessage() {
            return super.getMessage() + "!";
        }
    }

    class Inner {
        int[] none = {};
        int first = none[0];
    }

    Traces() {
        new Object() {
            void make() {
                new Inner();
            }
        }.make();
    }

    static void descend(int depth) {
        if (depth > 0) {
            descend(depth - 1);
        }
        try {
            new Traces();
        } catch (RuntimeException thrown) {
            throw new Own(thrown);
        } finally {
            System.out.println("finally");
        }
    }

    public static void main(String[] args) {
        Throwable first = new Error("first"), second = new Exception(first);
        first.initCause(second);
        first.printStackTrace(System.out);
        System.out.println(first.getStackTrace()[0].getLineNumber());
        descend(2);
    }
}
