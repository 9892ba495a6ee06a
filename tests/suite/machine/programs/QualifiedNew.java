// `e.new C(args)` initialises C, then evaluates e and checks it for null, then evaluates the arguments.
public class QualifiedNew {
    static class Base {
        static { say("initialised"); }
    }

    class Inner extends Base {
        Inner(int n) { say("constructed"); }
    }

    static int say(String what) {
        System.out.println(what);
        return 0;
    }

    static QualifiedNew outer(boolean isNull) {
        say("outer");
        return isNull ? null : new QualifiedNew();
    }

    public static void main(String[] args) {
        outer(false).new Inner(say("argument"));
        final int captured = args.length;
        outer(false).new Inner(say("argument")) { { say("captured " + captured); } };
        try {
            outer(true).new Inner(say("argument"));
        } catch (NullPointerException e) {
            say("null");
        }
    }
}
