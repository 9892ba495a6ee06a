package java.util;

import jref.internal.Natives;

/** Sorts primitives as longs in the same order, with one merge sort. */
final class PrimitiveSort {
    private PrimitiveSort() {}

    static void sort(long[] a, int from, int to) { sort(a, from, to, new long[(to - from) / 2]); }

    private static void sort(long[] a, int from, int to, long[] left) {
        if (to - from < 8) {
            for (int next = from + 1, i; next < to; next++) {
                long x = a[next];
                for (i = next; i > from && a[i - 1] > x; i--) a[i] = a[i - 1];
                a[i] = x;
            }
            return;
        }
        int count = (to - from) / 2, i = 0, j = from + count;
        sort(a, from, j, left);
        sort(a, j, to, left);
        Natives.arraycopy(a, from, left, 0, count);
        while (i < count) a[from++] = j < to && a[j] < left[i] ? a[j++] : left[i++];
    }

    /** Turns the bits of a double into a long of the same order, and back. */
    private static long ordered(long bits) { return bits < 0 ? bits ^ Long.MAX_VALUE : bits; }

    static void sort(int[] a, int from, int to) {
        long[] keys = new long[to - from];
        for (int i = 0; i < keys.length; i++) keys[i] = a[from + i];
        sort(keys, 0, keys.length);
        for (int i = 0; i < keys.length; i++) a[from + i] = (int) keys[i];
    }

    static void sort(short[] a, int from, int to) {
        long[] keys = new long[to - from];
        for (int i = 0; i < keys.length; i++) keys[i] = a[from + i];
        sort(keys, 0, keys.length);
        for (int i = 0; i < keys.length; i++) a[from + i] = (short) keys[i];
    }

    static void sort(char[] a, int from, int to) {
        long[] keys = new long[to - from];
        for (int i = 0; i < keys.length; i++) keys[i] = a[from + i];
        sort(keys, 0, keys.length);
        for (int i = 0; i < keys.length; i++) a[from + i] = (char) keys[i];
    }

    static void sort(byte[] a, int from, int to) {
        long[] keys = new long[to - from];
        for (int i = 0; i < keys.length; i++) keys[i] = a[from + i];
        sort(keys, 0, keys.length);
        for (int i = 0; i < keys.length; i++) a[from + i] = (byte) keys[i];
    }

    static void sort(float[] a, int from, int to) {
        long[] keys = new long[to - from];
        for (int i = 0; i < keys.length; i++) keys[i] = ordered(Double.doubleToLongBits(a[from + i]));
        sort(keys, 0, keys.length);
        for (int i = 0; i < keys.length; i++) a[from + i] = (float) Double.longBitsToDouble(ordered(keys[i]));
    }

    static void sort(double[] a, int from, int to) {
        long[] keys = new long[to - from];
        for (int i = 0; i < keys.length; i++) keys[i] = ordered(Double.doubleToLongBits(a[from + i]));
        sort(keys, 0, keys.length);
        for (int i = 0; i < keys.length; i++) a[from + i] = Double.longBitsToDouble(ordered(keys[i]));
    }
}
