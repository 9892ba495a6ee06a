//! Passes that delete items from lists.

use jref_spec::javas::{Exp, Member, Stmt};

use super::Pick;
use crate::tree::{Part, Tree};

pub(super) fn statements(tree: &mut Tree, pick: &mut Pick) {
    tree.each(|part| {
        if let Part::Stmts(stmts) = part {
            pick.remove(stmts);
        }
    });
}

/// Members, classes and files.
pub(super) fn members(tree: &mut Tree, pick: &mut Pick) {
    tree.each(|part| match part {
        Part::Members(members) => pick.remove(members),
        Part::Unit(unit) => pick.remove(&mut unit.classes),
        _ => {}
    });
    pick.remove(&mut tree.files);
}

pub(super) fn modifiers(tree: &mut Tree, pick: &mut Pick) {
    tree.each(|part| match part {
        Part::Class(class) => pick.remove(&mut class.modifiers),
        Part::Member(Member::Method(method)) => pick.remove(&mut method.modifiers),
        Part::Declaration(declaration) => pick.remove(&mut declaration.modifiers),
        Part::Parameter(parameter) => pick.remove(&mut parameter.modifiers),
        _ => {}
    });
}

/// The optional parts of declarations, statements and expressions.
pub(super) fn clauses(tree: &mut Tree, pick: &mut Pick) {
    tree.each(|part| match part {
        Part::Unit(unit) => {
            pick.clear(&mut unit.package);
            pick.remove(&mut unit.imports);
        }
        Part::Class(class) => {
            pick.remove(&mut class.extends);
            pick.remove(&mut class.implements);
        }
        Part::Member(Member::Method(method)) => {
            pick.remove(&mut method.params);
            pick.remove(&mut method.throws);
        }
        Part::Declaration(declaration) => {
            declaration.declarators.iter_mut().for_each(|variable| pick.clear(&mut variable.init));
            remove_but_one(&mut declaration.declarators, pick);
        }
        Part::Stmt(stmt) => of_statement(stmt, pick),
        Part::Exp(exp) => of_expression(exp, pick),
        _ => {}
    });
}

fn of_statement(stmt: &mut Stmt, pick: &mut Pick) {
    match stmt {
        Stmt::For(parts) => {
            pick.remove(&mut parts.init);
            pick.clear(&mut parts.condition);
            pick.remove(&mut parts.update);
        }
        Stmt::Switch(_, groups) => {
            groups.iter_mut().for_each(|group| remove_but_one(&mut group.labels, pick));
            pick.remove(groups);
        }
        Stmt::Try(parts) => {
            pick.remove(&mut parts.catches);
            pick.clear(&mut parts.finally);
            if parts.catches.is_empty() && parts.finally.is_none() {
                *stmt = Stmt::Block(std::mem::take(&mut parts.body.kind));
            }
        }
        Stmt::Break(label) | Stmt::Continue(label) => pick.clear(label),
        Stmt::Assert(_, detail) => pick.clear(detail),
        _ => {}
    }
}

fn of_expression(exp: &mut Exp, pick: &mut Pick) {
    match exp {
        Exp::ArrayInit(items) | Exp::Call(_, _, items) | Exp::BareCall(_, items) => pick.remove(items),
        Exp::ConstructorCall(call) => {
            pick.clear(&mut call.outer);
            pick.remove(&mut call.args);
        }
        Exp::New(creation) => {
            pick.clear(&mut creation.outer);
            pick.remove(&mut creation.args);
            pick.clear(&mut creation.body);
        }
        Exp::Assignment(operator, ..) => pick.clear(operator),
        _ => {}
    }
}

fn remove_but_one<T: Clone>(items: &mut Vec<T>, pick: &mut Pick) {
    if let [first, _, ..] = &items[..] {
        let first = first.clone();
        pick.remove(items);
        if items.is_empty() {
            items.push(first);
        }
    }
}
