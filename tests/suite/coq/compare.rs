//! One program, put to both the Rust and the model.

use std::sync::Arc;

use jref_checker::{Checked, Options, Verdict, syntax};
use jref_spec::SourceFile;
use jref_spec::dialect::Dialect;
use jref_spec::javaa::{ExpA, ProgramA};
use jref_spec::rules::Rule;

use super::model::{Answer, Model};
use super::{annotated, outcome, source};

/// How far the two were compared, and agreed.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Agreement {
    /// The model has no parser.
    SyntaxError,
    /// It assigns to what is no variable, so the model has no tree for it, and the Rust rejects it.
    AssignsAValue,
    /// Both reject it, and the Rust reports this premise, the first that fails in the model.
    Rejected(String),
    /// Both reject it, for different premises. Only a program with several faults may end so.
    RejectedApart,
    /// The JavaA is the same. The program has no entry, or its run passed a limit.
    NotRun,
    /// So are the reachable heap and the outcome, which is `returned` or this exception.
    Ran(String),
}

/// What differs, and how.
#[derive(Debug)]
pub struct Difference {
    pub what: &'static str,
    pub rust: String,
    pub coq: String,
}

/// Compares, with the premises and checks in `without` switched off in the Rust.
pub fn compare(
    model: &mut Model,
    files: &[Arc<SourceFile>],
    main: Option<&str>,
    without: &[Rule],
) -> Result<Agreement, Difference> {
    let options = Options { without: without.to_vec(), ..Options::new(Dialect::JavaS) };
    let parsed: Vec<_> =
        files.iter().map(|file| syntax::parse(file, options.dialect, options.level)).collect();
    if parsed.iter().any(|file| !file.diagnostics.is_empty()) {
        return Ok(Agreement::SyntaxError);
    }
    let units: Vec<_> = parsed.into_iter().map(|file| file.unit).collect();
    let request = source::program(&units);
    let checked = jref_checker::judge(&files.iter().cloned().zip(units).collect::<Vec<_>>(), &options);
    match (request, &checked.program) {
        (Some(request), Some(program)) => accepted(model, &request, program, main, without),
        (Some(request), None) => rejected(model, &request, &checked),
        (None, _) if checked.verdict == Verdict::Rejected => Ok(Agreement::AssignsAValue),
        (None, _) => Err(Difference {
            what: "verdict",
            rust: format!("{:?}", checked.verdict),
            coq: "not JavaS".into(),
        }),
    }
}

fn rejected(model: &mut Model, request: &str, checked: &Checked) -> Result<Agreement, Difference> {
    let premises: Vec<_> = checked.diagnostics.iter().map(|diagnostic| diagnostic.rule.name()).collect();
    let rust = format!("{:?} {premises:?}", checked.verdict);
    match model.ask(request, None) {
        Answer::Accepted { .. } => Err(Difference { what: "verdict", rust, coq: "Accepted".into() }),
        Answer::Rejected(coq) if checked.verdict != Verdict::Rejected => {
            Err(Difference { what: "verdict", rust, coq })
        }
        Answer::Rejected(coq) if !premises.contains(&&*coq) => Ok(Agreement::RejectedApart),
        Answer::Rejected(premise) => Ok(Agreement::Rejected(premise)),
    }
}

fn accepted(
    model: &mut Model,
    request: &str,
    program: &ProgramA,
    main: Option<&str>,
    without: &[Rule],
) -> Result<Agreement, Difference> {
    let run = jref_checker::entry(program, Dialect::JavaS, main, &[]).ok().and_then(|entry| {
        let ExpA::CallA(receiver, ..) = &entry.kind else { panic!("the entry is no call: {entry:?}") };
        let ExpA::NewClassA(class, _) = receiver.kind else { panic!("the entry makes no object: {entry:?}") };
        Some((class, outcome::of(program, &entry, without)?))
    });
    let (coq, items) = match model.ask(request, run.as_ref().map(|(class, _)| class.as_str())) {
        Answer::Rejected(coq) => return Err(Difference { what: "verdict", rust: "Accepted".into(), coq }),
        Answer::Accepted { outcome, items } => (outcome, items),
    };
    same_items(annotated::items(program), items)?;
    match run {
        None => Ok(Agreement::NotRun),
        Some((_, rust)) if rust != coq => Err(Difference { what: "outcome", rust, coq }),
        Some(_) => {
            let exception = coq.strip_prefix("(threw ").and_then(|rest| rest.split(' ').next());
            Ok(Agreement::Ran(exception.unwrap_or("returned").into()))
        }
    }
}

/// The order of declarations means nothing.
fn same_items(mut rust: Vec<String>, mut coq: Vec<String>) -> Result<(), Difference> {
    rust.sort();
    coq.sort();
    if rust == coq {
        return Ok(());
    }
    let only = |ours: &[String], theirs: &[String]| {
        ours.iter().filter(|item| !theirs.contains(item)).cloned().collect::<Vec<_>>().join("\n")
    };
    Err(Difference { what: "JavaA", rust: only(&rust, &coq), coq: only(&coq, &rust) })
}
