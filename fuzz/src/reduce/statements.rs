//! Passes that replace a statement by simpler ones.

use jref_spec::Node;
use jref_spec::javas::{Exp, Member, Method, Stmt, Var};

use super::{Pick, expressions, values};
use crate::tree::{Part, Tree};

/// Empties the body of a method, but for a `return` and the call of another constructor.
pub(super) fn stub_bodies(tree: &mut Tree, pick: &mut Pick) {
    let dialect = tree.dialect;
    tree.each(|part| {
        let Part::Member(Member::Method(Method { result, body: Some(body), .. })) = part else { return };
        let needed = |stmt: &Node<Stmt>| match &stmt.kind {
            Stmt::Return(value) => values::is_literal(&value.kind),
            other => matches!(other, Stmt::Expr(Node { kind: Exp::ConstructorCall(_), .. })),
        };
        if !body.kind.iter().all(needed) && pick.here() {
            body.kind.retain(|stmt| needed(stmt) && !matches!(stmt.kind, Stmt::Return(_)));
            let value = result.as_ref().map(|ty| values::simplest(&ty.kind, dialect));
            body.kind.extend(
                value.filter(|value| *value != Exp::Void).map(|value| Stmt::Return(value.into()).into()),
            );
        }
    });
}

/// Replaces a statement by those inside it, or by one of its expressions.
pub(super) fn hoist(tree: &mut Tree, pick: &mut Pick) {
    tree.each(|part| match part {
        Part::Stmts(stmts) => {
            for at in 0..stmts.len() {
                if let Some(inner) = pick.among(bodies(&stmts[at].kind)) {
                    let inner: Vec<_> = inner.into_iter().flat_map(unwrapped).cloned().collect();
                    stmts.splice(at..=at, inner);
                    return;
                }
            }
        }
        Part::Stmt(stmt) => {
            if let Some(exp) = pick.among(effects(stmt)) {
                *stmt = Stmt::Expr(exp.clone());
            } else {
                simplify(stmt, pick);
            }
        }
        _ => {}
    });
}

fn simplify(stmt: &mut Stmt, pick: &mut Pick) {
    match stmt {
        Stmt::If(condition, then, otherwise) => {
            if let Some(branch) = pick.among([then, otherwise]) {
                *stmt = Stmt::IfThen(condition.clone(), branch.clone());
            }
        }
        Stmt::Block(body) if body.len() == 1 && pick.here() => *stmt = body.remove(0).kind,
        Stmt::Block(_) | Stmt::Empty | Stmt::Locals(_) | Stmt::Class(_) => return,
        _ => {}
    }
    // The body of another statement cannot be deleted, only emptied.
    if pick.here() {
        *stmt = Stmt::Block(Vec::new());
    }
}

fn unwrapped(stmt: &Node<Stmt>) -> &[Node<Stmt>] {
    match &stmt.kind {
        Stmt::Block(body) => body,
        _ => std::slice::from_ref(stmt),
    }
}

/// The sequences of inner statements that could stand for `stmt`.
fn bodies(stmt: &Stmt) -> Vec<Vec<&Node<Stmt>>> {
    fn all(stmts: &[Node<Stmt>]) -> Vec<&Node<Stmt>> {
        stmts.iter().collect()
    }
    match stmt {
        Stmt::Block(body) => vec![all(body)],
        Stmt::Synchronized(_, body) => vec![all(&body.kind)],
        Stmt::If(_, then, otherwise) => vec![vec![then], vec![otherwise], vec![then, otherwise]],
        Stmt::IfThen(_, body) | Stmt::While(_, body) | Stmt::Do(body, _) | Stmt::Labelled(_, body) => {
            vec![vec![body]]
        }
        Stmt::For(parts) => {
            let once = parts.init.iter().chain([&parts.body]);
            vec![vec![&parts.body], once.clone().collect(), once.chain(&parts.update).collect()]
        }
        Stmt::Switch(_, groups) => {
            let unbroken = |stmt: &&Node<Stmt>| stmt.kind != Stmt::Break(None);
            groups.iter().map(|group| group.body.iter().filter(unbroken).collect()).collect()
        }
        Stmt::Try(parts) => {
            let handlers = parts.catches.iter().map(|(_, handler)| handler);
            let blocks = [&parts.body].into_iter().chain(handlers).chain(&parts.finally);
            let both = parts.finally.iter().map(|last| parts.body.kind.iter().chain(&last.kind).collect());
            // What the block throws may be all that lets a clause stand.
            let quiet = parts.body.kind.iter().filter(|stmt| !matches!(stmt.kind, Stmt::Throw(_))).collect();
            blocks.map(|block| all(&block.kind)).chain(both).chain([quiet]).collect()
        }
        _ => Vec::new(),
    }
}

/// The expressions in the head of `stmt` that can be statements.
fn effects(stmt: &Stmt) -> Vec<&Node<Exp>> {
    let heads: Vec<&Node<Exp>> = match stmt {
        Stmt::If(e, ..) | Stmt::IfThen(e, _) | Stmt::While(e, _) | Stmt::Do(_, e) | Stmt::Switch(e, _) => {
            vec![e]
        }
        Stmt::Return(e)
        | Stmt::Throw(e)
        | Stmt::Output(e)
        | Stmt::Synchronized(e, _)
        | Stmt::Assert(e, _) => vec![e],
        Stmt::Expr(e) => expressions::within(&e.kind, 1),
        Stmt::Assign(target, value) => match &target.kind {
            Var::Id(_) => vec![value],
            Var::Field(receiver, _) => vec![value, receiver],
            Var::Access(array, index) => vec![value, array, index],
        },
        Stmt::Locals(locals) => locals.declarators.iter().flat_map(|variable| &variable.init).collect(),
        Stmt::For(parts) => parts.condition.iter().collect(),
        _ => Vec::new(),
    };
    let has_effect = |exp: &&Node<Exp>| {
        matches!(
            exp.kind,
            Exp::Call(..)
                | Exp::BareCall(..)
                | Exp::NewClass(_)
                | Exp::New(_)
                | Exp::Step(..)
                | Exp::Assignment(..)
        )
    };
    let parts =
        heads.into_iter().flat_map(|head| [head].into_iter().chain(expressions::within(&head.kind, 4)));
    parts.filter(has_effect).collect()
}
