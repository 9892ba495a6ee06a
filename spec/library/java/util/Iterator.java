package java.util;

public interface Iterator {
    boolean hasNext();
    Object next();

    /** In the JDK this has a default body, so a class that leaves it out is undecided. */
    void remove();
}
