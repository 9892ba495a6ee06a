//! `jref explain`

use clap::Args;

use super::output::{Exit, TextOrJson, has_colour, print, print_json, status};
use super::source::dialect_parser;
use crate::render::catalogue::Catalogue;
use crate::render::{Palette, examples};
use crate::{Dialect, Rule};

/// Show one rule: its meaning, its inference form, its source in each language, and its examples
#[derive(Args, Debug)]
#[command(after_help = "\
Examples:
  jref explain call-ambiguous
  jref explain assign --dialect mocha")]
pub struct Explain {
    /// A name from a diagnostic, a derivation, a trace or `jref rules`
    rule: Rule,
    /// Only what holds in this language
    #[arg(long, value_parser = dialect_parser(), ignore_case = true)]
    dialect: Option<Dialect>,
    /// How to show it
    #[arg(long, value_enum, default_value_t)]
    format: TextOrJson,
}

impl Explain {
    pub fn execute(self) -> Exit {
        let (rule, catalogue) = (self.rule, Catalogue(self.dialect));
        if let Some(dialect) = self.dialect.filter(|&dialect| !rule.applies_in(dialect)) {
            let others: Vec<_> = rule.sources().iter().map(|source| source.dialect.title()).collect();
            return Err(
                format!("`{rule}` is no rule of {}, only of {}", dialect.title(), others.join(", ")).into()
            );
        }
        match self.format {
            TextOrJson::Human => print(catalogue.explain(rule, Palette(has_colour())))?,
            TextOrJson::Json => {
                let mut entry = catalogue.json(rule);
                entry["examples"] = examples::json(rule, self.dialect);
                print_json(entry)?;
            }
        }
        Ok(status::SUCCESS)
    }
}
