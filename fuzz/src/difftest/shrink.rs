//! Reduction against a tool. jref is asked first, since it is far quicker.

use std::sync::Arc;
use std::time::Duration;

use jref_checker::{Options, Verdict};
use jref_spec::SourceFile;
use jref_spec::rules::Rule;

use super::Error;
use super::compare::{Disagreement, Examiner, Kind, Trial};
use super::tool::{End, Session};
use crate::case::{Case, Label};
use crate::reduce::{self, Answer as Test};
use crate::reference::{self, Answer, Question};
use crate::tree::Tree;

/// The most uses of the tool for one finding. It is a count, since a time would make reports vary.
const TOOL_CALLS: u32 = 1500;

/// A use that reaches the time limit counts as this many.
const HANG_COST: u32 = 100;

/// A candidate may take so many times as long as the original, or else this long. Beyond that it hangs the
/// tool, which is not the fault that is being reduced.
const PATIENCE: (u32, Duration) = (30, Duration::from_secs(3));

/// The most steps of a candidate's run, unless the original needs more. Many candidates loop for ever.
const CANDIDATE_FUEL: u64 = 200_000;

/// A case, jref's answer, and the tool's.
pub(super) struct Evidence {
    pub case: Case,
    pub answer: Answer,
    pub disagreement: Disagreement,
}

/// Shrinks the program while jref's verdict stands and the tool is wrong in the same way. After an error,
/// `evidence` is the best so far. The tool `took` so long on the original.
pub(super) fn finding(evidence: &mut Evidence, examiner: &mut Examiner, took: Duration) -> Result<(), Error> {
    let (case, like) = (evidence.case.clone(), evidence.disagreement.clone());
    let runs = like.kind == Kind::WrongOutput
        || (like.kind == Kind::Hang && like.cause.as_deref() == Some("running"));
    let mut question = Question { fuel: runs.then_some(CANDIDATE_FUEL), ..Question::new(case.dialect, runs) };
    if runs && question.examine(&case).run.is_err() {
        question.fuel = Some(reference::FUEL);
    }
    let (mut calls, mut result, limit) = (0, Ok(()), examiner.session.limit);
    examiner.session.limit = took.saturating_mul(PATIENCE.0).max(PATIENCE.1).min(limit);
    reduce::reduce(&case.sources(), case.dialect, question.options.level, |files| {
        let mut candidate = reference::with_files(&case, files);
        // The main class may have lost its package.
        let tree = Tree::parse(files, case.dialect, question.options.level);
        candidate.main = tree.and_then(|tree| tree.main_class()).or(candidate.main);
        let examined = question.examine(&candidate);
        // A crash or a hang may have nothing to do with what makes the program illegal.
        let is_mended = |answer: &Answer| answer.failed.is_empty() && like.kind != Kind::AcceptsInvalid;
        let stands = |answer: &Answer| answer.failed == evidence.answer.failed || is_mended(answer);
        let Some(answer) = examined.answer().filter(|answer| stands(answer) && answer.run.is_some() == runs)
        else {
            return Test::Fails;
        };
        if like.kind == Kind::AcceptsInvalid && examiner.is_relaxed(&examined.checked) {
            return Test::Fails;
        }
        if runs && !reference::can_start(&candidate) {
            return Test::Fails;
        }
        if calls >= TOOL_CALLS {
            return Test::Stop;
        }
        calls += 1;
        match examiner.try_case(&candidate, &answer) {
            Ok(Trial::Disagrees(disagreement)) => {
                calls += if disagreement.kind == Kind::Hang { HANG_COST } else { 0 };
                let holds = disagreement.is_like(&like);
                if holds {
                    *evidence = Evidence { case: candidate, answer, disagreement };
                }
                holds.into()
            }
            Ok(Trial::Agrees { .. }) => Test::Fails,
            Err(error) => {
                result = Err(error);
                Test::Stop
            }
        }
    });
    examiner.session.limit = limit;
    result
}

/// The result of [`while_command_holds`].
pub struct Shrunk {
    /// The smallest program found.
    pub files: Vec<Arc<SourceFile>>,
    /// How often the command was run.
    pub tests: u64,
    /// Whether an interrupt ended the search.
    pub interrupted: bool,
}

/// Shrinks a program while jref's verdict and failed premises stay the same, and the checking command of
/// `test` exits 0. `progress` sees each smaller program.
pub fn while_command_holds(
    files: &[Arc<SourceFile>],
    options: &Options,
    test: &mut Session,
    mut progress: impl FnMut(&[Arc<SourceFile>]),
) -> Result<Shrunk, Error> {
    let verdict = |files: &[Arc<SourceFile>]| -> (Verdict, Vec<&str>) {
        let checked = jref_checker::check(files, options);
        let mut rules: Vec<_> = checked.diagnostics.iter().map(|it| Rule::name(it.rule)).collect();
        rules.sort_unstable();
        rules.dedup();
        (checked.verdict, rules)
    };
    let main = Tree::parse(files, options.dialect, options.level).and_then(|tree| tree.main_class());
    let mut ask = |files: &[Arc<SourceFile>]| {
        test.check(&Case { main: main.clone(), ..Case::new("", options.dialect, files, Label::Accept) })
    };
    let (first, wanted) = (ask(files)?, verdict(files));
    if first.end != End::Status(0) {
        let output: String =
            first.output().lines().take(5).map(|line| format!("\n    {}", line.escape_debug())).collect();
        return Err(Error::Tool(format!(
            "the test does not hold for the program itself: it gave {}, and must exit 0{output}",
            first.end
        )));
    }
    let (mut tests, mut failure) = (1, None);
    let files = reduce::reduce(files, options.dialect, options.level, |candidate| {
        if verdict(candidate) != wanted {
            return Test::Fails;
        }
        tests += 1;
        match ask(candidate) {
            Ok(done) if done.end == End::Status(0) => {
                progress(candidate);
                Test::Holds
            }
            Ok(_) => Test::Fails,
            Err(error) => {
                failure = Some(error);
                Test::Stop
            }
        }
    });
    match failure {
        None | Some(Error::Interrupted) => Ok(Shrunk { files, tests, interrupted: failure.is_some() }),
        Some(error) => Err(error),
    }
}
