//! A program that fails, and how it is shrunk.

use std::mem::discriminant;
use std::time::Duration;

use jref_spec::dialect::SourceLevel;
use jref_spec::rules::Rule;

use super::{Failure, Origin, Subject, Trial, examine};
use crate::reduce;

/// A program that the checker accepts and that is not sound.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Counterexample {
    /// The program.
    pub subject: Subject,
    /// The rules that have to be off for it to fail. None means a fault in the definition as it stands.
    pub without: Vec<Rule>,
    /// How it fails.
    pub failure: Failure,
    /// Whether it has a phrase without a meaning. If not, a meaningful program fails.
    pub is_meaningless: bool,
    /// How many lines it had when it was found.
    pub original_lines: usize,
    /// How long the search had run by then.
    pub found_after: Duration,
}

impl Counterexample {
    /// The counterexample that `trial`, of `subject` with these rules off, shows.
    pub(super) fn of(subject: &Subject, without: &[Rule], trial: &Trial) -> Option<Counterexample> {
        Some(Counterexample {
            failure: trial.counterexample(without)?.clone(),
            subject: subject.clone(),
            without: without.to_vec(),
            is_meaningless: trial.is_meaningless,
            original_lines: reduce::lines(&subject.files),
            found_after: Duration::ZERO,
        })
    }

    /// Its lines that are not blank.
    pub fn lines(&self) -> usize {
        reduce::lines(&self.subject.files)
    }

    /// How much it leaves to be desired, from zero: a meaning, and then that no template had a hand in its fault.
    pub(super) fn weakness(&self) -> u8 {
        2 * u8::from(self.is_meaningless) + u8::from(self.subject.origin == Origin::NearMiss)
    }

    /// The smallest program found that fails in the same manner. It needs a stack of the checker's size.
    pub(super) fn shrunk(mut self) -> Counterexample {
        self = self.blamed();
        self.simplify_start();
        let files =
            reduce::reduce(&self.subject.files, self.subject.dialect, SourceLevel::default(), |files| {
                self.like(&Subject { files: files.to_vec(), ..self.subject.clone() }).is_some()
            });
        self.adopt(Subject { files, ..self.subject.clone() });
        self.simplify_start();
        self.blamed()
    }

    /// Switches on again each rule that has no part in the failure, so that none is blamed for another's fault.
    pub(super) fn blamed(mut self) -> Counterexample {
        for rule in self.without.clone() {
            let fewer: Vec<Rule> = self.without.iter().copied().filter(|&other| other != rule).collect();
            if let Some(other) = Counterexample::of(&self.subject, &fewer, &examine(&self.subject, &fewer)) {
                (self.without, self.failure, self.is_meaningless) =
                    (fewer, other.failure, other.is_meaningless);
            }
        }
        self
    }

    fn simplify_start(&mut self) {
        self.adopt(Subject { main: None, ..self.subject.clone() });
        self.adopt(Subject { args: Vec::new(), ..self.subject.clone() });
        self.adopt(Subject { stdin: String::new(), ..self.subject.clone() });
    }

    fn adopt(&mut self, subject: Subject) {
        if let Some((failure, is_meaningless)) = self.like(&subject) {
            (self.subject, self.failure, self.is_meaningless) = (subject, failure, is_meaningless);
        }
    }

    /// How `subject` fails, if it is as telling a counterexample as this one.
    fn like(&self, subject: &Subject) -> Option<(Failure, bool)> {
        let trial = examine(subject, &self.without);
        let failure = trial.counterexample(&self.without)?;
        let is_alike = if self.failure.went_wrong() {
            failure.went_wrong() && (self.is_meaningless || !trial.is_meaningless)
        } else {
            discriminant(failure) == discriminant(&self.failure)
        };
        is_alike.then(|| (failure.clone(), trial.is_meaningless))
    }
}
