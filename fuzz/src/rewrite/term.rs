//! The language of the e-graph: expressions on primitive values that have no effect and cannot fail.

use std::cmp::Ordering;
use std::slice;

use egg::{Analysis, DidMerge, Id, Language};
use jref_spec::prim::{BinaryOp, Prim, UnaryOp};
use jref_spec::types::PrimType;

pub(super) type Graph = egg::EGraph<Term, Typing>;

/// Every numeric promotion is a `Cast`, so an operator works at the type of its operands.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) enum Term {
    Literal(Literal),
    /// A variable, by its number in the expression.
    Variable(usize, PrimType),
    Unary(UnaryOp, Id),
    Binary(BinaryOp, [Id; 2]),
    Cast(PrimType, Id),
    Conditional([Id; 3]),
}

/// A value, with the order that the e-graph wants.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Literal(pub Prim);

impl Ord for Literal {
    fn cmp(&self, other: &Literal) -> Ordering {
        let bits = |prim| match prim {
            Prim::Bool(b) => i64::from(b),
            Prim::Float(x) => x.to_bits().into(),
            Prim::Double(x) => x.to_bits().cast_signed(),
            integer => integer.as_integer().unwrap_or_default(),
        };
        (self.0.ty(), bits(self.0)).cmp(&(other.0.ty(), bits(other.0)))
    }
}

impl PartialOrd for Literal {
    fn partial_cmp(&self, other: &Literal) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Language for Term {
    type Discriminant = std::mem::Discriminant<Term>;

    fn discriminant(&self) -> Self::Discriminant {
        std::mem::discriminant(self)
    }

    fn matches(&self, other: &Term) -> bool {
        let bare = |term: &Term| term.clone().map_children(|_| Id::from(0));
        bare(self) == bare(other)
    }

    fn children(&self) -> &[Id] {
        match self {
            Term::Literal(_) | Term::Variable(..) => &[],
            Term::Unary(_, operand) | Term::Cast(_, operand) => slice::from_ref(operand),
            Term::Binary(_, operands) => operands,
            Term::Conditional(operands) => operands,
        }
    }

    fn children_mut(&mut self) -> &mut [Id] {
        match self {
            Term::Literal(_) | Term::Variable(..) => &mut [],
            Term::Unary(_, operand) | Term::Cast(_, operand) => slice::from_mut(operand),
            Term::Binary(_, operands) => operands,
            Term::Conditional(operands) => operands,
        }
    }
}

impl Term {
    /// Its type, given those of its operands.
    pub fn ty(&self, type_of: impl Fn(Id) -> PrimType) -> PrimType {
        match *self {
            Term::Literal(Literal(value)) => value.ty(),
            Term::Variable(_, ty) | Term::Cast(ty, _) => ty,
            Term::Unary(_, operand) | Term::Conditional([_, operand, _]) => type_of(operand),
            Term::Binary(op, [left, right]) => {
                op.result(type_of(left), type_of(right)).unwrap_or(type_of(left))
            }
        }
    }

    /// Its value, if all its operands have one. As in JLS 15.28, `true || x` has none.
    fn value(&self, value_of: impl Fn(Id) -> Option<Prim>) -> Option<Prim> {
        match *self {
            Term::Literal(Literal(value)) => Some(value),
            Term::Variable(..) => None,
            Term::Unary(op, operand) => op.apply(value_of(operand)?),
            Term::Binary(op, [left, right]) => op.apply(value_of(left)?, value_of(right)?).ok(),
            Term::Cast(ty, operand) => value_of(operand)?.convert(ty),
            Term::Conditional([condition, yes, no]) => {
                let (yes, no) = (value_of(yes)?, value_of(no)?);
                Some(if value_of(condition)? == Prim::Bool(true) { yes } else { no })
            }
        }
    }
}

/// Gives each class of the graph its type, and folds constants.
#[derive(Default)]
pub(super) struct Typing;

#[derive(Debug)]
pub(super) struct Facts {
    pub ty: PrimType,
    value: Option<Prim>,
}

impl Analysis<Term> for Typing {
    type Data = Facts;

    fn make(graph: &mut Graph, term: &Term, _: Id) -> Facts {
        Facts { ty: term.ty(|id| graph[id].data.ty), value: term.value(|id| graph[id].data.value) }
    }

    fn merge(&mut self, into: &mut Facts, from: Facts) -> DidMerge {
        egg::merge_option(&mut into.value, from.value, |_, _| DidMerge(false, false))
    }

    fn modify(graph: &mut Graph, id: Id) {
        let Some(value) = graph[id].data.value else { return };
        let literal = if has_literal(value) {
            graph.add(Term::Literal(Literal(value)))
        } else if let Some(opposite) = UnaryOp::Neg.apply(value).filter(|&opposite| has_literal(opposite)) {
            let opposite = graph.add(Term::Literal(Literal(opposite)));
            graph.add(Term::Unary(UnaryOp::Neg, opposite))
        } else {
            return;
        };
        graph.union(id, literal);
    }
}

/// Whether a plain literal without a sign stands for the value.
fn has_literal(value: Prim) -> bool {
    match value {
        Prim::Bool(_) | Prim::Int(0..) | Prim::Long(0..) => true,
        Prim::Float(x) => x.is_finite() && x.is_sign_positive(),
        Prim::Double(x) => x.is_finite() && x.is_sign_positive(),
        _ => false,
    }
}
