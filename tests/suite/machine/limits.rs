//! Fuel, the stack, the heap and its collector.

use std::io;

use jref_opsem::{Console, Options, Stream};

use super::Program;

const SMALL_HEAP: usize = 1 << 20;

#[test]
fn fuel_counts_steps_exactly() {
    let program = Program::java("", "for (int i = 0; i < 10; i++) {}");
    let steps = program.run().outcome.steps;
    program.run_with(|options| options.fuel = Some(steps)).output();
    let short = program.run_with(|options| options.fuel = Some(steps - 1));
    assert_eq!((short.ending().as_str(), short.outcome.steps), ("out of fuel", steps - 1));
}

#[test]
fn deep_recursion_returns_through_every_frame() {
    let sum = "static long sum(int n) { return n == 0 ? 0 : n + sum(n - 1); }";
    assert_eq!(Program::java(sum, "System.out.print(sum(40000));").run().output(), "800020000");
}

#[test]
fn endless_recursion_overflows_and_can_be_caught() {
    let dive = "static int depth; static void dive() { depth++; dive(); }";
    let main = "try { dive(); } catch (StackOverflowError e) { System.out.print(depth); } dive();";
    let run = Program::java(dive, main).run_with(|options| options.max_depth = 3000);
    assert_eq!(
        (run.ending().as_str(), run.stdout.as_str()),
        ("uncaught java.lang.StackOverflowError", "2999")
    );
    assert_eq!(run.stderr.lines().filter(|line| *line == "\tat T.dive(T.java:3)").count(), 1024);
}

#[test]
fn the_first_use_of_the_library_may_come_on_a_full_stack() {
    let dive = r#"static void dive() { try { dive(); } catch (StackOverflowError e) { System.out.print("deep"); } }"#;
    assert_eq!(Program::java(dive, "dive();").run_with(|options| options.max_depth = 300).output(), "deep");
}

#[test]
fn what_cannot_fit_is_refused_before_it_is_made() {
    for huge in
        ["new int[2000000000]", "new long[99999][99999][99999][99999][99999]", "new byte[70000][70000][0]"]
    {
        let run = Program::java("", &format!("Object huge = {huge};")).run();
        assert_eq!(run.ending(), "uncaught java.lang.OutOfMemoryError: Java heap space");
    }
}

#[test]
fn a_full_heap_can_be_caught_and_emptied() {
    let main = r#"Object[] list = null; String text = "x";
                  try { while (true) list = new Object[] { list }; } catch (OutOfMemoryError e) { list = null; }
                  try { while (true) text += text; } catch (OutOfMemoryError e) { text = ""; }
                  System.out.print(new int[100000].length);"#;
    assert_eq!(Program::java("", main).run_with(|options| options.max_heap = SMALL_HEAP).output(), "100000");
}

#[test]
fn an_error_is_reported_while_the_heap_stays_full() {
    let program = Program::java("static Object[] list;", "while (true) list = new Object[] { list };");
    let run = program.run_with(|options| options.max_heap = SMALL_HEAP);
    let expected =
        "Exception in thread \"main\" java.lang.OutOfMemoryError: Java heap space\n\tat T.main(T.java:2)\n";
    assert_eq!(run.stderr, expected);
}

#[test]
fn garbage_is_collected_and_nothing_else() {
    let members = r#"T next; int value; static T kept;
        static T ring(int value) { T a = new T(); a.next = new T(); a.next.next = a; a.next.value = value; return a; }
        static int churn() {
            for (int i = 0; i < 20000; i++) ring(i);
            for (int i = 0; i < 5000; i++) try { int[] none = new int[-1]; } catch (RuntimeException e) {}
            return 0;
        }
        static int pick(T operand, int ignored) { return operand.next.value; }
        static T pending() { try { return ring(4); } finally { churn(); } }"#;
    let main = r#"kept = ring(1); T local = ring(2); String interned = ("a" + args.length).intern();
        Thread other = new Thread() {
            public void run() { T own = ring(5); churn(); System.out.print(own.next.value); }
        };
        other.start();
        int operand = pick(ring(3), churn()), deferred = pending().next.value;
        other.join();
        System.out.print(" " + kept.next.value + local.next.value + operand + deferred + (interned == "a0"));"#;
    let run = Program::java(members, main)
        .run_with(|options| (options.max_heap, options.checked) = (1 << 16, true));
    assert_eq!(run.output(), "5 1234true");
}

#[test]
fn a_closed_output_ends_the_run() {
    struct Closed;
    impl Console for Closed {
        fn write(&mut self, _: Stream, _: &[u8]) -> io::Result<()> {
            Err(io::ErrorKind::BrokenPipe.into())
        }
        fn read(&mut self) -> Option<u8> {
            None
        }
        fn available(&mut self) -> usize {
            0
        }
    }
    let program = Program::java("", "while (true) System.out.println();");
    let outcome = jref_opsem::run(&program.classes, &program.entry, &Options::default(), &mut Closed);
    assert_eq!(outcome.ending.name(), "output-closed");
}

#[test]
#[cfg(target_os = "linux")]
fn a_limit_of_the_operating_system_raises_a_java_error_too() {
    let folder = tempfile::tempdir().unwrap();
    let text = r#"class T { public static void main(String[] args) {
        try { Object fitsTheHeap = new int[200000000]; } catch (OutOfMemoryError e) { System.out.print("array "); }
        Object[] list = null;
        try { while (true) list = new Object[] { list, new long[9999] }; }
        catch (OutOfMemoryError e) { System.out.print("list"); }
    } }"#;
    std::fs::write(folder.path().join("T.java"), text).unwrap();
    let mut shell = std::process::Command::new("sh");
    shell.args(["-c", r#"ulimit -v 600000 && exec "$0" run T.java"#, env!("CARGO_BIN_EXE_jref")]);
    let output = shell.current_dir(folder.path()).output().unwrap();
    assert_eq!((output.status.code(), &output.stdout[..]), (Some(0), &b"array list"[..]), "{output:?}");
}
