/** Array reads and writes in tight loops. */
public class Sieve {
    static int primesBelow(int limit) {
        boolean[] composite = new boolean[limit];
        int count = 0;
        for (int n = 2; n < limit; n++) {
            if (composite[n]) continue;
            count++;
            for (int multiple = 2 * n; multiple < limit; multiple += n) composite[multiple] = true;
        }
        return count;
    }

    public static void main(String[] args) {
        int total = 0;
        for (int round = 0; round < 10; round++) total += primesBelow(1000000 + round);
        System.out.println(total);
    }
}
