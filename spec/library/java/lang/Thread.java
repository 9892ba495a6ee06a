package java.lang;

import jref.internal.Natives;

/** A thread of the machine. Priorities are kept, and the scheduler ignores them. */
public class Thread implements Runnable {
    public static final int MIN_PRIORITY = 1;
    public static final int NORM_PRIORITY = 5;
    public static final int MAX_PRIORITY = 10;

    private static int unnamed;

    // The machine reads and sets this one.
    private boolean interrupted;
    private boolean started;
    private boolean daemon;
    private int priority;
    private String name;
    private Runnable task;

    public Thread() {
        this(null, nextName());
    }

    public Thread(Runnable task) {
        this(task, nextName());
    }

    public Thread(String name) {
        this(null, name);
    }

    public Thread(Runnable task, String name) {
        if (name == null) throw new NullPointerException("name cannot be null");
        Thread parent = currentThread();
        this.task = task;
        this.name = name;
        daemon = parent.daemon;
        priority = parent.priority;
    }

    /** The main thread's object. */
    private Thread(int priority) {
        this.priority = priority;
        name = "main";
        started = true;
    }

    private static synchronized String nextName() {
        return "Thread-" + unnamed++;
    }

    public static Thread currentThread() {
        if (Natives.currentThread() == null) Natives.adopt(new Thread(NORM_PRIORITY));
        return Natives.currentThread();
    }

    public synchronized void start() {
        if (started) throw new IllegalThreadStateException();
        started = true;
        Natives.start(this, daemon);
    }

    public void run() {
        if (task != null) task.run();
    }

    public final boolean isAlive() {
        return Natives.isAlive(this);
    }

    public final void join() throws InterruptedException {
        join(0L);
    }

    /** A thread notifies its own object as it ends. */
    public final synchronized void join(long millis) throws InterruptedException {
        checkTimeout(millis);
        if (millis == 0) {
            while (isAlive()) wait();
            return;
        }
        long begun = Natives.currentTimeMillis();
        for (long left = millis; left > 0 && isAlive(); left = millis - (Natives.currentTimeMillis() - begun)) {
            wait(left);
        }
    }

    public final synchronized void join(long millis, int nanos) throws InterruptedException {
        join(roundUp(millis, nanos));
    }

    public static void sleep(long millis) throws InterruptedException {
        checkTimeout(millis);
        Natives.sleep(millis);
        if (interrupted()) throw new InterruptedException("sleep interrupted");
    }

    public static void sleep(long millis, int nanos) throws InterruptedException {
        sleep(roundUp(millis, nanos));
    }

    static void checkTimeout(long millis) {
        if (millis < 0) throw new IllegalArgumentException("timeout value is negative");
    }

    static long roundUp(long millis, int nanos) {
        checkTimeout(millis);
        if (nanos < 0 || nanos > 999999) throw new IllegalArgumentException("nanosecond timeout value out of range");
        return nanos > 0 && millis + 1 > 0 ? millis + 1 : millis;
    }

    public static void yield() {
        Natives.pass();
    }

    public void interrupt() {
        Natives.interrupt(this);
    }

    public boolean isInterrupted() {
        return interrupted;
    }

    public static boolean interrupted() {
        Thread thread = Natives.currentThread();
        if (thread == null || !thread.interrupted) return false;
        thread.interrupted = false;
        return true;
    }

    public static boolean holdsLock(Object monitor) {
        return Natives.holdsLock(monitor);
    }

    public final String getName() {
        return name;
    }

    public final void setName(String name) {
        if (name == null) throw new NullPointerException("name cannot be null");
        this.name = name;
    }

    public final boolean isDaemon() {
        return daemon;
    }

    public final void setDaemon(boolean daemon) {
        if (isAlive()) throw new IllegalThreadStateException();
        this.daemon = daemon;
    }

    public final int getPriority() {
        return priority;
    }

    public final void setPriority(int priority) {
        if (priority < MIN_PRIORITY || priority > MAX_PRIORITY) throw new IllegalArgumentException();
        this.priority = priority;
    }

    public String toString() {
        return "Thread[" + name + "," + priority + "," + (started && !isAlive() ? "" : "main") + "]";
    }

    protected Object clone() throws CloneNotSupportedException {
        throw new CloneNotSupportedException();
    }
}
