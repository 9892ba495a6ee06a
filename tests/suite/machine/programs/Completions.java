public class Completions {
    static final Object LOCK = new Object();

    static int leave(int how) {
        outer:
        for (int round = 0; round < 2; round++) {
            try {
                synchronized (LOCK) {
                    try {
                        if (how == 0) return 10;
                        if (how == 1) break outer;
                        if (how == 2) continue outer;
                        if (how >= 3 && how < 7) throw new Error("thrown");
                    } catch (RuntimeException other) {
                        return -1;
                    } finally {
                        System.out.print("inner " + Thread.holdsLock(LOCK) + " ");
                        if (how == 4) break;
                        if (how == 5) return 50;
                        skip:
                        try {
                            if (how == 6) break skip;
                        } finally {
                            System.out.print("nested ");
                        }
                    }
                }
            } finally {
                System.out.print("outer " + Thread.holdsLock(LOCK) + " ");
            }
        }
        return 99;
    }

    public static void main(String[] args) {
        for (int how = 0; how < 8; how++) {
            try {
                System.out.println(1000 + leave(how));
            } catch (Error error) {
                System.out.println(error.getMessage());
            }
        }
    }
}
