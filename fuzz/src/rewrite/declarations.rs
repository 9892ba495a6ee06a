//! Renaming and reordering of declarations.

use arbitrary::Unstructured;
use jref_spec::Symbol;
use jref_spec::javas::Member;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::tree::{Declared, Part, Tree};

/// Names that a run or the library may know a declaration by.
const KEPT: &str =
    "main toString equals hashCode clone finalize run compareTo getMessage hasNext next length out err in";

/// Stems that are no keywords in any dialect, though some nearly are.
const STEMS: [&str; 8] =
    ["a", "item", "classy", "int_", "nul", "iff", "thisOne", "aVeryLongNameForSuchASmallThing"];

/// Gives new names to about half of what the program declares. The class `main` keeps its own.
pub(super) fn rename(tree: &mut Tree, main: &str, with_classes: bool, u: &mut Unstructured) {
    let mut taken = FxHashSet::default();
    tree.each(|part| {
        if let Part::Ident(name) = part {
            taken.insert(*name);
        }
    });
    let mut decided: FxHashSet<_> = KEPT.split(' ').chain(main.split(['.', '$'])).map(Symbol::new).collect();
    let mut declarations = tree.declarations();
    declarations.sort_by_key(|(_, what)| !matches!(what, Declared::Class));
    let mut renaming = FxHashMap::default();
    for (name, what) in declarations {
        let is_class = matches!(what, Declared::Class);
        if decided.insert(name) && (with_classes || !is_class) && u.arbitrary().unwrap_or(true) {
            let (capital, stem) = (if is_class { "K" } else { "" }, u.choose(&STEMS).unwrap_or(&STEMS[0]));
            let mut fresh = (renaming.len()..).map(|number| Symbol::new(&format!("{capital}{stem}{number}")));
            renaming.extend(fresh.find(|fresh| taken.insert(*fresh)).map(|fresh| (name, fresh)));
        }
    }
    tree.rename(|name| renaming.get(&name).copied());
}

/// Shuffles imports, classes and members. Fields and initialisers keep their order, in which they run.
pub(super) fn reorder(tree: &mut Tree, u: &mut Unstructured) {
    tree.each(|part| match part {
        Part::Unit(unit) => {
            scatter(&mut unit.imports, u, |_| true);
            scatter(&mut unit.classes, u, |_| true);
        }
        Part::Members(members) => {
            scatter(members, u, |member| matches!(member.kind, Member::Method(_) | Member::Class(_)));
        }
        _ => {}
    });
}

/// Puts each item that may move at any place.
fn scatter<T>(items: &mut Vec<T>, u: &mut Unstructured, moves: impl Fn(&T) -> bool) {
    let moving: Vec<T> = items.extract_if(.., |item| moves(item)).collect();
    for item in moving {
        items.insert(u.int_in_range(0..=items.len()).unwrap_or(0), item);
    }
}
