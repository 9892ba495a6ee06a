//! The library API, beyond what its documentation shows.

use jref::{Dialect, Options, Outcome, RunOptions, Source};

#[test]
fn a_run_takes_arguments_and_input_and_reports_its_exception() {
    let text = "class M { void main(int n) { int m; input m; output n + m; output n / (m - m); } }";
    let program =
        jref::elaborate(&[Source::new("a.jm", text)], &Options::new(Dialect::JavaMinusMinus)).unwrap();
    let mut options = RunOptions::default();
    assert!(jref::run(&program, &options).unwrap_err().to_string().contains("argument"));
    (options.args, options.stdin) = (vec!["40".into()], b"2".into());
    let run = jref::run(&program, &options).unwrap();
    let (class, message) = ("java.lang.ArithmeticException".into(), Some("/ by zero".into()));
    assert_eq!((run.outcome, run.stdout.as_str()), (Outcome::Uncaught { class, message }, "42"));
}

#[test]
fn a_deep_program_needs_no_large_stack_of_its_caller() {
    let text = format!("class M {{ static int main() {{ int i = 1; return {}i; }} }}", "i + ".repeat(9_999));
    let work = move || {
        let program =
            jref::elaborate(&[Source::new("a.mocha", text)], &Options::new(Dialect::Mocha)).unwrap();
        (
            program.to_string().matches('+').count(),
            jref::run(&program, &RunOptions::default()).unwrap().stdout,
        )
    };
    let thread = std::thread::Builder::new().stack_size(128 << 10).spawn(work).unwrap();
    assert_eq!(thread.join().unwrap(), (9_999, "10000\n".into()));
}
