//! What a campaign has found so far. It is also the format of `report.json`.

mod finding;
mod junit;
mod shard;
mod store;

use std::collections::BTreeMap;

use jref_spec::dialect::Dialect;
use jref_spec::rules::{CHAPTERS, Rule};
use serde::{Deserialize, Serialize};

pub(super) use finding::Rank;
pub use finding::{Cited, Finding};
pub use shard::Shard;
pub use store::Store;

use super::{Error, Tool};

/// The version of `report.json`.
const VERSION: u32 = 1;

/// All that decides which programs are tried and what is found.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Settings {
    /// The version of jref, whose generator numbers the programs.
    pub jref: String,
    /// The language.
    #[serde(with = "crate::case::dialect_name")]
    pub dialect: Dialect,
    /// The tool.
    pub tool: Tool,
    /// The seed of the programs.
    pub seed: u64,
    /// About how many lines the largest generated programs have.
    pub size: u32,
    /// No program rests on a ruling of jref's.
    pub stated_only: bool,
    /// The file or folder of the user's own programs.
    pub cases: Option<String>,
    /// How many variants of each of those are tried too.
    pub variants: u32,
    /// A finding that rests on an inferred rule fails the run too.
    pub fail_on_inferred: bool,
}

/// How many programs came to what.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Totals {
    /// Legal programs that were judged.
    pub valid: u64,
    /// Illegal programs that were judged.
    pub invalid: u64,
    /// Legal programs whose runs were compared.
    pub ran: u64,
    /// Illegal programs that a later Java, and so the preset, allows.
    pub relaxed: u64,
    /// Programs on which the tool was wrong once and right the next time.
    pub flaky: u64,
    /// Programs on which jref has no verdict, or another than their label.
    pub skipped: u64,
}

impl Totals {
    /// The programs that were given to the tool.
    pub fn judged(&self) -> u64 {
        self.valid + self.invalid + self.flaky
    }
}

/// How often one rule was tried.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
struct Tally {
    programs: u64,
    relaxed: u64,
}

/// What came of one program.
pub(super) enum Outcome {
    Judged { is_legal: bool, ran: bool, finding: Option<String> },
    Relaxed,
    Flaky,
    Skipped,
}

/// The state of a campaign, or the merger of several.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Report {
    version: u32,
    /// What was asked.
    pub settings: Settings,
    /// Which programs are done.
    pub shards: Vec<Shard>,
    /// The time spent, summed over the shards.
    pub seconds: f64,
    /// The counts.
    pub totals: Totals,
    rules: BTreeMap<String, Tally>,
    /// The findings, by kind and then by name.
    pub findings: Vec<Finding>,
}

/// How the tool did on one rule.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct RuleResult<'a> {
    /// The chapter of the catalogue.
    pub chapter: &'static str,
    /// The rule.
    pub rule: Cited,
    /// The programs that use the rule, or that fail the premise.
    pub programs: u64,
    /// Those of them that a later Java allows.
    pub relaxed: u64,
    /// The findings that name it.
    pub findings: Vec<&'a str>,
}

impl Report {
    /// The report of a campaign that has not begun.
    pub fn new(settings: Settings, shard: Shard) -> Report {
        let (totals, rules, findings) = Default::default();
        Report { version: VERSION, settings, shards: vec![shard], seconds: 0.0, totals, rules, findings }
    }

    /// Whether `finding` fails the run.
    pub fn fails(&self, finding: &Finding) -> bool {
        !finding.inferred || self.settings.fail_on_inferred
    }

    /// The result for each rule of the dialect that was tried or can be, in the catalogue's order.
    pub fn by_rule(&self) -> Vec<RuleResult<'_>> {
        use jref_spec::rules::RuleKind::{Check, Premise, Step, Syntax, Typing};
        let mut results = Vec::new();
        for &(chapter, rules) in CHAPTERS {
            for rule in rules.iter().flat_map(|rule| [rule].into_iter().chain(rule.premises())) {
                let can_be_tried = matches!(rule.kind(), Syntax | Typing | Premise)
                    || (matches!(rule.kind(), Step | Check) && self.settings.tool.runs());
                if let Some(rule) = Cited::new(*rule, self.settings.dialect).filter(|_| can_be_tried) {
                    let Tally { programs, relaxed } = self.rules.get(&rule.name).copied().unwrap_or_default();
                    let naming = self
                        .findings
                        .iter()
                        .filter(|it| it.rules.iter().any(|named| named.name == rule.name));
                    let findings = naming.map(|finding| finding.id.as_str()).collect();
                    results.push(RuleResult { chapter, rule, programs, relaxed, findings });
                }
            }
        }
        results
    }

    pub(super) fn record(&mut self, number: u64, outcome: &Outcome, rules: &[Rule]) {
        self.shards.iter_mut().for_each(|shard| shard.finish(number));
        let (totals, is_relaxed) = (&mut self.totals, matches!(outcome, Outcome::Relaxed));
        match outcome {
            Outcome::Judged { is_legal, ran, finding } => {
                *(if *is_legal { &mut totals.valid } else { &mut totals.invalid }) += 1;
                totals.ran += u64::from(*ran);
                let named = self.findings.iter_mut().filter(|it| Some(&it.id) == finding.as_ref());
                named.for_each(|finding| finding.programs += 1);
            }
            Outcome::Relaxed => (totals.invalid, totals.relaxed) = (totals.invalid + 1, totals.relaxed + 1),
            Outcome::Flaky => totals.flaky += 1,
            Outcome::Skipped => totals.skipped += 1,
        }
        for rule in rules {
            self.add_tally(rule.name(), Tally { programs: 1, relaxed: is_relaxed.into() });
        }
    }

    fn add_tally(&mut self, rule: &str, more: Tally) {
        let tally = self.rules.entry(rule.into()).or_default();
        *tally = Tally { programs: tally.programs + more.programs, relaxed: tally.relaxed + more.relaxed };
    }

    /// Whether `finding` would be a better example of its cause than the one that is here.
    pub(super) fn wants(&self, finding: &Finding) -> bool {
        let is_better = |own: &Finding| finding.rank < own.rank || (finding.rank == own.rank && !own.reduced);
        self.findings.iter().find(|own| own.id == finding.id).is_none_or(is_better)
    }

    /// Adds the programs of `finding` to its cause, and says whether it is now the example.
    pub(super) fn put(&mut self, mut finding: Finding) -> bool {
        let is_wanted = self.wants(&finding);
        match self.findings.binary_search_by_key(&(finding.kind, &finding.id), |own| (own.kind, &own.id)) {
            Ok(at) if is_wanted => {
                finding.programs += self.findings[at].programs;
                self.findings[at] = finding;
            }
            Ok(at) => self.findings[at].programs += finding.programs,
            Err(at) => self.findings.insert(at, finding),
        }
        is_wanted
    }

    /// The first setting in which `other` differs, with both values.
    pub fn difference(&self, other: &Settings) -> Option<String> {
        let flat = |settings: &Settings| {
            let mut value = serde_json::json!(settings);
            let tool = value.as_object_mut()?.remove("tool")?;
            Some(value.as_object()?.clone().into_iter().chain(tool.as_object()?.clone()))
        };
        let mut pairs = flat(&self.settings)?.zip(flat(other)?);
        let ((name, own), (_, other)) = pairs.find(|(own, other)| own != other)?;
        Some(format!("`{name}` is {own} in one and {other} in the other"))
    }

    /// Adds another shard of the same campaign.
    pub fn merge(&mut self, other: Report) -> Result<(), Error> {
        if let Some(difference) = self.difference(&other.settings) {
            return Err(Error::Input(format!("the reports are of different campaigns: {difference}")));
        }
        for shard in other.shards {
            if let Some(own) = self.shards.iter().find(|own| own.of != shard.of || own.number == shard.number)
            {
                return Err(Error::Input(format!("the shards {own} and {shard} have programs in common")));
            }
            self.shards.push(shard);
        }
        self.shards.sort_by_key(|shard| shard.number);
        self.seconds += other.seconds;
        let (own, Totals { valid, invalid, ran, relaxed, flaky, skipped }) = (&mut self.totals, other.totals);
        (own.valid, own.invalid, own.ran) = (own.valid + valid, own.invalid + invalid, own.ran + ran);
        (own.relaxed, own.flaky, own.skipped) =
            (own.relaxed + relaxed, own.flaky + flaky, own.skipped + skipped);
        other.rules.iter().for_each(|(rule, tally)| self.add_tally(rule, *tally));
        for finding in other.findings {
            self.put(finding);
        }
        Ok(())
    }
}
