//! Holds jref against a labelled case.

use jref_checker::Verdict;

use crate::case::{Case, Label};
use crate::reference::{Question, Run};

/// Why a case does not pass.
#[derive(Debug, PartialEq)]
pub enum Mismatch {
    /// jref says something else.
    Differs(String),
    /// jref has no verdict.
    Undecided(String),
}

/// Checks `case`, and runs it if its label says what a run does. It needs a stack of the checker's size.
pub fn verify(case: &Case, question: &Question) -> Result<(), Mismatch> {
    let runs = case.stdout.is_some() || case.exit.is_some() || case.exception.is_some();
    let examined = Question { fuel: question.fuel.filter(|_| runs), ..question.clone() }.examine(case);
    let diagnostics = &examined.checked.diagnostics;
    let first = diagnostics.first().map(|it| format!("{}: error[{}]: {}", it.location, it.rule, it.message));
    let first = first.unwrap_or_default();
    let differs = |how: String| Err(Mismatch::Differs(how));
    match (examined.checked.verdict, case.verdict) {
        (Verdict::Undecided | Verdict::Refused, _) => Err(Mismatch::Undecided(first)),
        (Verdict::Rejected, Label::Accept) => differs(format!("should be accepted: {first}")),
        (Verdict::Accepted, Label::Reject) => differs("should be rejected, and is accepted".into()),
        (Verdict::Rejected, Label::Reject) => match &case.rule {
            Some(rule) if diagnostics.iter().all(|it| it.rule.name() != rule) => {
                differs(format!("should be rejected by `{rule}`: {first}"))
            }
            _ => Ok(()),
        },
        (Verdict::Accepted, Label::Accept) if !runs => Ok(()),
        (Verdict::Accepted, Label::Accept) => match &examined.run {
            Ok(run) => difference(case, run).map_or(Ok(()), differs),
            Err(reason) => differs(format!("should run to its end: {reason}")),
        },
    }
}

fn difference(case: &Case, run: &Run) -> Option<String> {
    let thrown = run.exception.as_deref().unwrap_or("no exception");
    if let Some(expected) = case.exception.as_deref().filter(|expected| *expected != thrown) {
        return Some(format!("should end in {expected}, and ends in {thrown}"));
    }
    if let Some(expected) = case.exit.filter(|&expected| expected != run.exit) {
        return Some(format!("should exit {expected}, and exits {} with {thrown}", run.exit));
    }
    let expected = case.stdout.as_deref().filter(|expected| *expected != run.stdout)?;
    let lines = |text| str::split_inclusive(text, '\n').chain([""]);
    let mut pairs = lines(expected).zip(lines(&run.stdout)).zip(1..);
    let ((expected, printed), line) = pairs.find(|((expected, printed), _)| expected != printed)?;
    Some(format!("line {line} of the output should be {expected:?}, and is {printed:?}"))
}
