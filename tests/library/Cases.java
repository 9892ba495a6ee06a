/** Runs numbered cases, and prints the value or the exception of each. */
abstract class Cases {
    private static final Object END = new Object();

    abstract Object run(int number) throws Exception;

    static Object end() { return END; }

    static void show(Object value) { System.out.println(value); }

    final void runAll() {
        for (int number = 0; ; number++) {
            Object result;
            try {
                result = run(number);
            } catch (NullPointerException e) {
                result = "a null pointer"; // the JVM adds details that jref leaves out
            } catch (ClassCastException e) {
                result = "a failed cast";
            } catch (Exception e) {
                result = e;
            }
            if (result == END) return;
            show(number + ": " + result);
        }
    }
}
