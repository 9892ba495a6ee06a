//! Passes that replace an expression by a simpler one.

use jref_spec::Node;
use jref_spec::javas::{BaseType, Exp, Type, Var};
use jref_spec::prim::Prim;

use super::Pick;
use super::values::{self, Guesses, ZERO};
use crate::tree::{Part, Tree};

/// Replaces an expression by a literal or a new object.
pub(super) fn simplest_value(tree: &mut Tree, pick: &mut Pick) {
    let (guesses, dialect) = (Guesses::new(tree), tree.dialect);
    tree.each(|part| {
        let Part::Exp(exp) = part else { return };
        let (one, no, yes) =
            (Exp::Prim(Prim::Int(1)), Exp::Prim(Prim::Bool(false)), Exp::Prim(Prim::Bool(true)));
        let options = match (guesses.type_of(exp), &*exp) {
            (_, Exp::Void | Exp::Null | Exp::Super(_) | Exp::Scope(_) | Exp::ConstructorCall(_)) => return,
            (_, Exp::ArrayInit(_) | Exp::Prim(Prim::Bool(_))) => return,
            (_, Exp::Prim(_)) => vec![ZERO, one],
            (_, Exp::Text(_)) => vec![Exp::Text([].into())],
            (Some(Type { base: BaseType::Void, .. }), _) => return,
            (Some(ty), _) => {
                let simplest = values::simplest(&ty, dialect);
                let other = match simplest {
                    Exp::Prim(Prim::Bool(_)) => yes,
                    Exp::Prim(_) => one,
                    _ => Exp::Cast(Box::new(ty.clone().into()), Box::new(Exp::Null.into())),
                };
                [Some(simplest), values::created(&ty), Some(other)].into_iter().flatten().collect()
            }
            (None, Exp::InstanceOf(..)) => vec![no, yes],
            (None, _) => vec![ZERO, no, yes, one, Exp::Text([].into()), Exp::Null],
        };
        if let Some(value) = pick.among(options) {
            *exp = value;
        }
    });
}

/// Replaces a pure expression by the cheapest that the e-graph has for it.
pub(super) fn cheapest_equal(tree: &mut Tree, pick: &mut Pick) {
    crate::rewrite::simplify(tree, || pick.here());
}

/// Replaces an expression by one of its parts, or a member of an object by the bare name.
pub(super) fn hoist(tree: &mut Tree, pick: &mut Pick) {
    tree.each(|part| match part {
        Part::Exp(exp) => {
            if let Some(operand) = pick.among(within(exp, 2)) {
                *exp = operand.kind.clone();
            } else if let Exp::Call(_, name, args) = exp
                && pick.here()
            {
                *exp = Exp::BareCall(*name, std::mem::take(args));
            }
        }
        Part::Var(var) => {
            if let Var::Field(_, name) = var
                && pick.here()
            {
                *var = Var::Id(name.kind);
            }
        }
        Part::Name(name) if name.len() > 1 && pick.here() => drop(name.drain(..name.len() - 1)),
        _ => {}
    });
}

/// The expressions inside `exp`, down to `depth` levels, the outer first.
pub(super) fn within(exp: &Exp, depth: u32) -> Vec<&Node<Exp>> {
    let mut found = operands(exp);
    if depth > 1 {
        found.extend(operands(exp).into_iter().flat_map(|operand| within(&operand.kind, depth - 1)));
    }
    found
}

fn operands(exp: &Exp) -> Vec<&Node<Exp>> {
    match exp {
        Exp::Var(Var::Field(e, _)) | Exp::Paren(e) | Exp::Unary(_, e) | Exp::Step(_, e) => vec![e],
        Exp::Cast(_, e) | Exp::InstanceOf(e, _) | Exp::NewArrayOf(_, e) => vec![e],
        Exp::Var(Var::Access(a, b)) | Exp::Binary(_, a, b) | Exp::InstanceOfExp(a, b) => vec![a, b],
        Exp::Assignment(_, target, value) => vec![value, target],
        Exp::Conditional(condition, a, b) => vec![a, b, condition],
        Exp::Call(receiver, _, args) | Exp::Apply(receiver, args) => {
            args.iter().chain([&**receiver]).collect()
        }
        Exp::BareCall(_, items) | Exp::NewArray(_, items, _) | Exp::ArrayInit(items) => {
            items.iter().collect()
        }
        Exp::New(creation) => creation.args.iter().chain(&creation.outer).collect(),
        Exp::ConstructorCall(call) => call.args.iter().chain(&call.outer).collect(),
        _ => Vec::new(),
    }
}
