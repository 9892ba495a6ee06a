/**
 * Two threads each add one to a counter, without a lock, so one addition can be lost. A run shows one
 * schedule, and this shows what all of them do:
 *
 *     jref explore examples/java/RacyCounter.java
 *
 * Make `increment` synchronized, and only 2 is left.
 */
public class RacyCounter extends Thread {
    private static int count;

    private static void increment() {
        count = count + 1;
    }

    public void run() {
        increment();
    }

    public static void main(String[] args) throws InterruptedException {
        Thread other = new RacyCounter();
        other.start();
        increment();
        other.join();
        System.out.println(count);
    }
}
