//! What the libFuzzer targets assert. Any panic is a finding.

use jref_checker::{input, on_large_stack, syntax};
use jref_fuzz::generate::{Config, Fault};
use jref_fuzz::soundness::{Origin, Subject, examine, family};
use jref_spec::dialect::{Dialect, SourceLevel};
use jref_spec::{SourceFile, javas};

/// Reads any bytes as a file. Each diagnostic is at a place in it; if it parses, it survives printing; and if
/// it is accepted, it is sound.
pub fn source(bytes: &[u8], dialect: Dialect) {
    let Ok(decoded) = input::decode(bytes.to_vec(), None) else { return };
    let file = SourceFile::new(format!("Main.{}", dialect.extension()), decoded.text);
    on_large_stack(|| {
        let parsed = syntax::parse(&file, dialect, SourceLevel::default());
        if !parsed.diagnostics.is_empty() {
            return assert_placed(&parsed.diagnostics);
        }
        let printed = SourceFile::new("printed", javas::print(&parsed.unit, dialect));
        let again = syntax::parse(&printed, dialect, SourceLevel::default());
        assert!(
            again.diagnostics.is_empty() && again.unit == parsed.unit,
            "it prints as\n{}",
            printed.text()
        );
        let subject = Subject::new(dialect, vec![file.clone()]);
        match subject.check(&[]).diagnostics.as_slice() {
            [] => assert_sound(&subject),
            diagnostics => assert_placed(diagnostics),
        }
    });
}

fn assert_placed(diagnostics: &[jref_checker::Diagnostic]) {
    for diagnostic in diagnostics {
        let (text, span) = (diagnostic.location.file.text(), diagnostic.location.span);
        assert!(text.get(span.start as usize..span.end as usize).is_some(), "{diagnostic:?}");
    }
}

/// The first three bytes choose the dialect, the size and whether to plant a fault, and the fourth how many of
/// the rest describe edits. The others describe the program.
pub fn generated(bytes: &[u8]) {
    let [dialect, size, fault, edits, rest @ ..] = bytes else { return };
    let mut config = Config::new(Dialect::ALL[usize::from(*dialect) % Dialect::ALL.len()]);
    config.size = 1 + u32::from(size % 64);
    config.fault = if fault % 4 == 3 { Fault::Any } else { Fault::None };
    let (edits, program) = rest.split_at(rest.len().min(usize::from(edits % 64)));
    on_large_stack(|| family(&config, program, edits).iter().for_each(assert_sound));
}

fn assert_sound(subject: &Subject) {
    let trial = examine(subject, &[]);
    let text = || subject.files.iter().map(|file| file.text()).collect::<String>();
    if let Some(failure) = trial.failure {
        panic!("{failure}\n{}", text());
    }
    match subject.origin {
        Origin::Valid => assert!(trial.accepted, "rejected for {:?}\n{}", trial.broken, text()),
        Origin::NearMiss => assert!(!trial.accepted, "a planted fault is accepted\n{}", text()),
        _ => {}
    }
}
