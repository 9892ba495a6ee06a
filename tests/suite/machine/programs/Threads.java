public class Threads {
    static final Object LOCK = new Object();
    static int slot;

    static class Sleeper extends Thread {
        final int millis;

        Sleeper(int millis) {
            this.millis = millis;
        }

        public void run() {
            try {
                sleep(millis);
                System.out.println(getName() + " slept " + millis);
            } catch (InterruptedException thrown) {
                System.out.println(thrown + " " + isInterrupted());
            }
        }
    }

    static void handOver() throws InterruptedException {
        Thread consumer = new Thread(new Runnable() {
            public void run() {
                synchronized (LOCK) {
                    synchronized (LOCK) {
                        try {
                            for (;; slot = 0, LOCK.notifyAll()) {
                                while (slot == 0) LOCK.wait();
                                System.out.println("took " + slot);
                            }
                        } catch (InterruptedException thrown) {
                            System.out.println(thrown + " " + Thread.holdsLock(LOCK));
                        }
                    }
                }
            }
        });
        consumer.start();
        for (int item = 1; item <= 3; item++) {
            synchronized (LOCK) {
                slot = item;
                LOCK.notify();
                while (slot != 0) LOCK.wait();
            }
        }
        consumer.interrupt();
        consumer.join();
    }

    public static void main(String[] args) throws InterruptedException {
        Thread slow = new Sleeper(600), quick = new Sleeper(1), endless = new Sleeper(1000000);
        slow.start();
        quick.start();
        endless.start();
        slow.join();
        endless.join(5);
        System.out.println(endless.isAlive() + " " + slow.isAlive() + " " + endless);
        endless.interrupt();
        endless.join();
        try {
            slow.start();
        } catch (IllegalThreadStateException thrown) {
            System.out.println(thrown);
        }
        handOver();
        long before = System.currentTimeMillis();
        synchronized (LOCK) {
            LOCK.wait(20);
        }
        System.out.println(System.currentTimeMillis() - before >= 20);

        Thread daemon = new Sleeper(1000000);
        daemon.setDaemon(true);
        daemon.start();
        final Thread main = Thread.currentThread();
        new Thread("last") {
            public void run() {
                try {
                    main.join();
                } catch (InterruptedException thrown) {}
                throw new Error("after " + main.getName());
            }
        }.start();
    }
}
