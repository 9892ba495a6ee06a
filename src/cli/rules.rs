//! `jref rules`

use clap::{Args, ValueEnum};
use serde_json::json;

use super::output::{Exit, has_colour, print, print_json, status};
use super::source::dialect_parser;
use crate::Dialect;
use crate::render::Palette;
use crate::render::catalogue::Catalogue;

/// List the rules of the grammar, the typing judgement and the machine
#[derive(Args, Debug)]
#[command(after_help = "\
Examples:
  jref rules --dialect mocha
  jref rules --format markdown > rules.md")]
pub struct Rules {
    /// Only the rules of this language
    #[arg(long, value_parser = dialect_parser(), ignore_case = true)]
    dialect: Option<Dialect>,
    /// How to list them
    #[arg(long, value_enum, default_value_t)]
    format: Listing,
}

#[derive(Clone, Copy, Debug, Default, ValueEnum)]
enum Listing {
    /// A line for each
    #[default]
    Human,
    /// One JSON object
    Json,
    /// The reference, with each rule in inference form
    Markdown,
}

impl Rules {
    pub fn execute(self) -> Exit {
        let catalogue = Catalogue(self.dialect);
        match self.format {
            Listing::Human => print(catalogue.list(Palette(has_colour())))?,
            Listing::Json => print_json(json!({ "rules": catalogue.all_json() }))?,
            Listing::Markdown => print(catalogue.markdown())?,
        }
        Ok(status::SUCCESS)
    }
}
