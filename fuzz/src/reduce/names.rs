//! Passes that treat all declarations and uses of a name at once.

use jref_spec::Symbol;
use jref_spec::javas::visit::{Visit, VisitMut};
use jref_spec::javas::{Member, Method, Stmt};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Pick, values};
use crate::tree::{Declared, Idents, Part, Tree, Walker, declares_main};

type Names = FxHashSet<Symbol>;

/// Each declared name once, in the order of a walk. `main` is left out, since a run uses it.
fn declared(tree: &mut Tree) -> Vec<(Symbol, Declared)> {
    let mut seen = Names::from_iter([Symbol::new("main")]);
    let mut declarations = tree.declarations();
    declarations.retain(|(name, _)| seen.insert(*name));
    declarations
}

/// Drops declarations whose names are never used.
pub(super) fn drop_unused(tree: &mut Tree, pick: &mut Pick) {
    let mut uses = FxHashMap::<Symbol, isize>::default();
    tree.each(|part| match part {
        Part::Ident(name) => *uses.entry(*name).or_default() += 1,
        Part::Member(Member::Method(Method { result: None, name, .. })) => {
            *uses.entry(name.kind).or_default() -= 1
        }
        Part::Class(class) if declares_main(class) => *uses.entry(class.name.kind).or_default() += 1,
        Part::Parameter(parameter) => *uses.entry(parameter.name.kind).or_default() += 1,
        _ => {}
    });
    tree.declarations().iter().for_each(|(name, _)| *uses.entry(*name).or_default() -= 1);
    let unused =
        declared(tree).into_iter().filter(|(name, what)| uses[name] == 0 && !matches!(what, Declared::Label));
    let picked: Names = unused.filter(|_| pick.here()).map(|(name, _)| name).collect();
    erase(tree, &picked);
}

/// Drops a name's declarations, and the least around each use of it.
pub(super) fn drop_with_uses(tree: &mut Tree, pick: &mut Pick) {
    let picked: Names = declared(tree).into_iter().filter(|_| pick.here()).map(|(name, _)| name).collect();
    erase(tree, &picked);
}

/// Whether the phrase that `$visit` walks has one of `$names` in it.
macro_rules! mentions {
    ($names:expr, $visit:ident($phrase:expr)) => {{
        let mut found = false;
        Visit::$visit(&mut Idents(|name| found |= $names.contains(&name)), $phrase);
        found
    }};
}

fn erase(tree: &mut Tree, names: &Names) {
    if names.is_empty() {
        return;
    }
    keep_values(tree, names);
    tree.each(|part| match part {
        Part::Stmts(stmts) => stmts.retain(|stmt| !mentions!(names, stmt(stmt))),
        Part::Members(members) => members.retain(|member| !mentions!(names, member(member))),
        Part::Class(class) => {
            class.extends.retain(|ty| !mentions!(names, ty(ty)));
            class.implements.retain(|ty| !mentions!(names, ty(ty)));
        }
        Part::Member(Member::Method(method)) => method.throws.retain(|ty| !mentions!(names, ty(ty))),
        Part::Unit(unit) => {
            unit.classes.retain(|class| !names.contains(&class.kind.name.kind));
            unit.imports.retain(|import| !mentions!(names, name(&import.kind.name)));
        }
        _ => {}
    });
}

/// Takes the names out of initialisers and results, so that other variables and methods can stay.
fn keep_values(tree: &mut Tree, names: &Names) {
    let dialect = tree.dialect;
    tree.each(|part| match part {
        Part::Declaration(declaration) => {
            if declaration.declarators.iter().any(|variable| !names.contains(&variable.name.kind)) {
                declaration.declarators.retain(|variable| !names.contains(&variable.name.kind));
            }
            for variable in &mut declaration.declarators {
                if let Some(init) = variable.init.as_mut().filter(|init| mentions!(names, exp(init))) {
                    let mut ty = declaration.ty.kind.clone();
                    ty.dims += variable.dims;
                    init.kind = values::simplest(&ty, dialect);
                }
            }
        }
        Part::Member(Member::Method(Method { result: Some(ty), body: Some(body), .. })) => {
            let mut mend = Walker(|part| {
                if let Part::Stmt(Stmt::Return(value)) = part
                    && mentions!(names, exp(value))
                {
                    value.kind = values::simplest(&ty.kind, dialect);
                }
            });
            mend.stmts(&mut body.kind);
        }
        _ => {}
    });
}

/// Gives declarations names of one letter.
pub(super) fn shorten(tree: &mut Tree, pick: &mut Pick) {
    let (mut taken, mut kept) = (Names::default(), Names::default());
    tree.each(|part| match part {
        Part::Ident(name) => taken.extend([*name]),
        Part::Class(class) if declares_main(class) => kept.extend([class.name.kind]),
        _ => {}
    });
    let mut renaming = FxHashMap::default();
    for (name, what) in declared(tree) {
        let letters = match what {
            Declared::Class => "ABCDEFGH",
            Declared::Method(_) => "mnkgh",
            Declared::Variable(_) => "xyzabcuvw",
            Declared::Label => "ljt",
        };
        if name.as_str().len() > 1 && !kept.contains(&name) && pick.here() {
            let mut letters = (0..letters.len()).map(|at| Symbol::new(&letters[at..=at]));
            renaming.extend(letters.find(|letter| taken.insert(*letter)).map(|letter| (name, letter)));
        }
    }
    tree.rename(|name| renaming.get(&name).copied());
}
