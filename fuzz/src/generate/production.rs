//! Weighted productions. A program uses those whose rule its dialect has and whose feature is on.

use jref_spec::rules::Rule;

use super::Feature;
use super::spelling::Exp;
use super::state::Generator;
use super::world::Ty;
use super::{expression, statement};

pub(super) struct Production<F> {
    pub name: &'static str,
    pub weight: usize,
    pub rule: Rule,
    pub feature: Option<Feature>,
    /// Gives nothing, and writes nothing, where the construct does not fit.
    pub build: F,
}

pub(super) const fn row<F>(
    name: &'static str,
    weight: usize,
    rule: Rule,
    feature: Option<Feature>,
    build: F,
) -> Production<F> {
    Production { name, weight, rule, feature, build }
}

/// Builds an expression of a type, with operands of at most a depth.
pub(super) type BuildExp = fn(&mut Generator<'_>, Ty, usize) -> Option<Exp>;
pub(super) type BuildStmt = fn(&mut Generator<'_>) -> Option<()>;

/// Each production of one program, as many times as its weight.
#[derive(Default)]
pub(super) struct Tables {
    pub numbers: Vec<&'static Production<BuildExp>>,
    pub booleans: Vec<&'static Production<BuildExp>>,
    pub strings: Vec<&'static Production<BuildExp>>,
    pub references: Vec<&'static Production<BuildExp>>,
    pub statements: Vec<&'static Production<BuildStmt>>,
}

impl Tables {
    pub fn new(generator: &Generator<'_>) -> Tables {
        let effects = if generator.is_cautious() { &[] } else { expression::EFFECTS };
        let table = |own| weighted(generator, &[expression::COMMON, effects, own]);
        Tables {
            numbers: table(expression::NUMBERS),
            booleans: table(expression::BOOLEANS),
            strings: table(expression::STRINGS),
            references: table(expression::REFERENCES),
            statements: weighted(generator, &[statement::STATEMENTS]),
        }
    }
}

fn weighted<F>(generator: &Generator<'_>, parts: &[&'static [Production<F>]]) -> Vec<&'static Production<F>> {
    let mut table = Vec::with_capacity(128);
    for row in parts.iter().copied().flatten() {
        if generator.has(row.rule) && row.feature.is_none_or(|feature| generator.uses(feature)) {
            table.extend(std::iter::repeat_n(row, row.weight));
        }
    }
    table
}
