//! From files to a verdict.

use std::sync::Arc;

use jref_spec::SourceFile;
use jref_spec::dialect::{Dialect, SourceLevel};
use jref_spec::javaa::ProgramA;
use jref_spec::javas::Unit;
use jref_spec::rules::{self, Rule};

use crate::classpath::ClassPath;
use crate::judgement::{self, Audience};
use crate::{Derivation, Diagnostic, library_class, syntax};

/// How to read and judge a program.
#[derive(Clone, Debug)]
pub struct Options {
    /// Its language.
    pub dialect: Dialect,
    /// Its release of Java.
    pub level: SourceLevel,
    /// Class files that it may use. With a JDK among them, the embedded library is not consulted.
    pub class_path: Option<Arc<ClassPath>>,
    /// The premises that are switched off.
    pub without: Vec<Rule>,
    /// Whether to record the derivations.
    pub derive: bool,
}

impl Options {
    /// The dialect as it is defined, with the embedded library.
    pub fn new(dialect: Dialect) -> Options {
        Options {
            dialect,
            level: SourceLevel::default(),
            class_path: None,
            without: Vec::new(),
            derive: false,
        }
    }
}

/// What the checker says of a program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// It is well typed.
    Accepted,
    /// It breaks a rule.
    Rejected,
    /// It needs a class or member that the checker does not know.
    Undecided,
    /// It passes a limit, or needs a class file that cannot be read.
    Refused,
}

/// A verdict, and what goes with it.
#[derive(Debug)]
pub struct Checked {
    /// The verdict.
    pub verdict: Verdict,
    /// The reasons for any verdict but acceptance, in source order.
    pub diagnostics: Vec<Diagnostic>,
    /// The elaboration of an accepted program.
    pub program: Option<ProgramA>,
    /// The derivations, if they were asked for and the program parses.
    pub derivations: Vec<Derivation>,
}

impl Checked {
    /// Errors found beside an unknown class or a passed limit may be artefacts of it, so they are not shown.
    fn of(mut diagnostics: Vec<Diagnostic>) -> Checked {
        let verdict_of = |diagnostic: &Diagnostic| match diagnostic.rule {
            rule if rule == rules::LIMIT_PASSED || rule == rules::CLASS_FILE_UNREADABLE => Verdict::Refused,
            rule if rule == rules::LIBRARY_ABSENT => Verdict::Undecided,
            _ => Verdict::Rejected,
        };
        let verdict = [Verdict::Refused, Verdict::Undecided, Verdict::Rejected]
            .into_iter()
            .find(|&verdict| diagnostics.iter().any(|diagnostic| verdict_of(diagnostic) == verdict))
            .unwrap_or(Verdict::Accepted);
        diagnostics.retain(|diagnostic| verdict_of(diagnostic) == verdict);
        Checked { verdict, diagnostics, program: None, derivations: Vec::new() }
    }
}

/// Parses and judges a program. It needs a stack of [`STACK_SIZE`](crate::STACK_SIZE).
///
/// A program with syntax errors gets only those: what the judgement would say of a guessed tree is noise.
pub fn check(files: &[Arc<SourceFile>], options: &Options) -> Checked {
    let mut units = Vec::with_capacity(files.len());
    let mut diagnostics = Vec::new();
    for file in files {
        let parsed = syntax::parse(file, options.dialect, options.level);
        diagnostics.extend(parsed.diagnostics);
        units.push((Arc::clone(file), parsed.unit));
    }
    if diagnostics.is_empty() { judge(&units, options) } else { Checked::of(diagnostics) }
}

/// Judges a program that is already parsed. It needs a stack of [`STACK_SIZE`](crate::STACK_SIZE).
pub fn judge(units: &[(Arc<SourceFile>, Unit)], options: &Options) -> Checked {
    let judged = judgement::judge(units, options, Audience::Program);
    let mut checked = Checked::of(judged.diagnostics);
    checked.derivations = judged.derivations;
    checked.program =
        (checked.verdict == Verdict::Accepted).then(|| ProgramA::new(judged.classes, library_class));
    checked
}
