//! An elaborated expression with its type, and the operations on them that fold constants.

use jref_spec::prim::{BinaryOp, Constant, UnaryOp};
use jref_spec::types::PrimType::*;

use super::support;
use crate::judgement::prelude::*;

/// `e′ : T`. It is a constant expression (JLS 15.28) exactly when `e′` is a literal.
pub struct Typed {
    pub exp: Node<ExpA>,
    pub ty: ExpType,
}

impl Typed {
    pub fn new(span: Span, exp: ExpA, ty: impl Into<ExpType>) -> Typed {
        Typed { exp: span.with(exp), ty: ty.into() }
    }

    /// An expression in error.
    pub fn undefined(span: Span) -> Typed {
        Typed::new(span, ExpA::UndefinedA, ExpType::Undefined)
    }

    pub fn prim(span: Span, prim: Prim) -> Typed {
        Typed::new(span, ExpA::PrimA(prim), prim.ty())
    }

    pub fn of_constant(span: Span, constant: Constant) -> Typed {
        match constant {
            Constant::Prim(prim) => Typed::prim(span, prim),
            Constant::Text(text) => Typed::new(span, ExpA::TextA(text), VarType::STRING),
        }
    }

    /// The value of `ty` that a variable starts with.
    pub fn default_of(span: Span, ty: ExpType) -> Typed {
        match ty.as_var() {
            Some(ty) if ty.is_reference() => {
                Typed::new(span, ExpA::CastA(ty, Box::new(span.with(ExpA::NullA))), ty)
            }
            _ => Typed::new(
                span,
                ty.as_prim().map_or(ExpA::VoidA, |prim| ExpA::PrimA(Prim::default_of(prim))),
                ty,
            ),
        }
    }

    pub fn is_undefined(&self) -> bool {
        self.ty == ExpType::Undefined
    }

    pub fn constant_of(exp: &Node<ExpA>) -> Option<Constant> {
        match &exp.kind {
            ExpA::PrimA(prim) => Some(Constant::Prim(*prim)),
            ExpA::TextA(text) => Some(Constant::Text(text.clone())),
            _ => None,
        }
    }

    pub fn constant_type(constant: &Constant) -> VarType {
        if let Constant::Prim(prim) = constant { VarType::prim(prim.ty()) } else { VarType::STRING }
    }

    pub fn constant(&self) -> Option<Constant> {
        Typed::constant_of(&self.exp)
    }

    pub fn as_prim(&self) -> Option<Prim> {
        if let ExpA::PrimA(prim) = self.exp.kind { Some(prim) } else { None }
    }

    pub fn as_bool(&self) -> Option<bool> {
        if let Prim::Bool(value) = self.as_prim()? { Some(value) } else { None }
    }

    /// Whether this is a constant no wider than `int` whose value the small type `to` can hold (JLS 5.2).
    pub fn fits(&self, to: ExpType) -> bool {
        let (Some(value), Some(to @ (ByteT | ShortT | CharT))) = (self.as_prim(), to.as_prim()) else {
            return false;
        };
        value.ty().promoted() == IntT && value.convert(to).and_then(Prim::as_integer) == value.as_integer()
    }

    /// The same, spanning `span`.
    pub fn at(self, span: Span) -> Typed {
        Typed::new(span, self.exp.kind, self.ty)
    }

    /// This, after evaluating `before` for its effect.
    pub fn after(self, before: impl IntoIterator<Item = Node<ExpA>>) -> Typed {
        let mut sequence: Vec<_> = before.into_iter().collect();
        if sequence.is_empty() {
            return self;
        }
        let span = self.exp.span;
        sequence.push(self.exp);
        Typed::new(span, ExpA::SeqA(sequence), self.ty)
    }

    /// A number converted to `to`. Anything else stays as it is.
    pub fn converted(self, to: PrimType) -> Typed {
        let span = self.exp.span;
        match (self.ty.as_prim(), self.as_prim().and_then(|value| value.convert(to))) {
            (Some(from), None) if from != to && from.is_numeric() && to.is_numeric() => {
                Typed::new(span, ExpA::ConvertA(to, Box::new(self.exp)), to)
            }
            (_, Some(value)) => Typed::prim(span, value),
            _ => self,
        }
    }

    /// Unary numeric promotion.
    pub fn promoted(self) -> Typed {
        match self.ty.as_prim() {
            Some(prim) => self.converted(prim.promoted()),
            None => self,
        }
    }

    /// This where a `to` is expected. A reference needs nothing, unless only `null` is expected.
    pub fn coerced(self, to: ExpType) -> Typed {
        let span = self.exp.span;
        match to.as_prim() {
            Some(prim) => self.converted(prim),
            None if to == ExpType::Null && self.ty != to => {
                let check = support::call(span, "requireNull", [(VarType::OBJECT, self.exp)]);
                Typed::new(span, ExpA::NullA, to).after([check])
            }
            None => self,
        }
    }

    /// An operator on a promoted operand.
    pub fn unary(self, op: UnaryOp, span: Span) -> Typed {
        match self.as_prim().and_then(|value| op.apply(value)) {
            Some(value) => Typed::prim(span, value),
            None => Typed::new(span, ExpA::UnaryA(op, Box::new(self.exp)), self.ty),
        }
    }

    /// An operator on promoted operands. A division by zero is no constant: it fails when it runs.
    pub fn binary(self, op: BinaryOp, right: Typed, span: Span, result: PrimType) -> Typed {
        match self.as_prim().zip(right.as_prim()).and_then(|(left, right)| op.apply(left, right).ok()) {
            Some(value) => Typed::prim(span, value),
            None => Typed::new(span, ExpA::BinaryA(op, Box::new(self.exp), Box::new(right.exp)), result),
        }
    }

    /// `self ? then : otherwise`, which is constant only if all three are.
    pub fn choice(self, then: Typed, otherwise: Typed, span: Span, ty: ExpType) -> Typed {
        match (self.as_bool(), then.constant().and(otherwise.constant())) {
            (Some(holds), Some(_)) => if holds { then } else { otherwise }.at(span),
            _ => Typed::new(
                span,
                ExpA::ConditionalA(ty, Box::new(self.exp), Box::new(then.exp), Box::new(otherwise.exp)),
                ty,
            ),
        }
    }
}
