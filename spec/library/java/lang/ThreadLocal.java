package java.lang;

public class ThreadLocal {
    /** One thread's value. Threads are compared by identity, whatever their `equals`. */
    private static final class Slot {
        Thread owner;
        Object value;
        boolean isSet;
        Slot next;
    }

    private final Slot slots = new Slot();

    public ThreadLocal() {}

    private Slot slot() {
        synchronized (slots) {
            Thread thread = Thread.currentThread();
            Slot slot = slots;
            while (slot.owner != thread && slot.next != null) slot = slot.next;
            if (slot.owner != thread) (slot = slot.next = new Slot()).owner = thread;
            return slot;
        }
    }

    private Object store(Object value) {
        Slot slot = slot();
        slot.isSet = true;
        return slot.value = value;
    }

    protected Object initialValue() { return null; }

    public Object get() { return slot().isSet ? slot().value : store(initialValue()); }
    public void set(Object value) { store(value); }
    public void remove() { slot().isSet = false; }
}
