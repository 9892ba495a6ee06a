//! Conformance suites: making one, writing it as files, and running one against jref.

mod build;
mod verify;

use std::path::Path;
use std::{fs, io};

use jref_spec::dialect::Dialect;
use jref_spec::rules::{Basis, Rule};

pub use build::build;
pub(crate) use build::examples;
pub use verify::{Mismatch, verify};

use crate::case::{Case, Label};

/// The file of a suite's folder that has all its cases.
pub const CASES: &str = "cases.jsonl";

pub(crate) fn is_inferred(rule: Rule, dialect: Dialect) -> bool {
    rule.source(dialect).is_some_and(|source| source.basis == Basis::Inferred)
}

/// The cases of a file, or of the folder that has one.
pub fn read(path: &Path) -> Result<Vec<Case>, String> {
    let path = if path.is_dir() { path.join(CASES) } else { path.into() };
    let text =
        fs::read_to_string(&path).map_err(|error| format!("cannot read {}: {error}", path.display()))?;
    Case::parse_lines(text.trim_start_matches('\u{feff}'))
        .map_err(|error| format!("{}: {error}", path.display()))
}

/// Writes a suite as [`CASES`], as a folder for each case, and with a page that explains both.
pub fn write(cases: &[Case], dialect: Dialect, folder: &Path) -> io::Result<()> {
    let mut lines = Vec::new();
    for case in cases {
        case.write_line(&mut lines)?;
        let home = folder.join(&case.name);
        case.write_files(&home)?;
        let files = [
            ("why.txt", case.why.as_ref().map(|why| format!("{why}\n"))),
            ("main.txt", case.main.as_ref().map(|main| format!("{main}\n"))),
            (
                "args.txt",
                Some(case.args.iter().map(|arg| format!("{arg}\n")).collect())
                    .filter(|_| !case.args.is_empty()),
            ),
            ("stdin.txt", case.stdin.clone()),
            ("stdout.txt", case.stdout.clone()),
            ("exit.txt", case.exit.map(|status| format!("{status}\n"))),
            ("exception.txt", case.exception.as_ref().map(|name| format!("{name}\n"))),
        ];
        files.iter().try_for_each(|(name, text)| {
            text.as_ref().map_or(Ok(()), |text| fs::write(home.join(name), text))
        })?;
    }
    fs::create_dir_all(folder)?;
    fs::write(folder.join(CASES), lines)?;
    fs::write(folder.join("README.md"), include_str!("README.md").replace("{language}", dialect.title()))
}

/// The folder of a suite that a case belongs in.
pub fn section(case: &Case) -> &'static str {
    match case.verdict {
        Label::Reject => "reject",
        Label::Accept if case.stdout.is_some() => "run",
        Label::Accept => "accept",
    }
}
