//! Holds a tool's response against jref's answer.

use serde::{Deserialize, Serialize};

use super::Error;
use super::cause::{self, Reading};
use super::tool::{Done, End, MAX_OUTPUT, Release, Said, Session};
use crate::case::Case;
use crate::reference::{self, Answer, Run};

/// The ways in which a tool can be wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Kind {
    /// It accepts an illegal program.
    AcceptsInvalid,
    /// It rejects a legal program.
    RejectsValid,
    /// The program runs to another output or status.
    WrongOutput,
    /// It crashes.
    Crash,
    /// It, or the program that it made, passes the time limit.
    Hang,
}

impl Kind {
    /// Its name in JSON.
    pub fn name(self) -> &'static str {
        ["accepts-invalid", "rejects-valid", "wrong-output", "crash", "hang"][self as usize]
    }

    /// What the tool does, in words.
    pub fn title(self) -> &'static str {
        [
            "accepts an invalid program",
            "rejects a valid program",
            "runs to another output",
            "crashes",
            "hangs",
        ][self as usize]
    }
}

/// One case on which the tool is wrong.
#[derive(Clone, Debug)]
pub(super) struct Disagreement {
    pub kind: Kind,
    /// What sets it apart from others of its kind, if that shows without reducing the program.
    pub cause: Option<String>,
    /// What the tool did, in a line.
    pub summary: String,
    /// The command that went wrong.
    pub done: Done,
}

impl Disagreement {
    pub fn is_like(&self, other: &Disagreement) -> bool {
        (self.kind, &self.cause) == (other.kind, &other.cause)
    }
}

/// What came of giving a case to the tool.
pub(super) enum Trial {
    Agrees { ran: bool },
    Disagrees(Disagreement),
}

/// A tool, and what is known of its habits.
pub(super) struct Examiner<'a> {
    pub session: Session<'a>,
    /// What it says of every illegal program, which so tells nothing of a cause.
    pub stock_message: Option<String>,
    /// The Java that a preset follows.
    pub release: Option<Release>,
}

impl Examiner<'_> {
    /// Whether the tool follows a later Java, in which the program may be legal.
    pub fn is_relaxed(&self, checked: &jref_checker::Checked) -> bool {
        self.release.is_some_and(|release| release.allows(&checked.diagnostics))
    }

    pub fn try_case(&mut self, case: &Case, answer: &Answer) -> Result<Trial, Error> {
        let expected = answer.run.as_ref().filter(|run| run.stdout.len() < MAX_OUTPUT / 2);
        let response = self.session.try_case(case, expected.is_some())?;
        let (done, is_legal) = (response.check, answer.failed.is_empty());
        let disagreement = match (response.said, expected.zip(response.run)) {
            (Said::Hangs, _) => hang("checking", done),
            (Said::Crashes, _) => {
                let reading = cause::of_crash(&done, self.session.crash_pattern.as_ref(), case);
                Disagreement::read(Kind::Crash, reading, done)
            }
            (Said::Rejects, _) if is_legal => {
                let mut reading = cause::of_rejection(&done, self.session.reject_pattern.as_ref(), case);
                reading.cause.take_if(|cause| Some(&*cause) == self.stock_message.as_ref());
                Disagreement::read(Kind::RejectsValid, reading, done)
            }
            (Said::Accepts, _) if !is_legal => {
                let names = answer.failed.iter().map(|rule| rule.name()).collect::<Vec<_>>().join(" ");
                Disagreement {
                    kind: Kind::AcceptsInvalid,
                    cause: Some(names),
                    summary: "reports no error".into(),
                    done,
                }
            }
            (Said::Accepts, Some((expected, ran))) if !agrees(expected, &ran) => {
                if !reference::is_certain(case, expected) {
                    return Ok(Trial::Agrees { ran: false });
                }
                match ran.end {
                    End::TimedOut => hang("running", ran),
                    _ => Disagreement::read(Kind::WrongOutput, cause::of_run(expected, &ran, case), ran),
                }
            }
            (_, run) => return Ok(Trial::Agrees { ran: run.is_some() }),
        };
        Ok(Trial::Disagrees(disagreement))
    }
}

impl Disagreement {
    fn read(kind: Kind, Reading { cause, summary }: Reading, done: Done) -> Disagreement {
        Disagreement { kind, cause, summary, done }
    }
}

fn hang(stage: &str, done: Done) -> Disagreement {
    Disagreement {
        kind: Kind::Hang,
        cause: Some(stage.into()),
        summary: format!("{} while {stage}", done.end),
        done,
    }
}

/// An uncaught exception may end a run in any failure, but if the tool names it as Java does, it must be the same.
pub(super) fn agrees(expected: &Run, ran: &Done) -> bool {
    let ends_right = match &expected.exception {
        None => ran.end == End::Status(expected.exit),
        Some(name) => {
            !matches!(ran.end, End::Status(0) | End::TimedOut)
                && cause::uncaught(ran).is_none_or(|thrown| thrown == name)
        }
    };
    ends_right && ran.stdout.replace("\r\n", "\n") == expected.stdout.replace("\r\n", "\n")
}
