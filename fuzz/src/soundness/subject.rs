//! A program to put on trial, with all that its run needs.

use std::sync::Arc;

use jref_checker::{Checked, Options};
use jref_opsem::{Captured, Outcome};
use jref_spec::dialect::Dialect;
use jref_spec::javaa::{ExpA, ProgramA};
use jref_spec::rules::Rule;
use jref_spec::{Node, SourceFile};

use crate::generate::Program;

/// The steps that a run may take. A generated program ends well within them, and a mutant may never end.
const FUEL: u64 = 30_000;
/// Small limits on depth and heap, so that endless recursion and huge arrays cost little.
const MAX_DEPTH: usize = 200;
const MAX_HEAP: usize = 1 << 20;

/// How a program came about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Origin {
    /// The generator made it valid.
    Valid,
    /// It is a valid program after a type-blind edit.
    Mutant,
    /// The generator planted a fault in it, of any premise.
    NearMiss,
    /// It is one of all the programs of its size.
    Enumerated,
    /// The caller wrote it.
    Given,
}

impl Origin {
    /// Its name in reports.
    pub fn name(self) -> &'static str {
        ["valid", "mutant", "near-miss", "enumerated", "given"][self as usize]
    }
}

/// A program, and how to start it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Subject {
    /// Its language.
    pub dialect: Dialect,
    /// How it came about.
    pub origin: Origin,
    /// Its files.
    pub files: Vec<Arc<SourceFile>>,
    /// The class to start in, or none for the only one with a `main`.
    pub main: Option<String>,
    /// The command line of the run.
    pub args: Vec<String>,
    /// The input of the run.
    pub stdin: String,
}

impl From<Program> for Subject {
    fn from(program: Program) -> Subject {
        let Program { dialect, files, fault, main, args, stdin, .. } = program;
        let origin = if fault.is_some() { Origin::NearMiss } else { Origin::Valid };
        Subject { dialect, origin, files, main: Some(main), args, stdin }
    }
}

impl Subject {
    /// A program that starts in its only `main`, with no arguments and no input.
    pub fn new(dialect: Dialect, files: Vec<Arc<SourceFile>>) -> Subject {
        Subject { dialect, origin: Origin::Given, files, main: None, args: Vec::new(), stdin: String::new() }
    }

    /// What the checker says of it, with these rules off.
    pub fn check(&self, without: &[Rule]) -> Checked {
        jref_checker::check(&self.files, &Options { without: without.to_vec(), ..Options::new(self.dialect) })
    }

    /// The expression that starts `program`, its elaboration. An edit may have taken `main` away.
    pub fn entry(&self, program: &ProgramA) -> Option<Node<ExpA>> {
        jref_checker::entry(program, self.dialect, self.main.as_deref(), &self.args).ok()
    }

    /// The machine of a trial: every step is verified, and assertions are on.
    pub fn machine_options(without: &[Rule]) -> jref_opsem::Options {
        let mut options = jref_opsem::Options::default();
        (options.checked, options.assertions, options.stack_traces) = (true, true, false);
        (options.fuel, options.max_depth, options.max_heap) = (Some(FUEL), MAX_DEPTH, MAX_HEAP);
        options.without = without.to_vec();
        options
    }

    /// Runs `program`, its elaboration, if that has a start.
    pub fn run(&self, program: &ProgramA, options: &jref_opsem::Options) -> Option<Outcome> {
        Some(jref_opsem::run(program, &self.entry(program)?, options, &mut Captured::new(self.stdin.clone())))
    }
}
