//! Each program in `programs/` prints its `.out` file: standard output, then standard error. So does a JVM.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use jref_spec::dialect::Dialect;

use super::Program;

fn programs() -> Vec<PathBuf> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/suite/machine/programs");
    let files = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let programs: Vec<PathBuf> =
        files.filter(|path| path.extension().is_some_and(|it| it == "java")).collect();
    assert!(programs.len() >= 5);
    programs
}

fn expected(program: &Path) -> String {
    fs::read_to_string(program.with_extension("out")).unwrap()
}

#[test]
fn the_machine_prints_each_transcript_checked_or_not() {
    for path in programs() {
        let program =
            Program::new(path.to_str().unwrap(), &fs::read_to_string(&path).unwrap(), Dialect::Java, &[]);
        let (plain, checked) = (program.run(), program.run_with(|options| options.checked = true));
        assert_eq!(format!("{}{}", plain.stdout, plain.stderr), expected(&path), "{}", path.display());
        assert_eq!(
            (checked.ending(), checked.outcome.steps, &checked.stdout),
            (plain.ending(), plain.outcome.steps, &plain.stdout)
        );
    }
}

#[test]
#[ignore = "needs a JDK 17"]
fn a_jvm_prints_each_transcript() {
    let classes = tempfile::tempdir().unwrap();
    let javac = Command::new("javac").arg("-nowarn").arg("-d").arg(classes.path()).args(programs()).output();
    assert!(javac.unwrap().status.success());
    for path in programs() {
        let mut java = Command::new("java");
        java.args(["-XX:-ShowCodeDetailsInExceptionMessages", "-cp"]).arg(classes.path());
        let output = java.arg(path.file_stem().unwrap()).output().unwrap();
        let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert_eq!(printed, expected(&path), "{}", path.display());
    }
}
