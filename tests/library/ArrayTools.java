import java.util.*;

class ArrayTools extends Cases {
    public static void main(String[] args) { new ArrayTools().runAll(); }

    static class ByLength implements Comparator {
        final boolean loud;
        ByLength(boolean loud) { this.loud = loud; }

        public int compare(Object a, Object b) {
            if (loud) show(a + " against " + b);
            return ((String) a).length() - ((String) b).length();
        }
    }

    Object run(int number) throws Exception {
        int[] ints = {5, -1, 9, 0, 5, 3, 12, -7, 8, 1};
        String[] words = {"pear", "Fig", "apple", "kiwi", "Date"};
        Random random = new Random(42);
        switch (number) {
            case 0: Arrays.sort(ints); return Arrays.toString(ints) + Arrays.binarySearch(ints, 8) + Arrays.binarySearch(ints, 2) + " " + Arrays.hashCode(ints);
            case 1: Arrays.sort(ints, 2, 6); Arrays.fill(ints, 8, 10, 4); return Arrays.toString(ints);
            case 2: double[] doubles = {0.0, Double.NaN, -0.0, -1 / 0.0, 2, -3}; Arrays.sort(doubles); return Arrays.toString(doubles) + Arrays.binarySearch(doubles, 0.0) + Arrays.equals(doubles, (double[]) doubles.clone());
            case 3: float[] floats = {0f, Float.NaN, -0f, 1.5f}; char[] chars = "sorted".toCharArray(); Arrays.sort(floats); Arrays.sort(chars); return Arrays.toString(floats) + Arrays.toString(chars);
            case 4: byte[] bytes = new byte[9]; random.nextBytes(bytes); String drawn = Arrays.toString(bytes); Arrays.sort(bytes); return drawn + Arrays.toString(bytes);
            case 5: long[] longs = new long[100]; for (int i = 0; i < 100; i++) longs[i] = random.nextLong(); Arrays.sort(longs); return "" + Arrays.hashCode(longs);
            case 6: short[] shorts = {3, 1, 2}; boolean[] flags = new boolean[2]; Arrays.sort(shorts); Arrays.fill(flags, true); return Arrays.toString(shorts) + Arrays.toString(flags) + Arrays.hashCode(flags);
            case 7: Arrays.sort(words); return Arrays.asList(words) + " " + Arrays.binarySearch(words, "kiwi") + Arrays.hashCode(words);
            case 8: Arrays.sort(words, new ByLength(true)); return Arrays.toString(words);
            case 9: String[] many = new String[90]; for (int i = 0; i < 90; i++) many[i] = "" + (random.nextInt(1000) >> i % 7); Arrays.sort(many, new ByLength(false)); return Arrays.toString(many);
            case 10: return Arrays.toString(Arrays.copyOf(ints, 2)) + Arrays.toString(Arrays.copyOfRange(ints, 8, 12)) + Arrays.copyOf(words, 1).getClass().getName() + Arrays.toString((int[]) null);
            case 11: Object[] nested = {ints, words, null, null}; nested[2] = nested; return Arrays.deepToString(nested);
            case 12: return Arrays.equals(ints, null) + " " + Arrays.equals(words, (Object[]) words.clone()) + Arrays.equals(new char[1], new char[2]);
            case 13: Arrays.sort(ints, 3, 2); return "";
            case 14: Arrays.fill(ints, 0, 11, 0); return "";
            case 15: return Arrays.copyOfRange(ints, 3, 2);
            case 16: return Arrays.copyOf(ints, -1);
            case 17: Arrays.sort(new Object[] {"a", new Integer(1)}); return "";
            case 18: return "" + Arrays.asList(words).add("x");
            case 19: System.arraycopy(ints, 0, ints, 1, 9); return Arrays.toString(ints);
            case 20: System.arraycopy(ints, 5, ints, 0, 6); return "";
            case 21: return random.nextInt() + " " + random.nextInt(10) + " " + random.nextInt(16) + " " + random.nextInt((1 << 30) + 1) + " " + random.nextLong() + " " + random.nextDouble() + " " + random.nextFloat() + " " + random.nextBoolean();
            case 22: return (float) random.nextGaussian() + " " + (float) random.nextGaussian() + " " + (float) random.nextGaussian();
            case 23: return "" + random.nextInt(0);
            default: return end();
        }
    }
}
