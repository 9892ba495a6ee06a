public class Messages {
    static native int missing(int n, String[] texts);

    static void fail(int which) throws Exception {
        int[] ints = new int[3];
        Object[] strings = new String[2];
        Object object = new Object();
        switch (which) {
            case 0: ints[3] = 1;
            case 1: ints[0] = ints[-1];
            case 2: strings[0] = ints;
            case 3: strings[2] = ints;
            case 4: ints = new int[which - 9];
            case 5: object = new int[0][-2];
            case 6: ints[0] = 1 / ints[0];
            case 7: object = "" + 1L % ints[0];
            case 8: ((int[]) null)[5] = 0;
            case 9: throw null;
            case 10: synchronized (strings[0]) {}
            case 11: object.wait();
            case 12: object.notifyAll();
            case 13: System.arraycopy(ints, 2, ints, 0, 2);
            case 14: System.arraycopy(ints, 0, ints, -1, 2);
            case 15: System.arraycopy(strings, 0, strings, 1, 2);
            case 16: System.arraycopy(ints, 0, ints, 0, -1);
            case 17: System.arraycopy(ints, 0, strings, 0, 1);
            case 18: System.arraycopy(object, 0, ints, 0, 1);
            case 19: System.arraycopy(new Object[] { "a", object }, 0, strings, 0, 2);
            case 20: System.arraycopy(new Integer[] { new Integer(1) }, 0, strings, 0, 1);
            case 21: missing(1, null);
            case 22: new Messages().clone();
            case 23: Class.forName("no.Such");
            case 24: Thread.sleep(-1);
            case 25: new Error("a", null).initCause(new Error("b"));
        }
    }

    public static void main(String[] args) {
        for (int which = 0; which <= 25; which++) {
            try {
                fail(which);
            } catch (Throwable thrown) {
                System.out.println(which + " " + thrown);
            }
        }
        try {
            System.out.println((String[]) (Object) new int[1][1]);
        } catch (ClassCastException thrown) {
            System.out.println(thrown.getMessage().substring(0, 53));
        }
        Class[] classes = { int.class, void.class, long[][].class, String[].class, Runnable.class, Error.class };
        for (int i = 0; i < classes.length; i++) {
            Class it = classes[i];
            System.out.println(it + ", " + it.getSuperclass() + ", " + it.getComponentType() + ", "
                + Object.class.isAssignableFrom(it) + ", " + it.isInstance(args) + ", " + it.getSimpleName());
        }
        class Local {}
        System.out.println(Local[].class.getSimpleName() + " <" + new Object() {}.getClass().getSimpleName() + "> "
            + Top$Level.class.getSimpleName() + " " + Top$Level.Member.class.getSimpleName());
    }
}

class Top$Level {
    class Member {}
}
