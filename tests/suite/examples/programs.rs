//! The programs under `examples/`. Each has its output beside it, in a file that ends in `.out`.

use std::path::Path;
use std::process::Command;

use crate::support::files_under;
use crate::support::{Done, finish};

fn jref(verb: &str, dialect: &str, program: &Path, flags: &[&str]) -> Done {
    let mut command = Command::new(env!("CARGO_BIN_EXE_jref"));
    finish(command.args([verb, "--dialect", dialect]).arg(program).args(flags), "")
}

#[test]
fn each_dialect_has_a_program_that_prints_its_output() {
    for dialect in jref::Dialect::ALL {
        let mut programs = files_under(format!("examples/{dialect}"));
        programs.retain(|path| path.extension().unwrap() != "out");
        assert!(!programs.is_empty(), "{dialect} has no program");
        for program in programs {
            let args: &[&str] = if program.ends_with("Factorials.jm") { &["--", "25"] } else { &[] };
            let expected = std::fs::read_to_string(program.with_extension("out")).unwrap();
            assert_eq!(jref("run", dialect.name(), &program, args).exits(0).stdout, expected, "{program:?}");
        }
    }
}

#[test]
fn the_racy_counter_can_lose_an_addition() {
    let program = Path::new(env!("CARGO_MANIFEST_DIR")).join("examples/java/RacyCounter.java");
    let found = jref("explore", "java", &program, &["--format", "json"]).json();
    let outcomes = found["outcomes"].as_array().unwrap();
    let mut printed: Vec<_> = outcomes.iter().map(|outcome| outcome["stdout"].as_str().unwrap()).collect();
    printed.sort_unstable();
    assert_eq!(printed, ["1\n", "2\n"]);
    assert_eq!(found["complete"], true);
}
