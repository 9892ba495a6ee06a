//! The programs of a campaign, by number.

use std::path::{Path, PathBuf};

use jref_checker::input::{self, InputError};
use jref_spec::SourceFile;
use jref_spec::dialect::{Dialect, SourceLevel};
use jref_spec::rules::Rule;

use super::{Error, Settings};
use crate::case::{Case, Label};
use crate::generate::{self, Config, Fault};
use crate::reference::{self, Answer};
use crate::tree::Tree;
use crate::{rewrite, suite};

/// The user's cases with their variants, or else the catalogue's examples and then generated programs for ever.
pub struct Programs {
    settings: Settings,
    listed: Vec<Case>,
    /// The premises that the generator can make fail.
    faults: Vec<Rule>,
}

impl Programs {
    /// Reads the cases, if the settings name any. It needs a stack of the checker's size.
    pub fn new(settings: &Settings) -> Result<Programs, Error> {
        let mut listed = match &settings.cases {
            Some(path) => read(Path::new(path), settings.dialect)?,
            None => suite::examples(settings.dialect),
        };
        listed.retain(|case| !settings.stated_only || case.basis.as_deref() != Some("inferred"));
        let mut config = Config::new(settings.dialect);
        config.stated_only = settings.stated_only;
        Ok(Programs { settings: settings.clone(), listed, faults: generate::faults(&config) })
    }

    /// How many there are, if they end.
    pub fn count(&self) -> Option<u64> {
        self.settings
            .cases
            .as_ref()
            .map(|_| self.listed.len() as u64 * (1 + u64::from(self.settings.variants)))
    }

    /// The program of this number. A variant may not exist.
    pub(super) fn get(&self, number: u64) -> Option<Case> {
        let listed = self.listed.len() as u64;
        let mut case = match number.checked_sub(listed) {
            None => self.listed[number as usize].clone(),
            Some(_) if self.settings.cases.is_some() => {
                self.variant(&self.listed[(number % listed) as usize], number)?
            }
            Some(later) => self.generated(later)?,
        };
        case.main = case
            .main
            .take()
            .or_else(|| Tree::parse(&case.sources(), case.dialect, SourceLevel::default())?.main_class());
        Some(case)
    }

    fn variant(&self, case: &Case, number: u64) -> Option<Case> {
        rewrite::variant(case, self.settings.seed, number)
    }

    /// Of five programs two are illegal, two are legal, and one is a variant. The faults and three sizes take
    /// turns: in a small program, one fault of the tool's is less likely to hide another.
    fn generated(&self, number: u64) -> Option<Case> {
        let (round, turn) = (number / 5, number % 5);
        let mut config = Config::new(self.settings.dialect);
        config.size = self.settings.size.div_ceil(1 << (round % 3));
        if turn % 2 == 1 && !self.faults.is_empty() {
            let which = (2 * round + turn / 2) % self.faults.len() as u64;
            config.fault = Fault::Of(self.faults[which as usize]);
        }
        // A fault that the text states is planted among stated things only, or its rejection would prove nothing.
        let has_rulings = match config.fault {
            Fault::Of(rule) => suite::is_inferred(rule, config.dialect),
            _ => round % 4 == 3 && config.dialect != Dialect::Java,
        };
        config.stated_only = self.settings.stated_only || !has_rulings;
        let mut case = reference::of_program(generate::from_seed(self.settings.seed, number, &config));
        case.basis = Some(if config.stated_only { "stated" } else { "inferred" }.into());
        if turn == 4 { self.variant(&case, number).or(Some(case)) } else { Some(case) }
    }

    /// Whether jref agrees with the case's label. If not, one of them is wrong and the tool cannot be blamed.
    pub(super) fn is_undisputed(&self, case: &Case, answer: &Answer) -> bool {
        let outputs = case.stdout.as_ref().zip(answer.run.as_ref());
        (case.verdict == Label::Accept) == answer.failed.is_empty()
            && outputs.is_none_or(|(label, run)| *label == run.stdout)
    }
}

/// The cases of `dialect` in a file of cases, or in a folder that has one, or the programs among some sources.
fn read(path: &Path, dialect: Dialect) -> Result<Vec<Case>, Error> {
    let is_source =
        path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(dialect.extension()));
    let mut cases = if is_source || (path.is_dir() && !path.join(suite::CASES).exists()) {
        read_sources(path, dialect)?
    } else {
        suite::read(path).map_err(Error::Input)?
    };
    cases.retain(|case| case.dialect == dialect);
    match cases.is_empty() {
        true => Err(Error::Input(format!(
            "{} has no {} program; is --dialect right?",
            path.display(),
            dialect.title()
        ))),
        false => Ok(cases),
    }
}

/// Each file and each folder in a folder is a program, unless they are legal only together.
fn read_sources(path: &Path, dialect: Dialect) -> Result<Vec<Case>, Error> {
    let mut entries: Vec<PathBuf> = vec![path.into()];
    if path.is_dir() {
        let listing =
            std::fs::read_dir(path).and_then(|listing| listing.map(|entry| Ok(entry?.path())).collect());
        entries = listing.map_err(Error::reading(path))?;
        entries.retain(|it| {
            it.is_dir() || it.extension().is_some_and(|it| it.eq_ignore_ascii_case(dialect.extension()))
        });
        entries.sort();
    }
    let apart = entries
        .iter()
        .filter_map(|entry| program_at(entry, dialect).transpose())
        .collect::<Result<Vec<_>, _>>()?;
    let is_legal = |case: &Case| case.verdict == Label::Accept;
    if apart.iter().all(is_legal) {
        return Ok(apart);
    }
    Ok(program_at(path, dialect).ok().flatten().filter(is_legal).map_or(apart, |whole| vec![whole]))
}

fn program_at(path: &Path, dialect: Dialect) -> Result<Option<Case>, Error> {
    let sources = match input::read(&[path], Some(dialect), None) {
        Err(InputError::NoSources { .. }) => return Ok(None),
        sources => sources.map_err(|error| Error::Input(error.to_string()))?,
    };
    let relative = |file: &SourceFile| {
        let inside =
            Path::new(file.name()).strip_prefix(path).ok().and_then(Path::to_str).filter(|it| !it.is_empty());
        SourceFile::new(inside.unwrap_or(file.base_name()), file.text().to_owned())
    };
    let files: Vec<_> = sources.files.iter().map(|file| relative(file)).collect();
    let case = Case::new(path.to_string_lossy(), dialect, &files, Label::Accept);
    Ok(Some(reference::answer(&case, true).map_or(case.clone(), |answer| answer.label(case))))
}
