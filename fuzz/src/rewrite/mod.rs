//! Programs that look different and mean the same.
//!
//! Pure expressions are rewritten in an e-graph, by laws of Java's arithmetic. Declarations are
//! renamed and reordered.

mod declarations;
mod graph;
mod laws;
mod pure;
mod scope;
mod term;
#[cfg(test)]
mod tests;

use arbitrary::Unstructured;
use jref_spec::dialect::SourceLevel;

use crate::case::Case;
use crate::generate::{self, Config};
use crate::tree::Tree;
use crate::{reduce, reference};

/// About this many expressions are rewritten in a variant.
const REWRITTEN: usize = 12;

/// Up to `count` different variants of `case`, named after it. The same `seed` and `index` give the same ones.
pub fn variants(case: &Case, seed: u64, index: u64, count: u32) -> Vec<Case> {
    let mut found: Vec<Case> = Vec::new();
    for attempt in 0..2 * u64::from(count) {
        let name = format!("{}-variant-{}", case.name, found.len() + 1);
        let variant = variant(case, seed ^ attempt.rotate_right(20), index);
        let is_new = |variant: &Case| found.iter().all(|other| other.files != variant.files);
        found.extend(variant.filter(is_new).map(|variant| Case { name, ..variant }));
        if found.len() == count as usize {
            break;
        }
    }
    found
}

/// Another program with the verdict and the output of `case`, or none if it offers nothing to change.
///
/// A program can tell its own names and lines, through `getClass` or a stack trace. So each change is
/// checked and run, and left out if it shows.
pub(crate) fn variant(case: &Case, seed: u64, index: u64) -> Option<Case> {
    let mut config = Config::new(case.dialect);
    config.size = u32::try_from(reduce::lines(&case.sources())).unwrap_or(u32::MAX).saturating_add(100);
    let bytes = generate::bytes(!seed, index, &config);
    let u = &mut Unstructured::new(&bytes);
    let original = Tree::parse(&case.sources(), case.dialect, SourceLevel::default())?;
    let expected = reference::answer(case, true)?;
    let runs = expected.run.is_some();
    let main = case.main.clone().or_else(|| original.main_class()).unwrap_or_default();
    let mut rewritten = original.clone();
    rewrite_expressions(&mut rewritten, u);
    let mut reordered = rewritten.clone();
    declarations::reorder(&mut reordered, u);
    let mut renamed = [true, false]
        .map(|with_classes| {
            let mut renamed = reordered.clone();
            declarations::rename(&mut renamed, &main, with_classes, u);
            renamed
        })
        .to_vec();
    renamed.extend([reordered, rewritten]);
    let changed = renamed.into_iter().filter(|tree| tree.files != original.files);
    let mut variants = changed.map(|tree| reference::with_files(case, &tree.print()));
    variants
        .find(|variant| reference::answer(variant, runs).as_ref() == Some(&expected))
        .map(|variant| Case { why: None, ..variant })
}

fn rewrite_expressions(tree: &mut Tree, u: &mut Unstructured) {
    // A lone literal or variable is offered less often, or most changes would be to those.
    let weight = |pure: &pure::Pure| if pure.terms.len() > 1 { 8 } else { 1 };
    let (mut total, dialect) = (0, tree.dialect);
    scope::each_pure(tree, |pure| {
        total += weight(pure);
        None
    });
    scope::each_pure(tree, |pure| {
        let picked = u.ratio((weight(pure) * REWRITTEN).min(total), total).unwrap_or(false);
        picked.then(|| graph::any_equal(pure, dialect, u))
    });
}

/// Replaces each compound pure expression that `picked` picks by the cheapest that is equal to it.
pub(crate) fn simplify(tree: &mut Tree, mut picked: impl FnMut() -> bool) {
    let dialect = tree.dialect;
    scope::each_pure(tree, |pure| (pure.terms.len() > 1 && picked()).then(|| graph::cheapest(pure, dialect)));
}
