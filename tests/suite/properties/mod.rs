//! Properties of all programs, tested on seeded samples of each dialect.

mod laws;
mod sample;
mod variety;

use jref_checker::syntax;
use jref_fuzz::soundness::{Origin, Subject};
use jref_opsem::Ending;
use jref_spec::SourceFile;
use jref_spec::dialect::SourceLevel;
use jref_spec::javaa::{ProgramA, typing};
use jref_spec::javas::print;
use proptest::prelude::*;
use proptest::test_runner::TestCaseResult;

use sample::for_all;

/// The property holds of each program that the checker accepts, whether or not it was meant to.
fn for_all_accepted(property: impl Fn(&Subject, &ProgramA) -> TestCaseResult + Sync) {
    for_all(|subject| subject.check(&[]).program.map_or(Ok(()), |program| property(subject, &program)));
}

#[test]
fn the_checker_accepts_valid_programs_and_no_near_miss() {
    for_all(|subject| {
        if subject.origin != Origin::Mutant {
            let diagnostics = subject.check(&[]).diagnostics;
            prop_assert_eq!(diagnostics.is_empty(), subject.origin == Origin::Valid, "{:?}", diagnostics);
        }
        Ok(())
    });
}

#[test]
fn elaboration_preserves_types() {
    for_all_accepted(|subject, program| {
        typing::check_program(program)?;
        subject.entry(program).map(|entry| typing::check_closed(program, &entry)).transpose()?;
        Ok(())
    });
}

#[test]
fn no_step_is_stuck() {
    for_all_accepted(|subject, program| {
        // Unchecked, the machine goes on past a wrong store, and takes its fast path.
        let mut options = Subject::machine_options(&[]);
        options.checked = false;
        let ending = subject.run(program, &options).map(|outcome| outcome.ending);
        prop_assert!(!matches!(ending, Some(Ending::Stuck(_))), "{ending:?}");
        prop_assert!(ending.is_some() || subject.origin == Origin::Mutant, "the program has no start");
        Ok(())
    });
}

#[test]
fn every_step_preserves_typing_and_conformance() {
    for_all_accepted(|subject, program| {
        match subject.run(program, &Subject::machine_options(&[])).map(|outcome| outcome.ending) {
            Some(Ending::IllTyped(violation)) => Err(TestCaseError::fail(violation.to_string())),
            _ => Ok(()),
        }
    });
}

#[test]
fn a_printed_tree_parses_to_the_same_tree() {
    for_all(|subject| {
        let parse = |file| syntax::parse(&file, subject.dialect, SourceLevel::default());
        for first in subject.files.iter().cloned().map(parse) {
            if first.diagnostics.is_empty() {
                let second = parse(SourceFile::new("printed", print(&first.unit, subject.dialect)));
                prop_assert!(second.diagnostics.is_empty(), "{:?}", second.diagnostics);
                prop_assert!(first.unit == second.unit, "the trees differ");
            } else {
                prop_assert_eq!(subject.origin, Origin::Mutant, "{:?}", first.diagnostics);
            }
        }
        Ok(())
    });
}
