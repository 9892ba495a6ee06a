//! One cause of disagreement, with its smallest example.

use std::fmt;

use jref_spec::dialect::Dialect;
use jref_spec::rules::{Basis, Rule};
use serde::{Deserialize, Serialize};

use super::Settings;
use crate::case::Case;
use crate::difftest::shrink::Evidence;
use crate::difftest::{End, Kind, Template, cause, shell_line};
use crate::reduce;
use crate::reference::Question;

/// Of each of the tool's streams, a finding keeps this many characters.
const KEPT_OUTPUT: usize = 4000;

/// A rule, with all that a reader needs who has no catalogue.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Cited {
    /// Its name.
    pub name: String,
    /// What it says.
    pub meaning: String,
    /// `stated` or `inferred`.
    pub basis: String,
    /// The text and section that it comes from.
    pub source: String,
}

impl Cited {
    pub(super) fn new(rule: Rule, dialect: Dialect) -> Option<Cited> {
        let (source, name, meaning) = (rule.source(dialect)?, rule.name().into(), rule.meaning().into());
        Some(Cited { name, meaning, basis: source.basis.name().into(), source: source.to_string() })
    }
}

/// Which program an example was reduced from. The least is the example of its cause.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(in crate::difftest) struct Rank {
    #[serde(rename = "inferred")]
    pub is_inferred: bool,
    pub program: u64,
}

/// One cause of disagreement.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Finding {
    /// Its name, which is also its folder's.
    pub id: String,
    /// How the tool is wrong.
    pub kind: Kind,
    /// The premises that the example fails, or the rules that say most about a legal one.
    pub rules: Vec<Cited>,
    /// Whether it rests on a ruling of jref's, so that the tool may only read the text another way.
    pub inferred: bool,
    /// What the tool did, in a line.
    pub summary: String,
    /// How many programs showed it.
    pub programs: u64,
    #[serde(rename = "origin")]
    pub(in crate::difftest) rank: Rank,
    /// Whether the reduction of the example came to its end.
    pub reduced: bool,
    /// The example's lines that are not blank.
    pub lines: usize,
    /// The example, labelled with jref's answer.
    pub case: Case,
    /// What jref says of an illegal example.
    pub diagnostics: Vec<String>,
    /// How the tool ended.
    pub tool_end: String,
    /// The start of its output.
    pub tool_stdout: String,
    /// The start of its errors.
    pub tool_stderr: String,
    /// A command that finds it again, from the folder of the report.
    pub reproduce: String,
    /// The tool's own commands, from the folder of the example. A preset has none.
    pub commands: Vec<String>,
}

impl Finding {
    pub(in crate::difftest) fn new(
        evidence: &Evidence,
        rank: Rank,
        reduced: bool,
        settings: &Settings,
    ) -> Finding {
        let Evidence { case, answer, disagreement } = evidence;
        let (kind, dialect) = (disagreement.kind, case.dialect);
        let examined = Question::new(dialect, false).with_rules().examine(case);
        let is_inferred =
            |rule: &Rule| rule.source(dialect).is_some_and(|source| source.basis == Basis::Inferred);
        let (rules, inferred) = match kind {
            _ if answer.failed.is_empty() => {
                let used = examined.rules();
                (cause::telling_rules(&used), rank.is_inferred || used.iter().any(is_inferred))
            }
            _ => (answer.failed.clone(), answer.failed.iter().all(is_inferred)),
        };
        let cause = match &disagreement.cause {
            Some(cause) => cause.clone(),
            None if reduced => {
                let ends_wrong =
                    answer.run.as_ref().is_some_and(|run| disagreement.done.end != End::Status(run.exit));
                let names =
                    rules.first().map(|rule| rule.name()).into_iter().chain(ends_wrong.then_some("ending"));
                Vec::from_iter(names).join(" ")
            }
            None => format!("program {}", rank.program),
        };
        let (id, done) = (identifier(kind, &cause), &disagreement.done);
        let kept = |text: &str| text.chars().take(KEPT_OUTPUT).collect();
        let diagnostics = examined.checked.diagnostics.iter();
        let commands = [&settings.tool.check, &settings.tool.run]
            .into_iter()
            .take(1 + usize::from(answer.run.is_some()));
        Finding {
            kind,
            rules: rules.into_iter().filter_map(|rule| Cited::new(rule, dialect)).collect(),
            // No reading of a specification excuses a crash or a hang of the checker.
            inferred: inferred && kind != Kind::Crash && disagreement.cause.as_deref() != Some("checking"),
            summary: disagreement.summary.clone(),
            programs: 0,
            rank,
            reduced,
            lines: reduce::lines(&case.sources()),
            case: Case { name: id.clone(), why: None, ..answer.label(case.clone()) },
            diagnostics: diagnostics
                .map(|it| format!("{}: error[{}]: {}", it.location, it.rule, it.message))
                .collect(),
            tool_end: done.end.to_string(),
            tool_stdout: kept(&done.stdout),
            tool_stderr: kept(&done.stderr),
            reproduce: reproduce(settings, &id),
            commands: commands
                .flatten()
                .filter_map(|text| Some(Template::parse(text).ok()?.shown(case)))
                .collect(),
            id,
        }
    }

    /// The kind and the rules, in a line.
    pub fn title(&self) -> String {
        let rules: Vec<_> = self.rules.iter().map(|rule| rule.name.as_str()).collect();
        format!("{} [{}]", self.kind.title(), rules.join(", "))
    }
}

/// A name for a folder: the kind and the cause, and a checksum if any of the cause is lost in it.
fn identifier(kind: Kind, cause: &str) -> String {
    let plain = |letter: char| if letter.is_ascii_alphanumeric() { letter.to_ascii_lowercase() } else { '-' };
    let slug: String = cause.chars().map(plain).take(48).collect();
    if slug == cause.replace(' ', "-") {
        return format!("{}-{slug}", kind.name());
    }
    let checksum =
        cause.bytes().fold(0x811c_9dc5_u32, |sum, byte| (sum ^ u32::from(byte)).wrapping_mul(0x0100_0193));
    format!("{}-{}-{:06x}", kind.name(), slug.trim_matches('-'), checksum >> 8)
}

fn reproduce(settings: &Settings, id: &str) -> String {
    let (tool, cases) = (&settings.tool, format!("findings/{id}/cases.jsonl"));
    let command = |text: &Option<String>| {
        text.as_deref().and_then(|text| Some(Template::parse(text).ok()?.to_string()))
    };
    let flags = [
        ("--dialect", Some(settings.dialect.to_string())),
        ("--preset", tool.preset.map(|preset| preset.to_string())),
        ("--preset-class-path", tool.preset_class_path.clone()),
        ("--check", command(&tool.check)),
        ("--run", command(&tool.run)),
        ("--reject-pattern", tool.reject_pattern.clone()),
        ("--crash-pattern", tool.crash_pattern.clone()),
        ("--timeout", Some(tool.timeout.to_string())),
        ("--cases", Some(cases)),
    ];
    let flag = |(flag, value): (&str, Option<String>)| {
        value.map(|value| {
            format!(" {flag}{}{}", if value.starts_with('-') { '=' } else { ' ' }, shell_line(&[value]))
        })
    };
    format!("jref difftest{} --out \"$(mktemp -d)\"", flags.into_iter().filter_map(flag).collect::<String>())
}

impl fmt::Display for Finding {
    /// All of it, as plain text.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "The tool {}: {}", self.kind.title(), self.summary)?;
        if self.inferred {
            writeln!(f, "This rests on a ruling of jref's, where the specification is silent.")?;
        }
        for Cited { name, meaning, source, .. } in &self.rules {
            writeln!(f, "\nRule {name}: {meaning}\nSource: {source}")?;
        }
        let mut section = |title: &str, text: &str| match text.trim_end() {
            "" => Ok(()),
            text => writeln!(f, "\n{title}:\n    {}", text.replace('\n', "\n    ")),
        };
        self.case.files.iter().try_for_each(|(path, text)| section(path, text))?;
        section("jref says", &self.diagnostics.join("\n"))?;
        section("The program should print", self.case.stdout.as_deref().unwrap_or_default())?;
        section("It should end with", self.case.exception.as_deref().unwrap_or_default())?;
        section("The tool ended with", &self.tool_end)?;
        section("Its output", &self.tool_stdout)?;
        section("Its errors", &self.tool_stderr)?;
        section(&format!("Its commands, in findings/{}/program", self.id), &self.commands.join("\n"))?;
        section("To find it again, in the folder of the report", &self.reproduce)
    }
}
