//! The checker and the machine that are extracted from Coq, as a process.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdin, ChildStdout, Command, Stdio};
use std::sync::LazyLock;

/// The model takes a few steps for each of the Rust's, and runs only what the Rust has finished.
const FUEL: u64 = 20_000_000;

static DRIVER: LazyLock<String> = LazyLock::new(|| {
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/spec/coq/check");
    let built = Command::new(script).arg("model").output().expect("spec/coq/check starts");
    assert!(built.status.success(), "{}", String::from_utf8_lossy(&built.stderr));
    String::from_utf8_lossy(&built.stdout).trim_end().into()
});

pub enum Answer {
    /// With the first premise that failed.
    Rejected(String),
    Accepted {
        outcome: String,
        items: Vec<String>,
    },
}

pub struct Model {
    process: Child,
    requests: ChildStdin,
    answers: BufReader<ChildStdout>,
}

impl Model {
    /// Builds the model if need be. Fails, naming them, without its tools.
    pub fn start() -> Model {
        let started = Command::new(&*DRIVER).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn();
        let mut process = started.expect("the model starts");
        let requests = process.stdin.take().unwrap();
        let answers = BufReader::new(process.stdout.take().unwrap());
        Model { process, requests, answers }
    }

    /// Checks a program, and runs it from the class `main` if there is one.
    pub fn ask(&mut self, program: &str, main: Option<&str>) -> Answer {
        let how = main.map(|class| format!(" {class} {FUEL}")).unwrap_or_default();
        writeln!(self.requests, "({program}{how})").expect("the model reads its request");
        let mut line = String::new();
        self.answers.read_line(&mut line).expect("the model answers");
        match line.trim_end().split('\t').collect::<Vec<_>>()[..] {
            ["rejected", premise] => Answer::Rejected(premise.into()),
            ["accepted", outcome, ref items @ ..] => Answer::Accepted {
                outcome: outcome.into(),
                items: items.iter().map(|&it| it.into()).collect(),
            },
            _ => panic!("the model gave no answer to {program}"),
        }
    }
}

impl Drop for Model {
    fn drop(&mut self) {
        self.process.kill().ok();
        self.process.wait().ok();
    }
}
