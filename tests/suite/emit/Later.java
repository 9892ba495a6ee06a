// Identifiers that later releases of Java took.
public class Later extends Thread {
    static class var { int enum = 1, _ = 2; }

    public static void main(String[] record) {
        var sealed = new var();
        Thread.yield();
        yield();
        System.out.println(sealed.enum + sealed._ + " " + record.length);
    }
}
