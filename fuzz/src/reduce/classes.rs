//! Passes that lower the number of classes and files.

use jref_spec::Symbol;
use jref_spec::javas::{Class, Exp, Member, Stmt, Unit, Var};
use jref_spec::modifiers::Modifier;

use super::Pick;
use super::signatures::class_name;
use crate::tree::{Declared, Part, Tree, declares_main};

/// With more classes than this, only a class and its supertype are merged.
const FEW_CLASSES: usize = 6;

/// Moves all classes into one file of the unnamed package, or those of one file into another.
pub(super) fn join_files(tree: &mut Tree, pick: &mut Pick) {
    for from in 1..tree.files.len() {
        let package = &tree.files[from].1.package;
        if let Some(into) = tree.files[..from].iter().position(|(_, unit)| unit.package == *package)
            && pick.here()
        {
            return join(tree, from, into);
        }
    }
    if tree.files.iter().any(|(_, unit)| unit.package.is_some()) && pick.here() {
        drop_packages(tree);
    }
}

fn join(tree: &mut Tree, mut from: usize, mut into: usize) {
    if tree.files[from].1.classes.iter().any(|class| declares_main(&class.kind)) {
        (from, into) = (into, from);
    }
    let Unit { imports, classes, .. } = std::mem::take(&mut tree.files[from].1);
    let unit = &mut tree.files[into].1;
    unit.imports.retain(|import| !imports.contains(import));
    unit.imports.extend(imports);
    unit.classes.extend(classes.into_iter().map(|mut class| {
        class.kind.modifiers.retain(|modifier| modifier.kind != Modifier::Public);
        class
    }));
    tree.files.remove(from);
}

fn drop_packages(tree: &mut Tree) {
    let packages: Vec<_> = tree.files.iter_mut().filter_map(|(_, unit)| unit.package.take()).collect();
    for (path, unit) in &mut tree.files {
        path.drain(..path.rfind('/').map_or(0, |slash| slash + 1));
        unit.imports.retain(|import| !packages.iter().any(|package| import.kind.name.starts_with(package)));
    }
    let in_package = |part: Symbol| packages.iter().flatten().any(|own| own.kind == part);
    tree.each(|part| match part {
        Part::Name(name) => {
            let prefix = name[..name.len() - 1].iter().take_while(|part| in_package(part.kind)).count();
            name.drain(..prefix);
        }
        Part::Var(var) => {
            if let Var::Field(prefix, name) = var
                && matches!(prefix.kind, Exp::Var(Var::Id(part)) if in_package(part))
            {
                *var = Var::Id(name.kind);
            }
        }
        _ => {}
    });
    tree.files.sort_by(|a, b| a.0.cmp(&b.0));
    while let Some(at) = tree.files.windows(2).position(|pair| pair[0].0 == pair[1].0) {
        join(tree, at + 1, at);
    }
}

fn supertypes(class: &Class) -> impl Iterator<Item = Symbol> {
    class.extends.iter().chain(&class.implements).filter_map(|ty| class_name(&ty.kind.base))
}

/// Takes the class called `name` out of the tree.
fn extract(tree: &mut Tree, name: Symbol) -> Option<Class> {
    let mut found = None;
    let mut stays = |class: &Class| {
        let wanted = found.is_none() && class.name.kind == name;
        found = found.take().or_else(|| wanted.then(|| class.clone()));
        !wanted
    };
    tree.each(|part| match part {
        Part::Unit(unit) => unit.classes.retain(|class| stays(&class.kind)),
        Part::Members(members) => {
            members.retain(|member| !matches!(&member.kind, Member::Class(class) if !stays(class)))
        }
        Part::Stmts(stmts) => stmts.retain(|stmt| !matches!(&stmt.kind, Stmt::Class(class) if !stays(class))),
        _ => {}
    });
    found
}

/// Moves the members of one class into another, which takes its place. Where both have a member, its own stays.
pub(super) fn merge(tree: &mut Tree, pick: &mut Pick) {
    let mut classes = Vec::new();
    tree.each(|part| {
        if let Part::Class(class) = part {
            classes.push((class.name.kind, supertypes(class).collect::<Vec<_>>()));
        }
    });
    let pairs = classes.iter().flat_map(|from| classes.iter().map(move |into| (from, into)));
    let pairs = pairs.filter(|((from, above), (into, above_into))| {
        from != into && (classes.len() <= FEW_CLASSES || above.contains(into) || above_into.contains(from))
    });
    let Some(((from, _), (into, _))) = pick.among(pairs) else { return };
    let Some(mut merged) = extract(tree, *from) else { return };
    let is_either = |name: Option<Symbol>| name == Some(*from) || name == Some(*into);
    tree.each(|part| {
        let Part::Class(class) = part else { return };
        if class.name.kind != *into {
            return;
        }
        merged.members.retain(|member| !class.members.iter().any(|own| clashes(&own.kind, &member.kind)));
        class.members.append(&mut merged.members);
        for (own, others) in
            [(&mut class.extends, &merged.extends), (&mut class.implements, &merged.implements)]
        {
            own.retain(|ty| !is_either(class_name(&ty.kind.base)));
            if own.is_empty() {
                own.extend(others.iter().filter(|ty| !is_either(class_name(&ty.kind.base))).cloned());
            }
        }
    });
    tree.rename(|name| (name == *from).then_some(*into));
}

fn clashes(own: &Member, other: &Member) -> bool {
    match (own, other) {
        (Member::Method(own), Member::Method(other)) => {
            (own.name == other.name || (own.result.is_none() && other.result.is_none()))
                && own.params.iter().map(|p| &p.ty).eq(other.params.iter().map(|p| &p.ty))
        }
        (Member::Fields(own), Member::Fields(other)) => {
            own.declarators.iter().any(|a| other.declarators.iter().any(|b| a.name == b.name))
        }
        _ => false,
    }
}

/// Drops a class, and lets its supertype or `Object` stand for it.
pub(super) fn bypass(tree: &mut Tree, pick: &mut Pick) {
    let classes = tree.declarations().into_iter().filter(|(_, what)| matches!(what, Declared::Class));
    let Some(class) = pick.among(classes).and_then(|(name, _)| extract(tree, name)) else { return };
    let supertype = supertypes(&class).next().unwrap_or_else(|| Symbol::new("Object"));
    tree.rename(|name| (name == class.name.kind).then_some(supertype));
}
