package p.q;

import a.B;
import c.*;

public abstract strictfp class T extends a.B implements I, J {
    static final int[] a = {1, 0xffffffff}, b[] = {{}, {-2147483648}};
    native void n(final char c, long[][] d) throws E, F;

    static {
        s = "\t\"\\\000\u00e9\ud800" + '\'' + 1.5f + 1e100 + -9223372036854775808L;
    }

    {}

    T(T outer) {
        outer.super(this, null);
    }

    interface I extends J, K {}

    synchronized Object m() {
        final class L {}
        l: for (int i = 0, j; i < n; i++, j = i) {
            if (a)
                continue l;
            else if (b) {
                break;
            }
        }
        for (;;)
            ;
        do {
            x[i] >>>= (int) -y % ~z;
        } while (!(o instanceof p.A[]) && a < b || c > d);
        switch (k) {
            case 1:
            default:
                throw new E();
            case 2:
        }
        try {
            assert a ? b : c : d;
        } catch (E e) {
            T.super.m(T.this, int[].class, p.A[].class, void.class);
        } finally {}
        synchronized (new int[1][]) {
            while (super.f)
                --new A[] {a}[0].g;
        }
        return o.new I(x) {
            int f;
        };
    }
}
